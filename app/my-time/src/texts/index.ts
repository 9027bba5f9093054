import { recall, remember } from '../lib/storage';
import { de } from './de';
import { en } from './en';

const preferred = [recall<string>('language'), ...navigator.languages].find((tag) => /^(en|de)\b/.test(tag ?? ''));

export const language = preferred?.startsWith('de') ? 'de' : 'en';
export const locale = language === 'de' ? 'de' : 'en-GB';
export const t = language === 'de' ? de : en;

/** The texts of one folder, which load with its page. German must have all that English has. */
export const pageTexts = <T>(texts: { en: T; de: NoInfer<T> }): T => texts[language];

/** Loads the page again, because the service's texts change with the language too. */
export function chooseLanguage(code: string): void {
  remember('language', code);
  window.location.reload();
}

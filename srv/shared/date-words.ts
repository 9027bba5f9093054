import { isRealDate, joined, type IsoDate, type IsoMonth } from './dates';
import type { Language } from './language';

export const LOCALES = { en: 'en-GB', de: 'de-DE' };

const formats = (options: Intl.DateTimeFormatOptions): Record<Language, Intl.DateTimeFormat> => ({
  en: new Intl.DateTimeFormat(LOCALES.en, { ...options, timeZone: 'UTC' }),
  de: new Intl.DateTimeFormat(LOCALES.de, { ...options, timeZone: 'UTC' }),
});
const DATES = formats({ dateStyle: 'medium' });
const MONTHS = formats({ month: 'long', year: 'numeric' });

export const dateInWords = (date: IsoDate, language: Language): string => DATES[language].format(new Date(date));
export const monthInWords = (month: IsoMonth, language: Language): string => MONTHS[language].format(new Date(month));

/** Versions of Node differ in the kind of space that they put around the dash. */
const rangeInWords = (from: IsoDate, to: IsoDate, language: Language): string =>
  DATES[language].formatRange(new Date(from), new Date(to)).replace(/\s/g, ' ');

const MOST_PARTS = 5;

const some = (parts: string[]): string =>
  [...parts.slice(0, MOST_PARTS), ...(parts.length > MOST_PARTS ? ['…'] : [])].join(', ');

/** Dates that follow each other become one range. Of a long list, the start is enough to act on. */
export const datesInWords = (dates: IsoDate[], language: Language): string =>
  some(
    joined(dates.map((date) => ({ from: date, to: date }))).map(({ from, to }) =>
      from === to ? dateInWords(from, language) : rangeInWords(from, to, language),
    ),
  );

const isDate = (text: string): boolean => /^[12]\d{3}-\d\d-\d\d$/.test(text) && isRealDate(text);

/** A date, a month or a list of either, as people write it. Any other text stays as it is. */
export function withDatesInWords(text: string, language: Language): string {
  const parts = text.split(', ');
  if (parts.every(isDate)) return datesInWords(parts, language);
  return parts.every((part) => isDate(`${part}-01`)) ? some(parts.map((part) => monthInWords(part, language))) : text;
}

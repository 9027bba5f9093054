import de from '../texts/de.js';
import en from '../texts/en.js';

/** The language chosen in My Time, if any. A browser may forbid storage. */
function chosen() {
  try {
    return /^"(de|en)"$/.exec(localStorage.getItem('tagwerk.language') ?? '')?.[1];
  } catch {
    return undefined;
  }
}

const spoken = new RegExp(`^(${chosen() ?? 'de|en'})(-|$)`);

/** With the browser's region for that language, which decides the formats. */
export const language = navigator.languages.find((tag) => spoken.test(tag)) ?? chosen() ?? 'en';
document.documentElement.lang = language;

export const texts = language.startsWith('de') ? de : en;

/** @param {import('../../types/shell.js').TextKey} key */
export const text = (key) => texts[key];

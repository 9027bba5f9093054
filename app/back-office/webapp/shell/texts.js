import de from '../texts/de.js';
import en from '../texts/en.js';
import { chosen } from './chosen.js';

const choice = chosen('language', ['de', 'en']);
const spoken = new RegExp(`^(${choice ?? 'de|en'})(-|$)`);

/** With the browser's region for that language, which decides the formats. */
export const language = navigator.languages.find((tag) => spoken.test(tag)) ?? choice ?? 'en';
document.documentElement.lang = language;

export const texts = language.startsWith('de') ? de : en;

/** @param {import('../../types/shell.js').TextKey} key */
export const text = (key) => texts[key];

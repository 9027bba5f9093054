import cds from '@sap/cds';
import { LOCALES, withDatesInWords } from '../shared/date-words';
import type { Message } from '../shared/errors';
import { languageOf } from '../shared/language';

type Text = Pick<Message, 'key' | 'args'>;

/** A message's arguments for its reader. What the text puts in quotes is somebody's input, and stays as it was typed. */
export function inWords({ key, args }: Text, locale = cds.context?.locale): (string | number)[] {
  const language = languageOf(locale);
  const textOf = (name: string): string => cds.i18n.messages.at(name, language) ?? name;
  return args.map((each, index) => {
    if (typeof each === 'object')
      return new Intl.ListFormat(LOCALES[language], { type: 'disjunction' }).format(each.terms.map(textOf));
    if (typeof each === 'number') return each;
    return new RegExp(`["„“]\\{${index}\\}`).test(textOf(key)) ? each : withDatesInWords(each, language);
  });
}

/** By default into the language of the request. */
export const translate = (text: Text, locale = cds.context?.locale): string =>
  cds.i18n.messages.at(text.key, locale ?? 'en', inWords(text, locale)) ?? text.key;

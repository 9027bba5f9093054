import cds from '@sap/cds';
import { dateInWords, datesInWords, LOCALES, monthInWords } from '../shared/date-words';
import type { IsoDate } from '../shared/dates';
import type { Language } from '../shared/language';
import { linkOf, type Mail, type NoticeKind, type Notification } from './rules/notification';

type Words = Pick<Mail, 'subject' | 'body'>;

const LISTS_DATES: NoticeKind[] = ['daysMissing', 'daysUnconfirmed'];

const say = (key: string, language: Language, values: object = {}): string =>
  cds.i18n.messages.at(key, language, values) ?? key;

const oneLine = (text: string): string => text.replace(/[\s\p{Cc}]+/gu, ' ').trim();

/** The title never says why somebody is away: subjects show on lock screens and in the admin's list. */
export function wordingOf(notification: Notification, language: Language): { title: string; text: string } {
  const { kind, fromDate, toDate, absenceType, typeName, days, detail, aboutName, byName } = notification;
  const date = (day: IsoDate): string => dateInWords(day, language);
  const count = (days ?? 0).toLocaleString(LOCALES[language]);
  const values = {
    name: oneLine(aboutName ?? ''),
    by: oneLine(byName ?? ''),
    from: date(fromDate),
    to: date(toDate),
    period: fromDate === toDate ? date(fromDate) : `${date(fromDate)} – ${date(toDate)}`,
    month: monthInWords(fromDate, language),
    type: typeName ?? (absenceType ? say(`notice.type.${absenceType}`, language) : ''),
    days: say(days === 1 ? 'notice.oneDay' : 'notice.days', language, { count }),
    detail: LISTS_DATES.includes(kind) ? datesInWords(detail?.split(' ') ?? [], language) : (detail ?? ''),
  };
  const lines = [say(`notice.${kind}.text`, language, values)];
  // A text that does not name the detail is followed by it, as a reason or a note.
  if (detail && !say(`notice.${kind}.text`, language, { detail: '{detail}' }).includes('{detail}')) {
    lines.push(say(notification.about_ID ? 'notice.note' : 'notice.reason', language, values));
  }
  return { title: say(`notice.${kind}.title`, language, values), text: lines.join('\n') };
}

export function singleMail(name: string, notification: Notification, language: Language, origin: string): Words {
  const { title, text } = wordingOf(notification, language);
  return { subject: title, body: letter(name, [`${text}\n${origin}/${linkOf(notification)}`], language) };
}

export function digestMail(name: string, notifications: Notification[], language: Language, origin: string): Words {
  const paragraphs = notifications.map((notification) => {
    const { title, text } = wordingOf(notification, language);
    return `${title}\n${text}\n${origin}/${linkOf(notification)}`;
  });
  const subject = say('notice.digest', language, { count: String(notifications.length) });
  return { subject, body: letter(name, paragraphs, language) };
}

/** A mail that cannot be turned off, so it lacks the footer that says how. A link is followed by a note on it. */
export function plainMail(key: string, name: string, values: object, language: Language, link?: string): Words {
  const paragraphs = [say('notice.greeting', language, { name: oneLine(name) }), say(`${key}.text`, language, values)];
  if (link) paragraphs.push(link, say(`${key}.note`, language, values));
  return { subject: say(`${key}.subject`, language), body: paragraphs.join('\n\n') };
}

const letter = (name: string, paragraphs: string[], language: Language): string =>
  [say('notice.greeting', language, { name: oneLine(name) }), ...paragraphs, say('notice.footer', language)].join(
    '\n\n',
  );

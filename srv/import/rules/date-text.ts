import { dateOfSerial, type Cell } from '../../formats/table';
import { isRealDate, monthNumberOf, weekdayOf, yearOf, type IsoDate } from '../../shared/dates';
import { folded, vocabulary } from '../../shared/words';

export type DateOrder = 'dmy' | 'mdy';

/** What a cell means with the day first and with the month first; neither if it is no date. */
export interface DateReading extends Partial<Record<DateOrder, IsoDate>> {
  /** Written with dots, which put the day first wherever they are used. */
  dotted?: boolean;
  /** The date exists, but is not the weekday that the cell names. */
  wrongWeekday?: boolean;
  /** The last date, where the cell holds a range. */
  until?: DateReading;
}

const numbered = (lists: string[]): Map<string, number> => vocabulary(lists.map((words, index) => [index, words]));

const WEEKDAYS = numbered([
  'mo, mon, monday, montag',
  'di, tu, tue, tues, tuesday, dienstag',
  'mi, we, wed, wednesday, mittwoch',
  'do, th, thu, thur, thurs, thursday, donnerstag',
  'fr, fri, friday, freitag',
  'sa, sat, saturday, samstag, sonnabend',
  'so, su, sun, sunday, sonntag',
]);

const MONTHS = numbered([
  'jan, january, januar, jaen, jaenner',
  'feb, febr, february, februar',
  'mar, march, maer, mrz, maerz',
  'apr, april',
  'may, mai',
  'jun, june, juni',
  'jul, july, juli',
  'aug, august',
  'sep, sept, september',
  'oct, october, okt, oktober',
  'nov, november',
  'dec, december, dez, dezember',
]);

/** From 0 for Monday, and for January. */
export const weekdayNamed = (word: string): number | undefined => WEEKDAYS.get(folded(word).replace(/[.,]$/, ''));
export const monthNamed = (word: string): number | undefined => MONTHS.get(folded(word).replace(/\.$/, ''));

const FILLERS = new Set(['st', 'nd', 'rd', 'of', 'the', 'den', 'der']);
const LAST_SERIAL = 73_050;

/** Parts `29.04.2025 08:00` into its date and its time; either can be empty. */
export function splitMoment(text: string): { date: string; time: string } {
  const match = text.length <= 80 && /^(.*\d)(?:T|,?\s+(?:um\s+|at\s+)?)(\d{1,2}:\d\d.*)$/.exec(text);
  if (match) return { date: match[1] as string, time: match[2] as string };
  return { date: '', time: text };
}

export function readDateCell(cell: Cell, readText: (text: string) => DateReading = readDate): DateReading {
  if (typeof cell === 'string') return readText(cell);
  if (cell.number > LAST_SERIAL) return readText(String(cell.number));
  const date = cell.number >= 10_000 ? dateOfSerial(cell.number, cell.from1904) : undefined;
  return { dmy: date, mdy: date };
}

export function readDate(cellText: string): DateReading {
  // A date cell that lost its format before it was saved as text.
  if (/^[3-6]\d{4}$/.test(cellText)) return readDateCell({ number: Number(cellText), from1904: false });
  const moment = splitMoment(cellText.trim());
  // A moment in another zone can lie on another date here.
  if (moment.date && /(z|utc|[+-]\d\d:?\d\d)$/i.test(moment.time) && !/^00:00/.test(moment.time)) return {};
  const text = folded((moment.date || cellText).slice(0, 80)).replace(/(\d)th\b/g, '$1');
  const words = (text.match(/\p{L}+/gu) ?? []).filter((word) => !FILLERS.has(word));
  const [weekdays, months] = [WEEKDAYS, MONTHS].map((names) => words.flatMap((word) => names.get(word) ?? []));
  if (!weekdays || !months || months.length > 1 || weekdays.length + months.length < words.length) return {};

  const reading = fromNumbers(text, months[0]);
  const fitting = (date?: IsoDate): IsoDate | undefined =>
    date && weekdays.every((weekday) => weekday === weekdayOf(date)) ? date : undefined;
  const [dmy, mdy] = [fitting(reading.dmy), fitting(reading.mdy)];
  return { dmy, mdy, dotted: reading.dotted, wrongWeekday: dmy !== reading.dmy || mdy !== reading.mdy };
}

/** Parts `04.08. - 08.08.2025` at its dash. */
export const splitRange = (text: string): string[] | undefined =>
  /^(.{1,30}?)(?:\s+(?:-|bis|to)\s+|\s*[–—]\s*|(?<=\.|[./]\d{2,4})\s*-\s*)(.{1,30})$/.exec(text)?.slice(1);

/** As `readDate`, but also a range, whose first date may leave out what it shares with the last. */
export function readDates(text: string): DateReading {
  const single = readDate(text);
  const [first, last] = (!single.dmy && !single.mdy && splitRange(text)) || [];
  if (!first || !last) return single;
  const until = readDate(last);
  const [, day, month] = /^(\d\d?)\.?(?:(?<=\.)(\d\d?)\.?)?$/.exec(first) ?? [];
  if (!day || !until.dmy) return until.dmy || until.mdy ? { ...readDate(first), until } : single;
  const [lastYear, lastMonth] = [yearOf(until.dmy), monthNumberOf(until.dmy)];
  const year = Number(month) > lastMonth ? lastYear - 1 : lastYear;
  return { ...readDate(`${day}.${month ?? lastMonth}.${year}`), until };
}

function fromNumbers(text: string, monthIndex: number | undefined): DateReading {
  const numbers = /^((?:19|20)\d\d)(\d\d)(\d\d)$/.exec(text)?.slice(1) ?? text.match(/\d+/g) ?? [];
  const [a = '', b = '', c = ''] = numbers;
  const either = (date?: IsoDate): DateReading => ({ dmy: date, mdy: date });
  if (monthIndex !== undefined) {
    const month = String(monthIndex + 1);
    return numbers.length === 2 ? either(a.length === 4 ? dateOf(a, month, b) : dateOf(b, month, a)) : {};
  }
  if (numbers.length !== 3) return {};
  if (a.length === 4) return either(dateOf(a, b, c));
  // 25-04-29 could also begin with its year.
  if (c.length === 2 && /\d-\d/.test(text)) return {};
  return { dmy: dateOf(c, b, a), mdy: dateOf(c, a, b), dotted: /\d\. ?\d/.test(text) };
}

function dateOf(year: string, month: string, day: string): IsoDate | undefined {
  const fullYear = year.length === 2 ? `${Number(year) < 70 ? '20' : '19'}${year}` : year;
  const date = `${fullYear}-${month.padStart(2, '0')}-${day.padStart(2, '0')}`;
  return isRealDate(date) ? date : undefined;
}

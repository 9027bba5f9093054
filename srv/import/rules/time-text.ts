import type { Cell } from '../../formats/table';
import { MINUTES_A_DAY } from '../../shared/times';
import { folded, vocabulary } from '../../shared/words';
import type { Unit } from './title-meaning';

const CLOCK = /^(\d{1,2})(?:[:.h](\d\d)(?:[:.]([0-5]\d)(?:[.,]\d+)?)?|,00?)? ?(?:([ap])\.? ?m\.?|uhr|h)?$/;

/** `0830`, typed without the colon. */
const COMPACT = /^(\d\d?)(\d\d)(?![\d:.,])/;

export const NOON = 12 * 60;

/** Seconds are dropped, but a spreadsheet's 07:59:59.9999 is 08:00. */
const wholeMinutesIn = (minutes: number): number => Math.floor(Math.round(minutes * 60) / 60);

/** The minute of the day, up to 1440 for 24:00; undefined if the cell is no time. */
export function readTime(cell: Cell): number | undefined {
  if (typeof cell === 'object') {
    const { number } = cell;
    if (number > 0 && number < 1) return wholeMinutesIn(number * MINUTES_A_DAY);
    if (Number.isInteger(number) && number > 24) return readTime(String(number).padStart(4, '0'));
    // 8.3 could be 08:30 or 08:18.
    return Number.isInteger(number) && number >= 0 && number <= 24 ? number * 60 : undefined;
  }
  const [, hourText, minuteText = '0', , half] = CLOCK.exec(folded(cell.slice(0, 40)).replace(COMPACT, '$1:$2')) ?? [];
  const [hour, minute] = [Number(hourText), Number(minuteText)];
  if (!hourText || minute > 59 || (half && (hour < 1 || hour > 12))) return undefined;
  const result = (half ? (hour % 12) + (half === 'p' ? 12 : 0) : hour) * 60 + minute;
  return result <= MINUTES_A_DAY ? result : undefined;
}

/** The starts and ends in `08:00 - 12:00, 13:00 - 16:30`; undefined if the cell holds anything else. */
export function readSpans(text: string): number[] | undefined {
  if (text.length > 200 || !/\d.*(-|–|—|bis|to).*\d/is.test(text)) return undefined;
  const minutes: number[] = [];
  for (const span of text.toLowerCase().split(/[,;/+&|\n]|\bund\b|\band\b|(?<=:\d\d) +(?=\d)/)) {
    const times = span.replace(/^\s*(von|from)/, '').split(/[-–—]|bis|to/);
    const [start, end] = times.map((time) => readTime(time));
    if (times.length !== 2 || start === undefined || end === undefined) return undefined;
    // In `1-5pm`, the mark holds for both.
    const isLate = /p\.? ?m/.test(times[1] ?? '') && /^ *[1-9][\d:. ]*$/.test(times[0] ?? '') && start + NOON < end;
    minutes.push(isLate ? start + NOON : start, end);
  }
  return minutes;
}

/** A length as it was written: either its minutes, or a bare number whose unit the cell does not give. */
export type Length = { minutes: number } | { number: number; decimals: string; dotted: boolean };

const UNITS = vocabulary<Unit>([
  ['minutes', 'm, min, mins, minute, minutes, minuten'],
  ['hours', 'h, hr, hrs, hour, hours, std, stunde, stunden'],
]);

/** Decimal hours are rounded to the nearest minute: 0.33 stands for 20 minutes. */
export function minutesOf(number: number, unit: Unit): number {
  if (unit === 'hours') return Math.round(number * 60);
  return Math.floor(unit === 'minutes' ? number : number / 60);
}

export function readLength(cellText: string): Length | undefined {
  const text = folded(cellText.slice(0, 40));
  const clock = /^(\d{1,4}):([0-5]\d)(?::[0-5]\d(?:[.,]\d+)?)?(?: ?(?:h|hrs|std\.?|stunden))?$/.exec(text);
  const spelled = clock ?? /^(\d{1,2}) ?(?:h|std\.?) ?([0-5]?\d) ?(?:m|min\.?)?$/.exec(text);
  if (spelled) return { minutes: Number(spelled[1]) * 60 + Number(spelled[2]) };

  const [, whole, mark, decimals = '', word] = /^(\d{0,7})(?:([.,])(\d+))? ?([a-z]*)\.?$/.exec(text) ?? [];
  if (!whole && !decimals) return undefined;
  const number = Number(`0${whole}.${decimals}0`);
  if (!word) return { number, decimals, dotted: mark === '.' };
  const unit = UNITS.get(word);
  return unit && { minutes: minutesOf(number, unit) };
}

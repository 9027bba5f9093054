import { textOf, type Cell } from '../../formats/table';
import { readDateCell, readDates, splitMoment } from './date-text';
import { minutesOf, readLength, readSpans } from './time-text';
import type { Unit } from './title-meaning';

/** A number, a date or a time, as no title is. */
export const isValue = (cell: Cell | undefined): boolean =>
  typeof cell === 'object' || /^[-+]?\d[\d\s.,:/TZ+-]*$/.test(textOf(cell).slice(0, 40));

export function isDate(cell: Cell): boolean {
  const text = textOf(cell);
  if (text.length > 70 || !/\d/.test(text)) return false;
  const { date } = splitMoment(text);
  // 09:02:10 has three numbers too.
  if ((date || text).includes(':')) return false;
  const { dmy, mdy, wrongWeekday } = readDateCell(date || cell, readDates);
  return Boolean(dmy ?? mdy ?? wrongWeekday);
}

/** A spreadsheet's date comes with a time of 00:00. */
export const isDateAlone = (cell: Cell): boolean =>
  isDate(cell) && /^(0?0:00(:00)?)?$/.test(splitMoment(textOf(cell)).date && splitMoment(textOf(cell)).time);

/** Not `1-2`, which can be anything. */
export const isSpan = (cell: Cell): boolean => /[:.]\d\d|uhr|[ap]m/i.test(textOf(cell)) && !!readSpans(textOf(cell));

/** A time of day or a length with a colon, other than zero; also after a date. */
export const isClock = (cell: Cell): boolean =>
  /^(?!0?0:00)\d\d?:[0-5]\d[\d:.+ -]*([a-z.]{1,4})?$/i.test(splitMoment(textOf(cell).slice(0, 60)).time);

/** The minutes of a length, where a bare number is in `unit`. */
export function minutesIn(cell: Cell | undefined, unit: Unit = 'hours'): number | undefined {
  const length = readLength(textOf(cell));
  return length && ('minutes' in length ? length.minutes : minutesOf(length.number, unit));
}

/** More than half of the cells fit. */
export const mostly = (cells: Cell[], fits: (cell: Cell) => unknown): boolean =>
  cells.filter(fits).length * 2 > cells.length;

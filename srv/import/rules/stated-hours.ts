import { sum } from '../../shared/collections';
import { hoursAndMinutes } from '../../shared/times';
import { lengthOf } from './intervals';
import { intervalOf, type DayPlace } from './overlaps';
import type { EntryRow } from './row-reader';

/** Titles such as these can mean the time from start to end, with its break. */
const MAY_BE_GROSS = /dauer|duration|anwesen|presen|attend/i;

/** Holds the hours that a day's rows state against their times. */
export function compareStated(rows: EntryRow[], place: DayPlace): void {
  const timed = rows.filter(({ spans, isBreak }) => spans && !isBreak);
  const stating = timed.filter(({ duration, absence }) => duration !== undefined && !absence);
  if (stating.length === 0) return;
  const grossOf = ({ spans = [] }: EntryRow): number => lengthOf(spans.map((span) => intervalOf(place, span)));
  const netOf = (row: EntryRow): number => grossOf(row) - sum(row.spans ?? [], ({ breakMin }) => breakMin ?? 0);
  for (const row of stating) {
    const { source } = row;
    const { checks, columns } = source.layout;
    const agrees =
      states(row, netOf(row)) ||
      // The hours of the whole day, on one of its rows.
      (timed.length > 1 && states(row, sum(timed, netOf))) ||
      ((columns.duration?.gross || MAY_BE_GROSS.test(columns.duration?.title ?? '')) && states(row, grossOf(row)));
    checks[agrees ? 'agreed' : 'differed']++;
    if (!agrees) place.remarks.warn(source, 'duration', 'IMPORT_DURATION_DIFFERS', [hoursAndMinutes(netOf(row))]);
  }
}

function states({ duration = 0, source }: EntryRow, minutes: number): boolean {
  if (Math.abs(minutes - duration) <= 1) return true;
  const text = source.value('duration').replace(',', '.');
  const number = Number(text);
  // Rounded to a tenth; 7.45 for 7:45; Kimai's seconds; minutes under a title that does not say so.
  const isRounded = /\.[1-46-9]$/.test(text) && Math.abs(minutes - duration) <= 3;
  const asClock = Math.floor(number) * 60 + Math.round((number % 1) * 100);
  return isRounded || [asClock, number / 60, number].some((reading) => Math.abs(reading - minutes) <= 1);
}

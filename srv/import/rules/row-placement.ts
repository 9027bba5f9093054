import type { CompanyContext } from '../../people/rules/person-context';
import { ascending } from '../../shared/collections';
import { MINUTES_A_DAY, shortTime } from '../../shared/times';
import { hasTimes } from './layout';
import { intervalOf, spanBetween, untangled, type DayPlace, type NightBefore, type Placed } from './overlaps';
import type { EntryRow } from './row-reader';
import { Fault } from './source-row';
import { compareStated } from './stated-hours';

/** The rows with times. Those with only a duration follow each other from the default start, or after the others. */
export function placed(
  rows: EntryRow[],
  place: DayPlace,
  { settings }: CompanyContext,
  night?: NightBefore,
): Placed[] | undefined {
  const given: Placed[] = [];
  for (const row of rows) for (const span of row.spans ?? []) given.push({ row, span });
  compareStated(rows, place);
  if (given.length > 1) warnOfNightShift(given, place);
  const isPlain = given.length === 0 || (given.length === 1 && !night && !given[0]?.row.isBreak);
  const result = isPlain ? given : untangled(given, place, night);
  const lengths = rows.filter(({ spans, duration, isBreak }) => !spans && duration && !isBreak);
  if (!result || lengths.length === 0) return result;

  const { zone, workDate, remarks } = place;
  const instantOf = (minute: number): number => zone.nearestInstant(workDate, minute % MINUTES_A_DAY);
  const taken = result.map(({ span }) => intervalOf(place, span)).sort(ascending(([from]) => from));
  let next = night?.until ?? -Infinity;
  for (const row of lengths.sort(ascending(({ start }) => start ?? Infinity))) {
    const { start, source, breakMin = 0 } = row;
    const duration = (row.duration ?? 0) + breakMin;
    const wanted = instantOf(start ?? settings.workStartHour * 60 + settings.workStartMinute);
    // A row that states its length keeps it, so it moves rather than sharing minutes with another.
    let begin = Math.max(wanted, next);
    for (const [from, to] of taken) if (begin < to && (start === undefined || from < begin + duration)) begin = to;
    const span = spanBetween(place, [begin, begin + Math.min(duration, MINUTES_A_DAY)], breakMin);
    const [from, to] = [shortTime(span.startTime as string), shortTime(span.endTime as string)];
    const isTooLong =
      duration >= MINUTES_A_DAY || (to <= from && to !== '00:00' && duration > settings.longestShiftMinutes);
    if (isTooLong || begin - instantOf(0) > 2 * MINUTES_A_DAY - 60) {
      remarks.fault(source, new Fault('duration', 'IMPORT_DURATION_TOO_LONG', [from]));
      return undefined;
    }
    if (start === undefined || begin !== wanted) remarks.warn(source, 'duration', 'IMPORT_TIMES_ASSUMED', [from, to]);
    // Among rows with times, hours alone can be the worth of a holiday.
    if (start === undefined && hasTimes(source.layout) && rows.length === 1)
      remarks.warn(source, 'duration', 'IMPORT_HOURS_WITHOUT_TIMES', [], false);
    next = begin + duration;
    result.push({ row, span });
  }
  return result;
}

function warnOfNightShift(given: Placed[], { remarks }: DayPlace): void {
  let overnight: { line: number; startTime: string } | undefined;
  for (const { row, span } of given) {
    const [{ source }, startTime] = [row, span.startTime as string];
    if (
      overnight &&
      startTime < overnight.startTime &&
      !span.nextDay &&
      !source.has('endDate') &&
      !source.has('nextDay')
    ) {
      remarks.warn(source, 'start', 'IMPORT_BEFORE_NIGHT_SHIFT', [overnight.line]);
    }
    if ((span.endTime as string) < startTime) overnight = { line: source.line, startTime };
  }
}

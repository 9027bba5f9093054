import { stretchOf, type BookedTimes } from '../../entries/rules/stretch';
import type { BookingInput } from '../../entries/rules/time-entry';
import { FILE_LIMITS } from '../../formats/file-limits';
import { ascending } from '../../shared/collections';
import type { IsoDate } from '../../shared/dates';
import type { TimeZone } from '../../shared/time-zone';
import type { Instant } from '../../shared/times';
import { lengthOf, without, type Interval } from './intervals';
import type { Remarks } from './remarks';
import type { EntryRow } from './row-reader';
import { Fault } from './source-row';

export interface Placed {
  row: EntryRow;
  span: BookingInput;
}

/** Where a person's last day ended, if it went past midnight. */
export interface NightBefore {
  until: Instant;
  line: number;
}

export interface DayPlace {
  zone: TimeZone;
  workDate: IsoDate;
  remarks: Remarks;
}

/** Beyond this, rows that may belong to two days or two people are not taken for a tracker's overlap. */
const SLIP_MINUTES = 15;

export function spanBetween({ zone, workDate }: DayPlace, [start, end]: Interval, breakMin: number): BookingInput {
  const [from, to] = [zone.wallClock(start), zone.wallClock(end)];
  const flags = { startsInRepeatedHour: from.repeated, endsInRepeatedHour: to.repeated };
  return { startTime: from.time, endTime: to.time, nextDay: from.date > workDate, breakMin, ...flags };
}

export function intervalOf({ zone, workDate }: DayPlace, span: BookingInput): Interval {
  const { start, end } = stretchOf(zone, workDate, span as BookedTimes);
  return [start, end];
}

/** Gives each minute to the row that began first, and takes out the rows that are breaks. Undefined after a fault. */
export function untangled(all: Placed[], place: DayPlace, night?: NightBefore): Placed[] | undefined {
  const { remarks } = place;
  const timed = all.map((each) => ({ ...each, interval: intervalOf(place, each.span) }));
  const breaks = timed.filter(({ row }) => row.isBreak).map(({ interval }) => interval);
  const work = timed.filter(({ row }) => !row.isBreak);
  const result = new Map<Placed, Placed[]>();
  let last: { until: Instant; line: number; placed?: Placed } | undefined = night;
  for (const each of [...work].sort(ascending(({ interval }) => interval[0]))) {
    const { row, span, interval } = each;
    const shared = last ? Math.min(last.until, interval[1]) - interval[0] : 0;
    if (last && shared > 0) {
      const other = last.placed?.row.source;
      const isForeign = !other || other.layout.tab !== row.source.layout.tab || other.continues || row.source.continues;
      if (isForeign && shared > SLIP_MINUTES) {
        const undated = [row.source, other].find((source) => source?.continues);
        remarks.fault(
          undated ?? row.source,
          undated
            ? new Fault('date', 'IMPORT_DATE_MISSING')
            : new Fault('start', 'IMPORT_OVERLAP_UNCLEAR', [last.line]),
        );
        return undefined;
      }
      remarks.warn(row.source, 'start', 'IMPORT_OVERLAP', [shared, last.line]);
    }
    const pieces = without([interval], last ? [[-Infinity, last.until], ...breaks] : breaks);
    const isWhole = lengthOf(pieces) === lengthOf([interval]);
    const longest = pieces.toSorted(ascending((piece) => -lengthOf([piece])))[0];
    const cut = (piece: Interval): Placed => ({
      row,
      span: spanBetween(place, piece, piece === longest ? (span.breakMin ?? 0) : 0),
    });
    result.set(each, isWhole ? [{ row, span }] : pieces.map(cut));
    // A row that lies wholly within another leaves its note there.
    const host = pieces.length === 0 ? last?.placed?.row : undefined;
    if (host && row.note && !host.note?.includes(row.note))
      host.note = [host.note, row.note].filter(Boolean).join('; ').slice(0, FILE_LIMITS.noteLength);
    if (!last || interval[1] > last.until) last = { until: interval[1], line: row.source.line, placed: each };
  }
  return work.flatMap((each) => result.get(each) ?? []);
}

import { addDays, type IsoDate } from '../../shared/dates';
import type { WallClock } from '../../shared/time-zone';
import { minuteOfDay } from '../../shared/times';
import { remembered } from '../../shared/words';
import type { DateReader } from './date-reader';
import { splitMoment } from './date-text';
import type { Column } from './layout';
import { isCompact } from './length-reader';
import { Fault, type SourceRow } from './source-row';
import { NOON, readSpans, readTime } from './time-text';
import { localClock, utcMinuteOf } from './zoned-time';

const NONE: number[] = [];

/** As in `1:00` to `5:00 PM`. */
const marksOnlyEnd = (start: string, end: string): boolean => /^[1-9][\d:.]*$/.test(start) && /p\.? ?m\.?$/i.test(end);

/** Reads a row's times of day, as minutes: a start, its end, the next start and so on. */
export class ClockReader {
  private readonly readText = remembered((text) => readTime(splitMoment(text).time));
  private readonly spansIn = remembered(readSpans);

  constructor(private readonly dates: DateReader) {}

  /** A start alone is given as it is. */
  work(row: SourceRow, date: IsoDate): number[] | Fault {
    const { lists, columns } = row.layout;
    const clocks = this.paired(row, date, lists.start, lists.end);
    if (clocks instanceof Fault) return clocks;
    for (const column of lists.span) {
      const text = row.valueAt(column);
      const spans = text ? this.spansIn(text) : NONE;
      // Without a column for them, hours can stand in place of a span.
      if (!spans && (columns.duration || lists.span.length > 1 || /[-–—]/.test(text)))
        return new Fault(column, 'IMPORT_BAD_SPAN');
      // The same span once more is no second one.
      if (spans && spans.join() !== clocks.join()) clocks.push(...spans);
    }
    return clocks.length > 0 ? clocks : (this.spansIn(row.value('duration')) ?? clocks);
  }

  breaks(row: SourceRow, date: IsoDate): number[] | Fault {
    const { lists } = row.layout;
    let clocks = lists.breakStart.length > 0 ? this.paired(row, date, lists.breakStart, lists.breakEnd) : NONE;
    if (clocks instanceof Fault) return clocks;
    if (clocks.length % 2 === 1) return new Fault('breakEnd', 'END_REQUIRED', [date]);
    for (const column of lists.break) {
      const text = row.valueAt(column);
      if (text.length > 2) clocks = clocks.concat(this.spansIn(text) ?? NONE);
    }
    return clocks;
  }

  /** Tempo and Jira put the start into the date. */
  inDate(row: SourceRow, date: IsoDate): number | undefined {
    const text = row.text('date');
    if (text.length <= 11 || !splitMoment(text).date || /[T ]00:00/.test(text)) return undefined;
    const minute = this.minute(row, row.layout.columns.date, date);
    return minute instanceof Fault ? undefined : minute || undefined;
  }

  /** Undefined unless the cell names a zone. */
  zoned(row: SourceRow, column: Column | undefined, date: IsoDate): WallClock | undefined {
    const text = row.valueAt(column);
    const minute = text.length > 5 && this.readText(text) === undefined ? utcMinuteOf(text) : undefined;
    if (minute === undefined) return undefined;
    const written = splitMoment(text).date ? this.dates.written(text) : undefined;
    if (written) return localClock(this.dates.zone, written, minute);
    const start = column?.field === 'end' ? utcMinuteOf(row.value('start')) : undefined;
    return localClock(this.dates.zone, start !== undefined && minute < start ? addDays(date, 1) : date, minute);
  }

  private paired(row: SourceRow, date: IsoDate, starts: Column[], ends: Column[]): number[] | Fault {
    const clocks: number[] = [];
    let open: Column | undefined;
    for (let index = 0; index < Math.max(starts.length, ends.length); index++) {
      const [first, second] = [starts[index], ends[index]];
      const [start, end] = [this.minute(row, first, date), this.minute(row, second, date)];
      const spans = start instanceof Fault && end === undefined ? this.spansIn(row.valueAt(first)) : undefined;
      if (spans) {
        clocks.push(...spans);
        continue;
      }
      if (start instanceof Fault) return start;
      if (end instanceof Fault) return end;
      // An unused pair can show zeros.
      if (starts.length > 1 && !start && !end) continue;
      // With the morning's end and the afternoon's start left empty, the day is one span.
      if (start !== undefined && open) return new Fault(open, 'END_REQUIRED', [date]);
      if (start === undefined && end !== undefined && !open)
        return new Fault(first ?? 'start', 'START_REQUIRED', [date]);
      if (start !== undefined) clocks.push(start);
      if (end !== undefined) clocks.push(end);
      if (start !== undefined || end !== undefined) open = end === undefined ? second : undefined;
      const unclear = this.unclear(row, first, second) ?? this.unclear(row, second, first);
      if (unclear) return unclear;
      if (first && start && end && start + NOON < end && marksOnlyEnd(row.valueAt(first), row.valueAt(second)))
        return new Fault(first, 'IMPORT_HALF_OF_DAY_UNCLEAR');
    }
    return open && clocks.length > 1 ? new Fault(open, 'END_REQUIRED', [date]) : clocks;
  }

  /** Beside 1630, the number 15 is a quarter past midnight as well as three in the afternoon. */
  private unclear(row: SourceRow, column?: Column, partner?: Column): Fault | undefined {
    const cell = row.at(column);
    const isSmall = typeof cell === 'object' && cell.number >= 1 && cell.number <= 24;
    return isSmall && column && isCompact(row.valueAt(partner)) ? new Fault(column, 'IMPORT_BAD_TIME') : undefined;
  }

  private minute(row: SourceRow, column: Column | undefined, date: IsoDate): number | Fault | undefined {
    const text = row.valueAt(column);
    if (!text || !column) return undefined;
    const cell = row.at(column);
    const minute = typeof cell === 'string' ? this.readText(text) : readTime(cell);
    if (minute !== undefined) return minute;
    const local = this.zoned(row, column, date);
    // A start that the zone moves to another date would be booked on the wrong one.
    if (local && column.field === 'start' && local.date !== date) return new Fault(column, 'IMPORT_START_DATE', [date]);
    return local ? minuteOfDay(local.time) : new Fault(column, 'IMPORT_BAD_TIME');
  }
}

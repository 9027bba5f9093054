import type { BookingInput } from '../../entries/rules/time-entry';
import { dayNumber, type IsoDate } from '../../shared/dates';
import { clockTime, MINUTES_A_DAY } from '../../shared/times';
import { ClockReader } from './clock-reader';
import type { DateReader } from './date-reader';
import { intervalsOf, lengthOf, without, type Interval } from './intervals';
import { hasTimes } from './layout';
import type { LengthReader } from './length-reader';
import { hasMark, isYes } from './marks';
import { Fault, type SourceRow } from './source-row';

/** A row's spans, or only its length, or neither. */
export interface RowTimes {
  spans?: BookingInput[];
  start?: number;
  /** The minutes that the row itself states. */
  duration?: number;
  /** Beside a duration, which does not include it. */
  breakMin?: number;
  /** The minutes of work, by the clock on the wall. */
  worked: number;
}

export const NO_TIMES: RowTimes = { worked: 0 };

/** What a formula shows on a day without times. */
const LEFTOVER = /^([-−(]\s?\d|#|=\?|false$|falsch$|err:|fehler:)/i;
const CLOCK_TEXTS = Array.from({ length: MINUTES_A_DAY }, (_, minute) => clockTime(minute));
const clockText = (minute: number): string => CLOCK_TEXTS[minute % MINUTES_A_DAY] as string;

/** Reads when a row's work began and ended. */
export class TimesReader {
  private readonly clocks: ClockReader;

  constructor(
    private readonly dates: DateReader,
    private readonly lengths: LengthReader,
  ) {
    this.clocks = new ClockReader(dates);
  }

  read(row: SourceRow, date: IsoDate): RowTimes | Fault {
    const clocks = this.clocks.work(row, date);
    if (clocks instanceof Fault) return clocks;
    const [start, end] = clocks;
    if (start === undefined || end === undefined) return this.lengthAlone(row, date, start);
    // Beside start and end, the duration is only compared.
    const stated = this.lengths.duration(row);
    const duration = stated instanceof Fault ? undefined : stated;
    const pauses = this.clocks.breaks(row, date);
    if (pauses instanceof Fault) return pauses;
    if (clocks.length > 2 || pauses.length > 0) return this.several(row, clocks, pauses, duration);

    const startsInRepeatedHour = this.isRepeated(row, 'start', date);
    const endsInRepeatedHour = this.isRepeated(row, 'end', date);
    const nextDay = isYes(row.value('nextDay'));
    if (nextDay === undefined) return new Fault('nextDay', 'IMPORT_BAD_FLAG');

    const days = this.daysToEnd(row, date);
    if (days instanceof Fault) return days;
    const isEmpty = start === end && startsInRepeatedHour === endsInRepeatedHour && !days;
    if (isEmpty && start === 0) return this.lengthAlone(row, date, undefined);
    if (isEmpty && (duration ?? 0) <= 1) return NO_TIMES;
    const isNextDay = end <= start && !(endsInRepeatedHour && !startsInRepeatedHour && days === 0);
    const fits = days === undefined || days === Number(isNextDay) || (end === MINUTES_A_DAY && days === 1);
    if (!fits && !isEmpty) return new Fault(row.value('endDate') ? 'endDate' : 'end', 'IMPORT_END_DATE');

    const breakMin = this.lengths.break(row);
    if (breakMin instanceof Fault) return breakMin;
    const span = {
      startTime: clockText(start),
      endTime: clockText(end),
      nextDay: nextDay || start === MINUTES_A_DAY,
      breakMin,
      startsInRepeatedHour,
      endsInRepeatedHour,
    };
    return { spans: [span], duration, worked: end - start + (end <= start ? MINUTES_A_DAY : 0) - breakMin };
  }

  private lengthAlone(row: SourceRow, date: IsoDate, start: number | undefined): RowTimes | Fault {
    const { duration: column = row.layout.columns.span } = row.layout.columns;
    const stated = this.lengths.duration(row, column);
    // Where the file has a column for the end, an empty one is a timer that still runs.
    if (start !== undefined && (row.has('end') || stated === undefined))
      return new Fault('end', 'END_REQUIRED', [date]);
    const isFormula = hasTimes(row.layout) && start === undefined;
    if (stated instanceof Fault) {
      const isNothing =
        (isFormula && LEFTOVER.test(row.valueAt(column))) || /^0?0:00 ?- ?0?0:00$/.test(row.valueAt(column));
      return isNothing ? NO_TIMES : stated;
    }
    if (!stated) return NO_TIMES;
    const breakMin = this.lengths.break(row);
    if (breakMin instanceof Fault) return breakMin;
    // Midnight less the break.
    if (isFormula && stated + breakMin === MINUTES_A_DAY) return NO_TIMES;
    const duration = column?.gross && stated > breakMin ? stated - breakMin : stated;
    return { start: start ?? this.clocks.inDate(row, date), duration, breakMin, worked: duration };
  }

  /** Each stretch between the breaks becomes a booking. */
  private several(row: SourceRow, clocks: number[], pauses: number[], duration?: number): RowTimes | Fault {
    const [origin = 0] = clocks;
    const [spans, holes] = [intervalsOf(clocks, origin), intervalsOf(pauses, origin)];
    const [first, last] = [spans[0], spans.at(-1)];
    if (!first || !last) return NO_TIMES;
    const clash = spans.findIndex(([from], index) => from < (spans[index - 1]?.[1] ?? 0));
    if (clash > 0) return new Fault(row.layout.lists.start[clash] ?? 'start', 'IMPORT_SPANS_OUT_OF_ORDER');
    const pieces = without(spans, holes);
    if (pieces.length === 0 || holes.some(([from, to]) => from < first[0] || to > last[1])) {
      return new Fault(row.has('breakStart') ? 'breakStart' : 'break', 'IMPORT_BREAK_OUTSIDE');
    }
    const given = this.lengths.break(row);
    if (given instanceof Fault) return given;
    const breakMin = furtherBreak(given, last[1] - first[0], lengthOf(pieces), lengthOf(holes), duration);
    if (breakMin === undefined) return new Fault('break', 'IMPORT_BREAK_BESIDE_GAP');
    const longest = pieces.reduce((a, b) => (lengthOf([b]) > lengthOf([a]) ? b : a));
    const bookings = pieces.map((piece) => bookingOf(piece, piece === longest ? breakMin : 0));
    return { spans: bookings, duration, worked: lengthOf(pieces) - breakMin };
  }

  private isRepeated(row: SourceRow, field: 'start' | 'end', date: IsoDate): boolean {
    return (
      this.clocks.zoned(row, row.layout.columns[field], date)?.repeated ?? hasMark(row.value('repeatedHour'), field)
    );
  }

  /** Undefined if the row gives no date for its end. */
  private daysToEnd(row: SourceRow, date: IsoDate): number | Fault | undefined {
    const endDate = this.dates.read(row, 'endDate') ?? this.dates.read(row, 'end');
    return typeof endDate === 'string' ? dayNumber(endDate) - dayNumber(date) : endDate;
  }
}

/** A break's length beside several spans can be the time between them, or come on top. Undefined if nothing tells. */
function furtherBreak(
  given: number,
  whole: number,
  worked: number,
  paused: number,
  stated?: number,
): number | undefined {
  const between = whole - worked;
  if (given === 0 || between === 0) return given;
  const readings = [given, given - between, given - paused].filter((minutes) => minutes >= 0);
  const confirmed = readings.find((minutes) => stated !== undefined && Math.abs(worked - minutes - stated) <= 1);
  if (confirmed !== undefined) return confirmed;
  if (given === between || given === paused) return 0;
  return given < between ? given : undefined;
}

const bookingOf = ([from, to]: Interval, breakMin: number): BookingInput => ({
  startTime: clockText(from),
  endTime: clockText(to),
  nextDay: from >= MINUTES_A_DAY,
  breakMin,
  startsInRepeatedHour: false,
  endsInRepeatedHour: false,
});

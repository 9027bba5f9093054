import { randomUUID } from 'node:crypto';
import type { CompanyContext } from '../../people/rules/person-context';
import { ascending, pick, sum } from '../../shared/collections';
import type { IsoDate } from '../../shared/dates';
import { ValidationError, type Target } from '../../shared/errors';
import { LIMITS } from '../../shared/limits';
import { hoursAndMinutes, minuteOfDay, shortTime, wholeMinutes } from '../../shared/times';
import { usualBreak } from './lawful-break';
import { datesOfBooking, overlap, stretchOf, workedIn, type BookedTimes, type Stretch } from './stretch';
import type { Booking, BookingInput, TimeEntry, TimeEntryInput } from './time-entry';

export type EntryTimes = Pick<TimeEntry, 'startTime' | 'endTime' | 'breakMin' | 'bookings' | 'workedMinutes'>;
type TargetOf = (field: string) => Target;

export const NO_TIMES: EntryTimes = { startTime: null, endTime: null, breakMin: 0, bookings: [], workedMinutes: 0 };

export const hasTimes = (input: TimeEntryInput): boolean =>
  Boolean(input.startTime || input.endTime || input.bookings?.length);

/** Checks a day's times and derives its start, end, break and worked minutes. */
export function deriveTimes(companyContext: CompanyContext, workDate: IsoDate, input: TimeEntryInput): EntryTimes {
  return input.bookings?.length
    ? fromBookings(companyContext, workDate, input.bookings)
    : fromEntry(companyContext, workDate, input);
}

function fromEntry(companyContext: CompanyContext, workDate: IsoDate, input: TimeEntryInput): EntryTimes {
  const targetOf: TargetOf = (field) => ({ field });
  const { times, stretch } = checkSpan(companyContext, workDate, input, targetOf);
  stretch.breakMin = input.breakMin ?? usualBreak(companyContext, stretch.end - stretch.start);
  checkBreak(stretch, targetOf);
  const { startTime, endTime } = times;
  return { startTime, endTime, breakMin: stretch.breakMin, bookings: [], workedMinutes: workedIn(stretch) };
}

interface Placed {
  booking: Booking;
  stretch: Stretch;
  targetOf: TargetOf;
}

function fromBookings(companyContext: CompanyContext, workDate: IsoDate, inputs: BookingInput[]): EntryTimes {
  if (inputs.length > LIMITS.bookingsADay) {
    throw new ValidationError('TOO_MANY_BOOKINGS', [inputs.length, LIMITS.bookingsADay], 'bookings');
  }
  const placed = inputs
    .map((input, index) => place(companyContext, workDate, input, index))
    .sort(ascending(({ stretch }) => stretch.start));
  const first = placed[0] as Placed;
  const last = placed.reduce((previous, next) => {
    if (!overlap(previous.stretch, next.stretch)) return next;
    const spans = [previous, next].map(({ booking }) => spanText(booking));
    throw new ValidationError('BOOKINGS_OVERLAP', spans, next.targetOf('startTime'));
  });
  const span = last.stretch.end - first.stretch.start;
  if (first.booking.nextDay) throw new ValidationError('SHIFT_STARTS_NEXT_DAY', [workDate], first.targetOf('nextDay'));
  if (last.booking.nextDay && span > companyContext.settings.longestShiftMinutes) {
    throw tooLong(companyContext, { ...first.booking, endTime: last.booking.endTime }, span, last.targetOf('endTime'));
  }
  const workedMinutes = sum(placed, ({ booking }) => booking.workedMinutes);
  return {
    startTime: first.booking.startTime,
    endTime: last.booking.endTime,
    breakMin: span - workedMinutes,
    bookings: placed.map(({ booking }) => booking),
    workedMinutes,
  };
}

function place(companyContext: CompanyContext, workDate: IsoDate, input: BookingInput, index: number): Placed {
  const targetOf: TargetOf = (field) => ({ field, booking: { index, ID: input.ID ?? undefined } });
  const { times, stretch } = checkSpan(companyContext, workDate, input, targetOf);
  checkBreak(stretch, targetOf);
  const booking: Booking = {
    ID: input.ID ?? randomUUID(),
    ...times,
    project_ID: input.project_ID || null,
    activity_code: input.activity_code || null,
    note: input.note ?? null,
    workedMinutes: workedIn(stretch),
    ...pick(input, ['added']),
  };
  return { booking, stretch, targetOf };
}

function checkSpan(
  companyContext: CompanyContext,
  workDate: IsoDate,
  input: BookingInput,
  targetOf: TargetOf,
): { times: BookedTimes; stretch: Stretch } {
  const { zone, settings } = companyContext;
  if (!input.startTime) throw new ValidationError('START_REQUIRED', [workDate], targetOf('startTime'));
  if (!input.endTime) throw new ValidationError('END_REQUIRED', [workDate], targetOf('endTime'));
  const times: BookedTimes = {
    startTime: wholeMinutes(input.startTime),
    endTime: wholeMinutes(input.endTime),
    nextDay: Boolean(input.nextDay),
    breakMin: input.breakMin ?? 0,
    startsInRepeatedHour: Boolean(input.startsInRepeatedHour),
    endsInRepeatedHour: Boolean(input.endsInRepeatedHour),
  };
  const [startDate, endDate] = datesOfBooking(zone, workDate, times);
  if (times.startTime === times.endTime && startDate !== endDate) {
    throw new ValidationError('END_EQUALS_START', [shortTime(times.startTime)], targetOf('endTime'));
  }
  for (const [field, date] of [['startTime', startDate] as const, ['endTime', endDate] as const]) {
    if (zone.instant(date, minuteOfDay(times[field])) === undefined) {
      throw new ValidationError('TIME_DOES_NOT_EXIST', [shortTime(times[field]), date], targetOf(field));
    }
  }
  const stretch = stretchOf(zone, workDate, times);
  const span = stretch.end - stretch.start;
  // Ending at midnight sharp is not a span over it.
  if (startDate !== endDate && minuteOfDay(times.endTime) > 0 && span > settings.longestShiftMinutes) {
    throw tooLong(companyContext, times, span, targetOf('endTime'));
  }
  return { times, stretch };
}

function checkBreak({ start, end, breakMin }: Stretch, targetOf: TargetOf): void {
  if (breakMin < 0) throw new ValidationError('BREAK_NEGATIVE', [breakMin], targetOf('breakMin'));
  if (breakMin >= end - start) {
    throw new ValidationError('BREAK_TOO_LONG', [breakMin, end - start], targetOf('breakMin'));
  }
}

const spanText = ({ startTime, endTime }: BookedTimes): string => `${shortTime(startTime)}–${shortTime(endTime)}`;

const tooLong = ({ settings }: CompanyContext, times: BookedTimes, span: number, target: Target): ValidationError =>
  new ValidationError(
    'SHIFT_TOO_LONG',
    [spanText(times), hoursAndMinutes(span), hoursAndMinutes(settings.longestShiftMinutes)],
    target,
  );

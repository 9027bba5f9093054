import { datesOfBooking, stretchOf } from '../../entries/rules/stretch';
import { bookingsOf, type TimeEntry } from '../../entries/rules/time-entry';
import type { TimeZone } from '../../shared/time-zone';
import { shortTime } from '../../shared/times';

/** A longer gap between two bookings is no break: it splits the shift. */
const LONGEST_BREAK = 120;

/** A part of a shift, from and to a time such as `06:00`. */
export interface ShiftSpan {
  start: string;
  end: string;
  /** Days after the date of the entry. */
  startDay: number;
  endDay: number;
  breakMinutes: number;
}

/** A day's work as one span, or as several if the shift is split. Each span less its break is what was worked in it. */
export function shiftSpans(zone: TimeZone, entry: TimeEntry): ShiftSpan[] {
  const spans: ShiftSpan[] = [];
  let previousEnd = -Infinity;
  for (const booking of bookingsOf(entry)) {
    const stretch = stretchOf(zone, entry.workDate, booking);
    const [startDate, endDate] = datesOfBooking(zone, entry.workDate, booking);
    const startDay = Number(Boolean(booking.nextDay));
    const ending = { end: shortTime(booking.endTime), endDay: startDay + Number(endDate !== startDate) };
    const [gap, open] = [stretch.start - previousEnd, spans.at(-1)];
    if (open && gap <= LONGEST_BREAK)
      Object.assign(open, ending, { breakMinutes: open.breakMinutes + gap + booking.breakMin });
    else spans.push({ start: shortTime(booking.startTime), startDay, ...ending, breakMinutes: booking.breakMin });
    previousEnd = stretch.end;
  }
  return spans;
}

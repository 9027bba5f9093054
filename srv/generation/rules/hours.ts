import { randomUUID } from 'node:crypto';
import { breakNeeded } from '../../entries/rules/lawful-break';
import { stretchesOf, workedIn, type Stretch } from '../../entries/rules/stretch';
import { bookingsOf, type BookingInput, type TimeEntry } from '../../entries/rules/time-entry';
import { countedBreak, longestUnbroken } from '../../findings/rules/findings';
import type { PersonContext } from '../../people/rules/person-context';
import { sum } from '../../shared/collections';
import { addDays, type IsoDate } from '../../shared/dates';
import { ConflictError, ValidationError } from '../../shared/errors';
import { hoursAndMinutes, shortTime, type Instant } from '../../shared/times';

// How hours for a project become bookings with times.

/** A booking in real time. */
export interface Slot extends Stretch {
  booking: BookingInput;
}

export interface Wish {
  workDate: IsoDate;
  project_ID: string | null;
  /** All that the project is to have on the date. */
  minutes: number;
  /** Consent to cut times that were clocked, typed or imported. */
  shorten: boolean;
}

/** Whether no time of the day says when somebody really worked, so that all of them may move. */
export const isLaidOut = (entry?: TimeEntry): boolean => !entry?.workedMinutes || entry.source === 'HOURS';

export function slotsOf({ zone }: PersonContext, entry?: TimeEntry): Slot[] {
  if (!entry) return [];
  const bookings = bookingsOf(entry);
  return stretchesOf(zone, entry).map((stretch, index) => ({
    ...stretch,
    booking: { ...bookings[index], ...(entry.bookings.length === 0 && { ID: randomUUID() }) },
  }));
}

const isFor = ({ booking }: Slot, project: string | null): boolean => (booking.project_ID ?? null) === project;

export const minutesFor = (slots: Slot[], project: string | null): number =>
  sum(slots, (slot) => (isFor(slot, project) ? workedIn(slot) : 0));

/** The day's bookings once the project has the wished minutes. */
export function withHours(context: PersonContext, wish: Wish, nearby: TimeEntry[]): BookingInput[] {
  const { workDate, project_ID, minutes } = wish;
  const entry = nearby.find((each) => each.workDate === workDate);
  const slots = slotsOf(context, entry);
  const more = minutes - minutesFor(slots, project_ID);
  const start = slots[0]?.start ?? usualStart(context, workDate, nearby);
  const next = isLaidOut(entry)
    ? laidOut(context, wish, slots, start)
    : more > 0
      ? appended(context, workDate, slots, start, { project_ID }, more)
      : shortened(context, wish, slots, -more);
  if (more > 0) assertFits(context, wish, next);
  return next.map((slot) => bookingOf(context, workDate, slot));
}

/** The usual start, or the end of a night shift that lasts beyond it. */
function usualStart({ zone, settings }: PersonContext, date: IsoDate, nearby: TimeEntry[]): Instant {
  const night = nearby.filter(({ workDate }) => workDate < date).flatMap((entry) => stretchesOf(zone, entry));
  const usual = zone.nearestInstant(date, settings.workStartHour * 60 + settings.workStartMinute);
  return Math.max(usual, ...night.map(({ end }) => end));
}

/** One booking a project, each after the other. */
function laidOut(context: PersonContext, wish: Wish, slots: Slot[], start: Instant): Slot[] {
  const { workDate, project_ID, minutes } = wish;
  const parts = slots.map((slot) => ({
    booking: slot.booking,
    minutes: isFor(slot, project_ID) ? minutes : workedIn(slot),
  }));
  if (!slots.some((slot) => isFor(slot, project_ID))) parts.push({ booking: { project_ID }, minutes });
  return parts
    .filter((part) => part.minutes > 0)
    .reduce<Slot[]>((laid, part) => appended(context, workDate, laid, start, part.booking, part.minutes), []);
}

/** The new booking holds whatever break the day lacks with it. */
function appended(
  context: PersonContext,
  date: IsoDate,
  slots: Slot[],
  dayStart: Instant,
  booking: BookingInput,
  minutes: number,
): Slot[] {
  const { defaultBreakMinutes, shortestBreakMinutes, longestStretchMinutes } = context.settings;
  const start = slots.at(-1)?.end ?? dayStart;
  const withBreak = (breakMin: number): Slot[] => [
    ...slots,
    { booking, start, end: start + minutes + breakMin, breakMin },
  ];
  const needed = breakNeeded(context, date, sum(slots, workedIn) + minutes);
  const taken = countedBreak(context, slots);
  if (taken < needed) return withBreak(Math.max(Math.max(needed, defaultBreakMinutes) - taken, shortestBreakMinutes));
  const unbroken = longestUnbroken(context, withBreak(0));
  const tiring = unbroken > longestStretchMinutes && unbroken > longestUnbroken(context, slots);
  return withBreak(tiring ? shortestBreakMinutes : 0);
}

/** Cuts the project's bookings from the last one's end. No other time moves. */
function shortened({ zone }: PersonContext, wish: Wish, slots: Slot[], less: number): Slot[] {
  const timeOf = (instant: Instant): string => shortTime(zone.wallClock(instant).time);
  const kept: Slot[] = [];
  const cuts: string[] = [];
  let left = less;
  for (const slot of slots.toReversed()) {
    const cut = isFor(slot, wish.project_ID) ? Math.min(left, workedIn(slot)) : 0;
    const goes = cut === workedIn(slot);
    const span = `${timeOf(goes ? slot.start : slot.end - cut)}–${timeOf(slot.end)}`;
    if (goes && slot.booking.note) throw new ConflictError('HOURS_HOLD_NOTE', [wish.workDate], 'minutes');
    if (cut > 0) cuts.unshift(span);
    if (!goes) kept.unshift({ ...slot, end: slot.end - cut });
    left -= cut;
  }
  if (kept[0]?.booking.nextDay) throw new ConflictError('HOURS_START_SHIFT', [wish.workDate], 'minutes');
  if (!wish.shorten) throw new ConflictError('HOURS_CUT_TIMES', [wish.workDate, cuts.join(', ')], 'minutes');
  return kept;
}

function assertFits({ zone, settings }: PersonContext, { workDate }: Wish, slots: Slot[]): void {
  const [start, end] = [slots[0]?.start ?? 0, slots.at(-1)?.end ?? 0];
  if (end <= zone.nearestInstant(addDays(workDate, 1), 0) || end - start <= settings.longestShiftMinutes) return;
  const lengths = [end - start, settings.longestShiftMinutes].map(hoursAndMinutes);
  throw new ValidationError('HOURS_DO_NOT_FIT', [workDate, ...lengths], 'minutes');
}

function bookingOf({ zone }: PersonContext, workDate: IsoDate, slot: Slot): BookingInput {
  const [start, end] = [zone.wallClock(slot.start), zone.wallClock(slot.end)];
  return {
    ...slot.booking,
    startTime: start.time,
    endTime: end.time,
    breakMin: slot.breakMin,
    nextDay: start.date > workDate,
    startsInRepeatedHour: start.repeated,
    endsInRepeatedHour: end.repeated,
  };
}

/** The stretch on the clock is not booked yet, so nobody knows where the day's work ends. */
export const clockRunsOn = ({ person, today }: PersonContext, date: IsoDate): boolean =>
  person.clock !== null && person.clock.startDate <= date && date <= today;

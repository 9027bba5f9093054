import type { PersonContext } from '../../people/rules/person-context';
import type { IsoDate, IsoMonth } from '../../shared/dates';
import type { ClockTime } from '../../shared/times';
import type { Added } from './added';

/** The code of a kind of day. */
export type EntryType = string;
export type EntryStatus = 'O' | 'P' | 'D' | 'R';
/** The times of an `HOURS` day were laid out from hours by project, and nobody has changed it otherwise. */
export type Source = 'UI' | 'HOURS' | 'GENERATED' | 'CLOCK' | 'ABSENCE' | 'IMPORT';

/** Whether the employer pays a sick day: he does, not yet, or no longer. */
export type SickPay = 'paid' | 'wait' | 'ended';

export const isDayFraction = (value: unknown): boolean => value === 1 || value === 0.5;

export interface Booking extends Added {
  ID: string;
  startTime: ClockTime;
  endTime: ClockTime;
  nextDay: boolean;
  breakMin: number;
  project_ID: string | null;
  activity_code: string | null;
  note: string | null;
  startsInRepeatedHour: boolean;
  endsInRepeatedHour: boolean;
  workedMinutes: number;
}

/** A time entry. Its fields have the names of the service's elements. */
export interface TimeEntry extends Added {
  ID: string;
  user_ID: string;
  workDate: IsoDate;
  month: IsoMonth;
  entryType_code: EntryType;
  dayFraction: number;
  /** Another kind of absence on the other half. */
  secondType_code: EntryType | null;
  startTime: ClockTime | null;
  endTime: ClockTime | null;
  breakMin: number;
  /** With bookings, the project and activity of those that name none. */
  project_ID: string | null;
  activity_code: string | null;
  workLocation_code: string | null;
  travelType_code: string | null;
  note: string | null;
  /** In order of time. Empty when the entry's own times stand for one booking. */
  bookings: Booking[];
  status_code: EntryStatus;
  source: Source;
  workedMinutes: number;
  plannedMinutes: number;
  targetMinutes: number;
  creditedMinutes: number;
  unpaidMinutes: number;
  absenceDays: number;
  secondDays: number;
  vacationDays: number;
  sickDays: number;
  // What other days say of this one. A change keeps it, and a watcher of the store puts it right.
  sickPay: SickPay | null;
  beyondWeek: boolean;
  averageMinutes: number | null;
  revision: number;
  absenceRequest_ID: string | null;
  secondRequest_ID: string | null;
  priorType: EntryType | null;
  priorFraction: number | null;
  /** A plan that the submission of its month has confirmed. */
  wasPlanned: boolean;
  /** Set on a day as it was read. */
  hasAttachments?: boolean;
}

export const BOOKING_FIELDS = [
  'startTime',
  'endTime',
  'nextDay',
  'breakMin',
  'project_ID',
  'activity_code',
  'note',
] as const;

export const ENTRY_FIELDS = [
  'workDate',
  'entryType_code',
  'dayFraction',
  'secondType_code',
  'startTime',
  'endTime',
  'breakMin',
  'project_ID',
  'activity_code',
  'workLocation_code',
  'travelType_code',
  'note',
] as const;

type Optional<T> = { [K in keyof T]?: T[K] | null };

export type BookingInput = Optional<Omit<Booking, 'workedMinutes' | 'added'>> & Added;

/** What a user can say about a day; nothing in it has been checked. */
export interface TimeEntryInput extends Added, Optional<Pick<TimeEntry, (typeof ENTRY_FIELDS)[number]>> {
  bookings?: BookingInput[] | null;
}

/** Without `before` it is a new day; without `after`, a deletion. */
export interface TimeEntryChange {
  context: PersonContext;
  before?: TimeEntry;
  after?: TimeEntry;
}

export const isPlanned = (entry: TimeEntry): boolean => entry.source === 'GENERATED';
export const isEditable = (entry: Pick<TimeEntry, 'status_code'>): boolean =>
  entry.status_code === 'O' || entry.status_code === 'P';

/** Identifies a person's date in a map. */
export const entryKey = (entry: Pick<TimeEntry, 'user_ID' | 'workDate'>): string =>
  `${entry.workDate} ${entry.user_ID}`;

/** The day's bookings, with the entry's own times as one, and its project and activity filled in. */
export function bookingsOf(entry: TimeEntry): Booking[] {
  const { ID, startTime, endTime, breakMin, project_ID, activity_code, workedMinutes } = entry;
  if (entry.bookings.length > 0) {
    return entry.bookings.map((booking) => ({
      ...booking,
      project_ID: booking.project_ID ?? project_ID,
      activity_code: booking.activity_code ?? activity_code,
    }));
  }
  if (!startTime || !endTime) return [];
  const flags = { nextDay: false, startsInRepeatedHour: false, endsInRepeatedHour: false };
  return [{ ID, startTime, endTime, breakMin, project_ID, activity_code, note: null, workedMinutes, ...flags }];
}

/** The day that a change is about. */
export const subjectOf = ({ before, after }: TimeEntryChange): TimeEntry => (after ?? before) as TimeEntry;

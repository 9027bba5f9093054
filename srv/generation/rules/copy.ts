import { partsOf } from '../../entries/rules/parts';
import {
  BOOKING_FIELDS,
  isEditable,
  isPlanned,
  type TimeEntry,
  type TimeEntryInput,
} from '../../entries/rules/time-entry';
import { isClosed } from '../../people/rules/person';
import type { PersonContext } from '../../people/rules/person-context';
import { pick } from '../../shared/collections';
import { monthOf, type IsoDate } from '../../shared/dates';
import { clockRunsOn } from './hours';

export type CopyOutcome =
  | 'copied'
  | 'noSource'
  | 'notEmployed'
  | 'closed'
  | 'absence'
  | 'recorded'
  | 'holiday'
  | 'future'
  | 'clock'
  | 'inactiveProject'
  | 'doesNotFit';

/** As much of the leave requests as a copy needs to know. */
export interface OpenRequests {
  findOpen(userIds: string[]): Promise<{ fromDate: IsoDate; toDate: IsoDate }[]>;
}

export interface Copy {
  date: IsoDate;
  source?: TimeEntry;
  before?: TimeEntry;
  /** A request for leave on the date waits for its decision. */
  requested: boolean;
}

/** Why the date is left as it is, if it is. */
export function obstacleTo(context: PersonContext, { date, source, before, requested }: Copy): CopyOutcome | undefined {
  const { calendar, kinds, person, today } = context;
  // Work beside an absence or on a holiday is no usual day.
  if (!source?.workedMinutes || partsOf(kinds, source).length > 0 || calendar.holidayOn(source.workDate))
    return 'noSource';
  if (!calendar.employs(date)) return 'notEmployed';
  if (requested || partsOf(kinds, before).length > 0) return 'absence';
  if (before && !isPlanned(before)) return 'recorded';
  if (calendar.holidayOn(date)) return 'holiday';
  if (isClosed(person, monthOf(date)) || (before && !isEditable(before))) return 'closed';
  if (date > today) return 'future';
  return clockRunsOn(context, date) ? 'clock' : undefined;
}

/** Another day's times and projects. Its notes tell of that day and stay there. */
export const copyOf = (source: TimeEntry, workDate: IsoDate): TimeEntryInput => ({
  ...pick(source, ['entryType_code', 'startTime', 'endTime', 'breakMin', 'project_ID', 'activity_code']),
  ...pick(source, ['workLocation_code', 'travelType_code']),
  workDate,
  bookings: source.bookings.map((booking) => ({ ...pick(booking, BOOKING_FIELDS), note: null })),
});

import { useQuery, type UseQueryResult } from '@tanstack/react-query';
import type { Period } from '../lib/dates';
import { useMe } from './me';
import { list, quoted, range } from './odata';
import type { CalendarDay, Day, Entry, Finding } from './types';

// `*` would leave out the two that say what the caller may do.
const ENTRY_FIELDS = [
  'ID',
  'workDate',
  'entryType_code',
  'dayFraction',
  'startTime',
  'endTime',
  'breakMin',
  'project_ID',
  'activity_code',
  'workLocation_code',
  'travelType_code',
  'note',
  'status_code',
  'source',
  'revision',
  'workedMinutes',
  'plannedMinutes',
  'creditedMinutes',
  'differenceMinutes',
  'absenceRequest_ID',
  'canEdit',
  'canReject',
] satisfies (keyof Entry)[];

/** Approvers and admins can read other people's rows too, so the person is always named. */
export const loadEntries = (userId: string, { from, to }: Period): Promise<Entry[]> =>
  list('TimeEntries', {
    $filter: `user_ID eq ${quoted(userId)} and workDate ge ${from} and workDate le ${to}`,
    $select: ENTRY_FIELDS.join(),
    $expand: 'bookings($orderby=position)',
    $orderby: 'workDate',
  });

async function loadDays(userId: string, period: Period): Promise<Day[]> {
  const [calendar, entries, findings] = await Promise.all([
    list<CalendarDay>(`getCalendar(${range(period)})`),
    loadEntries(userId, period),
    list<Finding>(`getFindings(${range(period)})`),
  ]);
  const entryOn = new Map(entries.map((entry) => [entry.workDate, entry]));
  return calendar.map((day) => ({
    ...day,
    entry: entryOn.get(day.date),
    findings: findings.filter(({ workDate }) => workDate === day.date),
  }));
}

/** The signed-in person's days. */
export function useDays(period: Period): UseQueryResult<Day[]> {
  const { ID, today } = useMe();
  return useQuery({ queryKey: ['days', period, today], queryFn: () => loadDays(ID, period) });
}

export const isPlan = (entry?: Entry): boolean => entry?.source === 'GENERATED' && entry.plannedMinutes > 0;

/** What a day adds to the balance, if it has anything to say yet. */
export const differenceOf = ({ entry, missing, targetMinutes }: Day): number | undefined =>
  entry ? entry.differenceMinutes : missing ? -targetMinutes : undefined;

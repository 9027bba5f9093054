import { useQuery, type UseQueryResult } from '@tanstack/react-query';
import type { Period } from '../lib/dates';
import { useFlextime } from './accounts';
import { useClock } from './clock';
import { useMe } from './me';
import { inPath, list, quoted, range } from './odata';
import type { AbsenceRequest, CalendarDay, Day, Entry, Finding } from './types';

// `*` would leave out the two that say what the caller may do.
const ENTRY_FIELDS = [
  'ID',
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
  'status_code',
  'source',
  'revision',
  'workedMinutes',
  'plannedMinutes',
  'creditedMinutes',
  'differenceMinutes',
  'absenceRequest_ID',
  'secondRequest_ID',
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

const loadOpenRequests = (userId: string, { from, to }: Period): Promise<AbsenceRequest[]> =>
  list('AbsenceRequests', {
    $filter: `user_ID eq ${quoted(userId)} and status eq 'requested' and fromDate le ${to} and toDate ge ${from}`,
  });

const mayBeTaken = ({ targetMinutes, flexible, holidayFraction }: CalendarDay): boolean =>
  targetMinutes > 0 || (flexible && holidayFraction < 1);

async function loadDays(userId: string, period: Period): Promise<Day[]> {
  const parameters = `${range(period)},userId=${inPath(userId)}`;
  const [calendar, entries, findings, requests] = await Promise.all([
    list<CalendarDay>(`getCalendar(${parameters})`),
    loadEntries(userId, period),
    list<Finding>(`getFindings(${parameters})`),
    loadOpenRequests(userId, period),
  ]);
  const entryOn = new Map(entries.map((entry) => [entry.workDate, entry]));
  return calendar.map((day) => ({
    ...day,
    entry: entryOn.get(day.date),
    findings: findings.filter(({ workDate }) => workDate === day.date),
    requests: requests.filter(({ fromDate, toDate }) => fromDate <= day.date && day.date <= toDate && mayBeTaken(day)),
  }));
}

/** The signed-in person's days, or another's. */
export function useDays(period: Period, userId?: string): UseQueryResult<Day[]> {
  const { ID, today } = useMe();
  return useQuery({ queryKey: ['days', userId ?? ID, period, today], queryFn: () => loadDays(userId ?? ID, period) });
}

export const isPlan = (entry?: Entry): boolean => entry?.source === 'GENERATED' && entry.plannedMinutes > 0;

export const isTooLong = ({ findings }: Pick<Day, 'findings'>): boolean =>
  findings.some(({ code }) => code === 'DAY_TOO_LONG');

/** Whether the date is measured against a target of its own, which may be 0. */
export const hasOwnTarget = ({ employed, flexible }: CalendarDay): boolean => employed && !flexible;

/** What a day adds to the balance, if it has anything to say yet. Without fixed days, only the month has. */
export function differenceOf({ entry, missing, flexible, targetMinutes }: Day): number | undefined {
  if (flexible) return undefined;
  return entry ? entry.differenceMinutes : missing ? -targetMinutes : undefined;
}

/** What one of the signed-in person's days has added to their balance by now: not yet what today still lacks. */
export function useCountedDifference(): (day: Day) => number {
  const { today } = useMe();
  const [clock, flextime] = [useClock().data, useFlextime().data];
  return (day) => {
    const difference = differenceOf(day) ?? 0;
    if (day.date !== today || day.flexible) return day.date < today ? difference : 0;
    return !flextime || clock?.startDate === today || isPlan(day.entry) ? 0 : difference + flextime.openMinutes;
  };
}

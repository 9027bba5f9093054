import { skipToken, useQuery, type UseQueryOptions } from '@tanstack/react-query';
import { queryClient } from '../api/cache';
import { inPath, read } from '../api/odata';
import type { IsoDate } from '../lib/dates';
import { parseTime } from '../lib/times';
import { EMPTY_LINE, type Draft } from './draft';

/** Asks only for a day without bookings that has its times and leaves the break empty. */
function offer(
  userId: string,
  date: IsoDate,
  { hasBookings, lines: [line = EMPTY_LINE] }: Draft,
): UseQueryOptions<number> {
  const [start, end] = [parseTime(line.startTime), parseTime(line.endTime)];
  const isOpen = start && end && !hasBookings && !line.breakMin.trim();
  const path = `getLawfulBreak(workDate=${date},startTime=${start}:00,endTime=${end}:00,userId=${inPath(userId)})`;
  return {
    queryKey: ['break', isOpen ? path : ''],
    queryFn: isOpen ? async () => (await read<{ value: number }>(path)).value : skipToken,
  };
}

export const useOfferedBreak = (userId: string, date: IsoDate, draft: Draft): number | undefined =>
  useQuery(offer(userId, date, draft)).data;

export async function withOfferedBreak(userId: string, date: IsoDate, draft: Draft): Promise<Draft> {
  const query = offer(userId, date, draft);
  if (query.queryFn === skipToken) return draft;
  const breakMin = String(await queryClient.fetchQuery(query));
  return { ...draft, lines: draft.lines.map((line) => ({ ...line, breakMin })) };
}

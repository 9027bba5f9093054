import { useQuery, type UseQueryResult } from '@tanstack/react-query';
import { list, range } from '../api/odata';
import type { Finding } from '../api/types';
import { monthPeriod, type IsoDate, type IsoMonth } from '../lib/dates';

export type Presence = 'present' | 'break' | 'forgotten' | 'away' | 'free' | 'out';

export interface Member {
  user_ID: string;
  userName: string;
  presence: Presence;
  since: string | null;
  totalBalanceMinutes: number;
  remainingVacationDays: number;
  missingDates: IsoDate[];
  findings: Finding[];
}

export interface TeamDate {
  user_ID: string;
  date: IsoDate;
  state: 'away' | 'requested' | 'holiday' | 'free';
  dayFraction: number;
  holiday?: string | null;
}

const MINUTE_MS = 60_000;

/** Read again each minute for up to 100 people, and more seldom for more. */
export const useTeam = (): UseQueryResult<Member[]> =>
  useQuery({
    queryKey: ['members'],
    queryFn: () => list<Member>('getTeam()'),
    refetchInterval: ({ state }) => MINUTE_MS * Math.max(1, (state.data?.length ?? 0) / 100),
  });

export const useTeamDates = (month: IsoMonth): UseQueryResult<TeamDate[]> =>
  useQuery({
    queryKey: ['teamDates', month],
    queryFn: () => list<TeamDate>(`getTeamCalendar(${range(monthPeriod(month))})`),
  });

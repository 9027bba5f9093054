import { useQuery, type UseQueryResult } from '@tanstack/react-query';
import { admin } from '../../api/admin';
import type { Choice } from '../../api/lists';
import { inPath, list, quoted } from '../../api/odata';
import type { MonthClosing } from '../../api/types';
import type { IsoDate } from '../../lib/dates';
import type { Contract } from './contract';

export interface Summary {
  userId: string;
  name: string;
  personnelNumber: string | null;
  approverName: string | null;
  active: boolean;
  state: 'employed' | 'coming' | 'left' | 'none';
  employedFrom: IsoDate | null;
  employedUntil: IsoDate | null;
  weeklyMinutes: number | null;
  monthlyMinutes: number | null;
  monthStatus: MonthClosing['status'] | 'open' | null;
}

export interface Standing {
  userId: string;
  balanceMinutes: number;
  remainingDays: number;
}

export interface Person {
  ID: string;
  name: string;
  email: string | null;
  personnelNumber: string | null;
  dateOfBirth: IsoDate | null;
  active: boolean;
  approver_ID: string | null;
  deputy_ID: string | null;
  approver: { name: string } | null;
  deputy: { name: string } | null;
  trackingFrom: IsoDate | null;
  employedUntil: IsoDate | null;
  /** Oldest first. */
  contracts: Contract[];
  summary: Summary;
}

export interface Correction {
  ID: string;
  date: IsoDate;
  kind: 'opening' | 'payout' | 'forfeit' | 'other' | null;
  minutes: number;
  vacationDays: number;
  reason: string;
  createdBy: string | null;
}

export const personPath = (userId: string): string => `Users(ID=${inPath(userId)},IsActiveEntity=true)`;

export const useEverybody = (): UseQueryResult<Summary[]> =>
  useQuery({ queryKey: ['hr', 'people'], queryFn: () => admin.list<Summary>('getPeople()') });

export const standingsQuery = (userIds: string[]): { queryKey: unknown[]; queryFn: () => Promise<Standing[]> } => ({
  queryKey: ['hr', 'standings', userIds],
  queryFn: async () => (await admin.ask<{ value: Standing[] }>('getStandings', { userIds })).value,
});

async function loadPerson(userId: string): Promise<Person> {
  const [summary] = await admin.list<Summary>(`getPeople(userId=${inPath(userId)})`);
  const contracts = 'contracts($orderby=validFrom;$expand=furtherWeeks($orderby=position))';
  const $expand = `${contracts},approver($select=name),deputy($select=name)`;
  return { ...(await admin.read<Person>(personPath(userId), { $expand })), summary: summary as Summary };
}

export const usePerson = (userId: string): UseQueryResult<Person> =>
  useQuery({ queryKey: ['hr', 'person', userId], queryFn: () => loadPerson(userId) });

export const useCorrections = (userId: string): UseQueryResult<Correction[]> =>
  useQuery({
    queryKey: ['hr', 'corrections', userId],
    queryFn: () =>
      admin.list<Correction>('BalanceCorrections', {
        $filter: `user_ID eq ${quoted(userId)}`,
        $orderby: 'date desc,createdAt desc',
      }),
  });

export const useRegions = (): Choice[] =>
  useQuery({
    queryKey: ['lists', 'hr-regions'],
    queryFn: () => list<Choice>('Region', { $select: 'code,name', $orderby: 'name' }),
  }).data ?? [];

/** Those who can be named as approver or deputy. Leavers show only where they are named already. */
export const useColleagues = (except?: string): Choice[] =>
  (useEverybody().data ?? [])
    .filter(({ userId }) => userId !== except)
    .map(({ userId, name, state, active }) => ({ code: userId, name, retired: state === 'left' || !active }));

export interface Defaults {
  goLiveDate: IsoDate | null;
  defaultRegion_code: string | null;
  defaultVacationDays: number | null;
}

export const useDefaults = (): Defaults | undefined =>
  useQuery({ queryKey: ['hr', 'defaults'], queryFn: () => admin.list<Defaults>('Customizing') }).data?.[0];

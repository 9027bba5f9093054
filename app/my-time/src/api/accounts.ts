import { useQuery, type UseQueryResult } from '@tanstack/react-query';
import { monthOf, type IsoMonth, type Period } from '../lib/dates';
import { useMe } from './me';
import { ask, list, quoted, read } from './odata';
import type { Flextime, ForgottenClock, InboxItem, MonthClosing, MonthlyBalance, VacationBalance } from './types';

export const useFlextime = (): UseQueryResult<Flextime> =>
  useQuery({ queryKey: ['flextime'], queryFn: () => read<Flextime>('getFlextime()') });

export const useVacation = (year: number, userId?: string): UseQueryResult<VacationBalance> =>
  useQuery({
    queryKey: ['vacation', year, userId],
    queryFn: () => ask<VacationBalance>('getVacationBalance', { year, userId }),
  });

export const useSickDays = (year: number, userId?: string): UseQueryResult<number> =>
  useQuery({
    queryKey: ['sick', year, userId],
    queryFn: async () => (await ask<{ totalDays: number }>('getSickLeaveBalance', { year, userId })).totalDays,
  });

async function loadMonths(current: IsoMonth): Promise<MonthlyBalance[]> {
  const [months, { openMinutes }] = await Promise.all([
    // Without a filter, the service gives the recent months only.
    list<MonthlyBalance>('MonthlyBalances', { $filter: 'year gt 0', $orderby: 'month' }),
    read<Flextime>('getFlextime()'),
  ]);
  return months.map((each) => {
    if (each.month !== current) return each;
    const [balanceMinutes, closingMinutes] = [each.balanceMinutes + openMinutes, each.closingMinutes + openMinutes];
    return { ...each, openMinutes, balanceMinutes, closingMinutes };
  });
}

/** Every month from the start of the account to this one, oldest first. The last ends at the tile's figure. */
export function useMonthlyBalances(): UseQueryResult<MonthlyBalance[]> {
  const { today } = useMe();
  return useQuery({ queryKey: ['months', today], queryFn: () => loadMonths(monthOf(today)) });
}

export function useClosings(userId?: string): UseQueryResult<MonthClosing[]> {
  const me = useMe();
  const ID = userId ?? me.ID;
  return useQuery({
    queryKey: ['closings', ID],
    queryFn: () => list<MonthClosing>('MonthClosings', { $filter: `user_ID eq ${quoted(ID)}` }),
  });
}

/** The submitted months that the period touches, by default the signed-in person's. */
export function useSubmittedMonths({ from, to }: Period, userId?: string): IsoMonth[] {
  return (useClosings(userId).data ?? [])
    .filter(({ status, month }) => status === 'submitted' && monthOf(from) <= month && month <= monthOf(to))
    .map(({ month }) => month);
}

export function useInbox(): UseQueryResult<InboxItem[]> {
  const { isApprover, isAdmin } = useMe();
  return useQuery({
    queryKey: ['inbox'],
    queryFn: () => list<InboxItem>('getInbox()'),
    enabled: isApprover || isAdmin,
  });
}

export function useForgottenClocks(): UseQueryResult<ForgottenClock[]> {
  const { isApprover, isAdmin } = useMe();
  return useQuery({
    queryKey: ['forgottenClocks'],
    queryFn: () => list<ForgottenClock>('getForgottenClocks()'),
    enabled: isApprover || isAdmin,
  });
}

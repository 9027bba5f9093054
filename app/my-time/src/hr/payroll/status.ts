import { useQuery, type UseQueryResult } from '@tanstack/react-query';
import { admin } from '../../api/admin';
import { yearAndMonth, type IsoDate, type IsoMonth } from '../../lib/dates';

export const PREMIUMS = [
  'night25Minutes',
  'night40Minutes',
  'sunday50Minutes',
  'holiday125Minutes',
  'holiday150Minutes',
] as const;

/** One person's month. */
export interface Status extends Record<(typeof PREMIUMS)[number], number | null> {
  user_ID: string;
  userName: string;
  personnelNumber: string | null;
  active: boolean;
  lastDay: IsoDate | null;
  status: 'open' | 'submitted' | 'approved' | 'rejected' | 'withdrawn' | 'reopened';
  needsClosing: boolean;
  handover: 'none' | 'handedOver' | 'reopened' | 'changed';
  missingDates: IsoDate[];
  clockRunsSince: IsoDate | null;
  openRequests: number;
  earlierOpenMonth: IsoMonth | null;
  personnelNumberFault: 'missing' | 'unfit' | 'duplicate' | null;
  targetMinutes: number;
  workedMinutes: number;
  creditedMinutes: number;
  plannedMinutes: number;
  payoutMinutes: number;
  balanceMinutes: number;
  closingMinutes: number;
  vacationDays: number;
  sickDays: number;
}

export function useStatus(month: IsoMonth): UseQueryResult<Status[]> {
  const { year, month: number } = yearAndMonth(month);
  return useQuery({
    queryKey: ['payroll', 'status', month],
    queryFn: () => admin.list<Status>(`getPayrollStatus(year=${year},month=${number})`),
  });
}

export const isClosed = ({ status }: Status): boolean => status === 'approved';
export const isSubmitted = ({ status }: Status): boolean => status === 'submitted';
export const isOpen = (row: Status): boolean => row.needsClosing && !isClosed(row) && !isSubmitted(row);
/** A full run waits for it. */
export const isAwaited = (row: Status): boolean => row.needsClosing && !isClosed(row);
/** The next run has it. */
export const isDue = (row: Status): boolean =>
  row.handover === 'changed' ||
  (row.handover === 'none' && (row.needsClosing ? isClosed(row) : row.payoutMinutes !== 0));

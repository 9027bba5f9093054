import { useQuery, type UseQueryResult } from '@tanstack/react-query';
import { admin } from '../../api/admin';
import type { IsoMonth } from '../../lib/dates';

/** One without DATEV numbers takes the company's at its next download. */
export interface Run extends DatevNumbers {
  ID: string;
  month: IsoMonth;
  number: number;
  createdAt: string;
  createdBy: string;
  people: number;
  leftOut: number;
  afresh: boolean;
}

export interface DatevNumbers {
  datevConsultant: number | null;
  datevClient: number | null;
}

/** Newest first. */
export const useRuns = (): UseQueryResult<Run[]> =>
  useQuery({
    queryKey: ['payroll', 'runs'],
    queryFn: () => admin.list<Run>('PayrollRuns', { $orderby: 'month desc,number desc' }),
  });

export const SETTINGS = 'Customizing(ID=1,IsActiveEntity=true)';

export const useDatevNumbers = (): UseQueryResult<DatevNumbers> =>
  useQuery({
    queryKey: ['payroll', 'datev'],
    queryFn: () => admin.read<DatevNumbers>(SETTINGS, { $select: 'datevConsultant,datevClient' }),
  });

export const areComplete = ({ datevConsultant, datevClient }: DatevNumbers): boolean =>
  datevConsultant !== null && datevClient !== null;

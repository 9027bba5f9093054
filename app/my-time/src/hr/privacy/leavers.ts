import { useQuery, type UseQueryResult } from '@tanstack/react-query';
import { admin } from '../../api/admin';
import type { IsoDate } from '../../lib/dates';
import { dateRange } from '../../lib/format';
import { texts } from './texts';

export interface Leaver {
  user_ID: string;
  userName: string;
  personnelNumber: string | null;
  lastDay: IsoDate;
  erasableFrom: IsoDate;
  isDue: boolean;
  isDeleted: boolean;
}

export const useLeavers = (): UseQueryResult<Leaver[]> =>
  useQuery({ queryKey: ['leavers'], queryFn: () => admin.list<Leaver>('getLeavers()') });

export const retentionText = ({ lastDay, erasableFrom, isDue, isDeleted }: Leaver): string =>
  `${texts[isDeleted ? 'deleted' : 'left'](dateRange(lastDay, lastDay))} · ${texts[isDue ? 'dueSince' : 'kept'](dateRange(erasableFrom, erasableFrom))}`;

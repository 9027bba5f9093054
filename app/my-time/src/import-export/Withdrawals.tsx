import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { list } from '../api/odata';
import type { MonthClosing } from '../api/types';
import { monthOf } from '../lib/dates';
import { WithdrawalHint } from '../parts/WithdrawalHint';
import type { ImportedDay } from './answer';

/** Names the submitted months, anybody's, into which an import would write. */
export function Withdrawals({ days }: { days: ImportedDay[] }): ReactNode {
  const { data: submitted = [] } = useQuery({
    queryKey: ['submitted'],
    queryFn: () => list<MonthClosing>('MonthClosings', { $filter: "status eq 'submitted'" }),
  });
  const written = new Set(
    days.filter(({ outcome }) => outcome === 'created').map(({ userId, workDate }) => `${userId}/${monthOf(workDate)}`),
  );
  const months = submitted.filter(({ user_ID, month }) => written.has(`${user_ID}/${month}`)).map(({ month }) => month);
  return <WithdrawalHint months={[...new Set(months)]} />;
}

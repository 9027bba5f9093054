import type { MonthlyBalance } from '../api/types';
import { addMonths, type IsoMonth } from '../lib/dates';
import { sum } from '../lib/times';

export interface BalancePoint {
  month: IsoMonth;
  change: number;
  /** The account at the month's end. */
  total: number;
}

type Month = Pick<MonthlyBalance, 'month' | 'balanceMinutes'>;

/** The twelve months up to `last`. The totals include the months before them. */
export function balanceSeries(months: Month[], last: IsoMonth): BalancePoint[] {
  const minutes = (counts: (month: IsoMonth) => boolean): number =>
    sum(months, ({ month, balanceMinutes }) => (counts(month) ? balanceMinutes : 0));
  return Array.from({ length: 12 }, (_, index) => addMonths(last, index - 11)).map((month) => ({
    month,
    change: minutes((other) => other === month),
    total: minutes((other) => other <= month),
  }));
}

import type { ReactNode } from 'react';
import { act } from '../api/odata';
import { Confirm } from '../parts/Confirm';
import { t } from '../texts';

/** Plans a month, or without one the year. */
export function Generate({ name, year, month }: { name: string; year: number; month?: number }): ReactNode {
  return (
    <Confirm
      label={month ? t.month.generate : t.year.generate}
      question={t.month.generateQuestion(name)}
      success={t.month.generated(name)}
      work={() => act(month ? 'generateMonthlyTimeEntries' : 'generateYearlyTimeEntries', { year, month })}
    />
  );
}

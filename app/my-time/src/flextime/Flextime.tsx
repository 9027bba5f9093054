import { useState, type ReactNode } from 'react';
import { useFlextime, useMonthlyBalances } from '../api/accounts';
import type { MonthlyBalance } from '../api/types';
import { Statement } from '../calendar/Statement';
import { monthAndYear } from '../lib/format';
import { duration } from '../lib/times';
import { Difference, Figures } from '../parts/Figures';
import { Loaded } from '../parts/Loaded';
import { Page } from '../parts/Page';
import { t } from '../texts';
import { MonthDays } from './MonthDays';
import { texts } from './texts';
import '../calendar/calendar.css';
import './flextime.css';

const isBlank = (month: MonthlyBalance): boolean =>
  [month.targetMinutes, month.workedMinutes, month.creditedMinutes, month.closingMinutes].every((each) => each === 0);

/** The service also gives the empty months before the account began. */
const sinceFirstUse = (months: MonthlyBalance[]): MonthlyBalance[] =>
  months.slice(months.findIndex((month, index) => !isBlank(month) || index === months.length - 1));

export default function Flextime(): ReactNode {
  const { minutes, openMinutes = 0 } = useFlextime().data ?? {};
  const query = useMonthlyBalances();
  const isOpen = minutes !== undefined && openMinutes > 0;
  return (
    <Page title={texts.title} subtitle={texts.help}>
      <section className="card" aria-label={texts.now}>
        <Figures
          large
          items={[
            [texts.now, <Difference minutes={minutes} />],
            [t.month.openToday, isOpen && duration(openMinutes)],
            [texts.withToday, isOpen && <Difference minutes={minutes - openMinutes} />],
          ]}
        />
      </section>
      <Loaded query={query}>
        {(months) =>
          sinceFirstUse(months)
            .toReversed()
            .map((each, index) => <Month key={each.month} balance={each} isLatest={index === 0} />)
        }
      </Loaded>
    </Page>
  );
}

function Month({ balance, isLatest }: { balance: MonthlyBalance; isLatest: boolean }): ReactNode {
  const [open, setOpen] = useState(isLatest);
  return (
    <details className="card flextime-month" open={open} onToggle={({ currentTarget }) => setOpen(currentTarget.open)}>
      <summary>
        <strong>{monthAndYear(balance.month)}</strong>
        <span>
          <span className="muted small">{t.charts.change}</span> <Difference minutes={balance.balanceMinutes} />
        </span>
        <span>
          <span className="muted small">{t.month.statement.closing}</span>{' '}
          <Difference minutes={balance.closingMinutes} />
        </span>
      </summary>
      {open && (
        <div className="flextime-detail">
          <MonthDays balance={balance} />
          <div className="stack">
            <Statement balance={balance} />
            <a href={`#/month/${balance.month}`}>{texts.toMonth}</a>
          </div>
        </div>
      )}
    </details>
  );
}

import { useState, type ReactNode } from 'react';
import { useVacation } from '../api/accounts';
import { useDays } from '../api/days';
import { useMe } from '../api/me';
import { Legend, MonthGrid } from '../calendar/MonthGrid';
import { addMonths, isDate, monthOf, monthPeriod, yearOf, type IsoDate, type Period } from '../lib/dates';
import { monthAndYear, number } from '../lib/format';
import { Figures } from '../parts/Figures';
import { Loaded } from '../parts/Loaded';
import { Card, Page, Stepper } from '../parts/Page';
import { t } from '../texts';
import { RequestForm } from './RequestForm';
import { Requests } from './Requests';
import { Team } from './Team';
import './leave.css';

export default function Leave(): ReactNode {
  const { today } = useMe();
  const [month, setMonth] = useState(monthOf(today));
  const [period, setPeriod] = useState<Period>({ from: '', to: '' });
  const [awaitsEnd, setAwaitsEnd] = useState(false);
  const days = useDays(monthPeriod(month));

  const pick = (date: IsoDate): void => {
    const isEnd = awaitsEnd && date >= period.from;
    setPeriod({ from: isEnd ? period.from : date, to: date });
    setAwaitsEnd(!isEnd);
  };
  const type = (typed: Period): void => {
    setPeriod(typed);
    setAwaitsEnd(false);
    if (typed.from !== period.from && isDate(typed.from)) setMonth(monthOf(typed.from));
  };
  const step = (months: number): void => setMonth(months === 0 ? monthOf(today) : addMonths(month, months));
  return (
    <Page title={t.screens.leave}>
      <VacationAccount year={yearOf(month)} />
      <div className="columns">
        <Card title={monthAndYear(month)} actions={<Stepper present={t.month.present} onStep={step} />}>
          <p className="muted">{awaitsEnd ? t.leave.pickEnd : t.leave.pickStart}</p>
          <Loaded query={days}>
            {(loaded) => (
              <>
                <MonthGrid days={loaded} picked={period.from ? period : undefined} onPick={pick} />
                <Legend days={loaded} />
              </>
            )}
          </Loaded>
        </Card>
        <RequestForm period={period} onPeriod={type} />
      </div>
      <Requests />
      <Team month={month} days={days.data ?? []} />
    </Page>
  );
}

function VacationAccount({ year }: { year: number }): ReactNode {
  return (
    <Card title={t.leave.account(year)}>
      <Loaded query={useVacation(year)}>
        {({ totalDays, carriedOverDays, takenDays, requestedDays, remainingDays }) => (
          <Figures
            large
            items={[
              [t.leave.left, number(remainingDays)],
              [t.leave.taken, number(takenDays)],
              [t.status.requested, number(requestedDays)],
              [t.leave.total, number(totalDays)],
              [t.leave.carried, carriedOverDays !== 0 && number(carriedOverDays)],
            ]}
          />
        )}
      </Loaded>
    </Card>
  );
}

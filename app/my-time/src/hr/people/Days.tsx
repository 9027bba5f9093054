import { useQuery } from '@tanstack/react-query';
import { renderFinished } from '@ui5/webcomponents-base/dist/Render.js';
import { useState, type ReactNode } from 'react';
import { useClosings } from '../../api/accounts';
import { useDays } from '../../api/days';
import { useMe } from '../../api/me';
import { act, ask } from '../../api/odata';
import type { MonthlyBalance } from '../../api/types';
import { Legend, MonthGrid } from '../../calendar/MonthGrid';
import { Statement } from '../../calendar/Statement';
import { addMonths, monthOf, monthPeriod, yearAndMonth, type IsoDate, type IsoMonth } from '../../lib/dates';
import { monthAndYear } from '../../lib/format';
import { duration } from '../../lib/times';
import { Confirm } from '../../parts/Confirm';
import { Figures } from '../../parts/Figures';
import { Loaded } from '../../parts/Loaded';
import { Card, Stepper } from '../../parts/Page';
import { t } from '../../texts';
import { DayRow } from '../../week/DayRow';
import type { Person } from './api';
import { MonthBadge } from './MonthBadge';
import { texts } from './texts';
import '../../week/week.css';

/** A person's month. A day that is picked can be changed as its owner could. */
export function Days({ person: { ID: userId } }: { person: Person }): ReactNode {
  const current = monthOf(useMe().today);
  const [month, setMonth] = useState(current);
  const [picked, setPicked] = useState<IsoDate>();
  const query = useDays(monthPeriod(month), userId);
  const { data: balance } = useQuery({
    queryKey: ['hr', 'month', userId, month],
    queryFn: () => ask<MonthlyBalance>('getMonthlyBalance', { ...yearAndMonth(month), userId }),
  });
  const status = useClosings(userId).data?.find((closing) => closing.month === month)?.status ?? 'open';
  const step = (months: number): void => setMonth(months === 0 ? current : addMonths(month, months));
  const day = query.data?.find(({ date }) => date === picked);
  const isCounted = month <= current && query.data?.some(({ employed }) => employed);
  return (
    <>
      <div className="month-summary">
        <Card title={monthAndYear(month)} actions={<Stepper present={t.month.present} onStep={step} />}>
          {balance && (
            <Figures
              large
              items={[
                [t.common.target, duration(balance.targetMinutes)],
                [t.common.worked, duration(balance.workedMinutes)],
                [t.common.credited, balance.creditedMinutes > 0 && duration(balance.creditedMinutes)],
                [t.month.planned, balance.plannedMinutes > 0 && duration(balance.plannedMinutes)],
                [t.month.missingDays, balance.missingDays > 0 && balance.missingDays],
              ]}
            />
          )}
          {isCounted && (
            <div className="row">
              <MonthBadge status={status} />
              <MonthStep userId={userId} month={month} status={status} />
            </div>
          )}
        </Card>
        {balance && <Statement balance={balance} />}
      </div>
      <Loaded query={query}>
        {(days) => (
          <div className="card stack person-days">
            <p className="muted">{texts.pickDay}</p>
            <MonthGrid
              detailed
              days={days}
              picked={picked ? { from: picked, to: picked } : undefined}
              onPick={setPicked}
            />
            <Legend days={days} />
          </div>
        )}
      </Loaded>
      {day && (
        <div key={day.date} ref={reveal}>
          <DayRow day={day} userId={userId} />
        </div>
      )}
    </>
  );
}

/** The day lies below the calendar, often out of sight. */
function reveal(element: HTMLElement | null): void {
  void renderFinished().then(() => element?.querySelector('section')?.focus());
}

function MonthStep({ userId, month, status }: { userId: string; month: IsoMonth; status: string }): ReactNode {
  const step = status === 'approved' ? 'reopenMonth' : status === 'submitted' ? 'approveMonth' : 'submitMonth';
  const { label, question } = texts.steps[step];
  const withReason = step === 'reopenMonth';
  return (
    <Confirm
      label={label}
      question={question(monthAndYear(month))}
      success={texts.saved}
      withReason={withReason}
      work={(reason) => act(step, { ...yearAndMonth(month), userId, ...(withReason && { reason }) })}
    />
  );
}

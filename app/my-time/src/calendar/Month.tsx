import { MessageStrip } from '@ui5/webcomponents-react/MessageStrip';
import type { ReactNode } from 'react';
import { useClosings, useMonthlyBalances } from '../api/accounts';
import { useClock } from '../api/clock';
import { isPlan, useDays } from '../api/days';
import { useMe } from '../api/me';
import { act } from '../api/odata';
import type { Day, MonthClosing, MonthlyBalance } from '../api/types';
import { addMonths, monthOf, monthPeriod, yearAndMonth, yearOf, type IsoMonth } from '../lib/dates';
import { dateList, monthAndYear } from '../lib/format';
import { duration } from '../lib/times';
import { Badge, STATUS_TONES } from '../parts/Badge';
import { Confirm } from '../parts/Confirm';
import { Difference, Figures } from '../parts/Figures';
import { Findings } from '../parts/Findings';
import { Loaded } from '../parts/Loaded';
import { MonthProgress } from '../parts/MonthProgress';
import { Page, Stepper } from '../parts/Page';
import { go } from '../shell/route';
import { t } from '../texts';
import { unsavedDates } from '../week/kept-drafts';
import { Generate } from './Generate';
import { Legend, MonthGrid } from './MonthGrid';
import { differenceIn, Statement } from './Statement';
import { Timesheet } from './Timesheet';

export default function Month({ month }: { month: IsoMonth }): ReactNode {
  const current = monthOf(useMe().today);
  const query = useDays(monthPeriod(month));
  const balance = useMonthlyBalances().data?.find((each) => each.month === month);
  const closing = useClosings().data?.find((each) => each.month === month);
  const step = (months: number): void => go(`#/month/${months === 0 ? current : addMonths(month, months)}`);
  const subtitle = (
    <span className="row">
      <a href={`#/year/${yearOf(month)}`}>{t.month.wholeYear(yearOf(month))}</a>
      {closing && <Badge tone={STATUS_TONES[closing.status]}>{t.status[closing.status]}</Badge>}
    </span>
  );
  return (
    <Page title={monthAndYear(month)} subtitle={subtitle} actions={<Stepper present={t.month.present} onStep={step} />}>
      {closing?.reason && (
        <MessageStrip design="Critical" hideCloseButton>
          {t.status[closing.status]}: {closing.reason}
        </MessageStrip>
      )}
      {closing?.status === 'withdrawn' && (
        <MessageStrip design="Critical" hideCloseButton>
          {t.month.isWithdrawn}
        </MessageStrip>
      )}
      <Loaded query={query}>
        {(days) => (
          <>
            <div className="month-summary">
              <section className="card stack" aria-label={t.month.totals}>
                <Totals balance={balance} days={days} />
                {days.some(({ flexible }) => flexible) && <MonthProgress month={month} />}
                {days.some(({ employed }) => employed) && (
                  <div className="row">
                    {month <= current && <Timesheet key={month} month={month} />}
                    <Steps month={month} days={days} closing={closing} begun={month <= current} />
                  </div>
                )}
              </section>
              {balance && <Statement balance={balance} />}
            </div>
            <div className="card stack">
              <MonthGrid detailed days={days} />
              <Legend days={days} />
              <Findings findings={days.flatMap(({ findings }) => findings)} />
            </div>
          </>
        )}
      </Loaded>
    </Page>
  );
}

function Totals({ balance, days }: { balance?: MonthlyBalance; days: Day[] }): ReactNode {
  if (!days.some(({ employed }) => employed)) return <p className="muted">{t.month.notEmployed}</p>;
  if (!balance) return <p className="muted">{t.month.notCounted}</p>;
  const { targetMinutes, fullTargetMinutes, creditedMinutes, unpaidMinutes, plannedMinutes, missingDays } = balance;
  const { openMinutes = 0 } = balance;
  const flexible = days.some((day) => day.flexible);
  const onCall = flexible && fullTargetMinutes === 0;
  const grows = flexible && targetMinutes < fullTargetMinutes;
  return (
    <Figures
      large
      items={[
        [grows ? t.month.targetSoFar : t.common.target, !onCall && duration(targetMinutes)],
        [t.common.worked, duration(balance.workedMinutes)],
        [t.common.credited, creditedMinutes > 0 && duration(creditedMinutes)],
        [t.month.unpaid, unpaidMinutes !== 0 && duration(unpaidMinutes)],
        [t.month.planned, plannedMinutes > 0 && duration(plannedMinutes)],
        [t.month.openToday, openMinutes > 0 && duration(openMinutes)],
        [grows ? t.week.soFar : t.common.difference, !onCall && <Difference minutes={differenceIn(balance)} />],
        [t.month.missingDays, missingDays > 0 && <span className="negative">{missingDays}</span>],
      ]}
    />
  );
}

interface StepsProps {
  month: IsoMonth;
  days: Day[];
  closing?: MonthClosing;
  begun: boolean;
}

function Steps({ month, days, closing, begun }: StepsProps): ReactNode {
  const { ID, today } = useMe();
  const clock = useClock().data;
  if (closing?.status === 'approved') return null;
  const [name, period] = [monthAndYear(month), yearAndMonth(month)];
  if (closing?.status === 'submitted') {
    return (
      <Confirm
        label={t.month.withdraw}
        question={t.month.withdrawQuestion(name)}
        success={t.month.withdrawn(name)}
        work={() => act('withdrawMonth', period)}
      />
    );
  }
  const unsaved = unsavedDates(ID).filter((date) => monthOf(date) === month);
  const plans = days.filter(({ entry }) => isPlan(entry)).length;
  const question = [
    t.month.submitQuestion(name),
    plans > 0 && t.month.submitPlans(plans),
    unsaved.length > 0 && t.month.submitUnsaved(dateList(unsaved)),
  ];
  // Days still to come need an entry too: once the month is closed, nobody could add them.
  const empty = days.filter((day) => day.missing || (day.date >= today && day.targetMinutes > 0 && !day.entry));
  const obstacles = [
    empty.length > 0 && t.month.needsDays(empty.length),
    clock?.startDate?.startsWith(month) && t.month.needsClockOut,
  ].filter(Boolean);
  return (
    <>
      <Generate name={name} days={days} {...period} />
      {begun && obstacles.length > 0 && <p className="muted">{obstacles.join(' ')}</p>}
      {begun && obstacles.length === 0 && (
        <Confirm
          label={t.month.submit}
          question={question.filter(Boolean).join(' ')}
          success={t.month.submitted(name)}
          button={{ design: 'Emphasized' }}
          work={() => act('submitMonth', period)}
        />
      )}
    </>
  );
}

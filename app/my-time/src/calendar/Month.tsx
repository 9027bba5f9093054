import { MessageStrip } from '@ui5/webcomponents-react/MessageStrip';
import type { ReactNode } from 'react';
import { useClosings, useMonthlyBalances } from '../api/accounts';
import { isPlan, useDays } from '../api/days';
import { useMe } from '../api/me';
import { act } from '../api/odata';
import type { Day, MonthClosing, MonthlyBalance } from '../api/types';
import { addMonths, monthOf, monthPeriod, yearAndMonth, yearOf, type IsoMonth } from '../lib/dates';
import { dayAndMonth, monthAndYear } from '../lib/format';
import { duration, signedDuration } from '../lib/times';
import { Badge, STATUS_TONES } from '../parts/Badge';
import { Confirm } from '../parts/Confirm';
import { Difference, Figures } from '../parts/Figures';
import { Findings } from '../parts/Findings';
import { Loaded } from '../parts/Loaded';
import { Page, Stepper } from '../parts/Page';
import { go } from '../shell/route';
import { t } from '../texts';
import { unsavedDates } from '../week/kept-drafts';
import { Generate } from './Generate';
import { Legend, MonthGrid } from './MonthGrid';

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
      <Loaded query={query}>
        {(days) => (
          <>
            <section className="card row spread" aria-label={t.month.totals}>
              {balance ? <Totals balance={balance} /> : <p className="muted">{t.month.notCounted}</p>}
              <Steps month={month} days={days} closing={closing} begun={month <= current} />
            </section>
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

function Totals({ balance }: { balance: MonthlyBalance }): ReactNode {
  const { creditedMinutes, plannedMinutes, correctionMinutes, missingDays } = balance;
  return (
    <Figures
      large
      items={[
        [t.common.target, duration(balance.targetMinutes)],
        [t.common.worked, duration(balance.workedMinutes)],
        [t.common.credited, creditedMinutes > 0 && duration(creditedMinutes)],
        [t.day.unconfirmed, plannedMinutes > 0 && duration(plannedMinutes)],
        [t.month.corrections, correctionMinutes !== 0 && signedDuration(correctionMinutes)],
        [t.common.balance, <Difference minutes={balance.balanceMinutes} />],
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
  const { ID } = useMe();
  if (closing?.status === 'approved' || !days.some(({ employed }) => employed)) return null;
  const [name, period] = [monthAndYear(month), yearAndMonth(month)];
  const unsaved = unsavedDates(ID).filter((date) => monthOf(date) === month);
  const submitted = closing?.status === 'submitted';
  const plans = days.filter(({ entry }) => isPlan(entry)).length;
  const question = [
    t.month.submitQuestion(name),
    plans > 0 && t.month.submitPlans(plans),
    unsaved.length > 0 && t.month.submitUnsaved(unsaved.map(dayAndMonth).join(', ')),
  ];
  return (
    <div className="row">
      {!submitted && <Generate name={name} {...period} />}
      {begun && (!submitted || days.some(({ entry }) => entry?.canEdit)) && (
        <Confirm
          label={t.month.submit}
          question={question.filter(Boolean).join(' ')}
          success={t.month.submitted(name)}
          button={{ design: 'Emphasized' }}
          work={() => act('submitMonth', period)}
        />
      )}
    </div>
  );
}

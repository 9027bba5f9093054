import { renderFinished } from '@ui5/webcomponents-base/dist/Render.js';
import { useEffect, type ReactNode } from 'react';
import { useSubmittedMonths } from '../api/accounts';
import { hasOwnTarget, isPlan, useCountedDifference, useDays } from '../api/days';
import { kindOf, type Kind } from '../api/kinds';
import { useLists } from '../api/lists';
import { useMe } from '../api/me';
import { useMustRequestLeave } from '../api/settings';
import type { Day, Entry } from '../api/types';
import { addDays, monthOf, weekNumber, weekPeriod, type IsoDate } from '../lib/dates';
import { dateRange } from '../lib/format';
import { duration, sum } from '../lib/times';
import { Difference, Figures } from '../parts/Figures';
import { Loaded } from '../parts/Loaded';
import { MonthProgress } from '../parts/MonthProgress';
import { Page, Stepper } from '../parts/Page';
import { WithdrawalHint } from '../parts/WithdrawalHint';
import { go } from '../shell/route';
import { t } from '../texts';
import { DayRow } from './DayRow';
import { CopyDays } from './grid/CopyDays';
import { ProjectGrid } from './grid/ProjectGrid';
import { useShowsGrid, Views, weekAddress } from './grid/Views';
import { UsualWeek } from './UsualWeek';
import './week.css';

const lastWorkBefore = (kinds: Kind[], days: Day[], date: IsoDate): Entry | undefined =>
  days.findLast(
    ({ entry, date: other }) =>
      other < date && entry && kindOf(kinds, entry.entryType_code).role === 'work' && !isPlan(entry),
  )?.entry;

export default function Week({ date }: { date: IsoDate }): ReactNode {
  const { today } = useMe();
  const { types } = useLists();
  const mustRequest = useMustRequestLeave();
  const { from, to } = weekPeriod(date);
  // With the week before, so that Monday has a day to copy.
  const query = useDays({ from: addDays(from, -7), to });
  const days = query.data?.slice(7) ?? [];
  const submitted = useSubmittedMonths({ from, to });
  const flexibleMonths = new Set(days.filter(({ flexible }) => flexible).map((day) => monthOf(day.date)));
  useEffect(() => {
    // Until the web components are drawn, the days lack their height.
    void renderFinished().then(() => document.getElementById(`day-${date}`)?.scrollIntoView({ block: 'nearest' }));
  }, [date, query.isSuccess]);
  const showsGrid = useShowsGrid();
  const step = (weeks: number): void => go(weekAddress(weeks === 0 ? today : addDays(from, weeks * 7), showsGrid));
  return (
    <Page
      title={t.week.title(weekNumber(from))}
      subtitle={dateRange(from, to)}
      actions={
        <>
          {query.data && <CopyDays known={query.data} />}
          <Views date={date} />
          <Stepper present={t.week.present} onStep={step} />
        </>
      }
    >
      <Loaded query={query}>
        {(known) => (
          <>
            <section className="card row spread week-totals" aria-label={t.week.totals}>
              <Totals days={days} />
              {[...flexibleMonths].map((month) => (
                <MonthProgress key={month} month={month} />
              ))}
              {!showsGrid && <p className="muted small keys">{t.week.keys}</p>}
              <UsualWeek key={from} days={days} />
            </section>
            <WithdrawalHint months={submitted} />
            {mustRequest && (
              <p className="muted">
                {t.week.mustRequest}{' '}
                <a className="inline" href="#/leave">
                  {t.week.toRequest}
                </a>
              </p>
            )}
            {showsGrid ? (
              <ProjectGrid key={from} known={known} />
            ) : (
              <div className="days">
                {days.map((day) => (
                  <DayRow
                    key={day.date}
                    day={day}
                    folded={day.date !== date}
                    previous={lastWorkBefore(types, known, day.date)}
                  />
                ))}
              </div>
            )}
          </>
        )}
      </Loaded>
    </Page>
  );
}

function Totals({ days }: { days: Day[] }): ReactNode {
  const credited = sum(days, ({ entry }) => entry?.creditedMinutes ?? 0);
  const hasTargets = days.some(hasOwnTarget);
  const difference = sum(days, useCountedDifference());
  return (
    <Figures
      large
      items={[
        [t.common.target, hasTargets && duration(sum(days, (day) => day.targetMinutes))],
        [t.common.worked, duration(sum(days, ({ entry }) => entry?.workedMinutes ?? 0))],
        [t.common.credited, credited > 0 && duration(credited)],
        [t.week.soFar, hasTargets && <Difference minutes={difference} />],
      ]}
    />
  );
}

import type { ReactNode } from 'react';
import { useClock } from '../api/clock';
import { isPlan, isTooLong, useCountedDifference, useDays } from '../api/days';
import { shapeName } from '../api/kinds';
import { useLists } from '../api/lists';
import { useMe } from '../api/me';
import type { Day, MonthlyBalance } from '../api/types';
import { differenceIn } from '../calendar/Statement';
import { monthPeriod } from '../lib/dates';
import { monthAndYear, shortDate } from '../lib/format';
import { duration, sum } from '../lib/times';
import { Difference } from '../parts/Figures';
import { Loaded } from '../parts/Loaded';
import { t } from '../texts';
import { texts } from './texts';

const hours = (minutes = 0): string => (minutes ? duration(minutes) : '–');

/** The days that make up a month's difference. */
export function MonthDays({ balance }: { balance: MonthlyBalance }): ReactNode {
  const { today } = useMe();
  const clock = useClock().data;
  const counted = useCountedDifference();
  const total = (days: Day[]): number => sum(days, counted);
  const query = useDays(monthPeriod(balance.month));
  const counts = ({ date, entry, missing }: Day): boolean =>
    missing ||
    (entry !== undefined &&
      (date < today || (date === today && !isPlan(entry) && clock?.startDate !== today)) &&
      entry.workedMinutes + entry.creditedMinutes + entry.plannedMinutes + Math.abs(entry.differenceMinutes) > 0);
  const days = query.data?.filter(counts) ?? [];
  const rest = differenceIn(balance) - total(days);
  const columns = [t.common.target, t.common.worked, t.common.credited, t.common.difference, texts.running];
  return (
    <Loaded query={query}>
      {() => (
        <div className="scrolls" tabIndex={0} role="group" aria-label={texts.days(monthAndYear(balance.month))}>
          <table className="flextime-days">
            <thead>
              <tr>
                {[texts.day, ...columns].map((title) => (
                  <th key={title} scope="col">
                    {title}
                  </th>
                ))}
              </tr>
            </thead>
            <tbody>
              {days.map((day, index) => (
                <Row
                  key={day.date}
                  day={day}
                  difference={counted(day)}
                  open={day.date === today ? balance.openMinutes : 0}
                  soFar={total(days.slice(0, index + 1))}
                />
              ))}
              {rest !== 0 && (
                <tr>
                  <th scope="row" colSpan={4}>
                    {texts.rest}
                  </th>
                  <td>
                    <Difference minutes={rest} />
                  </td>
                  <td>
                    <Difference minutes={differenceIn(balance)} />
                  </td>
                </tr>
              )}
            </tbody>
          </table>
        </div>
      )}
    </Loaded>
  );
}

interface RowProps {
  day: Day;
  difference: number;
  /** What can still be worked on it. */
  open?: number;
  soFar: number;
}

function Row({ day, difference, open, soFar }: RowProps): ReactNode {
  const { date, entry } = day;
  const { types } = useLists();
  const remark = !entry ? t.day.missing : isPlan(entry) ? t.day.unconfirmed : shapeName(types, entry);
  return (
    <tr>
      <th scope="row">
        <a href={`#/week/${date}`}>{shortDate(date)}</a>
        {remark && <span className="muted"> {remark}</span>}
        {Boolean(open) && <span className="muted"> {t.today.toGo(hours(open))}</span>}
      </th>
      <td>{hours(day.targetMinutes)}</td>
      <td>{hours(entry && entry.workedMinutes + entry.plannedMinutes)}</td>
      <td>{hours(entry?.creditedMinutes)}</td>
      <td>
        <Difference minutes={day.flexible ? undefined : difference} warns={isTooLong(day)} />
      </td>
      <td>
        <Difference minutes={soFar} />
      </td>
    </tr>
  );
}

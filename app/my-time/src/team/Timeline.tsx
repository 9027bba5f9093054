import type { ReactNode } from 'react';
import { useMe } from '../api/me';
import { addDays, dayOf, monthPeriod, weekdayOf, type IsoMonth } from '../lib/dates';
import { shortDate, shortWeekday } from '../lib/format';
import { t } from '../texts';
import type { TeamDate } from './api';
import { texts } from './texts';
import './team.css';

interface Props {
  month: IsoMonth;
  people: { user_ID: string; userName: string }[];
  dates: TeamDate[];
}

/** Each state has a sign, so that none is told by colour alone. */
const SIGNS = { away: '•', requested: '?', holiday: '★', free: '' };

/** A row for each person and a column for each day of the month. */
export function Timeline({ month, people, dates }: Props): ReactNode {
  const { today } = useMe();
  const { from, to } = monthPeriod(month);
  const days = Array.from({ length: dayOf(to) }, (_, index) => addDays(from, index));
  const found = new Map(dates.map((each) => [each.date + each.user_ID, each]));
  const shown = (['away', 'requested', 'holiday'] as const).filter((each) => dates.some(({ state }) => state === each));
  return (
    <>
      <div className="scrolls" tabIndex={0}>
        <table className="team">
          <thead>
            <tr>
              <th>{t.common.person}</th>
              {days.map((date) => (
                <th
                  key={date}
                  scope="col"
                  className={weekdayOf(date) === 0 ? 'monday' : undefined}
                  aria-current={date === today ? 'date' : undefined}
                >
                  <span className="muted">{shortWeekday(date).slice(0, 2)}</span>
                  {dayOf(date)}
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {people.map(({ user_ID, userName }) => (
              <tr key={user_ID}>
                <th scope="row">{userName}</th>
                {days.map((date) => (
                  <Cell key={date} day={found.get(date + user_ID)} isToday={date === today} />
                ))}
              </tr>
            ))}
          </tbody>
        </table>
      </div>
      <ul className="row team-legend small">
        {shown.map((state) => (
          <li key={state}>
            <span className={state} aria-hidden>
              {SIGNS[state]}
            </span>
            {texts.states[state]}
          </li>
        ))}
      </ul>
    </>
  );
}

function Cell({ day, isToday }: { day?: TeamDate; isToday: boolean }): ReactNode {
  const className = [day?.state, isToday && 'is-today'].filter(Boolean).join(' ');
  if (!day || day.state === 'free') return <td className={className} />;
  const isHalf = day.dayFraction < 1;
  const what = day.state === 'holiday' ? day.holiday : texts.states[day.state];
  const label = isHalf ? `${what}, ${t.common.halfDay}` : (what ?? '');
  return (
    <td className={className} title={`${shortDate(day.date)}: ${label}`}>
      <span role="img" aria-label={label}>
        {isHalf ? '½' : SIGNS[day.state]}
      </span>
    </td>
  );
}

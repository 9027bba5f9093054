import findingIcon from '@ui5/webcomponents-icons/dist/alert.js';
import { Icon } from '@ui5/webcomponents-react/Icon';
import type { ReactNode } from 'react';
import { differenceOf, isTooLong } from '../api/days';
import { useLists } from '../api/lists';
import { useMe } from '../api/me';
import type { Day } from '../api/types';
import { addDays, dayOf, weekdayOf, weekPeriod, type IsoDate, type Period } from '../lib/dates';
import { longDate, shortWeekday } from '../lib/format';
import { duration } from '../lib/times';
import { Difference } from '../parts/Figures';
import { t } from '../texts';
import { marksOf } from './marks';
import './calendar.css';

interface Props {
  days: Day[];
  /** With hours and names, not only signs. */
  detailed?: boolean;
  picked?: Period;
  /** Makes the days buttons; otherwise they lead to their week. */
  onPick?: (date: IsoDate) => void;
}

export function MonthGrid({ days, ...props }: Props): ReactNode {
  const [first] = days;
  if (!first) return null;
  const monday = weekPeriod(first.date).from;
  return (
    <div className={props.detailed ? 'month-grid detailed' : 'month-grid'}>
      {[0, 1, 2, 3, 4, 5, 6].map((offset) => (
        <span key={offset} className="caption" aria-hidden>
          {shortWeekday(addDays(monday, offset))}
        </span>
      ))}
      {days.map((day) => (
        <Cell key={day.date} day={day} {...props} />
      ))}
    </div>
  );
}

function Cell({ day, detailed, picked, onPick }: Omit<Props, 'days'> & { day: Day }): ReactNode {
  const { date, entry, findings, holidayName } = day;
  const marks = marksOf(day, useLists().types);
  const worked = entry?.workedMinutes ? duration(entry.workedMinutes) : undefined;
  const labels = marks.flatMap(({ label, half }) => [label, half && t.common.halfDay]);
  const named = marks.filter(({ look }) => look !== 'work').map(({ label, half }) => (half ? `½ ${label}` : label));
  const facts = [longDate(date), ...labels, holidayName, findings.length > 0 && t.common.findings];
  const description = facts.filter(Boolean).join(', ');
  const shared = {
    className: `cell ${marks[0]?.look}`,
    style: { gridColumnStart: weekdayOf(date) + 1 },
    title: description,
    // A label would keep the hours from a screen reader.
    'aria-label': detailed ? undefined : description,
    'aria-current': date === useMe().today ? ('date' as const) : undefined,
  };
  const content = (
    <>
      {detailed && <span className="unseen">{description}</span>}
      <span className="cell-top" aria-hidden>
        <span className="cell-day">{dayOf(date)}</span>
        <span className="cell-signs">
          {marks.map(({ look, icon, label }) => icon && <Icon key={label} className={`sign ${look}`} name={icon} />)}
        </span>
        {detailed && findings.length > 0 && <Icon className="critical" name={findingIcon} />}
      </span>
      {detailed && (
        <>
          <span className="cell-text" aria-hidden>
            {holidayName ?? named.join(', ')}
          </span>
          <span className="cell-hours">
            {worked}
            {(worked || day.missing) && !day.flexible && (
              <Difference minutes={differenceOf(day)} warns={isTooLong(day)} />
            )}
          </span>
        </>
      )}
    </>
  );
  if (!onPick) {
    return (
      <a {...shared} href={`#/week/${date}`} tabIndex={detailed ? undefined : -1}>
        {content}
      </a>
    );
  }
  const isPicked = picked !== undefined && picked.from <= date && date <= picked.to;
  return (
    <button {...shared} aria-pressed={isPicked} onClick={() => onPick(date)}>
      {content}
    </button>
  );
}

/** Explains the signs that these days use. */
export function Legend({ days }: { days: Day[] }): ReactNode {
  const { types } = useLists();
  const marks = new Map(days.flatMap((day) => marksOf(day, types)).map((mark) => [mark.label, mark]));
  return (
    <ul className="row legend" aria-label={t.month.legend}>
      {[...marks.values()]
        .filter(({ icon }) => icon)
        .map(({ look, icon, label }) => (
          <li key={label}>
            <span className={`cell ${look}`}>
              <Icon name={icon} />
            </span>
            {label}
          </li>
        ))}
    </ul>
  );
}

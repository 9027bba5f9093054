import openIcon from '@ui5/webcomponents-icons/dist/slim-arrow-down.js';
import { Icon } from '@ui5/webcomponents-react/Icon';
import { useState, type ReactNode } from 'react';
import { differenceOf, hasOwnTarget, isPlan, isTooLong } from '../api/days';
import { shapeName } from '../api/kinds';
import { nameIn, useLists } from '../api/lists';
import { useMe } from '../api/me';
import { act, entryPath } from '../api/odata';
import type { Day, Entry } from '../api/types';
import { dayAndMonth, longDate, weekday } from '../lib/format';
import { duration, shortTime } from '../lib/times';
import { Badge } from '../parts/Badge';
import { BookingList } from '../parts/BookingList';
import { Confirm } from '../parts/Confirm';
import { Difference, Figures } from '../parts/Figures';
import { Findings } from '../parts/Findings';
import { t } from '../texts';
import { DayEditor } from './DayEditor';

interface Props {
  day: Day;
  previous?: Entry;
  /** Without it, the day is the signed-in person's. */
  userId?: string;
  /** In a list, a phone shows a folded day in short until it is tapped. */
  folded?: boolean;
}

export function DayRow({ day, previous, userId, folded }: Props): ReactNode {
  const [tapped, setTapped] = useState<boolean>();
  const isFolded = tapped ?? folded;
  const { date, entry } = day;
  const { types } = useLists();
  const isToday = date === useMe().today;
  const editable = entry ? entry.canEdit : day.employed && !day.closed;
  return (
    <section
      id={`day-${date}`}
      tabIndex={-1}
      className={`card day ${isToday ? 'is-today' : ''} ${isFolded ? 'folded' : ''}`}
      aria-label={longDate(date)}
    >
      <div className="day-head">
        <h2>
          {weekday(date)} <span className="muted">{dayAndMonth(date)}</span>
        </h2>
        {folded !== undefined && (
          <button className="fold" aria-expanded={!isFolded} onClick={() => setTapped(!isFolded)}>
            <Icon name={openIcon} />
            <span className="unseen">{longDate(date)} </span>
            {entry && [shapeName(types, entry), timesOf(entry)].filter(Boolean).join(' · ')}
          </button>
        )}
        {isToday && <Badge tone="info">{t.screens.today}</Badge>}
        {day.holidayName && <Badge>{day.holidayName}</Badge>}
        {day.missing && <Badge tone="bad">{t.day.missing}</Badge>}
        {isPlan(entry) && <Badge tone="warning">{t.day.unconfirmed}</Badge>}
        {day.requests.map(({ ID, entryType_code }) => (
          <Badge key={ID} tone="info">
            {t.day.requested(nameIn(types, entryType_code))}
          </Badge>
        ))}
        {entry?.status_code === 'D' && <Badge tone="info">{t.status.submitted}</Badge>}
        {entry?.status_code === 'R' && <Badge tone="good">{t.status.approved}</Badge>}
      </div>
      <div className="day-body">
        {editable ? <DayEditor day={day} previous={previous} userId={userId} /> : <LockedDay day={day} />}
        <Findings findings={day.findings} />
      </div>
      <Figures
        items={[
          [t.common.target, hasOwnTarget(day) && duration(day.targetMinutes)],
          entry?.creditedMinutes && !entry.workedMinutes
            ? [t.common.credited, duration(entry.creditedMinutes)]
            : [t.common.worked, entry?.workedMinutes ? duration(entry.workedMinutes) : day.employed && '–'],
          [t.common.difference, hasOwnTarget(day) && <Difference minutes={differenceOf(day)} warns={isTooLong(day)} />],
        ]}
      />
    </section>
  );
}

const timesOf = ({ startTime, endTime }: Entry): string | null =>
  startTime && `${shortTime(startTime)}–${shortTime(endTime)}`;

function LockedDay({ day: { entry, employed } }: { day: Day }): ReactNode {
  const { types } = useLists();
  if (!entry) return <p className="muted">{employed ? t.day.closed : t.day.notEmployed}</p>;
  const kind = shapeName(types, entry);
  return (
    <>
      {kind && <p>{kind}</p>}
      <BookingList entry={entry} />
      {entry.canReject && (
        <div className="row">
          <Confirm
            label={t.week.withdraw}
            question={t.week.withdrawQuestion}
            success={t.week.withdrawn}
            work={() => act(`${entryPath(entry.ID)}/TrackService.rejectTimeEntry`)}
          />
        </div>
      )}
    </>
  );
}

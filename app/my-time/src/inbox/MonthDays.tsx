import { useState, type ReactNode } from 'react';
import { isTooLong, useDays } from '../api/days';
import { HOLIDAY, kindOf, shapeName } from '../api/kinds';
import { useLists } from '../api/lists';
import type { Entry } from '../api/types';
import type { Period } from '../lib/dates';
import { shortDate } from '../lib/format';
import { BookingList } from '../parts/BookingList';
import { Difference } from '../parts/Figures';
import { Loaded } from '../parts/Loaded';
import { t } from '../texts';

interface Props {
  userId: string;
  period: Period;
}

/** The days behind a month's figures, read when they are asked for. */
export function MonthDays(props: Props): ReactNode {
  const [open, setOpen] = useState(false);
  return (
    <details onToggle={({ currentTarget }) => setOpen(currentTarget.open)}>
      <summary>{t.inbox.showDays}</summary>
      {open && <Days {...props} />}
    </details>
  );
}

function Days({ userId, period }: Props): ReactNode {
  const { types } = useLists();
  const saysSomething = ({ entryType_code, differenceMinutes }: Entry): boolean =>
    kindOf(types, entryType_code).role !== 'free' || entryType_code === HOLIDAY || differenceMinutes !== 0;
  return (
    <Loaded query={useDays(period, userId)}>
      {(days) => (
        <ul className="divided month-days">
          {days.map(
            ({ date, entry, flexible, findings }) =>
              entry &&
              saysSomething(entry) && (
                <li key={date}>
                  <strong>{shortDate(date)}</strong>
                  <div>
                    {shapeName(types, entry)}
                    <BookingList entry={entry} />
                  </div>
                  <span>
                    {!flexible && <Difference minutes={entry.differenceMinutes} warns={isTooLong({ findings })} />}
                  </span>
                </li>
              ),
          )}
        </ul>
      )}
    </Loaded>
  );
}

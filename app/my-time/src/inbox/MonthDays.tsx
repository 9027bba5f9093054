import { useQuery } from '@tanstack/react-query';
import { useState, type ReactNode } from 'react';
import { loadEntries } from '../api/days';
import { nameIn, useLists } from '../api/lists';
import type { Period } from '../lib/dates';
import { shortDate } from '../lib/format';
import { BookingList } from '../parts/BookingList';
import { Difference } from '../parts/Figures';
import { Loaded } from '../parts/Loaded';
import { t } from '../texts';

/** The days behind a month's figures, read when they are asked for. */
export function MonthDays({ userId, period }: { userId: string; period: Period }): ReactNode {
  const { types } = useLists();
  const [open, setOpen] = useState(false);
  const query = useQuery({
    queryKey: ['entries', userId, period],
    queryFn: () => loadEntries(userId, period),
    enabled: open,
  });
  return (
    <details onToggle={({ currentTarget }) => setOpen(currentTarget.open)}>
      <summary>{t.inbox.showDays}</summary>
      {open && (
        <Loaded query={query}>
          {(entries) => (
            <ul className="divided month-days">
              {entries
                .filter(({ entryType_code, differenceMinutes }) => entryType_code !== 'O' || differenceMinutes !== 0)
                .map((entry) => (
                  <li key={entry.ID}>
                    <strong>{shortDate(entry.workDate)}</strong>
                    <div>
                      {entry.entryType_code !== 'W' && nameIn(types, entry.entryType_code)}
                      <BookingList entry={entry} />
                    </div>
                    <Difference minutes={entry.differenceMinutes} />
                  </li>
                ))}
            </ul>
          )}
        </Loaded>
      )}
    </details>
  );
}

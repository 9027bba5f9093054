import type { ReactNode } from 'react';
import { nameIn, useLists } from '../api/lists';
import type { Entry, Task, Times } from '../api/types';
import { duration, shortTime } from '../lib/times';
import { t } from '../texts';

export function TaskText({ task }: { task: Task }): ReactNode {
  const { projects, activities } = useLists();
  const names = [nameIn(projects, task.project_ID), nameIn(activities, task.activity_code)].filter(Boolean);
  return (
    <span className="task">
      {names.join(' · ') || t.common.noProject}
      {task.note && <span className="muted">{task.note}</span>}
    </span>
  );
}

/** A day's times for reading. A day without bookings stands for one. */
export function BookingList({ entry }: { entry: Entry }): ReactNode {
  const ownTimes = entry.bookings.length === 0 && entry.startTime !== null;
  const rows: Times[] = ownTimes ? [entry] : entry.bookings;
  return (
    <ul className="bookings">
      {rows.map((row, index) => (
        <li key={index}>
          <span>
            {shortTime(row.startTime)}–{shortTime(row.endTime)}
            {Boolean(row.breakMin) && <span className="muted">{t.common.breakOf(row.breakMin ?? 0)}</span>}
          </span>
          <TaskText
            task={{
              project_ID: row.project_ID ?? entry.project_ID,
              activity_code: row.activity_code ?? entry.activity_code,
              note: row.note,
            }}
          />
          <strong>{duration(row.workedMinutes || entry.plannedMinutes)}</strong>
        </li>
      ))}
      {!ownTimes && entry.note && <li className="muted day-note">{entry.note}</li>}
    </ul>
  );
}

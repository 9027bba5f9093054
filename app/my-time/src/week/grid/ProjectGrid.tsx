import { useState, type ReactNode } from 'react';
import { flushSync } from 'react-dom';
import { useClock } from '../../api/clock';
import { hasOwnTarget, isPlan } from '../../api/days';
import { kindOf, shapeName, takesTimes, type Kind } from '../../api/kinds';
import { nameIn, useLists } from '../../api/lists';
import { useMe } from '../../api/me';
import type { Day } from '../../api/types';
import { longDate, shortWeekday } from '../../lib/format';
import { duration, shortTime, sum } from '../../lib/times';
import { Field } from '../../parts/Field';
import { Findings } from '../../parts/Findings';
import { ProjectSearch } from '../../parts/project-search/ProjectSearch';
import { t } from '../../texts';
import { unsavedDates } from '../kept-drafts';
import './grid.css';
import { hoursOrNothing, ProjectRow, sharesOf } from './ProjectRow';
import { texts } from './texts';
import { useCells } from './use-cells';
import { weekAddress } from './Views';

const projectsOn = (days: Day[]): string[] =>
  days.flatMap(({ entry }) => sharesOf(entry).map(({ project }) => project));

/** Why the day is not open for changes, if it is not. */
function lockOf({ entry, employed, closed }: Day): string | undefined {
  if (!employed) return t.day.notEmployed;
  if (closed) return texts.closed;
  if (entry && !entry.canEdit) return entry.status_code === 'R' ? t.status.approved : t.status.submitted;
  return undefined;
}

const isAway = (kinds: Kind[], { entry }: Day): boolean =>
  Boolean(entry && kindOf(kinds, entry.entryType_code).role === 'absence' && !takesTimes(kinds, entry));

/** The week as hours by project and day. `known` has the week before, and then the week itself. */
export function ProjectGrid({ known }: { known: Day[] }): ReactNode {
  const { ID, today } = useMe();
  const { projects, types } = useLists();
  const clockStart = useClock().data?.startDate;
  const cells = useCells();
  const days = known.slice(7);
  // A row stays where it is while it is filled or cleared.
  const [listed, setListed] = useState(() => {
    const former = projectsOn(known).filter((code) => !projects.find((each) => each.code === code)?.retired);
    const codes = [...new Set([...former, ...projectsOn(days)])];
    return codes.sort((a, b) => nameIn(projects, a).localeCompare(nameIn(projects, b)));
  });
  const rows = [...new Set([...listed, ...projectsOn(days)])];
  if (rows.length > listed.length) setListed(rows);

  const unsaved = unsavedDates(ID);
  const columns = days.map((day) => {
    const { date, entry, holidayName, requests } = day;
    const clockRuns = clockStart && clockStart <= date && date <= today;
    const obstacle = lockOf(day) ?? (unsaved.includes(date) ? texts.unsaved : clockRuns && texts.clockRuns);
    const remarks = [
      holidayName,
      entry && kindOf(types, entry.entryType_code).role !== 'free' && shapeName(types, entry),
      isPlan(entry) && t.day.unconfirmed,
      ...requests.map(({ entryType_code }) => t.day.requested(nameIn(types, entryType_code))),
      obstacle,
    ].filter(Boolean);
    return { day, takesHours: !obstacle && !isAway(types, day), remark: remarks.join(' · ') };
  });
  const add = (project: string): void => {
    flushSync(() => setListed([...new Set([...rows, project])]));
    document.querySelector<HTMLElement>(`.hours-grid [data-project="${project}"] input`)?.focus();
  };
  const footer = (label: string, minutesOf: (day: Day) => number, className: string): ReactNode => (
    <tr className={className}>
      <th scope="row">{label}</th>
      {days.map((day) => (
        <td key={day.date}>{hoursOrNothing(minutesOf(day))}</td>
      ))}
      <td className="sum">{duration(sum(days, minutesOf))}</td>
    </tr>
  );
  return (
    <section className="card stack" aria-label={texts.title}>
      <table className="hours-grid">
        <thead>
          <tr>
            <th scope="col">{t.common.project}</th>
            {days.map(({ date, entry }) => (
              <th key={date} scope="col" aria-current={date === today ? 'date' : undefined}>
                <a href={weekAddress(date, false)} title={longDate(date)}>
                  {shortWeekday(date)} <span>{Number(date.slice(8))}</span>
                </a>
                <span className="muted times">
                  {Boolean(entry?.workedMinutes) &&
                    `${shortTime(entry?.startTime ?? '')}–${shortTime(entry?.endTime ?? '')}`}
                </span>
              </th>
            ))}
            <th scope="col" className="sum">
              {texts.total}
            </th>
          </tr>
        </thead>
        <tbody>
          {rows.map((project) => (
            <ProjectRow key={project} project={project} columns={columns} cells={cells} />
          ))}
        </tbody>
        <tfoot>
          {footer(t.common.worked, ({ entry }) => entry?.workedMinutes ?? 0, 'worked')}
          {days.some(hasOwnTarget) && footer(t.common.target, ({ targetMinutes }) => targetMinutes, 'muted')}
        </tfoot>
      </table>
      <div className="row spread">
        <Field label={texts.add} className="add-project">
          <ProjectSearch label={texts.add} value={undefined} onChange={add} />
        </Field>
        <p className="muted small grid-help">{texts.help}</p>
      </div>
      <ul className="day-remarks">
        {columns
          .filter(({ remark }) => remark)
          .map(({ day: { date }, remark }) => (
            <li key={date}>
              <strong>{longDate(date)}:</strong> {remark}
            </li>
          ))}
      </ul>
      <Findings findings={days.flatMap(({ findings }) => findings)} />
    </section>
  );
}

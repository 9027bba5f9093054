import { Button } from '@ui5/webcomponents-react/Button';
import { useLayoutEffect, useRef, type KeyboardEvent, type ReactNode } from 'react';
import { useLists } from '../../api/lists';
import type { Day, Entry } from '../../api/types';
import { longDate } from '../../lib/format';
import { duration, sum } from '../../lib/times';
import { t } from '../../texts';
import { texts } from './texts';
import type { Cell, Cells } from './use-cells';

export interface Column {
  day: Day;
  takesHours: boolean;
}

/** The recorded minutes of a day with their projects. */
export const sharesOf = (entry?: Entry): { project: string; minutes: number }[] =>
  entry?.workedMinutes
    ? (entry.bookings.length > 0 ? entry.bookings : [entry]).map(({ project_ID, workedMinutes }) => ({
        project: project_ID ?? entry.project_ID ?? '',
        minutes: workedMinutes,
      }))
    : [];

export const hoursOrNothing = (minutes: number): string => (minutes > 0 ? duration(minutes) : '');

const idOf = ({ project, date }: Cell): string => `cell-${date}-${project}`;

/** Goes up or down the day's column, and says whether there was a cell. */
function stepFrom(input: HTMLInputElement, step: number): boolean {
  const column = [...document.querySelectorAll<HTMLElement>(`.hours-grid [data-date="${input.dataset.date}"]`)];
  const next = column[column.indexOf(input) + step];
  next?.focus();
  return Boolean(next);
}

export function ProjectRow({
  project,
  columns,
  cells,
}: {
  project: string;
  columns: Column[];
  cells: Cells;
}): ReactNode {
  const known = useLists().projects.find(({ code }) => code === project);
  const name = known?.name ?? (project || t.common.noProject);
  const row = columns.map(({ day: { date, entry }, takesHours }) => {
    const minutes = sum(sharesOf(entry), (share) => (share.project === project ? share.minutes : 0));
    const cell: Cell = { project, date, minutes, name: texts.cell(name, longDate(date)) };
    return { cell, edit: cells.editOf(cell), editable: takesHours && (minutes > 0 || !known?.retired) };
  });
  const onKeyDown = (cell: Cell, event: KeyboardEvent<HTMLInputElement>): void => {
    const { key, currentTarget: input } = event;
    if (key === 'Escape') return cells.discard(cell);
    if (!['Enter', 'ArrowDown', 'ArrowUp'].includes(key)) return;
    event.preventDefault();
    // Leaving a cell saves it.
    if (!stepFrom(input, key === 'ArrowUp' ? -1 : 1)) cells.save(cell);
  };
  const answer = (cell: Cell, agrees: boolean): void => {
    if (agrees) cells.save(cell, true);
    else cells.discard(cell);
    document.getElementById(idOf(cell))?.focus();
  };
  return (
    <>
      <tr data-project={project}>
        <th scope="row">
          {name}{' '}
          <span className="muted small">
            {[known?.number, known?.retired && texts.retired].filter(Boolean).join(' · ')}
          </span>
        </th>
        {row.map(({ cell, editable }) => (
          <td key={cell.date}>
            {editable ? (
              <HoursInput cell={cell} cells={cells} onKeyDown={(event) => onKeyDown(cell, event)} />
            ) : (
              hoursOrNothing(cell.minutes)
            )}
          </td>
        ))}
        <td className="sum">{hoursOrNothing(sum(row, ({ cell }) => cell.minutes))}</td>
      </tr>
      {row.map(
        ({ cell, edit }) =>
          edit?.fault && (
            <tr key={cell.date} className="fault">
              <td colSpan={columns.length + 2}>
                <div className={`row ${edit.asks ? 'tone-warning' : 'tone-bad'}`}>
                  <p id={`${idOf(cell)}-fault`} role="alert">
                    {edit.fault}
                  </p>
                  {edit.asks && <Button onClick={() => answer(cell, true)}>{texts.shorten}</Button>}
                  <Button onClick={() => answer(cell, false)}>{texts.discard}</Button>
                </div>
              </td>
            </tr>
          ),
      )}
    </>
  );
}

interface InputProps {
  cell: Cell;
  cells: Cells;
  onKeyDown: (event: KeyboardEvent<HTMLInputElement>) => void;
}

function HoursInput({ cell, cells, onKeyDown }: InputProps): ReactNode {
  const edit = cells.editOf(cell);
  const ref = useRef<HTMLInputElement>(null);
  const isStored = !edit;
  useLayoutEffect(() => {
    // The next key replaces the stored hours instead of adding digits to them.
    if (isStored && document.activeElement === ref.current) ref.current?.select();
  }, [isStored, cell.minutes]);
  return (
    <input
      ref={ref}
      id={idOf(cell)}
      className="picker"
      data-date={cell.date}
      inputMode="decimal"
      autoComplete="off"
      maxLength={12}
      aria-label={cell.name}
      aria-invalid={Boolean(edit?.fault)}
      aria-describedby={edit?.fault && `${idOf(cell)}-fault`}
      value={edit?.text ?? hoursOrNothing(cell.minutes)}
      onFocus={({ target }) => target.select()}
      onChange={({ target }) => cells.type(cell, target.value)}
      onKeyDown={onKeyDown}
      onBlur={() => cells.save(cell)}
    />
  );
}

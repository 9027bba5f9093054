import type { ReactNode } from 'react';
import type { Choice } from '../api/lists';
import { Badge } from '../parts/Badge';
import { Picker } from '../parts/Picker';
import type { ColumnReport, SheetReport } from './answer';
import type { Choices } from './choices';
import { texts } from './texts';

interface Props {
  sheet: SheetReport;
  chosen: Choices['columns'];
  /** The lines that are kept out. */
  faulty: Set<number>;
  onChoose: (index: number, choice: string) => void;
}

const MEANINGS: Choice[] = Object.entries(texts.meanings).map(([code, name]) => ({ code, name }));

/** Some meanings can come only from a title, and are offered for no other column. */
const meaningsOf = ({ readAs, label }: ColumnReport): Choice[] =>
  readAs in texts.meanings ? MEANINGS : [{ code: readAs, name: label, retired: true }, ...MEANINGS];

const letterOf = ({ key }: ColumnReport): string => key.slice(key.indexOf('!') + 1);

export function SheetTable({ sheet: { columns, sample }, chosen, faulty, onChoose }: Props): ReactNode {
  // A doubtful column starts without a choice, so that ignoring it can be one.
  const meanings = columns.map(({ key, readAs, doubtful }) => chosen[key] ?? (doubtful ? null : readAs));
  return (
    <div className="scrolls listing sheet" tabIndex={0} role="group" aria-label={texts.columns}>
      <table className="table">
        <thead>
          <tr>
            <th scope="col">{texts.line}</th>
            {columns.map((column, index) => (
              <th key={column.key} scope="col">
                <Picker
                  label={texts.column(letterOf(column), column.title)}
                  choices={meaningsOf(column)}
                  value={meanings[index] ?? null}
                  none={meanings[index] ? undefined : texts.pleaseChoose}
                  onChange={(choice) => onChoose(index, choice)}
                />
                <div className="title" title={column.title}>
                  <span className="muted">{letterOf(column)}</span> {column.title}{' '}
                  {column.doubtful && <Badge tone="warning">{texts.doubtful}</Badge>}
                </div>
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {sample.map(({ line, cells }) => (
            <tr key={line}>
              <th scope="row">
                {line} {faulty.has(line) && <Badge tone="bad">{texts.severity.error}</Badge>}
              </th>
              {cells.map((cell, index) => (
                <td key={index} className={meanings[index] === 'ignore' ? 'muted' : undefined} title={cell}>
                  {cell}
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}

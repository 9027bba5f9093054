import type { ReactNode } from 'react';
import { nameIn, useLists, type Choice } from '../api/lists';
import { dateRange } from '../lib/format';
import { duration, shortTime } from '../lib/times';
import { Badge } from '../parts/Badge';
import { t } from '../texts';
import type { ImportedDay } from './answer';
import { More, SHOWN } from './Remarks';

export function PreviewTable({ days, people }: { days: ImportedDay[]; people: Choice[] }): ReactNode {
  const { types } = useLists();
  return (
    <>
      <div className="scrolls listing preview" tabIndex={0}>
        <table className="table">
          <thead>
            <tr>
              <th>{t.files.date}</th>
              <th>{t.files.times}</th>
              <th className="figure">{t.common.worked}</th>
              <th>{t.week.kind}</th>
              <th>{t.common.person}</th>
              <th>{t.common.note}</th>
            </tr>
          </thead>
          <tbody>
            {days.slice(0, SHOWN).map((day) => (
              <tr key={day.userId + day.workDate}>
                <td>
                  {dateRange(day.workDate, day.workDate)}{' '}
                  {day.outcome === 'unchanged' && <Badge>{t.files.unchanged}</Badge>}
                </td>
                <td>{day.startTime && `${shortTime(day.startTime)}–${shortTime(day.endTime)}`}</td>
                <td className="figure">{day.workedMinutes > 0 ? duration(day.workedMinutes) : '–'}</td>
                <td>{nameIn(types, day.entryType)}</td>
                <td>{nameIn(people, day.userId)}</td>
                <td>{day.note}</td>
              </tr>
            ))}
          </tbody>
        </table>
      </div>
      <More of={days.length} />
    </>
  );
}

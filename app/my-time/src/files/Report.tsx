import { MessageStrip } from '@ui5/webcomponents-react/MessageStrip';
import type { ReactNode } from 'react';
import { ApiError } from '../api/http';
import { nameIn, useLists, type Choice } from '../api/lists';
import type { IsoDate } from '../lib/dates';
import { dateRange, number } from '../lib/format';
import { duration } from '../lib/times';
import { Figures } from '../parts/Figures';
import { t } from '../texts';

interface Remark {
  message: string;
}

export interface ImportReport {
  created: number;
  unchanged: number;
  skipped: Remark[];
  warnings: Remark[];
  days: { userId: string; workDate: IsoDate; entryType: string; workedMinutes: number; note: string | null }[];
}

/** A file can have 200,000 rows. */
const SHOWN = 100;

const More = ({ of }: { of: number }): ReactNode => of > SHOWN && <p className="muted">{t.files.more(of - SHOWN)}</p>;

function Remarks({ remarks, className }: { remarks: Remark[]; className: string }): ReactNode {
  if (remarks.length === 0) return null;
  return (
    <>
      <ul className={`remarks ${className}`}>
        {remarks.slice(0, SHOWN).map(({ message }, index) => (
          <li key={index}>{message}</li>
        ))}
      </ul>
      <More of={remarks.length} />
    </>
  );
}

export function Refusal({ error }: { error: Error }): ReactNode {
  const details = error instanceof ApiError ? (error.fault.details ?? []) : [];
  return (
    <div className="stack" role="alert">
      <MessageStrip design="Negative" hideCloseButton>
        {error.message}
      </MessageStrip>
      <Remarks remarks={details} className="negative" />
    </div>
  );
}

interface Props {
  report: ImportReport;
  people: Choice[];
  saved: boolean;
  children: ReactNode;
}

export function Report({ report, people, saved, children }: Props): ReactNode {
  const { types } = useLists();
  const { created, unchanged, skipped, warnings, days } = report;
  return (
    <>
      <div role="status">
        <MessageStrip design={saved ? 'Positive' : 'Information'} hideCloseButton>
          {saved ? t.files.imported(created) : created > 0 ? t.files.preview : t.files.nothingNew}
        </MessageStrip>
      </div>
      <div className="row spread">
        <Figures
          large
          items={[
            [t.files.created, number(created)],
            [t.files.unchanged, number(unchanged)],
            [t.files.skipped, number(skipped.length)],
          ]}
        />
        {children}
      </div>
      <Remarks remarks={warnings} className="critical" />
      <Remarks remarks={skipped} className="muted" />
      {!saved && days.length > 0 && (
        <div className="scrolls" tabIndex={0}>
          <table className="table">
            <thead>
              <tr>
                <th>{t.files.date}</th>
                <th>{t.common.person}</th>
                <th>{t.week.kind}</th>
                <th className="figure">{t.common.worked}</th>
                <th>{t.common.note}</th>
              </tr>
            </thead>
            <tbody>
              {days.slice(0, SHOWN).map(({ userId, workDate, entryType, workedMinutes, note }) => (
                <tr key={userId + workDate}>
                  <td>{dateRange(workDate, workDate)}</td>
                  <td>{nameIn(people, userId)}</td>
                  <td>{nameIn(types, entryType)}</td>
                  <td className="figure">{duration(workedMinutes)}</td>
                  <td>{note}</td>
                </tr>
              ))}
            </tbody>
          </table>
          <More of={days.length} />
        </div>
      )}
    </>
  );
}

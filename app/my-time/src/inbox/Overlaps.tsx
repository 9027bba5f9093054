import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { list } from '../api/odata';
import type { IsoDate } from '../lib/dates';
import { dateRange } from '../lib/format';
import { Badge } from '../parts/Badge';
import { ErrorStrip } from '../parts/ErrorStrip';
import { t } from '../texts';

interface Overlap {
  request_ID: string;
  userName: string;
  state: 'away' | 'requested';
  fromDate: IsoDate;
  toDate: IsoDate;
}

const SHOWN = 8;

/** All cards share one reading. */
export function Overlaps({ requestId }: { requestId: string }): ReactNode {
  const { data, error } = useQuery({ queryKey: ['overlaps'], queryFn: () => list<Overlap>('getRequestOverlaps()') });
  if (!data) return <ErrorStrip error={error} />;
  const own = data.filter(({ request_ID }) => request_ID === requestId);
  if (own.length === 0) return <p className="muted">{t.inbox.nobodyElse}</p>;
  return (
    <div>
      <p className="caption">{t.inbox.others}</p>
      <Lines overlaps={own.slice(0, SHOWN)} />
      {own.length > SHOWN && (
        <details>
          <summary>{t.inbox.moreOthers(own.length - SHOWN)}</summary>
          <Lines overlaps={own.slice(SHOWN)} />
        </details>
      )}
    </div>
  );
}

function Lines({ overlaps }: { overlaps: Overlap[] }): ReactNode {
  return (
    <ul className="overlaps">
      {overlaps.map(({ userName, state, fromDate, toDate }, index) => (
        <li key={index} className="row">
          <strong>{userName}</strong>
          {dateRange(fromDate, toDate)}
          <Badge tone={state === 'away' ? 'warning' : 'info'}>{t.inbox.overlap[state]}</Badge>
        </li>
      ))}
    </ul>
  );
}

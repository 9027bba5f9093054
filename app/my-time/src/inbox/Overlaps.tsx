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

/** All cards share one reading. */
export function Overlaps({ requestId }: { requestId: string }): ReactNode {
  const { data, error } = useQuery({ queryKey: ['overlaps'], queryFn: () => list<Overlap>('getRequestOverlaps()') });
  if (!data) return <ErrorStrip error={error} />;
  const own = data.filter(({ request_ID }) => request_ID === requestId);
  if (own.length === 0) return <p className="muted">{t.inbox.nobodyElse}</p>;
  return (
    <div>
      <p className="caption">{t.inbox.others}</p>
      <ul className="overlaps">
        {own.map(({ userName, state, fromDate, toDate }, index) => (
          <li key={index} className="row">
            <strong>{userName}</strong>
            {dateRange(fromDate, toDate)}
            <Badge tone={state === 'away' ? 'warning' : 'info'}>{t.inbox.overlap[state]}</Badge>
          </li>
        ))}
      </ul>
    </div>
  );
}

import { useQuery } from '@tanstack/react-query';
import { Button } from '@ui5/webcomponents-react/Button';
import type { ReactNode } from 'react';
import { Secret } from '../account/Secret';
import { useChange } from '../api/change';
import { useMe } from '../api/me';
import { act, read } from '../api/odata';
import { moment } from '../lib/format';
import { ErrorStrip } from '../parts/ErrorStrip';
import { Card } from '../parts/Page';
import { texts } from './texts';

export function CalendarLink(): ReactNode {
  const { timeZone } = useMe();
  const { data, error } = useQuery({
    queryKey: ['calendarLink'],
    queryFn: () => read<{ createdAt: string | null }>('getCalendarLink()'),
  });
  const making = useChange(() => act<{ url: string }>('createCalendarLink'));
  const ending = useChange(
    () => act('endCalendarLink'),
    () => texts.link.ended,
  );
  const createdAt = data?.createdAt;
  const url = createdAt && making.data?.result?.url;
  return (
    <Card title={texts.link.title}>
      <p className="muted">{texts.link.help}</p>
      {url && <Secret label={texts.link.label} text={url} />}
      {createdAt && <p>{url ? texts.link.once : texts.link.exists(moment(createdAt, timeZone))}</p>}
      <ErrorStrip error={making.error ?? ending.error ?? error} />
      <div className="row">
        <Button onClick={() => making.isPending || making.mutate()}>
          {createdAt ? texts.link.renew : texts.link.create}
        </Button>
        {createdAt && (
          <Button design="Transparent" onClick={() => ending.mutate()}>
            {texts.link.end}
          </Button>
        )}
      </div>
    </Card>
  );
}

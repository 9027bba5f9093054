import nothingIcon from '@ui5/webcomponents-icons/dist/timesheet.js';
import type { ReactNode } from 'react';
import { isPlan, useDays } from '../api/days';
import { shapeName } from '../api/kinds';
import { useLists } from '../api/lists';
import { useMe } from '../api/me';
import type { Day, Me } from '../api/types';
import { weekPeriod } from '../lib/dates';
import { longDate } from '../lib/format';
import { useStore } from '../lib/store';
import { isOffline } from '../offline/last-known';
import { Badge } from '../parts/Badge';
import { BookingList } from '../parts/BookingList';
import { Empty } from '../parts/Empty';
import { Findings } from '../parts/Findings';
import { Loaded } from '../parts/Loaded';
import { Card, Page } from '../parts/Page';
import { t } from '../texts';
import { Accounts } from './Accounts';
import { ClockCard } from './ClockCard';
import { OpenEnds } from './OpenEnds';
import { WeekGlance } from './WeekGlance';
import './today.css';

function greeting({ now, timeZone, name }: Me): string {
  const hour = Number(new Date(now).toLocaleString('en-GB', { hour: 'numeric', hourCycle: 'h23', timeZone }));
  return `${hour < 11 ? t.today.morning : hour < 18 ? t.today.day : t.today.evening}, ${name.split(' ')[0]}`;
}

export function Today(): ReactNode {
  const me = useMe();
  const offline = useStore(isOffline);
  const week = useDays(weekPeriod(me.today));
  const day = week.data?.find(({ date }) => date === me.today);
  return (
    <Page title={greeting(me)} subtitle={[longDate(me.today), day?.holidayName].filter(Boolean).join(' · ')}>
      <div className="today">
        <ClockCard day={day} />
        <div className="stack" hidden={offline && !week.data}>
          <Accounts />
          <OpenEnds />
          <Card title={t.today.bookings} actions={<a href={`#/week/${me.today}`}>{t.today.edit}</a>}>
            <Loaded query={week}>{() => <Booked day={day} />}</Loaded>
          </Card>
          {week.data && <WeekGlance days={week.data} />}
        </div>
      </div>
    </Page>
  );
}

function Booked({ day }: { day?: Day }): ReactNode {
  const { types } = useLists();
  if (!day?.entry) return <Empty icon={nothingIcon} title={t.today.nothing} text={t.today.nothingHelp} />;
  const { entry } = day;
  const kind = shapeName(types, entry);
  return (
    <>
      {kind && <Badge tone="info">{kind}</Badge>}
      {isPlan(entry) && <Badge tone="warning">{t.day.unconfirmed}</Badge>}
      <BookingList entry={entry} />
      <Findings findings={day.findings} />
    </>
  );
}

import personIcon from '@ui5/webcomponents-icons/dist/add-employee.js';
import { lazy, Suspense, useEffect, type ReactNode } from 'react';
import { useMe } from '../api/me';
import { hasAccounts } from '../api/session-state';
import type { Me } from '../api/types';
import { hrAddress } from '../hr/route';
import { useIsEmptyCompany } from '../hr/setup/empty-company';
import { isDate, monthOf, yearOf } from '../lib/dates';
import { Empty } from '../parts/Empty';
import { Loading } from '../parts/Loaded';
import { t } from '../texts';
import { Today } from '../today/Today';
import { Boundary } from './Boundary';
import { useRoute } from './route';

const Account = lazy(() => import('../account/Account'));
const Week = lazy(() => import('../week/Week'));
const Month = lazy(() => import('../calendar/Month'));
const Year = lazy(() => import('../calendar/Year'));
const Flextime = lazy(() => import('../flextime/Flextime'));
const Leave = lazy(() => import('../leave/Leave'));
const Charts = lazy(() => import('../charts/Charts'));
const Inbox = lazy(() => import('../inbox/Inbox'));
const Team = lazy(() => import('../team/Team'));
const ImportExport = lazy(() => import('../import-export/ImportExport'));
const Hr = lazy(() => import('../hr/Hr'));

export function Screens(): ReactNode {
  const { screen, argument } = useRoute();
  useEffect(() => void window.scrollTo(0, 0), [screen]);
  const me = useMe();
  const isArriving = me.isAdmin && !argument && ['', 'hr'].includes(screen);
  const { data: isEmpty, isFetching } = useIsEmptyCompany(isArriving);
  const needsSetUp = isArriving && isEmpty && !isFetching;
  useEffect(() => {
    if (needsSetUp) window.location.replace(hrAddress('setup'));
  }, [needsSetUp]);
  return (
    <Boundary key={screen}>
      <Suspense fallback={<Loading />}>{screenFor(me, screen, argument)}</Suspense>
    </Boundary>
  );
}

/** An address that makes no sense leads to the present. */
function screenFor({ today, isEmployee, isApprover, isAdmin }: Me, screen: string, argument: string): ReactNode {
  if (screen === 'inbox' && (isApprover || isAdmin)) return <Inbox />;
  if (screen === 'team' && (isApprover || isAdmin)) return <Team />;
  if (screen === 'account' && hasAccounts()) return <Account />;
  if (screen === 'files') return <ImportExport />;
  if (screen === 'leave') return <Leave />;
  if (isAdmin && (screen === 'hr' || !isEmployee)) return <Hr />;
  if (!isEmployee) return <NotAnEmployee />;
  if (screen === 'week') return <Week date={isDate(argument) ? argument : today} />;
  if (screen === 'month') return <Month month={isDate(`${argument}-01`) ? argument : monthOf(today)} />;
  if (screen === 'flextime') return <Flextime />;
  if (screen === 'year') return <Year year={yearOf(isDate(`${argument}-01-01`) ? argument : today)} />;
  return screen === 'charts' ? <Charts /> : <Today />;
}

function NotAnEmployee(): ReactNode {
  return (
    <div className="card">
      <Empty icon={personIcon} title={t.shell.noProfile} text={t.shell.noProfileHelp} />
    </div>
  );
}

import { useQuery } from '@tanstack/react-query';
import { lazy, Suspense, useEffect, type ReactNode } from 'react';
import { ListsContext, loadLists } from '../api/lists';
import { loadMe, MeContext } from '../api/me';
import { loadSession } from '../api/session';
import { goToLogin } from '../api/session-state';
import { returnTarget } from '../lib/return-to';
import { orLastKnown } from '../offline/last-known';
import { Unsent } from '../offline/Unsent';
import { Failure, Loaded, Loading } from '../parts/Loaded';
import { Notices } from '../parts/Notices';
import { Header } from './Header';
import { Navigation } from './Navigation';
import { useRoute } from './route';
import { Screens } from './Screens';
import { SignIn } from './SignIn';
import './shell.css';

const Entrance = lazy(() => import('../account/Entrance'));

export function App(): ReactNode {
  const { screen } = useRoute();
  const query = useQuery({ queryKey: ['session'], queryFn: loadSession, staleTime: Infinity });
  return (
    <Loaded query={query}>
      {({ mode, user, logins = [], secondFactorIsDue }) => {
        if (mode === 'accounts' && (!user || secondFactorIsDue || screen === 'welcome')) {
          return (
            <Suspense fallback={<Loading />}>
              <Entrance />
            </Suspense>
          );
        }
        if (!user && mode === 'mocked') return <SignIn logins={logins} />;
        if (!user && mode === 'oidc') return <Leaving by={goToLogin} />;
        const target = returnTarget(window.location.href);
        return target ? <Leaving by={() => window.location.replace(target)} /> : <SignedIn />;
      }}
    </Loaded>
  );
}

function Leaving({ by }: { by: () => void }): ReactNode {
  useEffect(() => by(), []);
  return <Loading />;
}

function SignedIn(): ReactNode {
  // Asked again every minute, so that a page left open overnight moves on to the new day.
  const me = useQuery({ queryKey: ['me'], queryFn: loadMe, refetchInterval: 60_000 });
  const lists = useQuery({ queryKey: ['lists'], queryFn: () => orLastKnown('lists', loadLists), staleTime: 300_000 });
  const known = lists.data && me.data;
  const error = me.error ?? lists.error;
  const retry = (): void => void Promise.all([me.refetch(), lists.refetch()]);
  // One header for both states, so that its menu stays open when the rest arrives.
  return (
    <MeContext value={known}>
      <ListsContext value={lists.data}>
        <Header me={known}>{known && <Navigation />}</Header>
        {known ? (
          <main>
            <Unsent />
            <Screens />
          </main>
        ) : (
          <main>{error ? <Failure error={error} retry={retry} /> : <Loading />}</main>
        )}
        <Notices />
      </ListsContext>
    </MeContext>
  );
}

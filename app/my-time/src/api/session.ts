import { forgetKnown, lastKnown, orLastKnown } from '../offline/last-known';
import { forgetInAllTabs } from '../offline/tabs';
import { send } from './http';
import { session, type Session } from './session-state';

const withoutOthers = (known: Session): Session | undefined => (known.user ? { ...known, logins: [] } : undefined);

export async function loadSession(): Promise<Session> {
  const loaded = await orLastKnown(
    'session',
    async () => {
      const answer = (await (await send('GET', '/auth/session')).json()) as Session;
      if (answer.user !== lastKnown<Session>('session')?.user) forgetKnown();
      return answer;
    },
    withoutOthers,
  );
  session.set(loaded);
  return loaded;
}

// Both load the page again, so that nothing of one person stays in memory for the next.

export async function signInAs(id: string): Promise<void> {
  await send('POST', '/auth/login', { id });
  window.location.reload();
}

export async function signOut(): Promise<void> {
  const { mode } = session.get() ?? {};
  const { redirect } =
    mode === 'proxy'
      ? { redirect: '/logout' }
      : ((await (await send('POST', '/auth/logout', {})).json()) as { redirect: string });
  forgetInAllTabs();
  window.location.assign(redirect);
}

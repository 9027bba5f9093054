import { forgetAll } from '../lib/storage';
import { forgetKnown, lastKnown, orLastKnown, stopKeeping } from '../offline/last-known';
import { PUNCHES } from '../offline/punches';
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
  const { mode, user } = session.get() ?? {};
  const { redirect } =
    mode === 'proxy'
      ? { redirect: '/logout' }
      : ((await (await send('POST', '/auth/logout', {})).json()) as { redirect: string });
  stopKeeping();
  // Punches of somebody whose session ran out on this device wait for them.
  forgetAll((key) => ['language', 'appearance'].includes(key) || (key.startsWith(PUNCHES) && key !== PUNCHES + user));
  window.history.replaceState(null, '', '/');
  window.location.assign(redirect);
}

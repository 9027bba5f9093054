import { send } from './http';
import { session, type Session } from './session-state';

export async function loadSession(): Promise<Session> {
  const loaded = (await (await send('GET', '/auth/session')).json()) as Session;
  session.set(loaded);
  return loaded;
}

// Both load the page again, so that nothing of one person stays in memory for the next.

export async function signInAs(id: string): Promise<void> {
  await send('POST', '/auth/login', { id });
  window.location.reload();
}

export async function signOut(): Promise<void> {
  if (session.get()?.mode === 'proxy') return window.location.assign('/logout');
  const { redirect } = (await (await send('POST', '/auth/logout', {})).json()) as { redirect: string };
  window.history.replaceState(null, '', '/');
  window.location.assign(redirect);
}

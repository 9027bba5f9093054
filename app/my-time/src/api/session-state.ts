import { createStore } from '../lib/store';

export interface Login {
  id: string;
  name: string;
  roles: string[];
}

export interface Session {
  mode: 'mocked' | 'accounts' | 'oidc' | 'proxy';
  user: string | null;
  logins?: Login[];
  /** With accounts: an admin must set one up before anything else. */
  secondFactorIsDue?: boolean;
  canMail?: boolean;
}

export const session = createStore<Session | undefined>(undefined);

export const hasAccounts = (): boolean => session.get()?.mode === 'accounts';

export function goToLogin(): void {
  const { pathname, search, hash } = window.location;
  window.location.assign(`/auth/login?returnTo=${encodeURIComponent(pathname + search + hash)}`);
}

/** Without a provider of our own, loading the page again leads to the way in. */
export function sessionEnded(): void {
  if (session.get()?.mode === 'oidc') goToLogin();
  else window.location.reload();
}

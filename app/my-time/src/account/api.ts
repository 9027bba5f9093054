import { useQuery, type UseQueryResult } from '@tanstack/react-query';
import { admin } from '../api/admin';
import { send } from '../api/http';
import { inPath } from '../api/odata';

export interface Token {
  ID: string;
  name: string;
  createdAt: string;
  lastUsedAt: string | null;
}

export interface OwnAccount {
  passwordSetAt: string;
  secondFactorSince: string | null;
  recoveryCodes: number;
  tokens: Token[];
}

export interface AccountState {
  userId: string;
  name: string;
  address: string | null;
  active: boolean;
  hasLeft: boolean;
  isAdmin: boolean;
  hasPassword: boolean;
  hasSecondFactor: boolean;
  invitedUntil: string | null;
  tokens: number;
}

export interface Invitation {
  userId: string;
  name: string;
  url: string | null;
  mailedTo: string | null;
}

export async function post<T = unknown>(path: string, body: object): Promise<T> {
  const response = await send('POST', `/auth/${path}`, body);
  return (response.status === 204 ? {} : await response.json()) as T;
}

export const useOwnAccount = (): UseQueryResult<OwnAccount> =>
  useQuery({
    queryKey: ['account'],
    queryFn: async () => (await (await send('GET', '/auth/account')).json()) as OwnAccount,
  });

/** Of everybody, or of one person. */
export const useAccounts = (userId?: string): UseQueryResult<AccountState[]> =>
  useQuery({
    queryKey: ['logins', userId],
    queryFn: () => admin.list<AccountState>(`getAccounts(userId=${userId ? inPath(userId) : 'null'})`),
  });

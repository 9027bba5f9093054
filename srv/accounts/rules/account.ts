import { createHmac, timingSafeEqual } from 'node:crypto';
import { newSecret } from '../../shared/secrets';

export interface Credentials {
  passwordHash: string;
  passwordSetAt: string;
  totpSecret: string | null;
  secondFactorSince: string | null;
  totpStep: number | null;
}

export interface Account extends Credentials {
  user_ID: string;
}

/** A person, as far as signing in needs to know them. */
export interface Holder {
  ID: string;
  name: string;
  active: boolean;
  isAdmin: boolean;
  /** How many people name this one as their approver or deputy. */
  namedBy: number;
  adminsNeedSecondFactor: boolean;
}

export interface AccountLink {
  ID: string;
  user_ID: string;
  purpose: keyof typeof LINK_HOURS;
  hash: string | null;
  expiresAt: string;
  shownTo: string | null;
}

export interface AccessToken {
  ID: string;
  user_ID: string;
  name: string;
  createdAt: string;
  lastUsedAt: string | null;
}

export const LINK_HOURS = { invitation: 7 * 24, reset: 1 };

/** Addresses are typed in any case. Of logins that differ in nothing else, only the exact one counts. */
export const meantLogin = (typed: string, candidates: string[]): string | undefined =>
  candidates.length === 1 ? candidates[0] : candidates.find((login) => login === typed);

/** One form for all spellings that a database could take for the same login. */
export const foldedLogin = (typed: string): string =>
  typed.trim().toLowerCase().normalize('NFKD').replace(/\p{M}/gu, '');

const signed = (nonce: string, passwordHash: string): string =>
  `${nonce}.${createHmac('sha256', passwordHash).update(nonce).digest('base64url')}`;

/** For the cookie of a browser that has signed in. It opens nothing, and a new password voids it. */
export const browserMark = (passwordHash: string): string => signed(newSecret(), passwordHash);

export function isKnownBrowser(mark: string, passwordHash: string): boolean {
  const [given, expected] = [Buffer.from(mark), Buffer.from(signed(mark.split('.')[0] ?? '', passwordHash))];
  return given.length === expected.length && timingSafeEqual(given, expected);
}

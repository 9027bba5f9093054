import { ROLES } from '../../shared/actor';
import type { OidcSettings } from './oidc-settings';

export type Claims = Record<string, unknown>;

export interface Identity {
  login: string;
  roles: string[];
}

/** A claim by its name, which may hold dots as a URL does, or by a path such as `realm_access.roles`. */
const claim = (claims: Claims, name: string): unknown =>
  claims[name] ?? name.split('.').reduce<unknown>((value, step) => (value as Claims | undefined)?.[step], claims);

export function rolesIn(claims: Claims, { rolesClaim }: Pick<OidcSettings, 'rolesClaim'>): string[] {
  const value = claim(claims, rolesClaim);
  const given = typeof value === 'string' ? value.split(/[\s,]+/) : Array.isArray(value) ? (value as unknown[]) : [];
  return ROLES.filter((role) => given.includes(role));
}

export function confirmedClaim(claims: Claims, name: string): string | undefined {
  const value = claim(claims, name);
  // Anybody can type a colleague's address into their own profile.
  if (name === 'email' && [false, 'false'].includes(claims.email_verified as string)) return undefined;
  return typeof value === 'string' && value ? value : undefined;
}

export function loginIn(claims: Claims, { userClaim }: Pick<OidcSettings, 'userClaim'>): string | undefined {
  const value = confirmedClaim(claims, userClaim);
  // Providers keep the case in which an address was typed.
  return value?.includes('@') ? value.toLowerCase() : value;
}

import { ROLES } from '../../shared/actor';
import { ForbiddenError } from '../../shared/errors';
import { confirmedClaim, type Claims, type Identity } from './claims';

/** What CAP has made of a token that it has checked. */
export interface CheckedToken {
  claims: Claims;
  /** Whether CAP has given the role: for a scope of XSUAA, an API of IAS, or the kind of caller. */
  has(role: string): boolean;
}

export interface BtpIdentity extends Identity {
  isProgram: boolean;
}

const rolesWhere = (has: (role: string) => boolean): string[] => ROLES.filter((role) => has(role));

/** CAP calls every program `system`. Under its client's ID, the history says which one it was. */
const program = ({ claims }: CheckedToken, roles: string[]): BtpIdentity => ({
  login: String(claims.azp ?? claims.cid ?? claims.sub),
  roles,
  isProgram: true,
});

function person(claims: Claims, name: string, roles: string[]): BtpIdentity {
  const login = confirmedClaim(claims, name);
  if (!login) throw new ForbiddenError('LOGIN_CLAIM_MISSING', [name]);
  return { login, roles, isProgram: false };
}

export function xsuaaIdentity(token: CheckedToken): BtpIdentity {
  const roles = rolesWhere((role) => token.has(role));
  return token.has('system-user') ? program(token, roles) : person(token.claims, 'user_name', roles);
}

/** IAS has no scopes. CAP would know a person by a UUID and give them no role. */
export function iasIdentity(token: CheckedToken, groupPrefix = ''): BtpIdentity {
  // Tagwerk's own client, as `authorities` in xs-security.json has it for XSUAA.
  if (token.has('internal-user')) return program(token, ['TimeTrackingAdmin']);
  if (token.has('system-user')) return xsuaaIdentity(token);
  // A single group comes as a text.
  const groups = [token.claims.groups].flat();
  const roles = rolesWhere((role) => groups.includes(groupPrefix + role));
  return person(token.claims, 'email', roles);
}

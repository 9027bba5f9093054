import { requiredSetting, secureUrlSetting, setting } from '../../shared/environment-variables';

export interface OidcSettings {
  issuer: URL;
  clientId: string;
  clientSecret?: string;
  /** Where browsers reach Tagwerk. */
  origin: string;
  audience: string;
  scope: string;
  userClaim: string;
  rolesClaim: string;
}

export function oidcSettings(): OidcSettings {
  const clientId = requiredSetting('TAGWERK_OIDC_CLIENT_ID');
  return {
    issuer: secureUrlSetting('TAGWERK_OIDC_ISSUER'),
    clientId,
    clientSecret: setting('TAGWERK_OIDC_CLIENT_SECRET'),
    origin: secureUrlSetting('TAGWERK_URL').origin,
    audience: setting('TAGWERK_OIDC_AUDIENCE') ?? clientId,
    scope: setting('TAGWERK_OIDC_SCOPE') ?? 'openid email profile',
    userClaim: setting('TAGWERK_OIDC_USER_CLAIM') ?? 'email',
    rolesClaim: setting('TAGWERK_OIDC_ROLES_CLAIM') ?? 'roles',
  };
}

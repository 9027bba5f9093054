import cds from '@sap/cds';
import type { ErrorRequestHandler, RequestHandler, Router } from 'express';
import type { ServiceContainer } from '../../container/service-container';
import { setting } from '../../shared/environment-variables';
import { AccountLogin } from './accounts';
import { btpLogin } from './btp';
import { mockedLoginRoutes } from './mocked';
import { OidcLogin } from './oidc';
import { STRATEGY_FILE } from './strategy';

export interface Login {
  /** `proxy`: the approuter signs people in and passes on a token, which CAP checks. */
  mode: 'mocked' | 'accounts' | 'oidc' | 'proxy';
  routes: Router;
  /** Only this machine may reach the server, unless the operator says otherwise. */
  isLocal?: boolean;
  /** Turns the user that CAP's own strategy has found into Tagwerk's. */
  settleUser?: RequestHandler;
  beforeError?: ErrorRequestHandler;
  connect?(): Promise<void>;
}

/** A mistyped wish for passwords must not end in mocked logins. */
export function assertOneLogin(): void {
  const login = setting('TAGWERK_LOGIN');
  if (login && login !== 'accounts') throw new Error(`TAGWERK_LOGIN must be "accounts" or unset, not "${login}".`);
  if (login && setting('TAGWERK_OIDC_ISSUER'))
    throw new Error('Passwords and OpenID Connect exclude each other: unset TAGWERK_LOGIN or TAGWERK_OIDC_ISSUER.');
}

/** Call it before CAP's middlewares are first used. */
export function configureLogin(container: ServiceContainer): Login {
  assertOneLogin();
  if (container.getService('environment').hasAccounts) {
    Object.assign(cds.env.requires, { auth: { kind: 'accounts', impl: STRATEGY_FILE } });
    return {
      mode: 'accounts',
      routes: new AccountLogin(container).routes(),
      isLocal: container.getService('site').isLocal,
    };
  }
  if (setting('TAGWERK_OIDC_ISSUER')) {
    const login = new OidcLogin(container);
    Object.assign(cds.env.requires, { auth: { kind: 'oidc', impl: STRATEGY_FILE } });
    return { mode: 'oidc', routes: login.routes(), connect: () => login.connect() };
  }
  const { kind = '', credentials } = cds.env.requires.auth as { kind?: string; credentials?: object };
  const isMocked = /^(mocked|basic|dummy)/.test(kind);
  if (container.getService('environment').isProduction && (isMocked || !credentials)) {
    throw new Error(
      'Production needs a real login, never a mocked one: set TAGWERK_LOGIN=accounts or TAGWERK_OIDC_ISSUER, or bind XSUAA or IAS.',
    );
  }
  if (isMocked) return { mode: 'mocked', routes: mockedLoginRoutes(container) };
  return btpLogin(container, kind);
}

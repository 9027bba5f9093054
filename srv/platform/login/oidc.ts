import { Router, type Request, type Response } from 'express';
import { responseError } from '../../cap/errors';
import { route } from '../../cap/file-routes';
import { onlyReading } from '../../cap/long-write';
import type { ServiceContainer } from '../../container/service-container';
import type { StoredSession } from '../../people/session-repository';
import { ForbiddenError, ValidationError } from '../../shared/errors';
import type { Identity } from './claims';
import { Cookie } from './cookie';
import { IdentityProvider, type PendingLogin } from './identity-provider';
import { oidcSettings } from './oidc-settings';
import { assertSameOrigin } from './same-origin';
import { bearerOf, identifiers } from './strategy';

const PENDING_MS = 15 * 60_000;

/** Only a path of this site: `//host` and `/\host` lead elsewhere. */
const ownPath = (path: unknown): string =>
  typeof path === 'string' && /^\/(?![/\\])[!-~]{0,1000}$/.test(path) ? path : '/';

/** Sign-in through OpenID Connect: a cookie session for browsers, bearer tokens for programs. */
export class OidcLogin {
  private readonly settings = oidcSettings();
  private provider!: IdentityProvider;
  private readonly sessionCookie = new Cookie('tagwerk-session', this.settings.origin);
  private readonly pendingCookie = new Cookie('tagwerk-login', this.settings.origin);

  constructor(private readonly container: ServiceContainer) {}

  async connect(): Promise<void> {
    this.provider = await IdentityProvider.discover(this.settings);
  }

  routes(): Router {
    return Router()
      .get(
        '/auth/session',
        route(async (req, res) => {
          res.json({ mode: 'oidc', user: (await this.sessionOf(req))?.login ?? null });
        }),
      )
      .get(
        '/auth/login',
        route((req, res) => this.begin(req, res)),
      )
      .get(
        '/auth/callback',
        route((req, res) => this.finish(req, res)),
      )
      .post(
        '/auth/logout',
        route((req, res) => this.logOut(req, res)),
      )
      .use((req, _res, next) => {
        identifiers.set(req, () => this.identify(req));
        next();
      });
  }

  private async identify(req: Request): Promise<Identity | undefined> {
    const token = bearerOf(req);
    if (token) {
      const identity = await this.provider
        .identify(token)
        .catch(() => Promise.reject(responseError(503, 'IDENTITY_PROVIDER_UNAVAILABLE')));
      return identity && this.confirmed(identity);
    }
    const session = await this.sessionOf(req);
    if (session) assertSameOrigin(req, this.settings.origin);
    return session && { login: session.login, roles: session.roles.split(' ') };
  }

  private confirmed({ login, roles = [] }: Partial<Identity>): Identity {
    if (!login) throw new ForbiddenError('LOGIN_CLAIM_MISSING', [this.settings.userClaim]);
    return { login, roles };
  }

  private async begin(req: Request, res: Response): Promise<void> {
    const { url, pending } = await this.provider.beginLogin();
    const value = JSON.stringify({ ...pending, returnTo: ownPath(req.query.returnTo) });
    this.pendingCookie.set(res, value, PENDING_MS).redirect(url);
  }

  private async finish(req: Request, res: Response): Promise<void> {
    this.pendingCookie.clear(res);
    const attempt = async (): Promise<Awaited<ReturnType<IdentityProvider['finishLogin']>> & { returnTo: string }> => {
      const pending = JSON.parse(this.pendingCookie.of(req) ?? '') as PendingLogin & { returnTo: string };
      return { ...(await this.provider.finishLogin(req.originalUrl, pending)), returnTo: pending.returnTo };
    };
    const {
      idToken = null,
      returnTo,
      ...identity
    } = await attempt().catch((error: Error & { code?: string; error?: string }) => {
      throw new ValidationError('LOGIN_FAILED', [error.error ?? error.code ?? 'expired']);
    });
    const { login, roles } = this.confirmed(identity);

    const sessions = this.container.getService('browserSessions');
    this.sessionCookie
      .set(res, await sessions.begin(login, roles, idToken), sessions.lifetimeMs)
      .redirect(ownPath(returnTo));
  }

  private async logOut(req: Request, res: Response): Promise<void> {
    assertSameOrigin(req, this.settings.origin);
    const session = await this.sessionOf(req);
    if (session) await this.container.getRepository('sessionRepository').remove(session.hash);
    this.sessionCookie.clear(res).json({ redirect: this.provider.logoutUrl(session?.idToken) });
  }

  private async sessionOf(req: Request): Promise<StoredSession | undefined> {
    const secret = this.sessionCookie.of(req);
    return secret ? onlyReading(() => this.container.getService('browserSessions').find(secret)) : undefined;
  }
}

import cds from '@sap/cds';
import express, { Router, type Request, type RequestHandler, type Response } from 'express';
import { ipKeyGenerator } from 'express-rate-limit';
import type { Caller } from '../../accounts/commands/identify';
import { route } from '../../cap/file-routes';
import type { ServiceContainer } from '../../container/service-container';
import { ForbiddenError, SignInError, ValidationError } from '../../shared/errors';
import { Cookie } from './cookie';
import { assertSameOrigin } from './same-origin';
import { bearerOf, identifiers } from './strategy';

const LOG = cds.log('tagwerk');
const YEAR_MS = 365 * 86_400_000;

/** A field of the body. One that is missing is empty. */
function text(req: Request, name: string): string {
  const value = (req.body as Record<string, unknown> | undefined)?.[name] ?? '';
  if (typeof value !== 'string' || /\0|\p{Cs}/u.test(value)) throw new ValidationError('TEXT_EXPECTED', [name], name);
  return value;
}

/** A whole IPv6 network counts as one client, since whoever has one address in it has them all. */
const clientOf = (req: Request): string => ipKeyGenerator(req.ip ?? '');

/** Sign-in with Tagwerk's own accounts: a cookie session for browsers, named tokens for programs. */
export class AccountLogin {
  private readonly sessionCookie: Cookie;
  private readonly browserCookie: Cookie;

  constructor(private readonly container: ServiceContainer) {
    const { origin } = container.getService('site');
    this.sessionCookie = new Cookie('tagwerk-session', origin);
    this.browserCookie = new Cookie('tagwerk-browser', origin);
  }

  routes(): Router {
    const fromOwnPage: RequestHandler = (req, _res, next) => {
      this.assertFromOwnPage(req);
      next();
    };
    return Router()
      .use('/auth', fromOwnPage, express.json({ limit: '8kb' }), this.entranceRoutes())
      .use('/auth/account', this.accountRoutes())
      .use((req, _res, next) => {
        identifiers.set(req, () => this.identify(req));
        next();
      });
  }

  /** For anybody. */
  private entranceRoutes(): Router {
    const { container } = this;
    return Router()
      .get(
        '/session',
        route((req, res) => this.describe(req, res)),
      )
      .post(
        '/login',
        route((req, res) => this.signIn(req, res)),
      )
      .post(
        '/logout',
        route((req, res) => this.signOut(req, res)),
      )
      .post(
        '/forgotten',
        route(async (req, res) => {
          const sending = container.getCommand('requestReset').execute(text(req, 'login'), clientOf(req));
          // At once, or the time would tell whether there is such a login.
          res.status(204).end();
          await sending.catch((error: unknown) => LOG.error('A link for a forgotten password was not queued.', error));
        }),
      )
      .post(
        '/link',
        route(async (req, res) => void res.json(await container.getCommand('setPassword').preview(text(req, 'link')))),
      )
      .post(
        '/password',
        route(async (req, res) => {
          const { login, browser } = await container
            .getCommand('setPassword')
            .byLink(text(req, 'link'), text(req, 'newPassword'));
          this.browserCookie.set(res, browser, YEAR_MS).json({ login });
        }),
      );
  }

  /** For a signed-in browser, and never for a token: that could make itself a successor. */
  private accountRoutes(): Router {
    const [factor, tokens] = [
      this.container.getCommand('manageSecondFactor'),
      this.container.getCommand('manageTokens'),
    ];
    type Work = (login: string, req: Request, res: Response) => Promise<object | void>;
    const signedIn = (work: Work, { evenIfFactorIsDue = false } = {}): RequestHandler =>
      route(async (req, res) => {
        const caller = await this.browserOf(req);
        if (!caller) throw new SignInError('NOT_SIGNED_IN');
        if (!evenIfFactorIsDue) assertNoFactorIsDue(caller);
        res.json((await work(caller.login, req, res)) ?? {});
      });
    const setUp = { evenIfFactorIsDue: true };
    const proof = (req: Request): [password: string, code: string] => [text(req, 'password'), text(req, 'code')];
    return Router()
      .get(
        '/',
        signedIn((login) => this.container.getCommand('getAccounts').own(login)),
      )
      .post(
        '/password',
        signedIn(async (login, req, res) => {
          const command = this.container.getCommand('setPassword');
          this.welcome(res, await command.change(login, text(req, 'password'), text(req, 'newPassword')));
        }),
      )
      .post(
        '/second-factor',
        signedIn((login, req) => factor.begin(login, text(req, 'password')), setUp),
      )
      .post(
        '/second-factor/confirm',
        signedIn((login, req) => factor.confirm(login, text(req, 'code'), this.sessionCookie.of(req)), setUp),
      )
      .post(
        '/second-factor/remove',
        signedIn((login, req) => factor.remove(login, ...proof(req))),
      )
      .post(
        '/recovery-codes',
        signedIn((login, req) => factor.renewCodes(login, ...proof(req))),
      )
      .post(
        '/tokens',
        signedIn((login, req) => tokens.createOwn(login, text(req, 'password'), text(req, 'name'))),
      )
      .post(
        '/tokens/revoke',
        signedIn((login, req) => tokens.revokeOwn(login, text(req, 'ID'))),
      );
  }

  private async describe(req: Request, res: Response): Promise<void> {
    const caller = await this.browserOf(req);
    res.json({
      mode: 'accounts',
      user: caller?.login ?? null,
      secondFactorIsDue: caller?.secondFactorIsDue ?? false,
      canMail: this.container.getService('mails').isAvailable,
    });
  }

  private async signIn(req: Request, res: Response): Promise<void> {
    const signedIn = await this.container.getCommand('signIn').execute({
      login: text(req, 'login'),
      password: text(req, 'password'),
      code: text(req, 'code'),
      client: clientOf(req),
      browser: this.browserCookie.of(req),
    });
    this.welcome(res, signedIn).json({ user: signedIn.login });
  }

  private welcome(res: Response, { session, browser }: { session: string; browser: string }): Response {
    this.browserCookie.set(res, browser, YEAR_MS);
    return this.sessionCookie.set(res, session, this.container.getService('browserSessions').lifetimeMs);
  }

  private async signOut(req: Request, res: Response): Promise<void> {
    const secret = this.sessionCookie.of(req);
    if (secret) await this.container.getService('browserSessions').end(secret);
    this.sessionCookie.clear(res).json({ redirect: '/' });
  }

  private async identify(req: Request): Promise<Caller | undefined> {
    const token = bearerOf(req);
    if (token) return this.container.getCommand('identify').byToken(token);
    const caller = await this.browserOf(req);
    if (!caller) return undefined;
    this.assertFromOwnPage(req);
    assertNoFactorIsDue(caller);
    return caller;
  }

  private async browserOf(req: Request): Promise<Caller | undefined> {
    const secret = this.sessionCookie.of(req);
    return secret ? this.container.getCommand('identify').bySession(secret) : undefined;
  }

  private assertFromOwnPage(req: Request): void {
    // This machine has more than one name.
    const { origin, isLocal } = this.container.getService('site');
    assertSameOrigin(req, isLocal ? undefined : origin);
  }
}

function assertNoFactorIsDue({ secondFactorIsDue }: Caller): void {
  if (secondFactorIsDue) throw new ForbiddenError('SECOND_FACTOR_DUE');
}

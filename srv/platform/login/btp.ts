import { finished } from 'node:stream';
import cds from '@sap/cds';
import { Router, type ErrorRequestHandler, type RequestHandler } from 'express';
import { tokenClaims, userWith } from '../../cap/internals';
import { onlyReading } from '../../cap/long-write';
import { behindLogin } from '../../cap/server';
import type { ServiceContainer } from '../../container/service-container';
import { setting } from '../../shared/environment-variables';
import { noStore } from '../security-headers';
import { iasIdentity, xsuaaIdentity } from './btp-identity';
import type { Login } from './login';

/** The approuter signs people in and passes on a token of XSUAA or IAS, which CAP checks. */
export function btpLogin(container: ServiceContainer, kind: string): Login {
  const describe: RequestHandler = (_req, res, next) => {
    const user = cds.context?.user;
    if (user?.is('authenticated-user')) res.json({ mode: 'proxy', user: user.id });
    else next(401);
  };
  // CAP's middlewares are complete only once the services are served.
  let session: Router | undefined;
  return {
    mode: 'proxy',
    routes: Router().get('/auth/session', noStore, (req, res, next) =>
      (session ??= behindLogin(describe))(req, res, next),
    ),
    settleUser: settleUser(container, kind),
    beforeError: hearOut,
  };
}

function settleUser(container: ServiceContainer, kind: string): RequestHandler {
  const groupPrefix = setting('TAGWERK_IAS_GROUP_PREFIX');
  const settle = async (context?: cds.EventContext): Promise<void> => {
    const claims = tokenClaims(context?.user);
    if (!context || !claims) return;
    const { user } = context;
    const token = { claims, has: (role: string): boolean => user.is(role) };
    const { login, roles, isProgram } = kind === 'ias' ? iasIdentity(token, groupPrefix) : xsuaaIdentity(token);
    // Providers keep the case in which a name was typed. Databases agree on the case of ASCII letters only.
    const mayDiffer = !isProgram && /^[!-~]+$/.test(login);
    const stored = mayDiffer
      ? await onlyReading(() => container.getRepository('accountRepository').resolve(login))
      : undefined;
    context.user = userWith(stored ?? login, roles);
  };
  return (_req, _res, next) => void settle(cds.context).then(() => next(), next);
}

/** An answer that comes while the approuter is still sending breaks its connection, and the client gets 502. */
const hearOut: ErrorRequestHandler = (error, req, _res, next) => {
  // The part of a batch has no connection, and is never complete.
  if (req.complete || !req.socket) return next(error);
  finished(req.resume(), () => next(error));
};

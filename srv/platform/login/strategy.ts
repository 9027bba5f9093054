import cds from '@sap/cds';
import type { NextFunction, Request, Response } from 'express';
import { responseError } from '../../cap/errors';
import { userWith } from '../../cap/internals';
import type { Identity } from './claims';

/** How the login would find out who sent a request. It is only asked where a login is needed. */
export const identifiers = new WeakMap<Request, () => Promise<Identity | undefined>>();

export const bearerOf = (req: Request): string | undefined =>
  /^Bearer +(\S+)$/i.exec(req.get('authorization') ?? '')?.[1];

export const STRATEGY_FILE = __filename;

/** CAP's authentication strategy. */
export default function strategy(req: Request, res: Response, next: NextFunction): void {
  const { context } = cds;
  Promise.resolve(identifiers.get(req)?.()).then((identity) => {
    if (!identity || !context) {
      res.set('WWW-Authenticate', 'Bearer');
      return next(responseError(401, 'NOT_SIGNED_IN'));
    }
    Object.assign(context, { user: userWith(identity.login, identity.roles) });
    next();
  }, next);
}

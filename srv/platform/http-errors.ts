import cds from '@sap/cds';
import type { NextFunction, Request, Response } from 'express';
import { isBeingParsed } from '../cap/entrance';
import { toResponseError, type ResponseError } from '../cap/errors';
import { localeOf } from '../cap/locale';
import { translate } from '../cap/translate';
import { ROLES } from '../shared/actor';
import { ForbiddenError, ValidationError } from '../shared/errors';

interface Sendable extends Partial<ResponseError> {
  statusCode?: number;
  details?: unknown[];
  toJSON?(): Partial<Sendable>;
}

/** The last stop of every error, in OData's format on every route. It sends no field but these. */
export function sendError(thrown: unknown, req: Request, res: Response, next: NextFunction): void {
  // CAP asks for the login.
  if (thrown === 401 || String((thrown as Sendable | undefined)?.code) === '401') return next(thrown);
  const error = toResponseError(
    missingRole(thrown) ?? thrown,
    undefined,
    isBeingParsed(req) ? unreadable(req) : undefined,
  ) as Sendable;
  if (res.headersSent) {
    res.destroy();
    return;
  }
  const status = error.status ?? error.statusCode ?? (Number(error.code) || 400);
  if (error.toJSON && req.originalUrl.startsWith('/odata/')) {
    res.status(status).json({ error: error.toJSON() });
    return;
  }
  res.status(status).json({ error: body(error, status, localeOf(req) ?? 'en') });
}

/** CAP's own words for a service's `@requires` are English only, and do not say what to do. */
function missingRole(thrown: unknown): ForbiddenError | undefined {
  const user = cds.context?.user;
  if (!user || !/^User '.*' is lacking required roles/s.test((thrown as Sendable | undefined)?.message ?? '')) return;
  return ROLES.some((role) => user.is(role))
    ? new ForbiddenError('ADMINS_ONLY')
    : new ForbiddenError('NO_ROLE', [user.id]);
}

/** Until a request reaches a service, CAP has looked at nothing but its address and body. */
function unreadable(req: Request): ValidationError {
  const options = Object.keys(req.query).filter((name) => name.startsWith('$'));
  return options.length > 0
    ? new ValidationError('BAD_QUERY', [options.join(', ')])
    : new ValidationError('UNREADABLE');
}

function body(error: Sendable, status: number, locale: string): object {
  const message =
    error.toJSON?.().message ??
    translate(
      { key: error.message ?? String(status), args: Array.isArray(error.args) ? error.args.map(String) : [] },
      locale,
    );
  const details = error.details?.map((detail) => body(detail as Sendable, status, locale));
  return { code: String(error.code ?? status), message, target: error.target, details };
}

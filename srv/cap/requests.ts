import cds from '@sap/cds';
import type { Response } from 'express';
import type * as Admin from '#cds-models/AdminService';
import type * as Track from '#cds-models/TrackService';
import { ValidationError, type Message, type Outcome } from '../shared/errors';
import { pathOf } from './cqn';
import { enteredRequest, exchangeOf } from './entrance';
import { targetPath } from './errors';
import type { Request } from './registry';
import { inWords } from './translate';

export type Row = Record<string, unknown>;

type OperationsOf<Service> = {
  [Name in keyof Service as Service[Name] extends { __parameters: unknown } ? Name : never]: Service[Name];
};
type Operations = OperationsOf<typeof Track> & OperationsOf<typeof Admin>;

/** An operation's parameters, typed from the model. */
export const parameters = <Name extends keyof Operations>(req: Request): Operations[Name]['__parameters'] =>
  (req.data ?? {}) as Operations[Name]['__parameters'];

export const dataOf = (req: Request): Row => req.data as Row;

/** CAP's own notes on a request, which its types leave out. */
const internals = (req: Request): { readAfterWrite?: boolean } => (req as unknown as { _: object })._;

export const protocolOf = (req: Request): string | undefined => (req as unknown as { protocol?: string }).protocol;
export const isActivation = (req: Request): boolean => (enteredRequest() ?? req).event === 'draftActivate';

/** The key of the row that a request writes or acts on. */
export function keyOf(req: Request, name = 'ID'): string {
  const inPath = req.event === 'CREATE' ? undefined : (req.params.at(-1) as Row | undefined)?.[name];
  const key = inPath ?? dataOf(req)[name];
  if (typeof key !== 'string' && typeof key !== 'number') throw new ValidationError('KEY_REQUIRED', [name], name);
  return String(key);
}

/** The key in the body of the client's PATCH or PUT. CAP puts the address's in its place without a word. */
export function keyInBody(req: Request, name = 'ID'): unknown {
  const client = enteredRequest() ?? req;
  const raw = client.event === 'UPDATE' && (exchangeOf(client).req as { _raw?: string } | undefined)?._raw;
  return raw && raw.includes(name) ? (JSON.parse(raw) as Row | null)?.[name] : undefined;
}

/** The key of the root, if the row is addressed through it. */
export const parentKeyOf = (req: Request): string | undefined =>
  pathOf(req).length > 1 ? (req.params[0] as { ID?: string } | undefined)?.ID : undefined;

/** Passes the warnings on to the client and returns the result. */
export function report<T>(req: Request, { result, warnings }: Outcome<T>): T {
  warnings.forEach((warning) => warn(req, warning));
  return result;
}

function warn(req: Request, { key, args, target }: Message): void {
  req.warn({ code: key, message: key, args: inWords({ key, args }), target: target && targetPath(req, target) });
}

/** The answer to a write that a command made instead of CAP. */
export function written(req: Request, row: object = {}): Row {
  if (protocolOf(req) === 'odata') internals(req).readAfterWrite = true;
  return Object.assign(dataOf(req), row);
}

/** False for the requests that CAP's draft handling derives from the client's, and for the program's own. */
export function isFromClient(req: Request): boolean {
  // In doubt it is the client's: only a request without any trace of HTTP is the program's own.
  const hasClient = Boolean(exchangeOf(req).req ?? cds.context?.http ?? protocolOf(req));
  return hasClient && (enteredRequest() ?? req) === req;
}

/** The part of a $batch has no response of its own. */
export function ownResponse(req: Request): Response | undefined {
  const response = exchangeOf(req).res;
  return response === req.http?.res ? response : undefined;
}

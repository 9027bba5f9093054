import cds from '@sap/cds';
import type { Response } from 'express';
import { numberSetting } from '../shared/environment-variables';
import { LIMITS, MEGABYTE, QUERY_LIMITS } from '../shared/limits';
import { responseError } from './errors';
import { othersWaitSince } from './pool';

export interface Context {
  http?: { req: object; res: Response };
}

const budgets = new WeakMap<object, Budget>();

/** The time that a non-admin's transaction may spend in the database. */
export const queryMilliseconds = (): number =>
  numberSetting('TAGWERK_QUERY_MS', QUERY_LIMITS[cds.db.kind === 'sqlite' ? 'sqliteMilliseconds' : 'milliseconds']);

/**
 * What an HTTP request may still cost. Bytes count for all of it, since CAP keeps a batch's answers in memory. Time
 * counts for each transaction, since others get their turn in between.
 */
export class Budget {
  /** How many of the client's queries are running. Only these are stopped midway. */
  queries = 0;
  /** A batch's writes count too, towards whether its next part may begin. */
  hasParts = false;
  /** How often CAP's parser has looked at a character of the addresses. */
  looks = 0;
  bytes = 0;
  milliseconds = 0;
  private spareBytes = 0;
  private readonly mostBytes: number;
  private readonly mostMilliseconds: number;

  private constructor(
    readonly response: Response,
    readonly isAdmin: boolean,
  ) {
    this.mostBytes = isAdmin ? QUERY_LIMITS.adminBytes : QUERY_LIMITS.bytes;
    this.mostMilliseconds = Math.max(queryMilliseconds(), isAdmin ? QUERY_LIMITS.adminMilliseconds : 0);
  }

  /** None for work that no client has asked for. */
  static current(): Budget | undefined {
    const { http, user } = cds.context ?? {};
    if (!http) return undefined;
    const budget = budgets.get(http.req) ?? new Budget(http.res, user?.is('TimeTrackingAdmin') ?? false);
    budgets.set(http.req, budget);
    return budget;
  }

  /** The budget that a transaction's statements are charged to just now, if any. */
  static charged(context: Context | undefined): Budget | undefined {
    const budget = context?.http && budgets.get(context.http.req);
    return budget && (budget.queries > 0 || budget.hasParts) ? budget : undefined;
  }

  get millisecondsLeft(): number {
    return this.mostMilliseconds - this.milliseconds;
  }

  beginTransaction(): void {
    this.milliseconds = 0;
  }

  /** It comes out of the database as Base64. */
  allowFile(): void {
    this.spareBytes = (LIMITS.attachmentBytes * 4) / 3;
  }

  tooSlow(): Error {
    return responseError(400, 'QUERY_TOO_SLOW', [this.mostMilliseconds]);
  }

  tooLarge(): Error {
    return responseError(400, 'ANSWER_TOO_LARGE', [this.mostBytes / MEGABYTE]);
  }

  get hasBytesLeft(): boolean {
    return this.bytes <= this.mostBytes + this.spareBytes;
  }

  /** Why the request must not go on, if so. */
  fault(): Error | undefined {
    if (this.response.destroyed) return responseError(400, 'CLIENT_LEFT');
    if (!this.hasBytesLeft) return this.tooLarge();
    return this.millisecondsLeft < 0 ? this.tooSlow() : undefined;
  }

  /** SQLite has one writer, so a long transaction gives way once it has kept somebody else waiting. */
  assertNobodyHeldUp(holdingSince: number): void {
    const since = cds.db.kind === 'sqlite' && !this.isAdmin ? othersWaitSince(cds.context?.user.id) : undefined;
    if (since !== undefined && performance.now() - Math.max(since, holdingSince) > this.mostMilliseconds) {
      throw responseError(429, 'HOLDS_OTHERS_UP', [this.mostMilliseconds]);
    }
  }

  assertLeft(): void {
    const fault = this.fault();
    if (fault) throw fault;
  }
}

import { setTimeout as delay, setImmediate as nextTurn } from 'node:timers/promises';
import cds from '@sap/cds';
import { Budget, queryMilliseconds } from './budget';
import { asLongWrite } from './long-write';
import { meterPostgres } from './postgres-meter';
import type { HandlerRegistry, Next } from './registry';
import { isFromClient, ownResponse } from './requests';
import { searchAsCondition } from './search';
import { meterSqlite } from './sqlite-meter';
import { limitAddresses } from './url-parser';

/** After a part that took longer, one turn of the event loop is too little for another user's whole request. */
const LONG_PART_MS = 20;

/** Call it once the database is connected. */
export function limitQueries(): void {
  // A faulty setting stops the start.
  queryMilliseconds();
  limitAddresses();
  if (cds.db.kind === 'sqlite') meterSqlite();
  if (cds.db.kind === 'postgres') meterPostgres();
}

/** Holds each HTTP request to its budget. */
export function workLimits(registry: HandlerRegistry): void {
  const sequences = new WeakMap<Budget, Sequence>();
  registry.around((req, next) => {
    const budget = isFromClient(req) ? Budget.current() : undefined;
    if (!budget) return next();
    // CAP reads a written row again for the answer. That is no new part, and a write may be waiting for it.
    const isReadBack = req.event === 'READ' && !['GET', 'HEAD'].includes(viewOf(req).req?.method ?? '');
    if (isReadBack) return next();
    budget.hasParts ||= !ownResponse(req);
    const sequence = sequences.get(budget) ?? new Sequence(budget);
    sequences.set(budget, sequence);
    return sequence.add(viewOf(req).context, next);
  });

  // Also the reads that CAP's draft handling derives from a request.
  registry.on('READ', '*', async (req, next) => {
    searchAsCondition(req);
    const budget = Budget.current();
    if (!budget) return next();
    budget.queries++;
    try {
      return await next();
    } finally {
      budget.queries--;
    }
  });
}

/** The transaction's context, and the HTTP request or the part of a batch. */
interface View {
  context: object;
  req?: { method: string };
}

const viewOf = (req: object): View => req as View;

/** CAP starts all parts of a changeset, and all rows of a REST list, at once. Here they take turns. */
class Sequence {
  private last?: Promise<unknown>;
  private transaction?: object;
  private lastTook = 0;
  /** When the transaction's first part was done. That may itself have waited for the connection. */
  private holdingSince?: number;

  constructor(private readonly budget: Budget) {}

  add(transaction: object, work: Next): Promise<unknown> {
    const follow = (): Promise<unknown> => this.follow(transaction, work);
    return (this.last = this.last?.then(follow, follow) ?? this.run(transaction, work));
  }

  private async follow(transaction: object, work: Next): Promise<unknown> {
    const after = async (pause: Promise<void>): Promise<unknown> => {
      await pause;
      this.budget.assertLeft();
      if (transaction === this.transaction) this.budget.assertNobodyHeldUp((this.holdingSince ??= performance.now()));
      return this.run(transaction, work);
    };
    if (transaction === this.transaction) return asLongWrite(() => after(nextTurn()));
    this.budget.beginTransaction();
    this.holdingSince = undefined;
    const took = this.lastTook;
    this.lastTook = 0;
    return after(took > LONG_PART_MS ? delay(Math.min(took / 4, LONG_PART_MS * 5)) : nextTurn());
  }

  private async run(transaction: object, work: Next): Promise<unknown> {
    const start = performance.now();
    this.transaction = transaction;
    try {
      return await work();
    } finally {
      this.lastTook = performance.now() - start;
    }
  }
}

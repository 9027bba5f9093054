import { AsyncLocalStorage } from 'node:async_hooks';
import { setImmediate as nextTurn } from 'node:timers/promises';
import cds from '@sap/cds';
import { ValidationError } from '../shared/errors';
import { userWith } from './internals';
import { asLongWrite, onlyReading } from './long-write';
import type { Request } from './registry';
import { ownResponse } from './requests';

const joined = new AsyncLocalStorage<true>();
const isInBatch = (req: Request): boolean => Boolean(req.http) && !ownResponse(req);

/**
 * For an operation that cuts its work into transactions. It stays in the request's own where that may hold the
 * connection already: in a batch, and for a non-admin, whose admission has read their row.
 */
export const joiningRequest = <T>(req: Request, work: () => Promise<T>): Promise<T> =>
  isInBatch(req) || !req.user.is('TimeTrackingAdmin') ? joined.run(true, work) : work();

/** For an operation whose transactions must fail one by one, which those of a batch cannot. */
export function assertOwnTransactions(req: Request): void {
  if (isInBatch(req)) throw new ValidationError('NOT_IN_BATCH', [req.event]);
}

/** Long work is cut into short transactions: on SQLite each holds the only connection. */
export class Transactions {
  /** Runs as the user of the current context, and must not be called inside another transaction. */
  async run<T>(work: () => Promise<T>): Promise<T> {
    // SQLite answers without ever leaving the event loop's turn, so waiting requests are let in here.
    await nextTurn();
    return await (joined.getStore() ? work() : cds.tx(work));
  }

  /** For somebody whom CAP has not signed in. They have no role, and the history names them. */
  runAs<T>(login: string, work: () => Promise<T>): Promise<T> {
    return cds.tx({ user: userWith(login, []) }, work) as Promise<T>;
  }

  /** It does not wait for a long write. */
  read<T>(work: () => Promise<T>): Promise<T> {
    return onlyReading(work);
  }

  /**
   * Within the current transaction, does the work and takes back all that it wrote. Mails and notifications are
   * rows until the commit, so none gets out. If the work fails, the whole transaction is rolled back as usual.
   */
  async undone<T>(work: () => Promise<T>): Promise<T> {
    await cds.db.run('SAVEPOINT trial');
    const result = await work();
    await cds.db.run('ROLLBACK TO SAVEPOINT trial');
    await cds.db.run('RELEASE SAVEPOINT trial');
    return result;
  }

  /** For a write that cannot be cut. Readers do not wait for it. */
  runLong<T>(work: () => Promise<T>): Promise<T> {
    return asLongWrite(() => this.run(work));
  }
}

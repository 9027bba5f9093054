import cds from '@sap/cds';
import type Database from 'better-sqlite3';

interface Context {
  onlyReads?: boolean;
  http?: { req: { method: string; url: string } };
}

interface Pool {
  acquire(): Promise<Database.Database>;
  release(connection: Database.Database): unknown;
  destroy(connection: Database.Database): unknown;
}

interface Transaction {
  context: Context;
  pool: Pool;
  pools: { _factory: { create(): Promise<Database.Database> } };
  acquire(): Promise<Database.Database>;
}

let running = 0;

/** Marks work that keeps SQLite's only connection for seconds. Meanwhile readers get their own and see the old state. */
export async function asLongWrite<T>(work: () => Promise<T>): Promise<T> {
  running++;
  try {
    return await work();
  } finally {
    running--;
  }
}

/** A transaction of its own, for a reader that is no request. */
export const onlyReading = (work: () => Promise<unknown>): Promise<unknown> => cds.tx({ onlyReads: true }, work);

/** The balances are asked for by POST. */
const onlyReads = ({ onlyReads: marked, http }: Context): boolean =>
  marked ?? (http?.req.method === 'GET' || /^[^?]*\/get\w+Balance$/.test(http?.req.url ?? ''));

/** For a SQLite file; a database in memory cannot be opened twice. */
export function letReadersPass(): void {
  const service = cds.db as unknown as Transaction;
  const close = (connection: Database.Database): unknown => connection.close();
  const open = async (): Promise<Database.Database> => {
    const connection = await service.pools._factory.create();
    connection.pragma('query_only = ON');
    return connection;
  };
  service.acquire = function (this: Transaction): Promise<Database.Database> {
    if (running > 0 && onlyReads(this.context)) this.pool = { acquire: open, release: close, destroy: close };
    return this.pool.acquire();
  };
}

import type Database from 'better-sqlite3';
import { onConnect } from './database-service';
import { assertOpens } from './sqlite-file';

const MOST_STATEMENTS = 500;

export function prepareSqlite(file: string | undefined): void {
  let hasOpened = false;
  onConnect<Database.Database>(async (connect) => {
    // CAP would wait for ever on a file that cannot be opened, and make a new one in place of a deleted one.
    if (file) assertOpens(file, hasOpened);
    const connection = await connect();
    hasOpened = true;
    // At CAP's level, a power cut can lose acknowledged commits.
    if (file) connection.pragma('synchronous = FULL');
    // Or what was erased could be read from the file's free pages.
    if (file) connection.pragma('secure_delete = ON');
    keepTransactionsWhole(connection);
    reuseStatements(connection);
    return connection;
  });
}

/**
 * On a full or failing disk SQLite rolls back by itself. CAP does not notice: each further write would be committed
 * on its own, and the failing `ROLLBACK` would hide the cause. So all up to that `ROLLBACK` fails with the cause.
 */
function keepTransactionsWhole(connection: Database.Database): void {
  const [prepare, exec] = [connection.prepare.bind(connection), connection.exec.bind(connection)];
  let cause: Error | undefined;
  const guarded = <T>(work: () => T): T => {
    if (cause) throw cause;
    const wasOpen = connection.inTransaction;
    try {
      return work();
    } catch (error) {
      if (wasOpen && !connection.inTransaction) cause = error as Error;
      throw error;
    }
  };
  Object.assign(connection, {
    prepare(sql: string): Database.Statement {
      const statement = prepare(sql);
      for (const name of ['run', 'get', 'all'] as const) {
        const method = statement[name].bind(statement);
        Object.assign(statement, { [name]: (...values: unknown[]): unknown => guarded(() => method(...values)) });
      }
      return statement;
    },
    exec(sql: string): Database.Database {
      if (sql !== 'ROLLBACK') return guarded(() => exec(sql));
      cause = undefined;
      return connection.inTransaction ? exec(sql) : connection;
    },
  });
}

/** Keeps what SQLite has parsed, as CAP does for PostgreSQL. */
function reuseStatements(connection: Database.Database): void {
  const [prepare, kept] = [connection.prepare.bind(connection), new Map<string, Database.Statement>()];
  const keeping = (sql: string): Database.Statement => {
    const known = kept.get(sql);
    // CAP leaves a statement in raw mode after streaming from it.
    if (known && !known.busy) return known.reader ? known.raw(false) : known;
    if (kept.size >= MOST_STATEMENTS) kept.clear();
    const statement = prepare(sql);
    kept.set(sql, statement);
    return statement;
  };
  Object.assign(connection, { prepare: keeping });
}

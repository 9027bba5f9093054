import { createHash } from 'node:crypto';
import { mkdirSync } from 'node:fs';
import path from 'node:path';
import { ping, prepareConnections } from '../cap/connections';
import { assertNotCut, assertNotEmptied, assertNotGone, leaveMark, markOf } from '../cap/former-data';
import { requires } from '../cap/internals';
import { CLIENT_DEFAULTS, isRefusal } from '../cap/postgres-connection';
import { postgresTarget, type PostgresTarget } from '../cap/postgres-url';
import { sqliteFile } from '../cap/sqlite-file';
import { container } from '../container/application';
import { setting } from '../shared/environment-variables';
import { connectWithRetries } from './retry';

export const databaseFileIn = (folder: string): string => path.resolve(folder, 'tagwerk.sqlite');

/** The SQLite file that the settings name, unless they choose another database. */
export function configuredFile(): string | undefined {
  const { kind, credentials } = requires().db;
  const folder = setting('TAGWERK_DATA');
  // Production's default is HANA, but only a binding makes it so.
  const isSqlite = !setting('TAGWERK_DATABASE_URL') && (kind === 'sqlite' || (kind === 'hana' && !credentials));
  return folder && isSqlite ? databaseFileIn(folder) : undefined;
}

function configuredTarget(): PostgresTarget | undefined {
  const url = setting('TAGWERK_DATABASE_URL');
  return url ? postgresTarget(url) : undefined;
}

/** PostgreSQL if a URL names it, else a SQLite file if a folder is named, else what CAP's configuration says. */
export function configureDatabase(inMemory = false): void {
  if (inMemory) return;
  const [config, file, target] = [requires(), configuredFile(), configuredTarget()];
  if (target) {
    // CAP only prints these.
    const { host, port } = target.servers[0]?.[0] ?? {};
    config.db = { ...config.kinds.postgres, kind: 'postgres', credentials: { host, port } };
  } else if (file) {
    mkdirSync(path.dirname(file), { recursive: true, mode: 0o700 });
    config.db = { ...config.kinds.sqlite, kind: 'sqlite', credentials: { url: file } };
  }
  if (config.db.kind === 'postgres') config.db.client = { ...CLIENT_DEFAULTS, ...config.db.client };
}

/** A database that has lost its data is refused, unless it is about to be restored. */
export async function connectDatabase({ toRestore = false } = {}): Promise<void> {
  const [file, target] = [sqliteFile(), requires().db.kind === 'postgres' ? configuredTarget() : undefined];
  if (file) assertNotCut(file);
  if (file && !toRestore) assertNotGone(file);
  prepareConnections(target);
  const connect = (): Promise<void> =>
    ping().catch((error: Error) => {
      throw error.cause instanceof Error ? error.cause : error;
    });
  await connectWithRetries('the database', connect, (error) => file !== undefined || isRefusal(error as Error));

  const mark = file ? markOf(file) : target && markFor(target);
  if (!mark || toRestore) return;
  await assertNotEmptied(mark);
  container.on('stateChanged', (state) => state === 'ready' && leaveMark(mark));
}

/** In the data folder, if there is one. A changed password or TLS mode leaves it the same database. */
function markFor({ servers }: PostgresTarget): string | undefined {
  const folder = setting('TAGWERK_DATA');
  const { host, port, database, options } = servers[0]?.[0] ?? {};
  const hash = createHash('sha256')
    .update(JSON.stringify([host, port, database, options]))
    .digest('hex');
  return folder && markOf(path.resolve(folder, `postgres-${hash.slice(0, 8)}`));
}

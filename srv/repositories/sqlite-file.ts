import { renameSync, rmSync } from 'node:fs';
import cds from '@sap/cds';
import Database from 'better-sqlite3';

interface SqliteService {
  url4(): string;
  factory: { create(tenant?: string): Promise<Database.Database> };
}

const service = (): SqliteService => cds.db as unknown as SqliteService;

export function sqliteFile(): string | undefined {
  const file = cds.db.kind === 'sqlite' ? service().url4() : undefined;
  return file === ':memory:' ? undefined : file;
}

/** CAP leaves SQLite at a level at which a power cut can lose acknowledged commits. Call it before the first query. */
export function makeCommitsDurable(): void {
  const file = sqliteFile();
  if (!file) return;
  // CAP's pool would wait for ever on a file that cannot be opened.
  const probe = new Database(file);
  probe.pragma('schema_version');
  probe.close();

  const { factory } = service();
  const create = async (tenant?: string): Promise<Database.Database> => {
    const connection = await factory.create(tenant);
    connection.pragma('synchronous = FULL');
    return connection;
  };
  Object.defineProperty(cds.db, 'factory', { value: { ...factory, create } });
}

/** A consistent copy, also while a server writes to the source. The target appears whole or not at all. */
export function copyDatabase(source: string, target: string): void {
  const partial = `${target}.partial`;
  rmSync(partial, { force: true });
  const database = new Database(source, { readonly: true, fileMustExist: true });
  try {
    database.prepare('VACUUM INTO ?').run(partial);
  } finally {
    database.close();
  }
  renameSync(partial, target);
}

export function backUpBeforeUpgrade(version: string): void {
  const file = sqliteFile();
  if (file) copyDatabase(file, `${file}.before-${version}.bak`);
}

import { existsSync, mkdirSync } from 'node:fs';
import { open } from 'node:fs/promises';
import path from 'node:path';
import { assertNotCut } from '../../cap/former-data';
import { copyDatabase, inspectBackup, replaceDatabase } from '../../cap/sqlite-file';
import { isGzip } from '../../formats/json-lines';
import { assertKnownFormat } from '../../installation/schema-repository';
import { SystemClock } from '../../shared/system-clock';
import { configuredFile } from '../database';

function databaseFile(): string {
  const file = configuredFile();
  if (!file) throw new Error('This command is for SQLite. For PostgreSQL use tagwerk dump, or pg_dump.');
  return file;
}

export function backup(target: string): void {
  const file = databaseFile();
  if (!existsSync(file)) throw new Error(`There is no database at ${file}.`);
  assertNotCut(file);
  if (existsSync(target)) throw new Error(`${target} exists. Choose another name.`);
  console.error(`Copying ${file} …`);
  mkdirSync(path.dirname(path.resolve(target)), { recursive: true });
  copyDatabase(file, target);
  console.error('Checking the copy …');
  inspectBackup(target);
  console.log(`Backed up to ${target}.`);
}

export async function restore(source: string): Promise<void> {
  const handle = await open(source);
  const { buffer: start } = await handle.read(Buffer.alloc(2)).finally(() => handle.close());
  return isGzip(start) ? (await import('./dump.js')).restoreDump(source) : restoreBackup(source);
}

function restoreBackup(source: string): void {
  const file = databaseFile();
  console.error(`Checking ${source} …`);
  assertKnownFormat(inspectBackup(source));
  const aside = `${file}.replaced-${new SystemClock().now().toISOString().replace(/\D/g, '')}.bak`;
  mkdirSync(path.dirname(file), { recursive: true, mode: 0o700 });
  console.error(`Restoring ${file} …`);
  replaceDatabase(file, source, aside);
  console.log(`Restored.${existsSync(aside) ? ` The former database is kept as ${aside}.` : ''}`);
}

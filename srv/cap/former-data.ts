import { existsSync, mkdirSync, statSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import cds from '@sap/cds';

// An empty database looks like a new one. So a mark outside it says that it has held a company.

const ADVICE = 'Restore a backup. To start a new company instead, delete';

/** Call it before SQLite opens the file: it would make a new database of it, and delete its write-ahead log. */
export function assertNotCut(file: string): void {
  if (statSync(file, { throwIfNoEntry: false })?.size !== 0) return;
  const files = [file, markOf(file)].filter((each) => existsSync(each));
  throw new Error(`${file} has been cut to 0 bytes. ${ADVICE} ${files.join(' and ')}.`);
}

export const markOf = (name: string): string => `${name}.used`;

export function assertNotGone(file: string): void {
  if (existsSync(markOf(file)) && !existsSync(file)) throw new Error(`${file} is gone. ${ADVICE} ${markOf(file)}.`);
}

export async function isEmpty(): Promise<boolean> {
  const query =
    cds.db.kind === 'postgres'
      ? `SELECT 1 WHERE to_regclass('tagwerk_installation') IS NOT NULL`
      : `SELECT 1 FROM sqlite_schema WHERE name = 'tagwerk_Installation'`;
  return ((await cds.db.run(query)) as unknown[]).length === 0;
}

export async function assertNotEmptied(mark: string): Promise<void> {
  if (!existsSync(mark) || !(await isEmpty())) return;
  throw new Error(`The database is empty, but has held a company. ${ADVICE} ${mark}.`);
}

/** An instance on PostgreSQL may well have no folder to write to, and runs without the mark. */
export function leaveMark(mark: string): void {
  if (existsSync(mark)) return;
  try {
    mkdirSync(path.dirname(mark), { recursive: true, mode: 0o700 });
    writeFileSync(mark, 'While this file is here, Tagwerk does not start a new company in an empty database.\n');
  } catch (error) {
    cds.log('tagwerk').warn(`Cannot write ${mark}, so an emptied database would pass for a new one.`, error);
  }
}

import { readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { gunzipSync } from 'node:zlib';
import Database from 'better-sqlite3';
import { ROOT, ServerProcess, tagwerk, tempFolder } from './process';
import { figuresOf, RELEASES } from './releases';

export type Place = Record<string, string>;

export const newFolder = () => ({ TAGWERK_DATA: tempFolder() });
export const newFile = () => path.join(tempFolder(), 'company.dump');
export const sqliteAt = (place: Place) => new Database(path.join(place.TAGWERK_DATA!, 'tagwerk.sqlite'));

/** A company with contracts, a correction, a closed month, an attachment, a draft and a running clock. */
export function releasedCompany() {
  const place = newFolder();
  const database = gunzipSync(readFileSync(path.join(RELEASES, '1', 'tagwerk.sqlite.gz')));
  writeFileSync(path.join(place.TAGWERK_DATA, 'tagwerk.sqlite'), database);
  return place;
}

export async function succeed(args: string[], place: Place) {
  const result = await tagwerk(args, place);
  if (result.code !== 0) throw new Error(result.stderr);
  return result.stdout;
}

export async function move(from: Place, to: Place) {
  const file = newFile();
  await succeed(['dump', file], from);
  await succeed(['restore', file], to);
  return file;
}

export async function figuresAt(place: Place) {
  const server = await new ServerProcess(place, [path.join(ROOT, 'test/support/serve-at.js')]).start();
  try {
    return await figuresOf(server.company);
  } finally {
    await server.stop('SIGTERM');
  }
}

const tablesOf = (database: Database.Database) =>
  database
    .prepare<[], string>(`SELECT name FROM sqlite_schema WHERE type = 'table' AND name != 'cds_model'`)
    .pluck()
    .all();

/** By SQLite's own list of tables, which owes nothing to the model. */
export function contentOf(place: Place) {
  const database = sqliteAt(place);
  const rowsOf = (table: string) =>
    (database.prepare(`SELECT * FROM "${table}"`).all() as object[])
      .map((row) => JSON.stringify(Object.entries(row).sort()))
      .sort();
  const content = Object.fromEntries(tablesOf(database).map((table) => [table, rowsOf(table)]));
  database.close();
  return content;
}

const SAMPLES: [RegExp, string | number][] = [
  [/BLOB/, Buffer.from(Array.from({ length: 300_000 }, (_, n) => (n * n) % 251)).toString('base64')],
  [/CLOB/, ' "Größe" \\ \'😀\'\r\n\u2028 $1 ? '],
  [/CHAR/, '😀'],
  [/TIMESTAMP|DATETIME/, '2026-10-25T00:30:59.007Z'],
  [/DATE/, '2024-02-29'],
  [/TIME/, '23:59:00'],
  [/DECIMAL\(\d+, ?[1-9]/, -0.1],
  [/DOUBLE/, 0.1 + 0.2],
  [/./, 1],
];

/** Gives each table, also one that is added later, a row with a value in every column and one with nulls. */
export function fillEveryTable(place: Place) {
  const database = sqliteAt(place);
  for (const table of tablesOf(database)) {
    const columns = database.pragma(`table_info("${table}")`) as { type: string; notnull: number; pk: number }[];
    const full = columns.map(({ type }) => SAMPLES.find(([pattern]) => pattern.test(type))![1]);
    const sparse = columns.map(({ notnull, pk }, at) => (!notnull && !pk ? null : full[at] === '😀' ? '?' : full[at]));
    const insert = database.prepare(`INSERT OR IGNORE INTO "${table}" VALUES (${columns.map(() => '?').join()})`);
    for (const row of [full, sparse]) insert.run(row);
  }
  // Any start, and so a restore, would note the holidays of a new region.
  database.exec(`UPDATE tagwerk_Contracts SET region_code = 'NW' WHERE region_code IN ('😀', '?')`);
  database.close();
}

import { readFileSync } from 'node:fs';
import { gunzipSync } from 'node:zlib';
import { Client } from 'pg';
import {
  contentOf,
  figuresAt,
  fillEveryTable,
  move,
  newFile,
  newFolder,
  releasedCompany,
  sqliteAt,
  succeed,
} from '../support/moving';
import { databaseName, newDatabase, sql, waitingIn } from '../support/postgres';
import { tagwerk, until } from '../support/process';

describe('moving a company between SQLite and PostgreSQL', () => {
  const company = releasedCompany();
  let postgres: Record<string, string>;

  test('every figure is the same', async () => {
    const figures = await figuresAt(company);
    postgres = await newDatabase();
    // A command that comes too early must not begin a company, or the restore would be refused.
    expect(await tagwerk(['token', 'hr@firm.test'], postgres)).toMatchObject({
      code: 1,
      stderr: expect.stringContaining('The database is empty.'),
    });
    await move(company, postgres);
    expect(await figuresAt(postgres)).toEqual(figures);
  });

  test('a dump holds nothing of a write that ends after it began', async () => {
    const [database, file] = [databaseName(postgres), newFile()];
    const writer = new Client({ database });
    await writer.connect();
    await writer.query(`BEGIN; LOCK tagwerk_history; UPDATE tagwerk_history SET reason = 'Too late'`);
    const dumped = succeed(['dump', file], postgres);
    await until(() => waitingIn(database));
    await writer.query('COMMIT');
    await Promise.all([dumped, writer.end()]);
    const text = String(gunzipSync(readFileSync(file)));
    expect([text.includes('"tagwerk.History"'), text.includes('Too late')]).toEqual([true, false]);
  });

  test('every table comes back as it was, whatever the server spells its dates like', async () => {
    const [there, back] = [await newDatabase(), newFolder()];
    await sql(`ALTER DATABASE ${databaseName(there)} SET timezone = 'Pacific/Auckland'`);
    await sql(`ALTER DATABASE ${databaseName(there)} SET datestyle = 'German'`);
    fillEveryTable(company);
    // More rows than one statement writes or one fetch reads.
    sqliteAt(company)
      .exec(
        `WITH RECURSIVE n(i) AS (SELECT 1 UNION SELECT i + 1 FROM n WHERE i < 2500)
         INSERT INTO tagwerk_History (ID, reason) SELECT 'row ' || i, i FROM n`,
      )
      .close();
    await move(company, there);
    await move(there, back);
    expect(contentOf(back)).toEqual({ ...contentOf(company), tagwerk_Sessions: [] });
  });

  test('a value that PostgreSQL would round stops the move', async () => {
    const [there, file] = [await newDatabase(), newFile()];
    sqliteAt(company).exec(`UPDATE tagwerk_BalanceCorrections SET vacationDays = 1.005 WHERE ID = '?'`).close();
    await succeed(['dump', file], company);
    const { code, stderr } = await tagwerk(['restore', file], there);
    expect([code, stderr]).toEqual([1, expect.stringContaining('vacationDays of tagwerk.BalanceCorrections (?)')]);
    expect(await sql(`SELECT 1 FROM pg_tables WHERE schemaname = 'public'`, databaseName(there))).toEqual([]);
  });
});

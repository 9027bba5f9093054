import cds from '@sap/cds';
import type Database from 'better-sqlite3';
import type { Client } from 'pg';
import { deployedTables, type DeployedColumn, type DeployedTable } from './deployed-tables';
import type { PlainValue } from './model';
import type { Transaction } from './statement-meter';

/** In the order of the columns, and spelt alike for each database: moments in UTC, and binaries in Base64. */
export type StoredRow = PlainValue[];

const ON_POSTGRES: Record<string, ((column: string) => string) | undefined> = {
  'cds.Date': (column) => `to_char(${column}, 'YYYY-MM-DD')`,
  'cds.Time': (column) => `to_char(${column}, 'HH24:MI:SS')`,
  'cds.DateTime': (column) => `to_char(${column}, 'YYYY-MM-DD"T"HH24:MI:SS.MS"Z"')`,
  'cds.Timestamp': (column) => `to_char(${column}, 'YYYY-MM-DD"T"HH24:MI:SS.MS"Z"')`,
  'cds.Map': (column) => `${column}::text`,
};
/** PostgreSQL takes 65,535 in a statement. */
const VALUES_A_STATEMENT = 10_000;

const isPostgres = (): boolean => cds.db.kind === 'postgres';
const isBinary = ({ type }: DeployedColumn): boolean => type.endsWith('Binary');
/** CAP's names are in lower case on PostgreSQL, and SQLite does not mind. */
const quoted = ({ name }: { name: string }): string => `"${name.replaceAll('.', '_').toLowerCase()}"`;

/** Reads and writes rows as they are stored. It goes past CAP, which would stamp them and fill in defaults. */
export class WholeTables {
  /** Whether the database holds a value to its column's length and decimal places. */
  isStrict(): boolean {
    return isPostgres();
  }

  tables(): Promise<DeployedTable[]> {
    return deployedTables();
  }

  /** All that `work` reads is of one instant. Others go on writing meanwhile. */
  async inSnapshot<T>(work: () => Promise<T>): Promise<T> {
    return await cds.tx(async () => {
      // The level is set before a transaction's first query, and CAP has made one. SQLite has no other level.
      if (isPostgres()) await (await driver<Client>()).query('COMMIT; BEGIN ISOLATION LEVEL REPEATABLE READ READ ONLY');
      return await work();
    });
  }

  async *rowsOf(table: DeployedTable): AsyncGenerator<StoredRow> {
    const rows = isPostgres() ? postgresRows(await driver(), table) : sqliteRows(await driver(), table);
    for await (const row of rows) yield table.columns.map((column, index) => spelt(column, row[index]));
  }

  /** A column of the table that `columns` leaves out gets its default. */
  async insert(table: DeployedTable, rows: StoredRow[]): Promise<void> {
    const { columns } = table;
    const into = `INSERT INTO ${quoted(table)} (${columns.map(quoted).join()}) VALUES`;
    if (!isPostgres()) {
      const statement = (await driver<Database.Database>()).prepare(`${into} (${columns.map(() => '?').join()})`);
      for (const row of rows) statement.run(row.map((value) => (typeof value === 'boolean' ? Number(value) : value)));
      return;
    }
    const [client, size] = [await driver<Client>(), Math.ceil(VALUES_A_STATEMENT / columns.length)];
    for (let start = 0; start < rows.length; start += size) {
      const [batch, place] = [rows.slice(start, start + size), { count: 0 }];
      const mark = (column: DeployedColumn): string =>
        isBinary(column) ? `decode($${++place.count}, 'base64')` : `$${++place.count}`;
      await client.query(`${into} ${batch.map(() => `(${columns.map(mark).join()})`).join()}`, batch.flat());
    }
  }
}

/** The connection of the current transaction. */
async function driver<Connection>(): Promise<Connection> {
  // The first statement begins it.
  await cds.db.run('SELECT 1');
  return (cds.db.tx(cds.context) as unknown as Transaction<Connection>).dbc;
}

function sqliteRows(database: Database.Database, table: DeployedTable): Iterable<unknown[]> {
  const columns = table.columns.map((each) => (each.type === 'cds.Int64' ? `${quoted(each)} || ''` : quoted(each)));
  const statement = database.prepare<[], unknown[]>(`SELECT ${columns.join()} FROM ${quoted(table)}`);
  return statement.raw().iterate();
}

async function* postgresRows(client: Client, table: DeployedTable): AsyncGenerator<unknown[]> {
  const columns = table.columns.map((each) => ON_POSTGRES[each.type]?.(quoted(each)) ?? quoted(each));
  const hasLongTexts = table.columns.some(({ type }) => type === 'cds.LargeString');
  const size = table.columns.some(isBinary) ? 1 : hasLongTexts ? 100 : 1000;
  await client.query(`DECLARE whole NO SCROLL CURSOR FOR SELECT ${columns.join()} FROM ${quoted(table)}`);
  for (let count = size; count === size;) {
    const { rows } = await client.query<unknown[]>({ text: `FETCH ${size} FROM whole`, rowMode: 'array' });
    count = rows.length;
    yield* rows;
  }
  await client.query('CLOSE whole');
}

function spelt({ type }: DeployedColumn, value: unknown): PlainValue {
  // On SQLite, CAP stores Base64 itself.
  if (Buffer.isBuffer(value)) return value.toString('base64');
  if (value === null) return null;
  if (type === 'cds.Boolean') return Boolean(value);
  // A number that would lose digits stays text.
  const isShortNumber = /Decimal|Int64/.test(type) && typeof value === 'string' && value.length <= 15;
  return isShortNumber ? Number(value) : (value as PlainValue);
}

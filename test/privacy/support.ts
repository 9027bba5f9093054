import cds from '@sap/cds';
import { ON_POSTGRES } from '../support/postgres';

/** Every row of every table, as the database itself lists them and not as the model does. */
export async function everyRow(): Promise<Record<string, any[]>> {
  const tables = (await cds.db.run(
    ON_POSTGRES
      ? `SELECT tablename AS name FROM pg_tables WHERE schemaname = current_schema()`
      : `SELECT name FROM sqlite_master WHERE type = 'table'`,
  )) as { name: string }[];
  const rows: Record<string, any[]> = {};
  for (const { name } of tables) rows[name.toLowerCase()] = (await cds.db.run(`SELECT * FROM ${name}`)) as object[];
  return rows;
}

/** As `table.column`, wherever one of the texts is a part of a value. */
export async function placesOf(...texts: string[]): Promise<string[]> {
  const places = Object.entries(await everyRow()).flatMap(([table, rows]) =>
    rows
      .flatMap((row) => Object.entries(row))
      .filter(([, value]) => texts.some((text) => String(value).includes(text)))
      .map(([column]) => `${table}.${column.toLowerCase()}`),
  );
  return [...new Set(places)].sort();
}

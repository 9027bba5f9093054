import type { DeployedColumn, DeployedTable } from '../../cap/deployed-tables';
import type { StoredRow } from '../../cap/whole-tables';

/** A dump is these in JSON, one a line: its head, each table's title with its rows below, and its end. */
export type DumpLine = DumpHead | TableTitle | StoredRow | DumpEnd;

export interface DumpHead {
  tagwerk: 'dump';
  /** That of the database. */
  format: number;
}

export interface TableTitle {
  table: string;
  columns: string[];
}

export interface DumpEnd {
  rows: number;
}

export type DumpProgress = (table: string, rows: number) => void;

/** They hold tokens, and are not the company's data. Everybody logs in again. */
export const isDumped = ({ name }: DeployedTable): boolean => name !== 'tagwerk.Sessions';

/** These facts describe a database's own tables, so the new one keeps its own. */
export const isAboutSchema = ({ name, columns }: DeployedTable, row: StoredRow): boolean =>
  name === 'tagwerk.Installation' &&
  ['model', 'format'].includes(String(row[columns.findIndex((column) => column.name === 'name')]));

/** Where the rows below a title go. An older dump lacks columns, but one that has more would lose them. */
export function targetOf({ table, columns }: TableTitle, tables: DeployedTable[]): DeployedTable {
  const unknown = (what: string): never => {
    throw new Error(`This Tagwerk has no ${what}. Restore the dump with the version that wrote it, or a newer one.`);
  };
  const target = tables.find(({ name }) => name === table) ?? unknown(`table ${table}`);
  const columnOf = (wanted: string): DeployedColumn =>
    target.columns.find(({ name }) => name === wanted) ?? unknown(`column ${wanted} in ${table}`);
  return { name: table, columns: columns.map(columnOf) };
}

/** SQLite stores whatever it is given, where PostgreSQL would round, cut, or fail without saying in which row. */
export function assertFits({ name, columns }: DeployedTable, row: StoredRow): void {
  columns.forEach((column, index) => {
    const fault = misfit(column, row[index]);
    if (!fault) return;
    const key = row.filter((_, at) => columns[at]?.key).join(', ');
    throw new Error(`${column.name} of ${name} (${key}) ${fault}. Mend it in the source, and dump again.`);
  });
}

function misfit({ type, length, scale }: DeployedColumn, value: unknown): string | undefined {
  if (typeof value === 'number' && type === 'cds.Decimal' && scale !== undefined) {
    // The error of a binary fraction is no digit.
    return Math.abs(value - Number(value.toFixed(scale))) > 1e-9 ? `has more than ${scale} decimal places` : undefined;
  }
  if (typeof value !== 'string' || !type.endsWith('String')) return undefined;
  if (value.includes('\0')) return 'holds the character NUL';
  const isTooLong = length !== undefined && value.length > length && [...value].length > length;
  return isTooLong ? `is longer than ${length} characters` : undefined;
}

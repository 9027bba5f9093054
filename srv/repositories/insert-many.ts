import { randomUUID } from 'node:crypto';
import cds from '@sap/cds';

type Value = string | number | boolean | null;

interface Element {
  name: string;
  type: string;
  key?: boolean;
  virtual?: boolean;
  isAssociation?: boolean;
  /** A calculated element. */
  value?: unknown;
  default?: { val?: Value };
  '@cds.on.insert'?: { '='?: string };
}

/** The tables that get rows by the thousand. Their rows hold no children and no binary data. */
const FLAT = new Set(['tagwerk.TimeEntries', 'tagwerk.Bookings', 'tagwerk.History']);
const MANY = 50;

export const areMany = (table: string, rows: object[]): boolean => rows.length >= MANY && FLAT.has(table);

/**
 * Inserts flat rows of plain values by position. CAP's usual form looks up each column of each row by name in JSON,
 * which takes ten times as long on SQLite, while every other request waits. This form fills in nothing of its own
 * accord, so keys, defaults and managed fields are set here.
 */
export async function insertMany(table: string, rows: object[]): Promise<void> {
  const { elements } = cds.db.model.definitions[table] as unknown as { elements: Record<string, Element> };
  const stored = Object.values(elements).filter((each) => !each.isAssociation && !each.virtual && !each.value);
  const columns = stored.map(({ name }) => name);
  const fallbacks = stored.map(fallbackOf);
  const isSqlite = cds.db.kind === 'sqlite';
  const values = (rows as Record<string, Value | undefined>[]).map((row) =>
    columns.map((name, index) => {
      const value = row[name] === undefined ? (fallbacks[index]?.() ?? null) : row[name];
      return isSqlite && typeof value === 'boolean' ? Number(value) : value;
    }),
  );
  if (!isSqlite) {
    await cds.db.run(cds.ql.INSERT.into(table).columns(columns).rows(values));
    return;
  }
  const [names, places] = [columns.map((name) => `"${name}"`), columns.map(() => '?')];
  await cds.db.run(`INSERT INTO ${table.replaceAll('.', '_')} (${names.join()}) VALUES (${places.join()})`, values);
}

function fallbackOf(element: Element): () => Value {
  if (element.key && element.type === 'cds.UUID') return () => randomUUID();
  const managed: Record<string, Value | undefined> = {
    $now: cds.context?.timestamp.toISOString(),
    $user: cds.context?.user.id,
  };
  const value = managed[element['@cds.on.insert']?.['='] ?? ''] ?? element.default?.val ?? null;
  return () => value;
}

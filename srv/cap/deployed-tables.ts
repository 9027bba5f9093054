import cds from '@sap/cds';

export interface DeployedColumn {
  name: string;
  /** A built-in type, such as `cds.Date`. */
  type: string;
  length?: number;
  scale?: number;
  key?: boolean;
}

export interface DeployedTable {
  /** The entity, such as `tagwerk.Users`. */
  name: string;
  columns: DeployedColumn[];
}

interface Definition {
  kind: string;
  query?: object;
  projection?: object;
  '@cds.persistence.skip'?: boolean | string;
  '@cds.persistence.exists'?: boolean;
  elements: Record<string, Omit<DeployedColumn, 'name'> & { virtual?: boolean; target?: string; value?: object }>;
}

const isTable = (each: Definition): boolean =>
  each.kind === 'entity' &&
  !each.query &&
  !each.projection &&
  each['@cds.persistence.skip'] !== true &&
  !each['@cds.persistence.exists'];

/**
 * The tables of the model that CAP last deployed and keeps in the database, with drafts, texts and its own queue.
 * That may be the model of an older Tagwerk. An empty database has none.
 */
export async function deployedTables(): Promise<DeployedTable[]> {
  const isDeployed =
    cds.db.kind === 'postgres'
      ? `SELECT 1 FROM pg_tables WHERE tablename = 'cds_model' AND schemaname = current_schema()`
      : `SELECT 1 FROM sqlite_schema WHERE name = 'cds_model'`;
  if (((await cds.db.run(isDeployed)) as unknown[]).length === 0) return [];
  const [{ csn }] = (await cds.db.run('SELECT csn FROM cds_model')) as [{ csn: string }];
  const { definitions } = JSON.parse(csn) as { definitions: Record<string, Definition> };
  return Object.entries(definitions)
    .filter(([, definition]) => isTable(definition))
    .map(([name, { elements }]) => ({
      name,
      columns: Object.entries(elements)
        .filter(([, { virtual, target, value }]) => !virtual && !target && !value)
        .map(([column, { type, length, scale, key }]) => ({ name: column, type, length, scale, key })),
    }));
}

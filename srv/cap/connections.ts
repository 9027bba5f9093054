import cds from '@sap/cds';
import { internals } from './internals';
import { letReadersPass } from './long-write';
import { preparePool } from './pool';
import { preparePostgres } from './postgres-connection';
import type { PostgresTarget } from './postgres-url';
import { prepareSqlite } from './sqlite-connection';
import { sqliteFile } from './sqlite-file';
import { watchStorage } from './storage';

/** Mends what CAP's drivers leave open. Call it before the first query. */
export function prepareConnections(postgres?: PostgresTarget): void {
  const file = sqliteFile();
  if (cds.db.kind === 'sqlite') prepareSqlite(file);
  if (cds.db.kind === 'postgres') preparePostgres(postgres);
  preparePool();
  if (file) letReadersPass();
  watchStorage();
}

export async function ping(): Promise<void> {
  await cds.tx(() => cds.db.run(cds.db.kind === 'hana' ? 'SELECT 1 FROM DUMMY' : 'SELECT 1'));
  // CAP has now looked up PostgreSQL's collations, but notes that on the transaction and would repeat it in each.
  if (cds.db.kind === 'postgres') Object.assign(cds.db, { _initalCollateCheck: true });
}

export const disconnect = (): Promise<void> => internals.db.disconnect();

/** Brings tables and views in line with the model, in the current transaction. It refuses to drop data. */
export async function deploySchema(model: object): Promise<void> {
  if (cds.db.kind === 'sqlite') await leaveHanaDialect();
  // In production CAP's plugin has chosen HANA's dialect, before the settings named another database.
  await internals.deploy.schema(cds.db, model, { schema_evolution: 'auto', dialect: cds.db.kind });
}

/**
 * Format 1 wrote a SQLite file in HANA's dialect in production. CAP would refuse to shorten its texts of HANA's usual
 * length, though SQLite heeds no length. The views differ too, and are therefore made anew.
 */
async function leaveHanaDialect(): Promise<void> {
  const inHanaDialect = `SELECT 1 FROM sqlite_schema WHERE instr(sql, 'SESSION_CONTEXT(''LOCALE'')')`;
  if (((await cds.db.run(inHanaDialect)) as unknown[]).length === 0) return;
  await cds.db.run(`UPDATE cds_model SET csn = replace(csn, '"length":5000', '"length":255')`);
}

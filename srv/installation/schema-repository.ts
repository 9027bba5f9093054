import { createHash } from 'node:crypto';
import cds from '@sap/cds';
import { deploySchema } from '../cap/connections';
import { onlyReading } from '../cap/long-write';
import { run, SELECT, TABLE } from '../cap/sql';
import { backUpBeforeUpgrade } from '../cap/sqlite-file';
import { readFact, writeFact } from '../company/fact-repository';

/** Raise it with every change that an older Tagwerk could not read or would damage. */
export const FORMAT_VERSION = 2;

export function assertKnownFormat(format: number): void {
  if (format <= FORMAT_VERSION) return;
  throw new Error(`The database has format ${format}, and this Tagwerk knows ${FORMAT_VERSION}. Use a newer version.`);
}

const ADVISORY_LOCK = 0x74616777;

/** CDS cannot declare these. HANA's column store needs none. */
const INDEXES = [
  ['TimeEntries', 'user_ID, workDate, workedMinutes, creditedMinutes, plannedMinutes, entryType_code, dayFraction'],
  ['TimeEntries', 'user_ID, workDate, vacationDays', 'vacationDays > 0'],
  ['TimeEntries', 'user_ID, sickPay, workDate', 'sickPay IS NOT NULL'],
  ['ContractWeeks', 'contract_ID'],
  ['TimeEntries', 'workDate'],
  ['Bookings', 'entry_ID, position'],
  ['Attachments', 'entry_ID'],
  ['History', 'entryID'],
  ['History', 'user_ID, changedAt'],
  ['History', 'action, changedAt', `subject = 'Users'`],
  ['AbsenceRequests', 'user_ID, toDate'],
  ['AbsenceRequests', 'user_ID, status'],
  ['BalanceCorrections', 'user_ID'],
  ['MonthClosings', 'user_ID, status, month'],
  ['MonthFigures', 'user_ID, toDate, fromDate, balanceMinutes'],
  ['Notifications', 'about_ID'],
  ['Notifications', 'mailID'],
  ['Users', 'approver_ID'],
  ['Users', 'deputy_ID'],
].map(([table = '', columns = '', condition]) => {
  // PostgreSQL cuts names at 63 characters.
  const name = `tagwerk_${table}_by_${columns.replace(/, /g, '_')}`.slice(0, 63);
  return `CREATE INDEX IF NOT EXISTS ${name} ON tagwerk_${table} (${columns})${condition ? ` WHERE ${condition}` : ''}`;
});

/** Of format 1. */
const FORMER_INDEXES = ['tagwerk_TimeEntries_by_user_ID_entryType_code_workDate_absenceD'];

export class SchemaRepository {
  readonly component = 'database';

  /** Creates or upgrades the tables, then calls `seed`. Of several instances that start together, one goes first. */
  async upgrade(seed: () => Promise<void>, { mustBeEmpty = false } = {}): Promise<void> {
    const model = await cds.load('*');
    const hash = createHash('sha256')
      .update(JSON.stringify([model.definitions, INDEXES]))
      .digest('hex');
    await cds.tx({ user: new cds.User('system') }, async () => {
      await this.lock();
      const isInstalled = await this.isInstalled();
      if (isInstalled && mustBeEmpty) throw new Error('The database holds a company. Name a new folder or database.');
      if (isInstalled) assertKnownFormat(Number((await readFact('format')) ?? 0));
      if (!isInstalled || (await readFact('model')) !== hash) {
        if (isInstalled) backUpBeforeUpgrade(hash.slice(0, 8));
        await this.deploy(model);
        await writeFact('model', hash);
        await writeFact('format', String(FORMAT_VERSION));
      }
      await seed();
    });
  }

  async checkHealth(): Promise<void> {
    await onlyReading(() => run(SELECT.one.from(TABLE.settings).columns('ID')));
  }

  private async lock(): Promise<void> {
    if (cds.db.kind === 'postgres') await cds.db.run(`SELECT pg_advisory_xact_lock(${ADVISORY_LOCK})`);
    if (cds.db.kind === 'hana') await cds.db.run('LOCK TABLE tagwerk_Installation IN EXCLUSIVE MODE');
  }

  private async isInstalled(): Promise<boolean> {
    if (cds.db.kind === 'hana') return true;
    const query =
      cds.db.kind === 'postgres'
        ? `SELECT 1 FROM pg_tables WHERE tablename = 'tagwerk_installation' AND schemaname = current_schema()`
        : `SELECT 1 FROM sqlite_schema WHERE name = 'tagwerk_Installation'`;
    return ((await cds.db.run(query)) as unknown[]).length > 0;
  }

  private async deploy(model: object): Promise<void> {
    // On HANA the deployer module has done it.
    if (cds.db.kind === 'hana') return;
    // Schema evolution only adds; it refuses a change that would lose data.
    await deploySchema(model);
    for (const name of FORMER_INDEXES) await cds.db.run(`DROP INDEX IF EXISTS ${name}`);
    // CAP sorts empty values first, and PostgreSQL sorts by an index only if that does the same.
    const isPostgres = cds.db.kind === 'postgres';
    for (const sql of INDEXES) await cds.db.run(isPostgres ? sql.replace('(workDate)', '(workDate NULLS FIRST)') : sql);
  }
}

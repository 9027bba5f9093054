import { randomUUID } from 'node:crypto';
import codeLists from '../../db/data/code-lists.json';
import { insertAll, run, SELECT, TABLE } from '../cap/sql';
import { readFact, writeFact } from '../company/fact-repository';
import type { CompanyRows } from './rules/demo-company';

interface Code {
  code: string;
  en: string;
  de: string;
  criticality?: number;
}

/** The rows that a database starts with. They are added here, not by `cds deploy`, which would overwrite changes. */
export class InstallationRepository {
  /** True if there were none, which makes this a new database. */
  async ensureSettings(): Promise<boolean> {
    if (await run(SELECT.one.from(TABLE.settings).columns('ID'))) return false;
    await insertAll(TABLE.settings, [{ ID: 1, revision: randomUUID() }]);
    return true;
  }

  /** Adds each code once in a database's life, so that one that an admin deleted stays deleted. */
  async addNewCodes(): Promise<void> {
    const offered = new Set<string>(JSON.parse((await readFact('codes')) ?? '[]') as string[]);
    const known = offered.size;
    for (const [list, codes] of Object.entries<Code[]>(codeLists)) {
      const unseen = codes.filter(({ code }) => !offered.has(`${list} ${code}`));
      if (unseen.length > 0) await this.addCodes(`tagwerk.${list}`, unseen);
      for (const { code } of unseen) offered.add(`${list} ${code}`);
    }
    if (offered.size > known) await writeFact('codes', JSON.stringify([...offered]));
  }

  async format(): Promise<number> {
    return Number((await readFact('format')) ?? 0);
  }

  /** The names of the migrations that this database has had or never needed. */
  async migrated(): Promise<string[]> {
    return JSON.parse((await readFact('migrations')) ?? '[]') as string[];
  }

  setMigrated(names: string[]): Promise<void> {
    return writeFact('migrations', JSON.stringify(names));
  }

  async addCompany({ users, projects }: CompanyRows): Promise<void> {
    await insertAll(TABLE.people, users);
    await insertAll(TABLE.projects, projects);
  }

  private async addCodes(table: string, codes: Code[]): Promise<void> {
    const stored = new Set((await run<Code[]>(SELECT.from(table).columns('code'))).map(({ code }) => code));
    const missing = codes.filter(({ code }) => !stored.has(code));
    await insertAll(
      table,
      missing.map(({ en, de: _de, ...rest }) => ({ ...rest, name: en })),
    );
    await insertAll(
      `${table}.texts`,
      missing.map(({ code, de }) => ({ code, locale: 'de', name: de })),
    );
  }
}

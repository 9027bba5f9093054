import { DELETE, insertAll, run, SELECT, TABLE, UPDATE } from '../cap/sql';
import type { NamedWageType, WageType } from './rules/wage-types';

type Row = WageType & { name: string | null; texts: { locale: string; name: string | null }[] };

export class WageTypeRepository {
  async all(): Promise<NamedWageType[]> {
    const rows = await run<Row[]>(
      SELECT.from(TABLE.wageTypes).columns('{ code, wageType, absenceKey, name, texts { locale, name } }'),
    );
    return rows.map(({ name, texts, ...row }) => {
      const nameIn = (language: string): string =>
        texts.find(({ locale }) => locale === language)?.name ?? name ?? row.code;
      return { ...row, names: { en: nameIn('en'), de: nameIn('de') } };
    });
  }

  find(code: string): Promise<WageType | undefined> {
    return run(SELECT.one.from(TABLE.wageTypes).columns('code', 'wageType', 'absenceKey').where({ code }));
  }

  add(row: WageType & { name: string | null }): Promise<void> {
    return insertAll(TABLE.wageTypes, [row]);
  }

  async rename(code: string, name: string | null): Promise<void> {
    await run(UPDATE.entity(TABLE.wageTypes).set({ name }).where({ code }));
  }

  async remove(code: string): Promise<void> {
    await run(DELETE.from(TABLE.wageTypes).where({ code }));
  }
}

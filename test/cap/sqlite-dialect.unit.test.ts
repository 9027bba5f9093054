import cds from '@sap/cds';
import { deploySchema } from '../../srv/cap/connections';
import { internals } from '../../srv/cap/internals';

const modelWith = (more: string) =>
  cds.compile.to.csn(`entity Regions { key code: String(2); name: localized String; ${more} }`);

afterEach(() => internals.db.disconnect());

// Production's default database is HANA, whose plugin sets the dialect for all.
test.each(['hana', 'sqlite'])(
  'in production, a SQLite file in the dialect %s is upgraded, and speaks German',
  async (dialect) => {
    Object.assign(cds.env.sql, { dialect: 'hana' });
    const db = await cds.connect.to({ impl: '@cap-js/sqlite', kind: 'sqlite', credentials: { url: ':memory:' } });
    Object.assign(cds, { db });
    await internals.deploy.schema(db, modelWith(''), { schema_evolution: 'auto', dialect });
    await db.run(`INSERT INTO Regions VALUES ('BY', 'Bavaria')`);
    await db.run(`INSERT INTO Regions_texts (locale, code, name) VALUES ('de', 'BY', 'Bayern')`);
    await deploySchema(modelWith('capital: String;'));
    expect(await db.tx({ locale: 'de' }, (tx) => tx.run('SELECT * FROM localized_Regions'))).toEqual([
      { code: 'BY', name: 'Bayern', capital: null },
    ]);
  },
);

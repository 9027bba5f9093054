import { existsSync } from 'node:fs';
import { userInfo } from 'node:os';
import cds from '@sap/cds';
import { disconnect } from '../../cap/connections';
import { isEmpty } from '../../cap/former-data';
import { userWith } from '../../cap/internals';
import { translate } from '../../cap/translate';
import { container } from '../../container/application';
import { DomainError } from '../../shared/errors';
import { configureDatabase, configuredFile, connectDatabase } from '../database';
import { choice, type Options } from './options';

/** Opens the database without serving or upgrading it. */
export async function openDatabase({ toRestore = false, mayCreate = false } = {}): Promise<void> {
  const file = configuredFile();
  // A mistyped folder must not turn into a new company.
  const isNew = file && !toRestore && !existsSync(file);
  if (isNew && !mayCreate) {
    throw new Error(`There is no database at ${file}. Check --data, or serve once.`);
  }
  configureDatabase();
  cds.model = cds.compile.for.nodejs(await cds.load('*'));
  await cds.connect.to('db');
  await connectDatabase({ toRestore });
  if (isNew) console.error(`Beginning a new company in ${file}.`);
  if (toRestore || cds.db.kind !== 'postgres' || !(await isEmpty())) return;
  if (mayCreate) return console.error('Beginning a new company in the empty database.');
  await disconnect();
  throw new Error('The database is empty. Check TAGWERK_DATABASE_URL, or serve once.');
}

/** Whoever can open the database has an admin's rights; the history names them. */
export async function asOperator(
  options: Options,
  work: () => Promise<void>,
  { mayCreate = false } = {},
): Promise<void> {
  const locale = choice('language', options.language, ['en', 'de']) ?? 'en';
  await openDatabase({ mayCreate });
  await container.build().initialize();

  const user = userWith(`cli:${userInfo().username}`, ['TimeTrackingAdmin']);
  try {
    Object.assign(cds, { context: { user, locale } });
    await work();
  } catch (error) {
    throw error instanceof DomainError ? new Error(translate(error, locale)) : error;
  } finally {
    await container.shutdown();
    await disconnect();
  }
}

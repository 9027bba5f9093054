import { existsSync } from 'node:fs';
import { userInfo } from 'node:os';
import cds from '@sap/cds';
import { disconnect } from '../../cap/connections';
import { userWith } from '../../cap/internals';
import { translate } from '../../cap/translate';
import { container } from '../../container/application';
import { DomainError } from '../../shared/errors';
import { configureDatabase, configuredFile, connectDatabase } from '../database';
import { choice, type Options } from './options';

/** Opens the database without serving or upgrading it. */
export async function openDatabase({ toRestore = false } = {}): Promise<void> {
  const file = configuredFile();
  // A mistyped folder must not turn into a new company.
  if (file && !toRestore && !existsSync(file)) {
    throw new Error(`There is no database at ${file}. Check --data, or serve once.`);
  }
  configureDatabase();
  cds.model = cds.compile.for.nodejs(await cds.load('*'));
  await cds.connect.to('db');
  await connectDatabase({ toRestore });
}

/** Whoever can open the database has an admin's rights; the history names them. */
export async function asOperator(options: Options, work: () => Promise<void>): Promise<void> {
  const locale = choice('language', options.language, ['en', 'de']) ?? 'en';
  await openDatabase();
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

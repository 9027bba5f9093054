import { createReadStream, existsSync } from 'node:fs';
import { mkdir, open, rename, rm } from 'node:fs/promises';
import path from 'node:path';
import { disconnect } from '../../cap/connections';
import { requires } from '../../cap/internals';
import { container } from '../../container/application';
import type { DumpProgress } from '../../installation/rules/dump';
import { setting } from '../../shared/environment-variables';
import { configuredFile } from '../database';
import { openDatabase } from './operator';
import { progress } from './progress';

async function withDatabase(toRestore: boolean, work: (onProgress: DumpProgress) => Promise<number>): Promise<number> {
  if (!configuredFile() && !setting('TAGWERK_DATABASE_URL') && requires().db.kind !== 'postgres') {
    throw new Error('A dump is for a SQLite file or PostgreSQL. For another database use its own tools.');
  }
  await openDatabase({ toRestore });
  container.build();
  const show = progress();
  try {
    return await work((table, rows) => rows % 1000 === 1 && show('copying', `${rows - 1} rows, now ${table}`));
  } finally {
    await disconnect();
  }
}

export async function dump(target: string): Promise<void> {
  if (existsSync(target)) throw new Error(`${target} exists. Choose another name.`);
  // Under its name the file is whole or absent.
  const partial = `${target}.partial`;
  const rows = await withDatabase(false, async (onProgress) => {
    await mkdir(path.dirname(path.resolve(target)), { recursive: true });
    await rm(partial, { force: true });
    const out = (await open(partial, 'wx', 0o600)).createWriteStream({ flush: true });
    try {
      const count = await container.getCommand('dumpCompany').execute(out, onProgress);
      await rename(partial, target);
      return count;
    } finally {
      out.destroy();
      await rm(partial, { force: true });
    }
  });
  console.log(`Dumped ${rows} rows to ${target}.`);
}

export async function restoreDump(source: string): Promise<void> {
  const rows = await withDatabase(true, (onProgress) =>
    container.getCommand('restoreCompany').execute(createReadStream(source), onProgress),
  );
  console.log(`Restored ${rows} rows.`);
}

import { AsyncLocalStorage } from 'node:async_hooks';
import cds from '@sap/cds';
import { container } from '../../srv/container/application';
import { Company } from './company';
import { newDatabase, ON_POSTGRES } from './postgres';
import { ROOT } from './process';

/** Monday, 15 June 2026, 10:00 in Berlin. */
export const NOW = '2026-06-15T10:00:00+02:00';

interface Options {
  demo?: boolean;
  onFile?: boolean;
  /** Puts data into the new database before the server starts. */
  fill?: (env: Record<string, string>) => Promise<void>;
}

/** Serves the product inside this test file, with a clock that stands still until it is set. */
export function useServer({ demo = false, onFile = false, fill }: Options = {}) {
  let now = new Date(NOW);
  process.env.TAGWERK_DEMO = demo ? '1' : '0';
  container.replace('systemClock', { now: () => now });
  const isStored = ON_POSTGRES || onFile || fill;
  if (isStored) {
    beforeAll(async () => {
      const env = await newDatabase();
      await fill?.(env);
      Object.assign(process.env, env);
    });
  }
  const test = (cds as any).test(ROOT, ...(isStored ? ['--with-mocks'] : ['--in-memory']));
  // Idle connections would keep the server, and with it Jest, alive.
  afterAll(() => test.server?.closeAllConnections());
  beforeEach(() => {
    now = new Date(NOW);
  });
  return {
    company: new Company(() => test.url.replace('localhost', '127.0.0.1')),
    setTime: (time: string) => {
      now = new Date(time);
    },
  };
}

/** The SQL statements of `work` and its requests, without those of the mail queue or of beginning and ending transactions. */
export async function statementsOf(work: () => Promise<unknown>): Promise<string[]> {
  const statements: string[] = [];
  const inWork = new AsyncLocalStorage<true>();
  const prototype = Object.getPrototypeOf(cds.db);
  const { prepare } = prototype;
  prototype.prepare = function (sql: string) {
    const isOwn = inWork.getStore() ?? cds.context?.http?.res.writableEnded === false;
    if (isOwn && !/set_config|^SET /.test(sql)) statements.push(sql);
    return prepare.call(this, sql);
  };
  try {
    await inWork.run(true, work);
  } finally {
    prototype.prepare = prepare;
  }
  return statements;
}

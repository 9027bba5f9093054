import { createRequire } from 'node:module';
import { setTimeout as delay } from 'node:timers/promises';
import cds from '@sap/cds';
import { databaseFault } from './database-faults';

type Transact = <T>(work: () => Promise<T>) => Promise<T>;

interface Queues {
  queued(service: cds.Service): cds.Service;
  flush(): Promise<void>;
  tx: Transact;
  services: Record<string, cds.Service>;
  env: { requires: { scheduling: unknown; kinds: { scheduling: object } } };
}

/** Lets one round of work on a queue run at a time. */
interface Executor {
  run: (this: Executor, queue: object, round: () => unknown) => unknown;
}

const queues = cds as unknown as Queues;
const executor = (createRequire(__filename)('@sap/cds/libx/queue/JobExecutor') as { prototype: Executor }).prototype;
const { run } = executor;
const NAME = 'tagwerk.mail';
const LOG = cds.log('tagwerk');
const [FIRST_PAUSE_MS, LONGEST_PAUSE_MS] = [100, 5000];

/** CAP notes whose request caused a message, and writes that back after each attempt, so no erasure could reach it. */
function anonymize(row: { msg?: string }): void {
  const message = JSON.parse(row.msg ?? '{}') as { service?: string };
  if (message.service === NAME) row.msg = JSON.stringify({ ...message, 'cds.internal.user': 'privileged' });
}

/** CAP's persistent queue: a message is stored with its cause, handled after the commit and repeated with backoff. */
export class MailQueue {
  private queue?: cds.Service;

  /** `deliver` is called again later if it throws. */
  open(deliver: (mailId: string) => Promise<void>): void {
    // CAP's older queue holds a connection while it works, and SQLite has only one. This one is chosen here and not
    // in the configuration, because it would look for its table before the table is there.
    queues.env.requires.scheduling = { ...queues.env.requires.kinds.scheduling, kind: 'scheduling' };
    const service = new cds.Service(NAME);
    service.on('deliver', async ({ data }) => {
      try {
        await deliver((data as { ID: string }).ID);
      } catch (error) {
        // The error's text may hold an address, and on a TypeError CAP would end the process.
        const { code = 'unexpected error', responseCode = '' } = error as { code?: string; responseCode?: number };
        const reason = `${code} ${responseCode}`.trim();
        LOG.warn(`A mail was not delivered and will be tried again: ${reason}`);
        throw new Error(`Not delivered: ${reason}`);
      }
    });
    cds.db.before('UPSERT', ({ target, query }) => {
      if (target?.name === 'cds.outbox.Messages') query.UPSERT?.entries?.forEach(anonymize);
    });
    queues.services[NAME] = service;
    this.queue = queues.queued(service);
    this.keepRoundsGoing();
  }

  /** In the current transaction. CAP takes one message at a time. */
  async push(mailIds: string[]): Promise<void> {
    if (mailIds.length > 0 && !this.queue) throw new Error('The mail queue is not open');
    for (const ID of mailIds) await this.queue?.emit('deliver', { ID });
  }

  /** Takes up what a restart or another instance has left behind. */
  async resume(): Promise<void> {
    if (this.queue) await queues.flush();
  }

  /** A transaction of its own, repeated until the database takes it or the server stops. */
  async insist<T>(work: () => Promise<T>): Promise<T> {
    for (let pause = FIRST_PAUSE_MS; ; pause = Math.min(pause * 2, LONGEST_PAUSE_MS)) {
      try {
        return await queues.tx(work);
      } catch (error) {
        if (!this.queue || !databaseFault(error)) throw error;
        if (pause === FIRST_PAUSE_MS) LOG.warn('The mail queue waits for the database.', error);
        await delay(pause, undefined, { ref: false });
      }
    }
  }

  shutdown(): Promise<void> {
    this.queue = undefined;
    executor.run = run;
    return Promise.resolve();
  }

  /**
   * A round that cannot store its outcome never ends, and no other begins until a restart. As it begins, a round
   * binds `cds.tx` for its own transactions, so for that instant it is given one that does not give up.
   */
  private keepRoundsGoing(): void {
    const insist: Transact = (work) => this.insist(work);
    executor.run = function (queue, round): unknown {
      return run.call(this, queue, () => {
        const { tx } = queues;
        queues.tx = insist;
        try {
          return round();
        } finally {
          queues.tx = tx;
        }
      });
    };
  }
}

import cds from '@sap/cds';
import { numberSetting } from '../shared/environment-variables';
import { asFault, databaseFault } from './database-faults';
import { databaseService, onConnect, type Pool } from './database-service';
import { isLongWriteRunning } from './long-write';

const LOG = cds.log('tagwerk');
/** Long enough for every lock that a request waits for to have timed out. */
const WAITS_UNTIL_STUCK = 4;

/** How long a request waits for a connection or a lock. CAP's one second would not last a morning's rush. */
export const waitMs = (): number => Math.max(1, numberSetting('TAGWERK_DATABASE_WAIT_SECONDS', 30)) * 1000;

export const poolOptions = (kind: string): object => ({
  max: kind === 'sqlite' ? 1 : numberSetting('TAGWERK_DATABASE_CONNECTIONS', 10),
  acquireTimeoutMillis: waitMs(),
  testOnBorrow: true,
});

let lendable = new WeakSet<object>();
/** When the pool last lent a connection or failed to make one. */
let movedAt = 0;
let asking: Promise<boolean> | undefined;

/** The requests that wait for a connection, oldest first. */
const waiting = new Set<{ userId?: string; since: number }>();

/** Since when somebody else's request has been waiting for a connection, by `performance.now()`. */
export const othersWaitSince = (userId?: string): number | undefined =>
  [...waiting].find((waiter) => waiter.userId !== userId)?.since;

/** The pool closes each of its present connections instead of lending it again. */
export function renewConnections(): void {
  lendable = new WeakSet();
}

/** CAP's `builtin` pool loses a connection with each request that times out, so this mends its default one instead. */
export function preparePool(): void {
  const service = databaseService();
  const factory = service.pools._factory;
  const [{ validate }, { acquire }, watched] = [factory, service, new WeakSet()];
  factory.options = { ...factory.options, ...poolOptions(cds.db.kind) };
  factory.validate = (connection) => lendable.has(connection) && validate(connection);
  onConnect(namingFailures());

  service.acquire = async function (): Promise<object> {
    const pool = this.pool as Pool<object>;
    if (!watched.has(pool)) {
      watched.add(pool);
      // By itself the pool would try again without a pause, and tell nobody why.
      pool.on('factoryCreateError', (error) => {
        movedAt = performance.now();
        pool._waitingClientsQueue.dequeue()?.reject(error);
      });
    }
    const waiter = { userId: cds.context?.user?.id, since: performance.now() };
    if (cds.context?.http) waiting.add(waiter);
    const connection = await acquire.call(this).finally(() => waiting.delete(waiter));
    movedAt = performance.now();
    return connection;
  };
}

/** Logs why a connection failed, once for each reason. It can name the database's user, but no employee. */
function namingFailures(): (connect: () => Promise<object | undefined>) => Promise<object> {
  let [hasConnected, logged] = [false, ''];
  return async (connect) => {
    try {
      const connection = await connect();
      // That is all that CAP's HANA service makes of a refused login.
      if (!connection) throw new Error('authentication failed');
      [hasConnected, logged] = [true, ''];
      lendable.add(connection);
      return connection;
    } catch (cause) {
      const { message, code } = cause as Error & { code?: string };
      const error = new Error(`No connection to the database: ${message || code}`, { cause });
      // Until the first connection, the start reports it.
      if (hasConnected && logged !== error.message) LOG.error((logged = error.message));
      throw asFault(databaseFault(cause)?.key ?? 'DATABASE_UNAVAILABLE', error);
    }
  };
}

/** True if every connection has been out for minutes, although the database takes a new one. */
export async function isPoolStuck(): Promise<boolean> {
  if (!isStandingStill()) return false;
  asking ??= takesConnection().finally(() => (asking = undefined));
  return (await asking) && isStandingStill();
}

function isStandingStill(): boolean {
  const isExhausted = Object.values(databaseService().pools as Record<string, Pool<object>>).some(
    (pool) => pool.available === 0 && pool.spareResourceCapacity < 1,
  );
  return isExhausted && !isLongWriteRunning() && performance.now() - movedAt > WAITS_UNTIL_STUCK * waitMs();
}

async function takesConnection(): Promise<boolean> {
  const factory = databaseService().pools._factory;
  try {
    await factory.destroy(await factory.create());
    return true;
  } catch {
    return false;
  }
}

import { connect, type Socket } from 'node:net';
import cds from '@sap/cds';
import type { Client } from 'pg';
import type { Budget } from './budget';
import { meterStatements, type Transaction } from './statement-meter';

type Connection = Client & { processID: number; secretKey: number; connection: { stream: Socket } };

const LOG = cds.log('tagwerk');
/** What PostgreSQL's protocol sends in place of a version to cancel a statement. */
const CANCEL_REQUEST = 80_877_102;
const CANCEL_TIMEOUT_MS = 5000;
/** PostgreSQL drops a cancel that comes between a statement's parsing and its run, so it is sent again. */
const CANCEL_AGAIN_MS = [250, 1000, 4000];

/** Watches a transaction while it has statements running, and ends it when a query outruns the budget. */
class Watch {
  fault?: Error;
  private statements = 0;
  private unwatch?: () => void;

  constructor(
    private readonly transaction: Transaction<Connection>,
    private readonly budget: Budget,
  ) {}

  async during(statement: () => unknown): Promise<unknown> {
    if (this.statements++ === 0) this.unwatch = this.watch();
    try {
      const result = await statement();
      if (this.fault) throw this.fault;
      return result;
    } catch (error) {
      throw this.fault ?? error;
    } finally {
      if (--this.statements === 0) this.unwatch?.();
    }
  }

  private watch(): () => void {
    const { budget } = this;
    const { stream } = this.transaction.dbc.connection;
    // A write may wait for a lock, which is not its own doing.
    const [isQuery, start] = [budget.queries > 0, performance.now()];
    const check = (): void => this.end(isQuery ? budget.fault() : undefined);
    const count = (chunk: Buffer): void => {
      budget.bytes += chunk.length;
      check();
    };
    const timer = isQuery ? setTimeout(() => this.end(budget.tooSlow()), budget.millisecondsLeft) : undefined;
    stream.on('data', count);
    budget.response.on('close', check);
    return () => {
      clearTimeout(timer);
      stream.off('data', count);
      budget.response.off('close', check);
      if (isQuery) budget.milliseconds += performance.now() - start;
    };
  }

  /** The connection goes too: it may be in the middle of a huge row, and a late cancel must hit nobody else. */
  private end(fault: Error | undefined): void {
    if (!fault || this.fault) return;
    this.fault = fault;
    // Without a connection CAP's commit would do nothing, and report success.
    this.transaction.context?.before('commit', () => {
      throw fault;
    });
    const { dbc } = this.transaction;
    cancelStatement(dbc);
    for (const after of CANCEL_AGAIN_MS) setTimeout(() => cancelStatement(dbc), after).unref();
    this.transaction.destroy().catch((error: unknown) => LOG.error(error));
  }
}

/** It needs no login and no free connection. */
function cancelStatement({ host, port, processID, secretKey }: Connection): void {
  const message = Buffer.alloc(16);
  [message.length, CANCEL_REQUEST, processID, secretKey].forEach((word, at) => message.writeInt32BE(word, at * 4));
  const socket = host.startsWith('/') ? connect(`${host}/.s.PGSQL.${port}`) : connect(port, host);
  socket.on('error', (error) => LOG.warn('A query could not be cancelled.', error.message));
  socket.setTimeout(CANCEL_TIMEOUT_MS, () => socket.destroy());
  socket.resume().write(message);
}

export function meterPostgres(): void {
  const watches = new WeakMap<object, Watch>();
  meterStatements<Connection>({
    beforePreparing(transaction) {
      const fault = watches.get(transaction)?.fault;
      if (fault) throw fault;
    },
    execute(transaction, budget, statement) {
      const watch = watches.get(transaction) ?? new Watch(transaction, budget);
      watches.set(transaction, watch);
      return watch.during(statement);
    },
  });
}

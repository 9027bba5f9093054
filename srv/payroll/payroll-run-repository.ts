import { insertAll, oneOf, run, SELECT, TABLE, UPDATE } from '../cap/sql';
import { batchesOf } from '../shared/batches';
import type { IsoMonth } from '../shared/dates';
import type { DatevNumbers, Handover, PayrollRun } from './rules/run';
import type { Timesheet } from './rules/timesheet';

/** The JSON is written when a part is made, so that a large run does not hold up the server at its end. */
export interface RunPart {
  user_ID: string;
  handover: string;
  sheet: string;
}

/** Of the people in a run, from 0. */
export interface Positions {
  first: number;
  last: number;
}

/** A statement's values are copied several times on their way, and a part has some 10 kB. */
const PARTS_A_STATEMENT = 20;

export class PayrollRunRepository {
  find(ID: string): Promise<PayrollRun | undefined> {
    return run(SELECT.one.from(TABLE.payrollRuns).where({ ID }));
  }

  /** Oldest first. */
  ofMonth(month: IsoMonth): Promise<PayrollRun[]> {
    return run(SELECT.from(TABLE.payrollRuns).where({ month }).orderBy('number'));
  }

  async peopleIn(runIds: string[]): Promise<Set<string>> {
    if (runIds.length === 0) return new Set();
    const query = SELECT.from(TABLE.payrollRunPeople)
      .columns('user_ID')
      .where({ run_ID: oneOf(runIds) });
    return new Set((await run<RunPart[]>(query)).map(({ user_ID }) => user_ID));
  }

  /** For each person, their part in the last of these runs that has one. */
  async latestOf(runIds: string[], userIds: string[]): Promise<Map<string, Handover>> {
    if (runIds.length === 0 || userIds.length === 0) return new Map();
    const rows = await run<(RunPart & { run_ID: string })[]>(
      SELECT.from(TABLE.payrollRunPeople)
        .columns('run_ID', 'user_ID', 'handover')
        .where({ run_ID: oneOf(runIds), user_ID: oneOf(userIds) }),
    );
    rows.sort((one, other) => runIds.indexOf(one.run_ID) - runIds.indexOf(other.run_ID));
    return new Map(rows.map(({ user_ID, handover }) => [user_ID, JSON.parse(handover) as Handover]));
  }

  handovers(runId: string, positions: Positions): Promise<Handover[]> {
    return stored('handover', runId, positions);
  }

  sheets(runId: string, positions: Positions): Promise<Timesheet[]> {
    return stored('sheet', runId, positions);
  }

  async add(payrollRun: PayrollRun, parts: RunPart[]): Promise<void> {
    await insertAll(TABLE.payrollRuns, [payrollRun]);
    const rows = parts.map((part, position) => ({ ...part, run_ID: payrollRun.ID, position }));
    for (const some of batchesOf(rows, PARTS_A_STATEMENT)) await insertAll(TABLE.payrollRunPeople, some);
  }

  /** Only for a run that has none. */
  async supplyNumbers(ID: string, numbers: DatevNumbers): Promise<void> {
    await run(
      UPDATE.entity(TABLE.payrollRuns)
        .set({ ...numbers })
        .where({ ID, datevClient: null }),
    );
  }
}

async function stored<T>(column: 'handover' | 'sheet', run_ID: string, { first, last }: Positions): Promise<T[]> {
  const rows = await run<RunPart[]>(
    SELECT.from(TABLE.payrollRunPeople)
      .columns(column)
      .where({ run_ID, position: { between: first, and: last } })
      .orderBy('position'),
  );
  return rows.map((row) => JSON.parse(row[column]) as T);
}

import { DELETE, deleteAll, insertAll, run, SELECT, TABLE } from '../cap/sql';
import type { PunchClock } from '../people/rules/person';

/** A running clock is read with its person. */
export class PunchClockRepository {
  start(clock: PunchClock): Promise<void> {
    return insertAll(TABLE.clocks, [clock]);
  }

  /** Whose clocks have been running since before then. */
  async startedBefore(timestamp: string): Promise<string[]> {
    const query = SELECT.from(TABLE.clocks)
      .columns('user_ID')
      .where({ startedAt: { '<': timestamp } });
    return (await run<PunchClock[]>(query)).map(({ user_ID }) => user_ID);
  }

  stop(userId: string): Promise<void> {
    return deleteAll(TABLE.clocks, 'user_ID', [userId]);
  }

  async hasPunch(userId: string, ID: string): Promise<boolean> {
    return Boolean(await run(SELECT.one.from(TABLE.punches).columns('ID').where({ user_ID: userId, ID })));
  }

  addPunch(userId: string, ID: string, receivedAt: string): Promise<void> {
    return insertAll(TABLE.punches, [{ user_ID: userId, ID, receivedAt }]);
  }

  async purgePunches(before: string): Promise<void> {
    await run(DELETE.from(TABLE.punches).where({ receivedAt: { '<': before } }));
  }

  beginBreak(userId: string, startedAt: string): Promise<void> {
    return insertAll(TABLE.breaks, [{ user_ID: userId, startedAt }]);
  }

  endBreak(userId: string): Promise<void> {
    return deleteAll(TABLE.breaks, 'user_ID', [userId]);
  }
}

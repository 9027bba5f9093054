import type { RunningClock } from '../domain/person';
import { deleteAll, insertAll, TABLE } from './sql';

/** A running clock is read with its person. */
export class ClockRepository {
  start(clock: RunningClock): Promise<void> {
    return insertAll(TABLE.clocks, [clock]);
  }

  stop(userId: string): Promise<void> {
    return deleteAll(TABLE.clocks, 'user_ID', [userId]);
  }
}

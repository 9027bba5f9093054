import { run, SELECT, TABLE, upsertAll } from '../cap/sql';
import { template } from '../cap/template';
import type { MonthClosing } from '../people/rules/person';
import type { IsoMonth } from '../shared/dates';

const OF_ALL = template<{ userIds: string[]; month: IsoMonth }>(
  `SELECT from ${TABLE.closings} where user_ID in :userIds and month = :month`,
);

export class MonthRepository {
  find(userId: string, month: IsoMonth): Promise<MonthClosing | undefined> {
    return run(SELECT.one.from(TABLE.closings).where({ user_ID: userId, month }));
  }

  findOfAll(userIds: string[], month: IsoMonth): Promise<MonthClosing[]> {
    return run(OF_ALL({ userIds, month }));
  }

  save(closing: MonthClosing): Promise<void> {
    return upsertAll(TABLE.closings, [closing]);
  }
}

import type { EntrySums } from '../domain/balance';
import type { IsoDate, IsoMonth, Period } from '../domain/dates';
import type { DayType } from '../domain/day';
import type { DatedDays } from '../domain/vacation-ledger';
import { expressions, oneOf, run, SELECT, TABLE, within, withNumbers } from './sql';

const DIFFERENCE = 'workedMinutes + creditedMinutes + plannedMinutes - targetMinutes';
const SUMS = expressions(
  'sum(workedMinutes) as workedMinutes : Integer',
  'sum(creditedMinutes) as creditedMinutes : Integer',
  'sum(plannedMinutes) as plannedMinutes : Integer',
  `sum(case when ${DIFFERENCE} > 0 then ${DIFFERENCE} else 0 end) as overtimeMinutes : Integer`,
  'sum(case when workedMinutes > 0 then 1 else 0 end) as workingDays : Integer',
  'sum(case when plannedMinutes > 0 then 1 else 0 end) as unconfirmedDays : Integer',
  'sum(case when targetMinutes > 0 then 1 else 0 end) as dueDays : Integer',
  'max(workDate) as lastDate : Date',
);
const ABSENCE_SUM = expressions('user_ID', 'month', 'sum(absenceDays) as days : Decimal(7, 2)');
const ABSENCES = expressions('user_ID', 'workDate as date', 'absenceDays as days');

export type PersonSums = EntrySums & { user_ID: string };

export interface MonthDays {
  user_ID: string;
  month: IsoMonth;
  days: number;
}

/** Whose entries to add up, and which of them count. */
export interface SumScope {
  userIds: string[];
  period: Period;
  today: IsoDate;
}

export class BalanceRepository {
  sumsByMonth(scope: SumScope): Promise<(PersonSums & { month: IsoMonth })[]> {
    return this.sums(scope, ['user_ID', 'month']);
  }

  totals(scope: SumScope): Promise<PersonSums[]> {
    return this.sums(scope, ['user_ID']);
  }

  async absenceDaysByMonth(userIds: string[], type: DayType): Promise<MonthDays[]> {
    const where = { user_ID: oneOf(userIds), entryType_code: type };
    const query = SELECT.from(TABLE.entries).columns(ABSENCE_SUM).where(where).groupBy('user_ID', 'month');
    return (await run<MonthDays[]>(query)).map((row) => withNumbers(row, 'days'));
  }

  /** By date, because what expires depends on when it was taken; some thirty rows a year. */
  async vacationDays(userIds: string[]): Promise<(DatedDays & { user_ID: string })[]> {
    const where = { user_ID: oneOf(userIds), entryType_code: 'V', absenceDays: { '>': 0 } };
    const query = SELECT.from(TABLE.entries).columns(ABSENCES).where(where);
    return (await run<(DatedDays & { user_ID: string })[]>(query)).map((row) => withNumbers(row, 'days'));
  }

  private sums<T>({ userIds, period, today }: SumScope, groups: string[]): Promise<T[]> {
    const query = // Today counts once it is finished: recorded, and no clock running on it.
      SELECT.from(TABLE.entries)
        .columns([...groups.map((name) => ({ ref: [name] })), ...SUMS])
        .where({ user_ID: oneOf(userIds), workDate: within(period) })
        .where`(user.trackingFrom is null or workDate >= user.trackingFrom)`
        .where`(workDate < ${today} or workDate = ${today} and source != 'GENERATED' and (user.clock.startDate is null or user.clock.startDate < ${today}))`.groupBy(
        ...groups,
      );
    return run(query);
  }
}

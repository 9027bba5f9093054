import type * as db from '#cds-models/tagwerk';
import type { IsoDate, Period } from '../domain/dates';
import { ABSENCE_TYPES, BOOKING_FIELDS, DAY_FIELDS, type Day } from '../domain/day';
import type { DayLoad } from '../domain/findings';
import {
  deleteAll,
  expand,
  expressions,
  fields,
  insertAll,
  oneOf,
  run,
  SELECT,
  TABLE,
  upsertAll,
  within,
  withNumbers,
} from './sql';

const DAY = [
  ...fields<db.TimeEntry>('ID', 'user_ID', ...DAY_FIELDS, 'month', 'status_code', 'source', 'revision'),
  ...fields<db.TimeEntry>('workedMinutes', 'plannedMinutes', 'targetMinutes', 'creditedMinutes', 'absenceDays'),
  ...fields<db.TimeEntry>('absenceRequest_ID', 'priorType', 'priorFraction'),
  expand(
    'bookings',
    fields<db.Booking>('ID', ...BOOKING_FIELDS, 'startsInRepeatedHour', 'endsInRepeatedHour', 'workedMinutes'),
    'position',
  ),
];
const LOAD = fields<db.TimeEntry>('user_ID', 'workDate', 'entryType_code', 'dayFraction', 'workedMinutes');
const STATE = expressions('ID', 'status_code', 'month', 'user_ID', 'user.approver_ID as approver_ID');
const AWAY = expressions('user_ID', 'user.name as userName', 'workDate as date', 'dayFraction');

export type DayState = Pick<Day, 'ID' | 'status_code' | 'month' | 'user_ID'> & { approver_ID: string | null };

export interface TeamAbsence {
  user_ID: string;
  userName: string;
  date: IsoDate;
  dayFraction: number;
}

export interface DayWrites {
  created: Day[];
  /** Days whose own fields changed. */
  updated: Day[];
  /** Those of the updated days whose bookings changed. */
  rebooked: Day[];
  deleted: Day[];
}

export class DayRepository {
  async find(id: string): Promise<Day | undefined> {
    return (await this.select({ ID: id }))[0];
  }

  async findOn(userId: string, date: IsoDate): Promise<Day | undefined> {
    return (await this.select({ user_ID: userId, workDate: date }))[0];
  }

  findIn(userIds: string[], period: Period): Promise<Day[]> {
    return this.select({ user_ID: oneOf(userIds), workDate: within(period) });
  }

  findOnDates(userIds: string[], dates: IsoDate[]): Promise<Day[]> {
    return this.select({ user_ID: oneOf(userIds), workDate: oneOf(dates) });
  }

  /** A few columns of each day, for long periods. */
  async loadsIn(userIds: string[], period: Period): Promise<DayLoad[]> {
    const where = { user_ID: oneOf(userIds), workDate: within(period) };
    const rows = await run<DayLoad[]>(SELECT.from(TABLE.entries).columns(LOAD).where(where));
    return rows.map((row) => withNumbers(row, 'dayFraction'));
  }

  statesOf(ids: string[]): Promise<DayState[]> {
    return run(
      SELECT.from(TABLE.entries)
        .columns(STATE)
        .where({ ID: oneOf(ids) }),
    );
  }

  async entryOfBooking(bookingId: string): Promise<string | undefined> {
    const query = SELECT.one.from(TABLE.bookings).columns('entry_ID').where({ ID: bookingId });
    return (await run<{ entry_ID: string } | undefined>(query))?.entry_ID;
  }

  /** The absences of one person and of all who report to one of the approvers. */
  async absencesOfTeams(userId: string, approverIds: string[], period: Period): Promise<TeamAbsence[]> {
    const query = SELECT.from(TABLE.entries)
      .columns(AWAY)
      .where({ user_ID: userId, or: { 'user.approver_ID': oneOf(approverIds) } })
      .where({ workDate: within(period), entryType_code: oneOf(ABSENCE_TYPES), absenceDays: { '>': 0 } })
      .orderBy('date', 'userName');
    return (await run<TeamAbsence[]>(query)).map((row) => withNumbers(row, 'dayFraction'));
  }

  /** Takes the same number of statements for one day as for thousands. */
  async write({ created, updated, rebooked, deleted }: DayWrites): Promise<void> {
    const idsOf = (days: Day[]): string[] => days.map(({ ID }) => ID);
    const rowOf = ({ bookings: _bookings, ...row }: Day): object => row;
    await deleteAll(TABLE.entries, 'ID', idsOf(deleted));
    await deleteAll(TABLE.bookings, 'entry_ID', idsOf(rebooked));
    await upsertAll(TABLE.entries, updated.map(rowOf));
    await insertAll(TABLE.entries, created.map(rowOf));
    await insertAll(
      TABLE.bookings,
      [...created, ...rebooked].flatMap(({ ID, bookings }) =>
        bookings.map((booking, index) => ({ ...booking, entry_ID: ID, position: index + 1 })),
      ),
    );
  }

  private async select(where: object): Promise<Day[]> {
    const days = await run<Day[]>(SELECT.from(TABLE.entries).columns(DAY).where(where).orderBy('user_ID', 'workDate'));
    return days.map((day) => withNumbers(day, 'dayFraction', 'absenceDays', 'priorFraction'));
  }
}

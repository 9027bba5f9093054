import { DELETE, run, TABLE, upsertAll, withNumbers } from '../cap/sql';
import { template } from '../cap/template';
import type { Months } from '../people/rules/person';
import type { IsoMonth } from '../shared/dates';
import type { MonthCalendar } from './rules/month-calendar';
import type { MonthFigures } from './rules/month-figures';
import type { PayItem } from './rules/pay-days';

type MonthScope = Months & { userIds: string[] };
export interface StoredCalendar {
  user_ID: string;
  month: IsoMonth;
  calendar: MonthCalendar;
}

const IN_MONTHS = 'user_ID in :userIds and month between :first and :last';
const FIGURES = template<MonthScope>(`SELECT from ${TABLE.monthFigures} where ${IN_MONTHS}`);
const CALENDARS = template<MonthScope>(
  `SELECT from ${TABLE.monthCalendars} { user_ID, month, days } where ${IN_MONTHS}`,
);
const PAY_DAYS = template<MonthScope>(`SELECT from ${TABLE.monthPayDays} { user_ID, days } where ${IN_MONTHS}`);
const MONTHS = template<MonthScope>(`SELECT from ${TABLE.monthFigures} { user_ID, month } where ${IN_MONTHS}`);

/** What is stored of the months that are handed in. */
export class MonthFiguresRepository {
  async findIn(userIds: string[], months: Months): Promise<MonthFigures[]> {
    const rows = await run<MonthFigures[]>(FIGURES({ userIds, ...months }));
    return rows.map((row) => withNumbers(row, 'vacationDays', 'vacationLeft', 'sickDays'));
  }

  monthsIn(userIds: string[], months: Months): Promise<Pick<MonthFigures, 'user_ID' | 'month'>[]> {
    return run(MONTHS({ userIds, ...months }));
  }

  async calendarsIn(userIds: string[], months: Months): Promise<StoredCalendar[]> {
    const rows = await run<Record<'user_ID' | 'month' | 'days', string>[]>(CALENDARS({ userIds, ...months }));
    return rows.map(({ user_ID, month, days }) => ({ user_ID, month, calendar: JSON.parse(days) as MonthCalendar }));
  }

  async payItemsOf(userIds: string[], month: IsoMonth): Promise<Map<string, PayItem[]>> {
    const rows = await run<{ user_ID: string; days: string }[]>(PAY_DAYS({ userIds, first: month, last: month }));
    return new Map(rows.map(({ user_ID, days }) => [user_ID, JSON.parse(days) as PayItem[]]));
  }

  savePayItems(months: { user_ID: string; month: IsoMonth; items: PayItem[] }[]): Promise<void> {
    return upsertAll(
      TABLE.monthPayDays,
      months.map(({ items, ...key }) => ({ ...key, days: JSON.stringify(items) })),
    );
  }

  saveFigures(figures: MonthFigures[]): Promise<void> {
    return upsertAll(TABLE.monthFigures, figures);
  }

  saveCalendars(calendars: StoredCalendar[]): Promise<void> {
    const rows = calendars.map(({ calendar, ...key }) => ({ ...key, days: JSON.stringify(calendar) }));
    return upsertAll(TABLE.monthCalendars, rows);
  }

  async discard(user_ID: string, month: IsoMonth): Promise<void> {
    for (const table of [TABLE.monthFigures, TABLE.monthCalendars, TABLE.monthPayDays])
      await run(DELETE.from(table).where({ user_ID, month }));
  }
}

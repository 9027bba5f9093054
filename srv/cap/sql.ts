import cds from '@sap/cds';
import type { Period } from '../shared/dates';
import { isCompilable, runCompiled } from './compiled-selects';
import { isFlat, writeFlat } from './flat-writes';

/** The database entities. */
export const TABLE = {
  absenceRequests: 'tagwerk.AbsenceRequests',
  accessTokens: 'tagwerk.AccessTokens',
  accountLinks: 'tagwerk.AccountLinks',
  accounts: 'tagwerk.Accounts',
  recoveryCodes: 'tagwerk.RecoveryCodes',
  attachments: 'tagwerk.Attachments',
  bookings: 'tagwerk.Bookings',
  breaks: 'tagwerk.RunningBreaks',
  calendarLinks: 'tagwerk.CalendarLinks',
  clocks: 'tagwerk.RunningClocks',
  closings: 'tagwerk.MonthClosings',
  companyHolidays: 'tagwerk.CompanyHolidays',
  contracts: 'tagwerk.Contracts',
  corrections: 'tagwerk.BalanceCorrections',
  settings: 'tagwerk.Customizing',
  entries: 'tagwerk.TimeEntries',
  history: 'tagwerk.History',
  installation: 'tagwerk.Installation',
  mails: 'tagwerk.Mails',
  monthCalendars: 'tagwerk.MonthCalendars',
  monthFigures: 'tagwerk.MonthFigures',
  monthFindings: 'tagwerk.MonthFindings',
  monthPayDays: 'tagwerk.MonthPayDays',
  payrollRuns: 'tagwerk.PayrollRuns',
  payrollRunPeople: 'tagwerk.PayrollRunPeople',
  wageTypes: 'tagwerk.WageTypes',
  notifications: 'tagwerk.Notifications',
  notificationSettings: 'tagwerk.NotificationSettings',
  projects: 'tagwerk.Projects',
  punches: 'tagwerk.Punches',
  sessions: 'tagwerk.Sessions',
  people: 'tagwerk.Users',
  contractWeeks: 'tagwerk.ContractWeeks',
  entryTypes: 'tagwerk.EntryTypes',
  vacationWarnings: 'tagwerk.VacationWarnings',
} as const;

export const { SELECT, INSERT, UPSERT, UPDATE, DELETE } = cds.ql;

export type Column = cds.column_expr;

/** Runs in the request's transaction. The caller knows the row type that its columns give. */
export const run = <T = unknown>(query: object): Promise<T> =>
  (isCompilable(query) ? runCompiled(query) : cds.db.run(query as cds.Query)) as Promise<T>;

/** Column names, checked against the types generated from the model. */
export const fields = <Entity>(...names: (keyof Entity & string)[]): Column[] => names.map((name) => ({ ref: [name] }));

export const within = ({ from, to }: Period): object => ({ between: from, and: to });

/**
 * A list for `in`, filled up to a power of two: each length is a statement of its own, which PostgreSQL keeps for
 * as long as the connection lasts. `in ()` is not SQL; null matches nothing.
 */
export function padded<T>(values: readonly T[]): (T | null)[] {
  const length = values.length > 4096 ? values.length : 2 ** Math.ceil(Math.log2(Math.max(1, values.length)));
  return Array.from({ length }, (_, index) => values[index] ?? values[0] ?? null);
}

export const oneOf = (values: readonly (string | number)[]): object | string | number =>
  values.length === 1 ? (values[0] as string | number) : { in: padded(values) };

export async function insertAll(table: string, rows: object[]): Promise<void> {
  if (rows.length > 0) await (isFlat(table) ? writeFlat(table, rows) : run(INSERT.into(table).entries(rows)));
}

/** The rows must be whole. */
export async function upsertAll(table: string, rows: object[]): Promise<void> {
  if (rows.length > 0) await (isFlat(table) ? writeFlat(table, rows, true) : run(UPSERT.into(table).entries(rows)));
}

export async function deleteAll(table: string, column: string, values: string[]): Promise<void> {
  if (values.length > 0) await run(DELETE.from(table).where({ [column]: oneOf(values) }));
}

/** HANA hands decimals over as text. */
export function withNumbers<T>(row: T, ...names: (keyof T)[]): T {
  for (const name of names) if (row[name] !== null) row[name] = Number(row[name]) as T[keyof T];
  return row;
}

import { ascending } from '../../shared/collections';
import type { IsoDate, IsoMonth } from '../../shared/dates';
import type { Contract } from './contract';

export type MonthStatus = 'submitted' | 'approved' | 'rejected' | 'withdrawn' | 'reopened';

export interface MonthClosing {
  user_ID: string;
  month: IsoMonth;
  status: MonthStatus;
  submittedAt: string | null;
  decidedBy: string | null;
  decidedAt: string | null;
  reason: string | null;
}

export interface PunchClock {
  user_ID: string;
  startedAt: string;
  startDate: IsoDate;
  project_ID: string | null;
  activity_code: string | null;
  note: string | null;
  sentLate?: boolean | null;
}

export type CorrectionKind = 'opening' | 'payout' | 'forfeit' | 'other';

export interface Correction {
  ID: string;
  user_ID: string;
  date: IsoDate;
  minutes: number;
  vacationDays: number;
  kind: CorrectionKind | null;
  /** Only on an opening balance from which the vacation account starts. */
  carriedDays: number | null;
  reason: string;
}

/** Which closings to read with a person, of which there are twelve more each year. Only a reader may ask for fewer. */
export type Months = { first: IsoMonth; last: IsoMonth };
export const ALL_MONTHS: Months = { first: '0000-00', last: '9999-99' };
export const NO_MONTHS: Months = { first: '0000-00', last: '0000-00' };
export const onlyMonth = (month: IsoMonth): Months => ({ first: month, last: month });

export interface Person {
  ID: string;
  name: string;
  email: string | null;
  personnelNumber: string | null;
  dateOfBirth: IsoDate | null;
  active: boolean;
  /** The mark that gives the role where Tagwerk keeps the accounts. Rights go by the actor. */
  isAdmin?: boolean;
  approver_ID: string | null;
  deputy_ID: string | null;
  trackingFrom: IsoDate | null;
  employedUntil: IsoDate | null;
  defaultWorkLocation_code: string | null;
  /** Oldest first. */
  contracts: Contract[];
  closings: Pick<MonthClosing, 'month' | 'status'>[];
  clock: PunchClock | null;
  pause?: { startedAt: string } | null;
  corrections: Omit<Correction, 'ID' | 'user_ID' | 'reason'>[];
  /** That of the company's settings when the person was read, which spares the cache a statement of its own. */
  companyRevision: string;
}

/** The opening balance with which the accounts start, if one was set. What is dated before it does not count. */
export const openingOf = ({ corrections }: Person): Person['corrections'][number] | undefined =>
  corrections
    .filter(({ kind, carriedDays }) => kind === 'opening' && carriedDays !== null)
    .sort(ascending(({ date }) => date))
    .at(-1);

/** Identifies a person's month in a map. */
export const monthKey = ({ user_ID, month }: Pick<MonthClosing, 'user_ID' | 'month'>): string => `${month} ${user_ID}`;

export const monthStatus = (person: Person, month: IsoMonth): MonthStatus | undefined =>
  person.closings.find((closing) => closing.month === month)?.status;

export const isClosed = (person: Person, month: IsoMonth): boolean => monthStatus(person, month) === 'approved';

/** Submitted or closed. Such a month has stored figures. */
export const isHandedIn = (person: Person, month: IsoMonth): boolean =>
  ['submitted', 'approved'].includes(monthStatus(person, month) ?? '');

export type PersonName = Pick<Person, 'ID' | 'name' | 'personnelNumber'>;

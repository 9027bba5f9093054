import type { IsoDate, IsoMonth } from '../lib/dates';

export interface Me {
  ID: string;
  name: string;
  isEmployee: boolean;
  isApprover: boolean;
  isAdmin: boolean;
  today: IsoDate;
  now: string;
  timeZone: string;
}

export interface Task {
  project_ID: string | null;
  activity_code: string | null;
  note: string | null;
}

export interface Clock extends Task {
  running: boolean;
  startedAt: string | null;
  startDate: IsoDate | null;
  startTime: string | null;
  elapsedMinutes: number;
  overdue: boolean;
  forgotten: boolean;
  breakSince: string | null;
}

export interface Flextime {
  minutes: number;
  openMinutes: number;
}

export interface ForgottenClock extends Clock {
  user_ID: string;
  userName: string;
  startDate: IsoDate;
}

export interface Times extends Task {
  startTime: string | null;
  endTime: string | null;
  breakMin: number | null;
  workedMinutes: number;
}

export interface Booking extends Times {
  ID: string;
  nextDay: boolean;
}

export interface Entry extends Times {
  ID: string;
  workDate: IsoDate;
  entryType_code: string;
  dayFraction: number;
  secondType_code: string | null;
  workLocation_code: string | null;
  travelType_code: string | null;
  status_code: 'O' | 'P' | 'D' | 'R';
  source: string;
  revision: number;
  plannedMinutes: number;
  creditedMinutes: number;
  differenceMinutes: number;
  absenceRequest_ID: string | null;
  secondRequest_ID: string | null;
  canEdit: boolean;
  canReject: boolean;
  bookings: Booking[];
}

export interface CalendarDay {
  date: IsoDate;
  employed: boolean;
  targetMinutes: number;
  /** The contract has no fixed days, so the date has no target of its own. */
  flexible: boolean;
  holidayName: string | null;
  holidayFraction: number;
  missing: boolean;
  closed: boolean;
}

export interface Finding {
  workDate: IsoDate;
  code: string;
  message: string;
}

/** All that is known about a date. */
export interface Day extends CalendarDay {
  entry?: Entry;
  findings: Finding[];
  /** Those that wait for a decision and would take this date. */
  requests: AbsenceRequest[];
}

export interface MonthlyBalance {
  month: IsoMonth;
  /** What today still lacks. The balance and the closing balance leave it out. */
  openMinutes?: number;
  /** Up to today. */
  targetMinutes: number;
  fullTargetMinutes: number;
  workedMinutes: number;
  creditedMinutes: number;
  /** A part of the credited minutes. */
  unpaidMinutes: number;
  plannedMinutes: number;
  /** All corrections; the next three are parts of it. */
  correctionMinutes: number;
  broughtForwardMinutes: number;
  payoutMinutes: number;
  forfeitMinutes: number;
  balanceMinutes: number;
  openingMinutes: number;
  adjustmentMinutes: number;
  closingMinutes: number;
  missingDays: number;
  unconfirmedDays: number;
}

export interface VacationBalance {
  year: number;
  carriedOverDays: number;
  totalDays: number;
  takenDays: number;
  remainingDays: number;
  requestedDays: number;
  expiredDays: number;
  unusedCarriedDays: number;
  lapsingDays: number;
  lapsesOn: IsoDate | null;
  payableDays: number;
}

export interface MonthClosing {
  user_ID: string;
  month: IsoMonth;
  status: 'submitted' | 'approved' | 'rejected' | 'withdrawn' | 'reopened';
  reason: string | null;
}

export interface AbsenceRequest {
  ID: string;
  user_ID: string;
  entryType_code: string;
  fromDate: IsoDate;
  toDate: IsoDate;
  dayFraction: number;
  certified: boolean;
  reducesVacation: boolean;
  days: number;
  note: string | null;
  reason: string | null;
  status: 'requested' | 'approved' | 'rejected' | 'cancelled';
}

interface Waiting {
  user_ID: string;
  userName: string;
  fromDate: IsoDate;
  toDate: IsoDate;
  totalBalanceMinutes: number;
  findings: Finding[];
}

export type InboxItem =
  | (Waiting & { kind: 'month'; month: IsoMonth } & Record<
        `${'target' | 'worked' | 'credited' | 'planned' | 'correction' | 'balance'}Minutes`,
        number
      >)
  | (Waiting & {
      kind: 'absence';
      request_ID: string;
      entryType_code: string;
      days: number;
      note: string | null;
      remainingVacationDays: number | null;
    });

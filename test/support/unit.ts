import type { MonthFigures } from '../../srv/balances/rules/month-figures';
import { PublicHolidayService } from '../../srv/company/public-holiday-service';
import type { CompanyHoliday, Settings } from '../../srv/company/rules/company';
import { Kinds } from '../../srv/company/rules/kinds';
import type { TimeEntry, TimeEntryInput } from '../../srv/entries/rules/time-entry';
import { TimeEntryFactory } from '../../srv/entries/time-entry-factory';
import type { AbsenceRequest } from '../../srv/leave/rules/absence';
import { PersonContextService } from '../../srv/people/person-context-service';
import type { Contract } from '../../srv/people/rules/contract';
import type { Correction, Person, PunchClock } from '../../srv/people/rules/person';
import type { PersonContext } from '../../srv/people/rules/person-context';
import type { Actor } from '../../srv/shared/actor';

export const SETTINGS: Settings = {
  companyName: null,
  datevConsultant: null,
  datevClient: null,
  timeZone: 'Europe/Berlin',
  workStartHour: 8,
  workStartMinute: 0,
  defaultBreakMinutes: 30,
  vacationCarryOverUntil: null,
  leaveNeedsApproval: false,
  sickPayWaitDays: 28,
  goLiveDate: null,
  defaultRegion_code: null,
  defaultVacationDays: null,
  recentMonthsDefault: 6,
  longestShiftMinutes: 840,
  shiftGapMinutes: 180,
  yearsBack: 10,
  balanceYearsAhead: 1,
  generationYearsAhead: 5,
  retentionYears: 6,
  shortestBreakMinutes: 15,
  breakAfterMinutes: 360,
  breakMinutes: 30,
  longBreakAfterMinutes: 540,
  longBreakMinutes: 45,
  longestStretchMinutes: 360,
  longestDayMinutes: 600,
  averageDayMinutes: 480,
  averageWeeks: 24,
  restMinutes: 660,
  undertimeCriticalMinutes: 300,
  vacationCriticalDays: 5,
  vacationWarningDays: 10,
  sickWarningDays: 10,
  sickCriticalDays: 30,
  clockReminderMinutes: 660,
  monthReminderDay: 3,
  reminderHour: 8,
  vacationNoticeDays: 60,
  hrEmail: null,
  mailLanguage: 'en',
};

/** Monday, 15 June 2026, 10:00 in Berlin. */
export const NOW = '2026-06-15T08:00:00.000Z';

export const ANN: Actor = { id: 'ann', isAdmin: false, approvesFor: [] };
/** Ann's approver. */
export const BOSS: Actor = { id: 'boss', isAdmin: false, approvesFor: ['boss'] };
/** Somebody else's approver. */
export const STRANGER: Actor = { id: 'stranger', isAdmin: false, approvesFor: ['stranger'] };
/** An admin who is no employee. */
export const ADMIN: Actor = { id: 'root', isAdmin: true, approvesFor: ['root'] };

export const KINDS = new Kinds();
const systemClock = { now: () => new Date(NOW) };
export const publicHolidays = new PublicHolidayService();

export const contract = (more: Partial<Contract> = {}): Contract => ({
  ID: 'contract',
  validFrom: '2024-01-01',
  mondayMinutes: 480,
  tuesdayMinutes: 480,
  wednesdayMinutes: 480,
  thursdayMinutes: 480,
  fridayMinutes: 480,
  saturdayMinutes: 0,
  sundayMinutes: 0,
  validUntil: null,
  furtherWeeks: [],
  monthlyMinutes: null,
  daysPerWeek: null,
  monthlyLimitMinutes: null,
  payBasis: 'salary',
  premiums: false,
  annualVacationDays: 30,
  region_code: 'NW',
  ...more,
});

export const personWith = (more: Partial<Person> = {}): Person => ({
  ID: 'ann',
  name: 'Ann',
  email: null,
  personnelNumber: null,
  dateOfBirth: null,
  active: true,
  approver_ID: 'boss',
  deputy_ID: null,
  trackingFrom: null,
  employedUntil: null,
  defaultWorkLocation_code: null,
  contracts: [contract()],
  closings: [],
  clock: null,
  corrections: [],
  companyRevision: '1',
  ...more,
});

/** Somebody with so many days of vacation in 2026, and none carried over. */
export const withDays = (annualVacationDays: number): Partial<Person> => ({
  trackingFrom: '2026-01-01',
  contracts: [contract({ annualVacationDays })],
});

export function contextWith(more: Partial<Person> = {}, holidays: CompanyHoliday[] = []): PersonContext {
  const personContexts = new PersonContextService({ companyRepository: {} as any, publicHolidays, systemClock });
  return personContexts.within({ revision: '1', settings: SETTINGS, holidays, kinds: KINDS }, [personWith(more)])[0]!;
}

export const EIGHT_HOURS = { startTime: '08:00:00', endTime: '16:30:00' };

/** Ann's entry as it is stored, with its date for an ID. */
export const entryOn = (
  workDate: string,
  input: TimeEntryInput = EIGHT_HOURS,
  more: Partial<TimeEntry> = {},
): TimeEntry => ({
  ...new TimeEntryFactory().fromInput(contextWith(), { workDate, ...input }).result,
  ID: workDate,
  ...more,
});

export const planOn = (workDate: string, more: Partial<TimeEntry> = {}): TimeEntry => ({
  ...new TimeEntryFactory().planned(contextWith(), workDate),
  ID: workDate,
  ...more,
});

/** Ann's open request for Monday and Tuesday, 6 and 7 July. */
export const requestWith = (more: Partial<AbsenceRequest> = {}): AbsenceRequest => ({
  ID: 'request',
  user_ID: 'ann',
  entryType_code: 'V',
  fromDate: '2026-07-06',
  toDate: '2026-07-07',
  dayFraction: 1,
  certified: false,
  reducesVacation: false,
  continues_ID: null,
  note: null,
  status: 'requested',
  days: 2,
  createdAt: '2026-06-01T08:00:00.000Z',
  decidedBy: null,
  decidedAt: null,
  reason: null,
  ...more,
});

export const clockSince = (startedAt: string, more: Partial<PunchClock> = {}): PunchClock => ({
  user_ID: 'ann',
  startedAt: new Date(startedAt).toISOString(),
  startDate: startedAt.slice(0, 10),
  project_ID: null,
  activity_code: null,
  note: null,
  ...more,
});

export const closed = (month: string): Partial<Person> => ({ closings: [{ month, status: 'approved' }] });

export const correctionOn = (date: string, more: Partial<Correction> = {}): Correction => ({
  ID: 'correction',
  user_ID: 'ann',
  date,
  kind: 'other',
  minutes: 60,
  vacationDays: 0,
  carriedDays: null,
  reason: 'Forgotten',
  ...more,
});

/** What is stored when Ann submits May. No entries that a test gives lead to these figures by chance. */
export const storedMay = (more: Partial<MonthFigures> = {}): MonthFigures => ({
  user_ID: 'ann',
  month: '2026-05',
  fromDate: '2026-05-01',
  toDate: '2026-05-31',
  targetMinutes: 1000,
  workedMinutes: 1077,
  creditedMinutes: 0,
  unpaidMinutes: 0,
  plannedMinutes: 0,
  overtimeMinutes: 77,
  correctionMinutes: 0,
  broughtForwardMinutes: 0,
  payoutMinutes: 0,
  forfeitMinutes: 0,
  balanceMinutes: 77,
  balanceCriticality: 3,
  workingDays: 2,
  missingDays: 0,
  unconfirmedDays: 0,
  nightMinutes: 11,
  sundayMinutes: 0,
  holidayMinutes: 0,
  night25Minutes: 0,
  night40Minutes: 0,
  sunday50Minutes: 0,
  holiday125Minutes: 0,
  holiday150Minutes: 0,
  vacationDays: 0,
  sickDays: 0,
  vacationLeft: 30,
  openingMinutes: null,
  adjustmentMinutes: null,
  ...more,
});

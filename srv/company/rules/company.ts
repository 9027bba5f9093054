import type { IsoDate } from '../../shared/dates';
import type { Language } from '../../shared/language';
import type { Kinds } from './kinds';

/** The Customizing row. */
export interface Settings {
  companyName: string | null;
  datevConsultant: number | null;
  datevClient: number | null;
  timeZone: string;
  workStartHour: number;
  workStartMinute: number;
  defaultBreakMinutes: number;
  vacationCarryOverUntil: string | null;
  leaveNeedsApproval: boolean;
  sickPayWaitDays: number;
  goLiveDate: IsoDate | null;
  defaultRegion_code: string | null;
  defaultVacationDays: number | null;
  recentMonthsDefault: number;
  longestShiftMinutes: number;
  shiftGapMinutes: number;
  yearsBack: number;
  balanceYearsAhead: number;
  generationYearsAhead: number;
  retentionYears: number;
  shortestBreakMinutes: number;
  breakAfterMinutes: number;
  breakMinutes: number;
  longBreakAfterMinutes: number;
  longBreakMinutes: number;
  longestStretchMinutes: number;
  longestDayMinutes: number;
  averageDayMinutes: number;
  averageWeeks: number;
  restMinutes: number;
  undertimeCriticalMinutes: number;
  vacationCriticalDays: number;
  vacationWarningDays: number;
  sickWarningDays: number;
  sickCriticalDays: number;
  clockReminderMinutes: number;
  monthReminderDay: number;
  reminderHour: number;
  vacationNoticeDays: number;
  hrEmail: string | null;
  mailLanguage: Language;
}

export interface Holiday {
  name: string;
  /** The part of the day that is free: 1 or 0.5. */
  share: number;
}

export interface CompanyHoliday {
  ID: string;
  date: IsoDate;
  name: string;
  dayFraction: number;
  yearly: boolean;
  lastYear: number | null;
  region_code: string | null;
}

/** What holds for everybody. */
export interface Company {
  revision: string;
  settings: Settings;
  holidays: CompanyHoliday[];
  kinds: Kinds;
}

export function requiredBreak(settings: Settings, workedMinutes: number): number {
  if (workedMinutes > settings.longBreakAfterMinutes) return settings.longBreakMinutes;
  return workedMinutes > settings.breakAfterMinutes ? settings.breakMinutes : 0;
}

import type { Language } from '../../shared/language';

/** The codes of `WageTypes` that are no kind of absence. */
export const PAY_ITEM = {
  worked: 'hoursWorked',
  paidOut: 'hoursPaidOut',
  publicHoliday: 'publicHoliday',
  companyHoliday: 'companyHoliday',
  sickOnHoliday: 'sickOnHoliday',
  wait: 'sickInWaiting',
  ended: 'sickAfterPay',
  night25Minutes: 'premiumNight25',
  night40Minutes: 'premiumNight40',
  sunday50Minutes: 'premiumSunday50',
  holiday125Minutes: 'premiumHoliday125',
  holiday150Minutes: 'premiumHoliday150',
} as const;

export interface WageType {
  code: string;
  wageType: number | null;
  absenceKey: string | null;
}

export type NamedWageType = WageType & { names: Record<Language, string> };

const SUMS: string[] = Object.values(PAY_ITEM).filter((code) => /^(hours|premium)/.test(code));

/** A sum for the month has no date, and so no key. */
export const isMonthSum = (code: string): boolean => SUMS.includes(code);

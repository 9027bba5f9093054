import { isPresent, sum } from '../../shared/collections';
import type { IsoDate } from '../../shared/dates';

export const WEEKDAY_FIELDS = [
  'mondayMinutes',
  'tuesdayMinutes',
  'wednesdayMinutes',
  'thursdayMinutes',
  'fridayMinutes',
  'saturdayMinutes',
  'sundayMinutes',
] as const;

export type Week = Record<(typeof WEEKDAY_FIELDS)[number], number>;

export interface Contract extends Week {
  ID: string;
  validFrom: IsoDate;
  validUntil: IsoDate | null;
  /** By position. */
  furtherWeeks: (Week & { position: number })[];
  /** Set for a contract without fixed days, and 0 for work on call. */
  monthlyMinutes: number | null;
  daysPerWeek: number | null;
  monthlyLimitMinutes: number | null;
  annualVacationDays: number;
  payBasis: 'salary' | 'hourly' | null;
  premiums: boolean | null;
  region_code: string;
}

/** The minutes of each day of the rotation, from the Monday of its first week. Most have only that one. */
export const cycleOf = (contract: Contract): number[] =>
  [contract, ...contract.furtherWeeks].flatMap((week) => WEEKDAY_FIELDS.map((field) => week[field] ?? 0));

export const isFlexible = (contract?: Contract): boolean => isPresent(contract?.monthlyMinutes);
export const isOnCall = (contract?: Contract): boolean => contract?.monthlyMinutes === 0;

/** Three months are thirteen weeks. */
export const averageDayOf = ({ monthlyMinutes, daysPerWeek }: Contract): number =>
  Math.round(((monthlyMinutes ?? 0) * 3) / 13 / (daysPerWeek ?? 1));

/** The minutes and the working days of an average week. */
export function usualWeekOf(contract: Contract): { minutes: number; days: number } {
  if (isFlexible(contract))
    return { minutes: ((contract.monthlyMinutes ?? 0) * 3) / 13, days: contract.daysPerWeek ?? 0 };
  const cycle = cycleOf(contract);
  const aWeek = (total: number): number => (total * 7) / cycle.length;
  return {
    minutes: aWeek(sum(cycle, (minutes) => minutes)),
    days: aWeek(cycle.filter((minutes) => minutes > 0).length),
  };
}

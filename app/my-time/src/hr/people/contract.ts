import { utc, weekPeriod, type IsoDate } from '../../lib/dates';

const DAY_FIELDS = [
  'mondayMinutes',
  'tuesdayMinutes',
  'wednesdayMinutes',
  'thursdayMinutes',
  'fridayMinutes',
  'saturdayMinutes',
  'sundayMinutes',
] as const;

type Week = Record<(typeof DAY_FIELDS)[number], number | null>;

export interface Contract extends Week {
  ID: string;
  validFrom: IsoDate;
  validUntil: IsoDate | null;
  furtherWeeks: Week[];
  monthlyMinutes: number | null;
  daysPerWeek: number | null;
  monthlyLimitMinutes: number | null;
  annualVacationDays: number;
  region_code: string;
  payBasis: 'salary' | 'hourly' | null;
  premiums: boolean | null;
}

const WEEK_MS = 7 * 86_400_000;

/** The weeks of its rotation, beginning with that of `date`. Most contracts have one. */
export function weeksOf(contract: Contract, date = contract.validFrom): number[][] {
  const weeks = [contract, ...contract.furtherWeeks].map((week) => DAY_FIELDS.map((field) => week[field] ?? 0));
  const monday = (of: IsoDate): number => utc(weekPeriod(of).from).getTime();
  const passed = ((monday(date) - monday(contract.validFrom)) / WEEK_MS) % weeks.length;
  return [...weeks.slice(passed), ...weeks.slice(0, passed)];
}

/** The one that holds on the date, or else the last before it, or else the first. */
export const contractNear = (contracts: Contract[], date: IsoDate): Contract | undefined =>
  contracts.findLast(({ validFrom }) => validFrom <= date) ?? contracts[0];

import type { PayItem } from '../../balances/rules/pay-days';
import { isMonthSum, PAY_ITEM, type WageType } from '../../company/rules/wage-types';
import type { Contract } from '../../people/rules/contract';
import { distinct, groupBy, sum } from '../../shared/collections';
import { datesOf, monthPeriod, type IsoDate, type IsoMonth } from '../../shared/dates';

/** What a run says of a person: a sum for the month, or an absence on a date. */
export interface PayLine {
  code: string;
  date: IsoDate | null;
  minutes: number;
  days: number;
  /** Whether the hours are paid as such, and not as a part of a salary or not at all. */
  isPaid: boolean;
}

/** With the wage type and the key that its code had when the run was made. */
export type KeyedLine = PayLine & Omit<WageType, 'code'>;

type Terms = Pick<Contract, 'payBasis' | 'premiums'>;
const FOR_HOURLY_STAFF: string[] = [PAY_ITEM.worked, PAY_ITEM.publicHoliday, PAY_ITEM.companyHoliday];

/** A digit for each date of the month that says how it is paid, and a dash outside the employment. */
export const payTermsIn = (month: IsoMonth, termsOn: (date: IsoDate) => Terms | undefined): string =>
  datesOf(monthPeriod(month))
    .map(termsOn)
    .map((terms) => (terms ? (terms.payBasis === 'hourly' ? 1 : 0) + (terms.premiums ? 2 : 0) : '-'))
    .join('');

/** Whether a date of employment is paid on other terms. */
export const termsDiffer = (one: string, other: string): boolean =>
  [...one].some((digit, index) => digit !== other[index] && digit !== '-' && other[index] !== '-');

/** Each date goes by its own contract, so a change in the middle of a month splits it. */
export function payLinesOf(
  items: PayItem[],
  paidOutMinutes: number,
  termsOn: (date: IsoDate) => Terms | undefined,
): PayLine[] {
  const isHourly = (date: IsoDate): boolean => termsOn(date)?.payBasis === 'hourly';
  const due = items.filter(({ code, date }) =>
    FOR_HOURLY_STAFF.includes(code) ? isHourly(date) : !isMonthSum(code) || termsOn(date)?.premiums,
  );
  const sums = groupBy(
    [...due.filter(({ code }) => isMonthSum(code)), { code: PAY_ITEM.paidOut, minutes: paidOutMinutes }],
    ({ code }) => code,
  );
  return [
    ...[...sums.keys()].sort().flatMap((code) => {
      const minutes = sum(sums.get(code) ?? [], (item) => item.minutes);
      return minutes === 0 ? [] : { code, date: null, minutes, days: 0, isPaid: true };
    }),
    ...due
      .filter(({ code }) => !isMonthSum(code))
      .map(({ code, date, minutes, days = 0, unpaid }) => ({
        code,
        date,
        minutes,
        days,
        isPaid: !unpaid && days > 0 && isHourly(date),
      })),
  ];
}

export function keyed(lines: PayLine[], wageTypes: Map<string, WageType>): KeyedLine[] {
  return lines.map((line) => {
    const row = wageTypes.get(line.code);
    if (!row) throw new Error(`"${line.code}" has no row in WageTypes`);
    return { ...line, wageType: line.isPaid ? row.wageType : null, absenceKey: line.date ? row.absenceKey : null };
  });
}

const factsOf = ({ code, date, minutes, days, isPaid }: PayLine): string => [code, date, minutes, days, isPaid].join();

/** Wage types and keys do not count: changing one does not rebook every month that was handed over. */
export const areSame = (one: PayLine[], other: PayLine[]): boolean =>
  one.length === other.length && one.every((line, index) => factsOf(line) === factsOf(other[index] as PayLine));

/** The absences that an earlier run named on a date where they no longer are, or no longer are under that key. */
export const withdrawn = (lines: KeyedLine[], former: KeyedLine[]): KeyedLine[] =>
  former.filter(({ code, date, absenceKey }) => {
    const now = lines.find((line) => line.code === code && line.date === date);
    return date && (!now || (absenceKey !== null && absenceKey !== now.absenceKey));
  });

export interface WageSum {
  wageType: number;
  /** In hundredths of an hour: the month's, and what earlier runs have not had of it. */
  total: number;
  difference: number;
}

export const centiHours = (minutes: number): number => Math.round((minutes * 100) / 60);

/** Totals are rounded, not differences, so that the runs of a month add up to its rounded total. */
export function wageSums(lines: KeyedLine[], former: KeyedLine[]): WageSum[] {
  const totalOf = (all: KeyedLine[], wageType: number): number =>
    centiHours(sum(all, (line) => (line.wageType === wageType ? line.minutes : 0)));
  return distinct([...lines, ...former].flatMap(({ wageType }) => wageType ?? []))
    .sort((a, b) => a - b)
    .map((wageType) => {
      const total = totalOf(lines, wageType);
      return { wageType, total, difference: total - totalOf(former, wageType) };
    });
}

import type { VacationLedger } from '../../balances/rules/vacation-ledger';
import type { TimeEntry } from '../../entries/rules/time-entry';
import type { PersonContext } from '../../people/rules/person-context';
import { distinct, sum } from '../../shared/collections';
import { addMonths, monthOf, monthPeriod, yearOf, yearsFrom, type IsoDate, type IsoMonth } from '../../shared/dates';

/** The dates that a change is about. Without `to`, it holds from then on. */
export interface Reach {
  from: IsoDate;
  to?: IsoDate;
}

export interface Reading {
  figure: string;
  period: string | null;
  value: number;
  /** Worth showing although it stays as it is. */
  always?: boolean;
}

export interface EffectLine {
  figure: string;
  period: string | null;
  before: number | null;
  after: number;
}

export interface Effect {
  countedFrom: IsoDate | null;
  lines: EffectLine[];
  withdrawnMonths: IsoMonth[];
}

interface Accounts {
  balanceMinutes: number;
  ledger: VacationLedger;
  /** Those within the reach. */
  entries: TimeEntry[];
}

/** The figures that a change could move. For one reach they are the same ones, in the same order. */
export function readingsOf({ person, calendar, today }: PersonContext, reach: Reach, accounts: Accounts): Reading[] {
  const { balanceMinutes, ledger, entries } = accounts;
  // The balance counts a correction only from its date.
  const coming = person.corrections.filter(({ date }) => date > today);
  const first = monthOf(reach.from);
  // A change within a month shows in full only in the next.
  const months = distinct([first, reach.from.endsWith('-01') ? first : addMonths(first, 1)]);
  const firstYear = Math.max(yearOf(reach.from), yearOf(today) - 1);
  const lastYear = Math.max(yearOf(reach.to ?? reach.from), yearOf(today));
  const vacation = yearsFrom(firstYear, lastYear).flatMap((year) => {
    const balance = ledger.balance(year);
    return (['entitledDays', 'takenDays', 'remainingDays', 'payableDays'] as const).map((figure) => ({
      figure,
      period: String(year),
      value: balance[figure],
      always: figure === 'remainingDays' && year === firstYear,
    }));
  });
  return [
    { figure: 'balanceMinutes', period: null, value: balanceMinutes, always: true },
    { figure: 'comingMinutes', period: null, value: sum(coming, ({ minutes }) => minutes) },
    ...months.map((month) => ({
      figure: 'targetMinutes',
      period: month,
      value: calendar.due(calendar.trackedPart(monthPeriod(month))).targetMinutes,
    })),
    { figure: 'absenceDays', period: null, value: sum(entries, (entry) => entry.absenceDays + entry.secondDays) },
    { figure: 'unpaidMinutes', period: null, value: sum(entries, (entry) => entry.unpaidMinutes) },
    ...vacation,
  ];
}

/** Somebody new has no readings before. */
export const linesBetween = (before: Reading[] | undefined, after: Reading[]): EffectLine[] =>
  after.flatMap(({ figure, period, value, always }, index) => {
    const was = before?.[index]?.value ?? null;
    return always || value !== (was ?? 0) ? { figure, period, before: was, after: value } : [];
  });

import type { TimeEntry } from '../../entries/rules/time-entry';
import type { PersonContext } from '../../people/rules/person-context';
import { isPresent, sum } from '../../shared/collections';
import { addDays, later, monthPeriod, type IsoDate, type IsoMonth } from '../../shared/dates';
import type { Movement } from './balance';
import { isCounted } from './counted';
import { premiumMinutes, type PremiumMinutes } from './premium-minutes';
import { ratedMinutes, ratesOfShift, type RatedMinutes } from './premium-rates';

/** What payroll needs of a month beside its balance. */
export interface PayFigures extends PremiumMinutes, RatedMinutes {
  vacationDays: number;
  sickDays: number;
}

/** Where a month stands in the account. */
export interface Standing {
  openingMinutes: number;
  adjustmentMinutes: number;
}

/** A month as it is stored from its submission on. It has a standing once it is closed. */
export interface MonthFigures extends Movement, PayFigures {
  user_ID: string;
  fromDate: IsoDate;
  toDate: IsoDate;
  vacationLeft: number;
  openingMinutes: number | null;
  adjustmentMinutes: number | null;
}

export const isFinal = (figures: MonthFigures | undefined): figures is MonthFigures & Standing =>
  isPresent(figures?.openingMinutes);

/** `entries` must hold the month's absences and its work by night and on rest days. */
export function payFiguresOf(context: PersonContext, entries: TimeEntry[]): PayFigures {
  const counted = entries.filter((entry) => isCounted(context, entry.workDate, entry));
  const shifts = counted.map((entry) => ratesOfShift(context, entry));
  return {
    ...premiumMinutes(context, counted),
    ...ratedMinutes((rate) => sum(shifts, (shift) => shift[rate])),
    vacationDays: sum(entries, ({ vacationDays }) => vacationDays),
    sickDays: sum(entries, ({ sickDays }) => sickDays),
  };
}

/** Who and what is counted once the month is over. That is how it is handed in, however early. */
export const afterMonth = (context: PersonContext, month: IsoMonth): PersonContext => ({
  ...context,
  today: later(context.today, addDays(monthPeriod(month).to, 1)),
});

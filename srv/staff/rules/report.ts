import type { Remark } from '../../import/rules/remarks';
import { usualWeekOf, type Contract } from '../../people/rules/contract';
import type { IsoDate } from '../../shared/dates';
import { weekdaysOf, weeklyMinutesOf } from './listed-contract';
import type { OpeningFigures } from './listed-opening';

type Value = string | number | boolean | number[] | null;

/** What a row changes for somebody who was there before. */
export interface Change {
  field: string;
  from: Value;
  to: Value;
  /** Of terms that change on a date. Without it, the old value is replaced. */
  validFrom?: IsoDate;
}

export interface ShownTerms extends Pick<Contract, 'monthlyMinutes' | 'annualVacationDays' | 'payBasis' | 'premiums'> {
  weeklyMinutes: number | null;
  /** 0 is Monday. Empty without fixed days. */
  weekdays: number[];
  daysPerWeek: number;
  region: string;
}

/** A person as they are after the import. */
export interface ImportedPerson {
  line: number;
  userId: string;
  name: string;
  personnelNumber: string | null;
  approver: string | null;
  outcome: 'created' | 'changed' | 'unchanged';
  changes: Change[];
  start: IsoDate | null;
  contract: ShownTerms | null;
  opening: (Pick<OpeningFigures, 'minutes'> & { date: IsoDate }) | null;
  /** Today's, or that of the first morning if the accounts have yet to open. */
  balanceMinutes: number;
  vacationLeft: number;
}

export interface StaffReport extends Record<ImportedPerson['outcome'], number> {
  dryRun: boolean;
  warnings: Remark[];
  people: ImportedPerson[];
}

export const shownTerms = (contract: Contract): ShownTerms => ({
  weeklyMinutes: weeklyMinutesOf(contract),
  monthlyMinutes: contract.monthlyMinutes,
  weekdays: weekdaysOf(contract),
  daysPerWeek: usualWeekOf(contract).days,
  annualVacationDays: contract.annualVacationDays,
  region: contract.region_code,
  payBasis: contract.payBasis,
  premiums: Boolean(contract.premiums),
});

/** The fields of `after` that are given and differ. */
export const changesBetween = <T extends Partial<Record<keyof T, Value>>>(
  before: Partial<T> | undefined,
  after: T,
  validFrom?: IsoDate,
): Change[] =>
  (Object.keys(after) as (keyof T & string)[])
    .map((field) => ({ field, from: before?.[field] ?? null, to: after[field], validFrom }))
    .filter(
      (change): change is typeof change & Change =>
        change.to !== undefined && JSON.stringify(change.from) !== JSON.stringify(change.to),
    );

import type { IsoDate } from '../../lib/dates';
import type { Remark } from '../../import-export/Remarks';

export type Value = string | number | boolean | number[] | null;

export interface Change {
  field: string;
  from: Value;
  to: Value;
  validFrom?: IsoDate;
}

export interface ListedPerson {
  userId: string;
  name: string;
  personnelNumber: string | null;
  approver: string | null;
  outcome: 'created' | 'changed' | 'unchanged';
  changes: Change[];
  start: IsoDate | null;
  contract: {
    weeklyMinutes: number | null;
    monthlyMinutes: number | null;
    weekdays: number[];
    annualVacationDays: number;
    region: string;
    payBasis: string | null;
  } | null;
  opening: { date: IsoDate; minutes: number } | null;
  balanceMinutes: number;
  vacationLeft: number;
}

export interface StaffReport extends Record<ListedPerson['outcome'], number> {
  dryRun: boolean;
  warnings: Remark[];
  people: ListedPerson[];
}

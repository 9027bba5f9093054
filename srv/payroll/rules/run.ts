import type { IsoDate, IsoMonth } from '../../shared/dates';
import type { Language } from '../../shared/language';
import type { KeyedLine } from './pay-lines';

export interface DatevNumbers {
  datevConsultant: number | null;
  datevClient: number | null;
}

export interface PayrollRun extends DatevNumbers {
  ID: string;
  month: IsoMonth;
  number: number;
  createdAt: string;
  createdBy: string;
  people: number;
  leftOut: number;
  afresh: boolean;
  ownNumbers: boolean;
  language: Language;
  companyName: string | null;
}

/** A person's part of a run. It is stored as JSON, so a field that is added later must be optional. */
export interface Handover {
  name: string;
  personnelNumber: string;
  /** The day on which the person's accounts open, if they were employed in the month before it. */
  countedFrom?: IsoDate;
  /** As `payTermsIn` writes them, and whether the run before had others. */
  terms?: string;
  hasNewTerms?: true;
  /** The whole month, and the whole month as the runs before had it. */
  lines: KeyedLine[];
  former: KeyedLine[];
  /** Of the lines' codes, in the run's language. */
  names: Record<string, string>;
  figures: Record<'targetMinutes' | 'workedMinutes' | 'closingMinutes' | 'vacationDays' | 'sickDays', number>;
}

/** How a person's month stands to the runs that were made of it. */
export type RunStanding = 'handedOver' | 'changed' | 'reopened';

/** The runs that still count: a run that was made afresh takes the place of those before it. */
export const inForce = (runs: PayrollRun[]): PayrollRun[] =>
  runs.slice(
    Math.max(
      0,
      runs.findLastIndex(({ afresh }) => afresh),
    ),
  );

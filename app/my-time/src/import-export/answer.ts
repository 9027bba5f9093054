import type { ImportReport } from '../../../../srv/import/rules/report';
import { ApiError } from '../api/http';
import type { IsoDate } from '../lib/dates';

export type * from '../../../../srv/import/rules/report';

export interface ImportedDay {
  userId: string;
  workDate: IsoDate;
  entryType: string;
  startTime: string | null;
  endTime: string | null;
  workedMinutes: number;
  note: string | null;
  outcome: 'created' | 'unchanged';
}

export interface ImportAnswer extends ImportReport {
  dryRun: boolean;
  created: number;
  unchanged: number;
  skipped: number;
  createdProjects: string[];
  days: ImportedDay[];
}

/** A refusal has one if the file could be opened. */
export function reportIn(error: Error | null): ImportReport | undefined {
  const fault: object = error instanceof ApiError ? error.fault : {};
  return 'messages' in fault ? (fault as ImportReport) : undefined;
}

import { distinct } from '../../shared/collections';
import type { IsoDate } from '../../shared/dates';

export type Value = string | number | boolean | null | undefined;

/** What a history row is about. */
export interface Subject {
  subject: string;
  subjectID: string;
  user_ID?: string;
  entryID?: string;
  date?: IsoDate;
}

export interface Difference extends Subject {
  action: 'create' | 'update' | 'delete';
  field: string | null;
  oldValue: string | null;
  newValue: string | null;
}

export interface HistoryRow extends Difference {
  changedAt: string;
  changedBy: string;
  reason: string | null;
}

type Fields<T> = readonly { [K in keyof T]-?: T[K] extends Value ? K & string : never }[keyof T][];

const text = (value: unknown): string | null => (value as Value)?.toString() ?? null;

export function differences<T>(about: Subject, fields: Fields<T>, before?: T, after?: T): Difference[] {
  if (before && after) {
    return fields
      .map((field) => ({ field, oldValue: text(before[field]), newValue: text(after[field]) }))
      .filter(({ oldValue, newValue }) => oldValue !== newValue)
      .map((change) => ({ ...about, action: 'update', ...change }));
  }
  const listed = (row: T): string =>
    fields
      .filter((field) => text(row[field]) !== null)
      .map((field) => `${field}: ${text(row[field])}`)
      .join('\n');
  if (after) return [{ ...about, action: 'create', field: null, oldValue: null, newValue: listed(after) }];
  return before ? [{ ...about, action: 'delete', field: null, oldValue: listed(before), newValue: null }] : [];
}

/** The differences of two lists of child rows, matched by ID. */
export function childDifferences<T extends { ID: string }>(
  about: Omit<Subject, 'subjectID'>,
  fields: Fields<T>,
  before: T[] = [],
  after: T[] = [],
): Difference[] {
  const ids = new Set([...before, ...after].map(({ ID }) => ID));
  const withId = (rows: T[], id: string): T | undefined => rows.find(({ ID }) => ID === id);
  return [...ids].flatMap((id) =>
    differences({ ...about, subjectID: id }, fields, withId(before, id), withId(after, id)),
  );
}

/** A row with all the fields that are on record. */
export type Snapshot = { ID: string } & Record<string, Value>;

/** As `childDifferences`, in whichever fields the rows have. */
export function snapshotDifferences(
  about: Omit<Subject, 'subjectID'>,
  before: Snapshot[],
  after: Snapshot[],
): Difference[] {
  const rows = before.concat(after);
  const names = rows.length === 1 ? Object.keys(rows[0] ?? {}) : distinct(rows.flatMap((row) => Object.keys(row)));
  const fields = names.filter((field) => field !== 'ID');
  return childDifferences<Record<string, Value> & { ID: string }>(about, fields, before, after);
}

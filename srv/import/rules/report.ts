// What an import takes and tells. This file imports nothing, so that the app can share it.

/** What a user can choose for a column. Start, end, span, break and note may be chosen for several. */
export const COLUMN_CHOICES = [
  'ignore',
  'date',
  'endDate',
  'start',
  'end',
  'span',
  'break',
  'breakStart',
  'breakEnd',
  'duration',
  'type',
  'fraction',
  'project',
  'projectNumber',
  'activity',
  'note',
  'location',
  'travel',
  'login',
  'personnelNumber',
  'name',
  'firstName',
  'lastName',
] as const;

export type ColumnChoice = (typeof COLUMN_CHOICES)[number];

export interface ImportChoices {
  /** `B:start,C:end,2!F:ignore`: a column's `key` and a choice. A letter alone counts in every sheet. */
  columns?: string;
  /** Books every row to this person, whomever the file names. */
  userId?: string;
  /** Imports the other days. A day with a faulty row is left out whole, so that it can follow once it is mended. */
  skipFaultyRows?: boolean;
  dateOrder?: 'dmy' | 'mdy';
  createProjects?: boolean;
}

export interface ColumnReport {
  /** Names it in `columns`: `C`, or `2!C` where the file has several sheets. */
  key: string;
  /** Empty if it has none. */
  title: string;
  /** A `ColumnChoice`, or a meaning that only a title can give, such as `dayNote` in Tagwerk's own export. */
  readAs: string;
  /** `readAs` in the reader's language. */
  label: string;
  /** The user chose it. */
  chosen: boolean;
  /** It is ignored, although it seems to hold times or hours. Any choice settles that, `ignore` too. */
  doubtful: boolean;
}

export interface SheetRow {
  line: number;
  /** One for each of the sheet's columns. */
  cells: string[];
}

export interface SheetReport {
  /** Missing for a text file. */
  name?: string;
  /** False if none of its rows was read, such as for want of a header. Choices for its columns can change that. */
  used: boolean;
  headerLine?: number;
  /** The name above the header. */
  person?: string;
  columns: ColumnReport[];
  /** The first rows below the header. */
  sample: SheetRow[];
}

/** An `error` keeps rows out, a `warning` asks for a look at the result, and an `info` is routine. */
export type Severity = 'error' | 'warning' | 'info';

/** One cause with its rows. */
export interface MessageGroup {
  code: string;
  severity: Severity;
  /** The whole line for people, with its rows abridged, and without the names of parameters. */
  message: string;
  /** Of rows; 0 if it is about the file. */
  count: number;
  rows: { sheet?: string; lines: number[] }[];
  /** The choice that settles it. */
  option?: keyof ImportChoices;
}

export interface RejectedRow extends SheetRow {
  sheet?: string;
  message: string;
}

/** Part of an import's answer, and of the `error` of a refusal once the file could be opened. */
export interface ImportReport {
  /** The serious first. */
  messages: MessageGroup[];
  sheets: SheetReport[];
  /** The faulty rows, and the other rows of their days. */
  rejectedRows: RejectedRow[];
  /** The same under their headers, as a CSV file to mend and to import. Missing if there are none. */
  rejectedCsv?: string;
}

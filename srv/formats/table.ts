import { addDays, type IsoDate } from '../shared/dates';
import { TooLargeError, ValidationError } from '../shared/errors';
import type { Language } from '../shared/language';
import type { SizeLimits } from './file-limits';

/** A spreadsheet's number that is formatted neither as a date nor as a time. */
export interface NumberCell {
  number: number;
  /** The workbook counts its dates from 1904. */
  from1904: boolean;
}

/** A spreadsheet's dates and times arrive as text: `2025-04-29`, `2025-04-29 08:00:00`, `8:00:00`. */
export type Cell = string | NumberCell;

/** A block of cells that a spreadsheet shows as one. Columns count from 0, and both ends belong to the block. */
export interface MergedBlock {
  firstLine: number;
  lastLine: number;
  firstColumn: number;
  lastColumn: number;
  value: Cell;
}

export interface TableRow {
  /** As an editor or a spreadsheet numbers it. */
  line: number;
  /** The tab's name. Only in a workbook. */
  sheet?: string;
  /** A merged block has its value in its first cell alone, so that hours in it count once. */
  cells: Cell[];
  /** The merged blocks with a value that begin in this row or reach into it. */
  merged?: MergedBlock[];
}

/** What a spreadsheet shows at a place, also where that is part of a merged block. */
export const shownAt = ({ cells, merged }: TableRow, column: number): Cell | undefined =>
  merged?.find(({ firstColumn, lastColumn }) => firstColumn <= column && column <= lastColumn)?.value ?? cells[column];

/** What a caller does with a file's rows. */
export interface TableReader {
  /** Tells the title row, by which a text file's delimiter is found. */
  isHeader: (cells: Cell[]) => boolean;
  take: (row: TableRow) => void;
  /** Learns the name of each tab that is hidden, and therefore not read. */
  passOver?: (sheet: string) => void;
  sizes: SizeLimits;
}

export const tooManyRows = ({ rows }: SizeLimits): TooLargeError => new TooLargeError('IMPORT_TOO_MANY_ROWS', [rows]);

export const noHeader = (): ValidationError => new ValidationError('IMPORT_NO_HEADER');

/** The date of a spreadsheet's day number. */
export const dateOfSerial = (serial: number, from1904: boolean): IsoDate =>
  addDays(from1904 ? '1904-01-01' : '1899-12-30', Math.floor(serial));

export const rawText = (cell: Cell | undefined): string =>
  typeof cell === 'object' ? String(cell.number) : (cell ?? '');

export const textOf = (cell: Cell | undefined): string => rawText(cell).trim();

export type ColumnKind = 'text' | 'date' | 'time' | 'integer' | 'hours' | 'days';

export interface OutputColumn {
  title: string;
  kind: ColumnKind;
  /** In characters. A workbook wraps a longer title, and widens the column for its longest word. */
  width: number;
  /** The width holds, so that many columns fit on paper: a longer title is turned on its side, and a longer text shrinks. */
  narrow?: true;
  /** A workbook adds up each column of figures, unless this is false. It takes hours for rounded whole minutes. */
  total?: false;
  /** A workbook leaves the column off the paper: at the end by its print area, and elsewhere by folding it away. */
  printed?: false;
}

/** Dates are `YYYY-MM-DD`, times `HH:MM:SS`. */
export type OutputValue = string | number | null;

export interface OutputTable {
  name: string;
  language: Language;
  columns: OutputColumn[];
  pages: AsyncIterable<OutputValue[][]> | Iterable<OutputValue[][]>;
}

/** A column in both languages, with its way to a value. */
export interface ColumnSpec<Row> extends Record<Language, string>, Omit<OutputColumn, 'title'> {
  value: (row: Row, language: Language) => OutputValue;
}

export const columnSpec = <Row>(
  [en, de]: readonly [string, string],
  kind: ColumnKind,
  value: ColumnSpec<Row>['value'],
  width = kind === 'text' || kind === 'date' ? 12 : 9,
): ColumnSpec<Row> => ({ en, de, kind, value, width });

export const unprinted = <Row>(spec: ColumnSpec<Row>): ColumnSpec<Row> => ({ ...spec, printed: false });

export const narrowed = <Row>(spec: ColumnSpec<Row>, width: number): ColumnSpec<Row> => ({
  ...spec,
  width,
  narrow: true,
});

export const columnsIn = <Row>(specs: ColumnSpec<Row>[], language: Language): OutputColumn[] =>
  specs.map(({ kind, width, narrow, total, printed, [language]: title }) => ({
    title,
    kind,
    width,
    narrow,
    total,
    printed,
  }));

export const yesOrNo = (value: boolean, language: Language): string =>
  ({ en: ['no', 'yes'], de: ['nein', 'ja'] })[language][Number(value)] as string;

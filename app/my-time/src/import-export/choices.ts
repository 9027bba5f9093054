import type { SheetReport } from './answer';
import type { Query } from './transfer';

export interface Choices {
  userId: string;
  dateOrder: string;
  createProjects: boolean;
  skipFaultyRows: boolean;
  /** By a column's key. */
  columns: Record<string, string>;
}

/** What was chosen after a look at one file says nothing about the next. */
export const FOR_NEW_FILE = { skipFaultyRows: false, columns: {} };
export const AS_IN_FILE: Choices = { userId: '', dateOrder: '', createProjects: false, ...FOR_NEW_FILE };

export const queryOf = ({ columns, ...others }: Choices): Query => ({
  ...others,
  columns: Object.entries(columns)
    .map(([key, choice]) => `${key}:${choice}`)
    .join(),
});

const layoutOf = ({ columns }: SheetReport): string => JSON.stringify(columns.map(({ title }) => title));

/** A workbook with a tab for each month needs a choice only once. The sheet itself is among them. */
export const sheetsLike = (sheet: SheetReport, sheets: SheetReport[]): SheetReport[] =>
  sheets.filter((each) => each.used === sheet.used && layoutOf(each) === layoutOf(sheet));

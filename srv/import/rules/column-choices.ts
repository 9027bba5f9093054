import { shortened, ValidationError } from '../../shared/errors';
import { COLUMN_CHOICES, type ColumnChoice } from './report';

export const letterOf = (index: number): string =>
  (index >= 26 ? letterOf(Math.floor(index / 26) - 1) : '') + String.fromCharCode(65 + (index % 26));

const indexOf = (letters: string): number =>
  [...letters.toUpperCase()].reduce((index, letter) => index * 26 + letter.charCodeAt(0) - 64, 0) - 1;

/** What the user says that columns hold, by their index. */
export type Chosen = ReadonlyMap<number, ColumnChoice>;

/** Reads `B:start,C:end,2!F:ignore`. */
export class ColumnChoices {
  private readonly given: { text: string; sheet?: number; index: number; choice: ColumnChoice }[];

  constructor(text = '') {
    const items = text.split(',').map((item) => item.trim());
    this.given = items.filter(Boolean).map((item) => {
      const [, sheet, letters, name] = /^(?:([1-9]\d{0,3})!)?([a-z]{1,2}) ?[:=] ?(\w+)$/i.exec(item) ?? [];
      const choice = COLUMN_CHOICES.find((each) => each.toLowerCase() === name?.toLowerCase());
      if (!letters || !choice) {
        throw new ValidationError('IMPORT_BAD_COLUMNS', [shortened(item), COLUMN_CHOICES.join(', ')], 'columns');
      }
      return { text: item, sheet: sheet ? Number(sheet) : undefined, index: indexOf(letters), choice };
    });
  }

  /** Sheets count from 1. What is said of one sheet goes before what is said of all. */
  of(sheet: number): Chosen {
    const fitting = [undefined, sheet].flatMap((wanted) => this.given.filter((each) => each.sheet === wanted));
    return new Map(fitting.map(({ index, choice }) => [index, choice]));
  }

  /** A choice for a column that no sheet has. It would otherwise pass for having been followed. */
  stray(widths: number[]): string | undefined {
    const widest = widths.reduce((a, b) => Math.max(a, b), 0);
    return this.given.find(({ sheet, index }) => index >= (sheet ? (widths[sheet - 1] ?? 0) : widest))?.text;
  }
}

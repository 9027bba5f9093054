import { FILE_LIMITS } from '../../formats/file-limits';
import { textOf, type Cell, type TableRow } from '../../formats/table';
import type { Remark } from '../../import/rules/remarks';
import { shortened, TooLargeError, ValidationError, type Message } from '../../shared/errors';
import { isHeader, layoutIn, layoutOf, type Field, type Layout } from './columns';

/** They are all written in one transaction, for which other writers wait. */
const MOST_PEOPLE = 500;

const TOTAL = /^\W*((grand |sub)?totals?|sum|\p{L}*summen?|gesamt\p{L}*|insgesamt|anzahl)(?!\p{L})|^[Σ∑]/iu;
const NOTHING = /^([-–—/.]+|n\/a|k\. ?a\.?|keiner?|none)$/i;

export const noStaffHeader = (): ValidationError => new ValidationError('STAFF_NO_HEADER');

/** A row below a header. */
export class ListRow {
  constructor(
    public layout: Layout,
    readonly source: TableRow,
  ) {}

  /** Call it before its vacation is read. It answers with the titles of filled cells that then mean nothing. */
  openIn(year: number): string[] {
    this.layout = layoutIn(this.layout, year);
    return this.layout.yearly.filter(({ index }) => textOf(this.source.cells[index] ?? '')).map(({ title }) => title);
  }

  cell(field: Field): Cell {
    const column = this.layout.columns[field];
    if (!column) return '';
    // An approver or a state is often merged down over a team. A block across the row is a subheading.
    const block = this.source.merged?.find(
      (each) => each.firstColumn === column.index && each.lastColumn === column.index,
    );
    return block?.value ?? this.source.cells[column.index] ?? '';
  }

  /** Empty also for the dash that stands for nothing. */
  text(field: Field): string {
    const text = textOf(this.cell(field)).replace(/\s+/g, ' ');
    return NOTHING.test(text) ? '' : text;
  }

  /** A column that the list lacks is stood in for by the person's own. */
  remark({ key, args, target }: Message): Remark {
    const { columns } = this.layout;
    const wanted = [target?.field, 'name', 'lastName', 'email', 'login'] as Field[];
    const field = wanted.find((each) => columns[each]) as Field;
    const { sheet, line } = this.source;
    return { key, args, sheet, line, column: columns[field]?.title, value: shortened(textOf(this.cell(field))) };
  }
}

interface Sheet {
  name?: string;
  layout?: Layout;
  rowsAbove: number;
}

/** A list's rows of people, without titles, subheadings and totals. */
export class StaffFile {
  readonly rows: ListRow[] = [];
  readonly warnings: Remark[] = [];
  private readonly sheets: Sheet[] = [];
  private seen = 0;

  add(row: TableRow): void {
    if (!row.cells.some(textOf)) return;
    let sheet = this.sheets.at(-1);
    if (!sheet || sheet.name !== row.sheet) this.sheets.push((sheet = { name: row.sheet, rowsAbove: 0 }));
    if (sheet.layout) this.addBelow(new ListRow(sheet.layout, row));
    else if (sheet.rowsAbove++ <= FILE_LIMITS.rowsAboveHeader && isHeader(row.cells)) sheet.layout = layoutOf(row);
  }

  /** Call it after the last row. */
  finish(): this {
    if (this.sheets.length === 0) throw new ValidationError('IMPORT_EMPTY');
    if (!this.sheets.some(({ layout }) => layout)) throw noStaffHeader();
    if (this.rows.length === 0) throw new ValidationError('STAFF_NOBODY');
    this.warnings.unshift(...this.sheets.flatMap(warningsOf));
    return this;
  }

  private addBelow(row: ListRow): void {
    if (++this.seen > MOST_PEOPLE) throw new TooLargeError('IMPORT_TOO_MANY_ROWS', [MOST_PEOPLE]);
    const texts = row.source.cells.map(textOf).filter(Boolean);
    const isAddressed = texts.some((text) => text.includes('@'));
    if (!isAddressed && (isHeader(row.source.cells) || TOTAL.test(texts[0]?.slice(0, 60) ?? ''))) return;
    const isNamed = (['name', 'lastName', 'firstName', 'login'] as const).some((field) => row.text(field));
    if (isAddressed || (isNamed && texts.length > 1)) this.rows.push(row);
    else this.warnings.push(row.remark({ key: 'STAFF_ROW_SKIPPED', args: [] }));
  }
}

function warningsOf({ name = '', layout }: Sheet): Remark[] {
  if (!layout) return [{ key: 'STAFF_SHEET_IGNORED', args: [name] }];
  const dated = [...Object.values(layout.columns), ...layout.yearly].filter(({ title }) => /\d[./-]\d/.test(title));
  return [
    ...(layout.ignored.length > 0
      ? [{ key: 'STAFF_COLUMNS_IGNORED', args: [layout.ignored.slice(0, 50).join(', ')] }]
      : []),
    ...dated.map(({ title }) => ({ key: 'STAFF_DATE_IN_TITLE', args: [title] })),
  ];
}

import type { SizeLimits } from '../../formats/file-limits';
import { textOf, tooManyRows, type TableRow } from '../../formats/table';
import { TooLargeError, ValidationError } from '../../shared/errors';
import type { TimeZone } from '../../shared/time-zone';
import { ColumnChoices, letterOf } from './column-choices';
import { DateReader } from './date-reader';
import { PERSON_FIELDS } from './fields';
import { hasTimes, type Column, type Layout } from './layout';
import { LengthReader } from './length-reader';
import { Remarks } from './remarks';
import type { ImportChoices } from './report';
import { Sheet } from './sheet';
import type { RowSink } from './sheet-table';
import type { SourceRow } from './source-row';
import { Totals } from './totals';

/** A company's people, each with a table for every month. */
const ROWS_A_TABLE = 20;
const MOST_SHARED = 30_000;
const MOST_LISTED = 20;
/** Templates hide the tabs that their formulas look things up in. */
const LOOK_UP = /list|parameter|einstell|stammdaten|feiertag|hilf|config|setting|holiday|look.?up|help/i;
const EXAMPLE = /\b(beispiel|muster|example|sample)\b/i;

/** A file's rows below its headers, without titles, empty rows and totals. */
export class TimesheetFile implements RowSink {
  readonly rows: SourceRow[] = [];
  readonly sheets: Sheet[] = [];
  readonly remarks = new Remarks();
  readonly totals = new Totals(this.rows);
  readonly lengths = new LengthReader();
  readonly dates: DateReader;
  namesPeople = false;
  private readonly choices: ColumnChoices;
  private readonly texts = new Map<string, string>();
  private readonly hidden = new Set<string>();
  private seen = 0;
  private tables = 0;
  private year?: number;

  constructor(
    private readonly sizes: SizeLimits,
    zone: TimeZone,
    { dateOrder, columns }: ImportChoices = {},
  ) {
    this.dates = new DateReader(zone, dateOrder);
    this.choices = new ColumnChoices(columns);
  }

  add(row: TableRow): void {
    if (row.cells.every((cell) => !textOf(cell))) return;
    let sheet = this.sheets.at(-1);
    if (!sheet || sheet.tab.name !== row.sheet) {
      sheet?.finish();
      if (sheet && !sheet.period.month) this.year ??= sheet.period.year;
      sheet = new Sheet(row.sheet, { sink: this, chosen: this.choices.of(this.sheets.length + 1), year: this.year });
      this.sheets.push(sheet);
    }
    // Footers and headings take time too.
    if (++this.seen > this.sizes.rows * 3) throw tooManyRows(this.sizes);
    sheet.add(row);
  }

  /** People hide the months that are over. */
  passOver(tab: string): void {
    if (!LOOK_UP.test(tab) && this.hidden.size < MOST_LISTED) this.hidden.add(tab.slice(0, 60));
  }

  take(row: SourceRow): void {
    if (this.rows.length >= this.sizes.rows) throw tooManyRows(this.sizes);
    this.rows.push(row);
    this.dates.see(row);
    this.lengths.see(row);
    this.namesPeople ||= row.firstOf(...PERSON_FIELDS) !== undefined;
  }

  shared(text: string): string {
    const known = this.texts.get(text);
    if (known !== undefined) return known;
    // Notes that never recur would fill it for nothing.
    if (this.texts.size >= MOST_SHARED) this.texts.clear();
    this.texts.set(text, text);
    return text;
  }

  countTable(): void {
    const most = Math.floor(this.sizes.rows / ROWS_A_TABLE);
    if (++this.tables > most) throw new TooLargeError('IMPORT_TOO_MANY_TABLES', [most]);
  }

  /** Call it after the last row. False if no row can be read, for a reason that is among the remarks. */
  finish(): boolean {
    const { sheets, remarks } = this;
    if (sheets.length === 0) throw new ValidationError('IMPORT_EMPTY');
    sheets.at(-1)?.finish();
    if (sheets.length > 1) for (const { tab } of sheets) tab.shown = tab.name;
    const stray = this.choices.stray(sheets.map(({ first }) => first?.layout.all.length ?? 0));
    const problem =
      (stray ? { key: 'IMPORT_NO_SUCH_COLUMN', args: [stray.replace(/ ?[:=].*/, '')] } : undefined) ??
      (sheets.some(({ used }) => used) ? undefined : { key: 'IMPORT_NO_HEADER', args: [] }) ??
      sheets.flatMap(({ layouts }) => layouts).find((layout) => layout.problem)?.problem ??
      this.dates.openOrder();
    if (problem) remarks.refuse(problem);
    return !problem;
  }

  /** Says what was left aside. Call it once the days are read, since their hours can bear a reading out. */
  reportUnread(): void {
    const { remarks } = this;
    this.totals.check(remarks);
    for (const { used, unread, tab, setting } of this.sheets) {
      const args = [tab.name ?? ''];
      if (used && EXAMPLE.test(tab.shown ?? '')) remarks.warnOfFile('IMPORT_SHEET_EXAMPLE', args);
      if (used) continue;
      if (!unread || setting.chosen.size > 0) remarks.warnOfFile('IMPORT_SHEET_IGNORED', args);
      else if (unread === 'times') remarks.refuse({ key: 'IMPORT_SHEET_UNREAD', args });
      else remarks.warnOfFile('IMPORT_SHEET_UNREAD', args);
    }
    const named = { refused: new Set<string>(), doubted: new Set<string>(), figures: new Set<string>() };
    for (const layout of this.sheets.flatMap(({ layouts }) => layouts)) {
      for (const column of layout.all) {
        if (!column.holds) continue;
        const list = column.aside
          ? named.figures
          : column.holds === 'times' && !isBorneOut(layout)
            ? named.refused
            : named.doubted;
        list.add(nameOf(column));
      }
    }
    const listed = (names: Set<string>): string[] => [[...names].slice(0, MOST_LISTED).join(', ')];
    if (this.hidden.size > 0) remarks.warnOfFile('IMPORT_SHEET_HIDDEN', listed(this.hidden));
    if (named.refused.size > 0) remarks.refuse({ key: 'IMPORT_COLUMN_UNCLEAR', args: listed(named.refused) });
    if (named.doubted.size > 0) remarks.warnOfFile('IMPORT_COLUMN_IGNORED', listed(named.doubted));
    if (named.figures.size > 0) remarks.warnOfFile('IMPORT_FIGURES_IGNORED', listed(named.figures));
  }
}

/** The sheet's own hours agree with what was read from its times. */
const isBorneOut = (layout: Layout): boolean =>
  hasTimes(layout) && layout.checks.agreed > 0 && layout.checks.differed === 0;

export const nameOf = ({ index, title }: Column): string =>
  title ? `${letterOf(index)} (${title.slice(0, 60)})` : letterOf(index);

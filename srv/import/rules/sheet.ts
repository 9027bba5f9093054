import { FILE_LIMITS } from '../../formats/file-limits';
import { textOf, type Cell, type TableRow } from '../../formats/table';
import { isClock, isDate, isValue, minutesIn } from './cell-content';
import type { Chosen } from './column-choices';
import { findHeader, guessHeader, isHeader, type Header } from './header';
import { periodIn, readHeading, type Heading } from './heading';
import { JiraWorklogs } from './jira-worklogs';
import { labelOf } from './labels';
import { isTimesheet, layoutOf, type Layout, type Tab } from './layout';
import type { SheetPeriod } from './partial-date';
import { SheetTable, type RowSink } from './sheet-table';

/** So many rows are seen before the columns are settled. */
const LOOK_AHEAD = FILE_LIMITS.rowsAboveHeader + 70;
const SHOWN_ROWS = 8;

export interface SheetSetting {
  sink: RowSink;
  chosen: Chosen;
  /** From a cover sheet. */
  year?: number;
}

const isRepeatedHeader = (cells: Cell[]): boolean => !cells.some(isValue) && isHeader(cells);

/** "Urlaub" or a name that is merged down over several rows holds for each. Hours do not. */
function withMergedWords(row: TableRow): TableRow {
  const cells = [...row.cells];
  for (const { firstColumn, value } of row.merged ?? []) {
    if (/^\p{L}/u.test(textOf(value)) && !labelOf(textOf(value), false)) cells[firstColumn] = value;
  }
  return { ...row, cells: Array.from(cells, (cell) => cell ?? '') };
}

/** Finds the tables of one sheet: mostly one, but months or people can follow each other, each under its header. */
export class Sheet {
  readonly tab: Tab;
  readonly layouts: Layout[] = [];
  /** The first header, with the rows below it. */
  first?: { header: Header; layout: Layout; heading: Heading; sample: TableRow[] };
  /** What its rows seem to hold, where it has no header. */
  unread?: 'times' | 'hours';
  /** What stands below its last table. */
  footing?: Heading;
  period: SheetPeriod = {};
  private table?: SheetTable;
  private waiting?: TableRow[] = [];
  private previous?: TableRow;
  private jira?: JiraWorklogs;

  constructor(
    name: string | undefined,
    readonly setting: SheetSetting,
  ) {
    this.tab = { name };
  }

  get used(): boolean {
    return this.table !== undefined;
  }

  add(row: TableRow): void {
    if (this.jira) return this.jira.rowsOf(row.cells).forEach((cells) => this.take({ ...row, cells }));
    if (!this.first && this.waiting?.length === 0) this.jira = JiraWorklogs.under(row.cells);
    if (this.jira) this.tab.isRebuilt = true;
    this.take(this.jira ? { ...row, cells: this.jira.titles } : row);
  }

  finish(): void {
    while (this.waiting?.length) this.settle(this.waiting);
    this.footing = this.table && readHeading(this.table.finish());
  }

  private take(row: TableRow): void {
    if (this.waiting) this.waiting.push(row);
    else this.pass(row);
    while (this.waiting && this.waiting.length >= LOOK_AHEAD) this.settle(this.waiting);
  }

  private pass(row: TableRow): void {
    const { table, previous } = this;
    if (!table) return this.glance(row.cells);
    const isDated = table.isDated(row.cells);
    if (!isDated && isRepeatedHeader(row.cells)) this.waiting = previous ? [previous, row] : [row];
    else table.add(row.merged ? withMergedWords(row) : row);
    // It may turn out to be the upper row of a header.
    this.previous = isDated || this.waiting || row.cells.some(isValue) ? undefined : row;
  }

  private settle(rows: TableRow[]): void {
    const { chosen, sink } = this.setting;
    const found = findHeader(rows);
    const header = found ?? guessHeader(rows);
    const below = rows.slice(header.to);
    const next = below.findIndex(({ cells }) => isRepeatedHeader(cells));
    const sample = next < 0 ? below : below.slice(0, next);
    const isCover = !found && chosen.size === 0;
    const above = [
      ...(this.table?.finish() ?? []),
      ...rows.slice(0, isCover ? undefined : header.from).map(({ cells }) => cells),
    ];
    const heading = readHeading(above, this.table?.heading);
    const cells = sample.map((row) => row.cells);
    const layout = {
      ...layoutOf({ cells: header.titles, line: header.line, sample: cells, chosen, tab: this.tab }),
      heading,
    };
    this.period = this.periodOf(heading, layout);
    this.first ??= { header, layout, heading, sample: sample.slice(0, SHOWN_ROWS) };
    this.waiting = undefined;

    const isRead = (found !== undefined || chosen.size > 0) && isTimesheet(layout);
    if (isRead || this.table) {
      this.layouts.push(layout);
      sink.countTable();
      this.table = new SheetTable(layout, sink, this.period, header.titles.length || Infinity);
      this.table.noteTotalsIn(rows.slice(0, header.from));
    }
    for (const row of below) {
      if (this.waiting) (this.waiting as TableRow[]).push(row);
      else this.pass(row);
    }
  }

  private periodOf({ period }: Heading, { columns }: Layout): SheetPeriod {
    // The title of the dates can be the month itself.
    const [onTab, inTitle] = [periodIn([this.tab.name ?? '']), periodIn([columns.date?.title ?? ''])];
    const month = period.month ?? inTitle.month;
    // A tab that was copied can still have the old month in its title.
    if (!this.first && month && onTab.month && month !== onTab.month) return {};
    const earlier = month && month < (this.period.month ?? 0) ? undefined : this.period.year;
    const year = period.year ?? inTitle.year ?? (this.first ? earlier : (onTab.year ?? this.setting.year));
    return { month: month ?? (this.first ? this.period.month : onTab.month), year };
  }

  private glance(cells: Cell[]): void {
    if (this.unread === 'times' || cells.filter(isValue).length < 2) return;
    const others = cells.filter((cell) => textOf(cell) && !isDate(cell));
    if (!cells.some(isDate)) {
      // The numbers of days, down the side or across the top.
      const numbers = others
        .map(textOf)
        .filter((text) => /^\d\d?\.?$/.test(text))
        .map(parseFloat);
      const isAcross = `,${numbers.join()},`.includes(',1,2,3,');
      if (isAcross || (numbers.length > 0 && others.filter(isClock).length > 1)) this.unread = 'hours';
      return;
    }
    if (others.filter(isClock).length > 1) this.unread = 'times';
    else if (others.some((cell) => (minutesIn(cell) || Infinity) <= 24 * 60)) this.unread = 'hours';
  }
}

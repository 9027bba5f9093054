import { textOf, type Cell, type TableRow } from '../../formats/table';
import { remembered } from '../../shared/words';
import { isDate, isValue, minutesIn } from './cell-content';
import { monthNamed, weekdayNamed } from './date-text';
import { mentionsAbsence } from './day-kind';
import { PERSON_FIELDS } from './fields';
import { readHeading, type Heading } from './heading';
import { isTotalLabel, labelOf } from './labels';
import { hasTimes, watch, type Column, type Layout } from './layout';
import { isYes } from './marks';
import { DateCompleter, isPartialDate, type SheetPeriod } from './partial-date';
import type { Remarks } from './remarks';
import { ContinuingRow, Fault, SourceRow } from './source-row';
import { readSpans } from './time-text';
import type { Totals } from './totals';

/** Where a table's rows go. */
export interface RowSink {
  readonly remarks: Remarks;
  readonly totals: Totals;
  readonly rows: SourceRow[];
  take(row: SourceRow): void;
  countTable(): void;
  /** Equal texts share their memory. */
  shared(text: string): string;
}

const PLAIN_DATE = /^\d{1,4}[-./]\d\d?[-./]\d\d/;
const DITTO = /^(["„“”〃'–—-]{1,3}|s\. ?o\.|dto\.?|dito)$/i;
const MARK = /^(?!we$)[\p{L}✓✔]{1,3}$/iu;
const SOME_DATE = /\d\.\d\d?\.|\d\/\d\d?\/\d|\d{4}-\d\d-/;
const MOST_HEADING_ROWS = 30;

/** Tells the days below a header from totals, footers and headings, and gives each its whole date. */
export class SheetTable {
  private readonly dateColumn?: Column;
  private readonly used: Column[];
  private readonly watched: Column[];
  private readonly inUtc: Column[];
  private readonly shapeOf = remembered((text) => (isDate(text) ? 'whole' : isPartialDate(text) ? 'part' : undefined));
  private completer: DateCompleter;
  /** The row that one without a date would continue. */
  private last?: SourceRow;
  private between: Cell[][] = [];
  private isBelowTotal = false;
  private dated = 0;
  /** Hours without a date since the last row with one, and whether the table has had such rows before. */
  private trailing: SourceRow[] = [];
  private hasContinued = false;

  constructor(
    private layout: Layout,
    private readonly sink: RowSink,
    period: SheetPeriod,
    private readonly width: number,
  ) {
    this.dateColumn = layout.columns.date ?? layout.columns.start;
    this.used = layout.all.filter(({ field }) => field);
    this.watched = layout.all.filter(({ field, aside }) => !field && (!aside || aside === 'figure'));
    this.inUtc = [...layout.lists.start, ...layout.lists.end].filter(({ title }) =>
      /\b(utc|gmt)\b(?! ?[+-])/i.test(title),
    );
    this.completer = new DateCompleter(period);
    sink.totals.begin(sink.rows.length);
  }

  get heading(): Heading | undefined {
    return this.layout.heading;
  }

  isDated(cells: Cell[]): boolean {
    const text = this.dateText(cells);
    return PLAIN_DATE.test(text) || (text !== '' && this.shapeOf(text) !== undefined);
  }

  add(whole: TableRow): void {
    const row = this.withoutBox(whole);
    if (!this.isDated(row.cells)) return this.addUndated(row);
    this.dated++;
    if (mentionsAbsence(this.dateText(row.cells))) this.warnOfAbsence(row);
    if (this.trailing.length > 0) [this.hasContinued, this.trailing] = [true, []];
    if (this.between.length > 0) this.turnHeading();
    const source = this.rowOf(row, this.completed(row.cells));
    const isSubtotal = !holdsTimes(source) && row.cells.some((cell) => typeof cell === 'string' && isTotalLabel(cell));
    if (isSubtotal) return this.noteTotal(row, source);
    this.isBelowTotal = false;
    this.keep(source, row);
  }

  /** Returns the rows after the last day, which may head the next table. */
  finish(): Cell[][] {
    // Where every other row has its date, a last one without may be a footer with an unknown label.
    if (!this.hasContinued && this.dated > 1)
      for (const row of this.trailing.splice(0)) this.sink.remarks.warn(row, 'duration', 'IMPORT_DATE_CARRIED');
    return this.between;
  }

  /** A sheet can state its total above the header. */
  noteTotalsIn(rows: TableRow[]): void {
    for (const row of rows) {
      const at = row.cells.findIndex(
        (cell) => isTotalLabel(textOf(cell)) && /summe|gesamt|total|ist/i.test(textOf(cell)),
      );
      if (at >= 0) this.noteTotal(row, undefined, at);
    }
  }

  /** "Summe, 160" to the right of the table says nothing about the row that it happens to stand in. */
  private withoutBox(row: TableRow): TableRow {
    const { cells } = row;
    if (row.sheet === undefined && cells.length > this.width) return row;
    for (let at = (this.used.at(-1)?.index ?? 0) + 1; at < cells.length - 1; at++) {
      const cell = cells[at];
      if (!cell || typeof cell !== 'string') continue;
      const isTotal = isTotalLabel(cell);
      if (!isTotal && (this.layout.all[at]?.title || !labelOf(cell, false))) continue;
      if (!isValue(cells.slice(at + 1).find(textOf)) || !cells.slice(0, at).some(textOf)) return row;
      if (isTotal) this.noteTotal(row, undefined, at);
      return { ...row, cells: cells.slice(0, at) };
    }
    return row;
  }

  /** For a row that is no day: "Urlaub: 09.03. - 13.03." */
  private warnOfAbsence({ cells, line }: TableRow): void {
    const at = cells.findIndex((cell) => mentionsAbsence(textOf(cell)));
    if (at < 0 || !cells.some((cell) => SOME_DATE.test(textOf(cell)))) return;
    this.warnOfCell(line, cells, this.layout.all[at] ?? { index: at, title: '' });
  }

  private warnOfCell(line: number, cells: Cell[], column: Column): void {
    const row = new SourceRow(this.layout, line, this.sink.rows.length, cells);
    this.sink.remarks.warn(row, column, 'IMPORT_MAYBE_ABSENCE');
  }

  private dateText(cells: Cell[]): string {
    return textOf(this.dateColumn && cells[this.dateColumn.index]);
  }

  private addUndated(row: TableRow): void {
    const { cells } = row;
    const text = this.dateText(cells).replace(DITTO, '');
    const source = this.rowOf(row, cells);
    const labels = cells.map((cell, index) =>
      isValue(cell) || !textOf(cell) ? undefined : labelOf(textOf(cell), index === this.dateColumn?.index),
    );
    const label = labels.find(Boolean);
    const isTimed = holdsTimes(source) && !(label && text);
    if (label && !isTimed) {
      this.warnOfAbsence(row);
      if (labels.includes('total')) this.noteTotal(row, source, labels.indexOf('total'));
      else this.sink.remarks.warn(source, 'date', 'IMPORT_FOOTER');
      if (cells.some((cell) => /bertrag|vormonat|carr/i.test(textOf(cell))))
        this.sink.totals.noteCarry(this.layout.tab);
      // "Name: …, Soll: …" can head the rows below, but "Summe März" does not.
      this.between = [...this.between.slice(1 - MOST_HEADING_ROWS), labels.includes('total') ? [] : cells];
      this.isBelowTotal = true;
      return void (this.last = undefined);
    }
    const hours = minutesIn(source.cell('duration'), source.layout.columns.duration?.unit);
    const isDescribed = this.used.some(
      (column) => !['duration', 'break', 'weekday'].includes(column.field ?? '') && source.valueAt(column),
    );
    if (!text && hours && !isDescribed && this.isSum(hours)) {
      this.noteTotal(row, source);
      return void (this.last = undefined);
    }
    const records =
      isTimed ||
      hours ||
      /^\d\d?[:.]\d\d/.test(source.value('start')) ||
      (!this.isBelowTotal && source.firstOf('type', 'marker'));
    if (records && !text && this.last && this.layout.columns.date) {
      if (!isDescribed) this.sink.remarks.warn(source, 'duration', 'IMPORT_DATE_CARRIED');
      else if (hours && !isTimed) this.trailing.push(source);
      return this.keep(this.rowOf(row, this.continued(cells, this.last), ContinuingRow), row);
    }
    const isMistyped = /^\W*\d+\W+\d/.test(text) && source.firstOf('start', 'end', 'span', 'duration', 'type', 'note');
    if (isTimed || isMistyped || (records && !this.isBelowTotal)) return this.keep(source, row);
    if (records) return this.sink.remarks.warn(source, 'duration', 'IMPORT_HOURS_DROPPED');
    this.warnOfAbsence(row);
    if (this.between.length < MOST_HEADING_ROWS) this.between.push(cells);
    if (text) this.last = undefined;
  }

  /** Whether hours with nothing beside them add up those above, rather than being more of the same day. */
  private isSum(minutes: number): boolean {
    if (hasTimes(this.layout) || !this.last || minutes > 16 * 60) return true;
    const { unit } = this.layout.columns.duration ?? {};
    let sum = 0;
    return this.sink.rows
      .slice(-40)
      .reverse()
      .some((row, index) => {
        sum += minutesIn(row.cell('duration'), unit) ?? 0;
        return Math.abs(sum - minutes) <= 1 && (index > 0 || this.sink.rows.length === 1);
      });
  }

  /** `at` is the label's cell. The hours are in their column, else beside the label. */
  private noteTotal({ cells, line }: TableRow, source: SourceRow | undefined, at = 0): void {
    const { columns, all } = this.layout;
    const isLabel = (cell: Cell, index: number): boolean => index > at && labelOf(textOf(cell), false) === 'footer';
    const end = cells.findIndex(isLabel) < 0 ? cells.length : cells.findIndex(isLabel);
    const mayHoldHours = ({ index, field, aside }: Column): boolean =>
      index > at && index < end && (!source || (!aside && !['break', 'absence', 'days'].includes(field ?? '')));
    const beside = all.filter(mayHoldHours).find(({ index }) => minutesIn(cells[index]) !== undefined);
    const own = source?.value('duration') && (columns.duration?.index ?? 0) < end ? columns.duration : undefined;
    const column = (own && minutesIn(cells[own.index]) !== undefined ? own : undefined) ?? beside;
    const inline = /:\s*(\d[\d.,:]*\s*\p{L}*)\.?$/u.exec(textOf(cells[at]))?.[1];
    const text = column ? textOf(cells[column.index]) : (inline ?? '');
    const minutes = minutesIn(text, column === own ? own?.unit : undefined);
    const row = new SourceRow(this.layout, line, this.sink.rows.length, cells);
    // A total of nothing is a formula that was never worked out.
    if (minutes)
      this.sink.totals.add({
        row,
        column,
        minutes,
        isClock: text.includes(':'),
        isSure: column === own || (!!source && !columns.duration),
      });
  }

  /** A month or a name between the rows holds for those below it. */
  private turnHeading(): void {
    const heading = readHeading(this.between, this.layout.heading);
    const [{ month, year }, before] = [heading.period, this.completer.period];
    const isNewYear = month !== undefined && month < (before.month ?? 0);
    if (month && (month !== before.month || year))
      this.completer = new DateCompleter({ month, year: year ?? (isNewYear ? undefined : before.year) });
    this.layout = { ...this.layout, heading };
    this.between = [];
  }

  private completed(cells: Cell[]): Cell[] {
    const { date, endDate, weekday, month, year } = this.layout.columns;
    const text = this.dateText(cells);
    if (!date || PLAIN_DATE.test(text) || this.shapeOf(text) === 'whole') return cells;
    const textAt = (column?: Column): string => textOf(column && cells[column.index]);
    const named = monthNamed(textAt(month));
    const own = {
      month: named === undefined ? Number(textAt(month)) || undefined : named + 1,
      year: Number(textAt(year)) || undefined,
    };
    const result = [...cells];
    result[date.index] = this.completer.complete(text, textAt(weekday), own);
    if (endDate && textAt(endDate))
      result[endDate.index] = new DateCompleter(this.completer.period).complete(textAt(endDate), '', own);
    return result;
  }

  private continued(cells: Cell[], last: SourceRow): Cell[] {
    const result = [...cells];
    const { columns } = this.layout;
    const namesNobody = PERSON_FIELDS.every((field) => !textOf(columns[field] && cells[columns[field].index]));
    for (const field of ['date' as const, ...(namesNobody ? PERSON_FIELDS : [])]) {
      if (columns[field]) result[columns[field].index] = last.cell(field);
    }
    return result;
  }

  private rowOf({ line }: TableRow, cells: Cell[], Row = SourceRow): SourceRow {
    const kept: Cell[] = [];
    for (const { index } of this.used) {
      const cell = cells[index];
      if (cell) kept[index] = typeof cell === 'string' && cell.length <= 40 ? this.sink.shared(cell) : cell;
    }
    for (const { index } of this.inUtc) if (/:\d\d$/.test(textOf(kept[index]))) kept[index] = `${textOf(kept[index])}Z`;
    return new Row(this.layout, line, this.sink.rows.length, kept.slice());
  }

  private keep(source: SourceRow, { cells, sheet }: TableRow): void {
    this.sink.take((this.last = source));
    // In text, a separator that is not in quotes shifts every cell after it.
    if (sheet === undefined && cells.length > this.width && cells.slice(this.width).some(textOf)) {
      return this.sink.remarks.fault(source, new Fault('date', 'IMPORT_TOO_MANY_CELLS', [cells.length, this.width]));
    }
    // A column can begin below the rows by which the others were settled.
    for (let index = this.layout.all.length; sheet !== undefined && index < cells.length; index++) {
      this.layout.all.push({ index, title: '' });
      this.watched.push(this.layout.all[index] as Column);
    }
    for (const column of this.watched) {
      const cell = cells[column.index];
      // A box beside the table has its label to the left.
      if (!cell || column.holds === 'times' || (!column.title && labelOf(textOf(cells[column.index - 1]), false)))
        continue;
      watch(column, cell);
      if (!column.aside && isMark(textOf(cell)) && isBlank(source)) this.warnOfCell(source.line, cells, column);
    }
  }
}

const isMark = (text: string): boolean => MARK.test(text) && weekdayNamed(text) === undefined && isYes(text) !== false;

/** It says nothing but its date, and whose it is. */
const isBlank = (row: SourceRow): boolean =>
  (['start', 'span', 'duration', 'type', 'marker', 'note'] as const).every(
    (field) => !/[1-9\p{L}]/u.test(row.value(field)),
  ) &&
  !holdsTimes(row) &&
  row.layout.lists.absence.every((column) => !row.valueAt(column));

function holdsTimes(row: SourceRow): boolean {
  const { start, end, span } = row.layout.lists;
  const isTime = (column: Column): boolean => /^\d/.test(row.valueAt(column));
  return (start.some(isTime) && end.some(isTime)) || span.some((column) => readSpans(row.valueAt(column)));
}

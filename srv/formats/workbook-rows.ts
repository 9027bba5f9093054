import { FILE_LIMITS } from './file-limits';
import { tooManyRows, type MergedBlock, type TableReader, type TableRow } from './table';

export type MergedRange = Omit<MergedBlock, 'value'>;

/** Hands a workbook's rows to their reader, each with the merged blocks that it is part of. */
export class WorkbookRows {
  private count = 0;
  private open: MergedBlock[] = [];

  constructor(private readonly reader: TableReader) {}

  beginSheet(): void {
    this.open = [];
  }

  /** `ranges` are those that begin in this row. A row that shows nothing of its own is left out. */
  add(row: TableRow, ranges: readonly MergedRange[] = []): void {
    if (++this.count > FILE_LIMITS.lines) throw tooManyRows(this.reader.sizes);
    if (this.open.length > 0 || ranges.length > 0) this.merge(row, ranges);
    if (row.cells.length > 0) this.reader.take(row);
  }

  private merge(row: TableRow, ranges: readonly MergedRange[]): void {
    const { line, cells } = row;
    // What lies hidden under a block is a leftover that nobody sees.
    const hide = ({ firstLine, firstColumn, lastColumn }: MergedRange): unknown =>
      cells.fill('', firstLine === line ? firstColumn + 1 : firstColumn, lastColumn + 1);
    const open = this.open.filter(({ firstLine, lastLine }) => firstLine < line && line <= lastLine);
    open.forEach(hide);
    for (const range of ranges) {
      const value = cells[range.firstColumn];
      if (!value || open.length >= FILE_LIMITS.columns) continue;
      open.push({ ...range, lastColumn: Math.min(range.lastColumn, FILE_LIMITS.columns - 1), value });
      hide(range);
    }
    while (cells.at(-1) === '') cells.pop();
    if (open.length > 0) row.merged = open;
    this.open = open;
  }
}

import { ValidationError } from '../shared/errors';
import { FILE_LIMITS } from './file-limits';
import { countOf, OdsCell } from './ods-cell';
import { OdsStyles } from './ods-styles';
import { rawText, tooManyRows, type Cell, type TableReader } from './table';
import { local, type Attributes, type WorkbookPackage, type XmlVisitor } from './workbook-package';
import { WorkbookRows, type MergedRange } from './workbook-rows';

const CONTENT = 'content.xml';
const MANIFEST = 'META-INF/manifest.xml';
/** The least that a cell's tags would take, if it were written out and not repeated. */
const BYTES_A_CELL = 30;

export const isOds = (parts: WorkbookPackage): boolean => parts.has(CONTENT) || parts.has(MANIFEST);

/** Hands over each row of each visible sheet, just as the same workbook gives them in XLSX. */
export async function readOds(parts: WorkbookPackage, reader: TableReader): Promise<void> {
  if (parts.has(MANIFEST)) {
    await parts.read(MANIFEST, {
      open(name) {
        if (name === 'encryption-data') throw new ValidationError('IMPORT_OLD_WORKBOOK');
      },
    });
  }
  const content = new OdsContent(parts, reader);
  if (parts.has(CONTENT)) await parts.read(CONTENT, content);
  if (!content.isSpreadsheet) throw new ValidationError('IMPORT_UNKNOWN_FORMAT');
}

function withoutPrefixes(attributes: Attributes): Attributes {
  const plain: Attributes = {};
  for (const name in attributes) plain[local(name)] = attributes[name];
  return plain;
}

/** Empty rows and cells are repeated up to the sheet's edge, so repeats are only counted until one holds a value. */
class OdsContent implements XmlVisitor {
  isSpreadsheet = false;
  private readonly rows: WorkbookRows;
  private readonly path: string[] = [];
  private readonly styles = new OdsStyles();
  private from1904 = false;
  /** Set inside a visible sheet. */
  private sheet?: string;
  private line = 1;
  private column = 0;
  private repeats = 1;
  private cells: Cell[] = [];
  private ranges: MergedRange[] = [];
  private cell?: OdsCell;
  private readonly repeated = { rows: 0, bytes: 0 };

  constructor(
    private readonly parts: WorkbookPackage,
    private readonly reader: TableReader,
  ) {
    this.rows = new WorkbookRows(reader);
  }

  open(name: string, prefixed: Attributes): void {
    const attributes = withoutPrefixes(prefixed);
    if (this.cell) return this.cell.open(name, attributes);
    if (this.sheet === undefined) this.openOutsideSheet(name, attributes);
    else if (name === 'table-cell' || name === 'covered-table-cell') return void (this.cell = new OdsCell(attributes));
    else if (name === 'table-row') {
      [this.column, this.cells, this.ranges] = [0, [], []];
      this.repeats = countOf(attributes['number-rows-repeated']);
    }
    this.path.push(name);
  }

  text(text: string): void {
    this.cell?.text(text);
  }

  close(name: string): void {
    if (this.cell) {
      if (this.cell.close()) this.endCell(this.cell);
      return;
    }
    this.path.pop();
    if (name === 'table-row' && this.sheet !== undefined) this.endRow();
    if (this.path.at(-1) === 'spreadsheet') this.sheet = undefined;
  }

  private openOutsideSheet(name: string, attributes: Attributes): void {
    if (name === 'spreadsheet') this.isSpreadsheet = true;
    this.styles.see(name, attributes);
    if (name === 'null-date') this.from1904 = attributes['date-value']?.startsWith('1904') ?? false;
    if (name !== 'table' || this.path.at(-1) !== 'spreadsheet') return;
    if (this.styles.hides(attributes)) return this.reader.passOver?.(attributes.name ?? '');
    [this.sheet, this.line] = [attributes.name ?? '', 1];
    this.rows.beginSheet();
  }

  private endCell(cell: OdsCell): void {
    const { cells, column, line } = this;
    const { attributes } = cell;
    this.cell = undefined;
    this.column += countOf(attributes['number-columns-repeated']);
    const value = column < FILE_LIMITS.columns && cell.value(this.styles.numberStyleOf(attributes), this.from1904);
    if (!value) return;
    while (cells.length < column) cells.push('');
    while (cells.length < Math.min(this.column, FILE_LIMITS.columns)) cells.push(value);
    this.countRepeated(value, cells.length - column - 1);
    // Runs of spaces are written as a count too.
    this.countRepeated(value, rawText(value).includes('  ') ? 1 : 0);
    const [down, across] = [countOf(attributes['number-rows-spanned']), countOf(attributes['number-columns-spanned'])];
    if (down === 1 && across === 1) return;
    this.ranges.push({
      firstLine: line,
      lastLine: line + down - 1,
      firstColumn: column,
      lastColumn: column + across - 1,
    });
  }

  private endRow(): void {
    const { cells, line, repeats, sheet, ranges } = this;
    this.line += repeats;
    if (cells.length === 0) return;
    if (repeats > 1) {
      if ((this.repeated.rows += repeats - 1) > this.reader.sizes.rows) throw tooManyRows(this.reader.sizes);
      for (const cell of cells) this.countRepeated(cell, repeats - 1);
    }
    for (let n = 0; n < repeats; n++) {
      const moved = ranges.map((range) => ({ ...range, firstLine: line + n, lastLine: range.lastLine + n }));
      this.rows.add({ line: line + n, sheet, cells: cells.slice() }, moved);
    }
  }

  /** Repeats are a second kind of packing, and are held to the same cap as the first. */
  private countRepeated(cell: Cell, times: number): void {
    if (times === 0) return;
    this.repeated.bytes += times * (BYTES_A_CELL + rawText(cell).length);
    if (this.repeated.bytes > this.reader.sizes.unpackedBytes) throw this.parts.tooLarge();
  }
}

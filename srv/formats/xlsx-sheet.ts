import type { OutputColumn, OutputTable, OutputValue } from './table';
import { cellXml, ColumnTotal, lettersOf, textXml } from './xlsx-cells';
import { MAIN, STYLE, XML } from './xlsx-parts';

/** A filter does not change the totals. The import knows their row by its first word. */
const TOTAL = { en: 'Total of all rows', de: 'Summe aller Zeilen' };
const POINTS_A_LINE = 15;
const POINTS_A_LETTER = 5.25;

/** A4 across, shrunk to the width of one page and as long as it takes. */
const PAGE = [
  '<printOptions gridLines="1"/>',
  '<pageMargins left="0.3" right="0.3" top="0.6" bottom="0.6" header="0.3" footer="0.3"/>',
  '<pageSetup paperSize="9" orientation="landscape" fitToWidth="1" fitToHeight="0"/>',
  '<headerFooter><oddFooter>&amp;L&amp;F&amp;C&amp;A&amp;R&amp;P / &amp;N</oddFooter></headerFooter>',
].join('');

/** The XML of one sheet, piece by piece: titles, rows and totals. */
export class XlsxSheet {
  rowCount = 0;
  private readonly columns: (OutputColumn & { letters: string; sum?: ColumnTotal })[];
  private readonly lastPrinted: number;

  constructor(private readonly table: OutputTable) {
    this.columns = table.columns.map((column, index) => ({
      ...column,
      width: column.narrow ? column.width : Math.max(column.width, longestWordOf(column)),
      letters: lettersOf(index),
      sum: ColumnTotal.of(column),
    }));
    this.lastPrinted = table.columns.map(({ printed }) => printed !== false).lastIndexOf(true);
  }

  start(): string {
    const { columns } = this;
    const widths = columns.map(({ width, printed }, at) => {
      const folded = printed === false && at < this.lastPrinted ? ' hidden="1" outlineLevel="1"' : '';
      return `<col min="${at + 1}" max="${at + 1}" width="${width}" customWidth="1"${folded}/>`;
    });
    const titles = columns.map((column) => textXml(`${column.letters}1`, titleStyleOf(column), column.title));
    const outline = widths.some((xml) => xml.includes('outlineLevel')) ? ' outlineLevelCol="1"' : '';
    // One line more, for the filter's buttons.
    const height = Math.max(...columns.map(heightOfTitle)) + POINTS_A_LINE;
    return [
      `${XML}<worksheet ${MAIN}><sheetPr><pageSetUpPr fitToPage="1"/></sheetPr><sheetViews><sheetView workbookViewId="0">`,
      '<pane ySplit="1" topLeftCell="A2" activePane="bottomLeft" state="frozen"/></sheetView></sheetViews>',
      `<sheetFormatPr defaultRowHeight="${POINTS_A_LINE}"${outline}/>`,
      `<cols>${widths.join('')}</cols><sheetData><row r="1" ht="${height}" customHeight="1">${titles.join('')}</row>`,
    ].join('');
  }

  row(values: OutputValue[]): string {
    const line = ++this.rowCount + 1;
    const cells = this.columns.map((column, index) => {
      const value = values[index] ?? null;
      column.sum?.add(value);
      return cellXml(`${column.letters}${line}`, column, value);
    });
    return `<row r="${line}">${cells.join('')}</row>`;
  }

  end(): string {
    const filter = `A1:${this.columns.at(-1)?.letters}${this.rowCount + 1}`;
    return `${this.hasTotals() ? this.totals() : ''}</sheetData><autoFilter ref="${filter}"/>${PAGE}</worksheet>`;
  }

  printArea(): string {
    return `$A$1:$${lettersOf(this.lastPrinted)}$${this.rowCount + (this.hasTotals() ? 3 : 1)}`;
  }

  private hasTotals(): boolean {
    return this.rowCount > 0 && this.columns.some(({ sum }) => sum);
  }

  /** Below an empty row, so that sorting and filtering leave them where they are. */
  private totals(): string {
    const [last, line] = [this.rowCount + 1, this.rowCount + 3];
    const cells = this.columns.map(({ letters, sum }, index) => {
      const place = `${letters}${line}`;
      if (sum) return sum.xml(place, `${letters}2:${letters}${last}`);
      if (index === 0) return textXml(place, STYLE.textTotal, TOTAL[this.table.language]);
      return `<c r="${place}" s="${STYLE.textTotal}"/>`;
    });
    return `<row r="${line}">${cells.join('')}</row>`;
  }
}

/** Bold letters need a little more than the digits in which widths are counted, and a text has its indent. */
const widthOf = (text: string, { kind }: OutputColumn): number => text.length + (kind === 'text' ? 4 : 2);

const longestWordOf = (column: OutputColumn): number =>
  Math.max(...column.title.split(' ').map((word) => widthOf(word, column)));

const isTurned = (column: OutputColumn): boolean => longestWordOf(column) > column.width;

function titleStyleOf(column: OutputColumn): number {
  if (isTurned(column)) return column.kind === 'text' ? STYLE.turnedTextTitle : STYLE.turnedFigureTitle;
  return column.kind === 'text' ? STYLE.textTitle : STYLE.figureTitle;
}

/** A turned title wraps into as many lines as its column is wide. */
function heightOfTitle(column: OutputColumn): number {
  if (!isTurned(column)) return linesOfTitle(column) * POINTS_A_LINE;
  const room = Math.max(1, Math.floor((column.width * POINTS_A_LETTER) / POINTS_A_LINE));
  let length = longestWordOf(column);
  while (linesOfTitle({ ...column, width: length }) > room) length++;
  return Math.ceil(length * POINTS_A_LETTER);
}

function linesOfTitle(column: OutputColumn): number {
  let [lines, line] = [1, ''];
  for (const word of column.title.split(' ')) {
    line = line ? `${line} ${word}` : word;
    if (widthOf(line, column) > column.width) [lines, line] = [lines + 1, word];
  }
  return lines;
}

import { FILE_LIMITS } from './file-limits';
import { serialCell } from './serial-cell';
import type { Cell, TableReader, TableRow } from './table';
import { damaged, type Attributes, type WorkbookPackage, type XmlVisitor } from './workbook-package';
import { WorkbookRows, type MergedRange } from './workbook-rows';
import { unescapeText } from './xlsx-text';
import { readWorkbook, type Workbook } from './xlsx-workbook';

const MERGED = /<(?:\w{1,20}:)?mergeCell\s+ref\s*=\s*["']([A-Z]{1,3})(\d{1,7}):([A-Z]{1,3})(\d{1,7})["']/g;

/** Hands over each row of each visible sheet. Formulas give the value that was saved with them. */
export async function readXlsx(parts: WorkbookPackage, reader: TableReader): Promise<void> {
  const workbook = await readWorkbook(parts);
  const rows = new WorkbookRows(reader);
  for (const name of workbook.hidden) reader.passOver?.(name);
  for (const { name, path } of workbook.sheets) {
    const merged = await mergedRanges(parts, path);
    rows.beginSheet();
    await parts.read(
      path,
      sheetVisitor(workbook, name, (row) => rows.add(row, takeOnce(merged, row.line))),
    );
  }
}

/** By first line. They stand behind a sheet's rows, and looking ahead is cheaper than holding the rows back. */
async function mergedRanges(parts: WorkbookPackage, path: string): Promise<Map<number, MergedRange[]>> {
  const byLine = new Map<number, MergedRange[]>();
  let count = 0;
  await parts.search(path, 'mergeCell', (xml) => {
    for (const [, left = '', top, right = '', bottom] of xml.matchAll(MERGED)) {
      if (++count > FILE_LIMITS.lines) throw parts.tooLarge();
      const firstLine = Number(top);
      const ranges = byLine.get(firstLine) ?? [];
      ranges.push({ firstLine, lastLine: Number(bottom), firstColumn: columnOf(left), lastColumn: columnOf(right) });
      byLine.set(firstLine, ranges);
    }
  });
  return byLine;
}

/** A damaged sheet may give many rows the same number. */
function takeOnce(merged: Map<number, MergedRange[]>, line: number): MergedRange[] | undefined {
  const ranges = merged.get(line);
  merged.delete(line);
  return ranges;
}

function sheetVisitor(workbook: Workbook, sheet: string, take: (row: TableRow) => void): XmlVisitor {
  let [line, column, content, inValue, inPhonetics, isFormula] = [0, -1, '', false, false, false];
  let cells: Cell[] = [];
  let cell: Attributes = {};
  return {
    open(name, attributes) {
      inPhonetics ||= name === 'rPh';
      inValue = name === 'v' || (name === 't' && !inPhonetics);
      isFormula ||= name === 'f';
      if (name === 'row') [line, column, cells] = [Number(attributes.r) || line + 1, -1, []];
      if (name !== 'c') return;
      column = attributes.r ? columnOf(attributes.r) : column + 1;
      [cell, content, isFormula] = [attributes, '', false];
    },
    text(text) {
      if (inValue && (content += text).length > FILE_LIMITS.lineLength) throw damaged();
    },
    close(name) {
      inValue = false;
      if (name === 'rPh') inPhonetics = false;
      if (name === 'row' && cells.length > 0) take({ line, sheet, cells });
      if (name !== 'c' || column < 0 || column >= FILE_LIMITS.columns) return;
      // A formula that was never worked out must not pass for an empty cell.
      const value = content ? valueOf(workbook, cell, content) : isFormula && cell.t !== 'str' ? '=?' : '';
      if (!value) return;
      while (cells.length < column) cells.push('');
      cells[column] = value;
    },
  };
}

function columnOf(reference: string): number {
  let column = 0;
  for (let at = 0; reference.charCodeAt(at) >= 65; at++) column = column * 26 + (reference.charCodeAt(at) & 31);
  return column - 1;
}

function valueOf({ strings, styles, from1904 }: Workbook, { t: type = 'n', s }: Attributes, content: string): Cell {
  if (type === 's') {
    const text = strings[Number(content)];
    if (text === undefined) throw damaged();
    return text;
  }
  if (type === 'b') return content === '1' ? 'true' : 'false';
  // A time of day in ISO form comes with the spreadsheet's day zero.
  if (type === 'd') return content.replace(/^(1899-12-3[01])?T|Z$/g, '');
  const number = type === 'n' ? Number(content) : NaN;
  if (!Number.isFinite(number)) return unescapeText(content);
  return serialCell(number, styles[Number(s ?? 0)] ?? 'plain', from1904);
}

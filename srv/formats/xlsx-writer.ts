import { once } from 'node:events';
import { PassThrough, type Writable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { ZipFile } from 'yazl';
import type { OutputTable } from './table';
import { fixedParts, sheetPath, XML, type SheetEntry } from './xlsx-parts';
import { XlsxSheet } from './xlsx-sheet';

/** A spreadsheet's limit, less the titles, the totals and the empty row above them. */
const ROWS_A_SHEET = 1_048_576 - 3;

/** A fixed date without a time zone: the same data gives the same file, wherever the server runs. */
export const FIXED_ZIP_DATE = { mtime: new Date(2000, 0, 1), forceDosTimestamp: true };
const PART = { ...FIXED_ZIP_DATE, compressionLevel: 4 };

/**
 * Streams a workbook with a sheet for each table, asking for the next page only when the reader has taken the last.
 * The tables' names must differ, and be ones that a sheet may have.
 */
export async function writeXlsx(
  tables: OutputTable | [OutputTable, ...OutputTable[]],
  out: Writable,
  rowsASheet = ROWS_A_SHEET,
): Promise<void> {
  const all = Array.isArray(tables) ? tables : ([tables] as const);
  const zip = new ZipFile();
  const stop = new AbortController();
  const fill = async (): Promise<void> => {
    const entries: SheetEntry[] = [];
    for (const table of all) await addTable(zip, entries, table, rowsASheet, stop.signal);
    for (const [path, xml] of Object.entries(fixedParts(entries, all[0].language))) {
      zip.addBuffer(Buffer.from(XML + xml), path, PART);
    }
    zip.end();
  };
  try {
    await Promise.all([pipeline(zip.outputStream, out, { signal: stop.signal }), fill()]);
  } finally {
    stop.abort();
  }
}

/** A table that is too long goes on in further sheets, each with its own totals. */
async function addTable(
  zip: ZipFile,
  entries: SheetEntry[],
  table: OutputTable,
  rowsASheet: number,
  signal: AbortSignal,
): Promise<void> {
  const before = entries.length;
  const begin = (): [XlsxSheet, PassThrough] => {
    const [opened, stream] = [new XlsxSheet(table), new PassThrough()];
    zip.addReadStream(stream, `xl/${sheetPath(entries.length + 1)}`, PART);
    stream.write(opened.start());
    return [opened, stream];
  };
  let [sheet, part] = begin();
  const end = (xml: string): void => {
    const number = entries.length - before + 1;
    part.end(xml + sheet.end());
    entries.push({ name: number > 1 ? `${table.name} ${number}` : table.name, printArea: sheet.printArea() });
  };

  for await (const rows of table.pages) {
    let xml = '';
    for (const row of rows) {
      if (sheet.rowCount === rowsASheet) {
        end(xml);
        [[sheet, part], xml] = [begin(), ''];
      }
      xml += sheet.row(row);
    }
    signal.throwIfAborted();
    if (xml && !part.write(xml)) await once(part, 'drain', { signal });
  }
  end('');
}

import type { Writable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { stringify } from 'csv-stringify/sync';
import { guarded } from './formula-guard';
import type { ColumnKind, OutputTable, OutputValue } from './table';

/** In the dialect that Excel opens by double click in that language. The mark at the start says UTF-8. */
export function writeCsv(table: OutputTable, out: Writable): Promise<void> {
  const german = table.language === 'de';
  const kinds = table.columns.map(({ kind }) => kind);
  // The other separators are quoted too: a spreadsheet that splits at them could find a formula behind one.
  const options = { delimiter: german ? ';' : ',', record_delimiter: '\r\n', quoted_match: /^\s|\s$|[\r\n\t;]/ };
  async function* chunks(): AsyncGenerator<string> {
    yield `\uFEFF${stringify([table.columns.map(({ title }) => title)], options)}`;
    for await (const rows of table.pages) {
      const cells = rows.map((row) => row.map((value, index) => cellText(value, kinds[index] ?? 'text', german)));
      if (cells.length > 0) yield stringify(cells, options);
    }
  }
  return pipeline(chunks, out);
}

/** A few rows of text at once. */
export const csvText = (rows: string[][]): string =>
  `\uFEFF${stringify(
    rows.map((cells) => cells.map(guarded)),
    { delimiter: ';', record_delimiter: '\r\n', quoted_match: /^\s|\s$|[\r\n\t,]/ },
  )}`;

function cellText(value: OutputValue, kind: ColumnKind, german: boolean): string {
  if (value === null) return '';
  if (typeof value === 'number') {
    const text = kind === 'hours' ? value.toFixed(2) : String(value);
    return german ? text.replace('.', ',') : text;
  }
  if (kind === 'date') return german ? value.split('-').reverse().join('.') : value;
  return kind === 'time' ? value.slice(0, 5) : guarded(value);
}

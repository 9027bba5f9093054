import { TooLargeError, ValidationError } from '../shared/errors';
import type { ExportFile } from '../shared/export-file';
import { MEGABYTE } from '../shared/limits';
import { readCsv } from './csv-reader';
import { writeCsv } from './csv-writer';
import type { SizeLimits } from './file-limits';
import { isOds, readOds } from './ods-reader';
import type { OutputTable, TableReader } from './table';
import { WorkbookPackage } from './workbook-package';
import { readXlsx } from './xlsx-reader';
import { writeXlsx } from './xlsx-writer';

export const TABLE_FORMATS = ['csv', 'xlsx'] as const;
export type TableFormat = (typeof TABLE_FORMATS)[number];

export const fileTooLarge = ({ bytes }: SizeLimits): TooLargeError =>
  new TooLargeError('IMPORT_TOO_LARGE', [bytes / MEGABYTE]);

/** The content says what a file is; its name and media type are often wrong. */
export async function readTable(file: Buffer, reader: TableReader): Promise<void> {
  if (file.length > reader.sizes.bytes) throw fileTooLarge(reader.sizes);
  const start = file.toString('latin1', 0, 4);
  if (start === '\xD0\xCF\x11\xE0') throw new ValidationError('IMPORT_OLD_WORKBOOK');
  if (start === '%PDF') throw new ValidationError('IMPORT_UNKNOWN_FORMAT');
  if (start !== 'PK\x03\x04') return readCsv(file, reader);
  const parts = await WorkbookPackage.open(file, reader.sizes);
  await (isOds(parts) ? readOds : readXlsx)(parts, reader);
}

export const tableFile = (baseName: string, format: TableFormat, table: () => OutputTable): ExportFile => ({
  name: `${baseName}.${format}`,
  writeTo: (out) => (format === 'csv' ? writeCsv : writeXlsx)(table(), out),
});

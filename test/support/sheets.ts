import { FileRefused, type ImportOptions } from '../../srv/import/commands/import-entries';
import { mocked, type Arrangement } from './mocked-container';
import { ADMIN, personWith } from './unit';
import { number, text, workbookOf } from './workbooks';

const OTHERS = [
  personWith({ ID: 'ida', name: 'Ida Marie Voss', personnelNumber: '17' }),
  personWith({ ID: 'jan', name: 'Jan Öhler' }),
];

/** A workbook from rows written as in a CSV file, in which a plain number is a number. */
export function tabs(sheets: Record<string, string[]>): Promise<Buffer> {
  const cell = (value: string) =>
    !value ? '<c/>' : /^[1-9]\d*(\.\d+)?$/.test(value) ? number(Number(value)) : text(value);
  const rowsOf = (lines: string[]) => lines.map((line) => line.split(';').map(cell));
  return workbookOf(Object.fromEntries(Object.entries(sheets).map(([name, lines]) => [name, rowsOf(lines)])));
}

/**
 * A dry run of an admin's, who is Ann. A day is `03-02 08:00-16:30 480` or `03-02 V`, after the login of anybody else.
 * `said` has each cause that is not routine, with its lines.
 */
export async function readSheet(file: string[] | Buffer, options: ImportOptions = {}, given: Arrangement = {}) {
  const { command } = mocked({ actor: { ...ADMIN, id: 'ann' }, others: OTHERS, ...given });
  const content = Array.isArray(file) ? Buffer.from(file.join('\n')) : file;
  const result = await command('importEntries')
    .execute(content, { dryRun: true, ...options })
    .catch((error: unknown) => (error instanceof FileRefused ? error : Promise.reject(error)));
  const said = result.reading.causes
    .filter(({ severity }) => severity !== 'info')
    .map(({ first, lines }) => `${first.key.replace('IMPORT_', '')} ${[...lines.values()].join()}`.trim());
  if (result instanceof FileRefused) return { days: 'refused' as const, said, reading: result.reading, notes: [] };
  const days = result.days.map(({ userId, workDate, entryType, dayFraction, startTime, endTime, workedMinutes }) =>
    [
      userId !== 'ann' && userId,
      workDate.replace('2026-', ''),
      entryType !== 'W' && entryType + (dayFraction < 1 ? '/2' : ''),
      startTime && `${startTime.slice(0, 5)}-${endTime?.slice(0, 5)} ${workedMinutes}`,
    ]
      .filter(Boolean)
      .join(' '),
  );
  return { days, said, reading: result.reading, notes: result.days.map(({ note }) => note) };
}

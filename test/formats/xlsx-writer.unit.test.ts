import { PassThrough } from 'node:stream';
import { buffer, text } from 'node:stream/consumers';
import { promisify } from 'node:util';
import { fromBuffer, type Entry, type ZipFile } from 'yauzl';
import { ADMIN_SIZES } from '../../srv/formats/file-limits';
import { entryColumns } from '../../srv/export/rules/entry-columns';
import { PAYROLL_COLUMNS } from '../../srv/payroll/rules/payroll';
import { columnsIn, rawText, type OutputTable, type OutputValue } from '../../srv/formats/table';
import { readTable } from '../../srv/formats/tables';
import { writeXlsx } from '../../srv/formats/xlsx-writer';

const table = (rows: OutputValue[][], name = 'T'): OutputTable => ({
  name,
  language: 'de',
  columns: [
    { title: 'Name', kind: 'text', width: 9 },
    { title: 'Minuten', kind: 'integer', width: 9, printed: false },
    { title: 'Stunden', kind: 'hours', width: 9 },
    { title: 'Tage', kind: 'days', width: 9 },
    { title: 'Anteil', kind: 'days', width: 9, total: false, printed: false },
  ],
  pages: [rows],
});
const THIRD = ['Ann', 20, 0.33, 0.1, 1];

async function written(tables: Parameters<typeof writeXlsx>[0]) {
  const out = new PassThrough();
  return (await Promise.all([buffer(out), writeXlsx(tables, out)]))[0];
}

async function linesOf(file: Buffer) {
  const lines: string[] = [];
  await readTable(file, {
    isHeader: () => true,
    sizes: ADMIN_SIZES,
    take: ({ sheet, line, cells }) => lines.push(`${sheet} ${line}: ${cells.map(rawText).join('|')}`),
  });
  return lines;
}

async function partsOf(file: Buffer) {
  const zip = await promisify<Buffer, ZipFile>(fromBuffer)(file);
  const entries: Entry[] = [];
  await new Promise((done) => zip.on('entry', (entry) => entries.push(entry)).on('end', done));
  const open = promisify<Entry, NodeJS.ReadableStream>(zip.openReadStream.bind(zip));
  return {
    entries,
    read: async (path: string) => text(await open(entries.find(({ fileName }) => fileName === path)!)),
  };
}

test('the total of hours is that of their minutes, not of the rounded figures', async () => {
  const file = await written(table([THIRD, THIRD, THIRD, ['Bo', -1, -0.02, null, 1]]));
  expect((await linesOf(file)).at(-1)).toBe('T 7: Summe aller Zeilen|59|0.98|0.3');
  const sheet = await (await partsOf(file)).read('xl/worksheets/sheet1.xml');
  expect(sheet.match(/(?<=<f>)[^<]+|(?<=autoFilter ref=")[^"]+/g)).toEqual([
    'SUM(B2:B5)',
    'ROUND(SUMPRODUCT(ROUND(C2:C5*60,0))/60,2)',
    'SUM(D2:D5)',
    'A1:E5',
  ]);
});

test('each table has its sheet, and an empty one no totals', async () => {
  expect(await linesOf(await written([table([], 'A'), table([THIRD], 'B')]))).toEqual([
    'A 1: Name|Minuten|Stunden|Tage|Anteil',
    'B 1: Name|Minuten|Stunden|Tage|Anteil',
    'B 2: Ann|20|0.33|0.1|1',
    'B 4: Summe aller Zeilen|20|0.33|0.1',
  ]);
});

test('a title stands on the side of its column’s values', async () => {
  const { read } = await partsOf(await written(table([THIRD])));
  const styles = (await read('xl/styles.xml')).split('<cellXfs')[1]!.split('<xf ').slice(1);
  const titles = [...(await read('xl/worksheets/sheet1.xml')).matchAll(/<c r="[A-C]1" s="(\d+)"/g)];
  expect(titles.map(([, at]) => /horizontal="(\w+)"/.exec(styles[Number(at)]!)?.[1])).toEqual([
    'left',
    'right',
    'right',
  ]);
});

test('a row prints on one line, below repeated titles, without the columns that are not for paper', async () => {
  const { read } = await partsOf(await written([table([]), table([THIRD], "Ann's & Bo")]));
  const sheet = await read('xl/worksheets/sheet2.xml');
  expect(sheet).toMatch(/fitToPage="1".*orientation="landscape" fitToWidth="1" fitToHeight="0"/);
  expect([...sheet.matchAll(/<col min="(\d)"[^>]*hidden/g)].map(([, column]) => column)).toEqual(['2']);
  expect((await read('xl/workbook.xml')).match(/Print_\w+" localSheetId="1">[^<]+/g)).toEqual([
    `Print_Area" localSheetId="1">'Ann''s &amp; Bo'!$A$1:$D$4`,
    `Print_Titles" localSheetId="1">'Ann''s &amp; Bo'!$1:$1`,
  ]);
});

test.each(['en', 'de'] as const)('the exports print at about two thirds of their size (%s)', async (language) => {
  // A4 across holds 152 digits between the margins.
  for (const columns of [
    columnsIn(PAYROLL_COLUMNS, language),
    columnsIn(entryColumns({} as any, {} as any), language),
  ]) {
    const { read } = await partsOf(await written({ name: 'T', language, columns, pages: [] }));
    const widths = [...(await read('xl/worksheets/sheet1.xml')).matchAll(/ width="(\d+)"/g)];
    const printed = widths.filter((_, at) => columns[at]!.printed !== false);
    expect(152 / printed.reduce((total, [, width]) => total + Number(width), 0)).toBeGreaterThan(0.65);
  }
});

test('a narrow column turns a title that is too long, and shrinks its values', async () => {
  const columns: OutputTable['columns'] = [
    { title: 'Name', kind: 'text', width: 9, narrow: true },
    { title: 'Gutschrift Stunden', kind: 'hours', width: 7, narrow: true },
  ];
  const { read } = await partsOf(await written({ ...table([['Ann', 1]]), columns }));
  const styles = (await read('xl/styles.xml')).split('<cellXfs')[1]!.split('<xf ').slice(1);
  const cells = [...(await read('xl/worksheets/sheet1.xml')).matchAll(/<c r="([AB][12]|B4)" s="(\d+)"/g)];
  expect(cells.map(([, place, at]) => `${place} ${/textRotation|shrinkToFit/.exec(styles[Number(at)]!)}`)).toEqual([
    'A1 null',
    'B1 textRotation',
    'A2 shrinkToFit',
    'B2 shrinkToFit',
    'B4 shrinkToFit',
  ]);
});

test('the same rows give the same bytes, however they are paged, and no part has a time or a zone', async () => {
  const rows = Array.from({ length: 3000 }, (_, index) => [`Person ${index}`, index, 1, 1, 1]);
  const file = await written(table(rows));
  expect(file.equals(await written({ ...table([]), pages: rows.map((row) => [row]) }))).toBe(true);
  const { entries } = await partsOf(file);
  const stamps = entries.map((entry) =>
    [entry.lastModFileDate, entry.lastModFileTime, entry.extraFields.length].join(),
  );
  expect(new Set(stamps)).toEqual(new Set([`${(20 << 9) + (1 << 5) + 1},0,0`]));
});

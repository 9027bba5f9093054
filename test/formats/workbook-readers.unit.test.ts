import { EMPLOYEE_SIZES } from '../../srv/formats/file-limits';
import { shownAt, type TableRow } from '../../srv/formats/table';
import { readTable } from '../../srv/formats/tables';
import { odsCell, odsOf, odsRow, odsText, text, workbookOf, zipOf } from '../support/workbooks';

async function rowsOf(file: Promise<Buffer>) {
  const rows: TableRow[] = [];
  await readTable(await file, { isHeader: () => true, sizes: EMPLOYEE_SIZES, take: (row) => rows.push(row) });
  return rows;
}
const typed = (type: string, value: string, name = `${type}-value`) =>
  odsCell(`office:value-type="${type}" office:${name}="${value}"`, '<text:p>as shown</text:p>');
const across = (count: number) => `table:number-columns-repeated="${count}"`;
const FORMULA = 'table:formula="of:=[.A1]"';

describe('ODS', () => {
  test.each<[string, string, unknown]>([
    ['a date', typed('date', '2025-04-29'), '2025-04-29 00:00'],
    ['a date with a time', typed('date', '2025-04-29T08:29:59.9999'), '2025-04-29 08:30'],
    ['a time on day zero', typed('date', '1899-12-30T08:30:00'), '8:30'],
    ['a date that does not exist', typed('date', '2025-02-30'), '2025-02-30'],
    ['a time', typed('time', 'PT07H59M59.999997S'), '8:00'],
    ['a sum of times', typed('time', 'PT171H30M00S'), '171:30'],
    ['a sum with days', typed('time', 'P1DT2H'), '26:00'],
    ['a moment formatted as a time', typed('time', `PT${45776 * 24 + 8}H00M00S`), '2025-04-29 08:00'],
    ['a time below zero', typed('time', '-PT06H00M00S'), '-6:00'],
    ['a number', typed('float', '7.5', 'value'), { number: 7.5, from1904: false }],
    [
      'a number formatted as a time',
      odsCell('table:style-name="time" office:value-type="float" office:value="0.6875"'),
      '16:30',
    ],
    ['a flag', typed('boolean', 'true'), 'true'],
    ['spaces and lines', odsText('a<text:s text:c="2"/><text:span>b</text:span></text:p><text:p>&amp;'), 'a  b\n&'],
    [
      'a text with a comment',
      odsCell('', '<office:annotation><text:p>Ask</text:p></office:annotation>\n <text:p>U</text:p>'),
      'U',
    ],
    ['a formula without a value', odsCell(FORMULA), '=?'],
    ['a formula that gives no text', odsCell(FORMULA, '<text:p/>'), ''],
    [
      'a formula that failed',
      odsCell(`${FORMULA} office:value-type="float" office:value="0"`, '<text:p>#VALUE!</text:p>'),
      '#VALUE!',
    ],
  ])('%s', async (_name, cell, value) => {
    expect(await rowsOf(odsOf({ A: [odsRow([cell, odsText('x')])] }))).toEqual([
      { sheet: 'A', line: 1, cells: [value, 'x'] },
    ]);
  });

  test('repeats keep their places, up to the edge of the sheet', async () => {
    const empty = odsCell(across(16_384));
    const rows = [
      odsRow([empty], 3),
      `<table:table-row-group>${odsRow([odsCell(across(2)), odsText('8', across(2)), empty], 2)}</table:table-row-group>`,
      odsRow([empty], 1_048_570),
    ];
    expect(await rowsOf(odsOf({ Mai: rows, Juni: [odsRow([odsText('x', across(16_384))])] }))).toEqual([
      { sheet: 'Mai', line: 4, cells: ['', '', '8', '8'] },
      { sheet: 'Mai', line: 5, cells: ['', '', '8', '8'] },
      { sheet: 'Juni', line: 1, cells: Array(256).fill('x') },
    ]);
  });

  test('numbers from 1904, and no hidden sheet', async () => {
    const sheets = { A: [odsRow([odsText('x')])], B: [odsRow([typed('float', '44314', 'value')])] };
    expect(await rowsOf(odsOf(sheets, { hidden: 'A', from1904: true }))).toEqual([
      { sheet: 'B', line: 1, cells: [{ number: 44314, from1904: true }] },
    ]);
  });

  test.each<[string, string[]]>([
    ['IMPORT_TOO_MANY_ROWS', [odsRow([odsText('x')], 1_000_000)]],
    ['IMPORT_TOO_MANY_ROWS', Array(3).fill(odsRow([odsText('x')], 3000))],
    ['IMPORT_UNPACKS_TOO_LARGE', [odsRow([odsText('x'.repeat(20), across(256))], 3900)]],
    ['IMPORT_UNPACKS_TOO_LARGE', [odsRow([odsText('x'.repeat(90_000), across(256))])]],
    ['IMPORT_UNPACKS_TOO_LARGE', Array(200).fill(odsRow([odsText('<text:s text:c="99000"/>')]))],
    ['IMPORT_UNPACKS_TOO_LARGE', ['<a/>'.repeat(4_200_000)]],
    ['IMPORT_DAMAGED_WORKBOOK', [odsRow([odsText('<text:s text:c="4000000000"/>')])]],
    ['IMPORT_DAMAGED_WORKBOOK', [odsRow([odsText('x')], -1)]],
  ])('a small file that stands for too much: %s', (key, rows) =>
    expect(rowsOf(odsOf({ A: rows }))).rejects.toThrow(key),
  );

  test('a password, and a text document', async () => {
    const manifest = '<m:manifest><m:file-entry><m:encryption-data/></m:file-entry></m:manifest>';
    await expect(rowsOf(zipOf({ 'META-INF/manifest.xml': manifest, 'content.xml': '\x01' }))).rejects.toThrow(
      'IMPORT_OLD_WORKBOOK',
    );
    const letter = `<office:text><table:table>${odsRow([odsText('x')])}</table:table></office:text>`;
    await expect(rowsOf(zipOf({ 'content.xml': letter }))).rejects.toThrow('IMPORT_UNKNOWN_FORMAT');
  });
});

describe('merged cells', () => {
  const covered = (value = '') => `<table:covered-table-cell><text:p>${value}</text:p></table:covered-table-cell>`;
  const span = (down: number, right: number) =>
    `table:number-rows-spanned="${down}" table:number-columns-spanned="${right}"`;
  const xlsx = () =>
    workbookOf(
      {
        A: [['1.4.', 'Urlaub', 'left over'], ['left over', '8', '12'], ['2.4.']].map((row) => row.map(text)),
        B: [[], [text('b')]],
      },
      { merged: { A: ['B1:C1', 'A1:A2', 'A3:A9'] } },
    );
  const ods = () =>
    odsOf({
      A: [
        odsRow([odsText('1.4.', span(2, 1)), odsText('Urlaub', span(1, 2)), covered('left over')]),
        odsRow([covered('left over'), odsText('8'), odsText('12')]),
        odsRow([odsText('2.4.', span(7, 1))]),
      ],
      B: [odsRow([]), odsRow([odsText('b')])],
    });

  test.each([
    ['XLSX', xlsx],
    ['ODS', ods],
  ])('%s has the value once, and shows it everywhere in its block', async (_name, file) => {
    const rows = await rowsOf(file());
    expect(rows.map(({ cells }) => cells)).toEqual([['1.4.', 'Urlaub'], ['', '8', '12'], ['2.4.'], ['b']]);
    expect(rows.slice(0, 2).map((row) => [0, 1, 2].map((column) => shownAt(row, column)))).toEqual([
      ['1.4.', 'Urlaub', 'Urlaub'],
      ['1.4.', '8', '12'],
    ]);
    expect(rows[1]?.merged).toEqual([{ firstLine: 1, lastLine: 2, firstColumn: 0, lastColumn: 0, value: '1.4.' }]);
    expect(rows[3]).toEqual({ sheet: 'B', line: 2, cells: ['b'] });
  });

  test('none is missed in a long sheet', async () => {
    const lines = Array.from({ length: 7000 }, (_, n) => n + 1);
    const merged = { A: lines.map((line) => `A${line}:B${line}`) };
    const rows = await rowsOf(workbookOf({ A: lines.map((line) => [text(`${line}`)]) }, { merged }));
    expect(rows.map((row) => shownAt(row, 1))).toEqual(lines.map(String));
  });
});

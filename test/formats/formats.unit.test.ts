import { PassThrough, Writable } from 'node:stream';
import { buffer } from 'node:stream/consumers';
import { setTimeout as sleep } from 'node:timers/promises';
import fc from 'fast-check';
import iconv from 'iconv-lite';
import { writeCsv } from '../../srv/formats/csv-writer';
import { ADMIN_SIZES } from '../../srv/formats/file-limits';
import type { OutputTable, TableRow } from '../../srv/formats/table';
import { readTable } from '../../srv/formats/tables';
import { writeXlsx } from '../../srv/formats/xlsx-writer';
import { isHeader } from '../../srv/import/rules/layout';
import { date, number, shared, text, time, workbookOf, zipOf } from '../support/workbooks';

async function rowsOf(file: Buffer | string) {
  const rows: TableRow[] = [];
  await readTable(Buffer.from(file), { isHeader, sizes: ADMIN_SIZES, take: (row) => rows.push(row) });
  return rows;
}
const cellsOf = async (file: Buffer | string) => (await rowsOf(file)).map(({ cells }) => cells);

async function written(write: (out: Writable) => Promise<void>) {
  const out = new PassThrough();
  return (await Promise.all([buffer(out), write(out)]))[0];
}

describe('reading text', () => {
  const CLEAN = 'Datum;Stunden;Bemerkung\n29.04.2025;7,5;Größe €';

  test.each<[string, Buffer | string]>([
    ['UTF-8 with a mark', `\uFEFF${CLEAN}`],
    ['UTF-16 LE', iconv.encode(CLEAN, 'utf-16le', { addBOM: true })],
    ['UTF-16 BE without a mark', iconv.encode(CLEAN, 'utf-16be')],
    ['Windows-1252', iconv.encode(CLEAN, 'windows-1252')],
    ['tabs', CLEAN.replaceAll(';', '\t')],
    ['commas', 'Datum, Stunden, Bemerkung\n29.04.2025, "7,5" , Größe €'],
    ['a sep line', `sep=;\r\n${CLEAN}`],
    ['CR alone', CLEAN.replace('\n', '\r')],
  ])('%s', async (_name, file) => {
    expect(await cellsOf(file)).toEqual([
      ['Datum', 'Stunden', 'Bemerkung'],
      ['29.04.2025', '7,5', 'Größe €'],
    ]);
  });

  test('lines are counted as an editor does', async () => {
    const rows = await rowsOf('sep=;\r\nDatum;Stunden\r\n\r\n1;"a\r\nb"\r\n2;c');
    expect(rows.map(({ line }) => line)).toEqual([2, 3, 4, 6]);
  });

  test.each<[string, Buffer | string, (string | number)[]]>([
    ['IMPORT_UNKNOWN_ENCODING', iconv.encode('Datum;Stunden;Bemerkung\n1;2;Büro', 'cp850'), [2]],
    ['IMPORT_UNKNOWN_ENCODING', iconv.encode('Datum;Stunden;Bemerkung\n1;2;Отчёт готов', 'cp1251'), [2]],
    ['IMPORT_UNKNOWN_ENCODING', iconv.encode('Datum;Stunden;Bemerkung\n1;2;会议记录', 'gbk'), [2]],
    ['IMPORT_UNKNOWN_ENCODING', iconv.encode('Datum;Stunden;Bemerkung\n1;2;テスト', 'cp932'), [2]],
    ['IMPORT_BAD_QUOTES', 'Datum;Stunden\n1;2\n1;"open\n1;2\n1;2', [3]],
    ['IMPORT_NO_HEADER', 'a;b\n1;2', []],
    ['IMPORT_OLD_WORKBOOK', Buffer.from('d0cf11e0a1b11ae1', 'hex'), []],
    ['IMPORT_UNKNOWN_FORMAT', Buffer.from('89504e470d0a1a0a0000000d49484452', 'hex'), []],
    ['IMPORT_LINE_TOO_LONG', `Datum;Stunden\n${';'.repeat(100_001)}`, [2]],
    ['IMPORT_TOO_MANY_ROWS', `Datum;Stunden\n${'1;2\n'.repeat(250_000)}`, [200_000]],
  ])('%s', (key, file, args) => expect(rowsOf(file)).rejects.toMatchObject({ key, args }));
});

describe('reading workbooks', () => {
  test('cells of every kind', async () => {
    const strings = ['<r><t>Grö</t></r><r><t>ße</t></r><rPh><t>x</t></rPh>', '<t>a_x000D_b &amp; c</t>'];
    const formulas = ['<c s="2"><f>A1</f><v>0.5</v></c>', '<c><f>A1</f></c>', '<c r="D2" t="b"><v>1</v></c>'];
    const file = await workbookOf(
      { A: [[shared(0), shared(1), date(45776), time(7.9999999), time(24), number(30)], formulas] },
      { strings },
    );
    expect(await cellsOf(file)).toEqual([
      ['Größe', 'a\rb & c', '2025-04-29 00:00', '8:00', '24:00', { number: 30, from1904: false }],
      ['12:00', '=?', '', 'true'],
    ]);
  });

  test('dates from 1904, and no hidden sheet', async () => {
    const file = await workbookOf({ A: [[text('x')]], B: [[date(44314)]] }, { from1904: true, hidden: 'A' });
    expect(await rowsOf(file)).toEqual([{ sheet: 'B', line: 1, cells: ['2025-04-29 00:00'] }]);
  });

  test('a file that is cut off, broken inside or no workbook', async () => {
    const whole = await workbookOf({ A: [[text('x')]] });
    await expect(rowsOf(whole.subarray(0, 300))).rejects.toThrow('IMPORT_DAMAGED_WORKBOOK');
    await expect(rowsOf(await workbookOf({ A: [['<c><v>1</c>']] }))).rejects.toThrow('IMPORT_DAMAGED_WORKBOOK');
    await expect(rowsOf(await zipOf({ 'content.xml': '<a/>' }))).rejects.toThrow('IMPORT_UNKNOWN_FORMAT');
  });

  test.each([
    [300 * 1024 * 1024, 'IMPORT_UNPACKS_TOO_LARGE'],
    [10, 'IMPORT_DAMAGED_WORKBOOK'],
  ])('a part that declares %d bytes', async (size, key) => {
    const file = await workbookOf({ A: [[text('x')]] });
    file.writeUInt32LE(size, file.lastIndexOf('PK\x01\x02') + 24);
    await expect(rowsOf(file)).rejects.toThrow(key);
  });
});

describe('writing', () => {
  const table = (pages: OutputTable['pages'], language: 'en' | 'de' = 'en'): OutputTable => ({
    name: 'T',
    language,
    columns: [
      { title: 'Date', kind: 'date', width: 9 },
      { title: 'Start', kind: 'time', width: 9 },
      { title: 'Hours', kind: 'hours', width: 9 },
      { title: 'Note', kind: 'text', width: 9 },
    ],
    pages,
  });
  const ROW = ['2025-04-29', '08:20:00', -7.5, '=1+1'];

  test('CSV in the dialect of each language, with formulas guarded and numbers not', async () => {
    const csv = async (language: 'en' | 'de') =>
      (await written((out) => writeCsv(table([[ROW]], language), out))).toString();
    expect(await csv('en')).toBe("\uFEFFDate,Start,Hours,Note\r\n2025-04-29,08:20,-7.50,'=1+1\r\n");
    expect(await csv('de')).toBe("\uFEFFDate;Start;Hours;Note\r\n29.04.2025;08:20;-7,50;'=1+1\r\n");
  });

  test('XLSX has real dates and numbers, and goes on in a new sheet when one is full', async () => {
    const rows = await rowsOf(await written((out) => writeXlsx(table([[ROW, ROW], [ROW]]), out, 2)));
    expect(rows.map(({ sheet, line }) => `${sheet} ${line}`)).toEqual([
      'T 1',
      'T 2',
      'T 3',
      'T 5',
      'T 2 1',
      'T 2 2',
      'T 2 4',
    ]);
    expect(rows[5]?.cells).toEqual(['2025-04-29 00:00', '8:20', { number: -7.5, from1904: false }, '=1+1']);
  });

  describe.each([
    ['CSV', writeCsv],
    ['XLSX', writeXlsx],
  ])('%s', (_name, write) => {
    test('any text comes back unchanged', async () => {
      const unit = fc.constantFrom(...`=+-@'" \t\r\n;,<&aŁ😀\u00a0\x1b`, '_x0041_', '_x0041');
      const notes = fc.sample(fc.string({ unit, minLength: 1, maxLength: 6 }), { seed: 5, numRuns: 2000 });
      const file = await written((out) => write(table([notes.map((note) => [...ROW.slice(0, 3), note])]), out));
      expect((await cellsOf(file)).slice(1).map((cells) => cells[3])).toEqual(notes);
    });

    test('pages wait for the reader, and stop when it leaves', async () => {
      let [asked, closed] = [0, false];
      function* pages() {
        try {
          while (++asked < 1000) yield Array.from({ length: 500 }, () => [...ROW.slice(0, 3), crypto.randomUUID()]);
        } finally {
          closed = true;
        }
      }
      const stalled = new Writable({ write: () => undefined });
      const writing = write(table(pages()), stalled);
      await sleep(150);
      stalled.destroy();
      await expect(writing).rejects.toMatchObject({ code: 'ERR_STREAM_PREMATURE_CLOSE' });
      await sleep(10);
      expect([asked < 50, closed]).toEqual([true, true]);
    });

    test('a failure half way does not leave a finished file', async () => {
      function* pages() {
        yield [ROW];
        throw new Error('lost');
      }
      const out = new PassThrough().resume().on('error', () => undefined);
      await expect(write(table(pages()), out)).rejects.toThrow('lost');
      expect([out.destroyed, out.writableFinished]).toEqual([true, false]);
    });
  });
});

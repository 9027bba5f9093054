import { PassThrough, Readable } from 'node:stream';
import { buffer } from 'node:stream/consumers';
import { readJsonLines, writeJsonLines } from '../../srv/formats/json-lines';
import { assertFits, targetOf } from '../../srv/installation/rules/dump';

const [ID, note, days] = [
  { name: 'ID', type: 'cds.String', length: 36, key: true },
  { name: 'note', type: 'cds.String', length: 2 },
  { name: 'days', type: 'cds.Decimal', scale: 1 },
];
const table = { name: 'T', columns: [ID, note, days] };

test("a dump's columns are found by name, and one that would be lost is refused", () => {
  expect(targetOf({ table: 'T', columns: ['days', 'ID'] }, [table])).toEqual({ name: 'T', columns: [days, ID] });
  expect(() => targetOf({ table: 'T', columns: ['ID', 'extra'] }, [table])).toThrow('no column extra in T');
  expect(() => targetOf({ table: 'U', columns: [] }, [table])).toThrow('no table U');
});

test('a value must fit its column', () => {
  expect(() => assertFits(table, ['a', '😀😀', 0.1 + 0.2])).not.toThrow();
  expect(() => assertFits(table, ['a', 'ab ', null])).toThrow('note of T (a) is longer than 2 characters');
  expect(() => assertFits(table, ['a', '\0', null])).toThrow('note of T (a) holds the character NUL');
  expect(() => assertFits(table, ['a', null, 0.25])).toThrow('days of T (a) has more than 1 decimal places');
});

test('lines of any length come back, and a file that is cut off is noticed', async () => {
  const [values, out] = [[['a\n\u2028'], { long: 'ß😀'.repeat(50_000) }, null], new PassThrough()];
  const [file] = await Promise.all([buffer(out), writeJsonLines(Readable.from(values.map((each) => [each])), out)]);
  const read = (bytes: Buffer) => Readable.from(readJsonLines(Readable.from(bytes))).toArray();
  expect((await read(file)).flat()).toEqual(values);
  await expect(read(file.subarray(0, -3))).rejects.toThrow('The file is damaged or incomplete.');
});

import { readFileSync } from 'node:fs';
import { filesIn, PAGE, tablePattern, writtenTables } from '../../scripts/reference';

const page = readFileSync(PAGE, 'utf8');
const cellsOf = (line: string) =>
  line
    .split(/(?<!\\)\|/)
    .slice(1, -1)
    .map((cell) => cell.trim());
const rowsUnder = (title: string) => tablePattern(title).exec(page)![2]!.trim().split('\n').map(cellsOf);
const source = [...filesIn('srv', /\.ts$/), ...filesIn('bin', /\.js$/)].join('\n');

test('the company’s settings and the codes are those of the code; `npm run reference` writes them', async () => {
  const { Setting, Code } = await writtenTables();
  expect(rowsUnder('Setting')).toEqual(Setting);
  expect(rowsUnder('Code')).toEqual(Code);
  expect(Setting).toContainEqual(['`breakMinutes`', '30', '0 to 1440', 'Required break (min)']);
  expect(Code.map((row) => row.slice(0, 2))).toEqual(
    expect.arrayContaining([
      ['`MONTH_CLOSED`', '409'],
      ['`NOT_YOUR_DATA`', '403'],
      ['`DATABASE_FULL`', '503'],
    ]),
  );
});

describe('the environment variables', () => {
  const rows = page
    .split('\n')
    .filter((line) => /^\| `(TAGWERK_|PORT)/.test(line))
    .map(cellsOf);

  test('are those that the code reads', () => {
    const listed = rows.flatMap(([name]) => name!.match(/TAGWERK_\w+/g) ?? []);
    expect(listed.sort()).toEqual([...new Set(source.match(/TAGWERK_[A-Z\d_]+/g))].sort());
  });

  test('have the code’s numbers as their defaults', () => {
    const defaults = [...source.matchAll(/numberSetting\('(\w+)', (\d+)\)/g)].map(([, name, value]) => [name, value]);
    const listed = (name?: string) => /^\d+/.exec(rows.find(([cell]) => cell === `\`${name}\``)?.[1] ?? '')?.[0];
    expect(defaults.length).toBeGreaterThan(5);
    expect(defaults.map(([name]) => [name, listed(name)])).toEqual(defaults);
  });

  test('are in no other page’s table of variables', () => {
    expect(
      filesIn('docs', /\.md$/)
        .filter((text) => /^\| Variable /m.test(text))
        .map((text) => text.split('\n')[0]),
    ).toEqual(['# Reference']);
  });
});

import { existsSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { gunzipSync, gzipSync } from 'node:zlib';
import {
  contentOf,
  figuresAt,
  fillEveryTable,
  move,
  newFile,
  newFolder,
  releasedCompany,
  succeed,
} from '../support/moving';
import { tagwerk } from '../support/process';
import { RELEASES } from '../support/releases';

describe('moving a company', () => {
  const [old, company] = [releasedCompany(), newFolder()];
  let [before, dump] = [{}, ''];

  beforeAll(async () => {
    before = contentOf(old);
    dump = await move(old, company);
  });

  test('a dump leaves an older database as it is, and only its owner reads it', () => {
    expect(contentOf(old)).toEqual(before);
    expect(statSync(dump).mode & 0o777).toBe(0o600);
    expect(readdirSync(path.dirname(dump))).toEqual(['company.dump']);
  });

  test('the restored company has the released figures', async () => {
    const released = JSON.parse(readFileSync(path.join(RELEASES, '1', 'figures.json'), 'utf8'));
    expect(await figuresAt(company)).toMatchObject(released);
  });

  test('every table arrives as it was, but for the logins', async () => {
    const copy = newFolder();
    fillEveryTable(company);
    await move(company, copy);
    const content = contentOf(company);
    expect(Object.keys(content).filter((table) => content[table]!.length === 0)).toEqual([]);
    expect(contentOf(copy)).toEqual({ ...content, tagwerk_Sessions: [] });
  });

  test('neither a company nor a file is overwritten', async () => {
    const content = contentOf(company);
    expect(await tagwerk(['restore', dump], company)).toMatchObject({
      code: 1,
      stderr: 'tagwerk: The database holds a company. Name a new folder or database.\n',
    });
    expect(contentOf(company)).toEqual(content);
    expect(await tagwerk(['dump', dump], company)).toMatchObject({
      code: 1,
      stderr: expect.stringContaining('exists'),
    });
  });

  test('a faulty dump leaves the database empty for the next try, also where a company has been lost', async () => {
    const [place, packed] = [newFolder(), readFileSync(dump)];
    writeFileSync(path.join(place.TAGWERK_DATA, 'tagwerk.sqlite.used'), '');
    const edited = (from: string | RegExp, to: string) => gzipSync(String(gunzipSync(packed)).replace(from, to));
    const wrongChecksum = Buffer.from(packed).fill(0, packed.length - 8, packed.length - 4);
    for (const [content, message] of [
      [wrongChecksum, 'The file is damaged or incomplete.'],
      [edited(/\{"rows":\d+\}\n$/, ''), 'The file is damaged or incomplete.'],
      [edited('"format":1', '"format":99'), 'Use a newer version.'],
    ] as const) {
      const file = newFile();
      writeFileSync(file, content);
      expect(await tagwerk(['restore', file], place)).toMatchObject({
        code: 1,
        stderr: expect.stringContaining(message),
      });
      expect(contentOf(place)).toEqual({});
    }
    const none = newFile();
    expect([(await tagwerk(['dump', none], place)).code, existsSync(none)]).toEqual([1, false]);
    expect(await succeed(['restore', dump], place)).toMatch(/^Restored \d+ rows\.\n$/);
  });
});

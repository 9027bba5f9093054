import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { week } from '../support/company';
import { close } from '../support/months';
import { ServerProcess, tagwerk, tempFolder } from '../support/process';

const folder = tempFolder();
const server = new ServerProcess({ TAGWERK_DATA: folder, TAGWERK_DEMO: '0' });
const run = (...args: string[]) => tagwerk([...args, '--data', folder]);
const at = (name: string) => path.join(folder, name);

beforeAll(() => server.start());
afterAll(() => server.stop());

test('import and export work beside a running server', async () => {
  const me = await server.company.hire();
  writeFileSync(at('bad.csv'), 'Datum;Von;Bis\n30.02.2025;8:00;12:00\n');
  const refused = await run('import', at('bad.csv'), '--user', me.id);
  expect(refused).toMatchObject({ code: 1, stderr: expect.stringMatching(/30\.02\.2025[^]*Nothing was imported/) });

  writeFileSync(at('odd.csv'), 'Giorno;Ore\n28.04.2025;4\n29.04.2025;viel\n');
  const choices = ['--columns', 'A:date,B:duration', '--skip-faulty-rows', '--faulty-rows', at('mend.csv')];
  expect((await run('import', at('odd.csv'), '--user', me.id, '--dry-run', ...choices)).stdout).toBe(
    'Dry run, nothing written: 1 created, 0 unchanged, 0 skipped, 1 rejected.\n',
  );
  expect(readFileSync(at('mend.csv'), 'utf8')).toBe('\uFEFFGiorno;Ore\r\n29.04.2025;viel\r\n');

  writeFileSync(at('good.csv'), 'Datum;Von;Bis;Pause\n29.04.2025;8:00;16:30;30\n');
  expect(await run('import', at('good.csv'), '--user', me.id)).toEqual({
    code: 0,
    stdout: '1 created, 0 unchanged, 0 skipped.\n',
    stderr: expect.stringContaining('writing: '),
  });
  expect(await me.read('History')).toContainEqual(
    expect.objectContaining({ changedBy: expect.stringMatching(/^cli:/) }),
  );
  expect((await me.month(2025, 4)).workedMinutes).toBe(480);

  const overHttp = await me.german.fetch('GET', '/api/export/payroll.csv?year=2025&month=4');
  await run('export', 'payroll', at('payroll.csv'), '--year', '2025', '--month', '4', '--language', 'de');
  expect(readFileSync(at('payroll.csv'))).toEqual(Buffer.from(await overHttp.arrayBuffer()));
  await run('export', 'timesheet', at('april.pdf'), '--year', '2025', '--month', '4', '--user', me.id);
  expect(readFileSync(at('april.pdf'), 'latin1')).toMatch(/^%PDF[^]*%%EOF\s*$/);
  await run('export', 'entries', at('all.xlsx'));
  expect((await run('import', at('all.xlsx'), '--dry-run')).stdout).toBe(
    'Dry run, nothing written: 0 created, 1 unchanged, 0 skipped.\n',
  );
}, 240_000);

test('a payroll run’s files are those of the server', async () => {
  const { company } = server;
  const contracts = [week(480, { validFrom: '2023-04-03', payBasis: 'hourly' })];
  await close(
    await company.hire({ personnelNumber: '7', employedUntil: '2023-04-04', contracts }),
    company.root,
    '2023-04',
  );
  const month = ['--year', '2023', '--month', '4'];
  expect((await run('export', 'run', at('lexware.csv'), ...month)).stderr).toBe(
    'tagwerk: There is no such payroll run.\n',
  );
  const { ID } = await company.admin.call('createPayrollRun', { year: 2023, month: 4 });
  await run('export', 'run', at('april_all.zip'), ...month, '--run', '1');
  const overHttp = await company.root.fetch('GET', `/api/payroll-runs/${ID}/all.zip`);
  expect(readFileSync(at('april_all.zip'))).toEqual(Buffer.from(await overHttp.arrayBuffer()));
}, 120_000);

test('a mistake is named, and leaves no file', async () => {
  expect(await run('export', 'entries', at('x.csv'), '--user', 'nobody')).toMatchObject({
    code: 1,
    stderr: 'tagwerk: Nobody has the login nobody.\n',
  });
  expect(await run('export', 'payroll', at('x.csv'))).toMatchObject({
    code: 2,
    stderr: expect.stringContaining('--year needs'),
  });
  expect(await tagwerk(['export', 'entries', at('x.csv')])).toMatchObject({
    code: 1,
    stderr: expect.stringContaining('There is no database at'),
  });
  expect(existsSync(at('x.csv'))).toBe(false);
}, 120_000);

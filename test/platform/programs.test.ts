import { execFile } from 'node:child_process';
import { copyFileSync, mkdirSync, rmSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { promisify } from 'node:util';
import { entry, outcome, span, type Client } from '../support/client';
import { person } from '../support/company';
import { ROOT } from '../support/process';
import { useServer } from '../support/server';

const { company } = useServer();
const { admin } = company;
const CALENDAR = 'getCalendar(fromDate=2026-06-01,toDate=2026-06-02)';

let me: Client;
let day: any;
beforeAll(async () => {
  me = await company.hire();
  for (const date of ['01', '02', '03']) day = await me.day(`2026-06-${date}`, span('08:00', '08:20'));
});

describe('no query option is ignored', () => {
  test.each([
    'Users?$orderby=weeklyHoursDec',
    'TimeEntries?$orderby=user/weeklyHoursDec desc',
    'TimeEntries?$orderby=canEdit',
    `${CALENDAR}?$top=1`,
    `${CALENDAR}?$filter=date eq 2026-06-02`,
    'getMe()?$search=x',
    "Region('BY')?$top=0",
    'Region?$at=2020-01-01',
    'Region?$compute=code as copy',
  ])('%s is refused', async (address) => {
    expect(await outcome(me.get(address))).toBe('400 BAD_QUERY');
  });

  test('a write with a filter is refused, and not done', async () => {
    expect(await outcome(me.delete(`${entry(day.ID)}?$filter=note eq 'other'`))).toBe('400 BAD_QUERY');
    expect((await me.get(entry(day.ID))).status).toBe(200);
  });

  test('$select narrows an operation’s answer', async () => {
    expect(await me.read(`${CALENDAR}?$select=date`)).toEqual([{ date: '2026-06-01' }, { date: '2026-06-02' }]);
  });

  test('a function takes a text in the query string with and without quotes', async () => {
    await admin.create('Users', {
      ID: "o'neil+1@test.de",
      name: 'O',
      contracts: [{ validFrom: '2024-01-01', region_code: 'NW' }],
    });
    await admin.create('Users', { ID: '123', name: 'N', contracts: [{ validFrom: '2024-01-01', region_code: 'NW' }] });
    for (const root of ['/odata/v4/track/', '/rest/track/']) {
      for (const userId of [me.id, `'${me.id}'`])
        expect(await outcome(me.get(`${root}getClock?userId=${userId}`))).toBe('200');
      for (const userId of ["'o''neil%2B1@test.de'", "o'neil%2B1@test.de", '123', "'123'"]) {
        expect([userId, await outcome(company.root.get(`${root}getClock?userId=${userId}`))]).toEqual([userId, '200']);
      }
    }
  });
});

test('$apply sums minutes, and rounds once', async () => {
  const sums =
    'durationHoursNet with sum as net,durationHoursGross with sum as gross,undertimeHours with sum as under,overtimeHours with sum as over';
  expect(await me.read(`TimeEntries?$apply=aggregate(${sums})`)).toMatchObject([
    { net: 1, gross: 1, under: 23, over: 0 },
  ]);
  const full =
    'filter(workedMinutes gt 0)/groupby((month),aggregate(durationHoursNet with sum as net))/filter(net ge 1)';
  expect(await me.read(`TimeEntries?$apply=${full}&$orderby=net`)).toMatchObject([{ month: '2026-06', net: 1 }]);
});

test('a row is written with an empty list of children', async () => {
  const other = await company.hire();
  const made = await other.tryDay('2026-06-01', { ...span('08:00', '09:00'), bookings: [], attachments: [] });
  const changed = await other.patch(entry(made.data.ID), { bookings: [] });
  const user = await admin.post('Users', { ID: 'bare@test.de', name: 'Bare', contracts: [], IsActiveEntity: true });
  expect([made.status, changed.status, user.status, user.data.ID]).toEqual([201, 200, 201, 'bare@test.de']);
});

describe('If-Match', () => {
  const ifMatch = (client: Client, tag: string | null) => client.with({ 'If-Match': tag ?? 'missing' });

  test.each(['/odata/v4/track/TimeEntries(ID)', '/rest/track/TimeEntries/ID'])('guards %s', async (pattern) => {
    const address = pattern.replace('ID', day.ID);
    const read = (await me.get(address)).headers.get('etag');
    const saved = await ifMatch(me, read).patch(address, { note: `first ${pattern}` });
    expect(saved.status).toBe(200);
    expect(await outcome(ifMatch(me, read).patch(address, { note: 'second' }))).toBe('412 CHANGED_MEANWHILE');
    expect(await outcome(ifMatch(me, read).delete(address))).toBe('412 CHANGED_MEANWHILE');
    expect((await me.read(address)).note).toBe(`first ${pattern}`);
    for (const tag of [saved.headers.get('etag'), '*'])
      expect(await outcome(ifMatch(me, tag).patch(address, { note: `${tag}` }))).toBe('200');
  });

  test('lets one of two writers win', async () => {
    const same = ifMatch(me, (await me.get(entry(day.ID))).headers.get('etag'));
    const answers = await Promise.all(['a', 'b'].map((note) => outcome(same.patch(entry(day.ID), { note }))));
    expect(answers.sort()).toEqual(['200', '412 CHANGED_MEANWHILE']);
  });

  test('guards an admin’s rows, and tells a colleague nothing', async () => {
    const read = (await admin.get(person(me.id))).headers.get('etag');
    expect(await outcome(ifMatch(admin, read).patch(person(me.id), { name: 'One' }))).toBe('200');
    expect(await outcome(ifMatch(admin, read).patch(person(me.id), { name: 'Two' }))).toBe('412 CHANGED_MEANWHILE');
    const colleague = await company.hire();
    expect(await outcome(ifMatch(colleague, 'W/"99"').patch(entry(day.ID), { note: 'x' }))).toBe(
      await outcome(colleague.patch(entry(day.ID), { note: 'x' })),
    );
  });
});

describe('the OpenAPI documents', () => {
  const NAMES = ['track', 'rest', 'admin', 'files'];
  const documents: Record<string, any> = {};
  const operationsOf = (document: any) =>
    Object.entries<any>(document.paths).flatMap(([address, { parameters = [], ...methods }]) =>
      Object.entries<any>(methods).map(([method, operation]) => ({
        ...operation,
        address,
        method,
        parameters: [...parameters, ...(operation.parameters ?? [])],
      })),
    );
  beforeAll(async () => {
    for (const name of NAMES) documents[name] = await me.read(`/api-docs/${name}.json`);
  });

  test.each(NAMES)('%s has a version, a name for each operation, and clean examples', (name) => {
    const ids = operationsOf(documents[name]).map(({ operationId }) => operationId);
    expect(documents[name].info.version).toMatch(/^\d+\.\d+\.\d+$/);
    expect(ids.filter((id, index) => !/^[a-z]\w+$/.test(id ?? '') || ids.indexOf(id) !== index)).toEqual([]);
    expect(JSON.stringify(documents[name])).not.toMatch(/"example":"[^"]* "/);
  });

  test.each(['track', 'rest', 'admin'])('%s describes no read that the server does not understand', async (name) => {
    const known: Record<string, unknown> = {
      IsActiveEntity: true,
      year: 2026,
      month: 5,
      entryType_code: 'V',
      region_code: 'NW',
      region: 'NW',
      userId: me.id,
      startTime: '08:00:00',
      endTime: '17:00:00',
    };
    const valueOf = ({ name, schema }: any) =>
      name === 'month' && schema.type === 'string'
        ? '2026-05'
        : (known[name] ?? (schema.format === 'date' ? '2026-07-01' : (schema.example ?? 1)));
    const reader = name === 'admin' ? company.root : me;
    const faults: string[] = [];
    for (const { address, method, parameters } of operationsOf(documents[name])) {
      if (method !== 'get') continue;
      const given = (place: string) => parameters.filter((each: any) => each.in === place && each.required);
      const filled = given('path').reduce(
        (text: string, each: any) => text.replace(`{${each.name}}`, valueOf(each)),
        address,
      );
      const query = given('query').map((each: any) => `${each.name}=${valueOf(each)}`);
      const orders = parameters.find((each: any) => each.name === '$orderby')?.schema.items.enum ?? [];
      if (orders.length > 0) query.push(`$orderby=${orders.filter((order: string) => !order.includes(' '))}`);
      const answer = await outcome(reader.get(`${documents[name].servers[0].url}${filled}?${query.join('&')}`));
      if (!/^(200|204|404|409)/.test(answer)) faults.push(`${address} ${answer}`);
    }
    expect(faults).toEqual([]);
  });

  test('a client that is generated from them compiles and works', async () => {
    // Below the project, so that it finds the packages.
    const folder = path.join(ROOT, 'node_modules', '.cache', `client-${process.pid}`);
    mkdirSync(folder, { recursive: true });
    const node = (...args: string[]) =>
      promisify(execFile)(process.execPath, args, { cwd: folder }).catch(({ stdout, stderr }) =>
        Promise.reject(new Error(stdout + stderr)),
      );
    try {
      for (const name of NAMES) writeFileSync(path.join(folder, `${name}.json`), JSON.stringify(documents[name]));
      copyFileSync(path.join(ROOT, 'test', 'fixtures', 'typed-client.mts.txt'), path.join(folder, 'client.mts'));
      const generate = `import generate, { astToString } from 'openapi-typescript'; import fs from 'node:fs';
        for (const name of ${JSON.stringify(NAMES)})
          fs.writeFileSync(name + '.d.mts', astToString(await generate(JSON.parse(fs.readFileSync(name + '.json', 'utf8')))));`;
      await node('--input-type=module', '-e', generate);
      const strictly = ['--strict', '--skipLibCheck', '--module', 'nodenext', '--target', 'es2022', '--types', 'node'];
      await node(require.resolve('typescript/bin/tsc'), ...strictly, 'client.mts');
      const { stdout } = await node('client.mjs', company.origin(), (await company.hire()).id);
      expect(JSON.parse(stdout)).toEqual({
        patched: [200, 'Typed', 480],
        count: 1,
        running: false,
        worked: 480,
        rest: [200, 'Over REST', 1, 480],
        renamed: 'Typed Name',
        exported: 200,
      });
    } finally {
      rmSync(folder, { recursive: true });
    }
  }, 120_000);
});

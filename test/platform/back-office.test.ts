import { readFileSync } from 'node:fs';
import path from 'node:path';
import { externalRuntime, runtimeFolder, UI5_VERSION } from '../../srv/platform/back-office/settings';
import { outcome, span } from '../support/client';
import { person, week } from '../support/company';
import { ROOT } from '../support/process';
import { useServer } from '../support/server';

// The server only names this address; nothing is fetched from it.
const RUNTIME = 'http://127.0.0.1:4399';
process.env.TAGWERK_UI5_URL = `${RUNTIME}/ui5`;
afterAll(() => delete process.env.TAGWERK_UI5_URL);

const { company } = useServer();
const get = (url: string) => fetch(company.origin() + url, { redirect: 'manual' });
const source = (name: string) => readFileSync(path.join(ROOT, name), 'utf8');

describe('files', () => {
  test('the shell needs no login, and a missing slash is added', async () => {
    expect(await (await get('/back-office/')).text()).toBe(source('app/back-office/webapp/index.html'));
    expect((await get('/back-office')).headers.get('location')).toBe('/back-office/');
  });

  test.each(['annotations/people.cds', '..%2fannotations/people.cds', 'runtime/ui5.yaml', '..%2f..%2findex.cds'])(
    '%s is not served',
    async (name) => expect((await get(`/back-office/${name}`)).status).toBe(404),
  );
});

describe('where SAPUI5 is', () => {
  test('the shell is told the configured address, and no build can be started', async () => {
    expect(await (await get('/back-office/ui5.json')).json()).toEqual({
      state: 'ready',
      url: `${RUNTIME}/ui5/resources/`,
    });
    expect((await company.root.post('/back-office/ui5.json')).status).toBe(404);
  });

  test('only the back office may load from there, and nothing may use eval', async () => {
    const policy = async (url: string) => (await get(url)).headers.get('content-security-policy')!;
    const widened = (await policy('/back-office/')).split(';');
    expect(widened).toEqual(
      expect.arrayContaining([
        "default-src 'self'",
        `script-src 'self' ${RUNTIME}`,
        `worker-src 'self' blob: ${RUNTIME}`,
      ]),
    );
    expect(widened.join()).not.toContain('unsafe-eval');
    expect(await policy('/health')).not.toMatch(/127\.0\.0\.1|worker-src/);
  });

  test.each([
    ['', undefined],
    ['cdn', `https://ui5.sap.com/${UI5_VERSION}/`],
    ['https://example.test/ui5/resources/', 'https://example.test/ui5/'],
    ['https://example.test', 'https://example.test/'],
  ])('TAGWERK_UI5_URL=%s means %s', (setting, address) => expect(externalRuntime(setting)?.href).toBe(address));

  test.each(['yes', 'file:///ui5', 'https://a;script-src'])('TAGWERK_UI5_URL=%s is refused', (setting) =>
    expect(() => externalRuntime(setting)).toThrow(`not "${setting}"`),
  );

  test('the cache is named after the version that is built', () => {
    expect(source('app/back-office/runtime/ui5.yaml')).toContain(`version: '${UI5_VERSION}'`);
    const name = path.basename(runtimeFolder({}));
    expect(name.slice(0, -8)).toBe(`sapui5-${UI5_VERSION}-`);
    expect(runtimeFolder({ XDG_CACHE_HOME: '/home/x' })).toBe(`/home/x/tagwerk/${name}`);
    expect(runtimeFolder({ XDG_CACHE_HOME: '/home/x', TAGWERK_CACHE: '/y' })).toBe(`/y/${name}`);
  });
});

describe('the model', () => {
  const keysOf = (name: string) =>
    ['_i18n', '_i18n/screens', '_i18n/payroll', '_i18n/privacy'].flatMap((folder) =>
      source(`${folder}/${name}.properties`).match(/^\w+(?==)/gm)!,
    );

  test('every label that it names is there once, in both languages', () => {
    const keys = keysOf('i18n');
    const named = source('dist/srv/csn.json').match(/(?<=\{i18n>)\w+/g)!;
    // CAP's types for currencies, countries and time zones are in the model but in no service.
    expect(named.filter((key) => /^[a-z]/.test(key) && !keys.includes(key))).toEqual([]);
    expect(keysOf('i18n_de')).toEqual([...new Set(keys)]);
  });

  test('a person leads to their own corrections', async () => {
    const people = [await company.hire(), await company.hire()];
    for (const { id } of people) {
      await company.admin.create('BalanceCorrections', { user_ID: id, date: '2026-06-01', minutes: 5, reason: id });
    }
    const corrections = await company.admin.read(`${person(people[1].id)}/corrections`);
    expect(corrections.map(({ reason }: { reason: string }) => reason)).toEqual([people[1].id]);
  });

  test('project hours name their activity in the user’s language', async () => {
    const employee = await company.hire();
    await employee.day('2026-06-01', span('08:00', '09:00', { activity_code: 'PLAN' }));
    expect(await employee.german.read('ProjectHours?$expand=activity')).toMatchObject([
      { minutes: 60, activity: { name: 'Planung' } },
    ]);
  });
});

describe('what the lists for HR need', () => {
  const { admin, root } = company;
  const absent = (userId: string, entryType_code: string, fromDate: string, toDate: string) =>
    root.call('requestAbsence', { userId, entryType_code, fromDate, toDate, overdraw: true });
  const codes = async (list: string) => (await admin.read(list)).map(({ code }: { code: string }) => code).join(' ');

  beforeAll(async () => {
    await admin.create('EntryTypes', { code: 'CURE', name: 'Cure', basedOn_code: 'S' });
    await admin.create('EntryTypes', { code: 'EDU', name: 'Education', basedOn_code: 'L' });
  });

  test('the value helps offer the kinds that the server takes, in the user’s language', async () => {
    expect(await codes('BaseKinds?$orderby=code')).toBe('E F G K L M S T U V');
    expect(await codes('LeaveKinds?$orderby=code')).toBe('E EDU F G L M T U V');
    expect(await codes("LeaveKinds?$filter=code eq 'S' or code eq 'V'")).toBe('V');
    expect(await admin.read("LeaveKinds?$apply=groupby((name))&$filter=name eq 'Sick'")).toEqual([]);
    expect(await admin.german.read("LeaveKinds('V')")).toMatchObject({ name: 'Urlaub' });
  });

  test('a row says which action it takes, and only sickness can be continued', async () => {
    const { id } = await company.hire();
    const cure = await absent(id, 'CURE', '2026-03-02', '2026-03-04');
    await absent(id, 'K', '2026-03-09', '2026-03-09');
    await absent(id, 'U', '2026-03-16', '2026-03-16');
    await root.call('cancelAbsence', { ID: (await absent(id, 'S', '2026-03-23', '2026-03-23')).ID });
    const own = `$filter=user_ID eq '${id}'&$orderby=fromDate`;
    expect(await admin.read(`AbsenceRequests?${own}&$select=isReported,canLink,canCut`)).toMatchObject([
      { isReported: true, canLink: true, canCut: false },
      { isReported: true, canLink: false, canCut: false },
      { isReported: false, canLink: false, canCut: true },
      { isReported: true, canLink: false, canCut: false },
    ]);
    expect(await admin.read(`SickReports?${own}`)).toMatchObject([{ ID: cure.ID, period: '2026-03-02 – 2026-03-04' }]);
  });

  test('a shutdown warns of each person whom it overdraws', async () => {
    await company.hire({
      name: 'Willi Wenig',
      contracts: [week(480, { validFrom: '2026-01-01', annualVacationDays: 2 })],
    });
    const shutdown = { fromDate: '2026-08-03', toDate: '2026-08-07', entryType_code: 'V' };
    const response = await admin.fetch('POST', 'AbsenceRequests/AdminService.shutDown', shutdown);
    expect(JSON.parse(response.headers.get('sap-messages')!)).toMatchObject([
      { message: 'Willi Wenig now has 3 more days of approved vacation in 2026 than there are.' },
    ]);
  });

  test('a person’s actions are refused on a draft', async () => {
    const { id } = await company.hire();
    await admin.call(`${person(id)}/draftEdit`);
    const draft = `Users(ID='${id}',IsActiveEntity=false)`;
    expect(await outcome(admin.post(`${draft}/moveToLogin`, { newId: 'new@test.de' }))).toBe('409 SAVE_DRAFT_FIRST');
  });
});

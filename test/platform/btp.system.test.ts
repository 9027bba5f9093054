import { execFileSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { parse } from 'yaml';
import { ROLES } from '../../srv/shared/actor';
import { ROOT, ServerProcess } from '../support/process';

const read = (file: string) => readFileSync(path.join(ROOT, file), 'utf8');
const mta = parse(read('mta.yaml'));
const moduleOfType = (type: string) => mta.modules.find((each: any) => each.type === type);
const resourceOf = (service: string) => mta.resources.find((each: any) => each.parameters.service === service);
const required = (type: string) => moduleOfType(type).requires.map(({ name }: any) => name);
const filesIn = (folder: string) => readdirSync(path.join(ROOT, folder), { recursive: true }) as string[];

beforeAll(() => {
  const env = { ...process.env, NODE_ENV: undefined, CDS_TYPESCRIPT: undefined, CDS_CONFIG: undefined };
  execFileSync(process.execPath, [require.resolve('@sap/cds-dk/bin/cds.js'), 'build', '--production'], {
    cwd: ROOT,
    env,
  });
}, 300_000);

test('each module is where the descriptor says, with the bindings that it needs', () => {
  for (const each of mta.modules)
    expect([each.name, existsSync(path.join(ROOT, each.path, 'package.json'))]).toEqual([each.name, true]);
  const [auth, ias, db, logs] = ['xsuaa', 'identity', 'hana', 'application-logs'].map(
    (service) => resourceOf(service).name,
  );
  expect([required('nodejs'), required('hdb'), required('approuter.nodejs')]).toEqual([
    ['app-api', auth, ias, db, logs],
    [db, logs],
    ['srv-api', auth, ias, logs],
  ]);
  expect(JSON.parse(read('gen/srv/.cdsrc.json')).requires['[production]']).toEqual({
    db: { kind: 'hana' },
    auth: { kind: 'xsuaa' },
  });
  const { routes, logout } = JSON.parse(read('app/router/xs-app.json'));
  for (const route of routes.filter(({ localDir }: any) => !localDir))
    expect(route.destination).toBe(moduleOfType('nodejs').provides[0].name);
  const loginAt = (url: string) =>
    routes.find(({ source }: any) => new RegExp(source).test(url)).authenticationType ?? 'bound';
  const urls = [
    '/',
    '/odata/v4/track/Users',
    '/api/export/entries.csv',
    '/calendar/../api/x.ics',
    '/calendar/a-B_1.ics',
    logout.logoutPage,
  ];
  expect(urls.map(loginAt)).toEqual(['bound', 'bound', 'bound', 'bound', 'none', 'none']);
  expect(mta.version).toBe(JSON.parse(read('package.json')).version);
});

test('a redeploy keeps variables, and drops views, indexes and drafts that the model has lost, but no other table', () => {
  for (const type of ['nodejs', 'approuter.nodejs'])
    expect(moduleOfType(type).parameters['keep-existing'].env).toBe(true);
  expect(JSON.parse(read('gen/db/undeploy.json'))).toEqual(
    ['*.hdbview', '*.hdbindex', '*.hdbconstraint', '*_drafts.hdbtable'].map((name) => `src/gen/**/${name}`),
  );
});

test('every module asks the buildpack for the Node that .ci tests', () => {
  const asked = mta.modules.map((each: any) => JSON.parse(read(`${each.path}/package.json`)).engines.node);
  expect(asked).toEqual(Array(3).fill(`${/nodejs=(\d+)/.exec(read('.ci/run'))?.[1]}.x`));
});

test('the roles of the model, of XSUAA and of the collections are the same', () => {
  const names = (text: string) => [...new Set(text.match(/TimeTracking[A-Z]\w+/g))].sort();
  const security = JSON.parse(read(resourceOf('xsuaa').parameters.path));
  const lists = [
    security.scopes,
    security['role-templates'].map(({ name }: any) => name),
    resourceOf('xsuaa').parameters.config['role-collections'],
  ];
  for (const text of [read('gen/srv/srv/csn.json'), ...lists.map((list) => JSON.stringify(list))])
    expect(names(text)).toEqual(ROLES.toSorted());
});

test('HANA gets tables and unique keys, and no data that a redeploy could overwrite', () => {
  const files = filesIn('gen/db/src').map((file) => path.basename(file));
  expect(files).toEqual(expect.arrayContaining(['tagwerk.TimeEntries.hdbtable', 'tagwerk.TimeEntries.day.hdbindex']));
  expect(files.filter((file) => /\.(csv|hdbtabledata)$/.test(file))).toEqual([]);
});

test('the built service runs on plain Node, with its apps, texts and health checks', async () => {
  const { scripts, devDependencies } = JSON.parse(read('gen/srv/package.json'));
  expect([
    Object.keys(scripts),
    devDependencies,
    filesIn('gen/srv/srv').filter((file) => file.endsWith('.ts')),
  ]).toEqual([['start'], undefined, []]);
  const { parameters, properties, path: folder } = moduleOfType('nodejs');
  // Outside production, so that SQLite and mocked logins stand in for the bindings.
  const server = new ServerProcess(
    { TAGWERK_UI5_URL: properties.TAGWERK_UI5_URL },
    scripts.start.split(' ').slice(1),
    path.join(ROOT, folder),
  );
  try {
    const erika = (await server.start()).company.login('erika.musterfrau@test.de', 'erika').german;
    const paths = [
      parameters['health-check-http-endpoint'],
      parameters['readiness-health-check-http-endpoint'],
      '/',
      '/back-office/',
      '/api-docs/track.json',
    ];
    for (const each of paths) expect([each, (await erika.get(each)).status]).toEqual([each, 200]);
    expect((await erika.read('/back-office/ui5.json')).url).toMatch(/^https:\/\/ui5\.sap\.com\//);
    expect((await erika.call('getVacationBalance')).entitledDays).toBe(30);
    expect(await erika.read('$metadata')).toContain('String="Tagesart"');
    expect((await erika.post('clockOut')).data.error.message).toBe('Sie sind nicht eingestempelt.');
    expect((await erika.post('setNotificationSettings', { mail: 'x' })).data.error.message).toMatch(
      /keiner dieser Werte/,
    );
    expect((await erika.get('/api/export/payroll.csv')).data.error.message).toMatch(/year/);
  } finally {
    await server.stop();
  }
}, 120_000);

import cds from '@sap/cds';
import { container } from '../../srv/container/application';
import { addDays } from '../../srv/shared/dates';
import { outcome, span } from '../support/client';
import { week } from '../support/company';
import { daysIn, entriesOf, faultsIn, fixture, upload } from '../support/import-export';
import { statementsOf, useServer } from '../support/server';

const { company } = useServer();
const HEADER = 'Date,Start,End,Break,Project,Type';
const manyDays = (count: number) => [
  HEADER,
  ...Array.from({ length: count }, (_, n) => `${addDays('2024-01-01', n)},08:00,12:00`),
];

test('rows become bookings; a dry run and a second run change nothing', async () => {
  const me = await company.hire();
  const dry = await upload(me, fixture('hand-kept.csv'), 'dryRun=true');
  expect(await entriesOf(me)).toEqual([]);
  expect((await upload(me, fixture('hand-kept.csv'))).data).toEqual({ ...dry.data, dryRun: false, created: 3 });
  const stored = await entriesOf(me);
  expect(stored[0]).toMatchObject({ source: 'IMPORT', status_code: 'O', breakMin: 60, workedMinutes: 495 });
  expect(stored[0].bookings).toMatchObject([
    span('08:00', '12:00', { activity_code: 'PLAN', note: 'Büro aufräumen' }),
    span('12:45', '17:15', { activity_code: 'TEST', breakMin: 15 }),
  ]);
  expect(stored[2]).toMatchObject({ entryType_code: 'V', creditedMinutes: 480, note: 'Brückentag' });
  expect((await upload(me, fixture('hand-kept.csv'))).data).toMatchObject({ created: 0, unchanged: 3 });
  expect(await entriesOf(me)).toEqual(stored);
});

test('a plan is replaced, the same record is left, another is a conflict', async () => {
  const me = await company.hire();
  await me.day('2025-04-01');
  await me.day('2025-04-02');
  await me.call('generateMonthlyTimeEntries', { year: 2025, month: 4 });
  const lines = [HEADER, '2025-04-01,08:00,16:30,30', '2025-04-03,09:00,10:00'];
  expect(faultsIn(await upload(me, [...lines, '2025-04-02,08:00,16:31,30']))).toEqual([
    409,
    '4 Date "2025-04-02" IMPORT_DAY_DIFFERS',
  ]);
  expect((await me.dayOn('2025-04-03')).source).toBe('GENERATED');
  expect((await upload(me, lines)).data).toMatchObject({ created: 1, unchanged: 1 });
  expect(await me.dayOn('2025-04-03')).toMatchObject({ source: 'IMPORT', workedMinutes: 60 });
});

test('every faulty row is named, and nothing is saved', async () => {
  const me = await company.hire();
  await company.project({ name: 'Done', active: false });
  const answer = await upload(me, [
    HEADER,
    '2025-04-01,08:00,16:00',
    '2025-02-30,08:00,16:00',
    '2025-04-02,08:00,25:00',
    '2025-04-03,08:00,',
    '2025-04-04,08:00,09:00,60',
    '2025-04-04,17:00,16:00',
    '2025-04-07,10:00,12:00',
    '2025-04-07,08:00,11:00',
    '2025-04-08,13:00,14:00,,Done',
    '2025-04-08,08:00,12:00',
    '2025-04-09,08:00,12:00,,Nowhere',
    '2025-04-10,,,,,Party',
    '2023-12-29,08:00,12:00',
    '2025-03-30,02:30,08:00',
    ',08:00,12:00',
    '2025-04-11,08:00,12:00,0,,Work,extra',
    '2025-04-14,,,,,Vacation',
    '2025-04-14,08:00,12:00',
  ]);
  expect(faultsIn(answer)).toEqual([
    400,
    '3 Date "2025-02-30" IMPORT_BAD_DATE',
    '4 End "25:00" IMPORT_BAD_TIME',
    '5 End "" END_REQUIRED',
    '6 Break "60" BREAK_TOO_LONG',
    '7 End "16:00" SHIFT_TOO_LONG',
    '10 Project "Done" PROJECT_INACTIVE',
    '12 Project "Nowhere" IMPORT_UNKNOWN_PROJECT',
    '13 Type "Party" IMPORT_UNKNOWN_TYPE',
    '14 Date "2023-12-29" DATE_BEFORE_EMPLOYMENT',
    '15 Start "02:30" TIME_DOES_NOT_EXIST',
    '17 Date "2025-04-11" IMPORT_TOO_MANY_CELLS',
    '19 Start "08:00" IMPORT_WORK_ON_ABSENCE',
  ]);
  expect(await entriesOf(me)).toEqual([]);
});

test('a message names line, column and value in the language of the request', async () => {
  const me = await company.hire();
  const messageFor = async (client: typeof me) =>
    (await upload(client, [HEADER, '2025-04-01,08:00,{1}'])).data.error.details[0].message;
  expect(await messageFor(me)).toBe('Line 2, column "End", value "{1}": This is not a time of day. Write it as 08:30.');
  expect(await messageFor(me.german)).toBe(
    'Zeile 2, Spalte „End“, Wert „{1}“: Das ist keine Uhrzeit. Schreiben Sie sie wie 08:30.',
  );
});

test('closed months, neighbours and the vacation left hold', async () => {
  const me = await company.hire({ trackingFrom: '2025-04-30', contracts: [week(480, { annualVacationDays: 1 })] });
  await me.day('2025-04-30');
  await me.call('submitMonth', { year: 2025, month: 4 });
  await company.root.call('approveMonth', { year: 2025, month: 4, userId: me.id });
  await me.day('2025-05-05', span('22:00', '06:00'));
  const rows = [
    '2025-04-29,08:00,12:00',
    '2025-04-30,08:00,16:30,30',
    '2025-05-06,05:00,09:00',
    '2025-05-07,,,,,V',
    '2025-05-08,,,,,V',
  ];
  expect(faultsIn(await upload(me, [HEADER, ...rows]))).toEqual([
    409,
    '2 Date "2025-04-29" MONTH_CLOSED',
    '4 Start "05:00" OVERLAPS_NEIGHBOUR',
    '6 Date "2025-05-08" VACATION_OVERDRAWN',
  ]);
});

describe('people', () => {
  const naming = (...logins: string[]) => ['Email,Date,Hours', ...logins.map((login) => `${login},2025-04-01,1`)];

  test('an approver cannot write for the team, nor learn who exists', async () => {
    const { approver, employee } = await company.team();
    expect(faultsIn(await upload(approver, naming(employee.id, 'nobody@test.de')))).toEqual([
      403,
      `2 Email "${employee.id}" IMPORT_NOT_YOU`,
      '3 Email "nobody@test.de" IMPORT_NOT_YOU',
    ]);
    for (const id of [employee.id, 'nobody@test.de']) {
      expect(await outcome(upload(approver, naming(id), `userId=${id}`))).toBe('403 NOT_YOUR_DATA');
    }
    expect((await upload(approver, naming(employee.id), `userId=${approver.id}`)).data.days).toMatchObject([
      { userId: approver.id },
    ]);
    expect(await entriesOf(employee)).toEqual([]);
  });

  test('an admin is told who is unknown, left out or not unique', async () => {
    const [one] = [await company.hire({ name: 'Kim Roth' }), await company.hire({ name: 'Kim Roth' })];
    expect(faultsIn(await upload(company.root, naming(one.id.toUpperCase(), 'nobody@test.de', '')))).toEqual([
      400,
      '3 Email "nobody@test.de" IMPORT_UNKNOWN_PERSON',
      '4 Email "" IMPORT_PERSON_MISSING',
    ]);
    expect(faultsIn(await upload(company.root, 'Name;Date;Hours\nRoth, Kim;2025-04-01;1'))).toEqual([
      400,
      '2 Name "Roth, Kim" IMPORT_PERSON_AMBIGUOUS',
    ]);
  });
});

test('only an admin has projects created, once, and not by a dry run or a refused file', async () => {
  const me = await company.hire();
  const lines = [HEADER, '2025-04-01,08:00,09:00,,Mole', '2025-04-02,08:00,09:00,,MOLE'];
  const query = `createProjects=true&userId=${me.id}`;
  const projects = () => me.read("Projects?$filter=tolower(name) eq 'mole'");
  expect(await outcome(upload(me, lines, query))).toBe('403 IMPORT_PROJECTS_ADMINS_ONLY');
  expect((await upload(company.root, lines, `${query}&dryRun=true`)).data.createdProjects).toEqual(['Mole']);
  expect((await upload(company.root, [...lines, 'x,1,2'], query)).status).toBe(400);
  expect(await projects()).toEqual([]);
  expect((await upload(company.root, lines, query)).data.created).toBe(2);
  const [project, ...others] = await projects();
  expect([project.active, others]).toEqual([true, []]);
  expect((await me.dayOn('2025-04-02')).bookings[0].project_ID).toBe(project.ID);
});

test('a day that is recorded between the check and the write takes the whole import back', async () => {
  const [first, second] = [await company.hire(), await company.hire()].sort((a, b) => a.id.localeCompare(b.id));
  const rows = [first!, second!].flatMap(({ id }) =>
    manyDays(300)
      .slice(1)
      .map((row) => `${id},${row}`),
  );
  const writer = container.getService('importWriter');
  const write = writer.write.bind(writer);
  jest.spyOn(writer, 'write').mockImplementationOnce(async (...args) => {
    await second!.day('2024-01-02');
    return write(...args);
  });
  expect(faultsIn(await upload(company.root, ['Login,Date,Start,End', ...rows]))).toEqual([
    409,
    '303 Date "2024-01-02" IMPORT_DAY_DIFFERS',
  ]);
  expect(await entriesOf(first!)).toEqual([]);
});

test('the same file twice at once is stored once', async () => {
  const me = await company.hire();
  const answers = await Promise.all([upload(me, manyDays(20)), upload(me, manyDays(20))]);
  expect(answers.map(({ data }) => data.created ?? data.error).sort()).toEqual([0, 20]);
});

test('many days take as many statements as few, and are stored alike', async () => {
  const [few, many] = [await company.hire(), await company.hire()];
  const counts = [
    await statementsOf(() => upload(few, manyDays(2))),
    await statementsOf(() => upload(many, manyDays(400))),
  ];
  expect(counts[1]).toHaveLength(counts[0]!.length);
  const [[one], all] = [await entriesOf(few), await entriesOf(many)];
  const shape = (day: object, id: string) =>
    JSON.stringify(day)
      .replaceAll(id, 'me')
      .replace(/[\da-f-]{36}|[\d-]{10}T[\d:.]+Z/g, '*');
  expect([all.length, shape(all[0], many.id)]).toEqual([400, shape(one, few.id)]);
  const history = await cds.db.run(
    cds.ql.SELECT.from('tagwerk.History').where({ entryID: all[0].ID }).orderBy('subject'),
  );
  expect(history).toMatchObject(
    ['Bookings', 'TimeEntries'].map((subject) => ({ subject, action: 'create', changedBy: many.id })),
  );
});

test('the command reports its progress', async () => {
  const me = await company.hire();
  const steps: object[] = [];
  const context = new (cds as any).EventContext({ user: new cds.User(me.id) });
  await (cds as any)._with(context, () =>
    container.getCommand('importEntries').execute(Buffer.from(manyDays(3).join('\n')), {}, (step) => steps.push(step)),
  );
  expect(steps).toEqual([
    { phase: 'checking', done: 3, total: 3 },
    { phase: 'writing', done: 3, total: 3 },
  ]);
});

test('bad requests', async () => {
  const me = await company.hire();
  const cases: [Buffer | string | string[], string, string][] = [
    ['', '', '400 IMPORT_EMPTY'],
    ['{"a": 1}', '', '400 IMPORT_NO_HEADER'],
    ['--x\r\nContent-Disposition: form-data; name="f"\r\n\r\nDate,Hours', '', '400 IMPORT_FORM_UPLOAD'],
    [Buffer.alloc(20 * 1024 * 1024 + 1, 'a'), '', '413 IMPORT_TOO_LARGE'],
    [`Date,Hours\n${'2025-04-01,1\n'.repeat(200_001)}`, '', '413 IMPORT_TOO_MANY_ROWS'],
    [manyDays(1), 'dryrun=true', '400 FILE_UNKNOWN_PARAMETER'],
    [manyDays(1), 'dryRun=maybe', '400 FILE_BAD_CHOICE'],
    [manyDays(1), 'userId=a&userId=b', '400 FILE_PARAMETER_TWICE'],
  ];
  for (const [file, query, expected] of cases) expect(await outcome(upload(me, file, query))).toBe(expected);
  expect(daysIn(await upload(me, [HEADER], 'dryRun=&dateOrder=&userId='))).toEqual([]);
  expect(await outcome(upload(company.login(me.id, 'wrong'), [HEADER]))).toMatch(/^401/);
});

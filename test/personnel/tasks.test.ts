import cds from '@sap/cds';
import { ADMIN, outcome, type Client } from '../support/client';
import { person, week } from '../support/company';
import { take } from '../support/leave';
import { Mailbox } from '../support/mailbox';
import { close, submit, totalMinutes } from '../support/months';
import { until } from '../support/process';
import { statementsOf, useServer } from '../support/server';

const mailbox = new Mailbox();
beforeAll(async () => void Object.assign(process.env, (await mailbox.start()).env));
afterAll(() => mailbox.stop());
const { company } = useServer();
const { admin } = company;
afterEach(() => company.settings({ goLiveDate: null, defaultRegion_code: null }));

const TERMS = { weeklyMinutes: 2310, weekdays: [1, 2, 3, 4, 5], annualVacationDays: 30, region_code: 'NW' };
const FROM_TODAY = { trackingFrom: '2026-06-15' };
let hired = 200;
const newcomer = (more: object = {}) => ({
  userId: `user${++hired}@test.de`,
  name: 'New Person',
  validFrom: '2026-07-01',
  terms: TERMS,
  ...more,
});
/** An effect as `{ 'remainingDays 2026': [before, after] }`. */
const linesOf = ({ lines }: any) =>
  Object.fromEntries(
    lines.map((line: any) => [`${line.figure} ${line.period ?? ''}`.trim(), [line.before, line.after]]),
  );
const task = async (name: string, who: Client, body: object) =>
  linesOf(await admin.call(name, { userId: who.id, ...body }));
const refusal = (name: string, who: Client, body: object) => outcome(admin.post(name, { userId: who.id, ...body }));
const contractsOf = (id: string) => admin.read(`${person(id)}/contracts?$orderby=validFrom&$expand=furtherWeeks`);
const summary = async (id: string) => (await admin.read(`getPeople(userId='${id}')`))[0];

/** Every row of every table, once the mails are out. */
async function everything() {
  await until(async () => (await admin.read('Mails')).length === 0);
  const tables = Object.values<any>(cds.model!.definitions).filter(
    (each) =>
      each.kind === 'entity' && each.name.startsWith('tagwerk.') && !each.query && !each['@cds.persistence.skip'],
  );
  const rows: Record<string, string[]> = {};
  for (const { name } of tables) {
    rows[name] = (await cds.db.run(cds.ql.SELECT.from(name))).map((row: object) => JSON.stringify(row)).sort();
  }
  return rows;
}

describe('a hire', () => {
  test('spreads the week, takes the company’s region, and is in the history', async () => {
    await company.settings({ defaultRegion_code: 'BY' });
    const terms = {
      weeklyMinutes: 1201,
      weekdays: [4, 1, 2],
      annualVacationDays: 18,
      payBasis: 'hourly',
      premiums: true,
    };
    const hire = newcomer({ terms, personnelNumber: ' 77 ' });
    expect(linesOf(await admin.call('hirePerson', hire))).toEqual({
      balanceMinutes: [null, 0],
      'targetMinutes 2026-07': [null, 5204],
      'entitledDays 2026': [null, 9],
      'remainingDays 2026': [null, 9],
    });
    expect(await contractsOf(hire.userId)).toMatchObject([
      {
        mondayMinutes: 401,
        tuesdayMinutes: 400,
        wednesdayMinutes: 0,
        thursdayMinutes: 400,
        region_code: 'BY',
        payBasis: 'hourly',
        premiums: true,
      },
    ]);
    expect(await summary(hire.userId)).toMatchObject({
      state: 'coming',
      personnelNumber: '77',
      weeklyMinutes: 1201,
      active: true,
    });
    const history = await admin.read(`History?$filter=user_ID eq '${hire.userId}'`);
    expect(new Set(history.map((row: any) => row.subject))).toEqual(new Set(['Users', 'Contracts']));
  });

  test('from 2019 starts at 0 today with one year’s vacation, and says that it guessed', async () => {
    const { data, warnings } = await admin.post('hirePerson', newcomer({ validFrom: '2019-03-01' }));
    expect([data.countedFrom, warnings.map(({ code }) => code)]).toEqual(['2026-06-15', ['VACATION_LEFT_ASSUMED']]);
    expect(linesOf(data)).toMatchObject({ balanceMinutes: [null, 0], 'remainingDays 2026': [null, 30] });
  });

  test('completes somebody without a contract, such as the first admin', async () => {
    const known = await company.hire({ contracts: undefined, personnelNumber: '1' });
    expect(await refusal('rehirePerson', known, { validFrom: '2019-03-01', terms: TERMS })).toBe('409 HAS_NOT_LEFT');
    const hire = newcomer({ userId: known.id, validFrom: '2019-03-01' });
    await admin.call('hirePerson', hire);
    expect([await totalMinutes(known), await summary(known.id)]).toMatchObject([
      0,
      { name: 'New Person', personnelNumber: '1', state: 'employed' },
    ]);
    expect(await outcome(admin.post('hirePerson', hire))).toBe('409 LOGIN_TAKEN');
  });

  test('takes its opening balance on the day of going live', async () => {
    await company.settings({ goLiveDate: '2026-06-12' });
    const hire = newcomer({ validFrom: '2019-03-01', opening: { minutes: 750, vacationDays: 17, carriedDays: 2 } });
    const { data, warnings } = await admin.post('hirePerson', hire);
    const employee = company.login(hire.userId);
    expect([data.countedFrom, warnings, await totalMinutes(employee)]).toEqual(['2026-06-12', [], 750 - 462]);
    expect(await employee.vacation(2026)).toMatchObject({ remainingDays: 17, carriedOverDays: 2 });
  });

  test.each([
    ['2026-06-11', null, '2026-06-11'],
    ['2026-05-15', null, '2026-05-15'],
    ['2026-05-14', null, '2026-06-15'],
    ['2019-03-01', '2024-01-01', '2026-06-15'],
    ['2026-06-20', '2026-07-01', '2026-07-01'],
    ['2026-08-01', '2026-07-01', '2026-08-01'],
  ])('from %s, with going live on %s, counts from %s', async (validFrom, goLiveDate, countedFrom) => {
    await company.settings({ goLiveDate });
    expect((await admin.call('hirePerson', newcomer({ validFrom, dryRun: true }))).countedFrom).toBe(countedFrom);
  });

  test('that makes no sense is refused, and leaves nobody behind', async () => {
    const known = await company.hire({ personnelNumber: '4711' });
    const terms = (more: object) => ({ terms: { ...TERMS, ...more } });
    const byDay = (dayMinutes: unknown) => terms({ weeklyMinutes: null, weekdays: null, dayMinutes });
    const cases: [object, string][] = [
      [{ userId: known.id.toUpperCase() }, '409 LOGIN_TAKEN'],
      [{ userId: ' ' }, '400 ASSERT_MANDATORY'],
      [{ name: ' ' }, '400 ASSERT_MANDATORY'],
      [{ personnelNumber: '4711' }, '409 PERSONNEL_NUMBER_IN_USE'],
      [{ approver_ID: 'nobody' }, '400 PERSON_NOT_FOUND'],
      [{ email: 'no address' }, '400 BAD_MAIL_ADDRESS'],
      [{ opening: { date: '2026-06-30' } }, '400 DATE_OUTSIDE_EMPLOYMENT'],
      [{ opening: { date: '2026-02-30' } }, '400 DATE_DOES_NOT_EXIST'],
      [{ opening: { vacationDays: 1, carriedDays: 2 } }, '400 MORE_CARRIED_THAN_LEFT'],
      [{ terms: 'full time' }, '400 BAD_STRUCTURE'],
      [terms({ region_code: 'XX' }), '400 UNKNOWN_REGION'],
      [terms({ region_code: null }), '400 REGION_REQUIRED'],
      [terms({ annualVacationDays: null }), '400 VACATION_DAYS_REQUIRED'],
      [terms({ annualVacationDays: 400 }), '400 ASSERT_RANGE'],
      [terms({ payBasis: 'tips' }), '400 ASSERT_ENUM'],
      [terms({ weeklyMinutes: 38.5 }), '400 BAD_INTEGER'],
      [terms({ weekdays: [] }), '400 WEEK_INCOMPLETE'],
      [terms({ weekdays: [0] }), '400 WEEK_INCOMPLETE'],
      [terms({ weekdays: [1] }), '400 BAD_DAY_LENGTH'],
      [terms({ monthlyMinutes: 600 }), '400 HOURS_IN_ONE_WAY'],
      [terms({ weeklyMinutes: null, weekdays: null, monthlyMinutes: 600 }), '400 DAYS_A_WEEK_REQUIRED'],
      [byDay(null), '400 HOURS_IN_ONE_WAY'],
      [byDay([480]), '400 BAD_ROTATION'],
      [byDay([480, -1, 0, 0, 0, 0, 0]), '400 BAD_DAY_LENGTH'],
    ];
    const count = await admin.read('Users/$count');
    for (const [more, expected] of cases)
      expect([more, await outcome(admin.post('hirePerson', newcomer(more)))]).toEqual([more, expected]);
    expect(await admin.read('Users/$count')).toBe(count);
  });
});

describe('a change of contract', () => {
  test('keeps what it does not name, and the end of a fixed term', async () => {
    const first = week(480, { validUntil: '2026-12-31', premiums: true, monthlyLimitMinutes: 20000 });
    const employee = await company.hire({ ...FROM_TODAY, contracts: [first] });
    const terms = { weeklyMinutes: 1440, weekdays: [1, 2, 3], annualVacationDays: 18 };
    expect(await task('changeContract', employee, { validFrom: '2026-07-01', terms })).toEqual({
      balanceMinutes: [0, 0],
      'targetMinutes 2026-07': [23 * 480, 13 * 480],
      'entitledDays 2026': [30, 24],
      'remainingDays 2026': [30, 24],
      'payableDays 2026': [30, 24],
    });
    expect(await contractsOf(employee.id)).toMatchObject([
      { validUntil: null, fridayMinutes: 480 },
      { validUntil: '2026-12-31', fridayMinutes: 0, premiums: true, monthlyLimitMinutes: 20000, region_code: 'NW' },
    ]);
  });

  test('on a contract’s first day corrects it, and says when a later one stays', async () => {
    const contracts = [week(480, { monthlyLimitMinutes: 20000 }), week(240, { validFrom: '2027-01-01' })];
    const employee = await company.hire({ ...FROM_TODAY, contracts });
    const terms = { monthlyMinutes: 0, daysPerWeek: 2, monthlyLimitMinutes: null };
    const { warnings } = await admin.post('changeContract', { userId: employee.id, validFrom: '2024-01-01', terms });
    expect(warnings.map(({ code }) => code)).toEqual(['LATER_CONTRACT_STAYS']);
    expect(await contractsOf(employee.id)).toMatchObject([{ ...terms, mondayMinutes: 0 }, { mondayMinutes: 240 }]);
  });

  test('of region alone lets a rotation go on where it is', async () => {
    const rotation = week(480, {
      furtherWeeks: [2, 3].map((position) => ({ position, mondayMinutes: position * 60 })),
    });
    const employee = await company.hire({ ...FROM_TODAY, contracts: [rotation] });
    const targets = async () =>
      (await employee.read('getCalendar(fromDate=2026-07-01,toDate=2026-08-10)')).map((day: any) => day.targetMinutes);
    const before = await targets();
    for (const validFrom of ['2026-07-01', '2026-07-09', '2026-07-19'])
      await task('changeContract', employee, { validFrom, terms: { region_code: 'HE' } });
    expect(await targets()).toEqual(before);
  });

  test('is refused in a closed month, outside the employment, and while the back office has a draft', async () => {
    const employee = await company.hire({ trackingFrom: '2026-05-01' });
    await close(employee, company.root, '2026-05');
    const from = (validFrom: string) => refusal('changeContract', employee, { validFrom, terms: TERMS, dryRun: true });
    expect([await from('2026-05-20'), await from('2023-12-31')]).toEqual([
      '409 MONTH_CLOSED',
      '400 DATE_OUTSIDE_EMPLOYMENT',
    ]);
    await admin.call(`${person(employee.id)}/draftEdit`);
    expect(await from('2026-07-01')).toBe('409 PERSON_BEING_EDITED');
    await cds.db.run(
      cds.ql.UPDATE('DRAFT.DraftAdministrativeData').with({ LastChangeDateTime: '2020-01-01T00:00:00Z' }),
    );
    expect(await from('2026-07-01')).toBe('200');
  });
});

test('parental leave is granted at once, and cuts the vacation for its full months', async () => {
  const employee = await company.hire(FROM_TODAY);
  const leave = { entryType_code: 'E', fromDate: '2026-09-15', toDate: '2027-03-14', reducesVacation: true };
  expect(await task('recordAbsence', employee, leave)).toMatchObject({
    balanceMinutes: [0, 0],
    'entitledDays 2026': [30, 22.5],
    'entitledDays 2027': [30, 25],
  });
  const [{ ID, status }] = await employee.read('AbsenceRequests');
  await company.root.call('cancelAbsence', { ID, fromDate: '2027-01-01' });
  expect([status, (await employee.vacation(2027)).entitledDays]).toEqual(['approved', 30]);
});

test('parental leave that is extended within a month still cuts that month', async () => {
  const employee = await company.hire(FROM_TODAY);
  const leave = (fromDate: string, toDate: string) =>
    task('recordAbsence', employee, { entryType_code: 'E', fromDate, toDate, reducesVacation: true });
  await leave('2026-09-01', '2026-10-14');
  expect((await leave('2026-10-15', '2026-10-31'))['entitledDays 2026']).toEqual([27.5, 25]);
});

test('more vacation than is left is granted with a warning', async () => {
  const employee = await company.hire(FROM_TODAY);
  const leave = { userId: employee.id, entryType_code: 'V', fromDate: '2026-07-06', toDate: '2026-08-21' };
  const { data, warnings } = await admin.post('recordAbsence', leave);
  expect(linesOf(data)).toMatchObject({ absenceDays: [0, 35], 'remainingDays 2026': [30, -5] });
  expect(warnings.map(({ code }) => code)).toEqual(['VACATION_NOW_OVERDRAWN']);
});

test('somebody leaves, is paid out and comes back', async () => {
  const { employee, approver } = await company.team(FROM_TODAY);
  await task('openAccounts', employee, { opening: { date: '2026-06-15', minutes: 750, vacationDays: 27 } });
  await take(employee, approver, 'V', '2026-06-29', '2026-07-03');
  expect(await refusal('rehirePerson', employee, { validFrom: '2026-10-01' })).toBe('409 HAS_NOT_LEFT');
  expect(await task('recordLeaving', employee, { employedUntil: '2026-06-30' })).toMatchObject({
    absenceDays: [4, 1],
    'entitledDays 2026': [30, 15],
    'takenDays 2026': [5, 2],
    'payableDays 2026': [0, 10],
  });
  const payout = { date: '2026-06-30', kind: 'payout', minutes: -750, vacationDays: -10, reason: 'Last pay' };
  expect(await refusal('correctBalance', employee, { ...payout, minutes: 750 })).toBe('400 CORRECTION_MUST_DEDUCT');
  expect(await refusal('correctBalance', employee, { ...payout, kind: 'opening' })).toBe('400 ASSERT_ENUM');
  expect(await task('correctBalance', employee, payout)).toMatchObject({
    balanceMinutes: [750, 750],
    comingMinutes: [0, -750],
    'payableDays 2026': [10, 0],
  });
  await admin.patch(person(employee.id), { active: false, isAdmin: true });
  const { warnings } = await admin.post('rehirePerson', { userId: employee.id, validFrom: '2026-10-01', dryRun: true });
  expect(warnings.map(({ code }) => code)).toEqual(['RETURNS_AS_ADMIN']);
  expect(await refusal('rehirePerson', employee, { validFrom: '2026-06-30' })).toBe('409 REHIRE_TOO_EARLY');
  expect(await task('rehirePerson', employee, { validFrom: '2026-10-01' })).toMatchObject({
    'remainingDays 2026': [0, 8],
  });
  expect(await admin.read(person(employee.id))).toMatchObject({ active: true, employedUntil: null });
  expect(await contractsOf(employee.id)).toMatchObject([
    { validUntil: '2026-06-30' },
    { validUntil: null, mondayMinutes: 480 },
  ]);
});

test('a leaving date is taken back by null, and not by leaving it out', async () => {
  const employee = await company.hire({ ...FROM_TODAY, employedUntil: '2026-06-30' });
  expect(await refusal('recordLeaving', employee, {})).toBe('400 DATE_REQUIRED');
  expect(await task('recordLeaving', employee, { employedUntil: null })).toMatchObject({
    'entitledDays 2026': [15, 30],
  });
  const fixed = await company.hire({ contracts: [week(480, { validUntil: '2026-06-30' })] });
  expect(await refusal('recordLeaving', fixed, { employedUntil: '2026-07-31' })).toBe('400 CONTRACT_ENDS_EARLIER');
});

test('a dry run answers as the real one does, and leaves no row, notification or mail', async () => {
  const { employee, approver } = await company.team({ trackingFrom: '2026-05-01' });
  await submit(employee, '2026-05');
  await mailbox.arrived(approver.id);
  const userId = employee.id;
  const tasks: [string, object][] = [
    ['changeContract', { userId, validFrom: '2026-05-18', terms: TERMS }],
    ['hirePerson', newcomer({ validFrom: '2019-03-01', terms: { ...TERMS, region_code: 'SN' } })],
    ['recordAbsence', { userId, entryType_code: 'V', fromDate: '2026-07-06', toDate: '2026-07-10' }],
    ['correctBalance', { userId, date: '2026-06-01', kind: 'other', minutes: 90, reason: 'x' }],
    ['openAccounts', { userId, opening: { date: '2026-06-01', minutes: 5, vacationDays: 9 } }],
    ['recordLeaving', { userId, employedUntil: '2026-07-07' }],
    ['rehirePerson', { userId, validFrom: '2026-10-01' }],
  ];
  const withdrawn = [];
  for (const [name, body] of tasks) {
    const before = await everything();
    const tried = await admin.post(name, { ...body, dryRun: true });
    expect([name, tried.status, await everything()]).toEqual([name, 200, before]);
    const done = await admin.post(name, body);
    expect([done.data, done.warnings]).toEqual([tried.data, tried.warnings]);
    expect(await everything()).not.toEqual(before);
    withdrawn.push(...done.data.withdrawnMonths);
  }
  expect(withdrawn).toEqual(['2026-05']);
  // The withdrawal, the leave and its cut, once each.
  expect(await mailbox.arrived(userId, 3)).toHaveLength(3);
});

describe('the list', () => {
  test('says who is employed, who approves, and where last month stands', async () => {
    const { employee, approver } = await company.team({ trackingFrom: '2026-05-01' });
    await submit(employee, '2026-05');
    const left = await company.hire({ employedUntil: '2026-03-31' });
    const monthly = await company.hire({ contracts: [week(0, { monthlyMinutes: 2000, daysPerWeek: 2 })] });
    const without = await company.hire({ contracts: undefined });
    const all = await admin.read('getPeople()');
    const rows = [employee, left, monthly, without].map(({ id }) => all.find((row: any) => row.userId === id));
    expect(rows).toMatchObject([
      {
        state: 'employed',
        monthStatus: 'submitted',
        weeklyMinutes: 2400,
        approverName: (await summary(approver.id)).name,
      },
      { state: 'left', monthStatus: null, employedFrom: '2024-01-01', employedUntil: '2026-03-31' },
      { state: 'employed', monthStatus: 'open', weeklyMinutes: null, monthlyMinutes: 2000, employedUntil: null },
      { state: 'none', monthStatus: null, employedFrom: null },
    ]);
    expect(await summary(employee.id)).toEqual(rows[0]);
    expect(await outcome(admin.get("getPeople(userId='nobody')"))).toBe('404 PERSON_NOT_FOUND');
  });

  test('gets the figures that people see themselves, with no more statements for many', async () => {
    const people = [
      await company.hire({ trackingFrom: '2026-06-11' }),
      await company.hire(FROM_TODAY),
      await company.hire(FROM_TODAY),
    ];
    await people[0]!.day('2026-06-11', { entryType_code: 'V' });
    const ask = (userIds: string[]) => admin.post('getStandings', { userIds });
    const ids = people.map(({ id }) => id);
    expect((await ask([ids[0]!, 'nobody'])).data.value).toEqual([
      { userId: ids[0], balanceMinutes: -480, remainingDays: 29 },
    ]);
    const [one, many] = [await statementsOf(() => ask(ids.slice(0, 1))), await statementsOf(() => ask(ids))];
    expect([one.length, many.length]).toEqual([4, 4]);
    expect((await ask([])).data.value).toEqual([]);
    expect(await outcome(ask(Array(201).fill('x')))).toBe('400 TOO_MANY_STANDINGS');
  });

  test('and the tasks are for admins only', async () => {
    const { employee, approver } = await company.team();
    const asApprover = approver.at(ADMIN);
    const answers = [
      asApprover.get('getPeople()'),
      asApprover.post('getStandings', { userIds: [employee.id] }),
      asApprover.post('hirePerson', newcomer()),
    ];
    for (const answer of answers) expect((await answer).status).toBe(403);
  });
});

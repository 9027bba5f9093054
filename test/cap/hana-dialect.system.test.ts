import cds from '@sap/cds';
import { writeFact } from '../../srv/company/fact-repository';
import { container } from '../../srv/container/application';
import { MODULES } from '../../srv/container/modules';
import type { Module } from '../../srv/shared/definition';
import { draft, entry, span, type Client } from '../support/client';
import { person, week } from '../support/company';
import { absence, take } from '../support/leave';
import { Mailbox } from '../support/mailbox';
import { close, submit } from '../support/months';
import { until } from '../support/process';
import { useServer } from '../support/server';

// This renders SQL; it does not show that HANA accepts it. The short cuts for the other databases are off, as on HANA.
jest.mock('../../srv/cap/compiled-selects', () => ({ isCompilable: () => false }));
jest.mock('../../srv/cap/flat-writes', () => ({ isFlat: () => false }));
const mailbox = new Mailbox();
beforeAll(async () => void Object.assign(process.env, (await mailbox.start()).env));
afterAll(() => mailbox.stop());
const { company, setTime } = useServer();
const REPOSITORIES = MODULES.flatMap((module: Module) => Object.keys(module.repositories ?? {}));
/** They build no query of Tagwerk's: the queue is CAP's, and on HANA the deployer makes the tables. */
const WITHOUT_QUERY = [
  ...['open', 'resume', 'shutdown', 'keepRoundsGoing'].map((method) => `mailQueue.${method}`),
  'schemaRepository.deploy',
];

function spyOnEveryMethod() {
  return REPOSITORIES.flatMap((name) => {
    const repository: any = container.getRepository(name as never);
    const methods = Object.getOwnPropertyNames(Object.getPrototypeOf(repository)).filter(
      (each) => each !== 'constructor',
    );
    return methods.map((method) => ({ name: `${name}.${method}`, spy: jest.spyOn(repository, method) }));
  });
}

async function useStaff() {
  const setUp = { companyName: 'A', region: 'BY', goLiveDate: '2026-06-01', christmasEve: 1, newYearsEve: 0 };
  for (const vacationDays of [28, 30]) await company.admin.call('setUpCompany', { ...setUp, vacationDays });
  await company.settings({ leaveNeedsApproval: false });
  for (const row of ['A,listed@test.de,2019-01-01,40,5', 'B,listed@test.de,2019-01-01,30,5'])
    await company.root.call('/api/import/people?changesFrom=2026-07-01', `Name,Mail,Start,Hours,Days left\n${row}`);
}

async function useEverything() {
  await useStaff();
  const { admin, root } = company;
  const { employee, approver } = await company.team({ trackingFrom: '2026-05-01' });
  const [project, may] = [await company.project(), { year: 2026, month: 5, userId: employee.id }];
  const day = await employee.day('2026-05-04', {
    bookings: [span('07:00', '17:00', { project_ID: project.ID, activity_code: 'TEST' })],
    attachments: [{ filename: 'a' }],
  });
  await employee.delete(`Bookings(${(await employee.read('Bookings'))[0].ID})`);
  await root.patch(
    `${entry(day.ID)}/attachments(ID=${(await employee.read('Attachments'))[0].ID},IsActiveEntity=true)`,
    { filename: 'b' },
  );
  await employee.delete(`Attachments(${(await employee.read('Attachments'))[0].ID})`);
  await employee.call(`${entry(day.ID)}/draftEdit`);
  await employee.call(`${draft('TimeEntries', day.ID)}/attachments`, { filename: 'd', content: 'QUJD' });
  await employee.call(`${draft('TimeEntries', day.ID)}/draftActivate`);
  await employee.day('2026-05-06', { entryType_code: 'V' });
  await employee.call('upsertDay', { workDate: '2026-05-05', ...span('08:00', '12:00') });
  await employee.call(`${entry(day.ID)}/markTimeEntryDone`);
  await employee.call('generateMonthlyTimeEntries', may);
  await employee.call(`${entry((await employee.dayOn('2026-05-07')).ID)}/attachments`, { filename: 'c' });
  await employee.day('2026-05-07', { entryType_code: 'S' });
  await employee.call('submitMonth', may);
  await approver.call('approveMonth', may);
  await root.call('reopenMonth', { ...may, reason: 'x' });
  await employee.call('submitMonth', may);
  const { ID } = await employee.call('requestAbsence', {
    entryType_code: 'V',
    fromDate: '2026-07-06',
    toDate: '2026-07-06',
  });
  await approver.read('getInbox()');
  await root.read('getInbox()');
  await approver.read('getRequestOverlaps()');
  await approver.read('getTeam()');
  await approver.call('createCalendarLink');
  await approver.read('getCalendarLink()');
  await approver.call('endCalendarLink');
  await approver.call('approveAbsence', { ID });
  await approver.read('getTeamAbsences(fromDate=2026-07-01,toDate=2026-07-31)');
  await employee.call('getSickLeaveBalance');
  await employee.call('clockIn', { punchId: day.ID });
  setTime('2026-06-15T12:00:00Z');
  await employee.call('clockOut', { forBreak: true });
  await employee.call('endBreak');
  await admin.create('CompanyHolidays', { date: '2026-07-06', name: 'x', dayFraction: 0.5 });
  await admin.create('BalanceCorrections', { user_ID: employee.id, date: '2026-06-01', minutes: 1, reason: 'x' });
  await admin.delete(
    `Contracts(${(await admin.create(`${person(employee.id)}/contracts`, week(60, { validFrom: '2027-01-01' }))).ID})`,
  );
  await admin.delete(`Projects(${project.ID})`);
  for (const file of [
    'entries.csv',
    'payroll.csv?year=2026&month=5',
    `timesheet.pdf?year=2026&month=5&userId=${employee.id}`,
  ]) {
    for (const who of [approver, root]) expect((await who.get(`/api/export/${file}`)).status).toBe(200);
  }
  await root.call(
    `/api/import?createProjects=true&userId=${employee.id}`,
    'Date,From,To,Project\n2026-06-01,08:00,09:00,New',
  );
  await root.call('/api/import', `Email,Date,From,To\n${employee.id},2026-06-02,08:00,09:00`);
  await useAbsences();
  await useEmployment();
  await usePayroll();
  await useAccounts();
  await usePrivacy();
  await usePersonnel();
  await useInstallation();
  await useNotifications(employee);
  const [sessions, now] = [container.getRepository('sessionRepository'), new Date()];
  await sessions.create({ hash: 'a', login: 'a', roles: '', idToken: null, expiresAt: now.toISOString() }, now);
  await sessions.findValid('a', now);
  await sessions.remove('a');
}

async function useAbsences() {
  const { admin } = company;
  const { employee, approver } = await company.team();
  await admin.create('EntryTypes', { code: 'EDU', name: 'Education', basedOn_code: 'L', daysPerYear: 5 });
  const { ID } = await take(employee, approver, 'EDU', '2026-07-06', '2026-07-08');
  await employee.call('cancelAbsence', { ID, fromDate: '2026-07-07', toDate: '2026-07-07' });
  await employee.call('requestAbsence', absence('S', '2026-06-01', '2026-06-02'));
  await admin.call('recordVacationWarning', { lapsesOn: '2026-03-31' });
  await employee.read('VacationBalances');
}

async function usePersonnel() {
  const { admin } = company;
  const [userId, terms] = [
    'hired@test.de',
    { dayMinutes: Array(14).fill(60), annualVacationDays: 30, region_code: 'BY' },
  ];
  await admin.call('hirePerson', { userId, name: 'Hired', validFrom: '2026-06-01', terms });
  await admin.call('hirePerson', {
    userId: (await company.hire({ contracts: undefined })).id,
    name: 'x',
    validFrom: '2026-06-01',
    terms,
  });
  await admin.call('changeContract', { userId, validFrom: '2026-06-01', terms });
  await admin.call('correctBalance', { userId, date: '2026-06-01', kind: 'other', minutes: 1, reason: 'x' });
  await admin.call('recordLeaving', { userId, employedUntil: '2026-06-30' });
  await admin.call('rehirePerson', { userId, validFrom: '2026-10-01' });
}

async function useEmployment() {
  const { admin } = company;
  const monthly = await company.hire({
    contracts: [week(0, { monthlyMinutes: 2000, daysPerWeek: 2, monthlyLimitMinutes: 2600 })],
  });
  await monthly.call('requestAbsence', absence('S', '2026-06-01', '2026-06-05'));
  await monthly.read('getFindings(fromDate=2026-06-01,toDate=2026-06-30)');
  for (const month of ['2026-03', '2026-05']) await submit(monthly, month);
  await monthly.call('getCurrentBalance');
  await admin.call('setOpeningBalance', {
    userId: (await company.hire()).id,
    date: '2026-06-01',
    minutes: 1,
    vacationDays: 1,
  });
  await admin.call('endEmployment', { userId: monthly.id, employedUntil: '2026-06-30' });
  const again = await admin.create(
    `${person(monthly.id)}/contracts`,
    week(480, { validFrom: '2026-10-01', furtherWeeks: [{ position: 2, mondayMinutes: 480 }] }),
  );
  await container.getRepository('personRepository').contractOfWeek(again.ID);
  await admin.call('changeLogin', { userId: monthly.id, newId: 'renamed@test.de' });
}

async function usePayroll() {
  const { admin, root } = company;
  await close(await company.hire({ personnelNumber: '1' }), root, '2026-02');
  const february = { year: 2026, month: 2, partial: true };
  const { ID } = await admin.call('createPayrollRun', february);
  await admin.post('createPayrollRun', february);
  await company.settings({ datevConsultant: 1000, datevClient: 1 });
  await root.read(`/api/payroll-runs/${ID}/all.zip`);
  await admin.create('EntryTypes', { code: 'PAY', name: 'Pay', basedOn_code: 'L' });
  await admin.patch("EntryTypes('PAY')", { name: 'Paid' });
  await admin.delete("EntryTypes('PAY')");
}

/** Directly, because this server has mocked logins. */
async function useAccounts() {
  const accounts = container.getRepository('accountRepository');
  const [links, tokens] = [container.getRepository('linkRepository'), container.getRepository('tokenRepository')];
  const [user_ID, now, time] = ['first@test.de', new Date(), new Date().toISOString()];
  await accounts.addHolder(user_ID, 'First');
  await accounts.save({
    user_ID,
    passwordHash: 'a',
    passwordSetAt: time,
    totpSecret: null,
    secondFactorSince: null,
    totpStep: null,
  });
  await accounts.change(user_ID, { totpStep: 1 });
  await accounts.replaceRecoveryCodes(user_ID, ['a']);
  await accounts.spendRecoveryCode(user_ID, 'a');
  for (const method of ['resolve', 'findHolder', 'find', 'findAll', 'lockAdmins', 'countRecoveryCodes'] as const)
    await accounts[method](user_ID);
  await links.add([{ ID: 'a', user_ID, purpose: 'reset', hash: null, expiresAt: time }], now);
  await links.renew('a', { hash: 'a', expiresAt: time });
  await Promise.all([links.find('a'), links.findValid('a', now), links.findOpenInvitations(now)]);
  await tokens.add({ ID: 'a', user_ID, name: 'A', createdAt: time, lastUsedAt: null }, 'a');
  await Promise.all([tokens.findByHash('a'), tokens.owners(), tokens.markUsed('a', now)]);
  await container.getRepository('sessionRepository').removeAllOf(user_ID);
  await company.admin.delete(person(user_ID));
}

async function usePrivacy() {
  const leaver = await company.hire({ employedUntil: '2026-06-30' });
  await leaver.day('2026-06-01', { ...span('08:00', '12:00'), attachments: [{ filename: 'a', content: 'QUJD' }] });
  await leaver.read('/api/export/personal-data.zip');
  setTime('2033-01-01T12:00:00Z');
  await company.admin.call('erasePerson', { userId: leaver.id });
  setTime('2026-06-15T12:00:00Z');
}

/** A start on a database that has had no migration and no codes. */
async function useInstallation() {
  const installation = container.getRepository('installationRepository');
  await installation.setMigrated([]);
  await writeFact('codes', '[]');
  await installation.addCompany({ users: [], projects: [] });
  await container.getCommand('install').initialize();
  await installation.format();
  await container.getRepository('schemaRepository').checkHealth();
  await container.getRepository('companyRepository').revision();
}

async function useNotifications(employee: Client) {
  await company.settings({ vacationCarryOverUntil: '06-30' });
  const refused = await company.hire();
  mailbox.refusals.set(refused.id, 550);
  await employee.call('setNotificationSettings', { mail: 'daily' });
  await container.getCommand('sendReminders').execute();
  await employee.read('getNotifications()');
  await employee.call('markNotificationsRead');
  await until(async () => (await company.admin.read(`Mails?$filter=status eq 'queued'`)).length === 0);
  await company.admin.delete(person(refused.id));
}

test('every query of the repositories renders in the HANA dialect', async () => {
  const spies = spyOnEveryMethod();
  const queries: unknown[] = [];
  cds.db.prepend(() =>
    cds.db.before('*', (req: any) => void (typeof req.query === 'object' && queries.push(req.query))),
  );
  await useEverything();
  expect(
    spies
      .filter(({ spy }) => spy.mock.calls.length === 0)
      .map(({ name }) => name)
      .sort(),
  ).toEqual(WITHOUT_QUERY.toSorted());

  const hana = new (jest.requireActual('@cap-js/hana'))('hana', cds.model, { kind: 'hana', credentials: {} });
  hana.server = { major: 4 };
  Object.defineProperty(hana, 'context', { value: new cds.EventContext({ locale: 'en' } as any) });
  // As HANA's service does, or the children of a row would be left out.
  const whole = (query: any) => (query.SELECT ? cds.ql.clone(query, { expand: 'root' } as any) : query);
  const statements: string[] = queries.map((query) => {
    const { sql, temporary, withclause, blobs } = hana.cqn2sql(whole(query));
    return temporary?.length ? hana.wrapTemporary(temporary, withclause, blobs) : sql;
  });
  expect(
    statements.filter(
      (sql) => !/^(WITH|SELECT|INSERT|UPSERT|UPDATE|DELETE) /.test(sql) || /undefined|json_each/.test(sql),
    ),
  ).toEqual([]);
  const has = (pattern: RegExp) => statements.some((sql) => pattern.test(sql));
  expect([
    has(/^INSERT INTO tagwerk_TimeEntries .*JSON_TABLE/s),
    has(/^(?=.*companyRevision).*tagwerk_Contracts/s),
  ]).toEqual([true, true]);
});

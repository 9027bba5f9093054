import cds from '@sap/cds';
import Database from 'better-sqlite3';
import { randomUUID } from 'node:crypto';
import { sqliteFile } from '../../srv/cap/sqlite-file';
import { draft, entry, outcome, span, type Client } from '../support/client';
import { person, week } from '../support/company';
import { codesOf, take } from '../support/leave';
import { close, shownOf, totalMinutes } from '../support/months';
import { ON_POSTGRES } from '../support/postgres';
import { useServer } from '../support/server';
import { unzipped } from '../support/zip';
import { everyRow, placesOf } from './support';

// Tables and fields of which Tagwerk knows nothing.
cds.env.roots.push('test/fixtures/personal-tables.cds');
const { company, setTime } = useServer({ onFile: true });
const { admin, root } = company;
const DUE = '2033-01-01T00:00:00+01:00';
const FILE = '/api/export/personal-data.zip';

const insert = (table: string, ...rows: object[]) => cds.db.run(cds.ql.INSERT.into(`tagwerk.${table}`).entries(rows));
const erase = (userId: string, by = admin) => by.post('erasePerson', { userId });
const leave = (who: Client, employedUntil = '2026-06-30') =>
  admin.call('endEmployment', { userId: who.id, employedUntil });

async function downloaded(by: Client, query = '') {
  const response = await by.fetch('GET', FILE + query);
  expect(response.status).toBe(200);
  const files = await unzipped(Buffer.from(await response.arrayBuffer()));
  return { files, data: JSON.parse(String(files['data.json'])) };
}

/** Somebody who is in as many tables as can be, and who has decided on a colleague. */
async function busyPerson(name: string) {
  const boss = await company.hire({}, 'approver');
  const contracts = [
    week(480, { furtherWeeks: [{ position: 2, mondayMinutes: 480, thursdayMinutes: 480 }], payBasis: 'hourly' }),
  ];
  const me = await company.hire({ name, approver_ID: boss.id, trackingFrom: '2026-05-25', contracts }, 'approver');
  const report = await company.hire({
    approver_ID: me.id,
    deputy_ID: me.id,
    trackingFrom: '2026-05-25',
    contracts: [week(480, { payBasis: 'hourly' })],
  });
  const attachments = [{ filename: '../scan.pdf', content: Buffer.from(`Scan of ${name}`).toString('base64') }];
  const day = await me.day('2026-06-01', { bookings: [span('08:00', '12:00', { note: `By ${name}` })], attachments });
  await take(me, boss, 'V', '2026-05-28');
  await close(me, boss, '2026-05');
  await take(report, me, 'V', '2026-06-22', '2026-06-22', { note: 'Of the colleague' });
  await close(report, me, '2026-05');
  await admin.create('BalanceCorrections', { user_ID: me.id, date: '2026-06-01', minutes: 5, reason: 'x' });
  await admin.call('recordVacationWarning', { userId: me.id, lapsesOn: '2026-06-30' });
  await me.call('setNotificationSettings', { mail: 'none' });
  await me.call('TimeEntries', { note: 'Unfinished' });
  await me.call(`${entry(day.ID)}/draftEdit`);
  await me.call(`${draft('TimeEntries', day.ID)}/attachments`, { filename: 'new.txt', content: 'QUJD' });
  await me.call('clockIn');
  await insert('Punches', { user_ID: me.id, ID: randomUUID(), receivedAt: DUE });
  await insert('RunningBreaks', { user_ID: me.id, startedAt: DUE });
  await insert('Badges', { ID: randomUUID(), user_ID: me.id, pin: 'secret-pin', doors: [{ door: `Of ${name}` }] });
  await company.project({ sponsor: me.id });
  await insert('Accounts', { user_ID: me.id, passwordHash: 'secret-hash', totpSecret: 'secret-key' });
  for (const table of ['RecoveryCodes', 'AccountLinks', 'AccessTokens'])
    await insert(table, { ID: randomUUID(), user_ID: me.id, hash: `secret-${me.id}` });
  await insert('CalendarLinks', { user_ID: me.id, hash: `secret-${me.id}` });
  for (const { id } of [me, report]) await admin.patch(person(id), { personnelNumber: id.replace(/\D/g, '') });
  const run = await admin.call('createPayrollRun', { year: 2026, month: 5, partial: true });
  await insert('Sessions', { hash: `secret-${me.id}`, login: me.id, idToken: 'secret-token', expiresAt: DUE });
  await insert(
    'Mails',
    { ID: randomUUID(), user_ID: me.id, name, address: me.id, body: 'secret-link', status: 'failed' },
    { ID: randomUUID(), user_ID: boss.id, subject: `${name} asks`, body: `Hello.\n${name} is away.`, status: 'failed' },
  );
  return { boss, me, report, day, run };
}

describe('the download', () => {
  test('holds a person’s rows of every table and their files, but no secret and nothing of a colleague', async () => {
    const { me, report, day } = await busyPerson('Dora Daten');
    const { files, data } = await downloaded(me);

    expect(Object.keys(data).sort()).toEqual(
      `AbsenceRequests AccessTokens AccountLinks Accounts Attachments Attachments.drafts Badges Badges.doors
      BalanceCorrections Bookings Bookings.drafts CalendarLinks ContractWeeks Contracts History Mails MonthCalendars MonthClosings
      MonthFigures MonthFindings MonthPayDays NotificationSettings Notifications PayrollRunPeople Punches RecoveryCodes
      RunningBreaks RunningClocks Sessions TimeEntries TimeEntries.drafts Users VacationWarnings`.split(/\s+/),
    );
    expect(data.Users).toMatchObject([{ ID: me.id, name: 'Dora Daten', active: true }]);
    expect(data.Bookings.filter((each: any) => each.entry_ID === day.ID)).toMatchObject([
      { note: 'By Dora Daten', workedMinutes: 240 },
    ]);
    expect(data['TimeEntries.drafts']).toHaveLength(2);
    expect(data.Notifications.map((each: any) => each.kind).sort()).toEqual([
      'absenceApproved',
      'absenceRequested',
      'monthApproved',
      'monthSubmitted',
    ]);
    expect(String(files['data.json'])).not.toMatch(new RegExp(`secret|Of the colleague|${report.id}`));
    const added = data['Attachments.drafts'].find((each: any) => each.filename === 'new.txt');
    expect(
      String(files[`Attachments/${data.Attachments[0].ID}/${data.Attachments[0].filename.replace('/', '_')}`]),
    ).toBe('Scan of Dora Daten');
    expect(String(files[`Attachments.drafts/${added.ID}/new.txt`])).toBe('ABC');
    expect((await downloaded(root, `?userId=${me.id}`)).data).toEqual(data);
  });

  test('is for the person and admins, and not for their approver or a colleague', async () => {
    const { approver, employee } = await company.team();
    const by = (client: Client, userId = employee.id) => outcome(client.get(`${FILE}?userId=${userId}`));
    expect([await by(employee), await by(approver), await by(await company.hire()), await by(root, 'nobody')]).toEqual([
      '200',
      '403 NOT_YOUR_DATA',
      '403 NOT_YOUR_DATA',
      '404 PERSON_NOT_FOUND',
    ]);
  });

  test('has each row of a long table once', async () => {
    const me = await company.hire();
    const ids = Array.from({ length: 2100 }, () => randomUUID());
    await insert('History', ...ids.map((ID) => ({ ID, user_ID: me.id, subject: 'Many' })));
    const { History } = (await downloaded(me)).data;
    expect(History.flatMap((each: any) => (each.subject === 'Many' ? each.ID : [])).sort()).toEqual(ids.sort());
  });
});

describe('the erasure', () => {
  test('leaves no login, name or row of the person in any table, and others’ figures as they were', async () => {
    const { boss, me, report, run } = await busyPerson('Erika "Riki" Früher');
    await admin.patch(person(me.id), { name: 'Erika Später' });
    const ID = 'root-erika@test.de';
    await admin.call('changeLogin', { userId: me.id, newId: ID });
    await insert('Sessions', { hash: 'new', login: ID, expiresAt: DUE });
    await leave(company.login(ID));
    await admin.call(`${person(ID)}/draftEdit`);
    await admin.call(`${person(report.id)}/draftEdit`);
    setTime(DUE);
    const seen = async () => {
      const { sheet: _signed, ...figures } = await shownOf(report, '2026-05');
      return [figures, await totalMinutes(report), await report.vacation(2026), await totalMinutes(boss)];
    };
    const { data } = await downloaded(root, `?userId=${ID}`);
    const keys = Object.values<any[]>(data).flatMap((rows) =>
      rows.flatMap((row) => [row.ID, row.DraftAdministrativeData_DraftUUID].filter(Boolean)),
    );
    const [before, traces] = [await seen(), [me.id, ID, 'Erika', ...keys]];
    const places = await placesOf(...traces);
    for (const place of [
      'adminservice_users_drafts.approver_id',
      'draft_draftadministrativedata.createdbyuser',
      'tagwerk_absencerequests.decidedby',
      'tagwerk_history.newvalue',
      'tagwerk_mails.body',
      'tagwerk_notifications.byname',
      'tagwerk_payrollrunpeople.sheet',
      'tagwerk_projects.sponsor',
      'tagwerk_sessions.login',
      'tagwerk_timeentries.createdby',
      'tagwerk_users.deputy_id',
      'trackservice_attachments_drafts.id',
    ])
      expect(places).toContain(place);

    const handedOver = async () => (await root.read(`/api/payroll-runs/${run.ID}/lexware.csv`)).split('\r\n');
    const lines = await handedOver();

    const answer = await erase(ID);
    expect([answer.status, codesOf(answer)]).toEqual([204, ['APPROVER_ERASED']]);
    expect(await placesOf(...traces)).toEqual([]);
    expect(await seen()).toEqual(before);
    expect(await handedOver()).toEqual(lines.filter((line: string) => !line.includes(`;${me.id.replace(/\D/g, '')};`)));
    expect((await handedOver()).length).toBeLessThan(lines.length);
    expect((await root.get(`/api/payroll-runs/${run.ID}/all.zip`)).status).toBe(200);
    expect(await admin.read(person(report.id))).toMatchObject({ approver_ID: null, deputy_ID: null });
    expect(await report.read('MonthClosings')).toMatchObject([{ status: 'approved', decidedBy: ' (erased)' }]);
    expect(await admin.read(`History?$filter=subjectID eq ' (erased)'`)).toMatchObject([
      { action: 'delete', changedBy: admin.id, user_ID: null, oldValue: 'employedUntil: 2026-06-30' },
    ]);
    expect(await outcome(erase(ID))).toBe('404 PERSON_NOT_FOUND');
  });

  test('changes no row of a namesake, or of anybody else who had no part in it', async () => {
    await busyPerson('Jo Gleich');
    const before = await everyRow();
    const twin = await company.hire({ name: 'Jo Gleich', employedUntil: '2026-06-30' });
    await twin.day('2026-06-01');
    setTime(DUE);
    expect(await outcome(erase(twin.id))).toBe('204');
    const after = await everyRow();
    expect(after.tagwerk_history).toHaveLength(before.tagwerk_history!.length + 1);
    const without = (rows: typeof before) => ({
      ...rows,
      tagwerk_installation: [],
      tagwerk_history: rows.tagwerk_history!.filter((row) => !Object.values(row).includes(' (erased)')),
    });
    expect(without(after)).toEqual(without(before));
  });

  (ON_POSTGRES ? test.skip : test)('leaves nothing in the free pages of an SQLite file', async () => {
    const me = await company.hire({ name: 'Restlos', employedUntil: '2026-06-30' });
    const content = Buffer.from('Restlos '.repeat(5000)).toString('base64');
    await me.day('2026-06-01', {
      ...span('08:00', '12:00'),
      note: 'Restlos',
      attachments: [{ filename: 'a', content }],
    });
    const isInFile = () => {
      const database = new Database(sqliteFile());
      database.pragma('wal_checkpoint(TRUNCATE)');
      const found = database.serialize().includes('Restlos');
      database.close();
      return found;
    };
    setTime(DUE);
    expect([isInFile(), await outcome(erase(me.id)), isInFile()]).toEqual([true, '204', false]);
  });

  test('takes an admin out of the company’s rows, with the drafts that they began', async () => {
    const ID = 'root2@test.de';
    await admin.create('Users', { ID, name: 'Former Admin', employedUntil: '2026-06-30' });
    const former = company.login(ID).at('/odata/v4/admin/');
    const project = await former.create('Projects', { name: 'Stays' });
    await former.patch(`Projects(ID=${project.ID},IsActiveEntity=true)`, { billable: true });
    await former.call(`Projects(ID=${project.ID},IsActiveEntity=true)/draftEdit`);
    await former.call(`${person((await company.hire()).id)}/draftEdit`);
    setTime(DUE);
    expect([await outcome(erase(ID, former)), await outcome(erase(ID))]).toEqual(['409 OWN_ERASURE', '204']);
    expect(await placesOf(ID, 'Former Admin')).toEqual([]);
    expect(await admin.read(`Projects(ID=${project.ID},IsActiveEntity=true)`)).toMatchObject({
      name: 'Stays',
      createdBy: ' (erased)',
      HasDraftEntity: false,
    });
  });

  test('reaches the history of a deleted person, counting from the deletion', async () => {
    const [ID, back] = ['never.came@test.de', 'came.back@test.de'];
    setTime('2026-12-31T23:30:00Z');
    for (const each of [ID, back]) {
      await admin.create('Users', { ID: each, name: each === ID ? 'Never Came' : 'Came Back', personnelNumber: '77' });
      expect(await outcome(admin.delete(person(each)))).toBe('204');
    }
    await admin.create('Users', { ID: back, name: 'Came Back' });
    const listed = async () =>
      (await admin.read('getLeavers()')).filter((each: any) => [ID, back].includes(each.user_ID));
    expect(await listed()).toEqual([
      {
        user_ID: ID,
        userName: 'Never Came',
        personnelNumber: '77',
        lastDay: '2027-01-01',
        erasableFrom: '2034-01-01',
        isDue: false,
        isDeleted: true,
      },
    ]);
    expect(await outcome(erase(ID))).toBe('409 RETENTION_NOT_OVER');
    setTime('2034-01-01T00:00:00+01:00');
    expect([await outcome(erase(back)), await outcome(erase(ID)), await outcome(erase(ID))]).toEqual([
      '409 PERSON_HAS_NOT_LEFT',
      '204',
      '404 PERSON_NOT_FOUND',
    ]);
    expect([await placesOf(ID, 'Never Came'), await listed()]).toEqual([[], []]);
  });

  test('waits for six full years after the last employment, or as many as are set', async () => {
    const [me, stays] = [await company.hire({ name: 'Lea', employedUntil: '2025-01-01' }), await company.hire()];
    const listed = async () =>
      (await admin.read('getLeavers()')).filter((each: any) => [me.id, stays.id].includes(each.user_ID));
    expect(await listed()).toEqual([
      {
        user_ID: me.id,
        userName: 'Lea',
        personnelNumber: null,
        lastDay: '2025-01-01',
        erasableFrom: '2032-01-01',
        isDue: false,
        isDeleted: false,
      },
    ]);
    await admin.create(`${person(me.id)}/contracts`, week(480, { validFrom: '2026-01-01', validUntil: '2026-12-31' }));
    expect(await listed()).toEqual([]);

    setTime('2032-12-31T23:59:00+01:00');
    expect((await erase(me.id)).data.error).toMatchObject({
      code: 'RETENTION_NOT_OVER',
      message: 'The records of Lea must still be kept. They can be erased from 1 Jan 2033.',
    });
    setTime(DUE);
    await company.settings({ retentionYears: 10 });
    expect([await outcome(erase(me.id)), await listed()]).toMatchObject([
      '409 RETENTION_NOT_OVER',
      [{ erasableFrom: '2037-01-01' }],
    ]);
    await company.settings({ retentionYears: 6 });
    expect(await listed()).toMatchObject([{ isDue: true }]);
    expect([await outcome(erase(stays.id)), await outcome(erase(me.id, stays.at('/odata/v4/admin/')))]).toEqual([
      '409 PERSON_HAS_NOT_LEFT',
      '403 ADMINS_ONLY',
    ]);
    expect([await outcome(erase(me.id)), await listed()]).toEqual(['204', []]);
  });
});

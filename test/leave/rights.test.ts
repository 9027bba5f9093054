import { ask, ofKind, titles } from '../support/bell';
import { active, draft, entry, outcome } from '../support/client';
import { person, week } from '../support/company';
import { upload } from '../support/import-export';
import { absence, codesOf, daysOf, requestsOf, take } from '../support/leave';
import { useServer } from '../support/server';

const { company } = useServer();
const { admin, root } = company;

afterEach(() => company.settings({ leaveNeedsApproval: false }));

test('an approver takes a sick call and cancels for their people, but asks for nobody’s leave', async () => {
  const { employee, approver } = await company.team();
  const [userId, stranger] = [employee.id, await company.hire({}, 'approver')];
  const { ID } = await approver.call('requestAbsence', absence('S', '2026-06-15', '2026-06-16', { userId }));
  expect(await titles(employee)).toEqual(['An absence was entered for you']);
  expect(await outcome(approver.post('requestAbsence', absence('V', '2026-07-06', '2026-07-06', { userId })))).toBe(
    '403 NOT_YOUR_DATA',
  );
  expect(await outcome(stranger.post('requestAbsence', absence('S', '2026-06-17', '2026-06-17', { userId })))).toBe(
    '403 NOT_YOUR_DATA',
  );
  expect(await outcome(stranger.post('cancelAbsence', { ID }))).toBe('403 NOT_YOUR_DATA');
  expect((await approver.call('cancelAbsence', { ID })).status).toBe('cancelled');
});

test('only an admin grants vacation beyond what is left, and the minus carries over', async () => {
  const me = await company.hire({ trackingFrom: '2026-01-01', contracts: [week(480, { annualVacationDays: 3 })] });
  const leave = absence('V', '2026-07-06', '2026-07-10', { userId: me.id });
  expect(await outcome(me.post('requestAbsence', { ...leave, overdraw: true }))).toBe('403 ADMINS_ONLY');
  expect(await outcome(root.post('requestAbsence', leave))).toBe('409 VACATION_OVERDRAWN');
  expect(await root.call('requestAbsence', { ...leave, overdraw: true })).toMatchObject({
    status: 'approved',
    days: 5,
    decidedBy: root.id,
  });
  expect([(await me.vacation(2026)).remainingDays, await me.vacation(2027)]).toMatchObject([
    -2,
    { carriedOverDays: -2, remainingDays: 1 },
  ]);
});

test('with leaveNeedsApproval no path writes leave straight into a day, or takes back what is over', async () => {
  const { employee: me, approver } = await company.team();
  const [past, work] = [await me.day('2026-06-01', { entryType_code: 'V' }), await me.day('2026-06-02')];
  const { ID } = await take(me, approver, 'V', '2026-06-11', '2026-06-17');
  await company.settings({ leaveNeedsApproval: true });
  const drafted = await me.call('TimeEntries', { workDate: '2026-07-06', entryType_code: 'G' });
  const writes = [
    () => me.tryDay('2026-07-06', { entryType_code: 'V' }),
    () => me.tryDay('2026-07-06', { entryType_code: 'S', dayFraction: 0.5, secondType_code: 'L' }),
    () => me.post('/rest/track/TimeEntries', { workDate: '2026-07-06', entryType_code: 'U' }),
    () => me.post(`${draft('TimeEntries', drafted.ID)}/draftActivate`),
    () => me.patch(entry(work.ID), { entryType_code: 'F', dayFraction: 0.5 }),
    () => me.patch(entry(past.ID), { workDate: '2026-07-06' }),
    () => upload(me, ['Date,Type', '2026-07-06,Vacation']),
  ];
  for (const write of writes) expect(await outcome(write())).toBe('403 LEAVE_NEEDS_REQUEST');
  for (const undo of [
    () => me.delete(entry(past.ID)),
    () => me.patch(entry(past.ID), { entryType_code: 'S' }),
    () => me.post('cancelAbsence', { ID }),
  ]) {
    expect(await outcome(undo())).toBe('403 LEAVE_IS_OVER');
  }

  await me.patch(entry(past.ID), { note: 'Seaside' });
  await me.day('2026-06-03', { entryType_code: 'S' });
  await root.day('2026-06-05', { user_ID: me.id, entryType_code: 'L' });
  await me.call('cancelAbsence', { ID, fromDate: '2026-06-15' });
  await approver.call('cancelAbsence', { ID, toDate: '2026-06-11' });
  expect(await daysOf(me, '2026-06-01', '2026-07-31')).toEqual([
    '01 V 480',
    '02 W 0',
    '03 S 480',
    '05 L 480',
    '12 V 480',
  ]);
});

test('while it is off, the approver hears of such days, once for an import', async () => {
  const { employee, approver } = await company.team();
  const { ID } = await employee.day('2026-07-01', { entryType_code: 'G' });
  await employee.patch(entry(ID), { note: 'No news' });
  await upload(employee, ['Date,Type', '2026-07-06,Vacation', '2026-07-07,Vacation']);
  await take(employee, approver, 'L', '2026-08-03');
  expect((await ofKind(approver, 'absenceRecorded')).map(({ text }: any) => text.split('. ')[0])).toEqual([
    'Vacation: 6 Jul 2026 – 7 Jul 2026, 2 days',
    'Flexitime day: 1 Jul 2026, 1 day',
  ]);
});

test('a shutdown gives everybody employed the dates that are free, and names who is overdrawn', async () => {
  const start = { trackingFrom: '2026-01-01' };
  const [busy, short] = [
    await company.hire(start),
    await company.hire({ ...start, name: 'Short', contracts: [week(480, { annualVacationDays: 1 })] }),
  ];
  const [leaver, gone] = [
    await company.hire({ ...start, employedUntil: '2026-12-29' }),
    await company.hire({ employedUntil: '2026-11-30' }),
  ];
  await busy.day('2026-12-28');
  await take(busy, root, 'G', '2026-12-29');
  await busy.call('generateMonthlyTimeEntries', { year: 2026, month: 12 });
  const shutdown = absence('V', '2026-12-28', '2026-12-31');
  const overdrawn = await admin.call('bookShutdown', shutdown);
  expect(overdrawn.filter(({ user_ID }: any) => [busy, short, leaver].some(({ id }) => id === user_ID))).toEqual([
    { user_ID: short.id, userName: 'Short', year: 2026, remainingDays: -3 },
  ]);
  await admin.call('bookShutdown', shutdown);
  expect(await daysOf(busy, '2026-12-28', '2026-12-31')).toEqual(['28 W 0', '29 G 0', '30 V 480', '31 V 480']);
  expect([await requestsOf(leaver), await requestsOf(gone), (await requestsOf(busy))[0]]).toEqual([
    ['V 2026-12-28 2026-12-29 approved 2'],
    [],
    'V 2026-12-28 2026-12-31 approved 2',
  ]);
  expect(await outcome(admin.post('bookShutdown', { ...shutdown, entryType_code: 'S' }))).toBe(
    '400 NOT_A_KIND_OF_LEAVE',
  );
});

test('a leaving date before approved leave names it, and endEmployment cuts it', async () => {
  const me = await company.hire({ name: 'Lea', trackingFrom: '2026-01-01' });
  await take(me, root, 'V', '2026-07-27', '2026-08-07');
  await ask(me, '2026-09-01');
  await me.day('2026-10-01', { entryType_code: 'G' });
  const { status, data } = await admin.patch(person(me.id), { employedUntil: '2026-07-31' });
  expect([status, data.error.message]).toEqual([
    409,
    expect.stringMatching(/^Lea has an approved absence from 27 Jul 2026 to 7 Aug 2026.*endEmployment/),
  ]);
  await admin.call('endEmployment', { userId: me.id, employedUntil: '2026-07-31' });
  expect(await requestsOf(me)).toEqual(['V 2026-07-27 2026-07-31 approved 5', 'V 2026-09-01 2026-09-01 cancelled 1']);
  expect([(await admin.read(person(me.id))).employedUntil, (await me.vacation(2026)).payableDays]).toEqual([
    '2026-07-31',
    25,
  ]);
});

test('an approver who is deactivated or gone gives a warning, whether chosen or left in place', async () => {
  const { employee, approver } = await company.team();
  expect(codesOf(await admin.patch(person(approver.id), { employedUntil: '2026-05-31' }))).toEqual([
    'APPROVER_LEAVES_TEAM',
  ]);
  expect(codesOf(await admin.patch(person(employee.id), { name: 'Renamed' }))).toEqual(['APPROVER_IS_GONE']);
  const other = await company.hire({ active: false });
  expect(codesOf(await admin.patch(person(employee.id), { approver_ID: other.id }))).toEqual(['APPROVER_IS_GONE']);
  expect(codesOf(await admin.patch(person(employee.id), { approver_ID: null }))).toEqual([]);
});

test('a yearly company holiday can have a last year', async () => {
  const me = await company.hire({ contracts: [week(480, { region_code: 'SL' })] });
  const { ID } = await admin.create('CompanyHolidays', {
    date: '2025-07-01',
    name: 'Fair',
    yearly: true,
    region_code: 'SL',
  });
  await me.day('2027-07-01', { entryType_code: 'V' });
  expect(await outcome(admin.patch(active('CompanyHolidays', ID), { lastYear: 2024 }))).toBe('400 BAD_LAST_YEAR');
  await admin.patch(active('CompanyHolidays', ID), { lastYear: 2026 });
  expect([
    (await me.read('getCalendar(fromDate=2026-07-01,toDate=2026-07-01)'))[0].targetMinutes,
    await daysOf(me, '2027-07-01'),
  ]).toEqual([0, ['01 V 480']]);
});

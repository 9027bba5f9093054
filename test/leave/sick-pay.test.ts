import { container } from '../../srv/container/application';
import { ofKind } from '../support/bell';
import { entry, FULL_DAY, outcome, span, type Client } from '../support/client';
import { week } from '../support/company';
import { upload } from '../support/import-export';
import { daysOf, take } from '../support/leave';
import { close, inMonth, sheetOf, statusOf, submit } from '../support/months';
import { useServer } from '../support/server';

const { company, setTime } = useServer();
const { admin, root } = company;

const firstUnpaid = async (me: Client, after = '2000-01-01') =>
  (await me.read(`TimeEntries?$filter=unpaidMinutes gt 0 and workDate gt ${after}&$orderby=workDate&$top=1`))[0]
    ?.workDate;

afterEach(() => company.settings({ sickPayWaitDays: 28 }));

test('sick from 2 March to 29 May is paid to 12 April', async () => {
  const me = await company.hire();
  await take(me, root, 'S', '2026-03-02', '2026-05-29');
  expect([await firstUnpaid(me), await me.month(2026, 4)]).toMatchObject([
    '2026-04-13',
    { creditedMinutes: 9600, unpaidMinutes: 6720, balanceMinutes: 0 },
  ]);
  expect((await sheetOf(me, '2026-04')).absences).toContainEqual(['Credited, but not paid by the employer', '112:00']);
});

test('the first four weeks of an employment are unpaid, and use up none of the 42 days', async () => {
  const me = await company.hire({ contracts: [week(480, { validFrom: '2025-09-01' })] });
  await take(me, root, 'S', '2025-09-05', '2025-11-30');
  expect([await daysOf(me, '2025-09-26', '2025-09-29'), await firstUnpaid(me, '2025-09-28')]).toEqual([
    ['26 S 480/480', '29 S 480'],
    '2025-11-10',
  ]);
  await company.settings({ sickPayWaitDays: 0 });
  expect(await firstUnpaid(me)).toBe('2025-10-17');
});

test('reports, recorded and imported days join over free days, and a day of work parts them', async () => {
  const me = await company.hire();
  await take(me, root, 'S', '2026-04-07', '2026-04-24');
  await upload(me, ['Date,Type', '2026-03-30,Sick', '2026-03-31,Sick', '2026-04-01,Sick']);
  await take(me, root, 'S', '2026-03-02', '2026-03-27');
  expect(await firstUnpaid(me)).toBeUndefined();
  const { ID } = await me.day('2026-04-02', { entryType_code: 'S' });
  expect(await firstUnpaid(me)).toBe('2026-04-13');
  await me.call('upsertDay', { workDate: '2026-03-02', ...span('08:00', '09:00') });
  expect(await firstUnpaid(me)).toBe('2026-04-14');
  await me.patch(entry(ID), { entryType_code: 'W', ...FULL_DAY });
  expect(await firstUnpaid(me)).toBeUndefined();
});

test('linked spells share the 42 days, a closed month stays as it was paid, and only HR sees the link', async () => {
  const { employee: me, approver } = await company.team({ trackingFrom: '2026-01-01' });
  const earlier = await take(me, root, 'S', '2026-01-05', '2026-02-08');
  const { ID } = await take(me, root, 'S', '2026-03-23', '2026-05-01');
  await close(me, approver, '2026-03');
  await submit(me, '2026-04');
  expect(await outcome(admin.post('linkSickness', { ID: earlier.ID, earlierID: ID }))).toBe(
    '400 NOT_AN_EARLIER_SICK_REPORT',
  );
  await admin.call('linkSickness', { ID, earlierID: earlier.ID });
  expect([await firstUnpaid(me), (await me.month(2026, 3)).unpaidMinutes, await statusOf(me, '2026-04')]).toEqual([
    '2026-04-01',
    0,
    'withdrawn',
  ]);
  await root.call('reopenMonth', { ...inMonth(me, '2026-03'), reason: 'Same illness' });
  expect(await firstUnpaid(me)).toBe('2026-03-30');

  const seen = [
    await approver.read('AbsenceRequests'),
    await approver.read('History'),
    await approver.call('cancelAbsence', { ID, fromDate: '2026-05-01' }),
  ];
  expect(JSON.stringify(seen)).not.toContain('continues');
  await admin.call('linkSickness', { ID });
  expect(await firstUnpaid(me)).toBeUndefined();
});

test('HR is told a week before pay ends, if the person is still sick', async () => {
  const [sick, recovered] = [await company.hire({ name: 'Sam' }), await company.hire({ name: 'Rey' })];
  const { ID } = await take(sick, root, 'S', '2026-09-01', '2026-10-08');
  await take(recovered, root, 'S', '2026-09-01', '2026-10-02');
  const told = [];
  for (const day of ['04', '05', '06']) {
    setTime(`2026-10-${day}T09:00:00+02:00`);
    await container.getCommand('sendReminders').execute();
    told.push((await ofKind(root, 'sickPayEnding')).map(({ title }: any) => title));
  }
  expect(told).toEqual([[], ...Array(2).fill(['Pay for Sam needs attention after 12 Oct 2026'])]);
  await root.call('cancelAbsence', { ID, fromDate: '2026-10-05' });
  expect(await ofKind(root, 'sickPayEnding')).toEqual([]);
});

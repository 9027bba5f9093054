import { container } from '../../srv/container/application';
import { ask, bell, ofKind, titles } from '../support/bell';
import { entry, FULL_DAY } from '../support/client';
import { person, week } from '../support/company';
import { useServer } from '../support/server';

const { company, setTime } = useServer();

/** Twice, and at once: nothing may be doubled. */
async function remindAt(time: string) {
  setTime(time);
  await Promise.all([1, 2].map(() => container.getCommand('sendReminders').execute()));
}

test('a clock is recalled once, at the eleventh hour, and anew for the next stretch', async () => {
  const employee = await company.hire({ trackingFrom: '2026-06-15' });
  setTime('2026-06-15T08:00:40+02:00');
  await employee.call('clockIn');
  await remindAt('2026-06-15T18:59:59+02:00');
  expect(await titles(employee)).toEqual([]);
  await remindAt('2026-06-15T19:00:00+02:00');
  await remindAt('2026-06-15T19:30:00+02:00');
  expect(await ofKind(employee, 'clockRunning')).toMatchObject([
    { text: expect.stringContaining('It has run since 15 Jun 2026, 08:00.'), link: '#/today' },
  ]);

  await employee.call('clockOut');
  expect(await bell(employee)).toMatchObject({ unread: 0, items: [] });
  setTime('2026-06-16T08:00:00+02:00');
  await employee.call('clockIn');
  expect(await titles(employee)).toEqual([]);
  await remindAt('2026-06-16T20:00:00+02:00');
  expect(await ofKind(employee, 'clockRunning')).toMatchObject([{ text: expect.stringContaining('16 Jun 2026') }]);
  await employee.call('switchProject', { at: '2026-06-16T18:00:00+02:00' });
  expect(await titles(employee)).toEqual([]);
});

test("missing days are named once the person's week is over, without holidays and leave asked for", async () => {
  const start = { trackingFrom: '2026-06-01' };
  const [employee, diligent] = [await company.hire(start), await company.hire(start)];
  const earlyWeek = await company.hire({ ...start, contracts: [week(0, { mondayMinutes: 480 })] });
  const gone = await company.hire(start);
  await company.admin.patch(person(gone.id), { active: false });
  await employee.day('2026-06-02');
  await ask(employee, '2026-06-03');
  for (const day of ['01', '02', '03', '05']) await diligent.day(`2026-06-${day}`);

  await remindAt('2026-06-05T23:00:00+02:00');
  expect(await titles(earlyWeek)).toEqual(['Days are missing in the week of 1 Jun 2026']);
  await remindAt('2026-06-06T07:59:00+02:00');
  expect(await titles(employee)).toEqual([]);
  await remindAt('2026-06-06T08:00:00+02:00');
  expect(await titles(employee)).toHaveLength(1);
  await remindAt('2026-06-08T08:00:00+02:00');
  expect(await ofKind(employee, 'daysMissing')).toMatchObject([
    {
      // The 4th is Corpus Christi.
      text: 'Nothing is recorded for: 1 Jun 2026, 5 Jun 2026. A missing day costs its target.',
      link: '#/week/2026-06-01',
    },
  ]);
  await company.admin.patch(person(gone.id), { active: true });
  expect([await titles(diligent), await titles(gone)]).toEqual([[], []]);

  await employee.day('2026-06-01');
  expect((await ofKind(employee, 'daysMissing'))[0].text).toContain('recorded for: 5 Jun 2026.');
  await ask(employee, '2026-06-05');
  expect(await ofKind(employee, 'daysMissing')).toEqual([]);
});

test('days that are still only planned are named like missing ones', async () => {
  const employee = await company.hire({ trackingFrom: '2026-06-08' });
  await employee.call('generateYearlyTimeEntries', { year: 2026 });
  await employee.call('upsertDay', { workDate: '2026-06-09', ...FULL_DAY });
  await employee.call(`${entry((await employee.dayOn('2026-06-10')).ID)}/markTimeEntryDone`);
  await remindAt('2026-06-12T09:00:00+02:00');
  expect(await titles(employee)).toEqual([]);
  await remindAt('2026-06-13T09:00:00+02:00');
  await remindAt('2026-06-14T09:00:00+02:00');
  expect((await bell(employee)).items).toMatchObject([
    {
      kind: 'daysUnconfirmed',
      text: 'These days are still only planned: 8 Jun 2026, 11 – 12 Jun 2026. Please record what you worked, or confirm them.',
      link: '#/week/2026-06-08',
    },
  ]);
});

test('the previous month is recalled from the third day on, unless it is submitted or not tracked', async () => {
  const [late, punctual] = [await company.hire(), await company.hire()];
  const newcomer = await company.hire({ trackingFrom: '2026-07-01' });
  setTime('2026-07-01T09:00:00+02:00');
  await punctual.call('generateMonthlyTimeEntries', { year: 2026, month: 6 });
  await punctual.call('submitMonth', { year: 2026, month: 6 });
  await remindAt('2026-07-02T09:00:00+02:00');
  expect(await ofKind(late, 'monthUnsubmitted')).toEqual([]);
  await remindAt('2026-07-03T09:00:00+02:00');
  await remindAt('2026-07-04T09:00:00+02:00');
  const reminders = await Promise.all([late, punctual, newcomer].map((each) => ofKind(each, 'monthUnsubmitted')));
  expect(reminders).toMatchObject([[{ title: 'June 2026 is not submitted yet', link: '#/month/2026-06' }], [], []]);
});

test('the warning of lapsing vacation is on record with its date, and outlasts other notifications', async () => {
  const contracts = [week(480, { validFrom: '2026-01-01', annualVacationDays: 10 })];
  const { employee, approver } = await company.team({ contracts });
  const record = () => company.admin.read(`VacationNotices?$filter=user_ID eq '${employee.id}'&$orderby=createdAt`);
  await remindAt('2027-01-30T09:00:00+01:00');
  await company.settings({ vacationCarryOverUntil: '03-31' });
  const { ID } = await ask(employee, '2027-03-01', '2027-03-03');
  await approver.call('approveAbsence', { ID });
  await remindAt('2027-01-29T09:00:00+01:00');
  expect(await record()).toEqual([]);

  await remindAt('2027-01-30T09:00:00+01:00');
  await remindAt('2027-01-31T09:00:00+01:00');
  expect(await ofKind(employee, 'vacationExpiring')).toMatchObject([
    { title: 'Carried-over vacation lapses after 31 Mar 2027', text: expect.stringContaining('planned: 7 days.') },
  ]);
  await employee.call('markNotificationsRead');
  await employee.call('cancelAbsence', { ID });
  await remindAt('2027-02-01T09:00:00+01:00');

  await remindAt('2028-06-01T09:00:00+02:00');
  expect(await ofKind(employee, 'absenceApproved')).toEqual([]);
  expect(await record()).toMatchObject([
    {
      expiresOn: '2027-03-31',
      days: 7,
      createdAt: '2027-01-30T08:00:00.000Z',
      readAt: '2027-01-31T08:00:00.000Z',
      mailedAt: null,
    },
    { expiresOn: '2027-03-31', days: 10, createdAt: '2027-02-01T08:00:00.000Z', readAt: null },
  ]);
  const [{ ID: noticeId }] = await record();
  expect((await company.admin.delete(`VacationNotices(${noticeId})`)).status).toBe(405);
});

import { active, entry, FULL_DAY, outcome, span, type Client } from '../support/client';
import { person, week } from '../support/company';
import { statementsOf, useServer } from '../support/server';

const { company, setTime } = useServer();
const { admin, root } = company;
const MAY = { year: 2026, month: 5 };
const statuses = async (who: Client) => [
  ...new Set((await who.read('TimeEntries')).map((day: any) => day.status_code)),
];

async function submitted(approver_ID?: string) {
  const team = approver_ID ? undefined : await company.team();
  const employee = team?.employee ?? (await company.hire({ approver_ID }));
  await employee.day('2026-05-04', span('07:00', '18:30', { breakMin: 45 }));
  await employee.call('generateMonthlyTimeEntries', MAY);
  await employee.call('submitMonth', MAY);
  return { employee, approver: team?.approver as Client, may: { ...MAY, userId: employee.id } };
}

test('a month with missing days is not submitted, and the message lists them', async () => {
  const me = await company.hire({ trackingFrom: '2026-05-27' });
  await me.day('2026-05-28');
  const { status, data } = await me.post('submitMonth', MAY);
  expect([status, data.error.message]).toEqual([409, 'May 2026 has days without an entry: 27 May 2026, 29 May 2026.']);
  expect(await outcome(me.post('submitMonth', { year: 2026, month: 7 }))).toBe('409 MONTH_NOT_BEGUN');
  expect(await outcome(me.post('submitMonth', { year: 2023, month: 7 }))).toBe('400 PERIOD_OUTSIDE_EMPLOYMENT');
});

test('submit, reject, submit, approve, reopen: each step by the right person, in order', async () => {
  const { employee, approver, may } = await submitted();
  expect(await statuses(employee)).toEqual(['D']);
  expect(await outcome(employee.post('submitMonth', MAY))).toBe('409 MONTH_ALREADY_SUBMITTED');
  expect(await outcome(employee.post('approveMonth', may))).toBe('403 OWN_APPROVAL');
  expect(await outcome((await company.hire({}, 'approver')).post('approveMonth', may))).toBe('403 NOT_YOUR_DATA');
  expect(await approver.call('rejectMonth', { ...may, reason: 'Check the 4th' })).toMatchObject({
    status: 'rejected',
    reason: 'Check the 4th',
  });
  expect(await statuses(employee)).toEqual(['P']);
  expect(await outcome(approver.post('approveMonth', may))).toBe('409 MONTH_NOT_SUBMITTED');

  await employee.call('submitMonth', MAY);
  expect(await approver.call('approveMonth', may)).toMatchObject({
    status: 'approved',
    decidedBy: approver.id,
    reason: null,
  });
  expect(await statuses(employee)).toEqual(['R']);
  expect(await outcome(approver.post('reopenMonth', { ...may, reason: 'x' }))).toBe('403 ADMINS_ONLY');
  expect((await root.call('reopenMonth', { ...may, reason: 'Payroll error' })).status).toBe('reopened');
  expect(await statuses(employee)).toEqual(['P']);
});

test('a day withdrawn after submission is not approved unseen', async () => {
  const { employee, approver, may } = await submitted();
  await employee.call(`${entry((await employee.dayOn('2026-05-05')).ID)}/rejectTimeEntry`);
  expect(await outcome(approver.post('approveMonth', may))).toBe('409 MONTH_HAS_OPEN_DAYS');
  await employee.call('submitMonth', MAY);
  expect(await outcome(approver.post('approveMonth', may))).toBe('200');
});

describe('a closed month', () => {
  let me: Client,
    inside: any,
    outside: any,
    file: any,
    correction: any,
    laterCorrection: any,
    vacation: any,
    open: any,
    figures: any;
  const correct = (date: string) => ({ user_ID: me.id, date, minutes: 5, reason: 'x', IsActiveEntity: true });
  const sickness = (fromDate: string, toDate: string) => ({ entryType_code: 'S', fromDate, toDate });

  beforeAll(async () => {
    // Only Thursday 28 and Friday 29 are due; the other dates are free.
    me = await company.hire({ trackingFrom: '2026-05-28' });
    inside = await me.day('2026-05-28', { bookings: [span('08:00', '12:00')] });
    outside = await me.day('2026-06-01');
    file = await me.call(`${entry(inside.ID)}/attachments`, { filename: 'a' });
    vacation = await me.call('requestAbsence', { entryType_code: 'V', fromDate: '2026-05-29', toDate: '2026-05-29' });
    open = await me.call('requestAbsence', { entryType_code: 'V', fromDate: '2026-05-05', toDate: '2026-05-05' });
    await root.call('approveAbsence', { ID: vacation.ID });
    [correction, laterCorrection] = [
      await admin.call('BalanceCorrections', correct('2026-05-28')),
      await admin.call('BalanceCorrections', correct('2026-06-01')),
    ];
    figures = await me.month(2026, 5);
    await me.call('submitMonth', MAY);
    await root.call('approveMonth', { ...MAY, userId: me.id });
  });

  test.each<[string, () => Promise<any>]>([
    ['a new day', () => me.tryDay('2026-05-30', FULL_DAY)],
    ['an admin’s new day', () => root.tryDay('2026-05-30', { ...FULL_DAY, user_ID: me.id })],
    ['a new day over REST', () => me.post('/rest/track/TimeEntries', { workDate: '2026-05-30', ...FULL_DAY })],
    [
      'an activated draft',
      async () =>
        me.post(
          `TimeEntries(ID=${(await me.call('TimeEntries', { workDate: '2026-05-30', ...FULL_DAY })).ID},IsActiveEntity=false)/draftActivate`,
        ),
    ],
    ['an edit', () => me.patch(entry(inside.ID), { note: 'x' })],
    ['an edit draft', () => me.post(`${entry(inside.ID)}/draftEdit`)],
    ['a deletion', () => root.delete(entry(inside.ID))],
    ['a move into it', () => me.patch(entry(outside.ID), { workDate: '2026-05-30' })],
    ['a move out of it', () => me.patch(entry(inside.ID), { workDate: '2026-06-02' })],
    ['a booking', () => me.post(`${entry(inside.ID)}/bookings`, span('13:00', '14:00'))],
    ['an attachment', () => me.delete(active('Attachments', file.ID))],
    ['upsertDay', () => me.post('upsertDay', { workDate: '2026-05-30', ...FULL_DAY })],
    ['setBreak', () => me.post('setBreak', { entryID: inside.ID, breakMin: 5 })],
    ['a recalculation', () => me.post(`${entry(inside.ID)}/recalculateTimeEntry`)],
    ['reopening one day', () => root.post(`${entry(inside.ID)}/reopenTimeEntry`, { reason: 'x' })],
    ['generation', () => me.post('generateMonthlyTimeEntries', MAY)],
    ['the clock', () => (setTime('2026-05-30T08:00:00Z'), me.post('clockIn'))],
    ['sickness that reaches into it', () => me.post('requestAbsence', sickness('2026-04-30', '2026-05-04'))],
    ['an approval', () => root.post('approveAbsence', { ID: open.ID })],
    ['a cancellation', () => me.post('cancelAbsence', { ID: vacation.ID })],
    ['a new correction', () => admin.post('BalanceCorrections', correct('2026-05-30'))],
    ['a changed correction', () => admin.patch(active('BalanceCorrections', correction.ID), { minutes: 6 })],
    ['a deleted correction', () => admin.delete(active('BalanceCorrections', correction.ID))],
    [
      'a correction moved into it',
      () => admin.patch(active('BalanceCorrections', laterCorrection.ID), { date: '2026-05-30' }),
    ],
    [
      'a contract that makes a free day due',
      () => admin.post(`${person(me.id)}/contracts`, week(480, { validFrom: '2026-05-30', saturdayMinutes: 60 })),
    ],
    ['an earlier start of tracking', () => admin.patch(person(me.id), { trackingFrom: '2026-05-27' })],
    ['a company holiday', () => admin.post('CompanyHolidays', { date: '2026-05-28', name: 'x', IsActiveEntity: true })],
  ])('refuses %s', async (_name, write) => {
    expect(await outcome(write())).toBe('409 MONTH_CLOSED');
    setTime('2026-06-15T10:00:00+02:00');
    expect(await me.month(2026, 5)).toEqual(figures);
  });

  test('leaves the days next to it free, and is skipped by the year', async () => {
    expect(await outcome(me.tryDay('2026-04-30', FULL_DAY))).toBe('201');
    const { data, warnings } = await me.post('generateYearlyTimeEntries', { year: 2026 });
    expect([data.value.length, warnings[0]?.code]).toEqual([365 - 29, 'GENERATION_SKIPPED_MONTHS']);
  });
});

test('the inbox takes as many statements for five people as for one', async () => {
  const { employee, approver } = await submitted();
  const ask = (who: Client) =>
    who.call('requestAbsence', { entryType_code: 'V', fromDate: '2026-07-06', toDate: '2026-07-07' });
  await ask(employee);
  const few = await statementsOf(() => approver.read('getInbox()'));
  for (let count = 1; count < 5; count++) await ask((await submitted(approver.id)).employee);
  const many = await statementsOf(async () => expect(await approver.read('getInbox()')).toHaveLength(10));
  expect(many).toHaveLength(few.length);
  expect(await employee.read('getInbox()')).toEqual([]);
});

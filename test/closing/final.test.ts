import { outcome, span } from '../support/client';
import { person, week } from '../support/company';
import { close, inMonth, payrollRow, sheetOf, shownOf, standing, submit, totalMinutes } from '../support/months';
import { useServer } from '../support/server';

const { company, setTime } = useServer();
const { admin, root } = company;
const correct = (user_ID: string, date: string, minutes: number, more: object = {}) =>
  admin.post('BalanceCorrections', { user_ID, date, minutes, reason: 'x', IsActiveEntity: true, ...more });

afterEach(() => company.settings({ longestDayMinutes: 600, undertimeCriticalMinutes: 300, timeZone: 'Europe/Berlin' }));

test('a month that is closed before its end has its whole figures at once, and keeps them', async () => {
  setTime('2026-12-10T12:00:00+01:00');
  const { employee, approver } = await company.team({ trackingFrom: '2026-12-01' });
  await employee.day('2026-12-21', span('08:00', '18:00', { breakMin: 60 }));
  expect((await correct(employee.id, '2026-12-31', -15)).status).toBe(201);
  await submit(employee, '2026-12');
  const figures = { targetMinutes: 10560, workedMinutes: 10620, balanceMinutes: 45 };
  expect(await approver.read('getInbox()')).toMatchObject([{ ...figures, totalBalanceMinutes: 45 }]);
  await approver.call('approveMonth', inMonth(employee, '2026-12'));

  const shown = await shownOf(employee, '2026-12');
  expect(shown.balance).toMatchObject({ ...figures, closingMinutes: 45, workingDays: 22 });
  expect(shown.sheet.totals.slice(4)).toEqual(['177:00', '0:00', '0:00', '176:00', '+1:00']);
  expect(await totalMinutes(employee)).toBe(45);
  setTime('2027-01-02T12:00:00+01:00');
  expect(await shownOf(employee, '2026-12')).toEqual(shown);
  expect([await standing(employee, '2027-01'), await totalMinutes(employee)]).toEqual(['45 0 0 45', 45]);
});

test('settings, a region, vacation days and later leave change nothing of it; reopening does', async () => {
  const { employee, approver } = await company.team({
    trackingFrom: '2025-11-01',
    contracts: [week(480, { region_code: 'NW' })],
  });
  // All Saints' Day, a Saturday, is no holiday in Hesse.
  await employee.day('2025-11-01', span('12:00', '23:30', { breakMin: 45 }));
  await employee.day('2025-11-03', { entryType_code: 'G' });
  await employee.day('2025-11-04', { entryType_code: 'G' });
  await employee.day('2025-11-05', { entryType_code: 'V' });
  await close(employee, approver, '2025-11');
  const shown = await shownOf(employee, '2025-11');
  expect(shown.payroll).toMatchObject({
    'Holiday minutes': '645',
    'Night minutes': '30',
    'Vacation days': '1',
    Closed: 'yes',
  });
  expect([shown.balance.balanceCriticality, shown.sheet.absences.at(-1)?.[1]]).toEqual([1, '29']);
  expect(shown.findings.map(({ code }: any) => code)).toEqual(['DAY_TOO_LONG', 'SUNDAY_OR_HOLIDAY_WORK']);

  await company.settings({ longestDayMinutes: 720, undertimeCriticalMinutes: 1000 });
  const [{ ID }] = await admin.read(`${person(employee.id)}/contracts`);
  expect(
    await outcome(admin.patch(person(employee.id), { contracts: [{ ID, region_code: 'HE', annualVacationDays: 25 }] })),
  ).toBe('200');
  await employee.day('2025-12-01', { entryType_code: 'V' });
  expect(await shownOf(employee, '2025-11')).toEqual(shown);
  expect((await sheetOf(employee, '2025-11', 'de')).days[0]?.cells.at(-1)).toBe('Allerheiligen');

  await root.call('reopenMonth', { ...inMonth(employee, '2025-11'), reason: 'Wrong region' });
  const { payroll, balance, sheet, findings } = await shownOf(employee, '2025-11');
  expect([
    payroll['Holiday minutes'],
    payroll.Closed,
    balance.balanceCriticality,
    sheet.absences.at(-1)?.[1],
    findings,
  ]).toEqual(['0', 'no', 2, '23', []]);
});

test('a change before a closed month is the adjustment of the next month that is not closed', async () => {
  setTime('2026-01-01T12:00:00+01:00');
  const { employee, approver } = await company.team({ trackingFrom: '2025-09-01' });
  await employee.call('generateYearlyTimeEntries', { year: 2025 });
  for (const month of ['2025-11', '2025-09']) await close(employee, approver, month);
  await employee.call('upsertDay', { workDate: '2025-10-04', ...span('08:00', '14:00') });
  const lines = () =>
    Promise.all(['2025-10', '2025-11', '2025-12', '2026-01'].map((month) => standing(employee, month)));
  expect(await lines()).toEqual(['0 0 360 360', '0 0 0 0', '0 360 0 360', '360 0 0 360']);
  expect(await totalMinutes(employee)).toBe(360);

  // It stays where it was signed, and a further one goes on to January.
  await close(employee, approver, '2025-12');
  await correct(employee.id, '2025-08-15', 7);
  expect(await lines()).toEqual(['0 7 360 367', '0 0 0 0', '0 360 0 360', '360 7 0 367']);
  expect(await totalMinutes(employee)).toBe(367);
  expect(await payrollRow(employee, '2025-12')).toMatchObject({
    'Opening balance minutes': '0',
    'Adjustment minutes': '360',
    'Closing balance minutes': '360',
  });
  expect((await sheetOf(employee, '2025-12')).balance.map((pair) => pair.join(' '))).toEqual([
    'Opening balance 0:00',
    'Adjustment for earlier months +6:00',
    'Difference this month 0:00',
    'Other corrections 0:00',
    'Closing balance +6:00',
  ]);
  expect(await employee.read(`MonthlyBalances?$filter=adjustmentMinutes ne 0&$select=month`)).toEqual(
    ['2026-01', '2025-12', '2025-10'].map((month) => ({ month })),
  );
});

test('a submitted month follows the months before it until it is closed', async () => {
  const { employee, approver } = await company.team({ trackingFrom: '2026-04-30' });
  await submit(employee, '2026-05');
  expect(await standing(employee, '2026-05')).toBe('-480 0 0 -480');
  await employee.day('2026-04-30');
  await approver.call('approveMonth', inMonth(employee, '2026-05'));
  expect(await standing(employee, '2026-05')).toBe('0 0 0 0');
});

test('planned time has a column, so that every row adds up', async () => {
  const employee = await company.hire({ trackingFrom: '2026-05-28' });
  await employee.day('2026-05-28', span('08:00', '17:00'));
  await employee.call('generateMonthlyTimeEntries', inMonth(employee, '2026-05'));
  expect(await payrollRow(employee, '2026-05')).toMatchObject({
    'Target minutes': '960',
    'Worked minutes': '510',
    'Planned minutes': '480',
    'Balance minutes': '30',
  });
  const { days, totals } = await sheetOf(employee, '2026-05');
  expect([days[28]?.cells.slice(4, 9), totals.slice(4)]).toEqual([
    ['', '', '8:00', '8:00', '0:00'],
    ['8:30', '0:00', '8:00', '16:00', '+0:30'],
  ]);
});

test('corrections of different kinds are lines of their own, and a payout or forfeit must deduct', async () => {
  const employee = await company.hire({ trackingFrom: '2026-05-30' });
  for (const [kind, minutes] of [
    ['opening', 600],
    ['payout', -600],
    ['forfeit', -30],
    [undefined, 5],
  ] as const) {
    expect((await correct(employee.id, '2026-05-30', minutes, { kind })).data.kind).toBe(kind ?? 'other');
  }
  expect((await sheetOf(employee, '2026-05')).balance.slice(3).map((pair) => pair.join(' '))).toEqual([
    'Brought forward from before +10:00',
    'Paid out -10:00',
    'Forfeited -0:30',
    'Other corrections +0:05',
    'Closing balance -0:25',
  ]);
  expect(await payrollRow(employee, '2026-05')).toMatchObject({
    'Correction minutes': '-25',
    'Brought forward minutes': '600',
    'Paid out minutes': '-600',
    'Forfeited minutes': '-30',
  });

  const refused = await correct(employee.id, '2026-05-30', 600, { kind: 'payout' });
  expect([refused.status, refused.code, refused.data.error.target]).toEqual([400, 'CORRECTION_MUST_DEDUCT', 'minutes']);
  expect(await outcome(correct(employee.id, '2026-05-30', 0, { kind: 'forfeit', vacationDays: 2 }))).toBe(
    '400 CORRECTION_MUST_DEDUCT',
  );
  expect(await outcome(correct(employee.id, '2026-05-30', 5, { kind: 'gift' }))).toBe('400 ASSERT_ENUM');
});

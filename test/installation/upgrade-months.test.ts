import { readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { gunzipSync } from 'node:zlib';
import Database from 'better-sqlite3';
import { active, outcome, span, type Client } from '../support/client';
import { person } from '../support/company';
import { useHolidayLibrary } from '../support/holiday-library';
import { take } from '../support/leave';
import { inMonth, payrollRow, shownOf, standing, statusOf, totalMinutes } from '../support/months';
import { databaseName, ON_POSTGRES, sql } from '../support/postgres';
import { RELEASES } from '../support/releases';
import { useServer } from '../support/server';

// Format 1 wrote these databases and figures on the tests' day. Ann has months that were closed out of order, then a
// day added before them, a submitted April, and a submitted May with a day withdrawn. Ben's June was closed early.
const read = (name: string) => readFileSync(path.join(RELEASES, '1', 'months', name));
const released = JSON.parse(String(read('figures.json')));

const restartWith = useHolidayLibrary({ 'NW 2026-03-10': 1, 'NW 2025-12-26': 0 });
const { company } = useServer({
  async fill(env) {
    // A warning that was read, of a date that the setting has moved from since.
    const notice = `INSERT INTO tagwerk_Notifications (ID, user_ID, topic, kind, fromDate, toDate, days, readAt)
      VALUES ('1', 'user2@test.de', 'vacation', 'vacationExpiring', '2026-01-02', '2026-01-31', 9, '2026-01-02T09:00:00.000Z')`;
    if (ON_POSTGRES)
      return void (await sql(
        `${gunzipSync(read('postgres.sql.gz'))}; SET search_path = public; ${notice}`,
        databaseName(env),
      ));
    const file = path.join(env.TAGWERK_DATA!, 'tagwerk.sqlite');
    writeFileSync(file, gunzipSync(read('tagwerk.sqlite.gz')));
    new Database(file).exec(notice).close();
  },
});
const [approver, ann, ben] = ['approver1', 'user2', 'user3'].map((name) => company.login(`${name}@test.de`)) as [
  Client,
  Client,
  Client,
];

test('closed months have the figures that were shown for them, although the holiday library changed too', async () => {
  const { months, vacation, sick, total, payroll } = released[ann.id];
  expect(await ann.read('MonthlyBalances?$filter=year ge 2025')).toMatchObject(months);
  expect(await ann.read('VacationBalances?$filter=year ge 2025')).toMatchObject(vacation);
  expect([await ann.read('SickLeaveBalances'), await ann.call('getCurrentBalance')]).toMatchObject([sick, total]);
  for (const [month, row] of Object.entries<object>(payroll)) {
    expect(await payrollRow(ann, month)).toMatchObject({ ...row, 'Adjustment minutes': '0' });
  }
  expect(Object.keys(payroll)).toHaveLength(4);
  // A message begins with its date, which is now in words.
  const afterDate = (findings: any[]) =>
    findings.map((each) => ({ ...each, message: each.message.replace(/^.*?: /, '') }));
  const findings = await ann.read('getFindings(fromDate=2025-11-01,toDate=2026-06-30)');
  expect(afterDate(findings)).toEqual(afterDate(released[ann.id].findings));
});

test('sick pay is worked out once for them, and the vacation that had lapsed stays lapsed', async () => {
  // Sick from 9 February, so paid to 22 March; and on 31 March, which would save days from now on.
  expect([(await ann.month(2026, 3)).unpaidMinutes, (await ann.month(2026, 4)).unpaidMinutes]).toEqual([
    7 * 480,
    6 * 480,
  ]);
  await company.settings({ vacationCarryOverUntil: null });
  expect(await ann.vacation(2026)).toMatchObject({ carriedOverDays: 9, expiredDays: 8.5 });
  await company.admin.create('EntryTypes', { code: 'TENLETTERS', name: 'Ten', basedOn_code: 'L' });
  expect((await take(ann, approver, 'TENLETTERS', '2026-08-03')).days).toBe(1);
});

test('a month that was closed before its end counts whole', async () => {
  expect(released[ben.id].months[0]).toMatchObject({ month: '2026-06', balanceMinutes: 0 });
  expect([await standing(ben, '2026-06'), await totalMinutes(ben)]).toEqual(['0 0 149 149', 149]);

  // The history says which of its days were plans.
  await company.root.call('reopenMonth', { ...inMonth(ben, '2026-06'), reason: 'Too early' });
  const days = await Promise.all(['12', '15', '22'].map((day) => ben.dayOn(`2026-06-${day}`)));
  expect(days.map(({ plannedMinutes }) => plannedMinutes)).toEqual([0, 421, 0]);
});

test('a submitted month can be approved, unless it had changed since', async () => {
  expect([await statusOf(ann, '2026-04'), await statusOf(ann, '2026-05')]).toEqual(['submitted', 'withdrawn']);
  expect(await approver.read('getInbox()')).toMatchObject([{ month: '2026-04', balanceMinutes: 220 }]);
  expect(await outcome(approver.post('approveMonth', inMonth(ann, '2026-04')))).toBe('200');
});

test('from then on they are final, and the next start leaves them alone', async () => {
  const december = await shownOf(ann, '2025-12');
  await ann.day('2025-11-23', span('08:00', '09:00'));
  await restartWith({});
  expect(await shownOf(ann, '2025-12')).toEqual(december);
  expect((await ann.month(2026, 1)).adjustmentMinutes).toBe(60);
});

test('a run pays them by the holidays of their time', async () => {
  const { admin, root } = company;
  const [{ ID }] = await admin.read(`Contracts?$filter=user_ID eq '${ann.id}'`);
  await admin.patch(`${person(ann.id)}/${active('contracts', ID)}`, { payBasis: 'hourly' });
  await admin.patch(person(ann.id), { personnelNumber: '2' });
  async function handedOver(year: number, month: number, wageType: number) {
    const run = await admin.call('createPayrollRun', { year, month, partial: true });
    const file = await (await root.fetch('GET', `/api/payroll-runs/${run.ID}/lexware.csv`)).text();
    return file.split('\r\n').find((row) => row.includes(`;${wageType};`));
  }
  // Both days of Christmas, and 15 paid days of sickness with 10 March.
  expect([await handedOver(2025, 12, 1012), await handedOver(2026, 3, 1650)]).toEqual([
    '2025;12;2;1012;16,00',
    '2026;3;2;1650;120,00',
  ]);
});

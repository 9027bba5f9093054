import cds from '@sap/cds';
import { container } from '../../srv/container/application';
import { ADMIN_SIZES } from '../../srv/formats/file-limits';
import { rawText } from '../../srv/formats/table';
import { readTable } from '../../srv/formats/tables';
import { timesheetContent } from '../../srv/payroll/timesheet/timesheet-content';
import { outcome, span, type Client } from '../support/client';
import { download, records } from '../support/import-export';
import { statementsOf, useServer } from '../support/server';

const { company } = useServer();

describe('entries', () => {
  test('a row for each booking or absence, with minutes beside hours, and none for a plan', async () => {
    const me = await company.hire({ name: 'Łukasz', personnelNumber: '0042' });
    const { ID } = await company.project({ name: 'Mole', number: 'P-1' });
    await me.day('2025-04-01', {
      project_ID: ID,
      bookings: [span('08:00', '08:20', { note: '=A1' }), span('09:00', '10:00')],
    });
    await me.day('2025-04-02', { entryType_code: 'V' });
    await me.day('2025-05-02');
    await me.call('generateMonthlyTimeEntries', { year: 2025, month: 4 });
    const route = 'entries.csv?from=2025-04-01&to=2025-04-30';
    expect(await records(me, route)).toMatchObject([
      { Date: '2025-04-01', Start: '08:00', Minutes: '20', Hours: '0.33', Project: 'Mole', Note: "'=A1" },
      { Date: '2025-04-01', Start: '09:00', Minutes: '60', Hours: '1.00', 'Project number': 'P-1' },
      { Date: '2025-04-02', Type: 'Vacation', Start: '', Minutes: '0' },
    ]);
    const german = (await download(me.german, route)).toString();
    expect(german).toMatch(/^\uFEFFAnmeldename;Name;Personalnummer;Datum;/);
    expect(german).toContain(';Łukasz;0042;01.04.2025;Arbeit;1;08:00;08:20;0;20;0,33;Mole;P-1;');
    expect(Object.fromEntries((await me.get(`/api/export/${route}`)).headers)).toMatchObject({
      'content-type': 'text/csv; charset=utf-8',
      'content-disposition': 'attachment; filename="entries_2025-04-01_2025-04-30.csv"',
      'cache-control': 'no-store',
    });
  });
});

test('everybody gets only those whom they may see', async () => {
  const { approver, employee } = await company.team();
  const stranger = await company.hire();
  for (const each of [approver, employee, stranger]) await each.day('2024-02-01');
  const logins = async (client: Client, route: string) =>
    (await records(client, route)).map(({ Login }) => Login).sort();
  for (const route of ['entries.csv?from=2024-02-01&to=2024-02-01', 'payroll.csv?year=2024&month=2']) {
    expect(await logins(employee, route)).toEqual([employee.id]);
    expect(await logins(approver, route)).toEqual([approver.id, employee.id]);
    expect(await logins(company.root, route)).toEqual(expect.arrayContaining([approver.id, employee.id, stranger.id]));
    expect(await logins(company.root, `${route}&userId=${stranger.id}`)).toEqual([stranger.id]);
  }
  for (const route of ['entries.xlsx?', 'payroll.xlsx?year=2024&month=2&', 'timesheet.pdf?year=2024&month=2&']) {
    for (const id of [stranger.id, 'nobody@test.de']) {
      expect(await outcome(approver.get(`/api/export/${route}userId=${id}`))).toBe('403 NOT_YOUR_DATA');
    }
  }
});

test.each([
  ['entries.csv?from=2025-02-30', '400 DATE_DOES_NOT_EXIST'],
  ['entries.csv?from=2025-02-02&to=2025-02-01', '400 END_BEFORE_START'],
  ['entries.csv?user=x', '400 FILE_UNKNOWN_PARAMETER'],
  ['entries.csv?userId=nobody', '404 PERSON_NOT_FOUND'],
  ['payroll.csv?year=2025', '400 FILE_PARAMETER_MISSING'],
  ['payroll.csv?year=2025&month=13', '400 MONTH_OUT_OF_RANGE'],
  ['timesheet.pdf?year=x&month=1', '400 BAD_INTEGER'],
  ['timesheet.pdf?year=2025&month=1', '403 LOGIN_WITHOUT_PROFILE'],
])('%s', async (route, expected) => expect(await outcome(company.root.get(`/api/export/${route}`))).toBe(expected));

describe('payroll', () => {
  const figures = async (client: Client, month: string) =>
    (await records(client, `payroll.csv?year=${month.slice(0, 4)}&month=${month.slice(5, 7)}`))[0]!;

  test.each([
    ['a night', '2025-04-01', span('22:00', '06:00', { breakMin: 30 }), [450, 420, 0, 0]],
    ['a break that must lie in the night', '2025-04-01', span('23:00', '06:00', { breakMin: 30 }), [390, 390, 0, 0]],
    [
      'a gap in the night',
      '2025-04-01',
      { bookings: [span('22:00', '01:00'), span('01:30', '07:00', { nextDay: true })] },
      [510, 390, 0, 0],
    ],
    ['early and late', '2025-04-01', { bookings: [span('05:00', '07:00'), span('22:30', '23:10')] }, [160, 70, 0, 0]],
    ['clocks forward', '2025-03-29', span('22:00', '06:00', { breakMin: 0 }), [420, 360, 300, 0]],
    ['clocks back', '2025-10-25', span('22:00', '06:00', { breakMin: 0 }), [540, 480, 420, 0]],
    ['out of a Sunday into Easter Monday', '2025-04-20', span('20:00', '02:00', { breakMin: 0 }), [360, 180, 240, 120]],
    ['into a holiday of the next month', '2025-04-30', span('22:00', '03:00', { breakMin: 0 }), [300, 240, 0, 180]],
    [
      'a night that ends later than the morning began',
      '2025-04-08',
      { bookings: [span('06:00', '10:00'), span('22:00', '06:30')] },
      [750, 420, 0, 0],
    ],
    ['a day still to come', '2026-06-21', span('22:00', '03:00'), [0, 0, 0, 0]],
  ])('%s', async (_name, date, day, minutes) => {
    const me = await company.hire();
    await me.day(date, day);
    const row = await figures(me, date);
    expect(['Worked', 'Night', 'Sunday', 'Holiday'].map((kind) => Number(row[`${kind} minutes`]))).toEqual(minutes);
  });

  test('a plan is no work until its month is submitted', async () => {
    const me = await company.hire({ personnelNumber: '17', trackingFrom: '2025-04-01' });
    await me.day('2025-04-01', span('08:00', '17:00'));
    await me.day('2025-04-02', { entryType_code: 'V', dayFraction: 0.5, ...span('08:00', '12:00') });
    await me.day('2025-04-03', { entryType_code: 'S' });
    await me.call('generateMonthlyTimeEntries', { year: 2025, month: 4 });
    const same = {
      'Personnel number': '17',
      'Target minutes': '9600',
      'Balance minutes': '30',
      'Balance hours': '0.50',
      'Vacation days': '0.5',
      'Sick days': '1',
    };
    expect(await figures(me, '2025-04')).toMatchObject({
      ...same,
      'Worked minutes': '750',
      'Unconfirmed days': '17',
      Closed: 'no',
    });
    await me.call('submitMonth', { year: 2025, month: 4 });
    await company.root.call('approveMonth', { year: 2025, month: 4, userId: me.id });
    expect(await figures(me, '2025-04')).toMatchObject({
      ...same,
      'Worked minutes': '8910',
      'Unconfirmed days': '0',
      Closed: 'yes',
    });
    expect(await records(me, 'payroll.csv?year=2023&month=12')).toEqual([]);
  });

  test('everybody takes as many statements as one person', async () => {
    const { id } = await company.hire();
    const count = async (query: string) =>
      (await statementsOf(() => download(company.root, `payroll.csv?year=2025&month=4${query}`))).length;
    expect([await count(''), await count(`&userId=${id}`)]).toEqual([5, 5]);
  });
});

test.each([
  ['entries.xlsx?', 'Minutes', 'Hours'],
  ['payroll.xlsx?year=2025&month=4', 'Worked minutes', 'Worked hours'],
])('%s ends with totals that follow the minutes', async (route, ...titles) => {
  const me = await company.hire();
  for (const day of ['01', '02', '03']) await me.day(`2025-04-${day}`, span('08:00', '08:20'));
  const rows: string[][] = [];
  await readTable(await download(me, route), {
    isHeader: () => true,
    take: ({ cells }) => void rows.push(Array.from(cells, rawText)),
    sizes: ADMIN_SIZES,
  });
  const [head = [], last = []] = [rows[0], rows.at(-1)];
  expect([last[0], ...titles.map((title) => last[head.indexOf(title)])]).toEqual(['Total of all rows', '60', '1']);
});

describe('the timesheet', () => {
  test('shows the days, the balances and who approved, on one page', async () => {
    const { approver, employee } = await company.team({ name: 'Şahin "Ş" Łukasz', trackingFrom: '2025-03-31' });
    await employee.day('2025-04-01', span('20:00', '07:00', { breakMin: 10, note: 'Storm' }));
    await employee.day('2025-04-03', { entryType_code: 'V' });
    await employee.call('generateMonthlyTimeEntries', { year: 2025, month: 4 });
    await employee.call('submitMonth', { year: 2025, month: 4 });
    await approver.call('approveMonth', { year: 2025, month: 4, userId: employee.id });

    const sheet = await cds.tx({ user: new cds.User(employee.id) }, () =>
      container.getService('timesheets').of(undefined, '2025-04'),
    );
    const content = timesheetContent(sheet as any, 'de');
    const rows = content.days.map(({ cells }) => cells.join('|'));
    expect([rows.length, rows[0], rows[2], rows[17]]).toEqual([
      30,
      'Di 01|Arbeit|20:00–07:00⁺¹|0:10|10:50|||8:00|+2:50|ABC|Storm',
      'Do 03|Urlaub||||8:00||8:00|0:00||',
      'Fr 18|Feiertag|||||||||Karfreitag',
    ]);
    expect(content.totals.slice(4)).toEqual(['154:50', '8:00', '0:00', '160:00', '+2:50']);
    expect(content.balance.map(([, value]) => value)).toEqual(['-8:00', '0:00', '+2:50', '0:00', '-5:10']);
    expect(content.absences.at(-1)).toEqual(['Resturlaub in Tagen für 2025', '29']);
    expect(content.findings.at(-1)).toEqual(['E: Ruhezeit zu kurz (§ 5)', '2']);
    expect(content.approval).toMatch(/^Genehmigt am 15\.06\.2026, 10:00 von Person \d+\.$/);

    const response = await approver.fetch('GET', `/api/export/timesheet.pdf?year=2025&month=4&userId=${employee.id}`);
    const pdf = Buffer.from(await response.arrayBuffer()).toString('latin1');
    expect([response.status, response.headers.get('content-type')]).toEqual([200, 'application/pdf']);
    expect(response.headers.get('content-disposition')).toContain(encodeURIComponent('2025-04_Şahin-Ş-Łukasz.pdf'));
    expect([pdf.slice(0, 5), pdf.match(/\/Type \/Page\b/g)?.length, pdf.includes('+DejaVuSans')]).toEqual([
      '%PDF-',
      1,
      true,
    ]);
  });

  test('is refused for a month outside the employment', async () => {
    const me = await company.hire();
    expect(await outcome(me.get('/api/export/timesheet.pdf?year=2023&month=12'))).toBe('400 PERIOD_OUTSIDE_EMPLOYMENT');
  });
});

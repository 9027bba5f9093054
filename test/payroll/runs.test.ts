import iconv from 'iconv-lite';
import { fromBuffer, type Entry } from 'yauzl';
import { ADMIN_SIZES } from '../../srv/formats/file-limits';
import { rawText } from '../../srv/formats/table';
import { readTable } from '../../srv/formats/tables';
import { active, ADMIN, outcome, span, type Client } from '../support/client';
import { person, week } from '../support/company';
import { absence, take } from '../support/leave';
import { close, inMonth, payrollRow } from '../support/months';
import { useServer } from '../support/server';

const { company, setTime } = useServer();
const { admin, root } = company;

const HOURLY = { payBasis: 'hourly' };
const numbers = (month: string) => ({ year: Number(month.slice(0, 4)), month: Number(month.slice(5)) });
const tryRun = (month: string, more: object = {}) => admin.post('createPayrollRun', { ...numbers(month), ...more });
const run = (month: string, more: object = {}) => admin.call('createPayrollRun', { ...numbers(month), ...more });
const wageType = (code: string) => `WageTypes(code='${code}',IsActiveEntity=true)`;
const reopen = (employee: Client, month: string) =>
  root.call('reopenMonth', { ...inMonth(employee, month), reason: 'Late' });

/** Each test has a month of its own, in which only its people count. */
function hire(month: string, personnelNumber: string | null, terms: object = {}, user: object = {}) {
  const employedUntil = new Date(Date.UTC(numbers(month).year, numbers(month).month, 0)).toISOString().slice(0, 10);
  const contracts = [week(480, { validFrom: '2020-01-01', ...terms })];
  return company.hire({ personnelNumber, trackingFrom: `${month}-01`, employedUntil, contracts, ...user });
}

async function bytesOf({ ID }: { ID: string }, file: string) {
  const response = await root.fetch('GET', `/api/payroll-runs/${ID}/${file}`);
  expect(response.status).toBe(200);
  return Buffer.from(await response.arrayBuffer());
}
const textOf = async (made: { ID: string }, file: string) => iconv.decode(await bytesOf(made, file), 'windows-1252');
const rowsOf = async (made: { ID: string }, file = 'datev-lug.txt') =>
  (await textOf(made, file)).split('\r\n').slice(1, -1);
const crlf = (...lines: string[]) => lines.map((line) => `${line}\r\n`).join('');

async function summaryOf(made: { ID: string }, sheet: string) {
  const rows: string[] = [];
  await readTable(await bytesOf(made, 'summary.xlsx'), {
    sizes: ADMIN_SIZES,
    isHeader: () => true,
    take: (row) => void (row.sheet === sheet && rows.push(row.cells.map(rawText).join('|').replaceAll(' 00:00', ''))),
  });
  return rows.slice(1);
}

const namesIn = (zip: Buffer) =>
  new Promise<string[]>((resolve, reject) =>
    fromBuffer(zip, (error, file) => {
      const names: string[] = [];
      if (error) return reject(error);
      file.on('entry', ({ fileName }: Entry) => names.push(fileName)).on('end', () => resolve(names));
    }),
  );

test('without DATEV numbers the other files work, and a run keeps the first numbers that it gets', async () => {
  await close(await hire('2024-01', '1', HOURLY, { name: 'Änne / Roth' }), root, '2024-01');
  const made = await run('2024-01');
  await company.settings({ datevConsultant: 1000 });
  for (const file of ['datev-lug.txt', 'datev-lodas.txt']) {
    expect(await outcome(root.get(`/api/payroll-runs/${made.ID}/${file}`))).toBe('409 DATEV_NUMBERS_MISSING');
  }
  expect(await namesIn(await bytesOf(made, 'all.zip'))).toEqual([
    'datev-lug.ini',
    'lexware.csv',
    'summary.xlsx',
    'timesheets/1_Änne-Roth.pdf',
  ]);
  await company.settings({ datevClient: 1 });
  expect(await textOf(made, 'datev-lug.txt')).toMatch(/^1000;1;01\/2024\r\n/);
  await company.settings({ datevConsultant: 1234567, datevClient: 12345 });
  expect(await textOf(made, 'datev-lug.txt')).toMatch(/^1000;1;01\/2024\r\n/);
  for (const wrong of [{ datevConsultant: 999 }, { datevClient: 100000 }]) {
    expect((await admin.patch('Customizing(1)', wrong)).status).toBe(400);
  }
});

describe('an hourly worker with vacation and sickness in April', () => {
  let worker: Client;
  let first: any;
  const FILES = ['datev-lug.txt', 'datev-lug.ini', 'datev-lodas.txt', 'lexware.csv', 'summary.xlsx', 'all.zip'];
  const allOf = (made: { ID: string }) => Promise.all(FILES.map((file) => bytesOf(made, file)));
  let original: Buffer[];

  beforeAll(async () => {
    await company.settings({ datevConsultant: 1234567, datevClient: 12345 });
    worker = await hire('2026-04', '42', HOURLY, { name: 'Hedi' });
    await take(worker, root, 'V', '2026-04-07');
    await worker.call('requestAbsence', absence('S', '2026-04-10', '2026-04-13'));
    await close(worker, root, '2026-04');
    first = await run('2026-04');
    original = await allOf(first);
  });

  test('is a run', () => {
    expect(first).toMatchObject({ month: '2026-04', number: 1, people: 1, leftOut: 0, createdBy: 'root@test.de' });
  });

  test('in Lohn und Gehalt', async () => {
    expect(await textOf(first, 'datev-lug.txt')).toBe(
      crlf(
        '1234567;12345;04/2026',
        '42;;;1000;;;136,00;;;;;',
        '42;3;F;1012;8,00;1,00;;;;;;',
        '42;6;F;1012;8,00;1,00;;;;;;',
        '42;7;U;1600;8,00;1,00;;;;;;',
        '42;10;K;1650;8,00;1,00;;;;;;',
        '42;11;K;;;;;;;;;',
        '42;12;K;;;;;;;;;',
        '42;13;K;1650;8,00;1,00;;;;;;',
      ),
    );
    expect((await bytesOf(first, 'datev-lug.ini')).toString('latin1')).toBe(
      crlf(
        ...['[Allgemein]', 'Feldanzahl = 11', 'Feldtrennzeichen = Strichpunkt', 'Satztrennzeichen = Enter/Return'],
        ...['Zahlenkomma = ,', 'Datumstrennzeichen = /', '', '[Feldinhalt]', 'Feld1 = Personalnummer'],
        ...['Feld2 = Kalendertag', 'Feld3 = Ausfallschlüssel', 'Feld4 = Lohnartennummer', 'Feld5 = Stundenanzahl'],
        ...['Feld6 = Tagesanzahl', 'Feld7 = Wert', 'Feld8 = Abweichender Faktor'],
        ...['Feld9 = Abweichende Lohnveränderung', 'Feld10 = Kostenstellennummer', 'Feld11 = Kostenträger'],
      ),
    );
  });

  test('in LODAS and Lexware', async () => {
    expect(await textOf(first, 'datev-lodas.txt')).toBe(
      crlf(
        ...['[Allgemein]', 'Ziel=LODAS', 'Version_SST=1.0', 'BeraterNr=1234567', 'MandantenNr=12345'],
        ...['Datumsformat=TT/MM/JJJJ', 'Feldtrennzeichen=;', 'Zahlenkomma=,', '', '[Satzbeschreibung]'],
        '1;u_lod_bwd_buchung_standard;abrechnung_zeitraum#bwd;bs_wert_butab#bwd;bs_nr#bwd;la_eigene#bwd;pnr#bwd;',
        ...['', '[Bewegungsdaten]', '1;01/04/2026;136,00;01;1000;42;', '1;01/04/2026;16,00;01;1012;42;'],
        ...['1;01/04/2026;8,00;01;1600;42;', '1;01/04/2026;16,00;01;1650;42;'],
      ),
    );
    expect(await textOf(first, 'lexware.csv')).toBe(
      crlf(
        'Jahr;Monat;Personalnummer;Lohnartnummer;Wert',
        '2026;4;42;1000;136,00',
        '2026;4;42;1012;16,00',
        '2026;4;42;1600;8,00',
        '2026;4;42;1650;16,00',
      ),
    );
    const { headers } = await root.fetch('GET', `/api/payroll-runs/${first.ID}/lexware.csv`);
    expect(headers.get('content-type')).toBe('text/csv; charset=windows-1252');
  });

  test('in the summary, with the dates of each absence', async () => {
    expect((await summaryOf(first, 'Absences')).slice(2, 4)).toEqual([
      '42|Hedi|Vacation|U|2026-04-07|2026-04-07|1|8',
      '42|Hedi|Sick|K|2026-04-10|2026-04-13|2|16',
    ]);
  });

  test('is for admins alone, and cannot be written', async () => {
    const approver = await hire('2023-01', '9', {}, {});
    for (const login of [worker, approver]) {
      expect(await outcome(login.get(`/api/payroll-runs/${first.ID}/lexware.csv`))).toBe('403 PAYROLL_FOR_ADMINS');
      expect((await login.at(ADMIN).get('PayrollRuns')).status).toBe(403);
    }
    expect(await outcome(root.get('/api/payroll-runs/nothing/lexware.csv'))).toBe('404 PAYROLL_RUN_NOT_FOUND');
    expect((await admin.patch(`PayrollRuns(${first.ID})`, { people: 2 })).status).toBe(405);
    expect((await admin.delete(`PayrollRuns(${first.ID})`)).status).toBe(405);
  });

  test('has no further run while nothing has changed, also if the month was reopened', async () => {
    expect(await outcome(tryRun('2026-04'))).toBe('409 PAYROLL_UNCHANGED');
    await reopen(worker, '2026-04');
    expect(await outcome(tryRun('2026-04'))).toBe('409 PAYROLL_MONTHS_OPEN');
    await close(worker, root, '2026-04');
    expect(await outcome(tryRun('2026-04'))).toBe('409 PAYROLL_UNCHANGED');
  });

  test('a further run has sums as differences, and the calendar in full', async () => {
    await reopen(worker, '2026-04');
    const [vacation] = await worker.read("AbsenceRequests?$filter=entryType_code eq 'V'");
    await root.call('cancelAbsence', { ID: vacation.ID });
    await worker.day('2026-04-07', span('08:00', '10:00'));
    await worker.patch(
      active('TimeEntries', (await worker.dayOn('2026-04-08')).ID),
      span('08:00', '09:00', { breakMin: 0 }),
    );
    await close(worker, root, '2026-04');
    const second = await run('2026-04');
    expect(second.number).toBe(2);
    const calendar = (await rowsOf(first)).slice(1).filter((row) => !row.includes(';U;'));
    expect(await rowsOf(second)).toEqual(['42;;;1000;;;-5,00;;;;;', ...calendar]);
    expect(await rowsOf(second, 'lexware.csv')).toEqual(['2026;4;42;1000;-5,00', '2026;4;42;1600;-8,00']);
    expect(await summaryOf(second, 'Absences')).toContain(
      '42|Hedi|Vacation|U|2026-04-07|2026-04-07|||No longer applies: please delete',
    );
  });

  test('a run keeps its bytes whatever changes', async () => {
    await admin.patch(person(worker.id), { name: 'Other', personnelNumber: '43' });
    await admin.call('changeLogin', { userId: worker.id, newId: 'user999@test.de' });
    await admin.patch(wageType('hoursWorked'), { wageType: 2000 });
    await company.settings({ companyName: 'New', datevClient: 7 });
    setTime('2027-02-01T10:00:00+01:00');
    expect(await allOf(first)).toEqual(original);
    expect(await outcome(tryRun('2026-04'))).toBe('409 PAYROLL_UNCHANGED');
  });

  test('a run that is made afresh has everything, with the numbers of now', async () => {
    expect(await rowsOf(await run('2026-04', { afresh: true }), 'lexware.csv')).toEqual([
      '2026;4;43;1012;16,00',
      '2026;4;43;1650;16,00',
      '2026;4;43;2000;131,00',
    ]);
    expect(await outcome(tryRun('2026-04'))).toBe('409 PAYROLL_UNCHANGED');
    await admin.patch(wageType('hoursWorked'), { wageType: 1000 });
  });
});

test('salaried staff get premiums, payouts, and calendar rows without a wage type', async () => {
  const [rated, plain] = [await hire('2025-08', '10', { premiums: true }), await hire('2025-08', '9')];
  for (const each of [rated, plain]) await each.day('2025-08-31', span('22:00', '06:00', { breakMin: 30 }));
  await take(rated, root, 'V', '2025-08-04', '2025-08-04', { dayFraction: 0.5 });
  await take(rated, root, 'T', '2025-08-04', '2025-08-04', { dayFraction: 0.5 });
  await take(rated, root, 'G', '2025-08-05');
  await admin.create('BalanceCorrections', {
    user_ID: plain.id,
    date: '2025-08-29',
    kind: 'payout',
    minutes: -100,
    reason: 'Paid',
  });
  const premiums = { 'Night 25 % minutes': '240', 'Night 40 % minutes': '210', 'Sunday 50 % minutes': '330' };
  expect(await payrollRow(plain, '2025-08')).toMatchObject(premiums);
  for (const each of [rated, plain]) await close(each, root, '2025-08');
  expect(await payrollRow(plain, '2025-08')).toMatchObject(premiums);
  expect(await rowsOf(await run('2025-08'))).toEqual([
    '9;;;1100;;;1,67;;;;;',
    ...['10;;;1500;;;4,00;;;;;', '10;;;1501;;;3,50;;;;;', '10;;;1510;;;5,50;;;;;'],
    ...['10;4;U;;4,00;0,50;;;;;;', '10;4;FE;;4,00;0,50;;;;;;'],
  ]);
});

test('an open month counts the evening and the afternoon of New Year’s Eve', async () => {
  const worker = await hire('2024-12', '5');
  await worker.day('2024-12-03', span('17:00', '21:00'));
  await worker.day('2024-12-31', span('12:00', '16:00'));
  expect(await payrollRow(worker, '2024-12')).toMatchObject({
    'Night 25 % minutes': '60',
    'Holiday 125 % minutes': '120',
    'Night minutes': '0',
  });
});

test('sickness and unpaid leave have a row for every day, and holidays go with them', async () => {
  const month = '2025-10';
  const [sick, recent, long, parent, written] = [
    await hire(month, '1', HOURLY),
    await hire(month, '2', { ...HOURLY, validFrom: '2025-09-07' }),
    await hire(month, '3', HOURLY),
    await hire(month, '4', HOURLY),
    await hire(month, '5'),
  ];
  await sick.call('requestAbsence', absence('S', '2025-10-02', '2025-10-04'));
  await recent.call('requestAbsence', absence('S', '2025-10-02', '2025-10-06'));
  await long.call('requestAbsence', absence('S', '2025-08-22', '2025-10-04'));
  await take(parent, root, 'E', '2025-09-01', '2025-10-05');
  for (const date of ['2025-10-10', '2025-10-13']) await written.day(date, { entryType_code: 'U' });
  await written.call('requestAbsence', absence('K', '2025-10-17'));
  await written.call('requestAbsence', absence('K', '2025-10-20'));
  for (const each of [sick, recent, long, parent, written]) await close(each, root, month);
  const calendar = (await rowsOf(await run(month)))
    .filter((row) => !row.includes(';1000;'))
    .map((row) => row.replace(/;+$/, ''));
  expect(calendar).toEqual([
    ...['1;2;K;1650;8,00;1,00', '1;3;KF;1650;8,00;1,00', '1;4;K'],
    ...['2;2;EK;;8,00;1,00', '2;3;EK', '2;4;EK', '2;5;K', '2;6;K;1650;8,00;1,00'],
    ...['3;1;K;1650;8,00;1,00', '3;2;K;1650;8,00;1,00', '3;3;K6', '3;4;K6'],
    ...['4;1;EZ;;8,00;1,00', '4;2;EZ;;8,00;1,00', '4;3;EZ', '4;4;EZ', '4;5;EZ'],
    ...['5;10;UU;;8,00;1,00', '5;11;UU', '5;12;UU', '5;13;UU;;8,00;1,00', '5;17;PK;;8,00;1,00', '5;20;PK;;8,00;1,00'],
  ]);
});

test('each date goes by its contract, and hours worked on a holiday are not lost', async () => {
  const contracts = [
    week(462, { validFrom: '2020-01-01' }),
    week(462, { validFrom: '2025-05-26', ...HOURLY, premiums: true }),
  ];
  const worker = await hire('2025-05', '1', {}, { contracts });
  for (const date of ['2025-05-01', '2025-05-29']) await worker.day(date, span('08:00', '10:00'));
  await close(worker, root, '2025-05');
  expect(await rowsOf(await run('2025-05'))).toEqual([
    '1;;;1000;;;32,80;;;;;',
    '1;;;1520;;;2,00;;;;;',
    '1;29;F;1012;5,70;1,00;;;;;;',
  ]);
});

test('a pay basis that is put right after the run is a change', async () => {
  const worker = await hire('2025-02', '1');
  await close(worker, root, '2025-02');
  expect(await rowsOf(await run('2025-02'))).toEqual([]);
  const [{ ID }] = await admin.read(`Contracts?$filter=user_ID eq '${worker.id}'`);
  expect((await admin.patch(`${person(worker.id)}/${active('contracts', ID)}`, { payBasis: 'weekly' })).status).toBe(
    400,
  );
  await admin.patch(`${person(worker.id)}/${active('contracts', ID)}`, HOURLY);
  expect(await rowsOf(await run('2025-02'))).toEqual(['1;;;1000;;;160,00;;;;;']);
});

test('a change of the pay terms names the months that were paid by the old ones, and so does the summary', async () => {
  const worker = await hire('2021-03', '1', HOURLY, { name: 'Pia', employedUntil: '2021-06-30' });
  await worker.day('2021-04-11', span('08:00', '10:00'));
  for (const month of ['2021-03', '2021-04', '2021-05']) await close(worker, root, month);
  const [march] = [await run('2021-03'), await run('2021-04')];
  const warnings = async (validFrom: string, terms: object, dryRun = true) =>
    (await admin.post('changeContract', { userId: worker.id, validFrom, terms, dryRun })).warnings.map(
      ({ code, message }) => `${code} ${message.match(/\w+ \d{4}/g)?.join()}`,
    );
  const SALARY = { payBasis: 'salary' };
  expect(await warnings('2021-05-01', SALARY)).toEqual([]);
  expect(await warnings('2020-01-01', { premiums: true })).toEqual(['CHANGES_PAID_MONTHS April 2021']);
  expect(await warnings('2021-03-31', SALARY)).toEqual(['CHANGES_PAID_MONTHS March 2021,April 2021']);

  const [{ ID }] = await admin.read(`Contracts?$filter=user_ID eq '${worker.id}'`);
  const list = Buffer.from(`Login;Name;Pay basis\n${worker.id};Pia;salary`);
  const preview = await root.send('POST', '/api/import/people?dryRun=true&overwrite=true', list);
  expect(preview.data.error.details).toMatchObject([{ code: 'MONTH_CLOSED' }]);
  const patched = await admin.patch(`${person(worker.id)}/${active('contracts', ID)}`, SALARY);
  expect(patched.warnings.map(({ code }) => code)).toEqual(['CHANGES_PAID_MONTHS']);
  expect(await warnings('2020-01-01', HOURLY)).toEqual([]);
  const further = await run('2021-03');
  expect([await rowsOf(march), await rowsOf(further)]).toEqual([
    ['1;;;1000;;;184,00;;;;;'],
    ['1;;;1000;;;-184,00;;;;;'],
  ]);
  expect((await summaryOf(further, 'People'))[0]).toBe(
    '1|Pia|184|184|0|0|0|Pay basis or premiums changed since the last run',
  );
});

test('open months are named, and a partial run leaves them for the next', async () => {
  const [done, late] = [await hire('2025-03', '1', HOURLY), await hire('2025-03', '2', HOURLY, { name: 'Late Lou' })];
  expect(await outcome(tryRun('2025-03', { partial: true }))).toBe('409 PAYROLL_NOTHING_CLOSED');
  await close(done, root, '2025-03');
  expect((await tryRun('2025-03')).data.error.message).toBe(
    'March 2025 is not closed for: Late Lou. Close these months, or make a run without them.',
  );
  const first = await run('2025-03', { partial: true });
  expect([first.people, first.leftOut, await rowsOf(first)]).toEqual([1, 1, ['1;;;1000;;;168,00;;;;;']]);
  await close(late, root, '2025-03');
  expect(await rowsOf(await run('2025-03'))).toEqual(['2;;;1000;;;168,00;;;;;']);
});

test('a personnel number is there, is not used twice, and cannot break a row', async () => {
  const [one, other] = [await hire('2025-07', '42', HOURLY), await hire('2025-07', null, HOURLY)];
  for (const each of [one, other]) await close(each, root, '2025-07');
  const withNumber = async (personnelNumber: string) => {
    await admin.patch(person(other.id), { personnelNumber });
    return outcome(tryRun('2025-07'));
  };
  expect(await withNumber(' ')).toBe('409 PERSONNEL_NUMBER_MISSING');
  expect(await withNumber('0042')).toBe('409 PERSONNEL_NUMBER_TWICE');
  for (const unfit of ['7;;;1000', '7\r\n8', '=1+1', '"7"', 'Ł7'])
    expect(await withNumber(unfit)).toBe('409 PERSONNEL_NUMBER_UNFIT');
  await admin.patch(person(other.id), { personnelNumber: 'Ä-7' });
  expect(await textOf(await run('2025-07'), 'datev-lug.txt')).toMatch(
    /^1234567;\d+;07\/2025;x\r\n42;.*\r\nÄ-7;;;1000;;;184,00;;;;;\r\n$/,
  );
});

test('a payout after leaving is handed over, and taken back if it is deleted', async () => {
  const leaver = await hire('2024-05', '8');
  const payout = { user_ID: leaver.id, date: '2024-06-28', kind: 'payout', minutes: -600, reason: 'Final' };
  const { ID } = await admin.create('BalanceCorrections', payout);
  expect(await rowsOf(await run('2024-06'))).toEqual(['8;;;1100;;;10,00;;;;;']);
  await admin.delete(active('BalanceCorrections', ID));
  expect(await rowsOf(await run('2024-06'))).toEqual(['8;;;1100;;;-10,00;;;;;']);
});

test('two admins at once make one run, and a batch can make one', async () => {
  await close(await hire('2024-08', '1'), root, '2024-08');
  const answers = await Promise.all([tryRun('2024-08'), tryRun('2024-08'), tryRun('2024-08')]);
  expect(answers.map(({ status }) => status).sort()).toEqual([200, 409, 409]);
  const requests = [
    {
      id: '1',
      atomicityGroup: 'g',
      method: 'PATCH',
      url: 'Customizing(ID=1,IsActiveEntity=true)',
      body: { companyName: 'Batch' },
    },
    {
      id: '2',
      dependsOn: ['1'],
      atomicityGroup: 'g',
      method: 'POST',
      url: 'createPayrollRun',
      body: { ...numbers('2024-08'), afresh: true },
    },
  ].map((request) => ({ ...request, headers: { 'content-type': 'application/json' } }));
  expect((await admin.call('$batch', { requests })).responses[1].body).toMatchObject({
    number: 2,
    companyName: 'Batch',
  });
});

test('an own kind starts with the wage type of its base, and the admin can change it', async () => {
  await admin.create('EntryTypes', { code: 'EDU', name: 'Bildungsurlaub', basedOn_code: 'L' });
  expect(await admin.read(wageType('EDU'))).toMatchObject({ name: 'Bildungsurlaub', wageType: 1051, absenceKey: 'SU' });
  await admin.patch(wageType('EDU'), { wageType: 1777, absenceKey: 'BU' });
  for (const wrong of [{ wageType: 0 }, { absenceKey: ';' }])
    expect((await admin.patch(wageType('EDU'), wrong)).status).toBe(400);
  expect(await outcome(admin.patch(wageType('hoursWorked'), { absenceKey: 'U' }))).toBe('400 KEY_NEEDS_DATES');
  expect((await admin.delete(wageType('EDU'))).status).toBe(405);

  await admin.create('CompanyHolidays', { date: '2024-09-30', name: 'Outing', dayFraction: 0.5 });
  await admin.patch(wageType('companyHoliday'), { wageType: 1052 });
  const worker = await hire('2024-09', '1', HOURLY);
  await take(worker, root, 'EDU', '2024-09-02');
  await close(worker, root, '2024-09');
  expect(await rowsOf(await run('2024-09'))).toEqual([
    '1;;;1000;;;156,00;;;;;',
    '1;;;1052;;;4,00;;;;;',
    '1;2;BU;1777;8,00;1,00;;;;;;',
  ]);

  await admin.create('EntryTypes', { code: 'GONE', name: 'Gone', basedOn_code: 'U' });
  await admin.delete("EntryTypes(code='GONE',IsActiveEntity=true)");
  expect((await admin.get(wageType('GONE'))).status).toBe(404);
});

describe('a further run', () => {
  const payOut = (employee: Client, date: string) =>
    admin.create('BalanceCorrections', { user_ID: employee.id, date, kind: 'payout', minutes: -60, reason: 'Paid' });
  async function payOutLater(employee: Client, month: string) {
    await reopen(employee, month);
    await payOut(employee, `${month}-15`);
    await close(employee, root, month);
  }

  test('says that the personnel numbers are the company’s own if those of its month are', async () => {
    const [plain, own] = [await hire('2022-01', '42', HOURLY), await hire('2022-01', 'A7', HOURLY)];
    const isMarked = async (more?: object) =>
      /^[^\r]*;x\r/.test(await textOf(await run('2022-01', more), 'datev-lug.txt'));
    await close(plain, root, '2022-01');
    const marks = [await isMarked({ partial: true })];
    await close(own, root, '2022-01');
    marks.push(await isMarked());
    await payOutLater(plain, '2022-01');
    expect([...marks, await isMarked()]).toEqual([true, true, true]);
  });

  test('gives no difference to a personnel number that never had the hours', async () => {
    const worker = await hire('2022-02', '42', HOURLY, { name: 'Rita' });
    await close(worker, root, '2022-02');
    await run('2022-02');
    await payOutLater(worker, '2022-02');
    await admin.patch(person(worker.id), { personnelNumber: '43' });
    const { status, data } = await tryRun('2022-02');
    expect([status, data.error?.code]).toEqual([409, 'PERSONNEL_NUMBER_CHANGED']);
    expect(data.error.message).toContain('Rita (42)');
    await admin.patch(person(worker.id), { personnelNumber: '042' });
    expect(await rowsOf(await run('2022-02'))).toEqual(['042;;;1100;;;1,00;;;;;']);
  });

  test('withdraws a calendar row that has become a sum', async () => {
    const worker = await hire('2022-03', '1', HOURLY, { name: 'Tom' });
    await take(worker, root, 'T', '2022-03-07');
    await close(worker, root, '2022-03');
    await run('2022-03');
    await admin.patch(wageType('T'), { absenceKey: null });
    await payOutLater(worker, '2022-03');
    const second = await run('2022-03');
    await admin.patch(wageType('T'), { absenceKey: 'FE' });
    expect(await rowsOf(second)).toEqual(['1;;;1051;;;8,00;;;;;', '1;;;1100;;;1,00;;;;;']);
    expect(await summaryOf(second, 'Absences')).toContain(
      '1|Tom|Training|FE|2022-03-07|2022-03-07|||No longer applies: please delete',
    );
  });

  test('is offered for somebody who has dropped out of the month since its run', async () => {
    const leaver = await hire('2022-04', '8');
    const { ID } = await payOut(leaver, '2022-05-20');
    await run('2022-05');
    await admin.delete(active('BalanceCorrections', ID));
    expect(await admin.read('getPayrollStatus(year=2022,month=5)')).toContainEqual(
      expect.objectContaining({ user_ID: leaver.id, handover: 'changed' }),
    );
  });
});

test('half a holiday in unpaid time is not paid', async () => {
  await admin.create('CompanyHolidays', { date: '2022-07-13', name: 'Fair', dayFraction: 0.5 });
  await admin.patch(wageType('companyHoliday'), { wageType: 1052 });
  const month = '2022-07';
  const [parent, recent, away] = [
    await hire(month, '1', HOURLY),
    await hire(month, '2', { ...HOURLY, validFrom: '2022-07-01' }),
    await hire(month, '3', HOURLY),
  ];
  await take(parent, root, 'E', '2022-07-12', '2022-07-14');
  await take(recent, root, 'S', '2022-07-12', '2022-07-14');
  await take(away, root, 'V', '2022-07-12', '2022-07-14');
  for (const each of [parent, recent, away]) await close(each, root, month);
  expect((await rowsOf(await run(month))).filter((row) => row.includes(';1052;'))).toEqual(['3;;;1052;;;4,00;;;;;']);
});

test('the summary says from when a month that Tagwerk has only a part of is counted', async () => {
  const [late, whole] = [
    await hire('2022-09', '1', HOURLY, { name: 'Late', trackingFrom: '2022-09-26' }),
    await hire('2022-09', '2', { ...HOURLY, validFrom: '2022-09-26' }, { name: 'New' }),
  ];
  for (const each of [late, whole]) await close(each, root, '2022-09');
  expect((await summaryOf(await run('2022-09'), 'People')).slice(0, 2)).toEqual([
    '1|Late|40|40|0|0|0|The days before 2022-09-26 are not in this run',
    '2|New|40|40|0|0|0',
  ]);
});

test('accounts that are made to open after a paid month take it back, but not in silence', async () => {
  const worker = await hire('2021-09', '1', HOURLY, { name: 'Mo', employedUntil: '2021-10-31' });
  await close(worker, root, '2021-09');
  await run('2021-09');
  await reopen(worker, '2021-09');
  const { warnings } = await admin.patch(person(worker.id), { trackingFrom: '2021-10-01' });
  expect(warnings.map(({ code }) => code)).toEqual(['CHANGES_PAID_MONTHS']);
  const further = await run('2021-09');
  expect(await rowsOf(further)).toEqual(['1;;;1000;;;-176,00;;;;;']);
  expect((await summaryOf(further, 'People'))[0]).toMatch(/\|The days before 2021-10-01 are not in this run$/);
});

import { outcome, span, type Client } from '../support/client';
import { week } from '../support/company';
import { useServer } from '../support/server';

const { company, setTime } = useServer();
const total = (who: Client) => who.call('getCurrentBalance');
const correct = (who: Client, date: string, amount: object) =>
  company.admin.create('BalanceCorrections', { user_ID: who.id, date, reason: 'Test', ...amount });

describe('flextime', () => {
  test.each([
    ['nothing yet', undefined, 0, 0],
    ['the morning', span('08:00', '12:00'), 0, 240],
    ['a long day', span('08:00', '17:30'), 60, 0],
    ['half a day of vacation', { entryType_code: 'V', dayFraction: 0.5 }, 0, 240],
    ['a flexitime day', { entryType_code: 'G' }, -480, 0],
  ])('what can still be worked today stands apart, with %s', async (_, day, minutes, openMinutes) => {
    const me = await company.hire({ trackingFrom: '2026-06-15' });
    if (day) await me.day('2026-06-15', day);
    expect(await me.read('getFlextime()')).toMatchObject({ minutes, openMinutes });
  });

  test('monthly hours do not drop over lunch either', async () => {
    const contracts = [week(0, { monthlyMinutes: 6000, daysPerWeek: 5 })];
    const me = await company.hire({ trackingFrom: '2026-06-15', contracts });
    await me.day('2026-06-15', span('08:00', '09:00'));
    const { minutes, openMinutes } = await me.read('getFlextime()');
    expect([minutes, -openMinutes]).toEqual([0, Math.round((await total(me)) * 60)]);
    expect(openMinutes).toBeGreaterThan(0);
  });

  test('counts from trackingFrom to yesterday, today once it is finished, and never the future', async () => {
    const me = await company.hire({ trackingFrom: '2026-06-11' });
    await me.day('2026-06-10', span('08:00', '20:00'));
    await me.day('2026-06-11', span('08:00', '17:30'));
    await me.day('2026-06-16', span('08:00', '20:00'));
    expect(await me.month(2026, 6)).toMatchObject({
      targetMinutes: 960,
      workedMinutes: 540,
      balanceMinutes: -420,
      balanceHours: -7,
      totalOvertimeHours: 1,
      totalUndertimeHours: 8,
      workingDays: 1,
      missingDays: 1,
    });
    await me.day('2026-06-15', span('06:00', '09:00'));
    expect(await total(me)).toBe(-12);
    await me.call('clockIn');
    expect(await total(me)).toBe(-7);
  });

  test('today is that of the company’s zone', async () => {
    const me = await company.hire({ trackingFrom: '2026-06-15' });
    setTime('2026-06-15T21:59:00Z');
    expect(await total(me)).toBe(0);
    setTime('2026-06-15T22:00:00Z');
    expect(await total(me)).toBe(-8);
  });

  test('corrections count from their date, also one before tracking', async () => {
    const me = await company.hire({ trackingFrom: '2026-06-15' });
    await correct(me, '2025-05-31', { minutes: 620 });
    await correct(me, '2026-06-15', { minutes: -600 });
    await correct(me, '2026-06-16', { minutes: 999 });
    expect(await total(me)).toBe(0.33);
    expect(await me.read('MonthlyBalances?$filter=correctionMinutes ne 0&$select=balanceMinutes')).toEqual([
      { month: '2026-06', balanceMinutes: -600 },
      { month: '2025-05', balanceMinutes: 620 },
    ]);
  });

  test('years from ten back to one ahead can be asked for', async () => {
    const me = await company.hire();
    const statuses = [];
    for (const year of [2015, 2016, 2027, 2028])
      statuses.push(await outcome(me.post('getMonthlyBalance', { year, month: 1 })));
    expect(statuses).toEqual(['400 YEAR_OUT_OF_RANGE', '200', '200', '400 YEAR_OUT_OF_RANGE']);
    expect(await outcome(me.post('getMonthlyBalance', { year: 2026, month: 0 }))).toBe('400 MONTH_OUT_OF_RANGE');
  });
});

describe('query options', () => {
  let me: Client;
  beforeAll(async () => {
    me = await company.hire({ trackingFrom: '2025-11-01' });
    await me.day('2026-03-02');
  });

  test.each([
    ['', '2026-06 2026-05 2026-04 2026-03 2026-02 2026-01'],
    ['$top=2&$skip=1', '2026-05 2026-04'],
    ['$orderby=month&$top=2', '2026-01 2026-02'],
    ['$orderby=workedMinutes desc,month asc&$top=2', '2026-03 2026-01'],
    ['$filter=year eq 2025', '2025-12 2025-11'],
    [`$filter=month ge '2025-12' and month lt '2026-02'`, '2026-01 2025-12'],
    [`$filter=monthNumber in (3,11) or (year eq 2026 and monthNumber eq 6)`, '2026-06 2026-03 2025-11'],
    [`$filter=not startswith(month,'2026')`, '2025-12 2025-11'],
    ['$filter=balanceHours gt -72.5', '2026-06'],
    ['$filter=workedMinutes eq null', ''],
  ])('MonthlyBalances?%s', async (options, months) => {
    expect((await me.read(`MonthlyBalances?${options}`)).map(({ month }: any) => month).join(' ')).toBe(months);
  });

  test('count, key and property', async () => {
    expect((await me.get('MonthlyBalances?$count=true&$top=1')).data['@odata.count']).toBe(6);
    expect(await me.read('MonthlyBalances/$count?$filter=year eq 2025')).toBe('2');
    expect(await me.read(`MonthlyBalances('2026-03')/workedMinutes`)).toBe(480);
    expect((await me.get(`MonthlyBalances('2026-13')`)).status).toBe(404);
    expect((await me.read('VacationBalances(2027)')).carriedOverDays).toBe(60);
    expect((await me.read('VacationBalances')).map(({ year }: any) => year)).toEqual([2026, 2025]);
    expect(await me.read('SickLeaveBalances?$filter=year eq 2025')).toEqual([
      { year: 2025, totalDays: 0, criticality: 0 },
    ]);
  });

  test.each(['$apply=aggregate(workedMinutes with sum as total)', '$search=x', `$filter=indexof(month,'0') eq 1`])(
    '%s is refused, not ignored',
    async (options) =>
      expect(await outcome(me.get(`MonthlyBalances?${options}`))).toBe('400 QUERY_OPTION_NOT_SUPPORTED'),
  );
});

describe('vacation', () => {
  const twoDays = { contracts: [week(480, { validFrom: '2025-01-01', annualVacationDays: 2 })] };
  const take = (who: Client, date: string) => outcome(who.tryDay(date, { entryType_code: 'V' }));
  afterEach(() => company.settings({ vacationCarryOverUntil: null }));

  test('cannot be overdrawn, not even through next year’s carry-over', async () => {
    const me = await company.hire(twoDays);
    for (const day of ['03', '04', '05']) expect(await take(me, `2026-08-${day}`)).toBe('201');
    expect(await take(me, '2025-08-04')).toBe('201');
    expect(await take(me, '2025-08-05')).toBe('409 VACATION_OVERDRAWN');
    await correct(me, '2026-01-01', { vacationDays: 1.5 });
    expect(await take(me, '2025-08-05')).toBe('201');
    expect(await me.vacation(2026)).toMatchObject({
      carriedOverDays: 0,
      totalDays: 3.5,
      takenDays: 3,
      remainingDays: 0.5,
      balanceCriticality: 1,
    });
  });

  test('carried days show until they expire, but cannot be booked for later', async () => {
    const me = await company.hire(twoDays);
    await company.admin.call('recordVacationWarning', { userId: me.id, lapsesOn: '2026-06-15' });
    expect(await me.vacation(2026)).toMatchObject({ carriedOverDays: 2, expiredDays: 0, remainingDays: 4 });
    expect([await take(me, '2026-06-16'), await take(me, '2026-06-17')]).toEqual(['201', '201']);
    expect(await take(me, '2026-06-18')).toBe('409 VACATION_OVERDRAWN');
    expect(await take(me, '2026-06-15')).toBe('201');
    setTime('2026-06-16T08:00:00+02:00');
    expect(await me.vacation(2026)).toMatchObject({ expiredDays: 1, takenDays: 3, remainingDays: 0 });
  });
});

test('the calendar shows what is due and what is missing', async () => {
  const me = await company.hire();
  await me.day('2026-06-03');
  expect(await me.german.read('getCalendar(fromDate=2026-06-03,toDate=2026-06-05)')).toMatchObject([
    { targetMinutes: 480, missing: false },
    { targetMinutes: 0, missing: false, holidayName: 'Fronleichnam', holidayFraction: 1 },
    { targetMinutes: 480, missing: true, closed: false },
  ]);
});

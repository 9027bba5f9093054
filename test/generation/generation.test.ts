import { draft, entry, FULL_DAY, outcome, span, TRACK, type Client } from '../support/client';
import { week } from '../support/company';
import { statementsOf, useServer } from '../support/server';

const { company, setTime } = useServer();
const MAY = { year: 2026, month: 5 };
const typesOf = (days: any[]) => days.map((day) => day.entryType_code).join('');

test('a month gets plans, holidays and days off around what is there, and stays neutral', async () => {
  const me = await company.hire();
  const recorded = await me.day('2026-05-04', span('08:00', '17:30'));
  const days = await me.call('generateMonthlyTimeEntries', MAY);
  expect(typesOf(days)).toBe('HOOWWWWWOOWWWHWOOWWWWWOOHWWWWOO');
  expect(days[3]).toMatchObject({ ID: recorded.ID, source: 'UI', workedMinutes: 540 });
  expect(days[4]).toMatchObject({
    ...FULL_DAY,
    source: 'GENERATED',
    breakMin: 30,
    plannedMinutes: 480,
    workedMinutes: 0,
    durationHoursNet: 8,
  });
  expect(await me.month(2026, 5)).toMatchObject({
    balanceMinutes: 60,
    plannedMinutes: 17 * 480,
    unconfirmedDays: 17,
    workingDays: 1,
    missingDays: 0,
  });
});

test.each([
  [360, '14:00:00', 0],
  [361, '14:31:00', 30],
  [540, '17:30:00', 30],
  [541, '17:46:00', 45],
])('a plan for %i minutes ends at %s, with a break of %i', async (minutes, endTime, breakMin) => {
  const me = await company.hire({ contracts: [week(minutes)] });
  expect((await me.call('generateMonthlyTimeEntries', MAY))[3]).toMatchObject({ endTime, breakMin });
});

test('a year is the same as its months, also when run twice at once', async () => {
  const [yearly, monthly] = [await company.hire(), await company.hire()];
  const [first, second] = await Promise.all([1, 2].map(() => yearly.call('generateYearlyTimeEntries', { year: 2024 })));
  expect(first).toHaveLength(366);
  expect(second).toEqual(first);
  const months = [];
  for (let month = 1; month <= 12; month++)
    months.push(...(await monthly.call('generateMonthlyTimeEntries', { year: 2024, month })));
  expect(typesOf(months)).toBe(typesOf(first));
});

test('a year takes as many statements as a month', async () => {
  const me = await company.hire();
  await me.month(2026, 1);
  const month = await statementsOf(() => me.call('generateMonthlyTimeEntries', MAY));
  const year = await statementsOf(() => me.call('generateYearlyTimeEntries', { year: 2025 }));
  expect(year).toHaveLength(month.length);
  expect(year.length).toBeLessThanOrEqual(10);
});

test('only the employment is filled, each part by its contract’s region', async () => {
  const contracts = [
    week(480, { validFrom: '2026-01-05', region_code: 'BY' }),
    week(480, { validFrom: '2026-03-01', region_code: 'HH' }),
  ];
  const me = await company.hire({ contracts, employedUntil: '2026-06-05' });
  const days = await me.call('generateYearlyTimeEntries');
  expect([days[0].workDate, days.at(-1).workDate]).toEqual(['2026-01-05', '2026-06-05']);
  const holidays = days.filter((day: any) => day.entryType_code === 'H').map((day: any) => day.workDate.slice(5));
  expect(holidays).toEqual(['01-06', '04-03', '04-06', '05-01', '05-14', '05-25']);
});

test('defaults, and what is refused', async () => {
  const me = await company.hire();
  expect(await me.read('getDefaultParamsForGenerateYearly()')).toMatchObject({ year: 2026, stateCode: 'NW' });
  expect((await me.call('generateMonthlyTimeEntries'))[0].workDate).toBe('2026-06-01');
  expect(await outcome(me.post('generateYearlyTimeEntries', { year: 2032 }))).toBe('400 YEAR_TOO_FAR_AHEAD');
  expect(await outcome(me.post('generateYearlyTimeEntries', { year: 2023 }))).toBe('400 PERIOD_OUTSIDE_EMPLOYMENT');
  expect(await outcome(me.post('generateMonthlyTimeEntries', { month: 13 }))).toBe('400 MONTH_OUT_OF_RANGE');
  expect(await outcome(me.post('generateYearlyTimeEntries', { stateCode: 'XX' }))).toBe('400 UNKNOWN_REGION');
  const { data, warnings } = await me.post('generateYearlyTimeEntries', { year: 2031, stateCode: 'BY' });
  expect([data.value[5].entryType_code, warnings[0]?.code]).toEqual(['W', 'REGION_COMES_FROM_CONTRACT']);
});

test('an edit, marking done, upsertDay or an absence turns a plan into a record', async () => {
  const me = await company.hire();
  const days = await me.call('generateMonthlyTimeEntries', MAY);
  expect((await me.patch(entry(days[3].ID), { note: 'As planned' })).data).toMatchObject({
    workedMinutes: 480,
    plannedMinutes: 0,
    source: 'UI',
  });
  expect((await me.call(`${entry(days[4].ID)}/markTimeEntryDone`)).workedMinutes).toBe(480);
  expect((await me.call('upsertDay', { workDate: '2026-05-06', ...span('08:00', '12:00') })).breakMin).toBe(0);
  expect((await me.call('upsertDay', { workDate: '2026-05-09', ...span('08:00', '12:00') })).entryType_code).toBe('W');
  await me.day('2026-05-07', { entryType_code: 'V' });
  expect(await outcome(me.tryDay('2026-05-08', FULL_DAY))).toBe('409 DAY_EXISTS');
  expect(await me.month(2026, 5)).toMatchObject({
    workedMinutes: 1440,
    creditedMinutes: 480,
    unconfirmedDays: 14,
    balanceMinutes: 0,
  });
});

test('a plan gives way to a night shift, and cannot then be confirmed across it', async () => {
  const me = await company.hire();
  const days = await me.call('generateMonthlyTimeEntries', MAY);
  await me.call('upsertDay', { workDate: '2026-05-04', ...span('23:00', '09:00') });
  expect(await outcome(me.post(`${entry(days[4].ID)}/markTimeEntryDone`))).toBe('409 OVERLAPS_NEIGHBOUR');
});

test('the usual hours are recorded on empty and planned days up to today', async () => {
  const me = await company.hire();
  setTime('2026-06-11T18:00:00+02:00');
  await me.day('2026-06-08', span('09:00', '11:00'));
  await me.call('generateMonthlyTimeEntries');
  await me.call('clockIn');
  const dates = ['07', '08', '09', '10', '10', '11', '12'].map((day) => `2026-06-${day}`);
  expect((await me.post('recordUsualDays', { dates })).data.value).toEqual(['2026-06-09', '2026-06-10']);
  expect(await me.dayOn('2026-06-09')).toMatchObject(span('08:00', '16:30', { workedMinutes: 480, plannedMinutes: 0 }));
  expect((await me.dayOn('2026-06-08')).workedMinutes).toBe(120);
  expect((await me.post('recordUsualDays', { dates })).data.value).toEqual([]);
  for (const bad of [['2026-02-30'], [null], '2026-06-09', null]) {
    expect([bad, (await me.post('recordUsualDays', { dates: bad })).status]).toEqual([bad, 400]);
  }
});

test('a draft that was begun on a plan cannot undo its recording', async () => {
  const me = await company.hire();
  await me.call('generateMonthlyTimeEntries', MAY);
  const { ID } = await me.dayOn('2026-05-05');
  await me.call(`${entry(ID)}/draftEdit`);
  expect(await me.call('recordUsualDays', { dates: ['2026-05-05'] })).toEqual(['2026-05-05']);
  expect(await outcome(me.post(`${draft('TimeEntries', ID)}/draftActivate`))).toBe('409 DRAFT_OUTDATED');
});

test('the break that is offered is a lawful one, also under 18', async () => {
  const [adult, young] = [await company.hire(), await company.hire({ dateOfBirth: '2010-01-01' })];
  const offers = (who: Client) =>
    Promise.all(
      ['12:30', '14:00', '14:01', '17:30', '17:31', '01:00'].map(async (end) => {
        const { data } = await who.get(`getLawfulBreak(workDate=2026-06-15,startTime=08:00:00,endTime=${end}:00)`);
        return data.value;
      }),
    );
  expect(await offers(adult)).toEqual([0, 0, 30, 30, 45, 45]);
  expect(await offers(young)).toEqual([0, 30, 30, 60, 60, 60]);
});

describe('hours by project', () => {
  const DAY = '2026-06-08';
  let [a, b] = ['', ''];
  beforeAll(async () => {
    [a, b] = [(await company.project()).ID, (await company.project()).ID];
  });
  beforeEach(() => setTime('2026-06-17T18:00:00+02:00'));
  const book = (me: Client, project_ID: string | null, minutes: unknown, more: object = {}) =>
    outcome(me.post('bookHours', { workDate: DAY, project_ID, minutes, ...more }));
  const linesOf = async (me: Client, date = DAY) =>
    ((await me.dayOn(date))?.bookings ?? [])
      .sort((x: any, y: any) => x.position - y.position)
      .map(({ project_ID, startTime, endTime, breakMin }: any) => {
        const name = { [a]: 'a', [b]: 'b' }[project_ID] ?? '-';
        return `${name} ${startTime.slice(0, 5)}-${endTime.slice(0, 5)} ${breakMin}`;
      });

  test('replace a plan, follow each other with a lawful break, and close up when lowered', async () => {
    const me = await company.hire();
    await me.call('generateMonthlyTimeEntries');
    expect([await book(me, a, 180), await book(me, b, 300), await book(me, b, 300)]).toEqual(['200', '200', '200']);
    expect(await linesOf(me)).toEqual(['a 08:00-11:00 0', 'b 11:00-16:30 30']);
    expect(await me.dayOn(DAY)).toMatchObject({ source: 'HOURS', workedMinutes: 480, plannedMinutes: 0 });
    await book(me, null, 90);
    expect(await linesOf(me)).toEqual(['a 08:00-11:00 0', 'b 11:00-16:30 30', '- 16:30-18:15 15']);
    expect(await me.read(`getFindings(fromDate=${DAY},toDate=${DAY})`)).toEqual([]);
    await book(me, b, 60);
    await book(me, a, 0);
    expect(await linesOf(me)).toEqual(['b 08:00-09:00 0', '- 09:00-10:30 0']);
    await book(me, b, 0);
    await book(me, null, 0);
    expect(await me.dayOn(DAY)).toBeUndefined();
  });

  test('never move recorded times, cut them only with consent, and never drop a note', async () => {
    const me = await company.hire();
    await me.day(DAY, span('07:00', '12:00', { project_ID: a, breakMin: 0, note: 'Audit' }));
    await book(me, b, 120);
    await book(me, a, 360);
    const whole = ['a 07:00-12:00 0', 'b 12:00-14:30 30', 'a 14:30-15:30 0'];
    expect(await linesOf(me)).toEqual(whole);
    const { data } = await me.post('bookHours', { workDate: DAY, project_ID: a, minutes: 240 });
    expect(data.error).toMatchObject({
      code: 'HOURS_CUT_TIMES',
      message: expect.stringContaining('11:00–12:00, 14:30–15:30'),
    });
    expect(await linesOf(me)).toEqual(whole);
    await book(me, a, 240, { shorten: true });
    expect(await linesOf(me)).toEqual(['a 07:00-11:00 0', 'b 12:00-14:30 30']);
    await book(me, b, 0, { shorten: true });
    expect(await book(me, a, 0, { shorten: true })).toBe('409 HOURS_HOLD_NOTE');
    expect(await me.dayOn(DAY)).toMatchObject({ note: 'Audit', workedMinutes: 240, source: 'UI' });
  });

  test('wait for a running clock, whose times then count as recorded', async () => {
    const me = await company.hire();
    const today = { workDate: '2026-06-17' };
    await book(me, a, 60, today);
    await me.call('clockIn', { project_ID: b, note: 'Call' });
    expect(await book(me, a, 120, today)).toBe('409 CLOCK_RUNS_ON_DAY');
    setTime('2026-06-17T19:00:00+02:00');
    await me.call('clockOut');
    expect(await book(me, b, 30, today)).toBe('409 HOURS_CUT_TIMES');
    expect(await book(me, b, 0, { ...today, shorten: true })).toBe('409 HOURS_HOLD_NOTE');
    expect(await linesOf(me, today.workDate)).toEqual(['a 08:00-09:00 0', 'b 18:00-19:00 0']);
  });

  test('go past midnight within the longest shift, and start after a night shift', async () => {
    const me = await company.hire();
    await me.day('2026-03-28', span('22:00', '23:00', { project_ID: a }));
    const night = { workDate: '2026-03-28' };
    await book(me, b, 120, night);
    await book(me, null, 120, night);
    // The clocks go forward in this night.
    expect(await linesOf(me, night.workDate)).toEqual(['a 22:00-23:00 0', 'b 23:00-01:00 0', '- 01:00-04:00 0']);
    expect(await book(me, b, 1200, night)).toBe('400 HOURS_DO_NOT_FIT');
    await book(me, a, 0, { ...night, shorten: true });
    expect(await book(me, b, 0, { ...night, shorten: true })).toBe('409 HOURS_START_SHIFT');
    await me.day('2026-06-07', span('23:00', '09:00'));
    await book(me, a, 60);
    expect(await linesOf(me)).toEqual(['a 09:00-10:00 0']);
  });

  test('keep half a day of leave, work on a holiday, and refuse what the day does not take', async () => {
    const me = await company.hire();
    await me.day(DAY, { entryType_code: 'V', dayFraction: 0.5 });
    await book(me, a, 240);
    expect(await me.dayOn(DAY)).toMatchObject({ entryType_code: 'V', workedMinutes: 240, creditedMinutes: 240 });
    await book(me, a, 0);
    expect(await me.dayOn(DAY)).toMatchObject({
      entryType_code: 'V',
      dayFraction: 0.5,
      workedMinutes: 0,
      bookings: [],
    });
    await me.day('2026-06-09', { entryType_code: 'V' });
    expect(await book(me, a, 60, { workDate: '2026-06-09' })).toBe('409 DAY_HOLDS_ABSENCE');
    await me.call('generateMonthlyTimeEntries', MAY);
    await book(me, a, 60, { workDate: '2026-05-01' });
    expect(await me.dayOn('2026-05-01')).toMatchObject({ entryType_code: 'W', workedMinutes: 60, targetMinutes: 0 });
    await me.call('submitMonth', MAY);
    expect(await book(me, a, 120, { workDate: '2026-05-01' })).toBe('409 DAY_IS_DONE');
    await company.admin.at(TRACK).call('approveMonth', { ...MAY, userId: me.id });
    expect(await book(me, a, 120, { workDate: '2026-05-02' })).toBe('409 MONTH_CLOSED');
    expect(await book(me, (await company.project({ active: false })).ID, 60)).toBe('400 PROJECT_INACTIVE');
    for (const bad of [-1, 1440, 1.5, null, 'x'])
      expect([bad, (await book(me, a, bad)).slice(0, 3)]).toEqual([bad, '400']);
  });

  test('a copy fills empty and planned days only, and says why it left the others', async () => {
    const me = await company.hire();
    const old = await company.project();
    const may = (day: number) => `2026-05-${String(day).padStart(2, '0')}`;
    await me.day(may(4), {
      bookings: [span('07:00', '09:00', { project_ID: a, note: 'Once' }), span('10:00', '12:00')],
    });
    for (const day of [5, 6, 7, 10]) await me.day(may(day));
    await me.day(may(8), span('08:00', '12:00', { project_ID: old.ID }));
    await company.admin.patch(`Projects(${old.ID})`, { active: false });
    await me.day(may(12), span('09:00', '10:00'));
    await me.day(may(13), { entryType_code: 'V' });
    await me.day(may(16), span('23:00', '09:00'));
    await me.call('generateMonthlyTimeEntries', MAY);
    const copy = async (dates: string[], daysBack = 7) =>
      (await me.call('copyDays', { dates, daysBack })).map((each: any) => each.outcome).join(' ');
    expect(await copy([11, 12, 13, 14, 15, 16, 17].map(may))).toBe(
      'copied recorded absence holiday inactiveProject noSource doesNotFit',
    );
    expect(await linesOf(me, may(11))).toEqual(['a 07:00-09:00 0', '- 10:00-12:00 0']);
    expect((await me.dayOn(may(11))).bookings.map(({ note }: any) => note)).toEqual([null, null]);
    expect(await me.dayOn(may(15))).toMatchObject({ source: 'GENERATED' });

    for (const day of ['08', '09', '10', '11']) await book(me, a, 60, { workDate: `2026-06-${day}` });
    await me.call('requestAbsence', { entryType_code: 'V', fromDate: '2026-06-16', toDate: '2026-06-16' });
    await me.call('clockIn');
    expect(await copy(['15', '16', '17', '18'].map((day) => `2026-06-${day}`))).toBe('copied absence clock future');
    expect(await me.dayOn('2026-06-15')).toMatchObject({ source: 'HOURS', workedMinutes: 60 });
    expect(await outcome(me.post('copyDays', { dates: [DAY], daysBack: 0 }))).toBe('400 DAYS_BACK_OUT_OF_RANGE');
  });
});

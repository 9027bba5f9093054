import { draft, entry, FULL_DAY, outcome, span, type Client } from '../support/client';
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

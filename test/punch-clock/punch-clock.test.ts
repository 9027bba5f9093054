import { entry, outcome, span, type Client } from '../support/client';
import { useServer } from '../support/server';

const { company, setTime } = useServer();

function at(time: string, who: Client, action: string, data: object = {}) {
  setTime(/[Z+]/.test(time) ? time : `2026-06-${time}+02:00`);
  return who.post(action, data);
}

test('each stretch becomes a booking, and the gaps the break', async () => {
  const me = await company.hire();
  const [first, second] = [await company.project(), await company.project()];
  expect((await at('15T08:00:40', me, 'clockIn', { project_ID: first.ID, note: 'Early' })).data).toMatchObject({
    running: true,
    startTime: '08:00:00',
  });
  await at('15T10:15:10', me, 'switchProject', { project_ID: second.ID, activity_code: 'TEST' });
  await at('15T12:00:59', me, 'clockOut');
  await at('15T12:45:00', me, 'clockIn');
  setTime('2026-06-15T13:00:00+02:00');
  expect(await me.read('getClock()')).toMatchObject({ running: true, elapsedMinutes: 15, overdue: false });
  expect((await at('15T17:00:00', me, 'clockOut')).data).toMatchObject({
    ...span('08:00', '17:00'),
    breakMin: 45,
    workedMinutes: 495,
    source: 'CLOCK',
  });
  expect((await me.dayOn('2026-06-15')).bookings).toMatchObject([
    span('08:00', '10:15', { project_ID: first.ID, note: 'Early' }),
    span('10:15', '12:00', { project_ID: second.ID, activity_code: 'TEST' }),
    span('12:45', '17:00', { project_ID: null }),
  ]);
  expect((await me.read('getClock()')).running).toBe(false);
});

test('a double click makes one clock and one booking', async () => {
  const me = await company.hire();
  const twice = async (time: string, action: string) =>
    (await Promise.all([1, 2].map(() => outcome(at(time, me, action))))).sort();
  expect(await twice('15T08:00', 'clockIn')).toEqual(['200', '409 ALREADY_CLOCKED_IN']);
  expect(await twice('15T09:00', 'clockOut')).toEqual(['200', '409 NOT_CLOCKED_IN']);
  expect((await me.dayOn('2026-06-15')).bookings).toHaveLength(1);
});

test('in and out within a minute books nothing', async () => {
  const me = await company.hire();
  await at('15T08:00:01', me, 'clockIn');
  const { status, warnings } = await at('15T08:00:50', me, 'clockOut');
  expect([status, warnings[0]?.code, await me.dayOn('2026-06-15')]).toEqual([204, 'UNDER_A_MINUTE', undefined]);
});

test('a night shift with a break after midnight stays on the day it began', async () => {
  const me = await company.hire();
  await at('15T22:00', me, 'clockIn');
  await at('16T00:30', me, 'clockOut');
  await at('16T01:00', me, 'clockIn');
  expect((await at('16T06:00', me, 'clockOut')).data).toMatchObject({
    workDate: '2026-06-15',
    workedMinutes: 450,
    breakMin: 30,
  });
  await at('16T18:00', me, 'clockIn');
  expect((await at('16T19:00', me, 'clockOut')).data).toMatchObject({ workDate: '2026-06-16', workedMinutes: 60 });
});

test.each([
  ['the clocks go forward', '2026-03-28T22:00+01:00', '2026-03-29T06:00+02:00', 420],
  ['the clocks go back', '2025-10-25T22:00+02:00', '2025-10-26T06:00+01:00', 540],
  ['it ends in the repeated hour', '2025-10-25T22:00+02:00', '2025-10-26T02:30+01:00', 330],
  ['it starts in the repeated hour', '2025-10-26T02:30+01:00', '2025-10-26T04:00+01:00', 90],
  ['it ends before it starts, by the wall clock', '2025-10-26T02:40+02:00', '2025-10-26T02:10+01:00', 30],
  ['start and end read the same', '2025-10-26T02:20+02:00', '2025-10-26T02:20+01:00', 60],
])('real time is booked when %s, and stays so through an edit', async (_name, start, end, minutes) => {
  const me = await company.hire();
  await at(start, me, 'clockIn');
  const { data } = await at(end, me, 'clockOut');
  await me.call(`${entry(data.ID)}/draftEdit`);
  const edited = await me.call(`TimeEntries(ID=${data.ID},IsActiveEntity=false)/draftActivate`);
  expect([data.workedMinutes, edited.workedMinutes]).toEqual([minutes, minutes]);
});

test('a clock left running asks for the real end', async () => {
  const me = await company.hire();
  await at('15T08:00', me, 'clockIn');
  const { status, data } = await at('16T07:00', me, 'clockOut');
  expect({ status, ...data.error }).toMatchObject({
    status: 409,
    target: 'endTime',
    message: 'The clock has run since 15 Jun 2026, 08:00, which is 23:00 h. When did you really stop?',
  });
  expect(await outcome(me.post('switchProject'))).toBe('409 CLOCK_LEFT_RUNNING');
  expect(await outcome(me.post('clockOut', { endTime: '07:30:00' }))).toBe('400 END_IN_FUTURE');
  expect(await outcome(me.post('clockOut', { endTime: '06:00:00' }))).toBe('400 SHIFT_TOO_LONG');
  expect((await me.read('getClock()')).overdue).toBe(true);
  expect(await me.call('clockOut', { endTime: '13:00:00' })).toMatchObject({
    workDate: '2026-06-15',
    workedMinutes: 300,
  });
});

test('it replaces a plan, and adds to a day typed in by hand without taking its project', async () => {
  const me = await company.hire();
  const project = await company.project();
  await me.day('2026-06-16', span('06:00', '08:00', { project_ID: project.ID, breakMin: 10 }));
  await me.call('generateMonthlyTimeEntries');
  await at('15T10:00', me, 'clockIn');
  expect(await me.dayOn('2026-06-15')).toBeUndefined();
  expect((await at('15T11:00', me, 'clockOut')).data).toMatchObject({ workedMinutes: 60, plannedMinutes: 0 });

  expect(await outcome(at('16T07:00', me, 'clockIn'))).toBe('409 CLOCK_OVERLAPS');
  await at('16T09:00', me, 'clockIn');
  await at('16T10:00', me, 'clockOut');
  expect(await me.dayOn('2026-06-16')).toMatchObject({
    workedMinutes: 170,
    project_ID: null,
    bookings: [{ project_ID: project.ID, breakMin: 10 }, { project_ID: null }],
  });
});

test('what could not be booked is refused at the start; a clock can be discarded', async () => {
  const me = await company.hire();
  await me.day('2026-06-16', { entryType_code: 'V' });
  const { ID } = await me.day('2026-06-15', span('06:00', '07:00'));
  expect(await outcome(at('16T08:00', me, 'clockIn'))).toBe('409 DAY_HOLDS_ABSENCE');
  expect(await outcome(at('15T08:00', me, 'clockIn', { activity_code: 'NAP' }))).toBe('400 UNKNOWN_CODE');
  await at('15T08:00', me, 'clockIn');
  expect(await outcome(me.post(`${entry(ID)}/markTimeEntryDone`))).toBe('409 CLOCK_RUNS_ON_DAY');
  expect((await at('15T09:00', me, 'discardClock')).data.running).toBe(false);
  expect((await me.dayOn('2026-06-15')).workedMinutes).toBe(60);
});

test('a project deactivated while the clock runs still gets its time', async () => {
  const me = await company.hire();
  const { ID } = await company.project();
  await at('15T08:00', me, 'clockIn', { project_ID: ID });
  await company.admin.patch(`Projects(${ID})`, { active: false });
  expect((await at('15T09:00', me, 'clockOut')).data.workedMinutes).toBe(60);
});

test('a punch that is sent again counts once, however late, and a refused one not at all', async () => {
  const [me, other] = [await company.hire(), await company.hire()];
  const [first, second, third] = [1, 2, 3].map((n) => `00000000-0000-4000-8000-00000000000${n}`);
  const punches = [
    ['clockIn', { at: '2026-06-15T07:00:00+02:00', punchId: first }],
    ['switchProject', { at: '2026-06-15T08:00:00+02:00', punchId: second, note: 'x' }],
    ['clockOut', { at: '2026-06-15T09:00:00+02:00', punchId: third }],
  ] as const;
  expect(await outcome(me.post(...punches[2]))).toBe('409 NOT_CLOCKED_IN');
  for (const [action, body] of punches) await Promise.all([me.call(action, body), me.call(action, body)]);
  expect((await other.call(...punches[0])).running).toBe(true);
  setTime('2026-06-17T09:00:00+02:00');
  await me.call('clockIn');
  for (const [action, body] of punches) await me.call(action, body);
  expect(await me.read('getClock()')).toMatchObject({ startDate: '2026-06-17', note: null });
  const day = await me.dayOn('2026-06-15');
  expect([day.workedMinutes, day.bookings.length]).toEqual([120, 2]);
});

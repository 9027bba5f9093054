import cds from '@sap/cds';
import { container } from '../../srv/container/application';
import { ofKind } from '../support/bell';
import { outcome, span, type Client } from '../support/client';
import { person } from '../support/company';
import { close, standing } from '../support/months';
import { useServer } from '../support/server';

const { company, setTime } = useServer();
const { root, admin } = company;
const at = (time: string) => setTime(`2026-06-${time}:00+02:00`);

async function forgotten() {
  const { employee, approver } = await company.team();
  at('15T08:00');
  await employee.call('clockIn', { note: 'Stock' });
  at('16T09:00');
  return { employee, approver, userId: employee.id };
}
const listed = async (client: Client) => (await client.read('getForgottenClocks()')).map(({ user_ID }: any) => user_ID);

test('an approver is told of a forgotten clock, sees it, and ends it at the real time', async () => {
  const { employee, approver, userId } = await forgotten();
  at('15T18:59');
  expect(await listed(approver)).toEqual([]);
  at('16T09:00');
  for (let round = 0; round < 2; round++) await container.getCommand('sendReminders').execute();
  expect(await ofKind(approver, 'clockForgotten')).toMatchObject([
    { text: expect.stringContaining('15 Jun 2026, 08:00') },
  ]);
  expect(await approver.read('getForgottenClocks()')).toMatchObject([
    { user_ID: userId, overdue: true, elapsedMinutes: 1500 },
  ]);
  expect(await listed(root)).toEqual([userId]);
  expect(await approver.read(`getClock(userId='${userId}')`)).toMatchObject({ running: true, startTime: '08:00:00' });

  expect(await outcome(approver.post('clockOut', { userId }))).toBe('409 CLOCK_LEFT_RUNNING');
  expect(await approver.call('clockOut', { userId, endTime: '14:00:00' })).toMatchObject({
    user_ID: userId,
    workedMinutes: 360,
  });
  expect(await ofKind(employee, 'clockEnded')).toMatchObject([
    { text: expect.stringMatching(/It ran 08:00–14:00\. Please check the day\.$/) },
  ]);
  expect(await employee.read(`History?$filter=subject eq 'TimeEntries'`)).toMatchObject([{ changedBy: approver.id }]);
  expect([await listed(approver), await outcome(employee.post('clockIn'))]).toEqual([[], '200']);
  await employee.call('discardClock');
  expect(await ofKind(employee, 'clockDiscarded')).toEqual([]);
});

test('an admin discards the clock of somebody who is deactivated; colleagues and other approvers can do nothing', async () => {
  const { employee, approver, userId } = await forgotten();
  for (const other of [await company.hire({ approver_ID: approver.id }), await company.hire({}, 'approver')]) {
    const tries = [
      other.get(`getClock(userId='${userId}')`),
      other.post('clockOut', { userId, endTime: '14:00:00' }),
      other.post('discardClock', { userId }),
    ];
    expect([await listed(other), ...(await Promise.all(tries.map(outcome)))]).toEqual([
      [],
      ...Array(3).fill('403 NOT_YOUR_DATA'),
    ]);
  }
  await admin.patch(person(userId), { active: false });
  expect(await root.call('discardClock', { userId })).toMatchObject({ running: false });
  await admin.patch(person(userId), { active: true });
  expect([await ofKind(employee, 'clockDiscarded'), await employee.dayOn('2026-06-15')]).toMatchObject([
    [{ link: '#/week/2026-06-15' }],
    undefined,
  ]);
});

test('time that was recorded while the clock ran is not booked twice, and the clock stops', async () => {
  const me = await company.hire();
  at('15T08:00');
  await me.call('clockIn');
  await me.day('2026-06-15', span('09:00', '11:00'));
  at('15T12:00');
  const { data, warnings } = await me.post('clockOut');
  expect([data.workedMinutes, data.startTime, data.endTime, warnings.map(({ code }) => code)]).toEqual([
    240,
    '08:00:00',
    '12:00:00',
    ['CLOCK_PARTLY_RECORDED'],
  ]);

  at('16T08:00');
  await me.call('clockIn');
  await me.day('2026-06-16');
  at('16T16:00');
  expect((await me.call('clockOut')).workedMinutes).toBe(480);
  expect((await me.read('getClock()')).running).toBe(false);
});

test('a clock in a month that an earlier version closed over it stops, and the history keeps its times', async () => {
  const me = await company.hire({ trackingFrom: '2026-05-29' });
  await close(me, root, '2026-05');
  await cds.db.run(
    cds.ql.INSERT.into('tagwerk.RunningClocks').entries({
      user_ID: me.id,
      startedAt: '2026-05-30T07:00:00.000Z',
      startDate: '2026-05-30',
    }),
  );
  const { status, warnings } = await me.post('clockOut', { endTime: '12:00:00' });
  expect([status, warnings.map(({ code }) => code)]).toEqual([200, ['CLOCK_NOT_BOOKED']]);
  expect(await me.read(`History?$filter=subject eq 'RunningClocks'`)).toMatchObject([
    { oldValue: 'startedAt: 2026-05-30T07:00:00.000Z\nendedAt: 2026-05-30T10:00:00.000Z' },
  ]);
  expect([await standing(me, '2026-05'), await outcome(me.post('clockIn'))]).toEqual(['0 0 0 0', '200']);
});

const LATE = 'Sent late / Nachträglich gesendet';
const june = (time: string) => `2026-06-${time}:00+02:00`;

function send(now: string, who: Client, action: string, data: object = {}) {
  setTime(june(now));
  return who.post(action, data);
}
const marked = async (who: Client) =>
  (await who.read('History?$orderby=changedAt,subject'))
    .filter(({ reason }: { reason: string }) => reason === LATE)
    .map(({ subject, action }: Record<string, string>) => `${subject} ${action}`);

describe('a punch that is sent late', () => {
  test('books the time at which it was made, is marked, and counts once however often it is sent', async () => {
    const [me, project] = [await company.hire(), await company.project()];
    const punches = [
      ['clockIn', { at: june('15T08:00') }],
      ['switchProject', { at: '2026-06-15T08:15:30Z', project_ID: project.ID }],
      ['clockOut', { at: june('15T12:00'), note: 'Report' }],
    ] as const;
    const outcomes = [];
    for (const [action, data] of [...punches.flatMap((punch) => [punch, punch]), ...punches]) {
      outcomes.push(await outcome(send('15T13:00', me, action, data)));
    }
    const stopped = '409 NOT_CLOCKED_IN';
    expect(outcomes).toEqual([
      ...['200', '409 ALREADY_CLOCKED_IN', '200', '200', '200', stopped],
      ...['409 CLOCK_OVERLAPS', stopped, stopped],
    ]);
    expect((await me.dayOn('2026-06-15')).bookings).toMatchObject([
      span('08:00', '10:15', { project_ID: null }),
      span('10:15', '12:00', { project_ID: project.ID, note: 'Report' }),
    ]);
    expect((await marked(me)).filter((row: string) => row === 'Bookings create')).toHaveLength(2);
  });

  test('marks the booking if only its start was late, and none that was punched in time', async () => {
    const me = await company.hire();
    await send('15T06:00', me, 'clockIn');
    await send('15T07:00', me, 'clockOut');
    expect(await marked(me)).toEqual([]);
    await send('16T09:00', me, 'clockIn', { at: june('16T08:00') });
    await send('16T10:00', me, 'clockOut');
    expect(await marked(me)).toEqual(['RunningClocks create', 'Bookings create', 'TimeEntries create']);
  });

  test.each([
    [june('15T22:01'), '400 PUNCH_OUT_OF_RANGE'],
    [june('15T07:59'), '400 PUNCH_OUT_OF_RANGE'],
    [june('15T08:00'), '200'],
    ['2026-06-15T12:00:00', '400 PUNCH_WITHOUT_OFFSET'],
    ['2026-06-15', '400 PUNCH_WITHOUT_OFFSET'],
  ])('at 22:00, %s gives %s', async (at, expected) => {
    expect(await outcome(send('15T22:00', await company.hire(), 'clockIn', { at }))).toBe(expected);
  });

  test('cannot end a stretch before its start, or one that was overdue by then', async () => {
    const me = await company.hire();
    await send('15T08:00', me, 'clockIn');
    for (const action of ['clockOut', 'switchProject']) {
      expect(await outcome(send('15T09:00', me, action, { at: june('15T07:59') }))).toBe('400 PUNCH_BEFORE_START');
      expect(await outcome(send('15T23:00', me, action, { at: june('15T22:01') }))).toBe('409 CLOCK_LEFT_RUNNING');
    }
    const both = { at: june('15T17:00'), endTime: '16:00:00' };
    expect(await outcome(send('15T23:00', me, 'clockOut', both))).toBe('400 END_GIVEN_TWICE');
    expect((await send('15T23:00', me, 'clockOut', { at: both.at })).data).toMatchObject(span('08:00', '17:00'));
  });

  test('belongs to the year in which it was made', async () => {
    const me = await company.hire();
    setTime('2027-01-01T03:00:00+01:00');
    expect(await me.call('clockIn', { at: '2026-12-31T22:00:00+01:00' })).toMatchObject({ startDate: '2026-12-31' });
    expect(await me.call('clockOut', { at: '2027-01-01T02:00:00+01:00' })).toMatchObject({
      workDate: '2026-12-31',
      workedMinutes: 240,
    });
  });

  test('withdraws a submitted month, and is refused in a closed one', async () => {
    const { employee, approver } = await company.team({ trackingFrom: '2026-05-31' });
    const may = { year: 2026, month: 5, userId: employee.id };
    const at = (time: string) => ({ at: `2026-05-31T${time}:00+02:00` });
    await send('01T07:00', employee, 'submitMonth', may);
    await employee.call('clockIn', at('20:00'));
    await employee.call('clockOut', at('21:00'));
    expect(await employee.read('MonthClosings')).toMatchObject([{ status: 'withdrawn' }]);
    await employee.call('submitMonth', may);
    await approver.call('approveMonth', may);
    expect(await outcome(employee.post('clockIn', at('22:00')))).toBe('409 MONTH_CLOSED');
  });
});

test('clocking out replaces what it names of the task; an approver may only stop', async () => {
  const { employee, approver } = await company.team();
  const [first, inactive] = [await company.project(), await company.project({ active: false })];
  await send('15T08:00', employee, 'clockIn', { project_ID: first.ID, activity_code: 'TEST', note: 'Old' });
  expect((await send('15T09:00', employee, 'clockOut', { project_ID: inactive.ID })).status).toBe(400);
  expect((await approver.post('clockOut', { userId: employee.id, note: 'Mine' })).status).toBe(403);
  await employee.call('clockOut', { note: 'New', activity_code: null });
  expect((await employee.dayOn('2026-06-15')).bookings).toMatchObject([
    { project_ID: first.ID, activity_code: null, note: 'New' },
  ]);
});

test('a start is corrected, but not into the future or over recorded time', async () => {
  const me = await company.hire();
  const correct = (time: string) => outcome(me.post('correctClockStart', { startTime: `${time}:00` }));
  await me.day('2026-06-15', span('06:00', '07:00'));
  await send('15T09:00', me, 'clockIn', { note: 'Kept' });
  expect([await correct('09:01'), await correct('06:59'), await correct('05:00'), await correct('07:30')]).toEqual([
    '400 PUNCH_OUT_OF_RANGE',
    '409 CLOCK_OVERLAPS',
    '409 CLOCK_OVERLAPS',
    '200',
  ]);
  expect(await me.read('getClock()')).toMatchObject({ startTime: '07:30:00', note: 'Kept' });
  expect(await marked(me)).toEqual(['RunningClocks update']);
  await send('15T10:00', me, 'clockOut');
  expect(await correct('09:00')).toBe('409 NOT_CLOCKED_IN');
  await send('17T00:10', me, 'clockIn');
  await correct('23:50');
  expect(await me.read('getClock()')).toMatchObject({ startDate: '2026-06-16', elapsedMinutes: 20 });
});

test('a break lasts until work goes on, it is ended, or it is too long to be one', async () => {
  const me = await company.hire();
  const since = async (now: string) => (setTime(june(now)), (await me.read('getClock()')).breakSince);
  await send('15T08:00', me, 'clockIn');
  await send('15T12:00', me, 'clockOut', { forBreak: true });
  expect([await since('15T15:00'), await since('15T15:01')]).toEqual(['2026-06-15T10:00:00.000Z', null]);
  await send('15T12:30', me, 'clockIn');
  await send('15T13:00', me, 'clockOut');
  expect(await since('15T13:01')).toBeNull();
  await send('15T13:30', me, 'clockIn');
  await send('15T14:00', me, 'clockOut', { forBreak: true });
  await me.call('endBreak');
  expect(await since('15T14:01')).toBeNull();
  expect(await me.dayOn('2026-06-15')).toMatchObject({ workedMinutes: 300, breakMin: 60 });
});

test('a start that is corrected in the night when the clocks go back means the later of two equal times', async () => {
  const me = await company.hire();
  setTime('2026-10-25T02:40:00+01:00');
  await me.call('clockIn');
  expect(await me.call('correctClockStart', { startTime: '02:30:00' })).toMatchObject({ elapsedMinutes: 10 });
  expect(await me.call('correctClockStart', { startTime: '02:50:00' })).toMatchObject({ elapsedMinutes: 50 });
  expect(await me.call('clockOut', { at: '2026-10-25T02:20:00+01:00' })).toMatchObject({ workedMinutes: 30 });
});

test('on the day after leaving, a late punch still counts for the last day, and no new one starts', async () => {
  const me = await company.hire({ employedUntil: '2026-06-15' });
  await send('16T00:30', me, 'clockIn', { at: june('15T16:00') });
  expect(await me.call('clockOut', { at: june('15T20:00') })).toMatchObject({ workedMinutes: 240 });
  expect(await outcome(me.post('clockIn', { at: june('16T00:10') }))).toBe('409 DATE_OUTSIDE_EMPLOYMENT');
});

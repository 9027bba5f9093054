import { active, entry, FULL_DAY, outcome, span } from '../support/client';
import { week } from '../support/company';
import { useServer } from '../support/server';

const { company } = useServer();
const TWO_BOOKINGS = { bookings: [span('08:00', '12:00'), span('13:00', '17:00')] };

describe('writing a day directly', () => {
  test('derives minutes and hours, and drops seconds', async () => {
    const me = await company.hire();
    expect(await me.day('2026-05-04', { startTime: '08:00:59', endTime: '17:10:01' })).toMatchObject({
      user_ID: me.id,
      entryType_code: 'W',
      status_code: 'O',
      startTime: '08:00:00',
      endTime: '17:10:00',
      breakMin: 30,
      workedMinutes: 520,
      durationHoursGross: 9.17,
      durationHoursNet: 8.67,
      expectedDailyHoursDec: 8,
      overtimeHours: 0.67,
      undertimeHours: 0,
    });
  });

  test('an edit keeps the recorded break, gives P and cannot set derived fields', async () => {
    const me = await company.hire();
    const { ID } = await me.day('2026-05-04', span('08:00', '12:00', { breakMin: 10 }));
    const { data } = await me.patch(entry(ID), {
      endTime: '18:00:00',
      status_code: 'R',
      status: { code: 'R' },
      workedMinutes: 1,
    });
    expect(data).toMatchObject({ breakMin: 10, workedMinutes: 590, status_code: 'P' });
  });

  test('a move takes the new date’s target, and an occupied date is refused', async () => {
    const me = await company.hire();
    const { ID } = await me.day('2026-05-04');
    await me.day('2026-05-05');
    expect(await outcome(me.patch(entry(ID), { workDate: '2026-05-05' }))).toBe('409 DAY_EXISTS');
    expect((await me.patch(entry(ID), { workDate: '2026-06-06' })).data).toMatchObject({
      targetMinutes: 0,
      month: '2026-06',
    });
  });

  test('deleting takes the bookings along', async () => {
    const me = await company.hire();
    const { ID } = await me.day('2026-05-04', TWO_BOOKINGS);
    expect(await outcome(me.delete(entry(ID)))).toBe('204');
    expect(await me.read('Bookings')).toEqual([]);
    expect((await me.delete(entry(ID))).status).toBe(404);
  });

  test('times on a whole day off are dropped with a warning; back at work the default break applies', async () => {
    const me = await company.hire();
    const { data, warnings } = await me.tryDay('2026-05-04', { entryType_code: 'V', ...FULL_DAY });
    expect(data).toMatchObject({ startTime: null, endTime: null, creditedMinutes: 480 });
    expect(warnings.map(({ code }) => code)).toEqual(['TIMES_DROPPED']);
    expect((await me.patch(entry(data.ID), { entryType_code: 'W', ...FULL_DAY })).data).toMatchObject({
      breakMin: 30,
      creditedMinutes: 0,
    });
  });

  test('half of an odd target rounds up, on any weekday', async () => {
    const me = await company.hire({ contracts: [week(0, { saturdayMinutes: 301 })] });
    expect(await me.day('2026-05-09', { entryType_code: 'V', dayFraction: 0.5 })).toMatchObject({
      targetMinutes: 301,
      creditedMinutes: 151,
    });
  });

  test('a time that exists twice means the first', async () => {
    const me = await company.hire();
    expect((await me.day('2025-10-26', span('02:30', '04:00'))).workedMinutes).toBe(150);
  });

  test('night shifts may touch the next day but not overlap it, whichever is written first', async () => {
    const me = await company.hire();
    const night = await me.day('2026-05-04', span('22:00', '06:00'));
    expect(await outcome(me.tryDay('2026-05-05', span('05:59', '09:00')))).toBe('409 OVERLAPS_NEIGHBOUR');
    await me.day('2026-05-05', span('06:00', '09:00'));
    expect(await outcome(me.patch(entry(night.ID), { endTime: '06:01:00' }))).toBe('409 OVERLAPS_NEIGHBOUR');
  });

  test('an inactive project takes no new bookings, but its days stay editable', async () => {
    const me = await company.hire();
    const project = await company.project({ name: 'Old' });
    const { ID } = await me.day('2026-05-04', { ...FULL_DAY, project: { ID: project.ID } });
    await company.admin.patch(active('Projects', project.ID), { active: false });
    expect((await me.patch(entry(ID), { endTime: '17:00:00' })).data).toMatchObject({
      workedMinutes: 510,
      project_ID: project.ID,
    });
    const refused = await me.tryDay('2026-05-05', { bookings: [span('08:00', '09:00', { project_ID: project.ID })] });
    expect(refused.data.error).toMatchObject({ code: 'PROJECT_INACTIVE', target: 'bookings[0]/project_ID' });
  });

  test('of ten racing creates for one date, one wins', async () => {
    const me = await company.hire();
    const answers = await Promise.all(Array.from({ length: 10 }, () => outcome(me.tryDay('2026-05-04', FULL_DAY))));
    expect(answers.sort()).toEqual(['201', ...Array(9).fill('409 DAY_EXISTS')]);
  });
});

describe('refused input', () => {
  test.each<[string, object, string, string]>([
    ['no date', { workDate: null }, 'ASSERT_MANDATORY', 'workDate'],
    ['30 February', { workDate: '2026-02-30' }, 'DATE_DOES_NOT_EXIST', 'workDate'],
    ['a date after the employment', { workDate: '2027-01-04' }, 'DATE_AFTER_EMPLOYMENT', 'workDate'],
    ['25 o’clock', { endTime: '25:00:00' }, 'BAD_TIME', 'endTime'],
    ['no end', { endTime: null }, 'END_REQUIRED', 'endTime'],
    ['half a minute', { breakMin: 0.5 }, 'BAD_INTEGER', 'breakMin'],
    ['a quarter day', { dayFraction: 0.2 }, 'BAD_DAY_FRACTION', 'dayFraction'],
    ['a NUL character', { note: 'a\0b' }, 'BAD_TEXT', 'note'],
    ['a note that is too long', { note: 'x'.repeat(2001) }, 'ASSERT_DATA_TYPE', 'note'],
    ['an unknown project', { project_ID: '00000000-0000-4000-8000-000000000000' }, 'UNKNOWN_PROJECT', 'project_ID'],
    ['an unknown activity', { activity_code: 'NAP' }, 'UNKNOWN_CODE', 'activity_code'],
    ['bookings that are no list', { bookings: 'x' }, 'BAD_STRUCTURE', 'bookings'],
    [
      'a day that begins tomorrow',
      { bookings: [span('01:00', '02:00', { nextDay: true })] },
      'SHIFT_STARTS_NEXT_DAY',
      'bookings[0]/nextDay',
    ],
    [
      'a 16-hour shift in parts',
      { bookings: [span('18:00', '23:00'), span('01:00', '10:00', { nextDay: true })] },
      'SHIFT_TOO_LONG',
      'bookings[1]/endTime',
    ],
    ['101 bookings', { bookings: Array(101).fill(span('08:00', '09:00')) }, 'TOO_MANY_BOOKINGS', 'bookings'],
  ])('%s', async (_name, fields, code, target) => {
    const me = await company.hire({ employedUntil: '2026-12-31' });
    const { status, data } = await me.tryDay('2026-05-04', { ...FULL_DAY, ...fields });
    expect({ status, ...data.error }).toMatchObject({ status: 400, code, target });
    expect(await me.read('TimeEntries')).toEqual([]);
  });

  test('the message names the value in the caller’s language', async () => {
    const me = await company.hire();
    const late = span('08:00', '09:00', { breakMin: 60 });
    expect((await me.tryDay('2026-05-04', late)).data.error.message).toBe(
      'A break of 60 min leaves nothing of 60 min.',
    );
    expect((await me.german.tryDay('2026-05-04', late)).data.error.message).toBe(
      'Eine Pause von 60 Min. lässt von 60 Min. nichts übrig.',
    );
  });
});

describe('bookings', () => {
  test('give the day its start, end and break, in any order', async () => {
    const me = await company.hire();
    await me.day('2026-05-04', {
      ...span('01:00', '02:00'),
      bookings: [span('13:00', '17:00', { breakMin: 5 }), span('08:00', '12:00')],
    });
    expect(await me.dayOn('2026-05-04')).toMatchObject({
      ...span('08:00', '17:00'),
      breakMin: 65,
      workedMinutes: 475,
      bookings: [
        { position: 1, workedMinutes: 240 },
        { position: 2, workedMinutes: 235 },
      ],
    });
  });

  test('written one by one obey the same rules and update the day', async () => {
    const me = await company.hire();
    const { ID } = await me.day('2026-05-04', span('08:00', '12:00'));
    const bookings = `${entry(ID)}/bookings`;
    expect(await outcome(me.post(bookings, span('11:00', '13:00')))).toBe('400 BOOKINGS_OVERLAP');
    const added = await me.call(bookings, span('13:00', '15:00'));
    expect((await me.dayOn('2026-05-04')).workedMinutes).toBe(360);

    const address = `${bookings}(ID=${added.ID},IsActiveEntity=true)`;
    expect((await me.patch(address, { endTime: '17:00:00' })).data.workedMinutes).toBe(240);
    expect(await outcome(me.delete(active('Bookings', added.ID)))).toBe('204');
    const day = await me.dayOn('2026-05-04');
    expect(day).toMatchObject({ ...span('08:00', '12:00'), workedMinutes: 240 });
    expect(await outcome(me.delete(active('Bookings', day.bookings[0].ID)))).toBe('400 START_REQUIRED');
  });

  test('a single one follows the day’s times; several are not overwritten', async () => {
    const me = await company.hire();
    const single = await me.day('2026-05-04', { bookings: [span('08:00', '12:00', { note: 'kept' })] });
    await me.patch(entry(single.ID), { endTime: '13:00:00' });
    expect((await me.dayOn('2026-05-04')).bookings).toMatchObject([{ endTime: '13:00:00', note: 'kept' }]);
    const several = await me.day('2026-05-05', TWO_BOOKINGS);
    expect(await outcome(me.patch(entry(several.ID), { endTime: '20:00:00' }))).toBe('409 TIMES_COME_FROM_BOOKINGS');
    expect((await me.patch(entry(several.ID), { note: 'fine' })).data.workedMinutes).toBe(480);
  });
});

describe('upsertDay and setBreak', () => {
  test('create, then change what is given and keep the rest', async () => {
    const me = await company.hire();
    const first = await me.call('upsertDay', {
      workDate: '2026-05-04',
      ...span('08:00', '17:00'),
      breakMin: 45,
      note: 'a',
    });
    const second = await me.call('upsertDay', { workDate: '2026-05-04', ...span('09:00', '17:00') });
    expect(second).toMatchObject({ ID: first.ID, breakMin: 45, note: 'a', workedMinutes: 435, IsActiveEntity: true });
    expect((await me.call('setBreak', { entryID: first.ID, breakMin: 0 })).workedMinutes).toBe(480);
    expect(await outcome(me.post('setBreak', { entryID: first.ID, breakMin: -1 }))).toBe('400 BREAK_NEGATIVE');
  });

  test('do not swallow times on a vacation day', async () => {
    const me = await company.hire();
    const { ID } = await me.day('2026-05-04', { entryType_code: 'V' });
    expect(await outcome(me.post('upsertDay', { workDate: '2026-05-04', ...FULL_DAY }))).toBe('409 DAY_HOLDS_ABSENCE');
    expect(await outcome(me.post('setBreak', { entryID: ID, breakMin: 5 }))).toBe('409 DAY_WITHOUT_TIMES');
  });
});

test('REST writes at once, under the same rules', async () => {
  const rest = (await company.hire()).at('/rest/track/');
  const day = await rest.call('TimeEntries', { workDate: '2026-05-04', ...FULL_DAY });
  expect(day.workedMinutes).toBe(480);
  expect((await rest.patch(`TimeEntries/${day.ID}`, { breakMin: 60 })).data.workedMinutes).toBe(450);
  expect((await rest.read(`TimeEntries/${day.ID}`)).workedMinutes).toBe(450);
  const { status, data } = await rest.post('TimeEntries', { workDate: '2026-05-04', ...FULL_DAY });
  expect([status, data.error.message]).toEqual([
    409,
    'There is already an entry for 4 May 2026. Change that one, or add a booking to it.',
  ]);
  expect((await rest.month(2026, 5)).workedMinutes).toBe(450);
  expect((await rest.delete(`TimeEntries/${day.ID}`)).status).toBe(204);
});

import { expectCalls, refusal } from '../support/mock';
import { mocked, NOTHING_WRITTEN, type Arrangement } from '../support/mocked-container';
import {
  ADMIN,
  ANN,
  BOSS,
  closed,
  EIGHT_HOURS,
  entryOn,
  NOW,
  planOn,
  requestWith,
  STRANGER,
  withDays,
} from '../support/unit';

const [MONDAY, TUESDAY] = ['2026-07-06', '2026-07-07'];
const VACATION = { entryType_code: 'V', fromDate: MONDAY, toDate: TUESDAY };
const approved = requestWith({ status: 'approved', decidedBy: 'boss' });
const itsDays = [MONDAY, TUESDAY].map((date) =>
  entryOn(date, { entryType_code: 'V' }, { absenceRequest_ID: 'request', source: 'ABSENCE' }),
);

describe('requestAbsence', () => {
  test('saves vacation as a request for its working days, writes no day and tells the approver', async () => {
    const { command, absenceRepository, written, notified } = mocked();
    const dates = { fromDate: '2026-12-23', toDate: '2026-12-28' };
    const { ID } = await command('requestAbsence').execute({ ...VACATION, ...dates, certified: true, note: 'Snow' });
    expectCalls(absenceRepository.save, [[requestWith({ ID, ...dates, days: 3, note: 'Snow', createdAt: NOW })]]);
    expect(written()).toEqual(NOTHING_WRITTEN);
    expect(notified()).toMatchObject([
      { kind: 'absenceRequested', user_ID: 'boss', about_ID: 'ann', days: 3, detail: 'Snow' },
    ]);
  });

  test('sickness needs no approval, and credits what was not worked', async () => {
    const { command, written, notified } = mocked({
      entries: [entryOn(MONDAY, { startTime: '08:00:00', endTime: '10:00:00' })],
    });
    const request = await command('requestAbsence').execute({ ...VACATION, entryType_code: 'S' });
    expect(request).toMatchObject({ status: 'approved', days: 2, decidedBy: null });
    expect(written()).toMatchObject({
      updated: [{ entryType_code: 'S', workedMinutes: 120, creditedMinutes: 360, priorType: 'W' }],
      created: [{ workDate: TUESDAY, entryType_code: 'S', creditedMinutes: 480, absenceRequest_ID: request.ID }],
    });
    expect(notified()).toMatchObject([{ kind: 'absenceReported', user_ID: 'boss' }]);
  });

  test('certified sickness gives a day of vacation back', async () => {
    const { command, savedRequests, written } = mocked({ requests: [approved], entries: itsDays });
    await command('requestAbsence').execute({
      entryType_code: 'S',
      fromDate: TUESDAY,
      toDate: TUESDAY,
      certified: true,
    });
    expect(savedRequests()).toMatchObject([
      { entryType_code: 'S', days: 1 },
      { ID: 'request', days: 1 },
    ]);
    expect(written().updated).toMatchObject([{ workDate: TUESDAY, entryType_code: 'S' }]);
  });

  test('the approver takes a sick call, and the person hears of it', async () => {
    const { command, notified } = mocked({ actor: BOSS });
    expect(await command('requestAbsence').execute({ ...VACATION, entryType_code: 'K', userId: 'ann' })).toMatchObject({
      user_ID: 'ann',
      status: 'approved',
    });
    expect(notified()).toMatchObject([{ kind: 'absenceEntered', user_ID: 'ann' }]);
  });

  test('an admin grants at once what is not left', async () => {
    const { command, written } = mocked({ actor: ADMIN, ann: withDays(1) });
    expect(await command('requestAbsence').execute({ ...VACATION, userId: 'ann', overdraw: true })).toMatchObject({
      status: 'approved',
      decidedBy: 'root',
      days: 2,
    });
    expect(written().created).toMatchObject([{ workDate: MONDAY }, { workDate: TUESDAY }]);
  });

  test('a kind’s days a year count those that are taken and those that are asked for', async () => {
    const ask = (toDate: string) =>
      mocked({
        kinds: [{ code: 'L', name: null, basedOn_code: null, daysPerYear: 4 }],
        entries: ['2025-12-30', '2026-03-02'].map((date) => entryOn(date, { entryType_code: 'L' })),
        requests: [requestWith({ entryType_code: 'L', fromDate: '2026-08-03', toDate: '2026-08-04' })],
      })
        .command('requestAbsence')
        .execute({ entryType_code: 'L', fromDate: MONDAY, toDate });
    expect(await ask(MONDAY)).toMatchObject({ status: 'requested' });
    expect(await refusal(ask(TUESDAY))).toEqual([
      'conflict',
      'KIND_OVERDRAWN',
      { terms: ['notice.type.L'] },
      2026,
      5,
      4,
    ]);
  });

  test('only vacation is held against the days that are left', async () => {
    const request = await mocked({ ann: withDays(0) })
      .command('requestAbsence')
      .execute({ ...VACATION, entryType_code: 'G', dayFraction: 0.5 });
    expect(request).toMatchObject({ status: 'requested', days: 1 });
  });

  test.each<[string, Arrangement, object, unknown[]]>([
    ['her own overdraft', {}, { overdraw: true }, ['forbidden', 'ADMINS_ONLY']],
    ['her own cut of vacation', {}, { entryType_code: 'E', reducesVacation: true }, ['forbidden', 'ADMINS_ONLY']],
    [
      'a cut for vacation',
      { actor: ADMIN },
      { userId: 'ann', reducesVacation: true },
      ['validation', 'CANNOT_CUT_VACATION'],
    ],
    ['work', {}, { entryType_code: 'W' }, ['validation', 'NOT_AN_ABSENCE_TYPE', 'W', 'V, L, T, F, G, S, K, U, M, E']],
    ['a quarter of a day', {}, { dayFraction: 0.25 }, ['validation', 'BAD_DAY_FRACTION', 0.25]],
    [
      'a weekend',
      {},
      { fromDate: '2026-07-04', toDate: '2026-07-05' },
      ['validation', 'NO_WORKING_DAY', '2026-07-04', '2026-07-05'],
    ],
    [
      'a date after the employment',
      { ann: { employedUntil: MONDAY } },
      {},
      ['validation', 'DATE_OUTSIDE_EMPLOYMENT', TUESDAY],
    ],
    [
      'a closed month',
      { ann: closed('2026-07') },
      { fromDate: '2026-06-30' },
      ['conflict', 'MONTH_CLOSED', '2026-07-01', '2026-07', 'Ann'],
    ],
    [
      'an overlap',
      { requests: [requestWith()] },
      { fromDate: TUESDAY },
      ['conflict', 'REQUEST_OVERLAPS', MONDAY, TUESDAY],
    ],
    [
      'uncertified sickness in vacation',
      { requests: [approved], entries: itsDays },
      { entryType_code: 'S' },
      ['conflict', 'SICKNESS_NEEDS_CERTIFICATE', MONDAY, TUESDAY],
    ],
    [
      'more than open requests leave',
      { ann: withDays(3), requests: [requestWith({ fromDate: '2026-08-03', toDate: '2026-08-04' })] },
      {},
      ['conflict', 'VACATION_OVERDRAWN', 2026, 1],
    ],
    ['the approver', { actor: BOSS }, { userId: 'ann' }, ['forbidden', 'NOT_YOUR_DATA']],
  ])('saves nothing for %s', async (_name, given, more, error) => {
    const { command, absenceRepository } = mocked(given);
    expect(await refusal(command('requestAbsence').execute({ ...VACATION, ...more }))).toEqual(error);
    expectCalls(absenceRepository.save);
  });
});

describe('previewAbsence', () => {
  test.each([
    [3, 'V', { days: 2, remainingDays: 1, sufficient: true }],
    [2, 'V', { days: 2, remainingDays: 0, sufficient: true }],
    [1, 'V', { days: 2, remainingDays: -1, sufficient: false }],
    [0, 'L', { days: 2, remainingDays: null, sufficient: true }],
  ])('with %i days left, two days of %s come to %j', async (days, entryType_code, cost) => {
    const { command } = mocked({ actor: BOSS, ann: withDays(days) });
    expect(await command('previewAbsence').execute({ ...VACATION, entryType_code, userId: 'ann' })).toEqual(cost);
  });

  test('over New Year it shows what is left of the later year', async () => {
    const { command } = mocked({ ann: withDays(10) });
    expect(
      await command('previewAbsence').execute({ ...VACATION, fromDate: '2026-12-31', toDate: '2027-01-04' }),
    ).toEqual({ days: 2, remainingDays: 18, sufficient: true });
  });

  test('refuses a stranger', async () => {
    const work = mocked({ actor: STRANGER })
      .command('previewAbsence')
      .execute({ ...VACATION, userId: 'ann' });
    expect(await refusal(work)).toEqual(['forbidden', 'NOT_YOUR_DATA']);
  });
});

describe('approveAbsence', () => {
  test('writes the days, in place of a plan too, and tells the owner', async () => {
    const { command, savedRequests, notificationRepository, written, notified } = mocked({
      actor: BOSS,
      requests: [requestWith()],
      entries: [planOn(MONDAY)],
    });
    await command('approveAbsence').execute('request');
    expect(savedRequests()).toEqual([{ ...approved, decidedAt: NOW }]);
    const { created, updated } = written();
    const day = { entryType_code: 'V', creditedMinutes: 480, plannedMinutes: 0, absenceRequest_ID: 'request' };
    expect([...updated, ...created]).toMatchObject([
      { workDate: MONDAY, ...day },
      { workDate: TUESDAY, ...day },
    ]);
    expectCalls(notificationRepository.markSettled, ['ann', 'absenceRequested', MONDAY, NOW]);
    expect(notified()).toMatchObject([{ kind: 'absenceApproved', user_ID: 'ann', byName: 'Boss' }]);
  });

  test('half a day stands beside recorded work', async () => {
    const requests = [requestWith({ toDate: MONDAY, dayFraction: 0.5, days: 0.5 })];
    const { command, written } = mocked({ actor: ADMIN, requests, entries: [entryOn(MONDAY)] });
    await command('approveAbsence').execute('request');
    expect(written().updated).toMatchObject([{ workedMinutes: 480, creditedMinutes: 240, absenceDays: 0.5 }]);
  });

  test.each<[string, Arrangement, unknown[]]>([
    ['a request that is gone', { requests: [] }, ['notFound', 'REQUEST_NOT_FOUND', 'request']],
    ['a second approval', { requests: [approved] }, ['conflict', 'REQUEST_IS_APPROVED', MONDAY, TUESDAY]],
    ['its owner', { actor: { ...ANN, approvesFor: ['ann'] } }, ['forbidden', 'OWN_APPROVAL']],
    ['another approver', { actor: STRANGER }, ['forbidden', 'NOT_YOUR_DATA']],
    [
      'an employment that now ends earlier',
      { ann: { employedUntil: MONDAY } },
      ['conflict', 'DATE_OUTSIDE_EMPLOYMENT', TUESDAY],
    ],
    ['a day with work', { entries: [entryOn(TUESDAY)] }, ['conflict', 'DAY_HOLDS_WORK', TUESDAY]],
    [
      'a day with other leave',
      { entries: [entryOn(TUESDAY, { entryType_code: 'L' })] },
      ['conflict', 'DAY_HOLDS_ABSENCE', TUESDAY],
    ],
  ])('saves nothing for %s', async (_name, given, error) => {
    const { command, absenceRepository } = mocked({ actor: BOSS, requests: [requestWith()], ...given });
    expect(await refusal(command('approveAbsence').execute('request'))).toEqual(error);
    expectCalls(absenceRepository.save);
  });

  test('writes no day into a month that was closed since', async () => {
    const { command, written } = mocked({ actor: BOSS, requests: [requestWith()], ann: closed('2026-07') });
    expect(await refusal(command('approveAbsence').execute('request'))).toEqual([
      'conflict',
      'MONTH_CLOSED',
      MONDAY,
      '2026-07',
      'Ann',
    ]);
    expect(written()).toEqual(NOTHING_WRITTEN);
  });
});

describe('rejectAbsence', () => {
  test('keeps the reason, and tells it to the owner', async () => {
    const { command, absenceRepository, history, notified } = mocked({ actor: BOSS, requests: [requestWith()] });
    await command('rejectAbsence').execute('request', ' Audit ');
    expectCalls(absenceRepository.save, [
      [requestWith({ status: 'rejected', reason: 'Audit', decidedBy: 'boss', decidedAt: NOW })],
    ]);
    expect(history()).toMatchObject([{ field: 'status', newValue: 'rejected', reason: 'Audit' }]);
    expect(notified()).toMatchObject([{ kind: 'absenceRejected', user_ID: 'ann', detail: 'Audit' }]);
  });

  test.each<[string, Arrangement, unknown[]]>([
    ['a blank reason', {}, ['validation', 'REASON_REQUIRED']],
    ['an approved request', { requests: [approved] }, ['conflict', 'REQUEST_IS_APPROVED', MONDAY, TUESDAY]],
    ['its owner', { actor: ANN }, ['forbidden', 'OWN_APPROVAL']],
  ])('refuses %s', async (_name, given, error) => {
    const { command } = mocked({ actor: BOSS, requests: [requestWith()], ...given });
    expect(await refusal(command('rejectAbsence').execute('request', ' '))).toEqual(error);
  });
});

describe('cancelAbsence', () => {
  test.each([
    [ANN, ['absenceWithdrawn boss']],
    [BOSS, ['absenceCancelled ann']],
    [ADMIN, ['absenceCancelled ann', 'absenceWithdrawn boss']],
  ])('by %j removes the days, and tells %j', async (actor, notices) => {
    const { command, written, notified } = mocked({ actor, requests: [approved], entries: itsDays });
    expect(await command('cancelAbsence').execute('request')).toMatchObject({
      status: 'cancelled',
      decidedBy: actor.id,
    });
    expect(written()).toEqual({ ...NOTHING_WRITTEN, deleted: itsDays });
    expect(notified().map(({ kind, user_ID }) => `${kind} ${user_ID}`)).toEqual(notices);
  });

  test('an open request takes no entry with it', async () => {
    const { command, written } = mocked({
      requests: [requestWith()],
      entries: [entryOn(MONDAY, { entryType_code: 'V' })],
    });
    expect(await command('cancelAbsence').execute('request')).toMatchObject({ status: 'cancelled' });
    expect(written()).toEqual(NOTHING_WRITTEN);
  });

  test('work stays, and so does a day with files', async () => {
    const [half, link] = [{ entryType_code: 'V', dayFraction: 0.5 }, { absenceRequest_ID: 'request' }];
    const entries = [
      entryOn(MONDAY, { ...half, ...EIGHT_HOURS }, { ...link, priorType: 'B', priorFraction: 1 }),
      entryOn(TUESDAY, half, { ...link, hasAttachments: true }),
    ];
    const { command, written } = mocked({ requests: [{ ...approved, dayFraction: 0.5 }], entries });
    await command('cancelAbsence').execute('request');
    expect(written().updated).toMatchObject([
      { entryType_code: 'B', workedMinutes: 480, creditedMinutes: 0, absenceRequest_ID: null },
      { entryType_code: 'O', creditedMinutes: 0, absenceRequest_ID: null },
    ]);
  });

  test('vacation returns when the sickness that displaced it is cancelled', async () => {
    const sickness = requestWith({
      ID: 'sick',
      entryType_code: 'S',
      certified: true,
      status: 'approved',
      fromDate: TUESDAY,
      days: 1,
    });
    const { command, savedRequests, written } = mocked({
      requests: [{ ...approved, days: 1 }, sickness],
      entries: [itsDays[0]!, entryOn(TUESDAY, { entryType_code: 'S' }, { absenceRequest_ID: 'sick' })],
    });
    await command('cancelAbsence').execute('sick');
    expect(savedRequests()).toMatchObject([
      { ID: 'sick', status: 'cancelled' },
      { ID: 'request', days: 2 },
    ]);
    expect(written().updated).toMatchObject([{ entryType_code: 'V', absenceRequest_ID: 'request' }]);
  });

  test.each<[string, Arrangement, unknown[]]>([
    [
      'a rejected request',
      { requests: [requestWith({ status: 'rejected' })] },
      ['conflict', 'REQUEST_IS_REJECTED', MONDAY, TUESDAY],
    ],
    ['another approver', { actor: STRANGER }, ['forbidden', 'NOT_YOUR_DATA']],
    ['days in a closed month', { ann: closed('2026-07') }, ['conflict', 'MONTH_CLOSED', MONDAY, '2026-07', 'Ann']],
  ])('refuses %s', async (_name, given, error) => {
    const { command } = mocked({ requests: [approved], entries: itsDays, ...given });
    expect(await refusal(command('cancelAbsence').execute('request'))).toEqual(error);
  });
});

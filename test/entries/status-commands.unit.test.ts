import type { StepName } from '../../srv/entries/rules/status';
import type { EntryStatus } from '../../srv/entries/rules/time-entry';
import type { Actor } from '../../srv/shared/actor';
import { refusal } from '../support/mock';
import { mocked, type Arrangement } from '../support/mocked-container';
import { ADMIN, ANN, BOSS, clockSince, closed, EIGHT_HOURS, entryOn, planOn, STRANGER } from '../support/unit';

const named = (...codes: string[]) => ({ terms: codes.map((code) => `status.${code}`) });

const MONDAY = '2026-05-04';
const withStatus = (status_code: EntryStatus, actor: Actor) =>
  mocked({ actor, entries: [entryOn(MONDAY, EIGHT_HOURS, { status_code })] });

describe('changeStatus', () => {
  test.each<[StepName, EntryStatus, Actor, string | null, EntryStatus, string[]]>([
    ['markDone', 'O', ANN, null, 'D', []],
    ['markDone', 'P', ADMIN, null, 'D', []],
    ['release', 'D', BOSS, null, 'R', ['dayReleased']],
    ['release', 'D', { ...ANN, isAdmin: true }, null, 'R', []],
    ['reject', 'D', BOSS, 'Too long', 'P', ['dayRejected']],
    ['reject', 'D', ANN, null, 'P', []],
    ['reopen', 'R', ADMIN, 'Wrong project', 'P', ['dayReopened']],
  ])('%s from %s by %j', async (step, from, actor, reason, to, notices) => {
    const { command, written, history, notified } = withStatus(from, actor);
    await command('changeStatus').execute(MONDAY, step, reason);
    expect(written().updated).toMatchObject([{ status_code: to }]);
    expect(history()).toMatchObject([
      { field: 'status_code', oldValue: from, newValue: to, changedBy: actor.id, reason },
    ]);
    expect(notified()).toMatchObject(
      notices.map((kind) => ({ kind, user_ID: 'ann', fromDate: MONDAY, detail: reason })),
    );
  });

  test.each<[StepName, EntryStatus, Actor, unknown[]]>([
    ['markDone', 'O', BOSS, ['forbidden', 'NOT_YOUR_DATA']],
    ['markDone', 'D', ANN, ['conflict', 'STATUS_STEP_NOT_POSSIBLE', MONDAY, named('D'), named('O', 'P')]],
    ['release', 'D', { ...ANN, approvesFor: ['ann'] }, ['forbidden', 'OWN_APPROVAL']],
    ['release', 'D', STRANGER, ['forbidden', 'NOT_YOUR_DATA']],
    ['release', 'P', BOSS, ['conflict', 'STATUS_STEP_NOT_POSSIBLE', MONDAY, named('P'), named('D')]],
    ['reject', 'D', BOSS, ['validation', 'REASON_REQUIRED']],
    ['reject', 'R', ANN, ['conflict', 'STATUS_STEP_NOT_POSSIBLE', MONDAY, named('R'), named('D')]],
    ['reopen', 'R', BOSS, ['forbidden', 'ADMINS_ONLY']],
    ['reopen', 'R', ADMIN, ['validation', 'REASON_REQUIRED']],
  ])('refuses %s from %s by %j with a blank reason', async (step, from, actor, error) => {
    expect(await refusal(withStatus(from, actor).command('changeStatus').execute(MONDAY, step, ' '))).toEqual(error);
  });

  test('marking a plan done makes its time worked time', async () => {
    const { command, written } = mocked({ entries: [planOn(MONDAY)] });
    await command('changeStatus').execute(MONDAY, 'markDone');
    expect(written().updated).toMatchObject([{ source: 'UI', workedMinutes: 480, plannedMinutes: 0 }]);
  });

  test.each<[string, Arrangement, unknown[]]>([
    [
      'while the clock runs',
      { ann: { clock: clockSince('2026-05-04T17:00+02:00') } },
      ['conflict', 'CLOCK_RUNS_ON_DAY', MONDAY],
    ],
    ['in a closed month', { ann: closed('2026-05') }, ['conflict', 'MONTH_CLOSED', MONDAY, '2026-05', 'Ann']],
    [
      'within a night shift',
      { entries: [entryOn('2026-05-03', { startTime: '23:00:00', endTime: '09:00:00' }), planOn(MONDAY)] },
      ['conflict', 'OVERLAPS_NEIGHBOUR', MONDAY, '2026-05-03'],
    ],
  ])('a plan is not marked done %s', async (_name, given, error) => {
    const { command } = mocked({ entries: [planOn(MONDAY)], ...given });
    expect(await refusal(command('changeStatus').execute(MONDAY, 'markDone'))).toEqual(error);
  });
});

describe('getAllowedSteps', () => {
  const allowed = async ({ command }: ReturnType<typeof mocked>) =>
    Object.entries((await command('getAllowedSteps').execute([MONDAY])).get(MONDAY)!).flatMap(([name, can]) =>
      can ? [name] : [],
    );

  test.each<[EntryStatus, Actor, string[]]>([
    ['O', ANN, ['canEdit', 'canDelete', 'canMarkDone']],
    ['P', ADMIN, ['canEdit', 'canDelete', 'canMarkDone']],
    ['O', BOSS, []],
    ['D', ANN, ['canReject']],
    ['D', BOSS, ['canRelease', 'canReject']],
    ['D', STRANGER, []],
    ['R', BOSS, []],
    ['R', ADMIN, ['canReopen']],
  ])('status %s offers %j: %j', async (status, actor, steps) => {
    expect(await allowed(withStatus(status, actor))).toEqual(steps);
  });

  test.each([
    ['ann', '2026-05', []],
    ['ann', '2026-04', ['canReopen']],
    ['boss', '2026-05', ['canReopen']],
  ])('with %s’s %s closed, it offers %j', async (user_ID, month, steps) => {
    const mocks = withStatus('R', ADMIN);
    const decision = { submittedAt: null, decidedBy: null, decidedAt: null, reason: null };
    mocks.personRepository.closedMonths.mockResolvedValue([{ user_ID, month, status: 'approved', ...decision }]);
    expect(await allowed(mocks)).toEqual(steps);
  });
});

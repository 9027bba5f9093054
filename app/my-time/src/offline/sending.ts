import { isPassing, queryClient, refresh } from '../api/cache';
import { ApiError, send } from '../api/http';
import { serverNow } from '../api/me';
import { act, type Written } from '../api/odata';
import { session, type Session } from '../api/session-state';
import type { Me, Task } from '../api/types';
import { announce } from '../parts/Notices';
import { t } from '../texts';
import { isOffline, keepKnown, lastKnown } from './last-known';
import {
  changePunches,
  clockAfter,
  dropPunch,
  storedPunches,
  underWay,
  waiting,
  type Punch,
  type PunchKind,
} from './punches';

const PATIENCE_MS = 8000;
const RETRY_MS = 30_000;

/** The server has not judged the punch, so it can still take it. */
const isUnheard = (error: unknown): boolean =>
  error instanceof ApiError &&
  (isPassing(error) ||
    [401, 408, 429].includes(error.status) ||
    ['TRY_AGAIN', 'SECOND_FACTOR_DUE'].includes(error.fault.code ?? ''));

/** Its ID makes it count once, even if only the answer was lost. */
function post({ kind, task, punchId }: Punch, at?: string): Promise<Written<unknown>> {
  const [action, more] = kind === 'takeBreak' ? ['clockOut', { forBreak: true }] : [kind, {}];
  const silence = new Promise<never>((_, reject) =>
    window.setTimeout(() => reject(new ApiError(0, { message: t.errors.offline })), PATIENCE_MS),
  );
  return Promise.race([act(action, kind === 'endBreak' ? {} : { ...task, ...more, punchId, at }), silence]);
}

function taken(punch: Punch): void {
  // The network may be gone again before the clock is read.
  const clock = clockAfter(punch, lastKnown<Me>('me')?.timeZone ?? 'UTC');
  keepKnown('clock', clock);
  if (!underWay.has(punch.punchId)) queryClient.setQueryData(['clock'], clock);
  dropPunch(punch);
}

/** Over plain HTTP a browser has no `randomUUID`. */
const newId = (): string =>
  [...crypto.getRandomValues(new Uint8Array(16))]
    .map((byte) => byte.toString(16).padStart(2, '0'))
    .join('')
    .replace(/^(.{8})(.{4})(.{4})(.{4})/, '$1-$2-$3-$4-');

/** It is stored before it is sent, so that a page which is closed meanwhile loses nothing. */
export async function punch(kind: PunchKind, task: Task): Promise<Written<unknown>> {
  const made: Punch = { punchId: newId(), kind, task, at: new Date(serverNow()).toISOString() };
  const isNext = waiting(storedPunches()).length === 0;
  if (isNext) underWay.add(made.punchId);
  changePunches((all) => [...all, made]);
  const isStored = storedPunches().some(({ punchId }) => punchId === made.punchId);
  if (!isNext) {
    if (!isStored) throw new ApiError(0, { message: t.errors.offline });
    void sendWaiting();
    return { result: undefined, warnings: [] };
  }
  try {
    const written = await post(made);
    taken(made);
    return written;
  } catch (error) {
    if (!isUnheard(error) || !isStored) {
      dropPunch(made);
      throw error;
    }
    isOffline.set(true);
    return { result: undefined, warnings: [] };
  } finally {
    underWay.delete(made.punchId);
    changePunches((all) => all);
  }
}

/** Those after it go no further: without the punch before, a clock-out could book a break as work. */
const refuse = (refused: Punch, reason: string): void =>
  changePunches((all) =>
    all.map((each) => ({
      ...each,
      refusal: each.refusal ?? (each.punchId === refused.punchId ? reason : t.offline.heldBack),
    })),
  );

const next = (): Punch | undefined =>
  waiting(storedPunches())
    .slice(0, 1)
    .find(({ punchId }) => !underWay.has(punchId));

async function sendInOrder(): Promise<void> {
  if (!next()) return;
  const warnings: string[] = [];
  // Another tab can have signed somebody else in.
  const { user } = (await (await send('GET', '/auth/session')).json()) as Session;
  if (user !== session.get()?.user) return window.location.reload();
  for (let each = next(); each; each = next()) {
    try {
      warnings.push(...(await post(each, each.at)).warnings);
      taken(each);
    } catch (error) {
      if (isUnheard(error)) break;
      refuse(each, (error as Error).message);
    }
  }
  await refresh();
  if (warnings.length > 0) announce(undefined, warnings);
}

let sending: Promise<void> | undefined;

export const sendWaiting = (): Promise<void> =>
  (sending ??= sendInOrder()
    .catch(() => isOffline.set(true))
    .finally(() => (sending = undefined)));

/** Until the result is called. */
export function keepSending(): () => void {
  const attempt = (): void => void sendWaiting();
  const timer = window.setInterval(attempt, RETRY_MS);
  window.addEventListener('online', attempt);
  document.addEventListener('visibilitychange', attempt);
  attempt();
  return () => {
    window.clearInterval(timer);
    window.removeEventListener('online', attempt);
    document.removeEventListener('visibilitychange', attempt);
  };
}

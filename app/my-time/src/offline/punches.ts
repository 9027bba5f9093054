import { session } from '../api/session-state';
import type { Clock, Task } from '../api/types';
import { wallClock } from '../lib/format';
import { recall, remember } from '../lib/storage';
import { createStore } from '../lib/store';

export type PunchKind = 'clockIn' | 'switchProject' | 'clockOut' | 'takeBreak' | 'endBreak';

export interface Punch {
  punchId: string;
  kind: PunchKind;
  at: string;
  task: Task;
  /** Why it was not taken. It then stays until its owner has dealt with it. */
  refusal?: string;
}

/** Under the login, so that they outlast a session that runs out and are never sent as somebody else's. */
export const PUNCHES = 'punches.';
const key = (): string => PUNCHES + (session.get()?.user ?? '');

/** The device's storage is the one list, since several tabs can add to it. */
export const storedPunches = (): Punch[] => recall(key()) ?? [];
/** The IDs of those that this page is sending as they were made. To the next page, they are waiting. */
export const underWay = new Set<string>();
/** Without those under way. */
export const punches = createStore<Punch[]>([]);

const reread = (): void => punches.set(storedPunches().filter(({ punchId }) => !underWay.has(punchId)));
session.subscribe(reread);
window.addEventListener('storage', reread);

export function changePunches(change: (all: Punch[]) => Punch[]): void {
  const changed = change(storedPunches());
  remember(key(), changed.length > 0 ? changed : undefined);
  reread();
}

export const dropPunch = ({ punchId }: Punch): void =>
  changePunches((all) => all.filter((each) => each.punchId !== punchId));

export const waiting = (all: Punch[]): Punch[] => all.filter(({ refusal }) => refusal === undefined);

const STOPPED: Clock = {
  ...{ running: false, startedAt: null, startDate: null, startTime: null, breakSince: null },
  ...{ elapsedMinutes: 0, overdue: false, forgotten: false, project_ID: null, activity_code: null, note: null },
};

/** The clock as it will be once the server has the punch. */
export function clockAfter({ kind, at, task }: Punch, timeZone: string): Clock {
  if (kind === 'takeBreak') return { ...STOPPED, breakSince: at };
  if (kind === 'clockOut' || kind === 'endBreak') return STOPPED;
  const { date, time } = wallClock(Date.parse(at), timeZone);
  return { ...STOPPED, ...task, running: true, startedAt: at, startDate: date, startTime: time };
}

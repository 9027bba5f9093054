import { useQuery, type UseQueryResult } from '@tanstack/react-query';
import { useEffect, useState } from 'react';
import { serverNow } from './me';
import { act, read, type Written } from './odata';
import type { Clock, Task } from './types';

export type PunchKind = 'clockIn' | 'switchProject' | 'clockOut' | 'takeBreak' | 'endBreak';

/** `endTime` is the real end of a clock that was left running, which with `userId` is somebody else's. */
export type PunchData = Partial<Task> & { endTime?: string; userId?: string };

/** Every punch of the app is sent here. */
export function punch(kind: PunchKind, data: PunchData): Promise<Written<unknown>> {
  if (kind === 'takeBreak') return act('clockOut', { ...data, forBreak: true });
  return kind === 'endBreak' ? act(kind) : act(kind, data);
}

/** Asked again every minute, since it may be started or stopped on another device. */
export const useClock = (): UseQueryResult<Clock> =>
  useQuery({ queryKey: ['clock'], queryFn: () => read<Clock>('getClock()'), refetchInterval: 60_000 });

/** For how long the clock has run, or the break has lasted. */
export function useClockSeconds(clock?: Clock): number {
  const start = clock?.startedAt ?? clock?.breakSince;
  const [, setTick] = useState(0);
  useEffect(() => {
    if (!start) return;
    const timer = window.setInterval(() => setTick((tick) => tick + 1), 1000);
    return () => window.clearInterval(timer);
  }, [start]);
  return start ? Math.max(0, Math.floor((serverNow() - Date.parse(start)) / 1000)) : 0;
}

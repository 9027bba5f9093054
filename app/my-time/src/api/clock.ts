import { useQuery, type UseQueryResult } from '@tanstack/react-query';
import { useEffect, useState } from 'react';
import { useStore } from '../lib/store';
import { lastKnown, orLastKnown } from '../offline/last-known';
import { clockAfter, punches, waiting } from '../offline/punches';
import { serverNow } from './me';
import { read } from './odata';
import type { Clock, Me } from './types';

/** Asked again every minute, since it may be started or stopped on another device. A punch that waits counts already. */
export function useClock(): UseQueryResult<Clock> {
  const last = waiting(useStore(punches)).at(-1);
  return useQuery({
    queryKey: ['clock'],
    queryFn: () => orLastKnown('clock', () => read<Clock>('getClock()')),
    select: (clock) => (last ? clockAfter(last, lastKnown<Me>('me')?.timeZone ?? 'UTC') : clock),
    refetchInterval: 60_000,
  });
}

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

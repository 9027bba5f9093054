import { createContext, use } from 'react';
import { wallClock } from '../lib/format';
import { orLastKnown } from '../offline/last-known';
import { read } from './odata';
import type { Me } from './types';

let clockOffsetMs = 0;

export async function loadMe(): Promise<Me> {
  const { offsetMs, ...me } = await orLastKnown('me', async () => {
    const answer = await read<Me>('getMe()');
    return { ...answer, offsetMs: Date.parse(answer.now) - Date.now() };
  });
  clockOffsetMs = offsetMs;
  // What is last known can be of another day.
  return { ...me, now: new Date(serverNow()).toISOString(), today: wallClock(serverNow(), me.timeZone).date };
}

/** The server's time, whatever this device's clock says. */
export const serverNow = (): number => Date.now() + clockOffsetMs;

export const MeContext = createContext<Me | undefined>(undefined);
export const useMe = (): Me => use(MeContext) as Me;

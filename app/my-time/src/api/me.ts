import { createContext, use } from 'react';
import { read } from './odata';
import type { Me } from './types';

let clockOffsetMs = 0;

export async function loadMe(): Promise<Me> {
  const me = await read<Me>('getMe()');
  clockOffsetMs = Date.parse(me.now) - Date.now();
  return me;
}

/** The server's time, whatever this device's clock says. */
export const serverNow = (): number => Date.now() + clockOffsetMs;

export const MeContext = createContext<Me | undefined>(undefined);
export const useMe = (): Me => use(MeContext) as Me;

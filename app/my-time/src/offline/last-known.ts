import { isPassing, queryClient } from '../api/cache';
import { keysAfter, recall, remember } from '../lib/storage';
import { createStore } from '../lib/store';

// What the clock needs of the server is kept on the device, for when there is no network.

type Name = 'session' | 'me' | 'lists' | 'clock';

export const isOffline = createStore(false);
let isLeaving = false;

export const lastKnown = <T>(name: Name): T | undefined => recall(`known.${name}`);
export const keepKnown = (name: Name, value: unknown): void => remember(`known.${name}`, value);
export const forgetKnown = (): void =>
  keysAfter('known.', 'localStorage').forEach((name) => remember(`known.${name}`, undefined));

/** A weak signal can leave a request hanging for a minute. */
const PATIENCE_MS = 8000;
/** The app opens in three steps, of which only the first should wait that long. */
const asked = new Set<Name>();

/** The server's answer, or without one the last that it gave. */
export async function orLastKnown<T>(
  name: Name,
  load: () => Promise<T>,
  toKeep = (value: T): T | undefined => value,
): Promise<T> {
  const known = lastKnown<T>(name);
  const loading = load().then((value) => {
    if (!isLeaving) keepKnown(name, toKeep(value));
    isOffline.set(false);
    return value;
  });
  const opensOffline = isOffline.get() && !asked.has(name);
  asked.add(name);
  if (known === undefined) return loading;
  if (opensOffline) {
    loading.then(() => queryClient.invalidateQueries({ queryKey: [name] })).catch(() => undefined);
    return known;
  }
  const answer = await Promise.race([
    loading.catch((error: Error) => (isPassing(error) ? undefined : Promise.reject(error))),
    new Promise<undefined>((resolve) => window.setTimeout(resolve, PATIENCE_MS)),
  ]);
  if (answer === undefined) isOffline.set(true);
  return answer ?? known;
}

/** Waits for `work`, but only until the network is found to be gone. */
export function whileOnline(work: Promise<unknown>): Promise<void> {
  return new Promise((resolve) => {
    const end = (): void => {
      unsubscribe();
      resolve();
    };
    const unsubscribe = isOffline.subscribe(() => isOffline.get() && end());
    if (isOffline.get()) end();
    else work.then(end, end);
  });
}

/** An answer that is still on its way must not be kept after signing out. */
export function stopKeeping(): void {
  isLeaving = true;
}

import { createStore, useStore } from '../lib/store';

const hash = createStore(window.location.hash);
window.addEventListener('hashchange', () => hash.set(window.location.hash));

function decoded(segment: string): string {
  try {
    return decodeURIComponent(segment);
  } catch {
    return segment;
  }
}

/** `#/week/2026-06-15` is the screen `week` with that date as its argument. `rest` has the segments after it. */
export function useRoute(): { screen: string; argument: string; rest: string[] } {
  const [, screen = '', argument = '', ...rest] = useStore(hash).split('/').map(decoded);
  return { screen, argument, rest };
}

export const go = (address: string): void => window.location.assign(address);

export const BACK_OFFICE = { entries: '/back-office/#TimeEntries-manage', administration: '/back-office/#Shell-home' };

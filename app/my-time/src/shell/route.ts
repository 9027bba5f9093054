import { createStore, useStore } from '../lib/store';

const hash = createStore(window.location.hash);
window.addEventListener('hashchange', () => hash.set(window.location.hash));

/** `#/week/2026-06-15` is the screen `week` with that date as its argument. */
export function useRoute(): { screen: string; argument: string } {
  const [, screen = '', argument = ''] = useStore(hash).split('/');
  return { screen, argument };
}

export const go = (address: string): void => window.location.assign(address);

export const BACK_OFFICE = { entries: '/back-office/#TimeEntries-manage', administration: '/back-office/#Shell-home' };

import { queryClient } from '../api/cache';
import { session, type Session } from '../api/session-state';
import type { Clock } from '../api/types';
import { forgetAll, onChangeElsewhere } from '../lib/storage';
import { stopKeeping } from './last-known';
import { PUNCHES } from './punches';

// A browser's tabs share one session, so a tab that stayed behind would act for somebody else.

const signOuts = new BroadcastChannel('tagwerk.signOut');

function forgetPerson(): void {
  const user = session.get()?.user;
  stopKeeping();
  // Punches of somebody whose session ran out on this device wait for them.
  forgetAll((key) => ['language', 'appearance'].includes(key) || (key.startsWith(PUNCHES) && key !== PUNCHES + user));
  window.history.replaceState(null, '', '/');
}

/** Each tab has drafts of its own. */
export function forgetInAllTabs(): void {
  signOuts.postMessage(null);
  forgetPerson();
}

signOuts.addEventListener('message', () => {
  forgetPerson();
  window.location.reload();
});

onChangeElsewhere<Session>('known.session', ({ user }) => {
  const shown = session.get()?.user;
  if (!shown || shown === user) return;
  stopKeeping();
  window.location.reload();
});

onChangeElsewhere<Clock>('known.clock', (clock) => queryClient.setQueryData(['clock'], clock));

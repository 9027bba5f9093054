import { useEffect, type ReactNode } from 'react';
import { useClock, useClockSeconds } from '../api/clock';
import { duration } from '../lib/times';
import { setTitle } from '../lib/title';
import { t } from '../texts';

/** The running clock or break, in the header and in the tab's title. */
export function RunningClock(): ReactNode {
  const clock = useClock().data;
  const time = duration(Math.floor(useClockSeconds(clock) / 60));
  const title = clock?.running ? time : clock?.breakSince ? `${t.today.takeBreak} ${time}` : '';
  useEffect(() => {
    setTitle('clock', title);
    return () => setTitle('clock', '');
  }, [title]);
  if (!clock || !title) return null;
  const tone = clock.forgotten ? 'tone-bad' : clock.running ? 'tone-good' : 'tone-warning paused';
  const label = clock.running ? t.today.runningFor(time) : t.today.pausedFor(time);
  return (
    <a className={`running-clock ${tone}`} href="#/today" aria-label={label} title={label}>
      {time}
    </a>
  );
}

import type { ReactNode } from 'react';
import { useClockSeconds } from '../api/clock';
import { isTooLong } from '../api/days';
import { useSettings } from '../api/settings';
import type { Clock, Day } from '../api/types';
import { monthOf } from '../lib/dates';
import { duration, shortTime, stopwatch } from '../lib/times';
import { MonthProgress } from '../parts/MonthProgress';
import { t } from '../texts';

/** The running time, in a ring that closes when the day's target is reached. */
export function Dial({ clock, day }: { clock: Clock; day?: Day }): ReactNode {
  const seconds = useClockSeconds(clock);
  const worked = (day?.entry?.workedMinutes ?? 0) + (clock.running ? Math.floor(seconds / 60) : 0);
  const tooLong = worked > (useSettings()?.longestDayMinutes ?? Infinity) || (day !== undefined && isTooLong(day));
  const due = (day?.targetMinutes ?? 0) - (day?.entry?.creditedMinutes ?? 0);
  // Without fixed days there is nothing to reach today, so the ring stays open.
  const share = due > 0 ? Math.min(1, worked / due) : day?.flexible ? 0 : Math.sign(worked);
  const nothingDue = day?.employed ? t.today.noTarget : t.today.notEmployed;
  const outlook = tooLong ? t.today.tooLong : worked < due ? t.today.toGo(duration(due - worked)) : t.today.reached;
  const idle = clock.breakSince ? t.today.onBreak : t.today.stopped;
  return (
    <>
      <div className={`dial ${clock.running ? 'running' : ''} ${tooLong ? 'too-long' : share === 1 ? 'full' : ''}`}>
        <svg viewBox="0 0 100 100" aria-hidden>
          <circle cx="50" cy="50" r="46" />
          {share > 0 && <circle className="arc" cx="50" cy="50" r="46" pathLength="1" strokeDasharray={`${share} 1`} />}
        </svg>
        <span role="timer">{clock.running || clock.breakSince ? stopwatch(seconds) : duration(worked)}</span>
        <span className="muted state">{clock.running ? t.today.since(shortTime(clock.startTime)) : idle}</span>
      </div>
      {day?.flexible ? (
        <MonthProgress month={monthOf(day.date)} />
      ) : (
        <p className="outlook">
          {day && (due > 0 ? `${t.today.progress(duration(worked), duration(due))} · ${outlook}` : nothingDue)}
        </p>
      )}
    </>
  );
}

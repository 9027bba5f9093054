import breakIcon from '@ui5/webcomponents-icons/dist/media-pause.js';
import startIcon from '@ui5/webcomponents-icons/dist/media-play.js';
import stopIcon from '@ui5/webcomponents-icons/dist/stop.js';
import { Button, type ButtonPropTypes } from '@ui5/webcomponents-react/Button';
import { useState, type ReactNode } from 'react';
import { useSubmittedMonths } from '../api/accounts';
import { queryClient } from '../api/cache';
import { useChange } from '../api/change';
import { useClock } from '../api/clock';
import { useMe } from '../api/me';
import type { Clock, Day } from '../api/types';
import { whileOnline } from '../offline/last-known';
import type { PunchKind } from '../offline/punches';
import { punch } from '../offline/sending';
import { ErrorStrip } from '../parts/ErrorStrip';
import { Loaded } from '../parts/Loaded';
import { WithdrawalHint } from '../parts/WithdrawalHint';
import { t } from '../texts';
import { Dial } from './Dial';
import { Overdue } from './Overdue';
import { StartDialog } from './StartDialog';
import { TaskFields } from './TaskFields';
import { useTask } from './use-task';

export function ClockCard({ day }: { day?: Day }): ReactNode {
  const query = useClock();
  const { today } = useMe();
  const submitted = useSubmittedMonths({ from: query.data?.startDate ?? today, to: today });
  return (
    <section className="card stack clock" aria-label={t.today.clock}>
      <Loaded query={query}>{(clock) => <Punch clock={clock} day={day} />}</Loaded>
      <WithdrawalHint months={submitted} />
    </section>
  );
}

function Punch({ clock, day }: { clock: Clock; day?: Day }): ReactNode {
  const { task, isOther, choose, moved, used } = useTask(clock, day);
  const [correcting, setCorrecting] = useState(false);
  const [stillWorking, setStillWorking] = useState<string | null>();
  // Only until the clock shows the punch. The other figures can take longer, and must not hold up the next one.
  const [busy, setBusy] = useState(false);
  const change = useChange(
    async (step: PunchKind) => {
      try {
        const written = await punch(step, task);
        used();
        await whileOnline(queryClient.invalidateQueries({ queryKey: ['clock'] }));
        return written;
      } finally {
        setBusy(false);
      }
    },
    (_, step) => t.today.done[step],
  );
  const take =
    (step: PunchKind): ButtonPropTypes['onClick'] =>
    ({ detail }) => {
      // The second half of a double click would undo the first.
      if (busy || (detail.originalEvent as MouseEvent).detail > 1) return;
      setBusy(true);
      change.mutate(step);
    };
  if (clock.overdue || (clock.forgotten && stillWorking !== clock.startedAt)) {
    return <Overdue clock={clock} task={task} onStillWorking={() => setStillWorking(clock.startedAt)} />;
  }
  return (
    <>
      <Dial clock={clock} day={day} />
      <Button
        className="punch"
        design={clock.running ? 'Default' : 'Emphasized'}
        icon={clock.running ? stopIcon : startIcon}
        loading={busy}
        loadingDelay={300}
        onClick={take(clock.running ? 'clockOut' : 'clockIn')}
      >
        {clock.running ? t.today.clockOut : clock.breakSince ? t.today.resume : t.today.clockIn}
      </Button>
      {clock.running && (
        <div className="row clock-steps">
          <Button icon={breakIcon} onClick={take('takeBreak')}>
            {t.today.takeBreak}
          </Button>
          <Button onClick={() => setCorrecting(true)}>{t.today.correctStart}</Button>
        </div>
      )}
      {clock.breakSince && <Button onClick={take('endBreak')}>{t.today.endBreak}</Button>}
      <ErrorStrip error={change.error} shownAt={Object.keys(task)} />
      <TaskFields task={task} error={change.error} onChange={choose} />
      {clock.running && isOther && <Button onClick={take('switchProject')}>{t.today.switchTask}</Button>}
      {correcting && <StartDialog clock={clock} onMoved={moved} onClose={() => setCorrecting(false)} />}
    </>
  );
}

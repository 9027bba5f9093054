import forgottenIcon from '@ui5/webcomponents-icons/dist/lateness.js';
import { Button } from '@ui5/webcomponents-react/Button';
import type { ReactNode } from 'react';
import type { Clock, Task } from '../api/types';
import { longDate } from '../lib/format';
import { shortTime } from '../lib/times';
import { ClockEnd } from '../parts/ClockEnd';
import { Empty } from '../parts/Empty';
import { t } from '../texts';

interface Props {
  clock: Clock;
  task: Task;
  onStillWorking: () => void;
}

/** Asks for the real end of a clock that was left running. Until it is overdue, the work may also still go on. */
export function Overdue({ clock, task, onStillWorking }: Props): ReactNode {
  const text = t.today.overdueHelp(longDate(clock.startDate ?? ''), shortTime(clock.startTime));
  return (
    <>
      <Empty icon={forgottenIcon} title={t.today.overdue} text={text} />
      <ClockEnd task={task} />
      {!clock.overdue && <Button onClick={onStillWorking}>{t.today.stillWorking}</Button>}
    </>
  );
}

import { Button } from '@ui5/webcomponents-react/Button';
import { useState, type ReactNode } from 'react';
import { useChange } from '../api/change';
import { ApiError, messageAt } from '../api/http';
import { act } from '../api/odata';
import type { Task } from '../api/types';
import { parseTime } from '../lib/times';
import { t } from '../texts';
import { Confirm } from './Confirm';
import { ErrorStrip } from './ErrorStrip';
import { Field } from './Field';
import { TextInput } from './TextInput';

/** Ends a clock that was left running at its real time, or discards it. Without `userId` it is one's own. */
export function ClockEnd({ userId, task }: { userId?: string; task?: Task }): ReactNode {
  const [end, setEnd] = useState('');
  const stop = useChange(
    async () => {
      const time = parseTime(end);
      if (!time) throw new ApiError(400, { message: t.errors.time, target: 'endTime' });
      return act('clockOut', { ...task, endTime: `${time}:00`, userId });
    },
    () => t.today.done.clockOut,
  );
  const error = messageAt(stop.error, 'endTime');
  const submit = (): void => {
    if (!stop.isPending) stop.mutate();
  };
  return (
    <>
      <div onKeyDown={({ key }) => key === 'Enter' && submit()}>
        <Field label={t.today.realEnd} error={error}>
          <TextInput numeric label={t.today.realEnd} value={end} error={error} tidy={parseTime} onChange={setEnd} />
        </Field>
      </div>
      <ErrorStrip error={stop.error} shownAt={['endTime']} />
      <Button design="Emphasized" loading={stop.isPending} onClick={submit}>
        {t.today.clockOut}
      </Button>
      <Confirm
        label={t.today.discard}
        question={t.today.discardQuestion}
        success={t.today.discarded}
        button={{ design: 'Transparent' }}
        work={() => act('discardClock', { userId })}
      />
    </>
  );
}

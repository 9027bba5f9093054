import forgottenIcon from '@ui5/webcomponents-icons/dist/lateness.js';
import { Button } from '@ui5/webcomponents-react/Button';
import { useState, type ReactNode } from 'react';
import { useChange } from '../api/change';
import { ApiError, messageAt } from '../api/http';
import { act } from '../api/odata';
import type { Clock } from '../api/types';
import { longDate } from '../lib/format';
import { parseTime, shortTime } from '../lib/times';
import { Confirm } from '../parts/Confirm';
import { Empty } from '../parts/Empty';
import { ErrorStrip } from '../parts/ErrorStrip';
import { Field } from '../parts/Field';
import { TextInput } from '../parts/TextInput';
import { t } from '../texts';

/** A clock that was left running books nothing until its real end is known. */
export function Overdue({ clock }: { clock: Clock }): ReactNode {
  const [end, setEnd] = useState('');
  const stop = useChange(
    async () => {
      const time = parseTime(end);
      if (!time) throw new ApiError(400, { message: t.errors.time, target: 'endTime' });
      return act('clockOut', { endTime: `${time}:00` });
    },
    () => t.today.done.clockOut,
  );
  const error = messageAt(stop.error, 'endTime');
  const text = t.today.overdueHelp(longDate(clock.startDate ?? ''), shortTime(clock.startTime));
  return (
    <>
      <Empty icon={forgottenIcon} title={t.today.overdue} text={text} />
      <div onKeyDown={({ key }) => key === 'Enter' && stop.mutate()}>
        <Field label={t.today.realEnd} error={error}>
          <TextInput numeric label={t.today.realEnd} value={end} error={error} tidy={parseTime} onChange={setEnd} />
        </Field>
      </div>
      <ErrorStrip error={stop.error} shownAt={['endTime']} />
      <Button design="Emphasized" loading={stop.isPending} onClick={() => stop.mutate()}>
        {t.today.clockOut}
      </Button>
      <Confirm
        label={t.today.discard}
        question={t.today.discardQuestion}
        success={t.today.discarded}
        button={{ design: 'Transparent' }}
        work={() => act('discardClock')}
      />
    </>
  );
}

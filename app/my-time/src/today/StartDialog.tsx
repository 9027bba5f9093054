import { useState, type ReactNode } from 'react';
import { ApiError, messageAt } from '../api/http';
import { act, type Written } from '../api/odata';
import type { Clock } from '../api/types';
import { parseTime, shortTime } from '../lib/times';
import { Field } from '../parts/Field';
import { FormDialog } from '../parts/FormDialog';
import { TextInput } from '../parts/TextInput';
import { t } from '../texts';

interface Props {
  clock: Clock;
  onMoved: (startedAt: string | null) => void;
  onClose: () => void;
}

export function StartDialog({ clock, onMoved, onClose }: Props): ReactNode {
  const [start, setStart] = useState(shortTime(clock.startTime));
  const work = async (): Promise<Written<unknown>> => {
    const time = parseTime(start);
    if (!time) throw new ApiError(400, { message: t.errors.time, target: 'startTime' });
    const written = await act<Clock>('correctClockStart', { startTime: `${time}:00` });
    onMoved(written.result?.startedAt ?? null);
    return written;
  };
  return (
    <FormDialog
      answersOnEnter
      label={t.today.correctStart}
      success={t.today.startCorrected}
      shownAt={['startTime']}
      work={work}
      onClose={onClose}
    >
      {(failure) => {
        const error = messageAt(failure, 'startTime');
        return (
          <Field label={t.today.realStart} error={error}>
            <TextInput
              numeric
              label={t.today.realStart}
              value={start}
              error={error}
              tidy={parseTime}
              onChange={setStart}
            />
          </Field>
        );
      }}
    </FormDialog>
  );
}

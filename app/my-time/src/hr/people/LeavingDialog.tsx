import type { ReactNode } from 'react';
import { useMe } from '../../api/me';
import { isDate, monthOf, monthPeriod } from '../../lib/dates';
import { DateField } from '../../parts/DateField';
import type { DialogProps } from './ContractDialog';
import { Tick, useForm } from './fields';
import { TaskDialog } from './TaskDialog';
import { texts } from './texts';
import { lacking } from './wording';

export function LeavingDialog({ person, onClose }: DialogProps): ReactNode {
  const { today } = useMe();
  const [form, set] = useForm({
    lastDay: person.summary.employedUntil ?? monthPeriod(monthOf(today)).to,
    stays: false,
  });
  return (
    <TaskDialog
      label={texts.leave}
      success={texts.saved}
      action="recordLeaving"
      body={{ userId: person.ID, employedUntil: form.stays ? null : form.lastDay }}
      gaps={lacking([texts.lastDay, form.stays || isDate(form.lastDay)])}
      onClose={onClose}
    >
      {!form.stays && <DateField required label={texts.lastDay} value={form.lastDay} onChange={set('lastDay')} />}
      {person.employedUntil && (
        <div className="whole">
          <Tick label={texts.stays} checked={form.stays} onChange={set('stays')} />
        </div>
      )}
      <p className="muted whole">{texts.leaveHelp}</p>
    </TaskDialog>
  );
}

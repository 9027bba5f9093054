import { useState, type ReactNode } from 'react';
import { kindOf, VACATION } from '../../api/kinds';
import { useLists } from '../../api/lists';
import { PeriodFields } from '../../leave/PeriodFields';
import { isDate, type Period } from '../../lib/dates';
import { t } from '../../texts';
import type { DialogProps } from './ContractDialog';
import { ChoiceField, TextField, Tick, useForm } from './fields';
import { TaskDialog } from './TaskDialog';
import { texts } from './texts';
import { lacking } from './wording';

export function AbsenceDialog({ person, onClose }: DialogProps): ReactNode {
  const { types } = useLists();
  const [period, setPeriod] = useState<Period>({ from: '', to: '' });
  const [form, set] = useForm({ code: VACATION as string, half: false, certified: false, cuts: false, note: '' });
  const { reported, cutsVacation } = kindOf(types, form.code);
  const mayCut = Boolean(cutsVacation) && !form.half;
  const body = {
    userId: person.ID,
    entryType_code: form.code,
    fromDate: period.from,
    toDate: period.to,
    dayFraction: form.half ? 0.5 : 1,
    certified: Boolean(reported) && form.certified,
    reducesVacation: mayCut && form.cuts,
    note: form.note,
  };
  return (
    <TaskDialog
      label={texts.recordAbsence}
      success={t.leave.recorded}
      action="recordAbsence"
      body={body}
      gaps={lacking([t.common.from, isDate(period.from)], [t.common.to, isDate(period.to)])}
      onClose={onClose}
    >
      <ChoiceField
        className="whole"
        label={texts.kind}
        choices={types.filter(({ role }) => role === 'absence')}
        value={form.code}
        onChange={set('code')}
      />
      <PeriodFields period={period} error={null} onChange={setPeriod} />
      <div className="row whole">
        <Tick label={t.leave.halfDays} checked={form.half} onChange={set('half')} />
        {reported && <Tick label={t.leave.certified} checked={form.certified} onChange={set('certified')} />}
        {mayCut && <Tick label={t.leave.reducesVacation} checked={form.cuts} onChange={set('cuts')} />}
      </div>
      <TextField
        className="whole"
        label={t.common.note}
        placeholder={texts.optional}
        maxLength={2000}
        value={form.note}
        onChange={set('note')}
      />
    </TaskDialog>
  );
}

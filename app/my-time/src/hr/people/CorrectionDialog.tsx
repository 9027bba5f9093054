import { useState, type ReactNode } from 'react';
import { useMe } from '../../api/me';
import { isDate } from '../../lib/dates';
import { parseHours } from '../../lib/hours';
import { DateField } from '../../parts/DateField';
import { HoursField } from '../../parts/HoursField';
import { t } from '../../texts';
import type { DialogProps } from './ContractDialog';
import { ChoiceField, choicesOf, DaysField, TextField, useForm } from './fields';
import { BLANK_OPENING, OpeningFields, openingOf } from './OpeningFields';
import { TaskDialog } from './TaskDialog';
import { optional, parseDays } from './terms-form';
import { texts } from './texts';
import { lacking } from './wording';

export function CorrectionDialog({ person, onClose }: DialogProps): ReactNode {
  const { today } = useMe();
  const [form, set] = useForm({ kind: 'payout', date: today, hours: '', days: '', reason: '' });
  const { kind, date, reason } = form;
  // What is paid out or forfeited is typed as on a payslip, without a sign.
  const signed = kind === 'other';
  const amount = (value?: number | null): number => (signed ? (value ?? 0) : 0 - (value ?? 0));
  const hours = optional(form.hours, (text) => parseHours(text, signed));
  const days = optional(form.days, (text) => parseDays(text, signed));
  const { opening: _opening, ...kinds } = texts.correctionKinds;
  return (
    <TaskDialog
      label={texts.correct}
      success={texts.saved}
      action="correctBalance"
      body={{ userId: person.ID, kind, date, reason, minutes: amount(hours), vacationDays: amount(days) }}
      gaps={lacking(
        [texts.date, isDate(date)],
        [texts.hoursOrDays, hours !== undefined && days !== undefined && (Boolean(hours) || days)],
        [t.common.reason, reason.trim()],
      )}
      onClose={onClose}
    >
      <ChoiceField label={texts.kind} choices={choicesOf(kinds)} value={kind} onChange={set('kind')} />
      <DateField required label={texts.date} value={date} onChange={set('date')} />
      <HoursField signed={signed} label={texts.hours} value={form.hours} onChange={set('hours')} />
      <DaysField signed={signed} label={texts.vacationDays} value={form.days} onChange={set('days')} />
      <p className="muted small whole">{signed ? texts.signedHelp : texts.deductHelp}</p>
      <TextField className="whole" label={t.common.reason} maxLength={500} value={reason} onChange={set('reason')} />
    </TaskDialog>
  );
}

export function OpeningDialog({ person, onClose }: DialogProps): ReactNode {
  const { today } = useMe();
  const [form, setForm] = useState({ ...BLANK_OPENING, date: person.trackingFrom ?? today });
  const { opening, gaps } = openingOf(form);
  return (
    <TaskDialog
      label={texts.setOpening}
      success={texts.saved}
      action="openAccounts"
      body={{ userId: person.ID, opening }}
      gaps={[...lacking([texts.openingDate, form.date]), ...gaps]}
      onClose={onClose}
    >
      <p className="muted whole">{texts.openingHelp}</p>
      <OpeningFields form={form} onChange={setForm} />
    </TaskDialog>
  );
}

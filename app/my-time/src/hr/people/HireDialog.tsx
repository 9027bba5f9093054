import { useState, type ReactNode } from 'react';
import { useMe } from '../../api/me';
import { isDate } from '../../lib/dates';
import { number } from '../../lib/format';
import { DateField } from '../../parts/DateField';
import { go } from '../../shell/route';
import { hrAddress } from '../route';
import { useColleagues, useDefaults, type Person } from './api';
import { ChoiceField, TextField, useForm } from './fields';
import { BLANK_OPENING, OpeningFields, openingOf } from './OpeningFields';
import { TaskDialog } from './TaskDialog';
import { BLANK_TERMS, termsOf, type TermsForm } from './terms-form';
import { TermsFields } from './TermsFields';
import { texts } from './texts';
import { lacking } from './wording';

/** `person` is somebody who is known already, but has no contract. */
export function HireDialog({ person, onClose }: { person?: Person; onClose: () => void }): ReactNode {
  const { today } = useMe();
  const defaults = useDefaults();
  const [form, set] = useForm({
    name: person?.name ?? '',
    userId: person?.ID ?? '',
    personnelNumber: person?.personnelNumber ?? '',
    approver_ID: person?.approver_ID ?? '',
    validFrom: today,
    dateOfBirth: person?.dateOfBirth ?? '',
  });
  const [edits, setEdits] = useState<Partial<TermsForm>>({});
  const [openingForm, setOpeningForm] = useState(BLANK_OPENING);
  const vacation = defaults?.defaultVacationDays ? number(Number(defaults.defaultVacationDays)) : '';
  const termsForm = { ...BLANK_TERMS, vacation, region: defaults?.defaultRegion_code ?? '', ...edits };
  const { terms, gaps } = termsOf(termsForm);
  const hasPast = isDate(form.validFrom) && [today, defaults?.goLiveDate].some((date) => date && form.validFrom < date);
  const past = hasPast ? openingOf(openingForm) : undefined;
  const userId = form.userId.trim();
  return (
    <TaskDialog
      label={texts.hire}
      success={texts.hired(form.name)}
      action="hirePerson"
      body={{ ...form, userId, dateOfBirth: form.dateOfBirth || null, terms, opening: past?.opening }}
      gaps={[
        ...lacking(
          [texts.name, form.name.trim()],
          [texts.login, userId],
          [texts.start, isDate(form.validFrom)],
          [texts.dateOfBirth, !form.dateOfBirth || isDate(form.dateOfBirth)],
        ),
        ...gaps.map((gap) => texts[gap]),
        ...(past?.gaps ?? []),
      ]}
      onSaved={() => go(hrAddress('people', userId))}
      onClose={onClose}
    >
      <TextField label={texts.name} maxLength={255} value={form.name} onChange={set('name')} />
      <TextField label={texts.login} maxLength={255} value={form.userId} onChange={set('userId')} />
      <TextField
        label={texts.personnelNumber}
        placeholder={texts.optional}
        maxLength={40}
        value={form.personnelNumber}
        onChange={set('personnelNumber')}
      />
      <ChoiceField
        label={texts.approver}
        choices={useColleagues(userId)}
        none={texts.noApprover}
        value={form.approver_ID}
        onChange={set('approver_ID')}
      />
      <DateField required label={texts.start} value={form.validFrom} onChange={set('validFrom')} />
      <DateField label={texts.birthIfYoung} value={form.dateOfBirth} onChange={set('dateOfBirth')} />
      <TermsFields form={termsForm} onChange={(change) => setEdits((former) => ({ ...former, ...change }))} />
      {hasPast && (
        <>
          <p className="whole">
            <strong>{texts.opening}.</strong> {texts.hireOpeningHelp}
          </p>
          <OpeningFields form={openingForm} onChange={setOpeningForm} />
        </>
      )}
    </TaskDialog>
  );
}

import { Button } from '@ui5/webcomponents-react/Button';
import { useState, type ReactNode } from 'react';
import { useChange } from '../../api/change';
import { messageAt } from '../../api/http';
import type { Choice } from '../../api/lists';
import { isDate, utc } from '../../lib/dates';
import { DateField } from '../../parts/DateField';
import { ErrorStrip } from '../../parts/ErrorStrip';
import { Field } from '../../parts/Field';
import { Card } from '../../parts/Page';
import { Picker } from '../../parts/Picker';
import { TextInput } from '../../parts/TextInput';
import { locale } from '../../texts';
import { saveAnswers, type Answers } from './answers';
import { texts } from './texts';

interface Props {
  answers: Answers;
  regions: Choice[];
  onSaved: () => void;
}

const SHARES = (['0', '0.5', '1'] as const).map((code) => ({ code, name: texts.shares[code] }));
const LAPSES = ['03-31', '06-30', '09-30', '12-31'];

const lapseOn = (code: string): Choice => ({
  code,
  name: texts.lapses(
    utc(`2001-${code}`).toLocaleDateString(locale, { day: 'numeric', month: 'long', timeZone: 'UTC' }),
  ),
});

export function CompanyForm({ answers: stored, regions, onSaved }: Props): ReactNode {
  const [answers, setAnswers] = useState(stored);
  const [isTried, setTried] = useState(false);
  const save = useChange(saveAnswers);
  const faults: Partial<Answers> = {
    companyName: answers.companyName.trim() ? undefined : texts.required,
    region: answers.region ? undefined : texts.required,
    vacationDays: /^\s*\d{0,3}\s*$/.test(answers.vacationDays) ? undefined : texts.badDays,
  };
  const errorAt = (field: keyof Answers): string | undefined =>
    (isTried ? faults[field] : undefined) ?? messageAt(save.error, field);
  const bound = (
    field: keyof Answers,
    label: string,
  ): { label: string; value: string; onChange: (value: string) => void } => ({
    label,
    value: answers[field],
    onChange: (value) => setAnswers((all) => ({ ...all, [field]: value })),
  });
  const typed = (field: keyof Answers, label: string, help?: string): ReactNode => (
    <Field label={label} error={errorAt(field)}>
      <TextInput {...bound(field, label)} error={errorAt(field)} maxLength={255} numeric={field === 'vacationDays'} />
      <Help text={help} />
    </Field>
  );
  const picked = (field: keyof Answers, label: string, choices: Choice[], none?: string, help?: string): ReactNode => (
    <Field label={label} error={errorAt(field)}>
      <Picker {...bound(field, label)} choices={choices} none={none} invalid={Boolean(errorAt(field))} />
      <Help text={help} />
    </Field>
  );
  const submit = (): void => {
    setTried(true);
    if (!Object.values(faults).some(Boolean) && isDate(answers.goLiveDate))
      save.mutate(answers, { onSuccess: onSaved });
  };
  const lapses = [...new Set([...LAPSES, stored.vacationCarryOverUntil])].filter(Boolean).sort().map(lapseOn);
  return (
    <div className="stack setup-form">
      <Card title={texts.steps.company}>
        <div className="fields">
          {typed('companyName', texts.name)}
          {picked('region', texts.region, regions, texts.choose, texts.regionHelp)}
          {picked('christmasEve', texts.christmasEve, SHARES)}
          {picked('newYearsEve', texts.newYearsEve, SHARES)}
        </div>
      </Card>
      <Card title={texts.vacation}>
        <div className="fields">
          {typed('vacationDays', texts.vacationDays, texts.vacationDaysHelp)}
          {picked('vacationCarryOverUntil', texts.carryOver, lapses, texts.keeps, texts.carryOverHelp)}
        </div>
        <p>{texts.approval}</p>
      </Card>
      <Card title={texts.goingLive}>
        <div className="fields">
          <DateField {...bound('goLiveDate', texts.goLiveDate)} required error={errorAt('goLiveDate')} />
        </div>
        <p>{texts.goLiveHelp}</p>
      </Card>
      <ErrorStrip error={save.error} shownAt={Object.keys(answers)} />
      <div className="row">
        <Button design="Emphasized" loading={save.isPending} onClick={submit}>
          {texts.next}
        </Button>
      </div>
    </div>
  );
}

const Help = ({ text }: { text?: string }): ReactNode => text && <p className="muted small">{text}</p>;

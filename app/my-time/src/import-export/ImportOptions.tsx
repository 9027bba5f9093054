import { CheckBox } from '@ui5/webcomponents-react/CheckBox';
import type { ReactNode } from 'react';
import type { Choice } from '../api/lists';
import { useMe } from '../api/me';
import { Field } from '../parts/Field';
import { Picker } from '../parts/Picker';
import { t } from '../texts';
import type { ImportReport } from './answer';
import type { Choices } from './choices';

interface Props {
  choices: Choices;
  people: Choice[];
  report?: ImportReport;
  onChange: (changes: Partial<Choices>) => void;
}

export function ImportOptions({ choices, people, report, onChange }: Props): ReactNode {
  const { ID, isAdmin } = useMe();
  const { auto, ...orders } = t.files.orders;
  // A hint points at the control that settles a fault.
  const hint = (text: string, choice: keyof Choices): string | undefined =>
    report?.messages.some(({ severity, option }) => severity === 'error' && option === choice) ? text : undefined;
  return (
    <div className="fields options">
      <Field label={t.files.bookTo} error={hint(t.files.hints.person, 'userId')}>
        <Picker
          label={t.files.bookTo}
          choices={people.filter(({ code }) => isAdmin || code === ID)}
          none={t.files.asInFile}
          value={choices.userId}
          onChange={(userId) => onChange({ userId })}
        />
      </Field>
      <Field label={t.files.dateOrder} error={hint(t.files.hints.order, 'dateOrder')}>
        <Picker
          label={t.files.dateOrder}
          choices={Object.entries(orders).map(([code, name]) => ({ code, name }))}
          none={auto}
          value={choices.dateOrder}
          onChange={(dateOrder) => onChange({ dateOrder })}
        />
      </Field>
      {isAdmin && (
        <Field label={t.files.projects} error={hint(t.files.hints.projects, 'createProjects')}>
          <CheckBox
            text={t.files.createProjects}
            checked={choices.createProjects}
            onChange={({ target }) => onChange({ createProjects: target.checked })}
          />
        </Field>
      )}
    </div>
  );
}

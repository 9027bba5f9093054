import { CheckBox } from '@ui5/webcomponents-react/CheckBox';
import type { ReactNode } from 'react';
import type { Choice } from '../api/lists';
import { useMe } from '../api/me';
import { Field } from '../parts/Field';
import { Picker } from '../parts/Picker';
import { t } from '../texts';

export interface Options {
  userId: string;
  dateOrder: string;
  createProjects: boolean;
}

interface Props {
  options: Options;
  people: Choice[];
  onChange: (options: Options) => void;
}

export function ImportOptions({ options, people, onChange }: Props): ReactNode {
  const { ID, isAdmin } = useMe();
  const { auto, ...orders } = t.files.orders;
  return (
    <div className="fields options">
      <Field label={t.files.bookTo}>
        <Picker
          label={t.files.bookTo}
          choices={people.filter(({ code }) => isAdmin || code === ID)}
          none={t.files.asInFile}
          value={options.userId}
          onChange={(userId) => onChange({ ...options, userId })}
        />
      </Field>
      <Field label={t.files.dateOrder}>
        <Picker
          label={t.files.dateOrder}
          choices={Object.entries(orders).map(([code, name]) => ({ code, name }))}
          none={auto}
          value={options.dateOrder}
          onChange={(dateOrder) => onChange({ ...options, dateOrder })}
        />
      </Field>
      {isAdmin && (
        <CheckBox
          text={t.files.createProjects}
          checked={options.createProjects}
          onChange={({ target }) => onChange({ ...options, createProjects: target.checked })}
        />
      )}
    </div>
  );
}

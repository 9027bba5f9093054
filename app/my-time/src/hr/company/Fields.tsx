import { CheckBox } from '@ui5/webcomponents-react/CheckBox';
import type { ReactNode } from 'react';
import { DateField } from '../../parts/DateField';
import { Field } from '../../parts/Field';
import { Picker } from '../../parts/Picker';
import { TextInput } from '../../parts/TextInput';
import type { Row } from './api';
import { refusalAt, withEdit, type Edits, type FieldSpec } from './form';

interface Props {
  fields: FieldSpec[];
  row: Row;
  edits: Edits;
  error: Error | null;
  onChange: (edits: Edits) => void;
}

export function Fields({ fields, row, edits, error, onChange }: Props): ReactNode {
  return fields.map((field) => {
    const refusal = refusalAt(error, field);
    return (
      <div key={field.name} className={`company-field as-${field.input.control}`} data-refused={refusal && true}>
        <Control
          field={field}
          value={edits[field.name] ?? field.input.show(row, field.name)}
          error={refusal}
          onChange={(text) => onChange(withEdit(row, edits, field, text))}
        />
        {field.hint && <p className="muted small">{field.hint}</p>}
      </div>
    );
  });
}

interface ControlProps {
  field: FieldSpec;
  value: string;
  error?: string;
  onChange: (text: string) => void;
}

function Control({ field: { name, label, input }, value, error, onChange }: ControlProps): ReactNode {
  const common = { label, value, onChange };
  if (input.control === 'date') return <DateField {...common} error={error} />;
  if (input.control === 'flag') {
    return (
      <>
        <CheckBox
          text={label}
          checked={Boolean(value)}
          onChange={({ target }) => onChange(target.checked ? 'on' : '')}
        />
        {error && (
          <p className="field-error" role="alert">
            {error}
          </p>
        )}
      </>
    );
  }
  const { choices, none, placeholder, maxLength, numeric } = input;
  const tidy = (text: string): string | undefined => {
    const read = input.read(text, name);
    return read && input.show(read, name);
  };
  return (
    <Field label={label} error={error}>
      {choices ? (
        <Picker {...common} choices={choices} none={none} invalid={Boolean(error)} />
      ) : (
        <TextInput {...common} {...{ error, placeholder, maxLength, numeric, tidy }} />
      )}
    </Field>
  );
}

import { CheckBox } from '@ui5/webcomponents-react/CheckBox';
import { useState, type ReactNode } from 'react';
import type { Choice } from '../../api/lists';
import { Field } from '../../parts/Field';
import { Picker } from '../../parts/Picker';
import { TextInput } from '../../parts/TextInput';
import { optional, parseDays } from './terms-form';
import { texts } from './texts';

interface Props {
  label: string;
  value: string;
  className?: string;
  placeholder?: string;
  onChange: (text: string) => void;
}

export function TextField({ label, className, ...input }: Props & { maxLength: number; error?: string }): ReactNode {
  return (
    <Field label={label} className={className} error={input.error}>
      <TextInput label={label} {...input} />
    </Field>
  );
}

export function DaysField({ signed, ...props }: Props & { signed?: boolean }): ReactNode {
  // "17," is on its way to "17,5", and no fault yet.
  const begun = props.value.replace(/[.,]$/, '').replace(/^[+\-−–]$/, '');
  const error = optional(begun, (text) => parseDays(text, signed)) === undefined ? texts.badDays : undefined;
  return <TextField {...props} maxLength={8} error={error} />;
}

export function ChoiceField({ label, className, ...picker }: Props & { choices: Choice[]; none?: string }): ReactNode {
  return (
    <Field label={label} className={className}>
      <Picker label={label} {...picker} />
    </Field>
  );
}

export function Tick(props: { label: string; checked: boolean; onChange: (checked: boolean) => void }): ReactNode {
  return (
    <CheckBox text={props.label} checked={props.checked} onChange={({ target }) => props.onChange(target.checked)} />
  );
}

export const choicesOf = (names: Record<string, string>): Choice[] =>
  Object.entries(names).map(([code, name]) => ({ code, name }));

/** A form's values, and for each name the handler that sets it. */
export function useForm<T extends object>(initial: T): [T, <K extends keyof T>(name: K) => (value: T[K]) => void] {
  const [form, setForm] = useState(initial);
  return [form, (name) => (value) => setForm((former) => ({ ...former, [name]: value }))];
}

import type { ReactNode } from 'react';
import type { Choice } from '../api/lists';

interface Props {
  label: string;
  choices: Choice[];
  value: string | null;
  /** The text for choosing nothing; without it, one must be chosen. */
  none?: string;
  invalid?: boolean;
  disabled?: boolean;
  onChange: (code: string) => void;
}

/** The browser's own list: a week has dozens of them, and UI5's makes a component of every option. */
export function Picker({ label, choices, value, none, invalid, disabled, onChange }: Props): ReactNode {
  return (
    <select
      className={value ? 'picker' : 'picker unset'}
      aria-label={label}
      aria-invalid={invalid}
      disabled={disabled}
      value={value ?? ''}
      onChange={(event) => onChange(event.target.value)}
    >
      {none !== undefined && <option value="">{none}</option>}
      {choices
        .filter(({ code, retired }) => !retired || code === value)
        .map(({ code, name }) => (
          <option key={code} value={code}>
            {name}
          </option>
        ))}
    </select>
  );
}

import { Input, type InputDomRef } from '@ui5/webcomponents-react/Input';
import { useEffect, useRef, type ReactNode } from 'react';
import { innerInput } from '../lib/inner-input';

interface Props {
  label: string;
  value: string;
  placeholder?: string;
  error?: string;
  maxLength?: number;
  /** Asks a phone for its number pad. */
  numeric?: boolean;
  /** How the text reads once the field is left; nothing leaves it as typed. */
  tidy?: (text: string) => string | undefined;
  onChange: (text: string) => void;
  onLeave?: () => void;
}

export function TextInput(props: Props): ReactNode {
  const { label, value, placeholder, error, maxLength, numeric, tidy, onChange, onLeave } = props;
  const ref = useRef<InputDomRef>(null);
  useEffect(() => {
    // UI5 has no property for it.
    if (numeric) void ref.current?.getFocusDomRefAsync().then((input) => input?.setAttribute('inputmode', 'numeric'));
  }, [numeric]);
  return (
    <Input
      ref={ref}
      accessibleName={label}
      value={value}
      placeholder={placeholder}
      maxlength={maxLength}
      valueState={error ? 'Negative' : 'None'}
      valueStateMessage={error ? <div>{error}</div> : undefined}
      onInput={(event) => onChange(event.target.value)}
      // A time or a number is replaced as a whole, while a note is added to.
      onFocus={numeric || tidy ? (event) => innerInput(event)?.select() : undefined}
      onBlur={() => {
        const tidied = tidy?.(value);
        if (tidied && tidied !== value) onChange(tidied);
        onLeave?.();
      }}
    />
  );
}

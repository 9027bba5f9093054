import { useState, type ReactNode } from 'react';
import { hoursText, parseHours } from '../lib/hours';
import { pageTexts } from '../texts';
import { Field } from './Field';
import { TextInput } from './TextInput';

const texts = pageTexts({
  en: { hours: 'Enter hours, such as 38.5 or 38:30.', signed: 'Enter hours, such as 12.5 or -3:45.' },
  de: {
    hours: 'Bitte Stunden eingeben, etwa 38,5 oder 38:30.',
    signed: 'Bitte Stunden eingeben, etwa 12,5 oder -3:45.',
  },
});

interface Props {
  label: string;
  /** As typed. `parseHours` reads it, and `hoursText` makes it from minutes. */
  value: string;
  /** A balance, which may be negative. */
  signed?: boolean;
  /** An empty field is a fault too, once it has been left. */
  required?: boolean;
  placeholder?: string;
  error?: string;
  className?: string;
  onChange: (text: string) => void;
}

/** Takes hours as people type them, and shows them as h:mm once it is left. */
export function HoursField(props: Props): ReactNode {
  const { label, value, signed, required, placeholder = 'h:mm', error, className, onChange } = props;
  // "38:" is on its way to "38:30", and no fault yet.
  const [visit, setVisit] = useState<'none' | 'typing' | 'left'>('none');
  const expected = value.trim() ? visit !== 'typing' : required && visit === 'left';
  const unreadable = expected && parseHours(value, signed) === undefined;
  const message = unreadable ? texts[signed ? 'signed' : 'hours'] : error;
  return (
    <Field label={label} error={message} className={className}>
      <TextInput
        label={label}
        value={value}
        placeholder={placeholder}
        error={message}
        tidy={(text) => hoursText(parseHours(text, signed), signed)}
        onLeave={() => setVisit('left')}
        onChange={(text) => {
          setVisit('typing');
          onChange(text);
        }}
      />
    </Field>
  );
}

import { DatePicker } from '@ui5/webcomponents-react/DatePicker';
import { useLayoutEffect, useRef, type ReactNode } from 'react';
import { useMe } from '../api/me';
import { isDate, parseDate } from '../lib/dates';
import { innerInput } from '../lib/inner-input';
import { t } from '../texts';
import { Field } from './Field';

interface Props {
  label: string;
  /** An ISO date, or whatever was typed that is none. */
  value: string;
  error?: string;
  /** An empty field is a fault too. */
  required?: boolean;
  onChange: (value: string) => void;
}

export function DateField({ label, value, error, required, onChange }: Props): ReactNode {
  const message = (value || required) && !isDate(value) ? t.errors.date : error;
  const { today } = useMe();
  // UI5 tells only what it has made of the text, and takes `030826` for a day in 2003.
  const typed = useRef<string>(undefined);
  const forget = (): void => void (typed.current = undefined);
  const field = useRef<HTMLInputElement>(undefined);
  useLayoutEffect(() => {
    // A period's end follows its start just after Tab has led here. UI5 draws it in the next frame, unselected.
    requestAnimationFrame(() => {
      if (typed.current === undefined && field.current?.matches(':focus')) field.current.select();
    });
  }, [value]);
  return (
    <Field label={label} error={message}>
      <DatePicker
        accessibleName={label}
        value={value}
        valueFormat="yyyy-MM-dd"
        displayFormat={t.common.datePattern}
        placeholder={t.common.dateHint}
        calendarWeekNumbering="ISO_8601"
        valueState={message ? 'Negative' : 'None'}
        onInputCapture={(event) => {
          typed.current = innerInput(event)?.value ?? typed.current;
        }}
        onFocus={(event) => {
          field.current = innerInput(event);
          field.current?.select();
        }}
        // The calendar and the page keys choose a date without a text.
        onOpen={forget}
        onKeyDownCapture={({ key }) => key.startsWith('Page') && forget()}
        onChange={({ detail, target }) => {
          const text = typed.current;
          const date = text === undefined ? detail.value : (parseDate(text, today) ?? text);
          forget();
          target.value = date;
          onChange(date);
        }}
      />
    </Field>
  );
}

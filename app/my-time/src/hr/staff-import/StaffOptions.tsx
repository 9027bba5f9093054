import type { ReactNode } from 'react';
import { faultsOf } from '../../api/http';
import { DateField } from '../../parts/DateField';
import { Field } from '../../parts/Field';
import { Picker } from '../../parts/Picker';
import { t } from '../../texts';
import { texts } from './texts';

export interface Options {
  dateOrder: string;
  /** `changes`, `overwrite` or nothing. */
  intent: string;
  changesFrom: string;
}

interface Props {
  options: Options;
  error: Error | null;
  onChange: (options: Options) => void;
}

const choicesOf = (names: Record<string, string>): { code: string; name: string }[] =>
  Object.entries(names).map(([code, name]) => ({ code, name }));

/** Each question is asked only once a list has raised it. */
export function StaffOptions({ options, error, onChange }: Props): ReactNode {
  const codes = faultsOf(error).map(({ code = '' }) => code);
  const needsOrder = codes.includes('IMPORT_DATE_ORDER_NEEDED');
  const differs = codes.some((code) => /^STAFF_\w+_DIFFERS$/.test(code));
  const { auto, ...orders } = t.files.orders;
  if (!needsOrder && !differs && !options.dateOrder && !options.intent) return null;
  return (
    <div className="fields options">
      {(needsOrder || options.dateOrder) && (
        <Field label={t.files.dateOrder} error={needsOrder ? t.files.hints.order : undefined}>
          <Picker
            label={t.files.dateOrder}
            choices={choicesOf(orders)}
            none={auto}
            value={options.dateOrder}
            onChange={(dateOrder) => onChange({ ...options, dateOrder })}
          />
        </Field>
      )}
      {(differs || options.intent) && (
        <Field label={texts.differences} error={options.intent ? undefined : texts.differencesHint}>
          <Picker
            label={texts.differences}
            choices={choicesOf(texts.intents)}
            none={texts.refuse}
            value={options.intent}
            onChange={(intent) => onChange({ ...options, intent })}
          />
        </Field>
      )}
      {options.intent === 'changes' && (
        <DateField
          label={texts.changesFrom}
          value={options.changesFrom}
          required
          onChange={(changesFrom) => onChange({ ...options, changesFrom })}
        />
      )}
    </div>
  );
}

import { Button } from '@ui5/webcomponents-react/Button';
import { useState, type ReactNode } from 'react';
import { admin } from '../../api/admin';
import { ApiError, messageAt } from '../../api/http';
import type { Written } from '../../api/odata';
import { Field } from '../../parts/Field';
import { FormDialog } from '../../parts/FormDialog';
import { TextInput } from '../../parts/TextInput';
import { areComplete, SETTINGS, useDatevNumbers, type DatevNumbers } from './runs';
import { texts } from './texts';

const FIELDS = ['datevConsultant', 'datevClient'] as const;

export function DatevLine(): ReactNode {
  const numbers = useDatevNumbers().data;
  const [open, setOpen] = useState(false);
  if (!numbers) return null;
  return (
    <div className="row">
      <span className="muted">
        {areComplete(numbers)
          ? texts.datev.given(`${numbers.datevConsultant}`, `${numbers.datevClient}`)
          : texts.datev.missing}
      </span>
      <Button design="Transparent" onClick={() => setOpen(true)}>
        {areComplete(numbers) ? texts.datev.change : texts.datev.enter}
      </Button>
      {open && <DatevDialog numbers={numbers} onClose={() => setOpen(false)} />}
    </div>
  );
}

interface Props {
  numbers: DatevNumbers;
  onSaved?: () => void;
  onClose: () => void;
}

export function DatevDialog({ numbers, onSaved, onClose }: Props): ReactNode {
  const [typed, setTyped] = useState({
    datevConsultant: String(numbers.datevConsultant ?? ''),
    datevClient: String(numbers.datevClient ?? ''),
  });
  async function save(): Promise<Written<unknown>> {
    const unreadable = FIELDS.filter((field) => !/^\d+$/.test(typed[field].trim()));
    const details = unreadable.map((target) => ({ target, message: texts.datev.digits }));
    if (details[0]) throw new ApiError(400, { ...details[0], details });
    const body = Object.fromEntries(FIELDS.map((field) => [field, Number(typed[field])]));
    const written = await admin.write('PATCH', SETTINGS, body);
    onSaved?.();
    return written;
  }
  return (
    <FormDialog
      answersOnEnter
      label={texts.datev.save}
      success={texts.saved}
      shownAt={[...FIELDS]}
      work={save}
      onClose={onClose}
    >
      {(error) => (
        <>
          <p>{texts.datev.help}</p>
          {FIELDS.map((field) => (
            <Field key={field} label={texts.datev[field]} error={messageAt(error, field)}>
              <TextInput
                numeric
                label={texts.datev[field]}
                value={typed[field]}
                error={messageAt(error, field)}
                maxLength={9}
                onChange={(text) => setTyped((before) => ({ ...before, [field]: text }))}
              />
            </Field>
          ))}
        </>
      )}
    </FormDialog>
  );
}

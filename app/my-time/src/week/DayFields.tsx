import { CheckBox } from '@ui5/webcomponents-react/CheckBox';
import { useState, type ReactNode } from 'react';
import { only, useLists } from '../api/lists';
import { Field } from '../parts/Field';
import { Picker } from '../parts/Picker';
import { TextInput } from '../parts/TextInput';
import { t } from '../texts';
import { EMPTY_LINE, mayBeHalf, showsTimes, type Draft } from './draft';

interface Props {
  draft: Draft;
  onChange: (draft: Draft) => void;
}

/** Vacation and paid leave are asked for under Leave, where the approver hears of them. */
const OFFERED_TYPES = ['W', 'B', 'S', 'F', 'G', 'O'];

/** `fixed` is for a day that a request has written. */
export function DayKind({ draft, fixed, onChange }: Props & { fixed: boolean }): ReactNode {
  const { types, locations, travel } = useLists();
  const { entryType_code: type } = draft;
  return (
    <>
      <Picker
        label={t.week.kind}
        choices={only(types, [...new Set([...OFFERED_TYPES, type])])}
        value={type}
        disabled={fixed}
        onChange={(entryType_code) => onChange({ ...draft, entryType_code, dayFraction: 1 })}
      />
      {type === 'W' && (
        <Picker
          label={t.week.location}
          choices={locations}
          none={t.week.location}
          value={draft.workLocation_code ?? ''}
          onChange={(workLocation_code) => onChange({ ...draft, workLocation_code })}
        />
      )}
      {type === 'B' && (
        <Picker
          label={t.week.travel}
          choices={travel}
          none={t.week.travel}
          value={draft.travelType_code}
          onChange={(travelType_code) => onChange({ ...draft, travelType_code })}
        />
      )}
      {mayBeHalf(draft) && (
        <CheckBox
          text={t.common.halfDay}
          checked={draft.dayFraction < 1}
          disabled={fixed}
          onChange={({ target }) => onChange({ ...draft, dayFraction: target.checked ? 0.5 : 1 })}
        />
      )}
    </>
  );
}

/** The day's own note, wherever no line shows it. */
export function DayNote({ draft, onChange }: Props): ReactNode {
  // The field must not vanish under the cursor when its text is deleted.
  const [touched, setTouched] = useState(false);
  if (showsTimes(draft) && !(draft.hasBookings && (draft.note || touched))) return null;
  const [line = EMPTY_LINE] = draft.lines;
  const set = (note: string): void => {
    setTouched(true);
    onChange(draft.hasBookings ? { ...draft, note } : { ...draft, lines: [{ ...line, note }] });
  };
  return (
    <Field label={t.week.dayNote}>
      <TextInput
        label={t.week.dayNote}
        value={draft.hasBookings ? draft.note : line.note}
        maxLength={2000}
        onChange={set}
      />
    </Field>
  );
}

import { useState, type ReactNode } from 'react';
import { messageAt } from '../../api/http';
import { HOLIDAY, kindOf, takesTimes } from '../../api/kinds';
import { useLists } from '../../api/lists';
import type { IsoDate } from '../../lib/dates';
import { longDate } from '../../lib/format';
import { parseTime } from '../../lib/times';
import { Field } from '../../parts/Field';
import { FormDialog } from '../../parts/FormDialog';
import { Picker } from '../../parts/Picker';
import { TextInput } from '../../parts/TextInput';
import { t } from '../../texts';
import { draftOf, EMPTY_LINE, withKind } from '../../week/draft';
import { saveDay } from '../../week/save-day';
import { texts } from './texts';

interface Props {
  userId: string;
  /** Those without an entry. */
  dates: IsoDate[];
  onClose: () => void;
}

const TIMES = [
  ['startTime', t.week.start],
  ['endTime', t.week.end],
  ['breakMin', t.week.break],
] as const;

/** Records one of somebody's missing days. */
export function DayDialog({ userId, dates, onClose }: Props): ReactNode {
  const { types } = useLists();
  const [date, setDate] = useState(dates[0] as IsoDate);
  const [draft, setDraft] = useState(draftOf());
  const [line = EMPTY_LINE] = draft.lines;
  const times = takesTimes(types, draft) ? TIMES : [];
  return (
    <FormDialog
      label={texts.remedies.enterDay}
      success={t.week.saved(longDate(date))}
      shownAt={times.map(([field]) => field)}
      work={() => saveDay(userId, date, types, draft)}
      onClose={onClose}
    >
      {(error) => (
        <div className="fields">
          <Field label={texts.remedies.date}>
            <Picker
              label={texts.remedies.date}
              choices={dates.map((code) => ({ code, name: longDate(code) }))}
              value={date}
              onChange={setDate}
            />
          </Field>
          <Field label={t.week.kind}>
            <Picker
              label={t.week.kind}
              choices={types.filter(({ code }) => code !== HOLIDAY)}
              value={draft.entryType_code}
              onChange={(code) => setDraft(withKind(draft, kindOf(types, code)))}
            />
          </Field>
          {times.map(([field, label]) => (
            <Field key={field} label={label} error={messageAt(error, field)}>
              <TextInput
                numeric
                label={label}
                value={line[field]}
                error={messageAt(error, field)}
                placeholder={field === 'breakMin' ? t.week.automatic : undefined}
                tidy={field === 'breakMin' ? undefined : parseTime}
                onChange={(text) => setDraft({ ...draft, lines: [{ ...line, [field]: text }] })}
              />
            </Field>
          ))}
        </div>
      )}
    </FormDialog>
  );
}

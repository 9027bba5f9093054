import removeIcon from '@ui5/webcomponents-icons/dist/decline.js';
import { Button } from '@ui5/webcomponents-react/Button';
import { CheckBox } from '@ui5/webcomponents-react/CheckBox';
import type { ReactNode } from 'react';
import { messageAt } from '../api/http';
import { useLists } from '../api/lists';
import { parseMinutes, parseTime } from '../lib/times';
import { Field } from '../parts/Field';
import { Picker } from '../parts/Picker';
import { ProjectSearch } from '../parts/project-search/ProjectSearch';
import { TextInput } from '../parts/TextInput';
import { t } from '../texts';
import { EMPTY_LINE, targetOf, type Draft, type Line } from './draft';

interface Props {
  draft: Draft;
  error: Error | null;
  offeredBreak?: number;
  onChange: (draft: Draft) => void;
  onRemove: (draft: Draft, lineToFocus: number) => void;
}

const FIELDS = Object.keys(EMPTY_LINE);

export const targetsOfLines = (draft: Draft): string[] =>
  draft.lines.flatMap((_, index) => FIELDS.map((field) => targetOf(draft, index, field)));

export function Lines(props: Props): ReactNode {
  return props.draft.lines.map((line, index) => <LineInputs key={index} {...props} line={line} index={index} />);
}

function LineInputs({
  draft,
  line,
  index,
  error,
  offeredBreak,
  onChange,
  onRemove,
}: Props & { line: Line; index: number }): ReactNode {
  const { activities } = useLists();
  const { lines } = draft;
  const set = (change: Partial<Line>): void => onChange({ ...draft, lines: lines.with(index, { ...line, ...change }) });
  const errorAt = (field: string): string | undefined => messageAt(error, targetOf(draft, index, field));
  const text = (field: 'startTime' | 'endTime' | 'breakMin' | 'note', label: string, className: string): ReactNode => (
    <Field label={label} className={className}>
      <TextInput
        label={label}
        value={line[field]}
        error={errorAt(field)}
        numeric={field !== 'note'}
        maxLength={2000}
        placeholder={field === 'breakMin' && !draft.hasBookings ? String(offeredBreak ?? t.week.automatic) : undefined}
        tidy={
          field.endsWith('Time')
            ? parseTime
            : field === 'breakMin'
              ? (typed) => parseMinutes(typed)?.toString()
              : undefined
        }
        onChange={(value) => set({ [field]: value })}
      />
    </Field>
  );
  const choice = (
    field: 'project_ID' | 'activity_code',
  ): { value: string; invalid: boolean; onChange: (value: string) => void } => ({
    value: line[field],
    invalid: Boolean(errorAt(field)),
    onChange: (value: string) => set({ [field]: value }),
  });
  const startsBeforeFirst = (parseTime(line.startTime) ?? '24:00') < (parseTime(lines[0]?.startTime ?? '') ?? '');
  return (
    <div className="line" role="group" aria-label={t.week.line(index + 1)}>
      {text('startTime', t.week.start, 'start')}
      {text('endTime', t.week.end, 'finish')}
      {text('breakMin', t.week.break, 'pause')}
      <Field label={t.common.project} className="project_ID">
        <ProjectSearch label={t.common.project} {...choice('project_ID')} />
      </Field>
      <Field label={t.common.activity} className="activity_code">
        <Picker label={t.common.activity} choices={activities} none="–" {...choice('activity_code')} />
      </Field>
      {text('note', t.common.note, 'note')}
      {lines.length > 1 && (
        <Button
          className="remove"
          design="Transparent"
          icon={removeIcon}
          tooltip={t.week.removeLine}
          onClick={() => onRemove({ ...draft, lines: lines.toSpliced(index, 1) }, -1)}
        />
      )}
      {(line.nextDay || startsBeforeFirst) && (
        <CheckBox
          className="whole"
          text={t.week.nextDay}
          checked={line.nextDay}
          onChange={({ target }) => set({ nextDay: target.checked })}
        />
      )}
      {[...new Set(FIELDS.map(errorAt))].filter(Boolean).map((message) => (
        <p key={message} className="field-error whole" role="alert">
          {message}
        </p>
      ))}
    </div>
  );
}

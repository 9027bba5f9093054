import type { ReactNode } from 'react';
import { messageAt } from '../api/http';
import { useLists } from '../api/lists';
import type { Task } from '../api/types';
import { Field } from '../parts/Field';
import { Picker } from '../parts/Picker';
import { TextInput } from '../parts/TextInput';
import { t } from '../texts';

interface Props {
  task: Task;
  error: Error | null;
  onChange: (task: Task) => void;
}

export function TaskFields({ task, error, onChange }: Props): ReactNode {
  const { projects, activities } = useLists();
  const set = (field: keyof Task) => (value: string) => onChange({ ...task, [field]: value || null });
  const pickers = [
    ['project_ID', t.common.project, projects],
    ['activity_code', t.common.activity, activities],
  ] as const;
  return (
    <div className="fields">
      {pickers.map(([field, label, choices]) => (
        <Field key={field} label={label} error={messageAt(error, field)}>
          <Picker label={label} choices={choices} none="–" value={task[field]} onChange={set(field)} />
        </Field>
      ))}
      <Field label={t.common.note} className="whole" error={messageAt(error, 'note')}>
        <TextInput label={t.common.note} value={task.note ?? ''} maxLength={2000} onChange={set('note')} />
      </Field>
    </div>
  );
}

import type { ReactNode } from 'react';
import { messageAt } from '../api/http';
import { useLists } from '../api/lists';
import type { Task } from '../api/types';
import { Field } from '../parts/Field';
import { Picker } from '../parts/Picker';
import { ProjectSearch } from '../parts/project-search/ProjectSearch';
import { TextInput } from '../parts/TextInput';
import { t } from '../texts';

interface Props {
  task: Task;
  error: Error | null;
  onChange: (task: Task) => void;
}

export function TaskFields({ task, error, onChange }: Props): ReactNode {
  const { activities } = useLists();
  const set = (field: keyof Task) => (value: string) => onChange({ ...task, [field]: value || null });
  return (
    <div className="fields">
      <Field label={t.common.project} error={messageAt(error, 'project_ID')}>
        <ProjectSearch label={t.common.project} value={task.project_ID ?? null} onChange={set('project_ID')} />
      </Field>
      <Field label={t.common.activity} error={messageAt(error, 'activity_code')}>
        <Picker
          label={t.common.activity}
          choices={activities}
          none="–"
          value={task.activity_code}
          onChange={set('activity_code')}
        />
      </Field>
      <Field label={t.common.note} className="whole" error={messageAt(error, 'note')}>
        <TextInput label={t.common.note} value={task.note ?? ''} maxLength={2000} onChange={set('note')} />
      </Field>
    </div>
  );
}

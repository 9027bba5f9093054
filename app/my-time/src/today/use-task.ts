import { useState } from 'react';
import { useLists } from '../api/lists';
import { useMe } from '../api/me';
import type { Clock, Day, Task } from '../api/types';
import { recall, remember } from '../lib/storage';

interface Typed {
  /** The start of the stretch for which it was typed. */
  startedAt: string | null;
  task: Task;
}

export interface TaskState {
  task: Task;
  /** It differs from what the running clock has. */
  isOther: boolean;
  choose: (task: Task) => void;
  /** After the start has been corrected. */
  moved: (startedAt: string | null) => void;
  /** After a punch has taken it. */
  used: () => void;
}

/** What the next punch is about: what was typed, else what is running, else the last project and activity. */
export function useTask(clock: Clock, day?: Day): TaskState {
  const { ID } = useMe();
  const { projects, activities } = useLists();
  // Among the drafts of days, so that it outlives a change of screen, and goes with them at sign-out.
  const [typedKey, lastKey] = [`draft.${ID}.clock`, `task.${ID}`];
  const [typed, setTyped] = useState(() => recall<Typed>(typedKey, 'sessionStorage'));
  const keep = (next?: Typed): void => {
    remember(typedKey, next, 'sessionStorage');
    setTyped(next);
  };
  // The break may have begun on another device.
  const last = (clock.breakSince ? day?.entry?.bookings.at(-1) : undefined) ?? recall<Task>(lastKey);
  const offered = {
    project_ID: projects.find(({ code, retired }) => code === last?.project_ID && !retired)?.code ?? null,
    activity_code: activities.find(({ code }) => code === last?.activity_code)?.code ?? null,
    note: null,
  };
  const { project_ID, activity_code, note } =
    typed?.startedAt === clock.startedAt ? typed.task : clock.running ? clock : offered;
  return {
    task: { project_ID, activity_code, note },
    isOther: project_ID !== clock.project_ID || activity_code !== clock.activity_code || note !== clock.note,
    choose: (task) => keep({ startedAt: clock.startedAt, task }),
    moved: (startedAt) => keep({ startedAt, task: { project_ID, activity_code, note } }),
    used() {
      remember(lastKey, { project_ID, activity_code });
      keep();
    },
  };
}

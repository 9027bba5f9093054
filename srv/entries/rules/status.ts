import { assertOpen } from '../../people/rules/closed-month-guard';
import type { PersonContext } from '../../people/rules/person-context';
import type { Right } from '../../shared/actor';
import { ConflictError, type MessageArgument } from '../../shared/errors';
import { confirmed } from './figures';
import { isEditable, type EntryStatus, type TimeEntry, type TimeEntryChange } from './time-entry';

interface Step {
  from: EntryStatus[];
  to: EntryStatus;
  right: Right;
}

export const STEPS = {
  markDone: { from: ['O', 'P'], to: 'D', right: 'write' },
  release: { from: ['D'], to: 'R', right: 'decide' },
  // Whoever can read the day: its approver rejects it, its owner withdraws it.
  reject: { from: ['D'], to: 'P', right: 'read' },
  reopen: { from: ['R'], to: 'P', right: 'administer' },
} satisfies Record<string, Step>;

export type StepName = keyof typeof STEPS;

export const allowsStep = (entry: Pick<TimeEntry, 'status_code'>, name: StepName): boolean =>
  (STEPS[name] as Step).from.includes(entry.status_code);

const named = (statuses: EntryStatus[]): MessageArgument => ({ terms: statuses.map((code) => `status.${code}`) });

export function afterStep(entry: TimeEntry, name: StepName): TimeEntry {
  if (!allowsStep(entry, name)) {
    throw new ConflictError('STATUS_STEP_NOT_POSSIBLE', [
      entry.workDate,
      named([entry.status_code]),
      named(STEPS[name].from),
    ]);
  }
  return { ...confirmed(entry), status_code: STEPS[name].to };
}

export function assertChangeable({ person }: PersonContext, entry: TimeEntry): void {
  assertOpen(person, entry.workDate);
  if (isEditable(entry)) return;
  throw new ConflictError(entry.status_code === 'R' ? 'DAY_IS_RELEASED' : 'DAY_IS_DONE', [entry.workDate]);
}

/** A day can neither leave a closed month nor move into one. */
export function assertEntriesOpen({ context, before, after }: TimeEntryChange): void {
  for (const entry of [before, after]) if (entry) assertOpen(context.person, entry.workDate);
}

import { distinct, indexBy, isPresent } from '../shared/collections';
import { addDays, spanOf, widen } from '../shared/dates';
import { ConflictError } from '../shared/errors';
import { problemsOf, type Problem } from './rules/problem';
import { overlap, stretchesOf } from './rules/stretch';
import { entryKey, type TimeEntry, type TimeEntryChange } from './rules/time-entry';
import type { TimeEntryRepository } from './time-entry-repository';

interface Dependencies {
  timeEntryRepository: TimeEntryRepository;
}

/** One entry a date, and no minute worked twice across neighbouring days. */
export class PlacementValidator {
  constructor(private readonly deps: Dependencies) {}

  async problems(changes: TimeEntryChange[], nearby?: TimeEntry[]): Promise<Problem[]> {
    const written = changes.map(({ after }) => after).filter(isPresent);
    if (written.length === 0) return [];
    const period = widen(spanOf(written.map(({ workDate }) => workDate)), 1, 1);
    const owners = distinct(written.map(({ user_ID }) => user_ID));
    const stored = nearby ?? (await this.deps.timeEntryRepository.findIn(owners, period));
    const replaced = new Set(changes.map(({ before }) => before?.ID));
    const entries = indexBy([...written, ...stored.filter(({ ID }) => !replaced.has(ID))], entryKey);

    return problemsOf(changes, ({ context, after }) => {
      if (!after) return;
      if (entries.get(entryKey(after)) !== after) throw new ConflictError('DAY_EXISTS', [after.workDate], 'workDate');
      const own = stretchesOf(context.zone, after);
      for (const offset of own.length > 0 ? [-1, 1] : []) {
        const neighbour: TimeEntry | undefined = entries.get(
          entryKey({ user_ID: after.user_ID, workDate: addDays(after.workDate, offset) }),
        );
        if (neighbour && stretchesOf(context.zone, neighbour).some((a) => own.some((b) => overlap(a, b)))) {
          const field = offset < 0 ? 'startTime' : 'endTime';
          throw new ConflictError('OVERLAPS_NEIGHBOUR', [after.workDate, neighbour.workDate], field);
        }
      }
    });
  }
}

import { applyEdit, typeWithWork } from '../../entries/rules/edit';
import { partsOf } from '../../entries/rules/parts';
import { assertChangeable } from '../../entries/rules/status';
import { isPlanned } from '../../entries/rules/time-entry';
import type { TimeEntryService } from '../../entries/time-entry-service';
import type { AccessService } from '../../people/access-service';
import { assertOpen } from '../../people/rules/closed-month-guard';
import { ConflictError, ValidationError, type Outcome } from '../../shared/errors';
import { checkedDate } from '../../shared/periods';
import { MINUTES_A_DAY } from '../../shared/times';
import { clockRunsOn, isLaidOut, minutesFor, slotsOf, withHours } from '../rules/hours';

interface Dependencies {
  access: AccessService;
  timeEntries: TimeEntryService;
}

interface Input {
  workDate?: string | null;
  project_ID?: string | null;
  minutes?: number | null;
  shorten?: boolean | null;
}

/** Sets all that a project has on one of the caller's days, so a repeated call changes nothing. Gives the day's minutes. */
export class BookHours {
  constructor(private readonly deps: Dependencies) {}

  async execute({ minutes, ...input }: Input): Promise<Outcome<number>> {
    const { access, timeEntries } = this.deps;
    const context = await access.forChanging();
    const workDate = checkedDate(input.workDate, 'workDate');
    if (typeof minutes !== 'number' || minutes < 0 || minutes >= MINUTES_A_DAY) {
      throw new ValidationError('HOURS_OUT_OF_RANGE', [], 'minutes');
    }
    const wish = { workDate, minutes, project_ID: input.project_ID || null, shorten: Boolean(input.shorten) };
    const nearby = await timeEntries.around(context, workDate);
    const before = nearby.find((each) => each.workDate === workDate);
    if (minutesFor(slotsOf(context, before), wish.project_ID) === minutes) {
      return { result: before?.workedMinutes ?? 0, warnings: [] };
    }

    assertOpen(context.person, workDate);
    if (before) assertChangeable(context, before);
    if (clockRunsOn(context, workDate)) {
      throw new ConflictError('CLOCK_RUNS_ON_DAY', [context.person.clock?.startDate ?? workDate]);
    }
    const recorded = before && !isPlanned(before) ? before : undefined;
    const entryType_code = typeWithWork(context.kinds, recorded);
    const isOnlyWork = partsOf(context.kinds, recorded).length === 0;
    const clearsDay = minutes === 0 && minutesFor(slotsOf(context, before), wish.project_ID) === before?.workedMinutes;
    if (clearsDay && isOnlyWork && before.note) throw new ConflictError('HOURS_HOLD_NOTE', [workDate], 'minutes');
    const bookings = withHours(context, wish, nearby);
    if (clearsDay && isOnlyWork) {
      await timeEntries.save([{ context, before }], { nearby });
      return { result: 0, warnings: [] };
    }

    // Each booking names its own project; one left on the day would stand in for those that name none.
    const rest = recorded && applyEdit(recorded, { entryType_code, project_ID: null, activity_code: null });
    const day = { ...rest, workDate, startTime: null, endTime: null, breakMin: null, bookings };
    const source = isLaidOut(before) ? 'HOURS' : undefined;
    const { result, warnings } = await timeEntries.record(context, before, day, { nearby, source });
    return { result: result.workedMinutes, warnings };
  }
}

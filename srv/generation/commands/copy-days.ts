import type { TimeEntry, TimeEntryChange } from '../../entries/rules/time-entry';
import type { TimeEntryFactory } from '../../entries/time-entry-factory';
import type { TimeEntryService } from '../../entries/time-entry-service';
import type { TimeEntryValidator } from '../../entries/time-entry-validator';
import type { AccessService } from '../../people/access-service';
import { distinct } from '../../shared/collections';
import { addDays, spanOf, type IsoDate } from '../../shared/dates';
import { ValidationError } from '../../shared/errors';
import { LIMITS } from '../../shared/limits';
import { checkedDate, checkedPeriod } from '../../shared/periods';
import { copyOf, obstacleTo, type CopyOutcome, type OpenRequests } from '../rules/copy';

interface Dependencies {
  access: AccessService;
  absenceRepository: OpenRequests;
  timeEntries: TimeEntryService;
  timeEntryFactory: TimeEntryFactory;
  timeEntryValidator: TimeEntryValidator;
}

interface Input {
  dates?: (string | null)[] | null;
  daysBack?: number | null;
}

/** Fills the caller's empty or planned dates with the work of earlier ones, and says what became of each. */
export class CopyDays {
  constructor(private readonly deps: Dependencies) {}

  async execute({ dates: given, daysBack }: Input): Promise<{ date: IsoDate; outcome: CopyOutcome }[]> {
    const { access, absenceRepository, timeEntries, timeEntryFactory, timeEntryValidator } = this.deps;
    const context = await access.forChanging();
    const dates = distinct((given ?? [null]).map((date) => checkedDate(date, 'dates'))).sort();
    if (!daysBack || daysBack < 1 || daysBack > LIMITS.daysInARange) {
      throw new ValidationError('DAYS_BACK_OUT_OF_RANGE', [LIMITS.daysInARange], 'daysBack');
    }
    if (dates.length === 0) return [];
    const span = spanOf(dates);
    const { from, to } = checkedPeriod(span.from, span.to);
    const nearby = await timeEntries.around(context, addDays(from, -daysBack), to);
    const requests = await absenceRepository.findOpen([context.person.ID]);
    const entryOn = (date: IsoDate): TimeEntry | undefined => nearby.find(({ workDate }) => workDate === date);

    const outcomes = new Map<IsoDate, CopyOutcome>();
    const changes = new Map<TimeEntryChange, IsoDate>();
    for (const date of dates) {
      const [source, before] = [entryOn(addDays(date, -daysBack)), entryOn(date)];
      const requested = requests.some(({ fromDate, toDate }) => fromDate <= date && date <= toDate);
      const obstacle = obstacleTo(context, { date, source, before, requested });
      outcomes.set(date, obstacle ?? 'copied');
      if (obstacle || !source) continue;
      try {
        const origin = { source: source.source === 'HOURS' ? source.source : undefined };
        const { result: after } = timeEntryFactory.fromInput(context, copyOf(source, date), before, origin);
        changes.set({ context, before, after }, date);
      } catch (error) {
        // Such as a time that the change to summer time skips.
        if (!(error instanceof ValidationError)) throw error;
        outcomes.set(date, 'doesNotFit');
      }
    }
    for (const { change, error } of await timeEntryValidator.problems([...changes.keys()], { nearby })) {
      const date = changes.get(change);
      if (date) outcomes.set(date, error.key === 'PROJECT_INACTIVE' ? 'inactiveProject' : 'doesNotFit');
      changes.delete(change);
    }
    if (changes.size > 0) await timeEntries.save([...changes.keys()], { nearby });
    return [...outcomes].map(([date, outcome]) => ({ date, outcome }));
  }
}

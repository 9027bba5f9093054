import { isPlanned } from '../../entries/rules/time-entry';
import type { TimeEntryFactory } from '../../entries/time-entry-factory';
import type { TimeEntryService } from '../../entries/time-entry-service';
import type { AccessService } from '../../people/access-service';
import { distinct, pick } from '../../shared/collections';
import { spanOf, type IsoDate } from '../../shared/dates';
import { checkedDate, checkedPeriod } from '../../shared/periods';

interface Dependencies {
  access: AccessService;
  timeEntries: TimeEntryService;
  timeEntryFactory: TimeEntryFactory;
}

/** Unlike generation, this says that the days were worked. Gives the dates that it has recorded. */
export class RecordUsualDays {
  constructor(private readonly deps: Dependencies) {}

  async execute(given?: (string | null)[] | null): Promise<IsoDate[]> {
    const { access, timeEntries, timeEntryFactory } = this.deps;
    const context = await access.forChanging();
    const { calendar, today, person } = context;
    const dates = distinct((given ?? [null]).map((date) => checkedDate(date, 'dates')))
      .filter((date) => date <= today && calendar.target(date) > 0 && person.clock?.startDate !== date)
      .sort();
    if (dates.length === 0) return [];
    const span = spanOf(dates);
    const { from, to } = checkedPeriod(span.from, span.to);
    const nearby = await timeEntries.around(context, from, to);
    const changes = dates.flatMap((date) => {
      const before = nearby.find(({ workDate }) => workDate === date);
      if (before && !isPlanned(before)) return [];
      const usual = pick(timeEntryFactory.planned(context, date), ['workDate', 'startTime', 'endTime', 'breakMin']);
      return { context, before, after: timeEntryFactory.fromInput(context, usual, before).result };
    });
    if (changes.length > 0) await timeEntries.save(changes, { nearby });
    return changes.map(({ after }) => after.workDate);
  }
}

import type { AccessService } from '../people/access-service';
import type { PersonContext } from '../people/rules/person-context';
import type { Right } from '../shared/actor';
import type { IsoDate } from '../shared/dates';
import { NotFoundError, type Outcome } from '../shared/errors';
import type { AverageDayService } from './average-day-service';
import type { Circumstances, EntryAdviser } from './rules/extension-points';
import { assertChangeable } from './rules/status';
import { neighbourhoodOf } from './rules/stretch';
import type { TimeEntry, TimeEntryChange, TimeEntryInput } from './rules/time-entry';
import type { Origin, TimeEntryFactory } from './time-entry-factory';
import type { TimeEntryRepository } from './time-entry-repository';
import type { TimeEntryStore } from './time-entry-store';
import type { TimeEntryValidator } from './time-entry-validator';

interface Dependencies {
  access: AccessService;
  timeEntryRepository: TimeEntryRepository;
  timeEntryFactory: TimeEntryFactory;
  timeEntryValidator: TimeEntryValidator;
  timeEntryStore: TimeEntryStore;
  averageDays: AverageDayService;
  findings: EntryAdviser;
}

/** The one set of rules for writing a day, whichever way it comes in. */
export class TimeEntryService {
  constructor(private readonly deps: Dependencies) {}

  /** An entry and its locked owner. */
  async open(entryId: string, right: Right = 'write'): Promise<{ context: PersonContext; entry: TimeEntry }> {
    const { access, timeEntryRepository } = this.deps;
    const [state] = await timeEntryRepository.statesOf([entryId]);
    const context = state && (await access.forChanging(state.user_ID, right));
    const entry = context && (await timeEntryRepository.find(entryId));
    if (!entry) throw new NotFoundError('ENTRY_NOT_FOUND', [entryId]);
    return { context, entry };
  }

  /** The stored days that the rules for these dates look at, in order. */
  around({ person }: PersonContext, first: IsoDate, last = first): Promise<TimeEntry[]> {
    return this.deps.timeEntryRepository.findIn([person.ID], {
      from: neighbourhoodOf(first).from,
      to: neighbourhoodOf(last).to,
    });
  }

  /** Saves `input` as the whole day, in place of `before` if given, and warns of findings. */
  async record(
    context: PersonContext,
    before: TimeEntry | undefined,
    input: TimeEntryInput,
    options: Origin & Circumstances & { reason?: string } = {},
  ): Promise<Outcome<TimeEntry>> {
    if (before) assertChangeable(context, before);
    const { result: after, warnings } = this.deps.timeEntryFactory.fromInput(context, input, before, options);
    const nearby = options.nearby ?? (await this.around(context, after.workDate));
    await this.save([{ context, before, after }], { ...options, nearby }, options.reason);
    const findings = await this.deps.findings.warningsFor(context, after, nearby);
    return { result: after, warnings: [...warnings, ...findings] };
  }

  async save(given: TimeEntryChange[], circumstances: Circumstances = {}, reason?: string | null): Promise<void> {
    const changes = await this.deps.averageDays.priced(given);
    const [problem] = await this.deps.timeEntryValidator.problems(changes, circumstances);
    if (problem) throw problem.error;
    await this.deps.timeEntryStore.write(changes, reason);
  }
}

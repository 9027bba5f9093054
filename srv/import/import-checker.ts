import type { Session } from '../cap/session';
import type { AverageDayService } from '../entries/average-day-service';
import { holdsTheSame } from '../entries/rules/same-entry';
import {
  entryKey,
  isPlanned,
  type TimeEntry,
  type TimeEntryChange,
  type TimeEntryInput,
} from '../entries/rules/time-entry';
import type { TimeEntryFactory } from '../entries/time-entry-factory';
import type { TimeEntryRepository } from '../entries/time-entry-repository';
import type { TimeEntryValidator } from '../entries/time-entry-validator';
import type { PersonContextService } from '../people/person-context-service';
import type { PersonRepository } from '../people/person-repository';
import type { PersonContext } from '../people/rules/person-context';
import { RIGHTS } from '../shared/actor';
import { distinct, indexBy } from '../shared/collections';
import { spanOf, widen } from '../shared/dates';
import { ConflictError, DomainError, ForbiddenError, type Outcome } from '../shared/errors';
import { LIMITS } from '../shared/limits';
import type { DayDraft } from './rules/day-draft';
import { placeFault } from './rules/fault-place';
import type { Remarks } from './rules/remarks';
import type { SourceRow } from './rules/source-row';

interface Dependencies {
  session: Session;
  personRepository: PersonRepository;
  timeEntryRepository: TimeEntryRepository;
  personContexts: PersonContextService;
  timeEntryFactory: TimeEntryFactory;
  timeEntryValidator: TimeEntryValidator;
  averageDays: AverageDayService;
}

export interface CheckedEntry {
  draft: DayDraft;
  entry: TimeEntry;
  timesDropped: boolean;
  /** Missing where the day is stored already. */
  change?: TimeEntryChange;
  /** It is sound in itself, but does not fit among the others. */
  isFaulty?: boolean;
}

/** Holds drafts against what is stored, under the rules of every other write. It writes nothing. */
export class ImportChecker {
  constructor(private readonly deps: Dependencies) {}

  /** `drafts` are all the file's days of some people. `unsaved` are projects that the import is yet to create. */
  async check(drafts: DayDraft[], remarks: Remarks, unsaved: ReadonlySet<string>): Promise<CheckedEntry[]> {
    const { timeEntryRepository, timeEntryValidator } = this.deps;
    const userIds = distinct(drafts.map(({ userId }) => userId));
    const contexts = await this.writable(userIds);
    // Read once: the first check holds no lock, and a second reading could find days that the first did not.
    const nearby = await timeEntryRepository.findIn(userIds, widen(spanOf(drafts.map((d) => d.input.workDate)), 1, 1));
    const stored = indexBy(nearby, entryKey);
    const report = (draft: DayDraft, error: DomainError, rows?: SourceRow[]): void =>
      placeFault(draft, error, rows).forEach(([row, fault]) => remarks.fault(row, fault));

    const checked = drafts.flatMap((draft) => {
      const context = contexts.get(draft.userId) as PersonContext;
      const before = stored.get(entryKey({ user_ID: draft.userId, workDate: draft.input.workDate }));
      const result = this.checkEntry(context, draft, before);
      if (!(result instanceof DomainError)) return result ?? [];
      report(draft, result);
      for (const [row, error] of this.faultsOfRows(context, draft, result)) report(draft, error, [row]);
      return [];
    });

    const fresh = checked.filter((each) => each.change);
    const priced = await this.deps.averageDays.priced(fresh.map(({ change }) => change as TimeEntryChange));
    fresh.forEach((each, index) => (each.change = priced[index]));
    const changed = new Map(checked.flatMap((each) => (each.change ? [[without(unsaved, each.change), each]] : [])));
    for (const { change, error } of await timeEntryValidator.problems([...changed.keys()], { nearby })) {
      const each = changed.get(change) as CheckedEntry;
      each.isFaulty = true;
      report(each.draft, error, rowsInOrderOfTime(each.draft, each.entry));
    }
    return checked;
  }

  private async writable(userIds: string[]): Promise<Map<string, PersonContext>> {
    const { personRepository, personContexts, session } = this.deps;
    const people = await personRepository.findMany(userIds);
    if (people.length < userIds.length) throw new ConflictError('TRY_AGAIN');
    if (!people.every((person) => RIGHTS.write(session.actor(), person))) throw new ForbiddenError('NOT_YOUR_DATA');
    return indexBy(await personContexts.ofAll(people), ({ person }) => person.ID);
  }

  private checkEntry(
    context: PersonContext,
    draft: DayDraft,
    before: TimeEntry | undefined,
  ): CheckedEntry | DomainError | undefined {
    const built = this.build(context, draft.input, before);
    if (built instanceof DomainError) return built;
    const [entry, timesDropped] = [built.result, built.warnings.length > 0];
    if (draft.incomplete) return undefined;
    if (!before || isPlanned(before)) return { draft, entry, timesDropped, change: { context, before, after: entry } };
    if (holdsTheSame(before, entry, draft.input)) return { draft, entry: before, timesDropped };
    return new ConflictError('IMPORT_DAY_DIFFERS', [entry.workDate, context.person.name]);
  }

  /** The factory stops at a day's first fault, so each row of a faulty day is also tried alone. */
  private faultsOfRows(context: PersonContext, draft: DayDraft, first: DomainError): [SourceRow, DomainError][] {
    const { input, bookingRows } = draft;
    if (!first.target?.booking || bookingRows.length > LIMITS.bookingsADay) return [];
    return bookingRows.flatMap((row, index): [SourceRow, DomainError][] => {
      const alone = this.build(context, { ...input, bookings: input.bookings?.slice(index, index + 1) });
      return alone instanceof DomainError && alone.key !== 'SHIFT_STARTS_NEXT_DAY' ? [[row, alone]] : [];
    });
  }

  private build(context: PersonContext, input: TimeEntryInput, before?: TimeEntry): Outcome<TimeEntry> | DomainError {
    try {
      return this.deps.timeEntryFactory.fromInput(context, input, before, { source: 'IMPORT' });
    } catch (error) {
      if (error instanceof DomainError) return error;
      throw error;
    }
  }
}

/** A day sorts its bookings; the file need not. */
const rowsInOrderOfTime = ({ input, bookingRows, first }: DayDraft, entry: TimeEntry): SourceRow[] =>
  entry.bookings.map(({ startTime, nextDay }) => {
    const index = input.bookings?.findIndex((each) => each.startTime === startTime && each.nextDay === nextDay);
    return bookingRows[index ?? 0] ?? first;
  });

/** The validator would miss projects that do not exist yet. */
function without(projects: ReadonlySet<string>, change: TimeEntryChange): TimeEntryChange {
  if (projects.size === 0 || !change.after) return change;
  const cleared = <T extends { project_ID: string | null }>(row: T): T =>
    row.project_ID && projects.has(row.project_ID) ? { ...row, project_ID: null } : row;
  return { ...change, after: { ...cleared(change.after), bookings: change.after.bookings.map(cleared) } };
}

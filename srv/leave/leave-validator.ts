import type { Session } from '../cap/session';
import type { Kind } from '../company/rules/kinds';
import { costsOf, type DatedDays } from '../entries/rules/absence-cost';
import type { Circumstances, EntryRule } from '../entries/rules/extension-points';
import { costedParts } from '../entries/rules/parts';
import type { Problem } from '../entries/rules/problem';
import type { TimeEntry, TimeEntryChange } from '../entries/rules/time-entry';
import type { PersonContext } from '../people/rules/person-context';
import { groupBy, isPresent, sum } from '../shared/collections';
import { yearOf, yearPeriod } from '../shared/dates';
import { ConflictError, ForbiddenError } from '../shared/errors';
import type { AbsenceRepository } from './absence-repository';
import { leaveAdded, leaveRemoved } from './rules/own-leave';

interface Dependencies {
  absenceRepository: AbsenceRepository;
  session: Session;
}

/** What holds for leave on every path: who may write it without a request, and how many days of a kind a year has. */
export class LeaveValidator implements EntryRule {
  constructor(private readonly deps: Dependencies) {}

  async problems(changes: TimeEntryChange[], { byRequest, overdraw }: Circumstances): Promise<Problem[]> {
    // Not a problem of one day among others: an import is refused as a whole.
    if (!byRequest) for (const change of changes) this.assertMayWrite(change);
    if (overdraw) return [];
    const problems: Problem[] = [];
    for (const [context, own] of groupBy(changes, (change) => change.context)) {
      const limited = own.flatMap((change) => limitedDays(change));
      for (const [kind, days] of groupBy(limited, (each) => each.kind)) {
        const error = await this.excess(context, kind, days);
        const change = days.findLast((each) => each.days > 0)?.change;
        if (error && change) problems.push({ change, error });
      }
    }
    return problems;
  }

  /** Why `more` days of the kind are too many for one of their years, if they are. Open requests count. */
  async excess(
    { person, calendar, kinds }: PersonContext,
    kind: Kind,
    more: DatedDays[],
  ): Promise<ConflictError | undefined> {
    const { absenceRepository } = this.deps;
    const limit = kind.daysPerYear;
    if (!isPresent(limit)) return undefined;
    for (const [year, added] of groupBy(more, ({ date }) => yearOf(date))) {
      if (sum(added, ({ days }) => days) <= 0) continue;
      const stored = (await absenceRepository.absentDays([person.ID], yearPeriod(year))).flatMap((day) =>
        costedParts(kinds, day),
      );
      const open = (await absenceRepository.findOpen([person.ID])).filter(
        ({ entryType_code }) => entryType_code === kind.code,
      );
      const requested = open
        .flatMap((request) => costsOf(calendar, request))
        .filter(({ date }) => yearOf(date) === year);
      const total = sum([...stored.filter((part) => part.kind === kind), ...requested, ...added], ({ days }) => days);
      if (total > limit)
        return new ConflictError('KIND_OVERDRAWN', [
          kind.ownName ?? { terms: [`notice.type.${kind.code}`] },
          year,
          total,
          limit,
        ]);
    }
    return undefined;
  }

  private assertMayWrite(change: TimeEntryChange): void {
    const { context, before, after } = change;
    if (!context.settings.leaveNeedsApproval || this.deps.session.actor().isAdmin) return;
    if (after && leaveAdded(change).length > 0)
      throw new ForbiddenError('LEAVE_NEEDS_REQUEST', [after.workDate], 'entryType_code');
    if (before && before.workDate < context.today && leaveRemoved(change).length > 0) {
      throw new ForbiddenError('LEAVE_IS_OVER', [before.workDate]);
    }
  }
}

/** The days of kinds with a limit that a change adds; those that it frees are negative. */
function limitedDays(change: TimeEntryChange): (DatedDays & { kind: Kind; change: TimeEntryChange })[] {
  const of = (entry: TimeEntry | undefined, sign: number): ReturnType<typeof limitedDays> =>
    costedParts(change.context.kinds, entry).flatMap(({ kind, days }) =>
      entry && isPresent(kind.daysPerYear) ? { kind, change, date: entry.workDate, days: sign * days } : [],
    );
  return [...of(change.before, -1), ...of(change.after, 1)];
}

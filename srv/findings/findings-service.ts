import type { EntryAdviser } from '../entries/rules/extension-points';
import { DAYS_THAT_BEAR_ON_REST } from '../entries/rules/stretch';
import type { TimeEntry } from '../entries/rules/time-entry';
import { isHandedIn } from '../people/rules/person';
import { byOwner, type PersonContext } from '../people/rules/person-context';
import { ascending, distinct, sum } from '../shared/collections';
import {
  addDays,
  contains,
  mondayOf,
  monthOf,
  monthPeriod,
  monthsFrom,
  spanOf,
  widen,
  type IsoDate,
  type IsoMonth,
  type Period,
} from '../shared/dates';
import type { Message } from '../shared/errors';
import type { MonthFindingsRepository } from './month-findings-repository';
import {
  averages,
  averageStart,
  findingMessage,
  findingsOf,
  needsAverage,
  type DayLoad,
  type Finding,
  type WorkedEntry,
} from './rules/findings';
import { hasPeriodLimits, periodFindings, weeksAndMonthsOf, type DayTotal } from './rules/period-limits';
import type { WorkloadRepository } from './workload-repository';

interface Dependencies {
  workloadRepository: WorkloadRepository;
  monthFindingsRepository: MonthFindingsRepository;
}

interface FindingScope {
  context: PersonContext;
  period: Period;
}

const idsOf = (scopes: FindingScope[]): string[] => distinct(scopes.map(({ context }) => context.person.ID));
const spanOfAll = (scopes: FindingScope[]): Period => spanOf(scopes.flatMap(({ period }) => [period.from, period.to]));

/**
 * Findings are worked out when asked for, so a change to one day shows on its neighbours at once.
 * A month that is handed in keeps those that it had then.
 */
export class FindingsService implements EntryAdviser {
  constructor(private readonly deps: Dependencies) {}

  async in(context: PersonContext, period: Period): Promise<Finding[]> {
    const { person } = context;
    const [first, last] = [monthOf(period.from), monthOf(period.to)];
    const months = monthsFrom(first, last);
    const open = months.filter((month) => !isHandedIn(person, month));
    const stored =
      open.length < months.length ? await this.deps.monthFindingsRepository.findIn([person.ID], { first, last }) : [];
    const live = open.length > 0 ? (await this.inEach([{ context, period }])).flat() : [];
    return [
      ...stored.flatMap(({ findings }) => findings).filter(({ workDate }) => contains(period, workDate)),
      ...live.filter(({ workDate }) => open.includes(monthOf(workDate))),
    ].sort(ascending(({ workDate }) => workDate));
  }

  /** One list for each context. */
  async ofMonth(contexts: PersonContext[], month: IsoMonth): Promise<Finding[][]> {
    const ids = contexts.map(({ person }) => person.ID);
    const stored = await this.deps.monthFindingsRepository.findIn(ids, { first: month, last: month });
    const found = new Map(stored.map(({ user_ID, findings }) => [user_ID, findings]));
    const open = contexts.filter(({ person }) => !found.has(person.ID));
    const live = await this.inEach(open.map((context) => ({ context, period: monthPeriod(month) })));
    open.forEach(({ person }, index) => found.set(person.ID, live[index] ?? []));
    return ids.map((id) => found.get(id) ?? []);
  }

  async store(contexts: PersonContext[], month: IsoMonth): Promise<void> {
    const found = await this.inEach(contexts.map((context) => ({ context, period: monthPeriod(month) })));
    await this.deps.monthFindingsRepository.save(
      contexts.map(({ person }, index) => ({ user_ID: person.ID, month, findings: found[index] ?? [] })),
    );
  }

  discard(userId: string, month: IsoMonth): Promise<void> {
    return this.deps.monthFindingsRepository.discard(userId, month);
  }

  /**
   * A day's own findings, too short a rest after it, and a limit of its week or month that is passed by then or later.
   * `nearby` is what was stored around it before.
   */
  async warningsFor(context: PersonContext, entry: TimeEntry, nearby: TimeEntry[]): Promise<Message[]> {
    const { workDate } = entry;
    if (entry.workedMinutes + entry.creditedMinutes === 0) return [];
    const entries = [...nearby.filter(({ ID }) => ID !== entry.ID), entry].sort(ascending((each) => each.workDate));
    const on = (date: IsoDate): FindingScope => ({ context, period: { from: date, to: date } });
    const totals = await this.totalsAround([on(workDate)]);
    const [own = []] = entry.workedMinutes > 0 ? await this.among(entries, totals, [on(workDate)]) : [];
    const next = entry.workedMinutes > 0 ? evaluate(on(addDays(workDate, 1)), entries, [], []) : [];
    const sharesPeriod = (finding: Finding): boolean =>
      finding.code === 'WEEK_TOO_LONG'
        ? mondayOf(finding.workDate) === mondayOf(workDate)
        : monthOf(finding.workDate) === monthOf(workDate);
    const passed = periodFindings(context, totals).filter(sharesPeriod);
    return [...own, ...next.filter(({ code }) => code === 'REST_TOO_SHORT'), ...passed].map(findingMessage);
  }

  /** One list for each scope, in at most three statements. */
  private async inEach(scopes: FindingScope[]): Promise<Finding[][]> {
    if (scopes.length === 0) return [];
    const around = widen(spanOfAll(scopes), DAYS_THAT_BEAR_ON_REST, 0);
    const totals = await this.totalsAround(scopes);
    const ofDays = await this.among(
      await this.deps.workloadRepository.workedEntries(idsOf(scopes), around),
      totals,
      scopes,
    );
    const byPerson = byOwner(totals);
    return scopes.map(({ context, period }, index) => {
      const passed = periodFindings(context, byPerson.get(context.person.ID) ?? []).filter(({ workDate }) =>
        contains(period, workDate),
      );
      return [...(ofDays[index] ?? []), ...passed].sort(ascending(({ workDate }) => workDate));
    });
  }

  private async totalsAround(all: FindingScope[]): Promise<DayTotal[]> {
    const scopes = all.filter(({ context, period }) => hasPeriodLimits(context, period));
    return scopes.length > 0
      ? this.deps.workloadRepository.dayTotals(idsOf(scopes), weeksAndMonthsOf(spanOfAll(scopes)))
      : [];
  }

  private async among(all: WorkedEntry[], allTotals: DayTotal[], scopes: FindingScope[]): Promise<Finding[][]> {
    const [entries, totals] = [byOwner(all), byOwner(allTotals)];
    const of = <T>(rows: Map<string, T[]>, { context }: FindingScope): T[] => rows.get(context.person.ID) ?? [];
    const long = scopes.filter((scope) =>
      of(entries, scope).some((entry) => contains(scope.period, entry.workDate) && needsAverage(scope.context, entry)),
    );
    const loads = byOwner(await this.loadsBehind(long));
    return scopes.map((scope) => evaluate(scope, of(entries, scope), of(loads, scope), of(totals, scope)));
  }

  private async loadsBehind(scopes: FindingScope[]): Promise<DayLoad[]> {
    if (!scopes[0]) return [];
    const [{ context }, { from, to }] = [scopes[0], spanOfAll(scopes)];
    // These days are part of every average that is asked for, so their sum will do.
    const common = { from: averageStart(context, to), to: from };
    return this.deps.workloadRepository.loads(
      idsOf(scopes),
      { from: averageStart(context, from), to },
      common,
      context.kinds.codes(({ covers }) => covers),
    );
  }
}

function evaluate(
  { context, period }: FindingScope,
  entries: WorkedEntry[],
  loads: DayLoad[],
  totals: DayTotal[],
): Finding[] {
  const workedInWeek = (date: IsoDate): number =>
    sum(totals, (day) => (mondayOf(day.workDate) === mondayOf(date) ? day.workedMinutes : 0));
  let averageOn: Map<IsoDate, number> | undefined;
  const averageUpTo = (date: IsoDate): number =>
    (averageOn ??= averages(context, loads, period.from, period.to)).get(date) ?? 0;
  return entries.flatMap((entry, index) => {
    if (!contains(period, entry.workDate)) return [];
    const earlierEntries = entries.slice(Math.max(0, index - DAYS_THAT_BEAR_ON_REST), index);
    return findingsOf(context, entry, { earlierEntries, averageUpTo, workedInWeek });
  });
}

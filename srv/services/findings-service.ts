import { distinct, groupBy } from '../domain/collections';
import { addDays, contains, spanOf, widen, type IsoDate, type Period } from '../domain/dates';
import type { Day } from '../domain/day';
import type { Employee } from '../domain/employee';
import { averages, averageStart, findingsOf, needsAverage, type DayLoad, type Finding } from '../domain/findings';
import type { DayRepository } from '../repositories/day-repository';

interface Dependencies {
  dayRepository: DayRepository;
}

export interface FindingScope {
  employee: Employee;
  period: Period;
}

const DAYS_THAT_BEAR_ON_REST = 2;

/** Findings are worked out when asked for, so a change to one day shows on its neighbours at once. */
export class FindingsService {
  constructor(private readonly deps: Dependencies) {}

  async in(employee: Employee, period: Period): Promise<Finding[]> {
    return (await this.inEach([{ employee, period }])).flat();
  }

  /** The day's own findings, and too short a rest after it. */
  async causedBy(employee: Employee, day: Day): Promise<Finding[]> {
    if (day.workedMinutes === 0) return [];
    const findings = await this.in(employee, { from: day.workDate, to: addDays(day.workDate, 1) });
    return findings.filter(({ workDate, code }) => workDate === day.workDate || code === 'REST_TOO_SHORT');
  }

  /** One list for each scope, in at most two statements. */
  async inEach(scopes: FindingScope[]): Promise<Finding[][]> {
    if (scopes.length === 0) return [];
    const { dayRepository } = this.deps;
    const idsOf = (some: FindingScope[]): string[] => distinct(some.map(({ employee }) => employee.person.ID));
    const span = spanOf(scopes.flatMap(({ period }) => [period.from, period.to]));
    const days = groupBy(await dayRepository.findIn(idsOf(scopes), widen(span, DAYS_THAT_BEAR_ON_REST, 0)), userOf);
    const daysOf = ({ employee }: FindingScope): Day[] => days.get(employee.person.ID) ?? [];

    const long = scopes.filter((scope) =>
      daysOf(scope).some((day) => contains(scope.period, day.workDate) && needsAverage(scope.employee, day)),
    );
    const lookBack = long[0] && { from: averageStart(long[0].employee, span.from), to: span.to };
    const loads = groupBy(lookBack ? await dayRepository.loadsIn(idsOf(long), lookBack) : [], userOf);
    return scopes.map((scope) => evaluate(scope, daysOf(scope), loads.get(scope.employee.person.ID) ?? []));
  }
}

const userOf = ({ user_ID }: DayLoad): string => user_ID;

function evaluate({ employee, period }: FindingScope, days: Day[], loads: DayLoad[]): Finding[] {
  let averageOn: Map<IsoDate, number> | undefined;
  const averageUpTo = (date: IsoDate): number =>
    (averageOn ??= averages(employee, loads, period.from, period.to)).get(date) ?? 0;
  return days.flatMap((day, index) => {
    if (!contains(period, day.workDate)) return [];
    const earlierDays = days.slice(Math.max(0, index - DAYS_THAT_BEAR_ON_REST), index);
    return findingsOf(employee, day, { earlierDays, averageUpTo });
  });
}

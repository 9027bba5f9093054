import { balanceOf, monthlyBalanceOf, NO_ENTRIES, type Balance, type MonthlyBalance } from '../domain/balance';
import { groupBy, indexBy, sum } from '../domain/collections';
import { FIRST_DATE, LAST_DATE, monthOf, monthPeriod, spanOf, type IsoMonth, type Period } from '../domain/dates';
import type { Employee } from '../domain/employee';
import type { Correction } from '../domain/person';
import type { BalanceRepository, SumScope } from '../repositories/balance-repository';
import type { CorrectionRepository } from '../repositories/correction-repository';

interface Dependencies {
  balanceRepository: BalanceRepository;
  correctionRepository: CorrectionRepository;
}

const ALL_TIME: Period = { from: FIRST_DATE, to: LAST_DATE };

/** The flextime account. Each call takes two statements, for one person or for all. */
export class TimeBalanceService {
  constructor(private readonly deps: Dependencies) {}

  async months(employee: Employee, months: IsoMonth[]): Promise<MonthlyBalance[]> {
    return (await this.monthsOfEach([employee], months)).flat();
  }

  /** For each employee, the months in the order given. */
  async monthsOfEach(employees: Employee[], months: IsoMonth[]): Promise<MonthlyBalance[][]> {
    const scope =
      months.length > 0 && scopeOf(employees, spanOf(months.map(monthPeriod).flatMap(({ from, to }) => [from, to])));
    if (!scope) return employees.map(() => []);
    const key = (userId: string, month: IsoMonth): string => `${month} ${userId}`;
    const sums = indexBy(await this.deps.balanceRepository.sumsByMonth(scope), (row) => key(row.user_ID, row.month));
    const corrections = groupBy(await this.corrections(scope), (row) => key(row.user_ID, monthOf(row.date)));
    return employees.map((employee) =>
      months.map((month) => {
        const found = key(employee.person.ID, month);
        return monthlyBalanceOf(employee, month, sums.get(found) ?? NO_ENTRIES, minutesOf(corrections.get(found)));
      }),
    );
  }

  /** For each employee, everything that counts within the period. */
  async totals(employees: Employee[], period: Period = ALL_TIME): Promise<Balance[]> {
    const scope = scopeOf(employees, period);
    if (!scope) return [];
    const sums = indexBy(await this.deps.balanceRepository.totals(scope), (row) => row.user_ID);
    const corrections = groupBy(await this.corrections(scope), (row) => row.user_ID);
    return employees.map((employee) => {
      const { ID } = employee.person;
      return balanceOf(employee, period, sums.get(ID) ?? NO_ENTRIES, minutesOf(corrections.get(ID)));
    });
  }

  /** The first month with anything to count. */
  async firstMonth({ person, calendar, today }: Employee): Promise<IsoMonth> {
    const corrections = await this.deps.correctionRepository.findFor([person.ID]);
    return monthOf(spanOf([today, calendar.tracked?.from ?? today, ...corrections.map(({ date }) => date)]).from);
  }

  private async corrections({ userIds, period, today }: SumScope): Promise<Correction[]> {
    const all = await this.deps.correctionRepository.findFor(userIds);
    return all.filter(({ date }) => date >= period.from && date <= period.to && date <= today);
  }
}

const minutesOf = (corrections: Correction[] = []): number => sum(corrections, ({ minutes }) => minutes);

const scopeOf = (employees: Employee[], period: Period): SumScope | undefined =>
  employees[0] && { userIds: employees.map(({ person }) => person.ID), period, today: employees[0].today };

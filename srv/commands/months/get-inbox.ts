import type { AbsenceRequest } from '../../domain/absence';
import { RIGHTS } from '../../domain/actor';
import { ascending, distinct, indexBy, pick } from '../../domain/collections';
import { monthPeriod, yearOf, type IsoDate } from '../../domain/dates';
import type { Employee } from '../../domain/employee';
import type { Finding } from '../../domain/findings';
import type { MonthClosing } from '../../domain/person';
import type { AbsenceRepository } from '../../repositories/absence-repository';
import type { MonthRepository } from '../../repositories/month-repository';
import type { PersonRepository } from '../../repositories/person-repository';
import type { EmployeeService } from '../../services/employee-service';
import type { FindingsService } from '../../services/findings-service';
import type { Session } from '../../services/session';
import type { TimeBalanceService } from '../../services/time-balance-service';
import type { VacationBalanceService } from '../../services/vacation-balance-service';

interface Dependencies {
  monthRepository: MonthRepository;
  absenceRepository: AbsenceRepository;
  personRepository: PersonRepository;
  employees: EmployeeService;
  timeBalance: TimeBalanceService;
  vacationBalance: VacationBalanceService;
  findings: FindingsService;
  session: Session;
}

interface Waiting {
  kind: 'month' | 'absence';
  user_ID: string;
  since: string;
  fromDate: IsoDate;
  toDate: IsoDate;
  findings: Finding[];
}

export type InboxItem = Waiting & { userName: string; totalBalanceMinutes: number };
type EmployeeOf = (row: { user_ID: string }) => Employee;

/** What waits for the caller's decision. The number of statements does not depend on how much that is. */
export class GetInbox {
  constructor(private readonly deps: Dependencies) {}

  async execute(): Promise<InboxItem[]> {
    const { monthRepository, absenceRepository, personRepository, timeBalance, session } = this.deps;
    const actor = session.actor();
    if (!actor.isAdmin && !actor.isApprover) return [];
    const approverId = actor.isAdmin ? undefined : actor.id;
    const closings = await monthRepository.findWaiting(approverId);
    const requests = await absenceRepository.findWaiting(approverId);
    const people = await personRepository.findMany(distinct([...closings, ...requests].map(({ user_ID }) => user_ID)));
    const employees = await this.deps.employees.ofAll(people.filter((person) => RIGHTS.decide(actor, person)));

    const byId = indexBy(employees, ({ person }) => person.ID);
    const isDecidable = ({ user_ID }: { user_ID: string }): boolean => byId.has(user_ID);
    const employeeOf: EmployeeOf = ({ user_ID }) => byId.get(user_ID) as Employee;
    const totals = await timeBalance.totals(employees);
    const totalOf = new Map(employees.map((employee, index) => [employee, totals[index]?.balanceMinutes ?? 0]));
    const waiting = [
      ...(await this.months(closings.filter(isDecidable), employeeOf)),
      ...(await this.absences(requests.filter(isDecidable), employeeOf)),
    ];
    return waiting.sort(ascending(({ since }) => since)).map((item) => ({
      ...item,
      userName: employeeOf(item).person.name,
      totalBalanceMinutes: totalOf.get(employeeOf(item)) ?? 0,
    }));
  }

  private async months(closings: MonthClosing[], employeeOf: EmployeeOf): Promise<Waiting[]> {
    const { timeBalance, findings } = this.deps;
    const [employees, months] = [distinct(closings.map(employeeOf)), distinct(closings.map(({ month }) => month))];
    const balances = await timeBalance.monthsOfEach(employees, months);
    const scopes = closings.map((closing) => ({ employee: employeeOf(closing), period: monthPeriod(closing.month) }));
    const found = await findings.inEach(scopes);
    return closings.map((closing, index) => {
      const { user_ID, month, submittedAt } = closing;
      const { from: fromDate, to: toDate } = monthPeriod(month);
      const balance = balances[employees.indexOf(employeeOf(closing))]?.[months.indexOf(month)];
      const figures = balance && pick(balance, ['targetMinutes', 'workedMinutes', 'balanceMinutes']);
      const since = submittedAt ?? '';
      return { kind: 'month', user_ID, since, fromDate, toDate, month, ...figures, findings: found[index] ?? [] };
    });
  }

  private async absences(requests: AbsenceRequest[], employeeOf: EmployeeOf): Promise<Waiting[]> {
    const ledgers = await this.deps.vacationBalance.ledgers(requests.map(employeeOf));
    return requests.map((request, index) => ({
      kind: 'absence',
      since: request.createdAt ?? '',
      request_ID: request.ID,
      ...pick(request, ['user_ID', 'fromDate', 'toDate', 'entryType_code', 'days', 'note']),
      remainingVacationDays: ledgers[index]?.balance(yearOf(request.fromDate)).remainingDays,
      findings: [],
    }));
  }
}

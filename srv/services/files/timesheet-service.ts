import type { MonthlyBalance } from '../../domain/balance';
import { addDays, monthPeriod, yearOf, type IsoMonth } from '../../domain/dates';
import type { Employee } from '../../domain/employee';
import { ValidationError } from '../../domain/errors';
import { absenceDaysOf } from '../../domain/files/month-figures';
import type { Language } from '../../domain/files/table';
import { timesheetDays, type Timesheet } from '../../domain/files/timesheet';
import { instantOf } from '../../domain/times';
import type { DayRepository } from '../../repositories/day-repository';
import type { DirectoryRepository } from '../../repositories/files/directory-repository';
import type { MonthRepository } from '../../repositories/month-repository';
import type { PersonRepository } from '../../repositories/person-repository';
import type { AccessService } from '../access-service';
import type { EmployeeService } from '../employee-service';
import type { FindingsService } from '../findings-service';
import type { TimeBalanceService } from '../time-balance-service';
import type { VacationBalanceService } from '../vacation-balance-service';

interface Dependencies {
  access: AccessService;
  employees: EmployeeService;
  dayRepository: DayRepository;
  directoryRepository: DirectoryRepository;
  monthRepository: MonthRepository;
  personRepository: PersonRepository;
  findings: FindingsService;
  timeBalance: TimeBalanceService;
  vacationBalance: VacationBalanceService;
}

/** Gathers a month's timesheet from the services that the screens use, so that both show the same figures. */
export class TimesheetService {
  constructor(private readonly deps: Dependencies) {}

  async of(userId: string | undefined, month: IsoMonth, language: Language): Promise<Timesheet> {
    const { access, employees, dayRepository, directoryRepository, findings, timeBalance, vacationBalance } = this.deps;
    const employee = await employees.of(await access.person(userId, 'read'), language);
    const { person, calendar, zone, now } = employee;
    const period = monthPeriod(month);
    if (!calendar.employedPart(period))
      throw new ValidationError('PERIOD_OUTSIDE_EMPLOYMENT', [period.from, period.to]);

    const days = await dayRepository.findIn([person.ID], period);
    const [balance] = await timeBalance.months(employee, [month]);
    const [opening] = await timeBalance.totals([employee], addDays(period.from, -1));
    return {
      language,
      person,
      month,
      days: timesheetDays(employee, month, days, await directoryRepository.codeList('EntryTypes'), language),
      findings: await findings.in(employee, period),
      balance: balance as MonthlyBalance,
      openingMinutes: opening ?? 0,
      vacationDays: absenceDaysOf(days, 'V'),
      vacationLeft: (await vacationBalance.ledger(employee)).balance(yearOf(month)).remainingDays,
      sickDays: absenceDaysOf(days, 'S'),
      approval: await this.approval(employee, month),
      printedAt: zone.wallClock(now),
      timeZone: zone.name,
    };
  }

  private async approval({ person, zone }: Employee, month: IsoMonth): Promise<Timesheet['approval']> {
    const { monthRepository, personRepository } = this.deps;
    const closing = await monthRepository.find(person.ID, month);
    if (!closing) return undefined;
    const { status, decidedBy, decidedAt, submittedAt } = closing;
    const decider = decidedBy ? await personRepository.findLogin(decidedBy) : undefined;
    const at = decidedAt ?? submittedAt;
    return { status, by: decider?.name ?? decidedBy, at: at ? zone.wallClock(instantOf(at)) : null };
  }
}

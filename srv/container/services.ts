import { AbsenceDayFactory } from '../factories/absence-day-factory';
import { DayFactory } from '../factories/day-factory';
import { AbsenceService } from '../services/absence-service';
import { AccessService } from '../services/access-service';
import { AttachmentService } from '../services/attachment-service';
import { Clock } from '../services/clock';
import { DayService } from '../services/day-service';
import { DayStore } from '../services/day-store';
import { DemoCompanyService } from '../services/demo-company-service';
import { EmployeeService } from '../services/employee-service';
import { Environment } from '../services/environment';
import { FindingsService } from '../services/findings-service';
import { GenerationService } from '../services/generation-service';
import { HistoryService } from '../services/history-service';
import { MonthService } from '../services/month-service';
import { PublicHolidayService } from '../services/public-holiday-service';
import { RecalculationService } from '../services/recalculation-service';
import { Session } from '../services/session';
import { SickLeaveBalanceService } from '../services/sick-leave-balance-service';
import { StatusService } from '../services/status-service';
import { TimeBalanceService } from '../services/time-balance-service';
import { TimeClockService } from '../services/time-clock-service';
import { Transactions } from '../services/transactions';
import { VacationBalanceService } from '../services/vacation-balance-service';
import { MonthlyStrategy } from '../strategies/monthly-strategy';
import { YearlyStrategy } from '../strategies/yearly-strategy';
import { AbsenceValidator } from '../validators/absence-validator';
import { CompanyValidator } from '../validators/company-validator';
import { DayValidator } from '../validators/day-validator';
import { PersonValidator } from '../validators/person-validator';
import { PlacementValidator } from '../validators/placement-validator';
import { ReferenceValidator } from '../validators/reference-validator';
import { UsageValidator } from '../validators/usage-validator';
import { VacationValidator } from '../validators/vacation-validator';
import { injected, plain } from './definition';

export const services = {
  absences: injected(AbsenceService, [
    'absenceRepository',
    'dayRepository',
    'absenceDayFactory',
    'access',
    'days',
    'history',
    'notifications',
    'session',
    'clock',
  ]),
  access: injected(AccessService, ['session', 'personRepository', 'employees']),
  attachments: injected(AttachmentService, ['attachmentRepository', 'history']),
  clock: plain(() => new Clock()),
  days: injected(DayService, ['access', 'dayRepository', 'dayFactory', 'dayValidator', 'dayStore', 'findings']),
  dayStore: injected(DayStore, ['dayRepository', 'history']),
  demoCompany: injected(DemoCompanyService, [
    'installationRepository',
    'personRepository',
    'employees',
    'dayFactory',
    'dayStore',
  ]),
  employees: injected(EmployeeService, ['companyRepository', 'publicHolidays', 'clock']),
  environment: plain(() => new Environment()),
  findings: injected(FindingsService, ['workloadRepository']),
  generation: injected(GenerationService, ['workloadRepository', 'dayFactory', 'dayStore']),
  history: injected(HistoryService, ['historyRepository', 'session', 'clock']),
  months: injected(MonthService, [
    'monthRepository',
    'dayRepository',
    'statuses',
    'history',
    'notifications',
    'session',
    'clock',
  ]),
  publicHolidays: plain(() => new PublicHolidayService()),
  recalculation: injected(RecalculationService, [
    'dayRepository',
    'absenceRepository',
    'dayFactory',
    'absences',
    'dayStore',
  ]),
  session: plain(() => new Session()),
  sickLeaveBalance: injected(SickLeaveBalanceService, ['balanceRepository']),
  statuses: injected(StatusService, ['placementValidator', 'dayStore']),
  timeBalance: injected(TimeBalanceService, ['balanceRepository']),
  timeClock: injected(TimeClockService, ['clockRepository', 'referenceValidator', 'days', 'clock']),
  transactions: plain(() => new Transactions()),
  vacationBalance: injected(VacationBalanceService, ['balanceRepository', 'absenceRepository']),
};

export const validators = {
  absenceValidator: injected(AbsenceValidator, ['absenceRepository', 'vacationValidator']),
  companyValidator: plain(() => new CompanyValidator()),
  dayValidator: injected(DayValidator, ['placementValidator', 'referenceValidator', 'vacationValidator']),
  personValidator: plain(() => new PersonValidator()),
  placementValidator: injected(PlacementValidator, ['dayRepository']),
  referenceValidator: injected(ReferenceValidator, ['projectRepository', 'referenceRepository']),
  usageValidator: injected(UsageValidator, ['referenceRepository']),
  vacationValidator: injected(VacationValidator, ['vacationBalance']),
};

export const strategies = {
  monthlyStrategy: injected(MonthlyStrategy, ['generation']),
  yearlyStrategy: injected(YearlyStrategy, ['generation', 'referenceRepository']),
};

export const factories = {
  absenceDayFactory: injected(AbsenceDayFactory, ['dayFactory']),
  dayFactory: plain(() => new DayFactory()),
};

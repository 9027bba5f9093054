import { injected, plain, type Module } from '../shared/definition';
import { CreatePayrollRun } from './commands/create-payroll-run';
import { ExportPayroll } from './commands/export-payroll';
import { ExportPayrollRun } from './commands/export-payroll-run';
import { ExportTimesheet } from './commands/export-timesheet';
import { GetPayrollStatus } from './commands/get-payroll-status';
import { RemindOfMonth } from './commands/remind-of-month';
import { StepMonths } from './commands/step-months';
import { PayrollRunRepository } from './payroll-run-repository';
import { PayrollRunService } from './payroll-run-service';
import { PayrollRunValidator } from './payroll-run-validator';
import { TimesheetService } from './timesheet-service';

export const payrollModule = {
  repositories: {
    payrollRunRepository: plain(() => new PayrollRunRepository()),
  },
  services: {
    payrollRuns: injected(PayrollRunService, ['payrollRunRepository', 'monthFiguresRepository']),
    timesheets: injected(TimesheetService, [
      'access',
      'personContexts',
      'timeEntryRepository',
      'codeListRepository',
      'monthRepository',
      'personRepository',
      'findings',
      'monthFigures',
      'vacationBalance',
    ]),
  },
  validators: {
    payrollRunValidator: plain(() => new PayrollRunValidator()),
  },
  commands: {
    createPayrollRun: injected(CreatePayrollRun, [
      'personRepository',
      'payrollRunRepository',
      'wageTypeRepository',
      'personContexts',
      'payrollRuns',
      'timesheets',
      'payrollRunValidator',
      'session',
      'systemClock',
      'transactions',
    ]),
    exportPayrollRun: injected(ExportPayrollRun, ['payrollRunRepository', 'personContexts', 'session', 'transactions']),
    getPayrollStatus: injected(GetPayrollStatus, [
      'access',
      'personRepository',
      'personContexts',
      'timeEntryRepository',
      'absenceRepository',
      'monthFigures',
      'payrollRuns',
      'transactions',
    ]),
    remindOfMonth: injected(RemindOfMonth, ['access', 'notifications']),
    stepMonths: injected(StepMonths, ['transactions']),
    exportPayroll: injected(ExportPayroll, ['access', 'session', 'monthFigures', 'transactions']),
    exportTimesheet: injected(ExportTimesheet, ['timesheets', 'session', 'transactions']),
  },
} satisfies Module;

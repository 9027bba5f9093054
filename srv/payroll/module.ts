import { injected, type Module } from '../shared/definition';
import { ExportPayroll } from './commands/export-payroll';
import { ExportTimesheet } from './commands/export-timesheet';
import { GetPayrollStatus } from './commands/get-payroll-status';
import { RemindOfMonth } from './commands/remind-of-month';
import { StepMonths } from './commands/step-months';
import { TimesheetService } from './timesheet-service';

export const payrollModule = {
  services: {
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
  commands: {
    getPayrollStatus: injected(GetPayrollStatus, [
      'access',
      'personRepository',
      'personContexts',
      'timeEntryRepository',
      'absenceRepository',
      'monthFigures',
      'transactions',
    ]),
    remindOfMonth: injected(RemindOfMonth, ['access', 'notifications']),
    stepMonths: injected(StepMonths, ['transactions']),
    exportPayroll: injected(ExportPayroll, ['access', 'session', 'monthFigures', 'transactions']),
    exportTimesheet: injected(ExportTimesheet, ['timesheets', 'session', 'transactions']),
  },
} satisfies Module;

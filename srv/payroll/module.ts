import { injected, type Module } from '../shared/definition';
import { ExportPayroll } from './commands/export-payroll';
import { ExportTimesheet } from './commands/export-timesheet';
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
    exportPayroll: injected(ExportPayroll, ['access', 'session', 'monthFigures', 'transactions']),
    exportTimesheet: injected(ExportTimesheet, ['timesheets', 'session', 'transactions']),
  },
} satisfies Module;

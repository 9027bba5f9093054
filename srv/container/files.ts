import { ExportEntries } from '../commands/files/export-entries';
import { ExportPayroll } from '../commands/files/export-payroll';
import { ExportTimesheet } from '../commands/files/export-timesheet';
import { ImportEntries } from '../commands/files/import-entries';
import { DirectoryRepository } from '../repositories/files/directory-repository';
import { ImportPlanner } from '../services/files/import-planner';
import { ImportReader } from '../services/files/import-reader';
import { ImportWriter } from '../services/files/import-writer';
import { TimesheetService } from '../services/files/timesheet-service';
import { injected, plain } from './definition';

/** The members that import and export add, by category. */
export const fileRepositories = {
  directoryRepository: plain(() => new DirectoryRepository()),
};

export const fileServices = {
  importPlanner: injected(ImportPlanner, [
    'session',
    'personRepository',
    'dayRepository',
    'employees',
    'dayFactory',
    'dayValidator',
  ]),
  importReader: injected(ImportReader, ['access', 'session', 'employees', 'directoryRepository', 'transactions']),
  importWriter: injected(ImportWriter, [
    'transactions',
    'personRepository',
    'directoryRepository',
    'importPlanner',
    'dayStore',
    'history',
  ]),
  timesheets: injected(TimesheetService, [
    'access',
    'employees',
    'dayRepository',
    'directoryRepository',
    'monthRepository',
    'personRepository',
    'findings',
    'timeBalance',
    'vacationBalance',
  ]),
};

export const fileCommands = {
  exportEntries: injected(ExportEntries, ['access', 'session', 'dayRepository', 'directoryRepository', 'transactions']),
  exportPayroll: injected(ExportPayroll, ['access', 'session', 'dayRepository', 'timeBalance', 'transactions']),
  exportTimesheet: injected(ExportTimesheet, ['timesheets', 'session', 'clock', 'transactions']),
  importEntries: injected(ImportEntries, ['importReader', 'importPlanner', 'importWriter', 'transactions']),
};

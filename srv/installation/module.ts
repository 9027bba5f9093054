import { injected, plain, type Module } from '../shared/definition';
import { DumpCompany } from './commands/dump-company';
import { Install } from './commands/install';
import { RestoreCompany } from './commands/restore-company';
import { DemoCompanyService } from './demo-company-service';
import { InstallationRepository } from './installation-repository';
import { AbsencesMigration } from './migrations/absences';
import { MigrationRepository } from './migrations/migration-repository';
import { StoredMonthsMigration } from './migrations/stored-months';
import { SchemaRepository } from './schema-repository';

export const installationModule = {
  repositories: {
    migrationRepository: plain(() => new MigrationRepository()),
    installationRepository: plain(() => new InstallationRepository()),
    schemaRepository: plain(() => new SchemaRepository()),
  },
  services: {
    absencesMigration: injected(AbsencesMigration, [
      'migrationRepository',
      'personRepository',
      'timeEntryRepository',
      'vacationWarningRepository',
      'personContexts',
      'sickLeaveBalance',
      'timeEntryStore',
    ]),
    monthsMigration: injected(StoredMonthsMigration, [
      'migrationRepository',
      'personRepository',
      'timeEntryRepository',
      'personContexts',
      'recalculation',
      'monthFigures',
      'findings',
      'months',
    ]),
    demoCompany: injected(DemoCompanyService, [
      'installationRepository',
      'personRepository',
      'personContexts',
      'timeEntryFactory',
      'timeEntryStore',
      'absences',
    ]),
  },
  commands: {
    dumpCompany: injected(DumpCompany, ['wholeTables', 'installationRepository']),
    restoreCompany: injected(RestoreCompany, ['wholeTables', 'install']),
    install: injected(Install, [
      'schemaRepository',
      'installationRepository',
      'demoCompany',
      'absencesMigration',
      'monthsMigration',
      'holidayLibrary',
      'environment',
    ]),
  },
} satisfies Module;

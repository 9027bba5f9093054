import { injected, plain, type Module } from '../shared/definition';
import { ApproverAdviser } from './approver-adviser';
import { ChangeCompanyHoliday } from './commands/change-company-holiday';
import { ChangeCorrection } from './commands/change-correction';
import { ChangeEntryType } from './commands/change-entry-type';
import { ChangeLogin } from './commands/change-login';
import { ChangePerson } from './commands/change-person';
import { ChangeProject } from './commands/change-project';
import { ChangeSettings } from './commands/change-settings';
import { ChangeWageType } from './commands/change-wage-type';
import { EndEmployment } from './commands/end-employment';
import { GetPublicHolidays } from './commands/get-public-holidays';
import { SetOpeningBalance } from './commands/set-opening-balance';
import { CompanyValidator } from './company-validator';
import { ContractValidator } from './contract-validator';
import { CorrectionRepository } from './correction-repository';
import { HolidayLibraryService } from './holiday-library-service';
import { KnownHolidayRepository } from './known-holiday-repository';
import { LoginRepository } from './login-repository';
import { PersonValidator } from './person-validator';
import { RecalculationService } from './recalculation-service';
import { UsageValidator } from './usage-validator';

export const administrationModule = {
  repositories: {
    correctionRepository: plain(() => new CorrectionRepository()),
    knownHolidayRepository: plain(() => new KnownHolidayRepository()),
    loginRepository: plain(() => new LoginRepository()),
  },
  services: {
    approverAdviser: injected(ApproverAdviser, ['personRepository', 'personContexts']),
    holidayLibrary: injected(HolidayLibraryService, [
      'knownHolidayRepository',
      'personRepository',
      'personContexts',
      'publicHolidays',
      'recalculation',
      'history',
      'notifications',
    ]),
    recalculation: injected(RecalculationService, [
      'timeEntryRepository',
      'absenceRepository',
      'timeEntryFactory',
      'absences',
      'timeEntryStore',
      'requestStore',
      'averageDays',
      'months',
    ]),
  },
  validators: {
    companyValidator: plain(() => new CompanyValidator()),
    contractValidator: plain(() => new ContractValidator()),
    personValidator: plain(() => new PersonValidator()),
    usageValidator: injected(UsageValidator, ['referenceRepository']),
  },
  commands: {
    changeCompanyHoliday: injected(ChangeCompanyHoliday, [
      'companyRepository',
      'personRepository',
      'companyValidator',
      'personContexts',
      'recalculation',
      'history',
    ]),
    changeCorrection: injected(ChangeCorrection, [
      'correctionRepository',
      'personRepository',
      'personContexts',
      'months',
      'history',
    ]),
    changeEntryType: injected(ChangeEntryType, [
      'companyRepository',
      'personRepository',
      'companyValidator',
      'usageValidator',
      'wageTypeRepository',
      'history',
    ]),
    changeLogin: injected(ChangeLogin, [
      'access',
      'personRepository',
      'loginRepository',
      'personValidator',
      'accountWatcher',
      'history',
    ]),
    changePerson: injected(ChangePerson, [
      'personRepository',
      'notificationRepository',
      'vacationWarningRepository',
      'personValidator',
      'contractValidator',
      'vacationValidator',
      'approverAdviser',
      'payrollRuns',
      'accountWatcher',
      'usageValidator',
      'personContexts',
      'recalculation',
      'holidayLibrary',
      'history',
    ]),
    changeProject: injected(ChangeProject, ['projectRepository', 'usageValidator', 'history']),
    changeSettings: injected(ChangeSettings, [
      'companyRepository',
      'companyValidator',
      'personRepository',
      'personContexts',
      'absences',
      'history',
    ]),
    changeWageType: injected(ChangeWageType, ['wageTypeRepository', 'history']),
    endEmployment: injected(EndEmployment, [
      'access',
      'absenceRepository',
      'personRepository',
      'timeEntryRepository',
      'absences',
      'timeEntries',
      'months',
      'changePerson',
    ]),
    getPublicHolidays: injected(GetPublicHolidays, ['publicHolidays', 'referenceRepository', 'session']),
    setOpeningBalance: injected(SetOpeningBalance, [
      'access',
      'correctionRepository',
      'personRepository',
      'personContexts',
      'recalculation',
      'holidayLibrary',
      'vacationBalance',
      'months',
      'history',
    ]),
  },
} satisfies Module;

import { injected, plain, type Module } from '../shared/definition';
import { ImportOpening } from './commands/import-opening';
import { ImportPeople } from './commands/import-people';
import { ImportPerson } from './commands/import-person';
import { SetUpCompany } from './commands/set-up-company';
import { StaffRepository } from './staff-repository';

export const staffModule = {
  repositories: {
    staffRepository: plain(() => new StaffRepository()),
  },
  commands: {
    importOpening: injected(ImportOpening, ['staffRepository', 'vacationBalance', 'setOpeningBalance']),
    importPerson: injected(ImportPerson, [
      'access',
      'staffRepository',
      'changePerson',
      'endEmployment',
      'importOpening',
    ]),
    importPeople: injected(ImportPeople, [
      'session',
      'transactions',
      'personRepository',
      'codeListRepository',
      'personContexts',
      'timeBalance',
      'vacationBalance',
      'importPerson',
    ]),
    setUpCompany: injected(SetUpCompany, [
      'session',
      'staffRepository',
      'companyRepository',
      'referenceRepository',
      'personContexts',
      'changeSettings',
      'changeCompanyHoliday',
    ]),
  },
} satisfies Module;

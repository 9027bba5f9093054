import { injected, plain, type Module } from '../shared/definition';
import { ChangeContract } from './commands/change-contract';
import { CorrectBalance } from './commands/correct-balance';
import { GetPeople } from './commands/get-people';
import { GetStandings } from './commands/get-standings';
import { HirePerson } from './commands/hire-person';
import { OpenAccounts } from './commands/open-accounts';
import { RecordAbsence } from './commands/record-absence';
import { RecordLeaving } from './commands/record-leaving';
import { RehirePerson } from './commands/rehire-person';
import { EffectService } from './effect-service';
import { PersonnelRepository } from './personnel-repository';
import { PersonnelValidator } from './personnel-validator';

export const personnelModule = {
  repositories: {
    personnelRepository: plain(() => new PersonnelRepository()),
  },
  services: {
    effects: injected(EffectService, [
      'access',
      'timeEntryRepository',
      'timeBalance',
      'vacationBalance',
      'transactions',
    ]),
  },
  validators: {
    personnelValidator: injected(PersonnelValidator, [
      'personnelRepository',
      'personRepository',
      'referenceRepository',
    ]),
  },
  commands: {
    changeContract: injected(ChangeContract, [
      'access',
      'personnelRepository',
      'personnelValidator',
      'changePerson',
      'effects',
    ]),
    correctBalance: injected(CorrectBalance, ['access', 'personnelRepository', 'changeCorrection', 'effects']),
    getPeople: injected(GetPeople, ['personRepository', 'personContexts']),
    getStandings: injected(GetStandings, ['personRepository', 'personContexts', 'timeBalance', 'vacationBalance']),
    hirePerson: injected(HirePerson, [
      'personRepository',
      'personnelRepository',
      'personnelValidator',
      'personContexts',
      'changePerson',
      'openAccounts',
      'effects',
    ]),
    openAccounts: injected(OpenAccounts, ['access', 'vacationBalance', 'setOpeningBalance', 'effects']),
    recordAbsence: injected(RecordAbsence, [
      'access',
      'absenceValidator',
      'vacationValidator',
      'requestAbsence',
      'effects',
    ]),
    recordLeaving: injected(RecordLeaving, ['access', 'personRepository', 'endEmployment', 'changePerson', 'effects']),
    rehirePerson: injected(RehirePerson, [
      'access',
      'personnelRepository',
      'personnelValidator',
      'changePerson',
      'effects',
    ]),
  },
} satisfies Module;

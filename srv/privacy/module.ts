import { injected, plain, type Module } from '../shared/definition';
import { ErasePerson } from './commands/erase-person';
import { ExportPersonalData } from './commands/export-personal-data';
import { GetLeavers } from './commands/get-leavers';
import { PersonalRowRepository } from './personal-row-repository';
import { TraceRepository } from './trace-repository';

export const privacyModule = {
  repositories: {
    personalRowRepository: plain(() => new PersonalRowRepository()),
    traceRepository: plain(() => new TraceRepository()),
  },
  commands: {
    erasePerson: injected(ErasePerson, [
      'access',
      'session',
      'personRepository',
      'personContexts',
      'personalRowRepository',
      'traceRepository',
      'history',
    ]),
    exportPersonalData: injected(ExportPersonalData, ['access', 'personalRowRepository', 'transactions']),
    getLeavers: injected(GetLeavers, ['access', 'personContexts', 'traceRepository']),
  },
} satisfies Module;

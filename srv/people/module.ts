import { injected, plain, type Module } from '../shared/definition';
import { AccessService } from './access-service';
import { ApproverService } from './approver-service';
import { BrowserSessionService } from './browser-session-service';
import { GetContractTerms } from './commands/get-contract-terms';
import { GetMe } from './commands/get-me';
import { PersonContextService } from './person-context-service';
import { PersonRepository } from './person-repository';
import { SessionRepository } from './session-repository';

export const peopleModule = {
  repositories: {
    personRepository: plain(() => new PersonRepository()),
    sessionRepository: plain(() => new SessionRepository()),
  },
  services: {
    access: injected(AccessService, ['session', 'personRepository', 'personContexts', 'approvers']),
    approvers: injected(ApproverService, ['personRepository', 'personContexts', 'systemClock']),
    browserSessions: injected(BrowserSessionService, ['sessionRepository', 'environment', 'systemClock']),
    personContexts: injected(PersonContextService, ['companyRepository', 'publicHolidays', 'systemClock']),
  },
  commands: {
    getContractTerms: injected(GetContractTerms, ['personRepository', 'personContexts']),
    getMe: injected(GetMe, ['personRepository', 'personContexts', 'session', 'systemClock']),
  },
} satisfies Module;

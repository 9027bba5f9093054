import type { Session } from '../../cap/session';
import type { IsoDate } from '../../shared/dates';
import type { SystemClock } from '../../shared/system-clock';
import type { PersonContextService } from '../person-context-service';
import type { PersonRepository } from '../person-repository';
import { NO_MONTHS } from '../rules/person';

interface Dependencies {
  personRepository: PersonRepository;
  personContexts: PersonContextService;
  session: Session;
  systemClock: SystemClock;
}

interface Me {
  ID: string;
  name: string;
  isEmployee: boolean;
  isApprover: boolean;
  isAdmin: boolean;
  dateOfBirth: IsoDate | null;
  today: IsoDate;
  now: string;
  timeZone: string;
}

export class GetMe {
  constructor(private readonly deps: Dependencies) {}

  async execute(): Promise<Me> {
    const { personRepository, personContexts, session, systemClock } = this.deps;
    const { id, approvesFor, isAdmin } = session.actor();
    const isApprover = isAdmin ? session.hasApproverRole() : approvesFor.length > 0;
    const login = await personRepository.findHeader(id);
    // The first admin of a company with accounts has a row before they have a contract, and may never get one.
    const admin = isAdmin && login ? await personRepository.find(id, NO_MONTHS) : undefined;
    const isOnlyAdmin = Boolean(admin?.isAdmin) && admin?.contracts.length === 0;
    const { today, zone } = await personContexts.companyContext();
    const time = { today, now: systemClock.now().toISOString(), timeZone: zone.name };
    return {
      ID: id,
      name: login?.name ?? id,
      isEmployee: Boolean(login) && !isOnlyAdmin,
      isApprover,
      isAdmin,
      dateOfBirth: login?.dateOfBirth ?? null,
      ...time,
    };
  }
}

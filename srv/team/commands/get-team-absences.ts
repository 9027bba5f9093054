import type { Session } from '../../cap/session';
import type { PersonContextService } from '../../people/person-context-service';
import type { PersonRepository } from '../../people/person-repository';
import { hasLeft } from '../../people/rules/approver';
import { NO_MONTHS } from '../../people/rules/person';
import { isPresent } from '../../shared/collections';
import { checkedPeriod, type RangeInput } from '../../shared/periods';
import type { TeamAbsence } from '../rules/calendar';
import type { TeamRepository } from '../team-repository';

interface Dependencies {
  personRepository: PersonRepository;
  personContexts: PersonContextService;
  teamRepository: TeamRepository;
  session: Session;
}

/** Open requests are left out: sickness is never one, so they would tell the reasons apart. */
export class GetTeamAbsences {
  constructor(private readonly deps: Dependencies) {}

  async execute({ fromDate, toDate }: RangeInput): Promise<TeamAbsence[]> {
    const { personRepository, personContexts, teamRepository, session } = this.deps;
    const actor = session.actor();
    const period = checkedPeriod(fromDate, toDate);
    const self = await personRepository.find(actor.id, NO_MONTHS);
    const isInTeam = self && !hasLeft(await personContexts.of(self));
    const approvers = [isInTeam ? self.approver_ID : null, ...actor.approvesFor].filter(isPresent);
    return teamRepository.absences(actor.id, approvers, period);
  }
}

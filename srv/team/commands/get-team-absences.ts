import type { Session } from '../../cap/session';
import type { PersonRepository } from '../../people/person-repository';
import { isPresent } from '../../shared/collections';
import { checkedPeriod, type RangeInput } from '../../shared/periods';
import type { TeamAbsence } from '../rules/calendar';
import type { TeamRepository } from '../team-repository';

interface Dependencies {
  personRepository: PersonRepository;
  teamRepository: TeamRepository;
  session: Session;
}

/** Open requests are left out: sickness is never one, so they would tell the reasons apart. */
export class GetTeamAbsences {
  constructor(private readonly deps: Dependencies) {}

  async execute({ fromDate, toDate }: RangeInput): Promise<TeamAbsence[]> {
    const { personRepository, teamRepository, session } = this.deps;
    const actor = session.actor();
    const period = checkedPeriod(fromDate, toDate);
    const self = await personRepository.findHeader(actor.id);
    const approvers = [self?.approver_ID, ...actor.approvesFor].filter(isPresent);
    return teamRepository.absences(actor.id, approvers, period);
  }
}

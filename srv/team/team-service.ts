import type { Session } from '../cap/session';
import type { Transactions } from '../cap/transactions';
import type { AccessService } from '../people/access-service';
import { NO_MONTHS } from '../people/rules/person';
import { byOwner, idsOf, type PersonContext } from '../people/rules/person-context';
import type { AbsenceRepository } from '../leave/absence-repository';
import { RIGHTS } from '../shared/actor';
import { batchesOf } from '../shared/batches';
import type { Period } from '../shared/dates';
import { teamDates, type TeamDate } from './rules/calendar';
import type { TeamRepository } from './team-repository';

interface Dependencies {
  access: AccessService;
  teamRepository: TeamRepository;
  absenceRepository: AbsenceRepository;
  session: Session;
  transactions: Transactions;
}

const PEOPLE_A_PAGE = 25;

export class TeamService {
  constructor(private readonly deps: Dependencies) {}

  /** Those on whom the caller decides. It opens its own transaction. */
  async members(): Promise<PersonContext[]> {
    const { access, session, transactions } = this.deps;
    const readable = await transactions.run(() => access.everyoneReadable(NO_MONTHS));
    return readable.filter(({ person }) => person.active && RIGHTS.decide(session.actor(), person));
  }

  /** A transaction for each page, so that a large team holds up nobody. */
  async inPages<T>(contexts: PersonContext[], work: (page: PersonContext[]) => Promise<T[]>): Promise<T[]> {
    const results: T[][] = [];
    for (const page of batchesOf(contexts, PEOPLE_A_PAGE))
      results.push(await this.deps.transactions.run(() => work(page)));
    return results.flat();
  }

  /** One list for each context. */
  async dates(contexts: PersonContext[], period: Period): Promise<TeamDate[][]> {
    const absences = byOwner(await this.deps.teamRepository.absencesOf(idsOf(contexts), period));
    const requests = byOwner(await this.deps.absenceRepository.findOpen(idsOf(contexts)));
    return contexts.map((context) => {
      const { ID } = context.person;
      return teamDates(context, period, absences.get(ID) ?? [], requests.get(ID) ?? []);
    });
  }
}

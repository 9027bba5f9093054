import type { CalendarLink, CalendarLinkRepository } from '../../accounts/calendar-link-repository';
import type { Environment } from '../../cap/environment';
import type { Transactions } from '../../cap/transactions';
import type { ApproverService } from '../../people/approver-service';
import type { PersonContextService } from '../../people/person-context-service';
import type { PersonRepository } from '../../people/person-repository';
import { isInOffice } from '../../people/rules/approver';
import { NO_MONTHS } from '../../people/rules/person';
import { byOwner, idsOf, type PersonContext } from '../../people/rules/person-context';
import { isPresent } from '../../shared/collections';
import { widen, type Period } from '../../shared/dates';
import { NotFoundError } from '../../shared/errors';
import type { Language } from '../../shared/language';
import { hashOf } from '../../shared/secrets';
import { spells } from '../rules/calendar';
import type { TeamRepository } from '../team-repository';
import type { TeamService } from '../team-service';

interface Dependencies {
  calendarLinkRepository: CalendarLinkRepository;
  personRepository: PersonRepository;
  personContexts: PersonContextService;
  approvers: ApproverService;
  teamRepository: TeamRepository;
  teams: TeamService;
  environment: Environment;
  transactions: Transactions;
}

export interface FeedEvent extends Period {
  userId: string;
  userName: string;
  isHalf: boolean;
}

export interface Feed {
  language: Language;
  events: FeedEvent[];
}

const [DAYS_BACK, DAYS_AHEAD] = [92, 731];

/** The secret is all the login there is. Whom it shows is worked out at each reading. Call it outside any transaction. */
export class GetCalendarFeed {
  constructor(private readonly deps: Dependencies) {}

  async execute(secret: string): Promise<Feed> {
    const { calendarLinkRepository, teamRepository, teams, transactions } = this.deps;
    const [link, people] = await transactions.run(async () => {
      const found = await calendarLinkRepository.find({ hash: hashOf(secret) });
      return [found, found ? await this.shownBy(found) : []] as const;
    });
    if (!link || !people[0]) throw new NotFoundError('NOT_FOUND');
    const period = widen({ from: people[0].today, to: people[0].today }, DAYS_BACK, DAYS_AHEAD);
    const events = await teams.inPages(people, async (page) => {
      const absences = byOwner(await teamRepository.absencesOf(idsOf(page), period));
      return page.flatMap((context): FeedEvent[] => {
        const { ID: userId, name: userName } = context.person;
        const own = absences.get(userId) ?? [];
        const [whole, halves] = [own.filter((day) => day.dayFraction >= 1), own.filter((day) => day.dayFraction < 1)];
        return [
          ...spells(context, whole).map((spell) => ({ ...spell, userId, userName, isHalf: false })),
          ...halves.map(({ date }) => ({ from: date, to: date, userId, userName, isHalf: true })),
        ];
      });
    });
    return { language: link.language, events };
  }

  /** Nobody once the owner has left; else at least the owner. */
  private async shownBy({ user_ID, asApprover, asAdmin }: CalendarLink): Promise<PersonContext[]> {
    const { personRepository, personContexts, approvers, environment } = this.deps;
    const owner = await personRepository.find(user_ID, NO_MONTHS);
    if (!owner || !isInOffice(await personContexts.of(owner))) return [];
    // Tagwerk's own accounts keep the roles here, so a change holds at once.
    const [isAdmin, isApprover] = environment.hasAccounts ? [owner.isAdmin, true] : [asAdmin, asApprover];
    if (isAdmin) return personContexts.ofAll(await personRepository.findAll(NO_MONTHS));
    const approverIds = [owner.approver_ID, ...(await approvers.approvesFor(user_ID, isApprover))].filter(isPresent);
    return personContexts.ofAll(await personRepository.findWithTeam(user_ID, approverIds, NO_MONTHS));
  }
}

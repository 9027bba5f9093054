import { openToday } from '../../balances/rules/counted';
import type { TimeBalanceService } from '../../balances/time-balance-service';
import type { VacationBalanceService } from '../../balances/vacation-balance-service';
import { missingDates } from '../../closing/rules/month';
import type { TimeEntryRepository } from '../../entries/time-entry-repository';
import type { FindingsService } from '../../findings/findings-service';
import type { Finding } from '../../findings/rules/findings';
import type { PersonContextService } from '../../people/person-context-service';
import type { PersonRepository } from '../../people/person-repository';
import { hasLeft } from '../../people/rules/approver';
import { isClosed, isHandedIn } from '../../people/rules/person';
import { byOwner, idsOf } from '../../people/rules/person-context';
import { addMonths, monthOf, yearOf, type IsoDate } from '../../shared/dates';
import { presenceOf, type Presence } from '../rules/presence';
import type { TeamService } from '../team-service';

interface Dependencies {
  teams: TeamService;
  personRepository: PersonRepository;
  personContexts: PersonContextService;
  timeEntryRepository: TimeEntryRepository;
  timeBalance: TimeBalanceService;
  vacationBalance: VacationBalanceService;
  findings: FindingsService;
}

export interface TeamMember extends Presence {
  user_ID: string;
  userName: string;
  totalBalanceMinutes: number;
  remainingVacationDays: number;
  missingDates: IsoDate[];
  findings: Finding[];
}

/** Call it outside any transaction. */
export class GetTeam {
  constructor(private readonly deps: Dependencies) {}

  async execute(): Promise<TeamMember[]> {
    const { teams } = this.deps;
    const members = (await teams.members()).filter((each) => each.calendar.employment && !hasLeft(each));
    return teams.inPages(members, (page) => this.page(idsOf(page)));
  }

  /** The people are read again, now with their months. */
  private async page(ids: string[]): Promise<TeamMember[]> {
    const { teams, personRepository, personContexts, timeEntryRepository, timeBalance, vacationBalance } = this.deps;
    const contexts = await personContexts.ofAll(await personRepository.findMany(ids));
    if (!contexts[0]) return [];
    const { today } = contexts[0];
    const months = [addMonths(monthOf(today), -1), monthOf(today)];
    const entries = byOwner(await timeEntryRepository.datesIn(ids, { from: `${months[0]}-01`, to: today }));
    const begun = byOwner(await timeEntryRepository.findOnDates(ids, [today]));
    const dates = await teams.dates(contexts, { from: today, to: today });
    const [totals, ledgers] = [await timeBalance.totals(contexts), await vacationBalance.ledgers(contexts)];
    const findings: Finding[][][] = [];
    for (const month of months) findings.push(await this.deps.findings.ofMonth(contexts, month));
    return contexts.map((context, index) => {
      const { person } = context;
      return {
        user_ID: person.ID,
        userName: person.name,
        ...presenceOf(context, dates[index]?.[0]),
        totalBalanceMinutes: (totals[index] ?? 0) + openToday(context, begun.get(person.ID)?.[0]),
        remainingVacationDays: ledgers[index]?.balance(yearOf(today)).remainingDays ?? 0,
        missingDates: months
          .filter((month) => !isHandedIn(person, month))
          .flatMap((month) => missingDates(context, month, entries.get(person.ID) ?? []))
          .filter((date) => date < today),
        findings: findings
          .flatMap((ofMonth) => ofMonth[index] ?? [])
          .filter(({ workDate }) => !isClosed(person, monthOf(workDate))),
      };
    });
  }
}

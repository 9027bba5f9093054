import type { MonthFiguresRepository } from '../../balances/month-figures-repository';
import type { TimeBalanceService } from '../../balances/time-balance-service';
import type { VacationBalanceService } from '../../balances/vacation-balance-service';
import type { Session } from '../../cap/session';
import type { MonthFindingsRepository } from '../../findings/month-findings-repository';
import type { Finding } from '../../findings/rules/findings';
import type { PersonContextService } from '../../people/person-context-service';
import { monthKey } from '../../people/rules/person';
import type { PersonContext } from '../../people/rules/person-context';
import { RIGHTS } from '../../shared/actor';
import { ascending, indexBy, pick } from '../../shared/collections';
import { spanOf, yearOf, type IsoDate } from '../../shared/dates';
import type { TeamRepository, WaitingPerson } from '../team-repository';

interface Dependencies {
  teamRepository: TeamRepository;
  personContexts: PersonContextService;
  timeBalance: TimeBalanceService;
  vacationBalance: VacationBalanceService;
  monthFiguresRepository: MonthFiguresRepository;
  monthFindingsRepository: MonthFindingsRepository;
  session: Session;
}

export interface InboxItem {
  kind: 'month' | 'absence';
  user_ID: string;
  userName: string;
  totalBalanceMinutes: number;
  since: string;
  fromDate: IsoDate;
  toDate: IsoDate;
  findings: Finding[];
}

interface Sender extends Pick<WaitingPerson, 'submitted' | 'requested'> {
  context: PersonContext;
  heading: Pick<InboxItem, 'user_ID' | 'userName' | 'totalBalanceMinutes'>;
}

const FIGURES = [
  'targetMinutes',
  'workedMinutes',
  'creditedMinutes',
  'plannedMinutes',
  'correctionMinutes',
  'balanceMinutes',
] as const;

/** What waits for the caller's decision. The number of statements does not depend on how much that is. */
export class GetInbox {
  constructor(private readonly deps: Dependencies) {}

  async execute(): Promise<InboxItem[]> {
    const { teamRepository, timeBalance, session } = this.deps;
    const actor = session.actor();
    const found = await teamRepository.findWaiting(actor.isAdmin ? undefined : actor.approvesFor);
    const people = found.filter((person) => RIGHTS.decide(actor, person));
    const contexts = await this.deps.personContexts.ofAll(people);
    const totals = await timeBalance.totals(contexts);
    const senders = people.map(({ ID, name, submitted, requested }, index) => ({
      context: contexts[index] as PersonContext,
      heading: { user_ID: ID, userName: name, totalBalanceMinutes: totals[index] ?? 0 },
      submitted,
      requested,
    }));
    const items = [
      ...(await this.months(senders.filter(({ submitted }) => submitted.length > 0))),
      ...(await this.absences(senders.filter(({ requested }) => requested.length > 0))),
    ];
    return items.sort(ascending(({ since, fromDate }) => `${since} ${fromDate}`));
  }

  private async months(senders: Sender[]): Promise<InboxItem[]> {
    if (senders.length === 0) return [];
    const ids = senders.map(({ heading }) => heading.user_ID);
    const { from: first, to: last } = spanOf(senders.flatMap(({ submitted }) => submitted.map(({ month }) => month)));
    const figures = indexBy(await this.deps.monthFiguresRepository.findIn(ids, { first, last }), monthKey);
    const findings = indexBy(await this.deps.monthFindingsRepository.findIn(ids, { first, last }), monthKey);
    return senders.flatMap(({ heading, submitted }) =>
      submitted.flatMap((closing) => {
        const stored = figures.get(monthKey(closing));
        // It can have been handed back since the people were read.
        if (!stored) return [];
        return {
          kind: 'month' as const,
          ...heading,
          since: closing.submittedAt ?? '',
          ...pick(stored, ['month', 'fromDate', 'toDate', ...FIGURES]),
          findings: findings.get(monthKey(closing))?.findings ?? [],
        };
      }),
    );
  }

  private async absences(senders: Sender[]): Promise<InboxItem[]> {
    const ledgers = await this.deps.vacationBalance.ledgers(senders.map(contextOf));
    return senders.flatMap(({ heading, requested }, index) =>
      requested.map((request) => ({
        kind: 'absence',
        ...heading,
        since: request.createdAt ?? '',
        request_ID: request.ID,
        ...pick(request, ['fromDate', 'toDate', 'entryType_code', 'days', 'note']),
        remainingVacationDays: ledgers[index]?.balance(yearOf(request.fromDate)).remainingDays,
        findings: [],
      })),
    );
  }
}

const contextOf = ({ context }: Sender): PersonContext => context;

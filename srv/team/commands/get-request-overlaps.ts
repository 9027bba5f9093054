import type { Session } from '../../cap/session';
import type { Transactions } from '../../cap/transactions';
import { periodOf } from '../../entries/rules/absence-cost';
import type { AbsenceRepository } from '../../leave/absence-repository';
import type { AbsenceRequest } from '../../leave/rules/absence';
import type { AccessService } from '../../people/access-service';
import { NO_MONTHS } from '../../people/rules/person';
import { byOwner, idsOf, type PersonContext } from '../../people/rules/person-context';
import { RIGHTS } from '../../shared/actor';
import { groupBy, indexBy } from '../../shared/collections';
import { intersect, spanOf, type IsoDate, type Period } from '../../shared/dates';
import { spells } from '../rules/calendar';
import type { TeamRepository } from '../team-repository';
import type { TeamService } from '../team-service';

interface Dependencies {
  access: AccessService;
  teams: TeamService;
  teamRepository: TeamRepository;
  absenceRepository: AbsenceRepository;
  session: Session;
  transactions: Transactions;
}

interface Spell {
  user_ID: string;
  userName: string;
  state: 'away' | 'requested';
  period: Period;
}

export interface RequestOverlap extends Omit<Spell, 'period'> {
  request_ID: string;
  fromDate: IsoDate;
  toDate: IsoDate;
}

/** A team is an approver and all who have that approver. Call it outside any transaction. */
export class GetRequestOverlaps {
  constructor(private readonly deps: Dependencies) {}

  async execute(): Promise<RequestOverlap[]> {
    const { access, absenceRepository, session, transactions } = this.deps;
    const readable = await transactions.run(() => access.everyoneReadable(NO_MONTHS));
    const open = byOwner(await transactions.run(() => absenceRepository.findOpen(idsOf(readable))));
    const people = indexBy(readable, ({ person }) => person.ID);
    const overlaps: RequestOverlap[][] = [];
    for (const [approverId, members] of groupBy(readable, ({ person }) => person.approver_ID)) {
      const waiting = members.flatMap(({ person }) =>
        RIGHTS.decide(session.actor(), person) ? (open.get(person.ID) ?? []) : [],
      );
      if (waiting.length === 0) continue;
      const approver = people.get(approverId ?? '');
      const team = approver && !members.includes(approver) ? [approver, ...members] : members;
      const all = await this.spellsOf(
        team,
        spanOf(waiting.flatMap(({ fromDate, toDate }) => [fromDate, toDate])),
        open,
      );
      overlaps.push(...waiting.map((request) => overlapsOf(request, all)));
    }
    return overlaps.flat();
  }

  private spellsOf(team: PersonContext[], span: Period, open: Map<string, AbsenceRequest[]>): Promise<Spell[]> {
    return this.deps.teams.inPages(team, async (page) => {
      const absences = byOwner(await this.deps.teamRepository.absencesOf(idsOf(page), span));
      return page.flatMap((context): Spell[] => {
        const who = { user_ID: context.person.ID, userName: context.person.name };
        return [
          ...spells(context, absences.get(who.user_ID) ?? []).map((period) => ({
            ...who,
            state: 'away' as const,
            period,
          })),
          ...(open.get(who.user_ID) ?? []).map((each) => ({
            ...who,
            state: 'requested' as const,
            period: periodOf(each),
          })),
        ];
      });
    });
  }
}

const overlapsOf = (request: AbsenceRequest, all: Spell[]): RequestOverlap[] =>
  all.flatMap(({ period, ...spell }) => {
    const shared = spell.user_ID !== request.user_ID && intersect(period, periodOf(request));
    return shared ? { request_ID: request.ID, ...spell, fromDate: shared.from, toDate: shared.to } : [];
  });

import type { Session } from '../../cap/session';
import type { HistoryService } from '../../history/history-service';
import { differences } from '../../history/rules/differences';
import type { AccessService } from '../../people/access-service';
import type { PersonContextService } from '../../people/person-context-service';
import type { PersonRepository } from '../../people/person-repository';
import { NO_MONTHS, type Person } from '../../people/rules/person';
import { distinct } from '../../shared/collections';
import { ConflictError, message, type Outcome } from '../../shared/errors';
import type { PersonalRowRepository } from '../personal-row-repository';
import { asLeaver, deletedAsLeaver, type Leaver } from '../rules/retention';
import { ERASED } from '../rules/traces';
import type { TraceRepository } from '../trace-repository';

interface Dependencies {
  access: AccessService;
  session: Session;
  personRepository: PersonRepository;
  personContexts: PersonContextService;
  personalRowRepository: PersonalRowRepository;
  traceRepository: TraceRepository;
  history: HistoryService;
}

const LINKS = ['approver_ID', 'deputy_ID'] as const;

/** Deletes a leaver's rows, and takes their login and name out of everybody else's. No other figure changes. */
export class ErasePerson {
  constructor(private readonly deps: Dependencies) {}

  async execute(userId: string): Promise<Outcome<undefined>> {
    const { session, personRepository, personalRowRepository, traceRepository } = this.deps;
    // Everybody: any row can name the person.
    await personRepository.lock();
    const { user_ID: ID, userName: name, lastDay, erasableFrom, isDue } = await this.leaver(userId);
    if (!isDue) throw new ConflictError('RETENTION_NOT_OVER', [name, erasableFrom]);
    if (ID === session.actor().id) throw new ConflictError('OWN_ERASURE');

    const others = (await personRepository.findAll(NO_MONTHS)).filter((person) => person.ID !== ID);
    const former = await traceRepository.formerIdentity(ID);
    // A former login can be somebody else's by now.
    const logins = distinct([ID, ...former.logins]).filter((login) => !others.some((other) => other.ID === login));
    await personalRowRepository.remove(await personalRowRepository.holder(ID));
    await this.record(ID, lastDay, others);
    await traceRepository.removeLogin(ID);
    await traceRepository.removeFromHistory(logins);
    await traceRepository.removeNames(
      spellings([name, ...former.names, ...logins]),
      spellings(others.flatMap((other) => [other.name, other.ID])),
    );
    const team = others.filter((other) => other.approver_ID === ID && other.active).map((other) => other.name);
    return { result: undefined, warnings: team.length > 0 ? [message('APPROVER_ERASED', [team.join(', ')])] : [] };
  }

  private async leaver(userId: string): Promise<Leaver> {
    const { access, session, personContexts, traceRepository } = this.deps;
    const deletion = (await traceRepository.deletions()).find(({ user_ID }) => user_ID === userId);
    if (deletion && session.actor().isAdmin) return deletedAsLeaver(deletion, await personContexts.companyContext());
    const context = await access.forChanging(userId, 'administer');
    const leaver = asLeaver(context);
    if (!leaver) throw new ConflictError('PERSON_HAS_NOT_LEFT', [context.person.name]);
    return leaver;
  }

  /** That somebody was erased, and whom that leaves without an approver or a deputy. */
  private record(userId: string, employedUntil: string, others: Person[]): Promise<void> {
    const unlinked = others.flatMap((other) =>
      LINKS.filter((field) => other[field] === userId).flatMap((field) =>
        differences({ subject: 'Users', subjectID: other.ID, user_ID: other.ID }, [field], other, {
          ...other,
          [field]: null,
        }),
      ),
    );
    const erased = differences({ subject: 'Users', subjectID: ERASED }, ['employedUntil'], { employedUntil });
    return this.deps.history.record([...erased, ...unlinked]);
  }
}

/** A mail has each name on one line. */
const spellings = (names: string[]): string[] =>
  distinct(names.flatMap((name) => [name, name.replace(/\s+/g, ' ').trim()])).filter(Boolean);

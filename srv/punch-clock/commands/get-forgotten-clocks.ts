import type { Session } from '../../cap/session';
import type { PersonContextService } from '../../people/person-context-service';
import type { PersonRepository } from '../../people/person-repository';
import { NO_MONTHS } from '../../people/rules/person';
import { RIGHTS } from '../../shared/actor';
import { ascending } from '../../shared/collections';
import { timestampOf } from '../../shared/times';
import type { PunchClockRepository } from '../punch-clock-repository';
import type { ClockState, PunchClockService } from '../punch-clock-service';
import { forgottenAfter } from '../rules/moments';

interface Dependencies {
  punchClockRepository: PunchClockRepository;
  personRepository: PersonRepository;
  personContexts: PersonContextService;
  punchClocks: PunchClockService;
  session: Session;
}

type ForgottenClock = ClockState & { user_ID: string; userName: string };

/** Oldest first. */
export class GetForgottenClocks {
  constructor(private readonly deps: Dependencies) {}

  async execute(): Promise<ForgottenClock[]> {
    const { punchClockRepository, personRepository, personContexts, punchClocks, session } = this.deps;
    const { now, settings } = await personContexts.companyContext();
    const minutes = forgottenAfter({ settings });
    const ids = await punchClockRepository.startedBefore(timestampOf(now - minutes + 1));
    const people = ids.length > 0 ? await personRepository.findMany(ids, NO_MONTHS) : [];
    const contexts = await personContexts.ofAll(
      people.filter((person) => person.clock && RIGHTS.decide(session.actor(), person)),
    );
    return contexts
      .map((context) => {
        const { ID, name, clock } = context.person;
        return { user_ID: ID, userName: name, ...punchClocks.stateOf(context, clock) };
      })
      .sort(ascending(({ elapsedMinutes }) => -elapsedMinutes));
  }
}

import type { PersonContextService } from '../../people/person-context-service';
import type { PersonRepository } from '../../people/person-repository';
import { NO_MONTHS, onlyMonth } from '../../people/rules/person';
import { indexBy, isPresent } from '../../shared/collections';
import { addMonths, monthOf } from '../../shared/dates';
import { NotFoundError } from '../../shared/errors';
import { summaryOf, type PersonSummary } from '../rules/summary';

interface Dependencies {
  personRepository: PersonRepository;
  personContexts: PersonContextService;
}

/** Without figures, so that all of a large company can be searched at once. */
export class GetPeople {
  constructor(private readonly deps: Dependencies) {}

  async execute(userId?: string | null): Promise<PersonSummary[]> {
    const { personRepository, personContexts } = this.deps;
    const month = addMonths(monthOf((await personContexts.companyContext()).today), -1);
    const people = await (userId
      ? personRepository.findMany([userId], onlyMonth(month))
      : personRepository.findAll(onlyMonth(month)));
    if (userId && people.length === 0) throw new NotFoundError('PERSON_NOT_FOUND', [userId]);
    const approverIds = people.map(({ approver_ID }) => approver_ID).filter(isPresent);
    const approvers = indexBy(
      userId ? await personRepository.findMany(approverIds, NO_MONTHS) : people,
      ({ ID }) => ID,
    );
    return (await personContexts.ofAll(people)).map((context) =>
      summaryOf(context, month, approvers.get(context.person.approver_ID ?? '')?.name),
    );
  }
}

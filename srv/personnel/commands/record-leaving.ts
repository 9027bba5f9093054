import type { ChangePerson } from '../../administration/commands/change-person';
import type { EndEmployment } from '../../administration/commands/end-employment';
import type { AccessService } from '../../people/access-service';
import type { PersonRepository } from '../../people/person-repository';
import { ValidationError, type Outcome } from '../../shared/errors';
import { checkedDate } from '../../shared/periods';
import type { EffectService, Task } from '../effect-service';
import type { Effect } from '../rules/effect';

interface Dependencies {
  access: AccessService;
  personRepository: PersonRepository;
  endEmployment: EndEmployment;
  changePerson: ChangePerson;
  effects: EffectService;
}

export class RecordLeaving {
  constructor(private readonly deps: Dependencies) {}

  /** `null` takes the leaving date back. Leave that it has cut stays cut. */
  async execute(input: Task & { employedUntil?: string | null }): Promise<Outcome<Effect>> {
    const { access, personRepository, endEmployment, changePerson, effects } = this.deps;
    const context = await access.forChanging(input.userId, 'administer');
    const [{ person, today }, { userId, employedUntil }] = [context, input];
    if (employedUntil === null) {
      const stay = (): Promise<void> => personRepository.change(userId, { employedUntil });
      const from = person.employedUntil ?? today;
      return effects.of(input, context, { from }, async () => (await changePerson.execute({ userId }, stay)).warnings);
    }
    const from = checkedDate(employedUntil, 'employedUntil');
    // The date would have no effect: the contract's own end comes first.
    const last = person.contracts.at(-1)?.validUntil;
    if (last && last < from) throw new ValidationError('CONTRACT_ENDS_EARLIER', [last], 'employedUntil');
    return effects.of(input, context, { from }, async () => (await endEmployment.execute(userId, from)).warnings);
  }
}

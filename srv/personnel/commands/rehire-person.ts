import type { ChangePerson } from '../../administration/commands/change-person';
import type { AccessService } from '../../people/access-service';
import { LAST_DATE } from '../../shared/dates';
import { ConflictError, message, type Outcome } from '../../shared/errors';
import { checkedDate } from '../../shared/periods';
import type { EffectService, Task } from '../effect-service';
import type { PersonnelRepository } from '../personnel-repository';
import type { PersonnelValidator } from '../personnel-validator';
import { contractFields, type Terms } from '../rules/contract-terms';
import type { Effect } from '../rules/effect';

interface Dependencies {
  access: AccessService;
  personnelRepository: PersonnelRepository;
  personnelValidator: PersonnelValidator;
  changePerson: ChangePerson;
  effects: EffectService;
}

/** Another employment, by default on the terms of the last. */
export class RehirePerson {
  constructor(private readonly deps: Dependencies) {}

  async execute(input: Task & { validFrom: string; terms?: Terms | null }): Promise<Outcome<Effect>> {
    const { access, personnelRepository, personnelValidator, changePerson, effects } = this.deps;
    const context = await access.forChanging(input.userId, 'administer');
    const [{ person, calendar }, from] = [context, checkedDate(input.validFrom, 'validFrom')];
    const [end, base] = [calendar.employment?.to, calendar.nearestContract(from)];
    if (!end || !base || end === LAST_DATE) throw new ConflictError('HAS_NOT_LEFT', [person.name]);
    if (from <= end) throw new ConflictError('REHIRE_TOO_EARLY', [person.name, end], 'validFrom');
    const terms = input.terms ?? {};
    const fields = { ...contractFields(from, terms, base), validUntil: null };
    await personnelValidator.assertRegion(terms);
    return effects.of(input, context, { from }, async () => {
      await personnelValidator.assertNotBeingEdited(person);
      const change = { userId: person.ID, contracts: [...person.contracts, { validFrom: from }] };
      const { warnings } = await changePerson.execute(change, async () => {
        await personnelRepository.addContract(person.ID, fields, base.ID);
        await personnelRepository.activate(person.ID);
      });
      return person.isAdmin ? [...warnings, message('RETURNS_AS_ADMIN', [person.name])] : warnings;
    });
  }
}

import type { ChangePerson } from '../../administration/commands/change-person';
import type { AccessService } from '../../people/access-service';
import { message, ValidationError, type Outcome } from '../../shared/errors';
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

/** New terms from a date within an employment. On the first day of a contract, they correct that one. */
export class ChangeContract {
  constructor(private readonly deps: Dependencies) {}

  async execute(input: Task & { validFrom: string; terms: Terms }): Promise<Outcome<Effect>> {
    const { access, personnelRepository, personnelValidator, changePerson, effects } = this.deps;
    const context = await access.forChanging(input.userId, 'administer');
    const [{ person, calendar }, from] = [context, checkedDate(input.validFrom, 'validFrom')];
    const base = calendar.contractOn(from);
    if (!base) throw new ValidationError('DATE_OUTSIDE_EMPLOYMENT', [from], 'validFrom');
    const fields = contractFields(from, input.terms, base);
    await personnelValidator.assertRegion(input.terms);
    const next = calendar.terms.find(({ period }) => period.from > from);
    return effects.of(input, context, { from }, async () => {
      await personnelValidator.assertNotBeingEdited(person);
      const { warnings } = await changePerson.execute({ userId: person.ID }, async () => {
        if (base.validFrom === from) return personnelRepository.changeContract(base.ID, fields);
        // A fixed term ends when it did, now with the new contract.
        await personnelRepository.addContract(person.ID, fields, base.ID);
        if (base.validUntil) await personnelRepository.changeContract(base.ID, { validUntil: null });
      });
      return next ? [...warnings, message('LATER_CONTRACT_STAYS', [next.period.from])] : warnings;
    });
  }
}

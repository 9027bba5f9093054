import type { ChangePerson } from '../../administration/commands/change-person';
import type { PersonContextService } from '../../people/person-context-service';
import type { PersonRepository } from '../../people/person-repository';
import { NO_MONTHS } from '../../people/rules/person';
import { isPresent } from '../../shared/collections';
import type { Outcome } from '../../shared/errors';
import { checkedDate } from '../../shared/periods';
import type { EffectService, Task } from '../effect-service';
import type { PersonnelRepository } from '../personnel-repository';
import type { PersonnelValidator } from '../personnel-validator';
import { contractFields, type Terms } from '../rules/contract-terms';
import type { Effect } from '../rules/effect';
import { usualOpeningDate, type Opening } from '../../people/rules/opening';
import type { OpenAccounts, Wording } from './open-accounts';

interface Dependencies {
  personRepository: PersonRepository;
  personnelRepository: PersonnelRepository;
  personnelValidator: PersonnelValidator;
  personContexts: PersonContextService;
  changePerson: ChangePerson;
  openAccounts: OpenAccounts;
  effects: EffectService;
}

export interface Hire extends Task {
  name: string;
  email?: string | null;
  personnelNumber?: string | null;
  dateOfBirth?: string | null;
  approver_ID?: string | null;
  validFrom: string;
  terms: Terms;
  opening?: Opening | null;
}

/**
 * A person with their first contract, and with an opening balance if they started before their accounts do.
 * They may be known already as long as they have no contract, like the first admin.
 */
export class HirePerson {
  constructor(private readonly deps: Dependencies) {}

  async execute(input: Hire, word: Wording): Promise<Outcome<Effect>> {
    const { personRepository, personnelRepository, personnelValidator, changePerson, openAccounts } = this.deps;
    const { settings, today } = await this.deps.personContexts.companyContext();
    const [userId, validFrom] = [input.userId.trim(), checkedDate(input.validFrom, 'validFrom')];
    const terms = { ...input.terms, region_code: input.terms.region_code ?? settings.defaultRegion_code };
    const contract = contractFields(validFrom, terms);
    const { date: named, minutes, vacationDays, carriedDays } = input.opening ?? {};
    const date = checkedDate(named ?? usualOpeningDate(validFrom, settings.goLiveDate, today), 'date');
    const opens = date !== validFrom || [minutes, vacationDays, carriedDays].some(isPresent);
    const person = {
      ID: userId,
      name: input.name.trim(),
      email: input.email?.trim() || null,
      personnelNumber: input.personnelNumber?.trim() || null,
      dateOfBirth: input.dateOfBirth ?? null,
      approver_ID: input.approver_ID || null,
      trackingFrom: opens ? date : null,
    };
    await personRepository.lock([userId, person.approver_ID].filter(isPresent));
    const known = await personRepository.find(userId, NO_MONTHS);
    await personnelValidator.assertNew(person, known);
    await personnelValidator.assertRegion(terms);
    return this.deps.effects.of({ ...input, userId }, undefined, { from: date }, async () => {
      if (known) await personnelValidator.assertNotBeingEdited(known);
      const { warnings } = await changePerson.execute({ userId }, async () => {
        await (known ? personnelRepository.completePerson(person) : personnelRepository.addPerson(person));
        await personnelRepository.addContract(userId, contract);
      });
      return opens ? [...warnings, ...(await openAccounts.open(userId, { ...input.opening, date }, word))] : warnings;
    });
  }
}

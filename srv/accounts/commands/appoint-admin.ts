import type { HistoryService } from '../../history/history-service';
import { isMailAddress } from '../../notifications/rules/notification';
import type { PersonContextService } from '../../people/person-context-service';
import type { PersonRepository } from '../../people/person-repository';
import { hasLeft } from '../../people/rules/approver';
import { NO_MONTHS } from '../../people/rules/person';
import { ConflictError, ValidationError } from '../../shared/errors';
import type { AccountRepository } from '../account-repository';

interface Dependencies {
  accountRepository: AccountRepository;
  personRepository: PersonRepository;
  personContexts: PersonContextService;
  history: HistoryService;
}

const LONGEST = 255;

/** For the operator: marks somebody as an admin. An unknown address becomes a person without a contract. */
export class AppointAdmin {
  constructor(private readonly deps: Dependencies) {}

  /** Returns the login. */
  async execute(typed: string, name?: string): Promise<string> {
    const { accountRepository, personRepository, personContexts, history } = this.deps;
    const ID = (await accountRepository.resolve(typed)) ?? typed.trim().toLowerCase();
    await personRepository.lock([ID]);
    const person = await personRepository.find(ID, NO_MONTHS);
    if (!person && (!isMailAddress(ID) || ID.length > LONGEST)) throw new ValidationError('BAD_MAIL_ADDRESS', [typed]);
    if (person && hasLeft(await personContexts.of(person))) throw new ConflictError('ADMIN_HAS_LEFT', [person.name]);
    const changes = await history.watch({ subject: 'Users', user_ID: ID }, { ID });
    if (person) await personRepository.change(ID, { isAdmin: true });
    else await accountRepository.addHolder(ID, name?.trim().slice(0, LONGEST) || ID);
    await history.record(await changes());
    return ID;
  }
}

import type { AccountWatcher } from '../../accounts/account-watcher';
import type { HistoryService } from '../../history/history-service';
import { differences } from '../../history/rules/differences';
import type { AccessService } from '../../people/access-service';
import type { PersonRepository } from '../../people/person-repository';
import { NO_MONTHS } from '../../people/rules/person';
import { ConflictError } from '../../shared/errors';
import type { LoginRepository } from '../login-repository';
import type { PersonValidator } from '../person-validator';

interface Dependencies {
  access: AccessService;
  personRepository: PersonRepository;
  loginRepository: LoginRepository;
  personValidator: PersonValidator;
  accountWatcher: AccountWatcher;
  history: HistoryService;
}

/** Moves everything of a person to a new login, as after a marriage. No figure changes, so closed months move too. */
export class ChangeLogin {
  constructor(private readonly deps: Dependencies) {}

  async execute(userId: string, newId: string): Promise<void> {
    const { access, personRepository, loginRepository, personValidator, accountWatcher, history } = this.deps;
    // Everybody: the rows of their team name them too.
    await personRepository.lock();
    const { ID } = await access.person(userId, 'administer', NO_MONTHS);
    personValidator.assertLogin(newId, 'newId');
    if (await personRepository.findHeader(newId)) throw new ConflictError('LOGIN_TAKEN', [newId], 'newId');
    await history.record(differences({ subject: 'Users', subjectID: ID, user_ID: ID }, ['ID'], { ID }, { ID: newId }));
    await loginRepository.replace(ID, newId);
    await accountWatcher.assertUnmistakable(newId, 'newId');
  }
}

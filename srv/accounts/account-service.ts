import type { Environment } from '../cap/environment';
import type { Transactions } from '../cap/transactions';
import type { HistoryService } from '../history/history-service';
import type { AccessService } from '../people/access-service';
import type { PersonRepository } from '../people/person-repository';
import { NO_MONTHS, type Person } from '../people/rules/person';
import { ConflictError, SignInError, ValidationError } from '../shared/errors';
import type { AccountRepository } from './account-repository';
import type { PasswordService } from './password-service';
import type { AccessToken, Account } from './rules/account';
import type { ThrottleService } from './throttle-service';
import type { TokenRepository } from './token-repository';

interface Dependencies {
  accountRepository: AccountRepository;
  tokenRepository: TokenRepository;
  personRepository: PersonRepository;
  passwords: PasswordService;
  throttle: ThrottleService;
  access: AccessService;
  history: HistoryService;
  environment: Environment;
  transactions: Transactions;
}

type Work<T> = (account: Account) => Promise<T>;

/** Hands out an account for a change: to its owner, or to an admin. */
export class AccountService {
  constructor(private readonly deps: Dependencies) {}

  assertEnabled(): void {
    if (!this.deps.environment.hasAccounts) throw new ConflictError('ACCOUNTS_ARE_OFF');
  }

  /** Locks the person. */
  async administered(userId: string): Promise<Person> {
    this.assertEnabled();
    await this.deps.personRepository.lock([userId]);
    return this.deps.access.person(userId, 'administer', NO_MONTHS);
  }

  /** A transaction of the owner's. Since the password was `checked` before it, it must still be the same. */
  asOwner<T>(login: string, work: Work<T>, checked?: Account): Promise<T> {
    const { accountRepository, personRepository, transactions } = this.deps;
    return transactions.runAs(login, async () => {
      await personRepository.lock([login]);
      const [holder, account] = [await accountRepository.findHolder(login), await accountRepository.find(login)];
      const isOutdated = checked && checked.passwordHash !== account?.passwordHash;
      if (!holder?.active || !account || isOutdated) throw new SignInError('WRONG_CREDENTIALS');
      return work(account);
    });
  }

  /** Asks for the password again, since a browser may have been left open. */
  async confirm(login: string, password: string): Promise<Account> {
    const { accountRepository, passwords, throttle, transactions } = this.deps;
    const account = await transactions.read(() => accountRepository.find(login));
    const takeBack = throttle.attempt(['confirmation', login, account?.passwordHash ?? '']);
    if (!(await passwords.matches(password, account?.passwordHash)) || !account)
      throw new ValidationError('WRONG_PASSWORD', [], 'password');
    takeBack();
    return account;
  }

  async asConfirmedOwner<T>(login: string, password: string, work: Work<T>): Promise<T> {
    return this.asOwner(login, work, await this.confirm(login, password));
  }

  async revoke(tokens: AccessToken[]): Promise<void> {
    await this.deps.tokenRepository.remove(tokens.map(({ ID }) => ID));
    for (const { user_ID, name } of tokens) await this.record(user_ID, 'token', `revoked: ${name}`);
  }

  async revokeTokensOf(userId: string): Promise<void> {
    await this.revoke(await this.deps.tokenRepository.findOf(userId));
  }

  /** The history says what happened and who did it, and never holds a secret. */
  record(
    userId: string,
    field: 'password' | 'link' | 'secondFactor' | 'recoveryCodes' | 'token',
    newValue: string,
  ): Promise<void> {
    return this.deps.history.record([
      { subject: 'Users', subjectID: userId, user_ID: userId, action: 'update', field, oldValue: null, newValue },
    ]);
  }
}

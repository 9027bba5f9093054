import type { Transactions } from '../../cap/transactions';
import type { BrowserSessionService } from '../../people/browser-session-service';
import { SignInError } from '../../shared/errors';
import type { AccountRepository } from '../account-repository';
import type { AccountService } from '../account-service';
import type { PasswordService } from '../password-service';
import { browserMark, foldedLogin, isKnownBrowser, type Account } from '../rules/account';
import type { SecondFactorService } from '../second-factor-service';
import type { Counter, ThrottleService } from '../throttle-service';

interface Dependencies {
  accountRepository: AccountRepository;
  accounts: AccountService;
  passwords: PasswordService;
  secondFactors: SecondFactorService;
  throttle: ThrottleService;
  browserSessions: BrowserSessionService;
  transactions: Transactions;
}

interface Attempt {
  login: string;
  password: string;
  /** Of the second factor. */
  code: string;
  /** The network address. */
  client: string;
  /** The mark that an earlier sign-in left in this browser. */
  browser?: string;
}

export interface SignedIn {
  login: string;
  session: string;
  browser: string;
}

/** An unknown login, a deactivated one and a wrong password get the same answer, after the same work. */
export class SignIn {
  constructor(private readonly deps: Dependencies) {}

  async execute(attempt: Attempt): Promise<SignedIn> {
    const { accounts, passwords, secondFactors, browserSessions, transactions } = this.deps;
    const checked = await transactions.read(() => this.accountOf(attempt.login));
    const takeBack = this.count(attempt, checked);
    if (!(await passwords.matches(attempt.password, checked?.passwordHash)) || !checked)
      throw new SignInError('WRONG_CREDENTIALS');
    takeBack();
    const login = checked.user_ID;
    const begin = async (account: Account): Promise<SignedIn> => {
      if (account.secondFactorSince && !attempt.code) throw new SignInError('CODE_NEEDED', [], 'code');
      if (account.secondFactorSince) await secondFactors.spend(account, attempt.code);
      return { login, session: await browserSessions.begin(login), browser: browserMark(account.passwordHash) };
    };
    return accounts.asOwner(login, begin, checked);
  }

  private async accountOf(typed: string): Promise<Account | undefined> {
    const { accountRepository } = this.deps;
    const login = (await accountRepository.resolve(typed)) ?? '';
    const [holder, account] = [await accountRepository.findHolder(login), await accountRepository.find(login)];
    return holder?.active ? account : undefined;
  }

  /** A browser that has signed in before has an allowance of its own, which nobody else's guesses use up. */
  private count({ login, client, browser }: Attempt, account?: Account): () => void {
    const { throttle } = this.deps;
    if (browser && account && isKnownBrowser(browser, account.passwordHash))
      return throttle.attempt(['knownBrowser', browser]);
    const typed = foldedLogin(login);
    const fromHere: Counter = ['loginFromClient', typed, client];
    const fromAnywhere: Counter = ['login', typed];
    // Guesses from elsewhere never take an address's first try, or they would lock the owner out.
    const shared = throttle.isFirstBeyond(fromHere, fromAnywhere) ? [] : [fromAnywhere];
    return throttle.attempt(fromHere, ...shared, ['client', client]);
  }
}

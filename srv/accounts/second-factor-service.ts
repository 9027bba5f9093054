import { ValidationError } from '../shared/errors';
import { hashOf } from '../shared/secrets';
import type { SystemClock } from '../shared/system-clock';
import type { AccountMailService } from './account-mail-service';
import type { AccountRepository } from './account-repository';
import type { AccountService } from './account-service';
import type { Account } from './rules/account';
import { newRecoveryCodes, plainCode, stepOf } from './rules/second-factor';
import type { ThrottleService } from './throttle-service';

interface Dependencies {
  accountRepository: AccountRepository;
  accounts: AccountService;
  accountMails: AccountMailService;
  throttle: ThrottleService;
  systemClock: SystemClock;
}

/** Call it with the person locked. */
export class SecondFactorService {
  constructor(private readonly deps: Dependencies) {}

  /** Takes a code of the authenticator or a recovery code. Either works once. */
  async spend(account: Account, code: string): Promise<void> {
    const takeBack = this.deps.throttle.attempt(['code', account.user_ID, account.totpSecret ?? '']);
    if (!(await this.accepts(account, code))) throw new ValidationError('WRONG_CODE', [], 'code');
    takeBack();
  }

  async renewCodes(userId: string): Promise<{ recoveryCodes: string[] }> {
    const recoveryCodes = newRecoveryCodes();
    await this.deps.accountRepository.replaceRecoveryCodes(userId, recoveryCodes.map(plainCode).map(hashOf));
    return { recoveryCodes };
  }

  async remove(userId: string): Promise<void> {
    const { accountRepository, accounts, accountMails } = this.deps;
    await accountRepository.change(userId, { totpSecret: null, secondFactorSince: null, totpStep: null });
    await accountRepository.replaceRecoveryCodes(userId, []);
    await accounts.record(userId, 'secondFactor', 'removed');
    await accountMails.send('secondFactorRemoved', userId);
  }

  private async accepts({ user_ID, totpSecret, totpStep }: Account, code: string): Promise<boolean> {
    const { accountRepository, systemClock } = this.deps;
    const step = totpSecret ? stepOf(code, totpSecret, systemClock.now()) : undefined;
    if (step === undefined) return accountRepository.spendRecoveryCode(user_ID, hashOf(plainCode(code)));
    if (step <= (totpStep ?? 0)) return false;
    await accountRepository.change(user_ID, { totpStep: step });
    return true;
  }
}

import type { Session } from '../../cap/session';
import type { BrowserSessionService } from '../../people/browser-session-service';
import { ConflictError, ForbiddenError } from '../../shared/errors';
import type { SystemClock } from '../../shared/system-clock';
import type { AccountRepository } from '../account-repository';
import type { AccountService } from '../account-service';
import type { Account } from '../rules/account';
import { newEnrolment, type Enrolment } from '../rules/second-factor';
import type { SecondFactorService } from '../second-factor-service';

interface Dependencies {
  accountRepository: AccountRepository;
  accounts: AccountService;
  secondFactors: SecondFactorService;
  browserSessions: BrowserSessionService;
  session: Session;
  systemClock: SystemClock;
}

function assertHasFactor(account: Account | undefined): void {
  if (!account?.secondFactorSince) throw new ConflictError('NO_SECOND_FACTOR');
}

export class ManageSecondFactor {
  constructor(private readonly deps: Dependencies) {}

  /** Nothing is asked for at sign-in until a code has confirmed it. */
  begin(login: string, password: string): Promise<Enrolment> {
    return this.deps.accounts.asConfirmedOwner(login, password, async ({ secondFactorSince }) => {
      if (secondFactorSince) throw new ConflictError('SECOND_FACTOR_EXISTS');
      const enrolment = newEnrolment(login);
      await this.deps.accountRepository.change(login, { totpSecret: enrolment.secret, totpStep: null });
      return enrolment;
    });
  }

  /** Ends the other sessions, which began with the password alone. */
  confirm(login: string, code: string, session: string | undefined): Promise<{ recoveryCodes: string[] }> {
    const { accountRepository, accounts, secondFactors, browserSessions, systemClock } = this.deps;
    return accounts.asOwner(login, async (account) => {
      if (account.secondFactorSince) throw new ConflictError('SECOND_FACTOR_EXISTS');
      await secondFactors.spend(account, code);
      await accountRepository.change(login, { secondFactorSince: systemClock.now().toISOString() });
      await browserSessions.endAllOf(login, session);
      await accounts.record(login, 'secondFactor', 'set');
      return secondFactors.renewCodes(login);
    });
  }

  renewCodes(login: string, password: string, code: string): Promise<{ recoveryCodes: string[] }> {
    const { accounts, secondFactors } = this.deps;
    return accounts.asConfirmedOwner(login, password, async (account) => {
      assertHasFactor(account);
      await secondFactors.spend(account, code);
      await accounts.record(login, 'recoveryCodes', 'changed');
      return secondFactors.renewCodes(login);
    });
  }

  /** Also where admins need one, or they could not move to a new phone. They must then set up the next at once. */
  remove(login: string, password: string, code: string): Promise<void> {
    const { accounts, secondFactors } = this.deps;
    return accounts.asConfirmedOwner(login, password, async (account) => {
      assertHasFactor(account);
      await secondFactors.spend(account, code);
      await secondFactors.remove(login);
    });
  }

  /** By an admin. Not their own, which would spare them the password and the code. */
  async reset(userId: string): Promise<void> {
    const { accountRepository, accounts, secondFactors, browserSessions, session } = this.deps;
    const { ID } = await accounts.administered(userId);
    if (ID === session.actor().id) throw new ForbiddenError('OWN_SECOND_FACTOR');
    assertHasFactor(await accountRepository.find(ID));
    await secondFactors.remove(ID);
    await browserSessions.endAllOf(ID);
  }
}

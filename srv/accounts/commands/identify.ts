import type { Transactions } from '../../cap/transactions';
import type { BrowserSessionService } from '../../people/browser-session-service';
import type { PersonContextService } from '../../people/person-context-service';
import type { PersonRepository } from '../../people/person-repository';
import { NO_MONTHS } from '../../people/rules/person';
import { hashOf } from '../../shared/secrets';
import type { SystemClock } from '../../shared/system-clock';
import type { AccountRepository } from '../account-repository';
import { isAdminToday } from '../rules/admin';
import type { TokenRepository } from '../token-repository';

interface Dependencies {
  accountRepository: AccountRepository;
  tokenRepository: TokenRepository;
  personRepository: PersonRepository;
  personContexts: PersonContextService;
  browserSessions: BrowserSessionService;
  transactions: Transactions;
  systemClock: SystemClock;
}

export interface Caller {
  login: string;
  roles: string[];
  /** An admin who must set up a second factor before anything else. */
  secondFactorIsDue: boolean;
}

const HOUR_MS = 3_600_000;

/** Says who sent a request. The roles are read each time, so a change holds at once. */
export class Identify {
  constructor(private readonly deps: Dependencies) {}

  bySession(secret: string): Promise<Caller | undefined> {
    return this.deps.transactions.read(async () => {
      const session = await this.deps.browserSessions.find(secret);
      return session && this.callerOf(session.login);
    });
  }

  async byToken(secret: string): Promise<Caller | undefined> {
    const { tokenRepository, transactions, systemClock } = this.deps;
    const [token, caller] = await transactions.read(async () => {
      const found = await tokenRepository.findByHash(hashOf(secret));
      return [found, found && (await this.callerOf(found.user_ID))] as const;
    });
    if (!token || !caller) return undefined;
    const now = systemClock.now();
    if (!token.lastUsedAt || now.getTime() - Date.parse(token.lastUsedAt) >= HOUR_MS) {
      // A read must not wait for this write, nor fail with it. The next request tries again.
      transactions.runAs(caller.login, () => tokenRepository.markUsed(token.ID, now)).catch(() => undefined);
    }
    return caller;
  }

  private async callerOf(login: string): Promise<Caller | undefined> {
    const { accountRepository, personRepository, personContexts } = this.deps;
    const holder = await accountRepository.findHolder(login);
    if (!holder?.active) return undefined;
    const marked = holder.isAdmin ? await personRepository.find(login, NO_MONTHS) : undefined;
    const isAdmin = marked !== undefined && isAdminToday(await personContexts.of(marked));
    const roles = { TimeTrackingUser: true, TimeTrackingApprover: holder.namedBy > 0, TimeTrackingAdmin: isAdmin };
    return {
      login,
      roles: Object.entries(roles).flatMap(([role, isHeld]) => (isHeld ? role : [])),
      secondFactorIsDue:
        isAdmin && Boolean(holder.adminsNeedSecondFactor) && !(await accountRepository.find(login))?.secondFactorSince,
    };
  }
}

import type { Transactions } from '../../cap/transactions';
import type { BrowserSessionService } from '../../people/browser-session-service';
import type { PersonRepository } from '../../people/person-repository';
import { ValidationError } from '../../shared/errors';
import type { SystemClock } from '../../shared/system-clock';
import type { AccountMailService } from '../account-mail-service';
import type { AccountRepository } from '../account-repository';
import type { AccountService } from '../account-service';
import type { CalendarLinkRepository } from '../calendar-link-repository';
import type { LinkRepository } from '../link-repository';
import type { LinkService } from '../link-service';
import type { PasswordService } from '../password-service';
import { browserMark, type Account, type Holder } from '../rules/account';
import type { SignedIn } from './sign-in';

interface Dependencies {
  accountRepository: AccountRepository;
  calendarLinkRepository: CalendarLinkRepository;
  linkRepository: LinkRepository;
  personRepository: PersonRepository;
  accounts: AccountService;
  accountLinks: LinkService;
  accountMails: AccountMailService;
  passwords: PasswordService;
  browserSessions: BrowserSessionService;
  transactions: Transactions;
  systemClock: SystemClock;
}

/** A new password ends all of the person's sessions, links and, unless it is the first, tokens. Their second factor stays. */
export class SetPassword {
  constructor(private readonly deps: Dependencies) {}

  /** Whose link it is. Looking does not use it up, so a mail scanner cannot. */
  async preview(link: string): Promise<{ login: string; name: string }> {
    const { ID, name } = await this.deps.transactions.read(() => this.holderOf(link));
    return { login: ID, name };
  }

  /** It signs nobody in, since that may take a second factor. */
  async byLink(link: string, password: string): Promise<Omit<SignedIn, 'session'>> {
    const { accountRepository, personRepository, passwords, transactions } = this.deps;
    const holder = await transactions.read(() => this.holderOf(link));
    const passwordHash = await passwords.hashNew(password, holder);
    return transactions.runAs(holder.ID, async () => {
      await personRepository.lock([holder.ID]);
      const { ID } = await this.holderOf(link);
      await this.store(ID, passwordHash, await accountRepository.find(ID));
      return { login: ID, browser: browserMark(passwordHash) };
    });
  }

  /** The browser that changes it gets a new session. */
  async change(login: string, present: string, password: string): Promise<SignedIn> {
    const { accountRepository, accounts, passwords, browserSessions, transactions } = this.deps;
    const checked = await accounts.confirm(login, present);
    const holder = await transactions.read(() => accountRepository.findHolder(login));
    const passwordHash = await passwords.hashNew(password, holder ?? { ID: login, name: '' });
    const replace = async (account: Account): Promise<SignedIn> => {
      await this.store(login, passwordHash, account);
      return { login, session: await browserSessions.begin(login), browser: browserMark(passwordHash) };
    };
    return accounts.asOwner(login, replace, checked);
  }

  private async holderOf(link: string): Promise<Holder> {
    const holder = await this.deps.accountRepository.findHolder(await this.deps.accountLinks.ownerOf(link));
    if (!holder?.active) throw new ValidationError('LINK_NOT_VALID');
    return holder;
  }

  private async store(userId: string, passwordHash: string, before?: Account): Promise<void> {
    const { accountRepository, linkRepository, accounts, accountMails, browserSessions, systemClock } = this.deps;
    const factor = before?.secondFactorSince ? before : { totpSecret: null, secondFactorSince: null, totpStep: null };
    await accountRepository.save({
      ...factor,
      user_ID: userId,
      passwordHash,
      passwordSetAt: systemClock.now().toISOString(),
    });
    await linkRepository.removeAllOf(userId);
    await browserSessions.endAllOf(userId);
    await accounts.record(userId, 'password', before ? 'changed' : 'set');
    if (!before) return;
    // Whoever knew the old password could make one.
    await accounts.revokeTokensOf(userId);
    await this.deps.calendarLinkRepository.remove(userId);
    await accountMails.send('passwordChanged', userId);
  }
}

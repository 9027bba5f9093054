import type { Environment } from '../cap/environment';
import type { BrowserSessionService } from '../people/browser-session-service';
import type { PersonContextService } from '../people/person-context-service';
import type { PersonRepository } from '../people/person-repository';
import { NO_MONTHS } from '../people/rules/person';
import type { PersonContext } from '../people/rules/person-context';
import { ConflictError } from '../shared/errors';
import type { AccountRepository } from './account-repository';
import type { CalendarLinkRepository } from './calendar-link-repository';
import type { LinkRepository } from './link-repository';
import { isAdminToday, staysAdmin } from './rules/admin';
import type { TokenRepository } from './token-repository';

interface Dependencies {
  accountRepository: AccountRepository;
  calendarLinkRepository: CalendarLinkRepository;
  linkRepository: LinkRepository;
  tokenRepository: TokenRepository;
  personRepository: PersonRepository;
  personContexts: PersonContextService;
  browserSessions: BrowserSessionService;
  environment: Environment;
}

/** Follows a change to a person, by whichever path it came. */
export class AccountWatcher {
  constructor(private readonly deps: Dependencies) {}

  /** Without `after`, the person was deleted. */
  async follow(before: PersonContext, after?: PersonContext): Promise<void> {
    const { accountRepository, linkRepository, tokenRepository, browserSessions, environment } = this.deps;
    const { ID, active, email } = before.person;
    if (environment.hasAccounts) await this.assertAnAdminStays(before, after);
    const isShutOut = !after || (active && !after.person.active);
    // A link may have gone to a mistyped address.
    if (isShutOut || after.person.email !== email) await linkRepository.removeAllOf(ID);
    if (!isShutOut) return;
    if (environment.hasAccounts) await browserSessions.endAllOf(ID);
    await tokenRepository.remove((await tokenRepository.findOf(ID)).map((token) => token.ID));
    await this.deps.calendarLinkRepository.remove(ID);
    if (!after) await accountRepository.remove(ID);
  }

  /** Call it once a new login is written. People type theirs in any case. */
  async assertUnmistakable(login: string, field: string): Promise<void> {
    if (!this.deps.environment.hasAccounts) return;
    const twin = (await this.deps.accountRepository.findInAnyCase(login)).find((other) => other !== login);
    if (twin) throw new ConflictError('LOGIN_TAKEN', [twin], field);
  }

  private async assertAnAdminStays(before: PersonContext, after?: PersonContext): Promise<void> {
    const { accountRepository, tokenRepository, personRepository, personContexts } = this.deps;
    const lost = [staysAdmin, isAdminToday].find((holds) => holds(before) && !(after && holds(after)));
    if (!lost) return;
    const admins = await personContexts.ofAll(
      await personRepository.findMany(await accountRepository.lockAdmins(), NO_MONTHS),
    );
    // One who has never signed in may never do so.
    for (const { person } of admins.filter(lost)) {
      if ((await accountRepository.find(person.ID)) || (await tokenRepository.findOf(person.ID)).length > 0) return;
    }
    throw new ConflictError('LAST_ADMIN', [before.person.name]);
  }
}

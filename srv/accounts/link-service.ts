import { randomUUID } from 'node:crypto';
import type { Site } from '../notifications/site';
import type { PersonContextService } from '../people/person-context-service';
import type { PersonRepository } from '../people/person-repository';
import { NO_MONTHS } from '../people/rules/person';
import { distinct } from '../shared/collections';
import { ValidationError } from '../shared/errors';
import { hashOf, newSecret } from '../shared/secrets';
import type { SystemClock } from '../shared/system-clock';
import type { LinkRepository } from './link-repository';
import { LINK_HOURS, type AccountLink } from './rules/account';
import { isAdminToday } from './rules/admin';

interface Dependencies {
  linkRepository: LinkRepository;
  personRepository: PersonRepository;
  personContexts: PersonContextService;
  site: Site;
  systemClock: SystemClock;
}

/** An expired link is kept so long, for a mail that has failed and is sent again. */
const KEPT_HOURS = 30 * 24;

/** The single-use links with which a password is set. */
export class LinkService {
  constructor(private readonly deps: Dependencies) {}

  /** The secret stands in the fragment, which a browser sends to no server and so into no log. */
  urlOf(secret: string): string {
    return `${this.deps.site.origin}/#/welcome/${secret}`;
  }

  /** A link that nobody can use until it is issued. */
  async reserve(userId: string, purpose: AccountLink['purpose']): Promise<AccountLink> {
    const link = {
      ID: randomUUID(),
      user_ID: userId,
      purpose,
      hash: null,
      shownTo: null,
      expiresAt: this.inHours(LINK_HOURS[purpose]).toISOString(),
    };
    await this.deps.linkRepository.add([link], this.inHours(-KEPT_HOURS));
    return link;
  }

  /** Gives the link a new secret, from which its time runs. Undefined if it has been used or withdrawn. */
  async issue(linkId: string, shownTo: string | null = null): Promise<string | undefined> {
    const link = await this.deps.linkRepository.find(linkId);
    if (!link) return undefined;
    const secret = newSecret();
    await this.deps.linkRepository.renew(linkId, {
      hash: hashOf(secret),
      shownTo,
      expiresAt: this.inHours(LINK_HOURS[link.purpose]).toISOString(),
    });
    return secret;
  }

  async ownerOf(secret: string): Promise<string> {
    const link = await this.deps.linkRepository.findValid(hashOf(secret), this.deps.systemClock.now());
    const [valid] = await this.standing(link ? [link] : []);
    if (!valid) throw new ValidationError('LINK_NOT_VALID');
    return valid.user_ID;
  }

  /** Those that end last come last. */
  async openInvitations(): Promise<AccountLink[]> {
    return this.standing(await this.deps.linkRepository.findOpenInvitations(this.deps.systemClock.now()));
  }

  /** A former admin must not get back in by a link that they kept. Their rights can end by a date, with no write. */
  private async standing(links: AccountLink[]): Promise<AccountLink[]> {
    const { personRepository, personContexts } = this.deps;
    const logins = distinct(links.flatMap(({ shownTo }) => shownTo ?? []));
    if (logins.length === 0) return links;
    const admins = (await personContexts.ofAll(await personRepository.findMany(logins, NO_MONTHS))).filter(
      isAdminToday,
    );
    return links.filter(({ shownTo }) => !shownTo || admins.some(({ person }) => person.ID === shownTo));
  }

  private inHours(hours: number): Date {
    return new Date(this.deps.systemClock.now().getTime() + hours * 3_600_000);
  }
}

import type { Session } from '../../cap/session';
import type { MailService } from '../../notifications/mail-service';
import type { PersonContextService } from '../../people/person-context-service';
import type { PersonRepository } from '../../people/person-repository';
import { isInOffice } from '../../people/rules/approver';
import { NO_MONTHS, type Person } from '../../people/rules/person';
import { ConflictError, NotFoundError } from '../../shared/errors';
import type { AccountMailService } from '../account-mail-service';
import type { AccountRepository } from '../account-repository';
import type { AccountService } from '../account-service';
import type { LinkRepository } from '../link-repository';
import type { LinkService } from '../link-service';

interface Dependencies {
  accountRepository: AccountRepository;
  linkRepository: LinkRepository;
  personRepository: PersonRepository;
  personContexts: PersonContextService;
  accounts: AccountService;
  accountLinks: LinkService;
  accountMails: AccountMailService;
  mails: MailService;
  session: Session;
}

interface Invitation {
  userId: string;
  name: string;
  url: string | null;
  mailedTo: string | null;
  expiresAt: string;
}

export class InvitePeople {
  constructor(private readonly deps: Dependencies) {}

  async one(userId: string, byMail: boolean): Promise<Invitation> {
    const person = await this.deps.accounts.administered(userId);
    this.assertPossible(byMail);
    if (!person.active) throw new ConflictError('PERSON_DEACTIVATED', [person.name]);
    await this.deps.linkRepository.removeAllOf(person.ID);
    const invitation = await this.invite(person, byMail);
    if (byMail && !invitation.mailedTo) throw new ConflictError('NO_MAIL_ADDRESS', [person.name]);
    return invitation;
  }

  /** Earlier links stay, as they may be on their way. Whoever has no address gets a link to copy. */
  async many(userIds: string[] | null | undefined, byMail: boolean): Promise<Invitation[]> {
    const { accountRepository, personRepository, personContexts } = this.deps;
    this.assertPossible(byMail);
    await personRepository.lock();
    const everybody = await personRepository.findAll(NO_MONTHS);
    const [known, listed] = [new Set(everybody.map(({ ID }) => ID)), userIds && new Set(userIds)];
    const unknown = userIds?.find((id) => !known.has(id));
    if (unknown !== undefined) throw new NotFoundError('PERSON_NOT_FOUND', [String(unknown)]);
    const withPassword = new Set((await accountRepository.findAll()).map(({ user_ID }) => user_ID));
    const waiting = everybody.filter(({ ID }) => (listed?.has(ID) ?? true) && !withPassword.has(ID));
    const invitations: Invitation[] = [];
    for (const { person } of (await personContexts.ofAll(waiting)).filter(isInOffice))
      invitations.push(await this.invite(person, byMail));
    return invitations;
  }

  private assertPossible(byMail: boolean): void {
    this.deps.accounts.assertEnabled();
    if (byMail && !this.deps.mails.isAvailable) throw new ConflictError('NO_MAIL_SERVER');
  }

  /** Null for the operator, who is no person. */
  private async admin(): Promise<string | null> {
    const { id } = this.deps.session.actor();
    return (await this.deps.personRepository.findHeader(id)) ? id : null;
  }

  private async invite({ ID, name }: Person, byMail: boolean): Promise<Invitation> {
    const { accounts, accountLinks, accountMails } = this.deps;
    const link = await accountLinks.reserve(ID, 'invitation');
    const mailedTo = byMail ? await accountMails.send('invitation', ID, link) : null;
    const secret = mailedTo ? undefined : await accountLinks.issue(link.ID, await this.admin());
    await accounts.record(ID, 'link', mailedTo ? 'mailed' : 'shown');
    return { userId: ID, name, url: secret ? accountLinks.urlOf(secret) : null, mailedTo, expiresAt: link.expiresAt };
  }
}

import type { Transactions } from '../../cap/transactions';
import type { MailService } from '../../notifications/mail-service';
import type { PersonRepository } from '../../people/person-repository';
import { ConflictError } from '../../shared/errors';
import type { AccountMailService } from '../account-mail-service';
import type { AccountRepository } from '../account-repository';
import type { LinkService } from '../link-service';
import { foldedLogin } from '../rules/account';
import type { ThrottleService } from '../throttle-service';

interface Dependencies {
  accountRepository: AccountRepository;
  personRepository: PersonRepository;
  accountLinks: LinkService;
  accountMails: AccountMailService;
  mails: MailService;
  throttle: ThrottleService;
  transactions: Transactions;
}

/** Mails a link to somebody who has forgotten their password. Nothing that they have ends by it, as anybody may ask. */
export class RequestReset {
  constructor(private readonly deps: Dependencies) {}

  /** A refusal is thrown at once, and does not depend on whether the login exists. The promise is the sending. */
  execute(typed: string, client: string): Promise<void> {
    const { mails, throttle, transactions } = this.deps;
    if (!mails.isAvailable) throw new ConflictError('NO_MAIL_SERVER');
    throttle.attempt(['resetsOfLogin', foldedLogin(typed)], ['resetsFromClient', client]);
    return transactions.run(() => this.send(typed));
  }

  private async send(typed: string): Promise<void> {
    const { accountRepository, personRepository, accountLinks, accountMails } = this.deps;
    const login = await accountRepository.resolve(typed);
    if (!login) return;
    await personRepository.lock([login]);
    // The first password takes an admin's invitation.
    if (!(await accountRepository.findHolder(login))?.active || !(await accountRepository.find(login))) return;
    await accountMails.send('reset', login, await accountLinks.reserve(login, 'reset'));
  }
}

import type { CompanyRepository } from '../company/company-repository';
import type { MailService } from '../notifications/mail-service';
import type { RecipientRepository } from '../notifications/recipient-repository';
import { addressOf, SECRET_GAP } from '../notifications/rules/notification';
import type { Site } from '../notifications/site';
import { plainMail } from '../notifications/wording';
import type { LinkService } from './link-service';
import type { AccountLink } from './rules/account';

interface Dependencies {
  recipientRepository: RecipientRepository;
  companyRepository: CompanyRepository;
  accountLinks: LinkService;
  mails: MailService;
  site: Site;
}

type Occasion = AccountLink['purpose'] | 'passwordChanged' | 'secondFactorRemoved';

/** Mails about an account. They go out whatever the person has chosen for their notifications. */
export class AccountMailService {
  constructor(private readonly deps: Dependencies) {}

  /** Returns the address, or null if there is none or no mail server. */
  async send(occasion: Occasion, userId: string, link?: AccountLink): Promise<string | null> {
    const { recipientRepository, companyRepository, accountLinks, mails, site } = this.deps;
    const [recipient] = mails.isAvailable ? await recipientRepository.findMany([userId]) : [];
    if (!recipient || !addressOf(recipient)) return null;
    const language = recipient.language ?? (await companyRepository.load()).settings.mailLanguage;
    const [values, url] = [{ login: userId, url: site.origin }, link && accountLinks.urlOf(SECRET_GAP)];
    const mail = mails.addressed(recipient, plainMail(`account.${occasion}`, recipient.name, values, language, url));
    await mails.queue([{ ...mail, linkID: link?.ID ?? null }]);
    return mail.address;
  }
}

import { randomUUID } from 'node:crypto';
import type { MailQueue } from '../cap/mail-queue';
import type { Language } from '../shared/language';
import type { SystemClock } from '../shared/system-clock';
import type { MailRepository } from './mail-repository';
import type { MailServer } from './mail-server';
import type { NotificationRepository } from './notification-repository';
import { faultOf, type SendError } from './rules/mail-fault';
import { addressOf, SECRET_GAP, type Mail, type Notification, type Recipient } from './rules/notification';
import { digestMail, singleMail } from './wording';

/** Makes a link's secret as its mail is handed over, so that no waiting mail holds one. */
interface MailLinks {
  /** Undefined if the link has been used or withdrawn. */
  issue(linkId: string): Promise<string | undefined>;
}

interface Dependencies {
  mailRepository: MailRepository;
  notificationRepository: NotificationRepository;
  mailQueue: MailQueue;
  mailServer: MailServer;
  accountLinks: MailLinks;
  systemClock: SystemClock;
}

/** Writes mails into the transaction of their cause, and delivers them when the queue says so. */
export class MailService {
  constructor(private readonly deps: Dependencies) {}

  get isAvailable(): boolean {
    return this.deps.mailServer.isConfigured;
  }

  initialize(): Promise<void> {
    if (this.isAvailable) this.deps.mailQueue.open((id) => this.deliver(id));
    return Promise.resolve();
  }

  single(recipient: Recipient, notification: Notification, fallback: Language): Mail {
    const language = recipient.language ?? fallback;
    return this.addressed(recipient, singleMail(recipient.name, notification, language, this.deps.mailServer.origin));
  }

  digest(recipient: Recipient, notifications: Notification[], fallback: Language): Mail {
    const language = recipient.language ?? fallback;
    return this.addressed(recipient, digestMail(recipient.name, notifications, language, this.deps.mailServer.origin));
  }

  async queue(mails: Mail[]): Promise<void> {
    await this.deps.mailRepository.add(mails);
    await this.deps.mailQueue.push(mails.map(({ ID }) => ID));
  }

  addressed(recipient: Recipient, words: Pick<Mail, 'subject' | 'body'>): Mail {
    const to = { user_ID: recipient.ID, name: recipient.name, address: addressOf(recipient) ?? '' };
    const createdAt = this.deps.systemClock.now().toISOString();
    return { ID: randomUUID(), ...to, ...words, status: 'queued', attempts: 0, lastError: null, createdAt };
  }

  /** No transaction is open while the mail server is waited for. */
  private async deliver(id: string): Promise<void> {
    const { mailRepository, notificationRepository, mailServer, mailQueue, accountLinks, systemClock } = this.deps;
    const mail = await mailQueue.insist(() => mailRepository.find(id));
    if (mail?.status !== 'queued') return;
    const { linkID } = mail;
    const secret = linkID ? await mailQueue.insist(() => accountLinks.issue(linkID)) : SECRET_GAP;
    if (!secret) return mailQueue.insist(() => mailRepository.remove(id));
    try {
      await mailServer.send({ ...mail, body: mail.body.replaceAll(SECRET_GAP, secret) });
    } catch (error) {
      const fault = faultOf(error as SendError);
      // What the operator must mend is not held against the mail, however long it takes.
      const attempts = mail.attempts + (fault === 'setup' ? 0 : 1);
      const isFinal = fault === 'refused' || (fault !== 'setup' && attempts >= mailServer.maxAttempts);
      // A spam filter may quote the link.
      const lastError = (error as SendError).message.replaceAll(secret, SECRET_GAP).slice(0, 500);
      await mailQueue.insist(() =>
        mailRepository.change(mail, { status: isFinal ? 'failed' : 'queued', attempts, lastError }),
      );
      if (isFinal) return;
      throw error;
    }
    // If this were given up, the mail would be sent again.
    await mailQueue.insist(async () => {
      await mailRepository.remove(id);
      await notificationRepository.markMailed(id, systemClock.now().toISOString());
    });
  }
}

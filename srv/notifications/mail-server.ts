import type { Transporter } from 'nodemailer';
import type { Environment } from '../cap/environment';
import { isLoopback, numberSetting, requiredSetting, setting, urlSetting } from '../shared/environment-variables';
import { faultOf, type MailFault, type SendError } from './rules/mail-fault';
import { isMailAddress, type Mail } from './rules/notification';
import type { Site } from './site';

interface Dependencies {
  environment: Environment;
  site: Site;
}

interface Connection {
  transport: Transporter;
  sender: string;
}

/** The faults that concern every mail, by their name in `/health`. */
const TROUBLES: Partial<Record<MailFault, string>> = { setup: 'MAIL_SETUP', outage: 'MAIL_SERVER_UNAVAILABLE' };

/** The SMTP server that the operator has named, if any. */
export class MailServer {
  /** Where links in mails lead. */
  origin = '';
  /** With the queue's backoff, the default lasts about a day. */
  maxAttempts = 75;
  readonly component = 'mail';
  readonly isOptional = true;
  /** Only if there is a mail server. It reports the last attempt, and makes none of its own. */
  checkHealth?: () => Promise<void>;
  private connection?: Connection;
  private trouble?: string;

  constructor(private readonly deps: Dependencies) {}

  get isConfigured(): boolean {
    return Boolean(this.connection);
  }

  /** It does not connect: a mail server that is down must not stop the start. */
  async initialize(): Promise<void> {
    if (!setting('TAGWERK_SMTP_URL')) return;
    // In production, nobody who gets a mail could follow a link to this machine.
    if (this.deps.environment.isProduction) requiredSetting('TAGWERK_URL');
    const home = new URL(this.deps.site.origin);
    const sender = setting('TAGWERK_MAIL_FROM') ?? `tagwerk@${home.hostname}`;
    if (!isMailAddress(sender)) throw new Error(`TAGWERK_MAIL_FROM must be one address, not "${sender}".`);
    this.origin = home.origin;
    this.maxAttempts = Math.min(numberSetting('TAGWERK_MAIL_ATTEMPTS', this.maxAttempts), 500);
    const { createTransport } = await import('nodemailer');
    this.connection = { transport: createTransport(smtpUrl().href), sender };
    this.checkHealth = (): Promise<void> =>
      this.trouble
        ? Promise.reject(Object.assign(new Error('Mail does not go out'), { reason: this.trouble }))
        : Promise.resolve();
  }

  async send(mail: Mail): Promise<void> {
    try {
      await this.handOver(mail);
      this.trouble = undefined;
    } catch (thrown) {
      this.trouble = TROUBLES[faultOf(thrown as SendError)];
      throw thrown;
    }
  }

  private async handOver({ ID, name, address, subject, body, createdAt }: Mail): Promise<void> {
    if (!this.connection) throw new Error('No mail server is configured');
    const { transport, sender } = this.connection;
    await transport.sendMail({
      from: { name: 'Tagwerk', address: sender },
      to: { name, address },
      subject,
      // Plain text only, so that nothing that a user wrote can become markup.
      text: body,
      date: new Date(createdAt),
      // The same on each attempt, so that a mailbox can tell a repeat.
      messageId: `<${ID}@${sender.split('@')[1]}>`,
      headers: { 'Auto-Submitted': 'auto-generated' },
    });
  }
}

function smtpUrl(): URL {
  const url = urlSetting('TAGWERK_SMTP_URL');
  if (!/^smtps?:$/.test(url.protocol)) throw new Error('TAGWERK_SMTP_URL must start with smtp:// or smtps://.');
  const defaults = {
    // A mail can say that somebody is ill.
    requireTLS: !isLoopback(url),
    connectionTimeout: 15_000,
    greetingTimeout: 15_000,
    socketTimeout: 60_000,
  };
  for (const [name, value] of Object.entries(defaults)) {
    if (!url.searchParams.has(name)) url.searchParams.set(name, String(value));
  }
  return url;
}

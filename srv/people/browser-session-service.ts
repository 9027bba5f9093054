import type { Environment } from '../cap/environment';
import { numberSetting } from '../shared/environment-variables';
import { hashOf, newSecret } from '../shared/secrets';
import type { SystemClock } from '../shared/system-clock';
import type { SessionRepository, StoredSession } from './session-repository';

interface Dependencies {
  sessionRepository: SessionRepository;
  environment: Environment;
  systemClock: SystemClock;
}

/** The sessions of signed-in browsers, by the secret in their cookie. */
export class BrowserSessionService {
  readonly lifetimeMs = numberSetting('TAGWERK_SESSION_HOURS', 12) * 3_600_000;

  constructor(private readonly deps: Dependencies) {}

  /** Returns the secret. */
  async begin(login: string, roles: string[] = [], idToken: string | null = null): Promise<string> {
    const [secret, now] = [newSecret(), this.deps.systemClock.now()];
    const expiresAt = new Date(now.getTime() + this.lifetimeMs).toISOString();
    const session = { hash: this.keyOf(secret), login, roles: roles.join(' '), idToken, expiresAt };
    await this.deps.sessionRepository.create(session, now);
    return secret;
  }

  find(secret: string): Promise<StoredSession | undefined> {
    return this.deps.sessionRepository.findValid(this.keyOf(secret), this.deps.systemClock.now());
  }

  end(secret: string): Promise<void> {
    return this.deps.sessionRepository.remove(this.keyOf(secret));
  }

  endAllOf(login: string, except?: string): Promise<void> {
    return this.deps.sessionRepository.removeAllOf(login, except && this.keyOf(except));
  }

  /** A session of one kind of login is none after a switch to the other. */
  private keyOf(secret: string): string {
    return this.deps.environment.hasAccounts ? `_${hashOf(secret).slice(1)}` : hashOf(secret);
  }
}

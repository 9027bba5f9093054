import { randomUUID } from 'node:crypto';
import { ConflictError, NotFoundError, ValidationError } from '../../shared/errors';
import { hashOf, newSecret } from '../../shared/secrets';
import type { SystemClock } from '../../shared/system-clock';
import type { AccountService } from '../account-service';
import type { AccessToken } from '../rules/account';
import type { TokenRepository } from '../token-repository';

interface Dependencies {
  tokenRepository: TokenRepository;
  accounts: AccountService;
  systemClock: SystemClock;
}

type NewToken = Pick<AccessToken, 'ID' | 'name'> & { token: string };

const [LONGEST_NAME, MOST_TOKENS] = [100, 50];
/** Lets a scanner know one that has got into a repository. */
const PREFIX = 'tagwerk_';

/** A token acts as its owner, with the roles that they have at the time. */
export class ManageTokens {
  constructor(private readonly deps: Dependencies) {}

  createOwn(login: string, password: string, name: string): Promise<NewToken> {
    return this.deps.accounts.asConfirmedOwner(login, password, () => this.create(login, name));
  }

  /** For the operator. No admin can make one in another's name. */
  async createFor(userId: string, name: string): Promise<NewToken> {
    const person = await this.deps.accounts.administered(userId);
    if (!person.active) throw new ConflictError('PERSON_DEACTIVATED', [person.name]);
    return this.create(person.ID, name);
  }

  revokeOwn(login: string, id: string): Promise<void> {
    return this.deps.accounts.asOwner(login, async () => {
      const token = (await this.deps.tokenRepository.findOf(login)).find(({ ID }) => ID === id);
      if (!token) throw new NotFoundError('NOT_FOUND');
      await this.deps.accounts.revoke([token]);
    });
  }

  async revokeAllOf(userId: string): Promise<void> {
    const { ID } = await this.deps.accounts.administered(userId);
    await this.deps.accounts.revokeTokensOf(ID);
  }

  private async create(userId: string, typedName: string): Promise<NewToken> {
    const { tokenRepository, accounts, systemClock } = this.deps;
    const [ID, name, token] = [randomUUID(), typedName.trim(), PREFIX + newSecret()];
    if (!name || name.length > LONGEST_NAME) throw new ValidationError('TOKEN_NAME_NEEDED', [LONGEST_NAME], 'name');
    if ((await tokenRepository.findOf(userId)).length >= MOST_TOKENS)
      throw new ConflictError('TOO_MANY_TOKENS', [MOST_TOKENS]);
    await tokenRepository.add(
      { ID, user_ID: userId, name, createdAt: systemClock.now().toISOString(), lastUsedAt: null },
      hashOf(token),
    );
    await accounts.record(userId, 'token', `made: ${name}`);
    return { ID, name, token };
  }
}

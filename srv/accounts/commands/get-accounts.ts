import type { Transactions } from '../../cap/transactions';
import { addressOf } from '../../notifications/rules/notification';
import type { AccessService } from '../../people/access-service';
import { hasLeft } from '../../people/rules/approver';
import { NO_MONTHS } from '../../people/rules/person';
import type { AccountRepository } from '../account-repository';
import type { AccountService } from '../account-service';
import type { LinkService } from '../link-service';
import type { AccessToken } from '../rules/account';
import type { TokenRepository } from '../token-repository';

interface Dependencies {
  accountRepository: AccountRepository;
  accountLinks: LinkService;
  tokenRepository: TokenRepository;
  access: AccessService;
  accounts: AccountService;
  transactions: Transactions;
}

interface AccountState {
  userId: string;
  name: string;
  address: string | null;
  active: boolean;
  hasLeft: boolean;
  isAdmin: boolean;
  hasPassword: boolean;
  hasSecondFactor: boolean;
  invitedUntil: string | null;
  tokens: number;
}

interface OwnAccount {
  passwordSetAt: string | null;
  secondFactorSince: string | null;
  recoveryCodes: number;
  tokens: AccessToken[];
}

export class GetAccounts {
  constructor(private readonly deps: Dependencies) {}

  /** For an admin. */
  async execute(userId?: string | null): Promise<AccountState[]> {
    const { accountRepository, accountLinks, tokenRepository, access, accounts } = this.deps;
    accounts.assertEnabled();
    const people = userId ? [await access.forReading(userId, NO_MONTHS)] : await access.everyoneReadable(NO_MONTHS);
    const factors = new Map((await accountRepository.findAll()).map((each) => [each.user_ID, each.secondFactorSince]));
    const invitations = new Map((await accountLinks.openInvitations()).map((each) => [each.user_ID, each.expiresAt]));
    const owners = await tokenRepository.owners();
    return people.map((context) => {
      const { ID, name, active, isAdmin } = context.person;
      return {
        userId: ID,
        name,
        address: addressOf(context.person),
        active,
        hasLeft: hasLeft(context),
        isAdmin: Boolean(isAdmin),
        hasPassword: factors.has(ID),
        hasSecondFactor: Boolean(factors.get(ID)),
        invitedUntil: invitations.get(ID) ?? null,
        tokens: owners.filter((owner) => owner === ID).length,
      };
    });
  }

  own(login: string): Promise<OwnAccount> {
    const { accountRepository, tokenRepository, transactions } = this.deps;
    return transactions.read(async () => {
      const { passwordSetAt = null, secondFactorSince = null } = (await accountRepository.find(login)) ?? {};
      const recoveryCodes = await accountRepository.countRecoveryCodes(login);
      return { passwordSetAt, secondFactorSince, recoveryCodes, tokens: await tokenRepository.findOf(login) };
    });
  }
}

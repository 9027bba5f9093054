import { injected, plain, type Module } from '../shared/definition';
import { AccountMailService } from './account-mail-service';
import { AccountRepository } from './account-repository';
import { AccountService } from './account-service';
import { AccountWatcher } from './account-watcher';
import { CalendarLinkRepository } from './calendar-link-repository';
import { AppointAdmin } from './commands/appoint-admin';
import { GetAccounts } from './commands/get-accounts';
import { Identify } from './commands/identify';
import { InvitePeople } from './commands/invite-people';
import { ManageSecondFactor } from './commands/manage-second-factor';
import { ManageTokens } from './commands/manage-tokens';
import { RequestReset } from './commands/request-reset';
import { SetPassword } from './commands/set-password';
import { SignIn } from './commands/sign-in';
import { LinkRepository } from './link-repository';
import { LinkService } from './link-service';
import { PasswordService } from './password-service';
import { SecondFactorService } from './second-factor-service';
import { ThrottleService } from './throttle-service';
import { TokenRepository } from './token-repository';

export const accountsModule = {
  repositories: {
    accountRepository: plain(() => new AccountRepository()),
    linkRepository: plain(() => new LinkRepository()),
    calendarLinkRepository: plain(() => new CalendarLinkRepository()),
    tokenRepository: plain(() => new TokenRepository()),
  },
  services: {
    passwords: plain(() => new PasswordService()),
    accountLinks: injected(LinkService, [
      'linkRepository',
      'personRepository',
      'personContexts',
      'site',
      'systemClock',
    ]),
    accountMails: injected(AccountMailService, [
      'recipientRepository',
      'companyRepository',
      'accountLinks',
      'mails',
      'site',
    ]),
    accountWatcher: injected(AccountWatcher, [
      'accountRepository',
      'calendarLinkRepository',
      'linkRepository',
      'tokenRepository',
      'personRepository',
      'personContexts',
      'browserSessions',
      'environment',
    ]),
    accounts: injected(AccountService, [
      'accountRepository',
      'tokenRepository',
      'personRepository',
      'passwords',
      'throttle',
      'access',
      'history',
      'environment',
      'transactions',
    ]),
    secondFactors: injected(SecondFactorService, [
      'accountRepository',
      'accounts',
      'accountMails',
      'throttle',
      'systemClock',
    ]),
    throttle: injected(ThrottleService, ['systemClock']),
  },
  commands: {
    appointAdmin: injected(AppointAdmin, ['accountRepository', 'personRepository', 'personContexts', 'history']),
    getAccounts: injected(GetAccounts, [
      'accountRepository',
      'accountLinks',
      'tokenRepository',
      'access',
      'accounts',
      'transactions',
    ]),
    identify: injected(Identify, [
      'accountRepository',
      'tokenRepository',
      'personRepository',
      'personContexts',
      'browserSessions',
      'transactions',
      'systemClock',
    ]),
    invitePeople: injected(InvitePeople, [
      'accountRepository',
      'linkRepository',
      'personRepository',
      'personContexts',
      'accounts',
      'accountLinks',
      'accountMails',
      'mails',
      'session',
    ]),
    manageSecondFactor: injected(ManageSecondFactor, [
      'accountRepository',
      'accounts',
      'secondFactors',
      'browserSessions',
      'session',
      'systemClock',
    ]),
    manageTokens: injected(ManageTokens, ['tokenRepository', 'accounts', 'systemClock']),
    requestReset: injected(RequestReset, [
      'accountRepository',
      'personRepository',
      'accountLinks',
      'accountMails',
      'mails',
      'throttle',
      'transactions',
    ]),
    setPassword: injected(SetPassword, [
      'accountRepository',
      'calendarLinkRepository',
      'linkRepository',
      'personRepository',
      'accounts',
      'accountLinks',
      'accountMails',
      'passwords',
      'browserSessions',
      'transactions',
      'systemClock',
    ]),
    signIn: injected(SignIn, [
      'accountRepository',
      'accounts',
      'passwords',
      'secondFactors',
      'throttle',
      'browserSessions',
      'transactions',
    ]),
  },
} satisfies Module;

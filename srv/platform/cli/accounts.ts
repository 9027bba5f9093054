import { container } from '../../container/application';
import { isMailAddress } from '../../notifications/rules/notification';
import { setting } from '../../shared/environment-variables';
import { NotFoundError } from '../../shared/errors';
import { assertOneLogin } from '../login/login';
import { asOperator } from './operator';
import type { Options } from './options';

/** Prints the secret that `work` makes, and nothing else, so that a script can take it. */
async function print(options: Options, work: () => Promise<string | null>, mayCreate = false): Promise<void> {
  if (!setting('TAGWERK_LOGIN')) {
    process.env.TAGWERK_LOGIN = 'accounts';
    console.error('This works only on a server that runs with TAGWERK_LOGIN=accounts.');
  }
  assertOneLogin();
  // Before a new database is made: it refuses an address that would expose passwords.
  void container.build().getService('site').origin;
  // CAP logs to the standard output.
  console.info = console.error;
  await asOperator(options, async () => console.log(await container.getService('transactions').run(work)), {
    mayCreate,
  });
}

async function loginOf(email: string): Promise<string> {
  const login = await container.getRepository('accountRepository').resolve(email);
  if (!login) throw new NotFoundError('PERSON_NOT_FOUND', [email]);
  return login;
}

export function invite(email: string, options: Options): Promise<void> {
  const work = async (): Promise<string | null> => {
    const login = await (options.admin
      ? container.getCommand('appointAdmin').execute(email, options.name)
      : loginOf(email));
    if (options['reset-second-factor']) await container.getCommand('manageSecondFactor').reset(login);
    return (await container.getCommand('invitePeople').one(login, false)).url;
  };
  // A mistyped command must not leave a company behind.
  return print(options, work, options.admin && isMailAddress(email.trim()));
}

export const token = (email: string, options: Options): Promise<void> =>
  print(
    options,
    async () =>
      (await container.getCommand('manageTokens').createFor(await loginOf(email), options.name ?? 'Command line'))
        .token,
  );

import { existsSync } from 'node:fs';
import path from 'node:path';
import { BrowserClient, codeAt, Installation, PASSWORD } from '../support/accounts';
import { ADMIN, outcome } from '../support/client';
import { ServerProcess, tagwerk, tempFolder } from '../support/process';

test('the operator invites the first admin before the first start, and rescues them later', async () => {
  const site = await Installation.create();
  const link = await site.invite('HR@Firm.test', '--admin', '--name', 'Hanna Roth');
  expect(link.replace(/[\w-]{43}$/, '…')).toBe(`${site.url}/#/welcome/…`);
  const program = await site.program('hr@firm.test');
  await site.start();
  try {
    const hr = await site.browser('hr@firm.test').accept(link);
    expect(await hr.read(`${ADMIN}Users`)).toMatchObject([{ ID: 'hr@firm.test', name: 'Hanna Roth', isAdmin: true }]);
    // The first password revokes no token.
    expect(await program.read('getMe()')).toMatchObject({ ID: 'hr@firm.test', isAdmin: true, isEmployee: false });

    const { secret } = await hr.call('/auth/account/second-factor', { password: PASSWORD });
    await hr.call('/auth/account/second-factor/confirm', { code: codeAt(secret) });
    const rescued = await hr.accept(await site.invite('hr@firm.test', '--reset-second-factor'));
    expect(await rescued.read('/auth/account')).toMatchObject({
      secondFactorSince: null,
      tokens: [],
    });

    expect(await outcome(hr.post('/auth/forgotten', { login: hr.id }))).toBe('409 NO_MAIL_SERVER');
    expect(await tagwerk(['token', 'nobody@firm.test'], site.env)).toMatchObject({
      code: 1,
      stdout: '',
      stderr: expect.stringContaining('nobody@firm.test'),
    });
    expect(site.server.output).not.toMatch(/firm\.test|tagwerk_|otter/);
  } finally {
    await site.stop();
  }
});

test('to try it, neither an address nor production is needed, and there is no demo company', async () => {
  const env = { TAGWERK_DATA: tempFolder(), TAGWERK_LOGIN: 'accounts' };
  const { stdout } = await tagwerk(['invite', 'hr@firm.test', '--admin'], env);
  expect(stdout).toMatch(/^http:\/\/localhost:4004\/#\/welcome\/\S+\n$/);
  const server = await new ServerProcess(env).start();
  try {
    const hr = await new BrowserClient(() => server.url, 'hr@firm.test').accept(stdout.trim());
    expect(await hr.read(`${ADMIN}Users`)).toHaveLength(1);
    const { url } = await hr.call(`${ADMIN}invitePerson`, { userId: hr.id });
    expect(new URL(url).origin).toBe(server.url.replace('127.0.0.1', 'localhost'));
  } finally {
    await server.stop();
  }
});

test.each([
  [['invite', 'hr@firm.test'], {}, 'There is no database'],
  [['invite', 'Hanna Roth', '--admin'], {}, 'There is no database'],
  [['invite', 'hr@firm.test', '--admin'], { TAGWERK_URL: 'http://time.example.test' }, 'must be an https address'],
  [['serve'], { TAGWERK_LOGIN: 'acounts' }, 'TAGWERK_LOGIN must be "accounts"'],
  [['serve'], { TAGWERK_OIDC_ISSUER: 'http://127.0.0.1:1' }, 'exclude each other'],
])('%j with %j is refused, and begins no company', async (args, more, message) => {
  const env = { TAGWERK_DATA: tempFolder(), TAGWERK_LOGIN: 'accounts', ...more };
  expect(await tagwerk(args, env)).toMatchObject({ code: 1, stdout: '', stderr: expect.stringContaining(message) });
  expect(existsSync(path.join(env.TAGWERK_DATA, 'tagwerk.sqlite'))).toBe(false);
});

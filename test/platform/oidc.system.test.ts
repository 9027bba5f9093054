import { spawn, type ChildProcess } from 'node:child_process';
import { generateKeyPairSync, sign, type KeyObject } from 'node:crypto';
import path from 'node:path';
import Database from 'better-sqlite3';
import { ADMIN, FULL_DAY, outcome, TRACK } from '../support/client';
import { week } from '../support/company';
import { freePort, ROOT, ServerProcess, tempFolder, until } from '../support/process';

const newKey = () => generateKeyPairSync('rsa', { modulusLength: 2048 }).privateKey;
const KEY = newKey();
const USER = { realm_access: { roles: ['TimeTrackingUser', 'offline_access'] } };
const ADMIN_ROLE = { realm_access: { roles: ['TimeTrackingAdmin'] } };
const ACCOUNTS = {
  ann: { email: 'Ann.Secret@Test.de', email_verified: true, ...USER },
  impostor: { email: 'ann.secret@test.de', email_verified: false, ...USER },
  guest: { email: 'guest@test.de' },
};

let server: ServerProcess, provider: ChildProcess, issuer: string, app: string;
let statusWhileWaiting: number;

function token(claims: object = {}, key: KeyObject = KEY, alg = 'RS256') {
  const encode = (part: object) => Buffer.from(JSON.stringify(part)).toString('base64url');
  const exp = Math.floor(Date.now() / 1000) + 600;
  const body = `${encode({ alg, kid: 'test' })}.${encode({ iss: issuer, aud: 'tagwerk-api', sub: 'ann', exp, ...ACCOUNTS.ann, ...claims })}`;
  return `${body}.${alg === 'none' ? '' : sign('sha256', Buffer.from(body), key).toString('base64url')}`;
}

const bearer = (value: string) => server.company.login('').with({ Authorization: `Bearer ${value}` });

/** As much of a browser as a sign-in needs: cookies and redirects. */
class Browser {
  readonly cookies = new Map<string, string>();
  readonly visited: string[] = [];

  constructor(who: string) {
    this.cookies.set('who', who);
  }

  async send(url: string, init: RequestInit = {}) {
    const cookie = [...this.cookies].map(([name, value]) => `${name}=${value}`).join('; ');
    const response = await fetch(new URL(url, app), {
      ...init,
      redirect: 'manual',
      headers: { cookie, ...init.headers },
    });
    for (const line of response.headers.getSetCookie())
      this.cookies.set(...(/^([^=]+)=([^;]*)/.exec(line)!.slice(1) as [string, string]));
    return response;
  }

  /** Returns the answer of Tagwerk's callback. */
  async signIn(returnTo = '/', tamper = (url: string) => url) {
    let url = `${app}/auth/login?returnTo=${encodeURIComponent(returnTo)}`;
    while (!url.startsWith(`${app}/auth/callback`)) {
      url = new URL((await this.send(url)).headers.get('location')!, url).href;
      this.visited.push(url);
    }
    return this.send(tamper(url));
  }

  post(url: string, headers: object) {
    return this.send(url, { method: 'POST', body: '{}', headers: { 'Content-Type': 'application/json', ...headers } });
  }
}

beforeAll(async () => {
  const [port, providerPort] = [await freePort(), await freePort()];
  [app, issuer] = [`http://127.0.0.1:${port}`, `http://127.0.0.1:${providerPort}`];
  server = new ServerProcess({
    NODE_ENV: 'production',
    PORT: String(port),
    TAGWERK_DATA: tempFolder(),
    TAGWERK_HOST: '127.0.0.1',
    TAGWERK_URL: app,
    TAGWERK_OIDC_ISSUER: issuer,
    TAGWERK_OIDC_CLIENT_ID: 'tagwerk',
    TAGWERK_OIDC_CLIENT_SECRET: 'secret',
    TAGWERK_OIDC_AUDIENCE: 'tagwerk-api',
    TAGWERK_OIDC_ROLES_CLAIM: 'realm_access.roles',
  });
  const started = server.start();
  await Promise.race([started, until(() => server.output.includes('Cannot reach the identity provider'))]);
  statusWhileWaiting = (await fetch(`${app}/health`)).status;
  const options = {
    port: providerPort,
    app,
    key: { ...KEY.export({ format: 'jwk' }), kid: 'test' },
    accounts: ACCOUNTS,
  };
  provider = spawn(process.execPath, [path.join(ROOT, 'test/support/identity-provider.mjs'), JSON.stringify(options)], {
    stdio: 'ignore',
  });
  await started;
}, 180_000);

afterAll(async () => {
  provider?.kill();
  await server.stop();
});

test('production waits for its provider, has no demo data and no mocked login; a program signs in by token', async () => {
  expect(statusWhileWaiting).toBe(503);
  const body = new URLSearchParams({ grant_type: 'client_credentials', resource: 'urn:tagwerk' });
  const granted = await fetch(`${issuer}/token`, {
    method: 'POST',
    body,
    headers: { Authorization: `Basic ${btoa('payroll:secret')}` },
  });
  const program = bearer(((await granted.json()) as any).access_token).at(ADMIN);
  expect(await program.read('Users')).toEqual([]);
  const ann = await program.create('Users', { ID: 'ann.secret@test.de', name: 'Ann Secret', contracts: [week(480)] });
  expect(ann.createdBy).toBe('client:payroll');
  const { status, headers } = await server.company.login('max.mustermann@test.de', 'max').get('Users');
  expect([status, headers.get('www-authenticate')]).toEqual([401, 'Bearer']);
});

test.each<[string, () => string, string]>([
  ['a valid token', () => token(), '200'],
  ['an expired one', () => token({ exp: Math.floor(Date.now() / 1000) - 120 }), '401 NOT_SIGNED_IN'],
  ['one that never expires', () => token({ exp: undefined }), '401 NOT_SIGNED_IN'],
  ['one for another audience', () => token({ aud: 'other' }), '401 NOT_SIGNED_IN'],
  ['one from another issuer', () => token({ iss: `${issuer}/other` }), '401 NOT_SIGNED_IN'],
  ['a wrongly signed one', () => token({}, newKey()), '401 NOT_SIGNED_IN'],
  ['an unsigned one', () => token({}, KEY, 'none'), '401 NOT_SIGNED_IN'],
  ['something else', () => 'hello', '401 NOT_SIGNED_IN'],
  ['one without a role', () => token({ realm_access: undefined }), '403 NO_ROLE'],
  ['one with an unconfirmed address', () => token({ email_verified: false, ...ADMIN_ROLE }), '403 LOGIN_CLAIM_MISSING'],
  ['a person’s without an address', () => token({ email: undefined, ...ADMIN_ROLE }), '403 LOGIN_CLAIM_MISSING'],
  ['an ID token that names the same audience', () => token({ nonce: 'n' }), '401 NOT_SIGNED_IN'],
])('%s', async (_name, make, expected) => {
  expect(await outcome(bearer(make()).get('Users'))).toBe(expected);
});

test('a browser signs in with PKCE, writes only from Tagwerk’s own pages, and signs out for good', async () => {
  const browser = new Browser('ann');
  const session = async () => (await browser.send('/auth/session')).json();
  expect(await session()).toEqual({ mode: 'oidc', user: null });
  const callback = await browser.signIn('/back-office/#Shell-home');
  expect(new URL(browser.visited[0]!).searchParams.get('code_challenge_method')).toBe('S256');
  expect(callback.headers.get('location')).toBe('/back-office/#Shell-home');
  expect(callback.headers.getSetCookie().at(-1)).toMatch(/^tagwerk-session=[\w-]{43};.*HttpOnly; SameSite=Lax/);
  expect(await session()).toEqual({ mode: 'oidc', user: 'ann.secret@test.de' });
  expect((await browser.send(`${ADMIN}Users`)).status).toBe(403);

  const origins = [{}, { Origin: issuer }, { Origin: app, 'Sec-Fetch-Site': 'same-site' }, { Origin: app }];
  const statuses = [];
  for (const headers of origins) statuses.push((await browser.post(`${TRACK}clockIn`, headers)).status);
  expect(statuses).toEqual([403, 403, 403, 200]);

  const stolen = browser.cookies.get('tagwerk-session')!;
  const { redirect } = (await (await browser.post('/auth/logout', { Origin: app })).json()) as any;
  expect([redirect.startsWith(`${issuer}/session/end?`), (await browser.send(redirect)).status]).toEqual([true, 200]);
  browser.cookies.set('tagwerk-session', stolen);
  expect((await browser.send(`${TRACK}Users`)).status).toBe(401);
});

test('a sign-in fails with a foreign state or an unconfirmed address, and never leads to another site', async () => {
  expect((await new Browser('ann').signIn('/', (url) => url.replace('state=', 'state=x'))).status).toBe(400);
  expect((await new Browser('ann').send('/auth/callback?code=x&state=y')).status).toBe(400);
  expect((await new Browser('impostor').signIn()).status).toBe(403);
  for (const target of ['//other.example', '/\\other.example', 'https://other.example', '/\t/other.example']) {
    expect((await new Browser('ann').signIn(target)).headers.get('location')).toBe('/');
  }
  const guest = new Browser('guest');
  await guest.signIn();
  expect((await guest.send(`${TRACK}Users`)).status).toBe(403);
});

test('the log is JSON with a correlation ID, and holds no name, note or token', async () => {
  const value = token();
  const ann = bearer(value).with({ 'X-Correlation-ID': 'trace-me' });
  await ann.day('2025-05-05', { ...FULL_DAY, note: 'Secret note' });
  await ann.tryDay('2025-05-06', { note: 'Secret'.repeat(400) });
  // A fault of the server's own, on a request that holds a note.
  new Database(path.join(server.env.TAGWERK_DATA!, 'tagwerk.sqlite'))
    .exec('DROP VIEW TrackService_BalanceCorrections')
    .close();
  expect((await ann.get(`BalanceCorrections?$filter=reason eq 'Secret note'`)).status).toBe(500);
  await ann.post('$batch', { requests: [{ id: '1', method: 'GET', url: `Users('ann.secret@test.de')/secret` }] });
  await ann.get('/rest/track/Users/ann.secret@test.de');
  await until(() => server.output.includes('"route":"/rest/track/Users"'));
  const lines = server.output
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));
  expect(lines).toContainEqual(
    expect.objectContaining({ correlation_id: 'trace-me', method: 'POST', route: `${TRACK}TimeEntries`, status: 201 }),
  );
  expect(lines).toContainEqual(
    expect.objectContaining({ correlation_id: 'trace-me', level: 'error', stacktrace: expect.any(Array) }),
  );
  expect(server.output).not.toMatch(/secret|eyJ|code=/i);
});

test('where the audience is the client itself, its access token is taken and its ID token is not', async () => {
  await server.stop();
  await server.start({ TAGWERK_OIDC_AUDIENCE: undefined });
  const browser = new Browser('ann');
  await browser.signIn();
  const { redirect } = (await (await browser.post('/auth/logout', { Origin: app })).json()) as any;
  const idToken = new URL(redirect).searchParams.get('id_token_hint')!;
  const tokens = [token({ aud: 'tagwerk', scope: 'email' }), token({ aud: 'tagwerk' }), idToken];
  expect(await Promise.all(tokens.map((each) => outcome(bearer(each).get('Users'))))).toEqual([
    '200',
    '401 NOT_SIGNED_IN',
    '401 NOT_SIGNED_IN',
  ]);
});

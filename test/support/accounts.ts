import { TOTP } from 'otpauth';
import type { Page } from 'playwright-core';
import { Client, TRACK } from './client';
import { newDatabase } from './postgres';
import { freePort, ServerProcess, tagwerk } from './process';

export const PASSWORD = 'lamp otter quarry velvet';

export const secretOf = (link: string) => link.split('/').at(-1)!;

/** The authenticator's code at a time. */
export const codeAt = (secret: string, time: string | number = Date.now()) =>
  new TOTP({ secret }).generate({ timestamp: new Date(time).getTime() });

export const withToken = (origin: () => string, token: string, base = TRACK) =>
  new Client(origin, '', '', base, { Authorization: `Bearer ${token}` });

/** A client that keeps cookies and says where it comes from, as a browser does. */
export class BrowserClient extends Client {
  readonly cookies = new Map<string, string>();

  /** `address` is what a proxy in front would report. */
  constructor(
    private readonly site: () => string,
    id = '',
    private readonly address = '192.0.2.1',
  ) {
    super(site, id);
  }

  override async fetch(method: string, path: string, body?: unknown) {
    const response = await new Client(this.site, this.id, '', TRACK, this.sent).fetch(method, path, body);
    for (const line of response.headers.getSetCookie()) {
      const [, name = '', value = ''] = /^([^=]+)=([^;]*)/.exec(line)!;
      this.cookies.set(name, value);
    }
    return response;
  }

  /** With the cookies as they are now. */
  override at(base: string) {
    return new Client(this.site, this.id, '', base, this.sent);
  }

  signIn(password = PASSWORD, code?: string) {
    return this.post('/auth/login', { login: this.id, password, code });
  }

  /** Sets the password by an invitation's link, and signs in. */
  async accept(link: string, password = PASSWORD) {
    await this.call('/auth/password', { link: secretOf(link), newPassword: password });
    await this.call('/auth/login', { login: this.id, password });
    return this;
  }

  private get sent() {
    return {
      Authorization: '',
      Cookie: [...this.cookies].map((pair) => pair.join('=')).join('; '),
      'Sec-Fetch-Site': 'same-origin',
      'X-Forwarded-For': this.address,
    };
  }
}

/**
 * The built product in production mode with accounts, on a new database:
 *
 *     const site = await Installation.create();
 *     const link = await site.invite('hr@firm.test', '--admin');
 *     await site.start();
 *     await acceptInvitation(page, link);
 */
export class Installation {
  readonly server: ServerProcess;

  private constructor(
    readonly url: string,
    readonly env: Record<string, string>,
    command?: string[],
  ) {
    this.server = new ServerProcess(env, command);
  }

  /** `command` is that of `ServerProcess`, such as the path of serve-at.js for a clock that stands still. */
  static async create(env: Record<string, string> = {}, command?: string[]) {
    const port = await freePort();
    const url = `http://127.0.0.1:${port}`;
    const own = { NODE_ENV: 'production', TAGWERK_LOGIN: 'accounts', TAGWERK_HOST: '127.0.0.1', PORT: String(port) };
    return new Installation(url, { ...(await newDatabase()), ...own, ...env, TAGWERK_URL: url }, command);
  }

  async start() {
    await this.server.start();
    return this;
  }

  stop() {
    return this.server.stop();
  }

  /** The link that `tagwerk invite` prints. */
  invite(email: string, ...options: string[]) {
    return this.printed('invite', email, ...options);
  }

  /** A program with a token from `tagwerk token`. */
  async program(email: string, base = TRACK) {
    return withToken(() => this.url, await this.printed('token', email), base);
  }

  browser(login: string) {
    return new BrowserClient(() => this.url, login);
  }

  private async printed(...args: string[]) {
    const { code, stdout, stderr } = await tagwerk(args, this.env);
    if (code !== 0) throw new Error(`tagwerk ${args.join(' ')} ended with ${code}:\n${stderr}`);
    return stdout.trim();
  }
}

/** In a real browser, in either language. Both return once the app is shown. */
export async function acceptInvitation(page: Page, link: string, password = PASSWORD) {
  await page.goto(link);
  await page.locator('input[name=newPassword]').fill(password);
  await page.keyboard.press('Enter');
  await page.locator('nav.tabs').waitFor();
}

/** The page goes first: one of its requests would get 401 and reload it, in the middle of the test's next step. */
export async function loseSession(page: Page) {
  await page.goto('about:blank');
  await page.context().clearCookies();
}

export async function signInWithPassword(page: Page, login: string, password = PASSWORD) {
  await page.goto('/');
  await page.locator('input[name=login]').fill(login);
  await page.locator('input[name=password]').fill(password);
  await page.keyboard.press('Enter');
  await page.locator('nav.tabs').waitFor();
}

import path from 'node:path';
import { Readable } from 'node:stream';
import Database from 'better-sqlite3';
import type { Page } from 'playwright-core';
import { ADMIN, entry, FULL_DAY, outcome, TRACK, type Client } from '../../support/client';
import { week } from '../../support/company';
import { databaseName, ON_POSTGRES, sql } from '../../support/postgres';
import { button, sees } from '../my-time/support';
import { useBrowser } from '../support/browser';
import { Landscape } from './landscape';

const [USER, APPROVER, ADMINISTRATOR] = ['TimeTrackingUser', 'TimeTrackingApprover', 'TimeTrackingAdmin'];
const MEGABYTE = 1024 * 1024;

describe.each([
  ['XSUAA', undefined],
  ['IAS', 'ias.mtaext'],
])('behind the approuter, with %s', (kind, extension) => {
  const btp = new Landscape();
  const visit = useBrowser(() => btp.url);
  const as = (login: string, roles = [USER], claims?: object) =>
    btp.client(btp.provider.token({ login, roles, claims }));
  const hire = (ID: string, name = ID, more = {}) =>
    program.at(ADMIN).create('Users', { ID, name, contracts: [week(480)], ...more });
  const userOf = async (who: Client) => (await who.read('/auth/session')).user;
  let program: Client;

  async function signIn(login: string, roles = [USER], address = '/') {
    const { page } = await visit(undefined, { ignoreHTTPSErrors: true });
    await page.context().route(`${btp.provider.url}/**`, (route) => route.continue());
    btp.provider.atTheKeyboard = { login, roles };
    await page.goto(address, { waitUntil: 'commit' });
    return page;
  }
  const menu = (page: Page) => page.locator('#user').click();

  beforeAll(async () => {
    await btp.start(extension);
    program = btp.client(btp.provider.token());
    await hire('frank@firma.de');
    await hire('erika@firma.de', 'Erika Muster', { approver_ID: 'frank@firma.de' });
  }, 400_000);
  afterAll(() => btp.stop());

  test('a person signs in under any spelling, clocks in, and signs out to a page without a login', async () => {
    const page = await signIn('Erika@Firma.de');
    await button(page, 'Clock in').click();
    await button(page, 'Clock out').waitFor();
    expect((await as('erika@firma.de').read('getClock()')).running).toBe(true);
    await menu(page);
    expect(await page.locator('.user-menu .muted').first().textContent()).toBe('erika@firma.de');
    await button(page, 'Sign out').click();
    await sees(page, 'You are signed out.');
    expect(page.url()).toBe(`${btp.url}/signed-out.html`);
    expect((await page.request.get(`${TRACK}getMe()`)).status()).toBe(401);
    await page.getByRole('link', { name: 'Sign in again' }).click();
    await sees(page, 'Who are you?');
  });

  test('a browser cannot write without the CSRF token, which /api-docs sends', async () => {
    const page = await signIn('frank@firma.de', [USER], '/api-docs');
    await page.locator('.opblock-tag').first().waitFor();
    const without = async (headers = {}) =>
      (await page.request.post(`${TRACK}clockIn`, { data: {}, headers })).status();
    expect(await without()).toBe(403);
    expect(await without({ Authorization: 'Bearer nonsense' })).toBe(403);
    expect(await without({ Authorization: `Bearer ${btp.provider.tokenWithAnotherKey()}` })).toBe(401);
    expect((await as('frank@firma.de').read('getClock()')).running).toBe(false);

    await page.locator('.opblock-tag', { hasText: 'Service Operations' }).click();
    const operation = page.locator('.opblock', { has: page.locator('[data-path="/clockIn"]') });
    await operation.locator('.opblock-summary-control').click();
    await operation.getByRole('button', { name: 'Try it out' }).click();
    await operation.locator('textarea').fill('{}');
    await operation.getByRole('button', { name: 'Execute' }).click();
    expect(await operation.locator('.live-responses-table .response .response-col_status').textContent()).toBe('200');
  });

  test('somebody without a role is told so in their language, and sees who is signed in', async () => {
    const page = await signIn('Gast@Firma.de', []);
    await sees(page, 'The login Gast@Firma.de has no Tagwerk role. Ask an admin to assign one.');
    expect(await page.locator('#user .user-name').textContent()).toBe('Gast@Firma.de');
    const guest = as('erika@firma.de', []).german;
    for (const address of ['getMe()', `${ADMIN}Users`, '/rest/track/TimeEntries', '/api/export/entries.csv']) {
      const { status, data } = await guest.get(address);
      expect([address, status, data.error.code]).toEqual([address, 403, 'NO_ROLE']);
      expect(data.error.message).toMatch(/^Der Anmeldename erika@firma.de hat keine Tagwerk-Rolle/);
    }
    expect(await outcome(as('erika@firma.de').get(`${ADMIN}Users`))).toBe('403 ADMINS_ONLY');
  });

  test('roles decide who reads whose days, and the history names a program by its client', async () => {
    const day = await as('ERIKA@firma.de').day('2026-05-04');
    expect([day.user_ID, day.createdBy]).toEqual(['erika@firma.de', 'erika@firma.de']);
    const readers = [as('frank@firma.de'), as('Frank@firma.de', [USER, APPROVER]), as('hr', [ADMINISTRATOR]), program];
    const answers = await Promise.all(readers.map((who) => who.get(entry(day.ID))));
    expect(answers.map(({ status }) => status)).toEqual([404, 200, 200, 200]);
    const made = await program.day('2026-05-05', { ...FULL_DAY, user_ID: 'erika@firma.de' });
    expect(made.createdBy).toBe((btp.provider.binding.credentials as any).clientid);
  });

  test('of two people whose logins differ only in case, each reaches their own data and nobody the other’s', async () => {
    await hire('kim@firma.de');
    expect(await userOf(as('KIM@firma.de'))).toBe('kim@firma.de');
    // The Kelvin sign, whose lower case is k.
    expect(await outcome(as('\u212Aim@firma.de').get('TimeEntries'))).toBe('403 LOGIN_WITHOUT_PROFILE');
    // Only data from an earlier version can hold such a pair.
    const twin = `INSERT INTO tagwerk_Users (ID, name, active) VALUES ('Kim@firma.de', 'The other Kim', true)`;
    if (ON_POSTGRES) await sql(twin, databaseName(btp.database));
    else new Database(path.join(btp.database.TAGWERK_DATA!, 'tagwerk.sqlite')).exec(twin).close();

    const day = await as('kim@firma.de').day('2026-05-04');
    expect((await as('kim@firma.de').read('TimeEntries')).map(({ ID }: any) => ID)).toEqual([day.ID]);
    expect(await userOf(as('Kim@firma.de'))).toBe('Kim@firma.de');
    expect(await as('Kim@firma.de').read('TimeEntries')).toEqual([]);
    expect(await outcome(as('KIM@firma.de').get('TimeEntries'))).toBe('403 LOGIN_WITHOUT_PROFILE');
  });

  test('a program without a valid token gets 401, here and at the service’s own address', async () => {
    const { provider, service } = btp;
    const tokens = [
      '',
      'nonsense',
      provider.tokenWithAnotherKey(),
      provider.token(undefined, { exp: 1 }),
      provider.token(undefined, { aud: ['other'], azp: 'other', cid: 'other' }),
    ];
    for (const origin of [btp.url, service.url])
      for (const address of [`${ADMIN}Users`, '/api/export/entries.csv', '/auth/session']) {
        const answers = await Promise.all(tokens.map((token) => btp.client(token, origin).get(address)));
        expect([origin, address, answers.map(({ status }) => status)]).toEqual([
          origin,
          address,
          tokens.map(() => 401),
        ]);
      }
    expect((await program.read('/api-docs/track.json')).openapi).toMatch(/^3\./);
  });

  test('an upload that is too large gets 413 every time, and one that fits arrives', async () => {
    const erika = as('erika@firma.de');
    const day = await erika.day('2026-05-06');
    const file = await erika.call(`${entry(day.ID)}/attachments`, { filename: 'a.pdf', mimeType: 'application/pdf' });
    const address = `${entry(day.ID)}/attachments(ID=${file.ID},IsActiveEntity=true)/content`;
    const binary = erika.with({ 'Content-Type': 'application/octet-stream' });
    const large = Buffer.alloc(30 * MEGABYTE, 'a');
    for (let round = 0; round < 8; round++) {
      expect(await outcome(binary.send('PUT', address, large))).toBe('413 ATTACHMENT_TOO_LARGE');
      expect(await outcome(binary.post('/api/import', large))).toBe('413 IMPORT_TOO_LARGE');
      expect(await outcome(erika.post('TimeEntries', large))).toBe('413 BODY_TOO_LARGE');
    }
    const headers = { Authorization: `Bearer ${btp.provider.token({ login: 'erika@firma.de', roles: [USER] })}` };
    const ofUnknownLength = { method: 'PUT', headers, body: Readable.from([large]), duplex: 'half' };
    expect((await fetch(btp.url + TRACK + address, ofUnknownLength as any)).status).toBe(413);
    expect(await outcome(binary.send('PUT', address, large.subarray(0, 10 * MEGABYTE)))).toBe('204');
    expect((await (await erika.fetch('GET', address)).arrayBuffer()).byteLength).toBe(10 * MEGABYTE);
  });

  test('a batch, as Fiori elements sends it, acts as the same person and answers a part that fails', async () => {
    const headers = { 'content-type': 'application/json' };
    const post = (id: string, url: string, body: object) => ({ id, method: 'POST', url, headers, body });
    const requests = [
      post('1', 'TimeEntries', { workDate: '2026-05-07' }),
      post('2', 'TimeEntries', { workDate: 'never', IsActiveEntity: true }),
      { id: '3', method: 'GET', url: 'Nothing' },
    ];
    const erika = as('Erika@Firma.de').with({ Prefer: 'odata.continue-on-error' });
    const { responses } = await erika.call('$batch', { requests });
    expect(responses.map(({ status }: any) => status)).toEqual([201, 400, 404]);
    const drafts = await as('ERIKA@firma.de').read('TimeEntries?$filter=IsActiveEntity eq false');
    expect(drafts).toMatchObject([{ workDate: '2026-05-07', createdBy: 'erika@firma.de' }]);
  }, 60_000);

  test('a calendar link leads to the approuter and needs no login', async () => {
    const { url } = await as('Erika@Firma.de').call('createCalendarLink');
    expect(url.replace(/[\w-]+\.ics$/, '')).toBe(`${btp.url}/calendar/`);
    for (const address of [url, `${url}?refresh=1`]) {
      const feed = await fetch(address);
      expect([feed.status, (await feed.text()).slice(0, 15)]).toEqual([200, 'BEGIN:VCALENDAR']);
    }
    await as('erika@firma.de').call('endCalendarLink');
    expect((await fetch(url)).status).toBe(404);
  });

  if (kind === 'IAS') {
    test('only a confirmed address, this space’s groups and a granted API count', async () => {
      const get = (claims: object) => outcome(as('erika@firma.de', [USER], claims).get(`${ADMIN}Users`));
      expect(await get({ email_verified: false })).toBe('403 LOGIN_CLAIM_MISSING');
      expect(await get({ email: undefined })).toBe('403 LOGIN_CLAIM_MISSING');
      for (const groups of [ADMINISTRATOR, `firma-test-${ADMINISTRATOR}`, `no firma-prod-${ADMINISTRATOR}`])
        expect(await get({ groups })).toBe('403 NO_ROLE');
      expect(await get({ ias_apis: [ADMINISTRATOR] })).toBe('403 ADMINS_ONLY');
      const other = (ias_apis: string[]) =>
        outcome(btp.client(btp.provider.token(undefined, { azp: 'x', sub: 'x', ias_apis })).get(`${ADMIN}Users`));
      expect([await other([]), await other([ADMINISTRATOR])]).toEqual(['403 NO_ROLE', '200']);
    });
  }

  test('the approuter and the service have contacted only the login, each other and the database', () => {
    const { PGHOST, PGPORT } = process.env;
    const contacted = [...btp.contacted].filter((host) => host !== `${PGHOST}:${PGPORT}`);
    expect(contacted.sort()).toEqual([btp.provider.host, new URL(btp.service.url).host].sort());
  });
});

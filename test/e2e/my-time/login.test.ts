import type { Page } from 'playwright-core';
import { button, picker, reads, sees, useMyTime } from './support';

const { company, server, browse, open } = useMyTime({ demo: true });
const erika = company.login('erika.musterfrau@test.de', 'erika');
const links = (page: Page) => page.locator('.shell-links a');
const menu = (page: Page) => page.getByRole('button', { name: /account and settings/ }).click();
const signInAs = (page: Page, name: string) =>
  Promise.all([page.waitForEvent('load'), page.getByRole('button', { name }).click()]);

test('a visitor picks a login, switches person and signs out', async () => {
  const page = await browse();
  const requests: string[] = [];
  page.on('request', (request) => requests.push(request.url()));
  await page.goto('/#/month/2026-05');
  await sees(page, 'Welcome to Tagwerk');
  expect(requests.filter((url) => url.includes('/odata/'))).toEqual([]);
  await signInAs(page, 'Erika Musterfrau');
  await reads(page.locator('h1'), 'May 2026');
  await reads(links(page), 'Time entries');
  await reads(page.locator('.tabs a'), 'Today', 'Week', 'Month', 'Leave', 'Charts', 'Files');

  await menu(page);
  await signInAs(page, 'Max Mustermann');
  await reads(page.locator('.user-name'), 'Max Mustermann');
  expect(await links(page).evaluateAll((all) => all.map((link) => link.getAttribute('href')))).toEqual([
    '/back-office/#TimeEntries-manage',
    '/back-office/#Shell-home',
  ]);
  await menu(page);
  await button(page, 'Sign out').click();
  await sees(page, 'Welcome to Tagwerk');
});

test('after signing in, the way leads back to where it began', async () => {
  const page = await open(undefined, '/?returnTo=/health/live');
  await page.getByRole('button', { name: 'Erika Musterfrau' }).click();
  await page.waitForURL(({ pathname }) => pathname !== '/');
  expect(page.url()).toBe(`${server.url}/health/live`);
});

test('language and appearance are remembered', async () => {
  const page = await open(erika, '/');
  await sees(page, 'Good morning, Erika');
  await menu(page);
  await picker(page, 'Appearance').selectOption('Dark');
  await picker(page, 'Language').selectOption('Deutsch');
  await sees(page, 'Guten Morgen, Erika');
  await page.waitForFunction(() => getComputedStyle(document.body).backgroundColor === 'rgb(18, 23, 28)');
  expect(await picker(page, 'Tätigkeit').innerText()).toContain('Besprechung');
});

test('an admin who is no employee is led to HR’s pages; an unknown login is told what to do', async () => {
  const admin = await open(company.root, '/');
  await reads(admin.locator('h1'), 'People');
  await reads(admin.locator('.tabs a'), 'Leave', 'Inbox', 'Team', 'Files', 'HR');
  const stranger = await open(company.login('user299@test.de'), '/');
  await sees(stranger, 'No employee has the login user299@test.de.');
  await menu(stranger);
  await button(stranger, 'Sign out').waitFor();
});

test('a screen that cannot be loaded says why and can be tried again', async () => {
  const page = await browse(erika);
  await page.route(/getCalendar/, (route) => route.fulfill({ status: 500, body: 'broken' }));
  await page.goto('/#/week/nonsense');
  await sees(page, 'The server answered with status 500.');
  await page.unroute(/getCalendar/);
  await button(page, 'Try again').click();
  await sees(page, 'Difference so far');
  await reads(page.locator('h1'), 'Week 25');
});

// The identity provider and the approuter are stood in for by their answers.
test('with OpenID Connect, a visitor and an ended session go to the login', async () => {
  const page = await browse(erika);
  let user: string | null = null;
  await page.route('**/auth/session', (route) => route.fulfill({ json: { mode: 'oidc', user } }));
  await page.route('**/auth/login?*', (route) => route.fulfill({ body: 'provider' }));
  await page.goto('/#/leave', { waitUntil: 'commit' });
  await sees(page, 'provider');
  expect(new URL(page.url()).searchParams.get('returnTo')).toBe('/#/leave');

  user = erika.id;
  await page.route('**/clockIn', (route) => route.fulfill({ status: 401 }));
  await page.goto('/#/today');
  await button(page, 'Clock in').click();
  await sees(page, 'provider');
  expect(new URL(page.url()).searchParams.get('returnTo')).toBe('/#/today');
});

test('behind the approuter, a write fetches its CSRF token and signing out goes to /logout', async () => {
  const page = await browse(erika);
  await page.route('**/auth/session', (route) => route.fulfill({ json: { mode: 'proxy', user: erika.id } }));
  await page.route('**/logout', (route) => route.fulfill({ body: 'signed out' }));
  await page.route('**/odata/**', (route) => {
    const token = route.request().headers()['x-csrf-token'];
    if (token === 'fetch') return route.fulfill({ headers: { 'x-csrf-token': 'issued' } });
    if (route.request().method() === 'GET' || token === 'issued') return route.fallback();
    return route.fulfill({ status: 403, headers: { 'x-csrf-token': 'Required' } });
  });
  await page.goto('/');
  await button(page, 'Clock in').click();
  await button(page, 'Clock out').waitFor();
  expect((await erika.read('getClock()')).running).toBe(true);
  await menu(page);
  await button(page, 'Sign out').click();
  await sees(page, 'signed out');
  expect(page.url()).toBe(`${server.url}/logout`);
});

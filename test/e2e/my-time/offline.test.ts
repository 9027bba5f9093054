import type { Page } from 'playwright-core';
import type { Client } from '../../support/client';
import { flawsOf } from './flaws';
import { button, eventually, PHONE, reads, region, sees, useMyTime } from './support';

const { server, company, browse, setTime } = useMyTime();
const UNSENT = 'Punches that are not sent';

/** The phone's clock is three hours wrong, which must not matter. */
async function phone(options = {}) {
  const me = await company.hire({ name: 'Ada Offline', trackingFrom: '2026-06-17' });
  const page = await browse(me, { ...PHONE, ...options });
  const at = async (time: string, day = 17) => {
    setTime(`2026-06-${day}T${time}:00+02:00`);
    await page.clock.setFixedTime(new Date(`2026-06-${day}T${time}:00+05:00`));
  };
  await at('08:00');
  await page.goto('/');
  await button(page, 'Clock in').waitFor();
  return { me, page, at };
}
const press = async (page: Page, name: string, then: string) => {
  await button(page, name).click();
  await button(page, then).waitFor();
};
const spans = async (me: Client) =>
  (await me.dayOn('2026-06-17'))?.bookings.map(({ startTime, endTime }: any) => `${startTime}-${endTime}`).sort();

test('it can be installed, opens without a network, and sends the punches of a day in order', async () => {
  const { me, page, at } = await phone({ serviceWorkers: 'allow' });
  const devTools = await page.context().newCDPSession(page);
  const { installabilityErrors } = await devTools.send('Page.getInstallabilityErrors');
  expect(installabilityErrors.filter(({ errorId }) => errorId !== 'in-incognito')).toEqual([]);
  expect((await devTools.send('Page.getAppManifest')).data).toContain('standalone');
  await page.waitForFunction(() => navigator.serviceWorker.controller);

  await page.context().setOffline(true);
  await page.reload();
  await sees(page, 'No connection.');
  await press(page, 'Clock in', 'Clock out');
  await at('12:00');
  await press(page, 'Break', 'Back to work');
  await page.reload();
  await at('12:30');
  await press(page, 'Back to work', 'Clock out');
  await at('16:45');
  await press(page, 'Clock out', 'Clock in');
  expect(await region(page, UNSENT).locator('li').count()).toBe(4);
  expect([await flawsOf(page), await spans(me)]).toEqual([[], undefined]);

  await at('18:00');
  await page.context().setOffline(false);
  await region(page, UNSENT).waitFor({ state: 'hidden' });
  expect(await spans(me)).toEqual(['08:00:00-12:00:00', '12:30:00-16:45:00']);
  await sees(page, '12:30');
});

test('a punch whose answer is lost counts once', async () => {
  const { me, page, at } = await phone();
  await press(page, 'Clock in', 'Clock out');
  await at('09:00');
  await page.route('**/clockOut', (route) => route.fetch().then(() => route.abort()), { times: 1 });
  await press(page, 'Clock out', 'Clock in');
  await at('09:30');
  await me.call('clockIn');
  await page.reload();
  await button(page, 'Clock out').waitFor();
  await region(page, UNSENT).waitFor({ state: 'hidden' });
  expect([await spans(me), (await me.read('getClock()')).startTime]).toEqual([['08:00:00-09:00:00'], '09:30:00']);
});

test('a punch that was under way when the page closed counts at once', async () => {
  const { me, page: closed } = await phone();
  await closed.route('**/clockIn', () => undefined);
  await Promise.all([closed.waitForRequest('**/clockIn'), button(closed, 'Clock in').click()]);
  await closed.close();
  const page = await closed.context().newPage();
  await page.route(/odata|auth/, (route) => route.abort());
  await page.goto('/');
  await reads(region(page, UNSENT).locator('li'), 'Clock in · 17 Jun 2026, 08:00');
  await button(page, 'Clock out').waitFor();
  await page.unrouteAll({ behavior: 'ignoreErrors' });
  await page.reload();
  await eventually(async () => (await me.read('getClock()')).startTime, '08:00:00');
});

test('punches outlast their session and another person’s, and are sent as their owner’s', async () => {
  const { me, page, at } = await phone();
  const other = await company.hire({ name: 'Bo Other', trackingFrom: '2026-06-17' });
  const signIn = async ({ id }: Client) => {
    await page.request.post('/auth/login', { data: { id }, headers: { Origin: server.url } });
    await page.goto('about:blank');
    await page.goto('/');
  };
  await page.context().setOffline(true);
  await press(page, 'Clock in', 'Clock out');
  await page.context().clearCookies();
  await page.context().setOffline(false);
  await page.locator('.sign-in').waitFor();
  await at('09:00');
  await signIn(other);
  await button(page, 'Clock in').waitFor();
  expect(await region(page, UNSENT).count()).toBe(0);
  await page.locator('#user').click();
  await button(page, 'Sign out').click();
  await page.locator('.sign-in').waitFor();
  await signIn(me);
  await eventually(async () => (await me.read('getClock()')).startTime, '08:00:00');
  expect((await other.read('getClock()')).running).toBe(false);
});

test('a second tab follows the clock, the person and the sign-out of the first', async () => {
  const { page } = await phone();
  const other = await company.hire({ name: 'Cy Other', trackingFrom: '2026-06-17' });
  const second = await page.context().newPage();
  await second.goto('/');
  await button(second, 'Clock in').waitFor();
  await press(page, 'Clock in', 'Clock out');
  await button(second, 'Clock out').waitFor();

  await page.request.post('/auth/login', { data: { id: other.id }, headers: { Origin: server.url } });
  await page.reload();
  await sees(second, 'Good morning, Cy');
  await second.getByRole('textbox', { name: 'Note' }).fill('Secret draft');
  const onDevice = () => second.evaluate(() => JSON.stringify([{ ...localStorage }, { ...sessionStorage }]));
  await eventually(async () => (await onDevice()).includes('Secret draft'), true);
  await page.locator('#user').click();
  await button(page, 'Sign out').click();
  await second.locator('.sign-in').waitFor();
  expect(await onDevice()).toBe('[{},{}]');
});

test('a refused punch stays in sight with those after it, which would book the break as work', async () => {
  const { me, page, at } = await phone();
  await press(page, 'Clock in', 'Clock out');
  await page.context().setOffline(true);
  await at('12:00');
  await press(page, 'Clock out', 'Clock in');
  await at('13:00');
  await press(page, 'Clock in', 'Clock out');
  await at('17:00');
  await press(page, 'Clock out', 'Clock in');
  await at('02:30', 18);
  await page.context().setOffline(false);
  await sees(page, 'Not booked.');
  await page.reload();
  const lines = region(page, UNSENT).locator('li');
  await eventually(() => lines.count(), 3);
  expect(await lines.first().innerText()).toMatch(/^Clock out · 17 Jun 2026, 12:00\n.*by at most 14:00 h/);
  await reads(lines.last().locator('.refusal'), 'It was not sent, because the punch before it was refused.');
  expect([await flawsOf(page), await spans(me)]).toEqual([[], undefined]);
  await button(lines.first(), 'Done').click();
  await page.locator('#user').click();
  await sees(page, 'Signing out deletes 2 punches that are not booked.');
});

test('nothing of a person stays on the device after signing out', async () => {
  const { page } = await phone({ serviceWorkers: 'allow' });
  await page.waitForFunction(() => navigator.serviceWorker.controller);
  await page.getByRole('textbox', { name: 'Note' }).fill('Secret note');
  await press(page, 'Clock in', 'Clock out');
  await page.getByRole('textbox', { name: 'Note' }).fill('Secret draft');
  const onDevice = () => page.evaluate(() => JSON.stringify([{ ...localStorage }, { ...sessionStorage }]));
  await eventually(async () => (await onDevice()).includes('Secret draft'), true);

  await page.locator('#user').click();
  await button(page, 'Sign out').click();
  await page.locator('.sign-in').waitFor();
  expect(await onDevice()).toBe('[{},{}]');
  const cached = await page.evaluate(async () => {
    const cache = await caches.open((await caches.keys())[0]!);
    return (await cache.keys()).map(({ url }) => new URL(url).pathname);
  });
  expect(cached.filter((path) => !path.startsWith('/assets/'))).toEqual(['/']);
});

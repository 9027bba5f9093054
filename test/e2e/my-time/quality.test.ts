import { gzipSync } from 'node:zlib';
import { flawsOf } from './flaws';
import { button, PHONE, useMyTime } from './support';

const { company, server, browse, open } = useMyTime({ demo: true });
const erika = company.login('erika.musterfrau@test.de', 'erika');
const frank = company.login('frank.genehmiger@test.de', 'frank');

/** Each screen, and what shows that it has loaded. */
const SCREENS = {
  today: '.glance',
  week: '.is-today .day-body',
  'month/2026-05': '.detailed',
  year: '.year',
  flextime: '.flextime-days',
  leave: '.team',
  charts: '.shares',
  inbox: '.waiting',
  team: '.members',
  files: '.drop',
};
const POPOVERS = { '#bell': ['.notification', '.mail-setting select'], '#user': ['.user-menu'] };

beforeAll(async () => {
  await erika.call('upsertDay', { workDate: '2026-05-17', startTime: '09:00:00', endTime: '11:00:00' });
  await erika.call('submitMonth', { year: 2026, month: 5 });
  await erika.call('requestAbsence', { entryType_code: 'V', fromDate: '2026-08-03', toDate: '2026-08-14' });
  await erika.call('requestAbsence', { entryType_code: 'S', fromDate: '2026-06-17', toDate: '2026-06-18' });
  await frank.call('generateMonthlyTimeEntries');
});

test.each([
  ['on a desktop, light, in English', { colorScheme: 'light' }],
  ['on a phone, dark, in German', { ...PHONE, colorScheme: 'dark', locale: 'de-DE' }],
] as const)('no screen has a serious accessibility finding or scrolls sideways %s', async (_, options) => {
  const visitor = await open(undefined, '/', options);
  await visitor.locator('.logins').waitFor();
  const flaws = await flawsOf(visitor);
  const page = await browse(frank, options);
  for (const [screen, loaded] of Object.entries(SCREENS)) {
    await page.goto(`/#/${screen}`);
    await page.locator(loaded).first().waitFor();
    await page.waitForFunction(() => !document.querySelector('.skeleton'));
    flaws.push(...(await flawsOf(page)).map((flaw) => `${screen}: ${flaw}`));
  }
  for (const [opener, loaded] of Object.entries(POPOVERS)) {
    await page.locator(opener).click();
    for (const part of loaded) await page.locator(part).first().waitFor();
    flaws.push(...(await flawsOf(page)).map((flaw) => `${opener}: ${flaw}`));
    await page.keyboard.press('Escape');
  }
  expect(flaws).toEqual([]);
});

test.each([false, true])("an admin's German header, the widest, fits at every width (clock: %s)", async (runs) => {
  const max = company.login('max.mustermann@test.de', 'max');
  if (runs) await max.call('clockIn', { at: '2026-06-16T21:30:00+02:00' });
  const page = await open(max, '/', { locale: 'de-DE' });
  await page.locator('.tabs .count').waitFor();
  if (runs) await page.locator('.running-clock').waitFor();
  const tooNarrow = [];
  for (let width = 391; width < 1500; width += 10) {
    await page.setViewportSize({ width, height: 800 });
    if (await page.locator('.shell').evaluate((shell) => shell.scrollWidth > shell.clientWidth)) tooNarrow.push(width);
  }
  expect(tooNarrow).toEqual([]);
});

test('the first screen needs at most 400 kB of scripts, compressed and cached for good', async () => {
  // German and dark, because both load something more.
  const page = await browse(erika, { locale: 'de-DE', colorScheme: 'dark' });
  const scripts: string[] = [];
  page.on('request', (request) => request.resourceType() === 'script' && scripts.push(request.url()));
  await page.goto('/', { waitUntil: 'networkidle' });
  await button(page, 'Einstempeln').waitFor();
  const responses = await Promise.all(scripts.map((url) => fetch(url, { headers: { 'Accept-Encoding': 'gzip' } })));
  const bodies = await Promise.all(responses.map((response) => response.text()));
  const bytes = bodies.reduce((total, body) => total + gzipSync(body).length, 0);
  expect(bytes).toBeGreaterThan(100_000);
  expect(bytes).toBeLessThanOrEqual(400_000);
  expect(bodies.some((body) => body.includes('recharts'))).toBe(false);
  expect(responses[0]!.headers.get('content-encoding')).toBe('gzip');
  expect(responses[0]!.headers.get('cache-control')).toBe('public, max-age=31536000, immutable');
});

test('the page itself is revalidated, and a script of an older build is not found', async () => {
  const { headers } = await fetch(server.url);
  expect(headers.get('cache-control')).toBe('no-cache');
  const again = await fetch(server.url, { cache: 'no-cache', headers: { 'If-None-Match': headers.get('etag')! } });
  expect(again.status).toBe(304);
  expect((await fetch(`${server.url}/assets/index-gone.js`)).status).toBe(404);
});

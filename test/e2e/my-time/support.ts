import { renameSync, rmSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import type { BrowserContextOptions, Locator, Page } from 'playwright-core';
import { useBrowser } from '../support/browser';
import type { Client } from '../../support/client';
import { ServerProcess, tempFolder } from '../../support/process';

/** A Wednesday. */
const NOW = '2026-06-17T08:00:00+02:00';
/** Only a failing test waits this long; a busy machine must not make one fail. */
export const PATIENCE_MS = 30_000;

export const HTML = '<img src=x onerror="throw 1"><b>bold</b>';
export const PHONE = { viewport: { width: 390, height: 844 }, hasTouch: true, isMobile: true };

/** The built product on a clock that the test sets, and a browser in a zone where it is another day. */
export function useMyTime({ demo = false, settings = (): Record<string, string> => ({}) } = {}) {
  const folder = tempFolder();
  const clock = path.join(folder, 'clock');
  const setTime = (time: string) => {
    writeFileSync(`${clock}.next`, time);
    renameSync(`${clock}.next`, clock);
  };
  const env = {
    TAGWERK_DATA: folder,
    TAGWERK_DEMO: demo ? '1' : '0',
    TEST_CLOCK: clock,
    TAGWERK_REMINDER_SECONDS: '0',
  };
  const server = new ServerProcess(env, [path.join(__dirname, 'serve.js'), 'serve']);
  const visit = useBrowser(() => server.url);
  beforeAll(() => {
    setTime(NOW);
    return server.start(settings());
  });
  beforeEach(() => setTime(NOW));
  afterAll(async () => {
    await server.stop();
    rmSync(folder, { recursive: true });
  });

  async function browse(login?: Client, options: BrowserContextOptions = {}) {
    const { page } = await visit(login?.id, { timezoneId: 'Pacific/Honolulu', ...options });
    page.setDefaultTimeout(PATIENCE_MS);
    return page;
  }
  async function open(login: Client | undefined, address: string, options?: BrowserContextOptions) {
    const page = await browse(login, options);
    await page.goto(address);
    return page;
  }
  return { server, company: server.company, setTime, browse, open };
}

type Scope = Page | Locator;

export const button = (scope: Scope, name: string) => scope.getByRole('button', { name, exact: true });
export const input = (scope: Scope, name: string) => scope.getByRole('textbox', { name, exact: true });
export const picker = (scope: Scope, name: string) => scope.getByRole('combobox', { name, exact: true });
export const region = (page: Page, name: string | RegExp) => page.getByRole('region', { name, exact: true });
export const dialog = (page: Page) => page.locator('ui5-dialog[open]');
export const sees = (scope: Scope, text: string | RegExp) =>
  scope.getByText(text).filter({ visible: true }).first().waitFor();

/** Presses a button that asks first, and says yes. */
export async function confirm(scope: Scope, name: string) {
  await button(scope, name).click();
  await button(dialog('page' in scope ? scope.page() : scope), name).click();
}

export async function typeDate(scope: Scope, name: string, text: string) {
  await input(scope, name).fill(text);
  await input(scope, name).press('Enter');
}

/** Real keystrokes without a pause: the name of a key is pressed, and anything else is typed. */
export async function keys(page: Page, ...strokes: string[]) {
  for (const stroke of strokes) {
    await (/^(Shift\+)?(Tab|Enter)$/.test(stroke) ? page.keyboard.press(stroke) : page.keyboard.type(stroke));
  }
}

export const tick = (scope: Scope, name: string) => scope.getByRole('checkbox', { name, exact: true }).click();

/** Picks a file to import, given as its bytes or its lines. */
export async function choose(page: Page, content: Buffer | string[]) {
  const buffer = Array.isArray(content) ? Buffer.from(content.join('\n')) : content;
  const [chooser] = await Promise.all([page.waitForEvent('filechooser'), button(page, 'Choose file').click()]);
  await chooser.setFiles({ name: 'timesheet', mimeType: 'application/octet-stream', buffer });
}

/** Waits until `read` gives the expected value, and fails with the last one if it never does. */
export async function eventually(read: () => Promise<unknown>, expected: unknown) {
  const end = Date.now() + PATIENCE_MS;
  for (;;) {
    try {
      // Reading can fail too, while the page is loaded again.
      return expect(await read()).toEqual(expected);
    } catch (error) {
      if (Date.now() > end) throw error;
    }
    await new Promise((resolve) => setTimeout(resolve, 50));
  }
}

const squeezed = (text: string) => text.replace(/\s+/g, ' ').trim();

/** Waits for the texts of all that `locator` finds. */
export const reads = (locator: Locator, ...texts: string[]) =>
  eventually(async () => (await locator.allInnerTexts()).map(squeezed), texts);

export const hasFocus = (locator: Locator) =>
  eventually(() => locator.evaluate((element) => element.matches(':focus')), true);

import { rmSync } from 'node:fs';
import type { BrowserContextOptions } from 'playwright-core';
import { ServerProcess, tempFolder } from '../../../support/process';
import { useBrowser } from '../../support/browser';
import { eventually } from './eventually';
import { Screen } from './screen';

const BUILD_TIMEOUT_MS = 40 * 60_000;
const JOURNEY_TIMEOUT_MS = 10 * 60_000;
const INFO = '/back-office/ui5.json';

/** Has the server build SAPUI5 if the cache is empty. */
async function ensureRuntime({ company }: ServerProcess) {
  await company.root.call(INFO);
  const outcome = await eventually(async () => {
    const info = await company.root.read(INFO);
    expect(info.state).not.toBe('building');
    return info;
  }, BUILD_TIMEOUT_MS);
  if (outcome.state !== 'ready') throw new Error(`SAPUI5 was not built: ${outcome.detail ?? outcome.state}`);
}

/** An empty company with the real runtime. */
export function useEmptyCompany(command?: string[]) {
  jest.setTimeout(JOURNEY_TIMEOUT_MS);
  const data = tempFolder();
  const server = new ServerProcess({ TAGWERK_DATA: data, TAGWERK_DEMO: '0', TAGWERK_UI5_URL: undefined }, command);
  beforeAll(async () => ensureRuntime(await server.start()), BUILD_TIMEOUT_MS);
  afterAll(async () => {
    await server.stop();
    rmSync(data, { recursive: true, force: true });
  });
  return server;
}

export function useBackOffice(command?: string[]) {
  const server = useEmptyCompany(command);
  const visit = useBrowser(() => server.url);

  async function open(login: string, hash: string, options: BrowserContextOptions = {}) {
    const { page } = await visit(login, {
      viewport: { width: 1440, height: 1000 },
      reducedMotion: 'reduce',
      timezoneId: 'Europe/Berlin',
      ...options,
    });
    const screen = new Screen(page);
    await page.goto(`/back-office/#${hash}`);
    await page.locator('.sapFDynamicPage, .sapUxAPObjectPageLayout, .sapMGT, .sapMDialog').first().waitFor();
    await screen.settled();
    return screen;
  }
  return { server, company: server.company, visit, open };
}

/** A Monday in the recent past that is no holiday, whatever today is: the second one of last year's February. */
export const YEAR = new Date().getFullYear() - 1;
const MONDAY = 8 + ((8 - new Date(Date.UTC(YEAR, 1, 8)).getUTCDay()) % 7);

/** A day of that week, as the service and as the screen write it. */
export const weekday = (offset = 0) => ({
  iso: `${YEAR}-02-${String(MONDAY + offset).padStart(2, '0')}`,
  shown: `${MONDAY + offset} Feb ${YEAR}`,
});

export const entryPage = (id: string) => `TimeEntries-manage&/TimeEntries(ID=${id},IsActiveEntity=true)`;

import { chromium, type Browser, type BrowserContextOptions, type Page } from 'playwright-core';
import { findChromium } from '../../../scripts/chromium';

export interface Visit {
  page: Page;
  /** Uncaught errors, policy violations and requests to other hosts. */
  problems: string[];
}

/** One browser for a test file. A test fails if one of its pages had a problem. */
export function useBrowser(origin: () => string) {
  // A journey can lose a race with the browser. Its first failure is printed, and deserves a look.
  if (process.env.CI) jest.retryTimes(1, { logErrorsBeforeRetry: true });
  let browser: Browser;
  let visits: Visit[] = [];
  beforeAll(async () => {
    browser = await chromium.launch({ executablePath: findChromium(), args: ['--disable-gpu', '--disable-quic'] });
  });
  afterEach(async () => {
    const finished = visits;
    visits = [];
    await Promise.all(finished.map(({ page }) => page.context().close()));
    expect(finished.flatMap(({ problems }) => problems)).toEqual([]);
  });
  afterAll(() => browser?.close());

  /** A browser of one's own, signed in as `login` if given. */
  return async function visit(login?: string, options: BrowserContextOptions = {}): Promise<Visit> {
    // A service worker would fetch the whole app for each visit.
    const context = await browser.newContext({
      baseURL: origin(),
      locale: 'en-GB',
      serviceWorkers: 'block',
      ...options,
    });
    if (login) await context.request.post('/auth/login', { data: { id: login }, headers: { Origin: origin() } });
    const problems: string[] = [];
    await context.route(
      (url) => url.protocol.startsWith('http') && url.origin !== origin(),
      (route) => {
        problems.push(`outside request: ${route.request().url()}`);
        return route.abort();
      },
    );
    const page = await context.newPage();
    page.on('pageerror', (error) => problems.push(`page error: ${error.message}`));
    page.on('console', (message) => {
      if (/Content Security Policy/.test(message.text())) problems.push(`policy: ${message.text()}`);
    });
    visits.push({ page, problems });
    return { page, problems };
  };
}

import type { Locator, Page } from 'playwright-core';
import { button, eventually, hasFocus, HTML, PHONE, picker, reads, region, sees, useMyTime } from './support';
import type { Client } from '../../support/client';
import { Mailbox } from '../../support/mailbox';

const NEW = { trackingFrom: '2026-06-17' };
const bell = (page: Page) => page.locator('#bell');
const panel = (page: Page) => page.locator('.notifications');
const counts = (page: Page, ...count: string[]) => reads(bell(page).locator('.count'), ...count);
const settingsOf = (person: Client) => person.read('getNotificationSettings()');
const readMarks = async (person: Client) =>
  (await person.read('getNotifications()')).items.map((item: any) => item.read);
const ask = (person: Client, date: string, note?: string) =>
  person.call('requestAbsence', { entryType_code: 'V', fromDate: date, toDate: date, note });

describe('without a mail server', () => {
  const { company, setTime, browse, open } = useMyTime();

  test('a request rings the bell, leads to the inbox and becomes read; then all are', async () => {
    const { approver, employee } = await company.team({ name: 'Ada', ...NEW });
    const page = await open(approver, '/');
    await bell(page).click();
    await sees(panel(page), 'No news');
    await page.keyboard.press('Escape');
    await hasFocus(bell(page));

    await ask(employee, '2026-07-01');
    setTime('2026-06-17T09:30:00+02:00');
    await ask(employee, '2026-07-02', HTML);
    await page.evaluate(() => window.dispatchEvent(new Event('focus')));
    await button(page, 'Notifications, 2 unread').click();
    const newest = panel(page).getByRole('link').first();
    await sees(newest, `Note: ${HTML}`);
    await reads(newest.locator('.notification-title, time'), 'Ada asks for leave', '17 Jun 2026, 09:30');
    expect(await panel(page).locator('img, b').count()).toBe(0);

    const bottomOf = (part: Locator) => part.evaluate((element) => element.getBoundingClientRect().bottom);
    const mailChoice = await bottomOf(picker(page, 'By e-mail'));
    expect(mailChoice).toBeGreaterThan(await bottomOf(newest));
    expect(mailChoice).toBeLessThan(await bottomOf(panel(page)));

    await newest.press('Enter');
    await region(page, 'Ada: Vacation, 2 Jul 2026').waitFor();
    await counts(page, '1');
    expect(await panel(page).count()).toBe(0);
    expect(await readMarks(approver)).toEqual([true, false]);

    await bell(page).click();
    await panel(page).getByRole('img', { name: 'Unread' }).waitFor();
    await button(page, 'Mark all read').click();
    await counts(page);
    await hasFocus(panel(page).getByRole('heading'));
    expect(await readMarks(approver)).toEqual([true, true]);
  });

  test('an open page hears of a rejected month within a minute, and is led to it', async () => {
    const { approver, employee } = await company.team({ trackingFrom: '2026-05-01' });
    const may = { year: 2026, month: 5 };
    await employee.call('generateMonthlyTimeEntries', may);
    await employee.call('submitMonth', may);
    const page = await browse(employee, PHONE);
    await page.clock.install();
    await page.goto('/', { waitUntil: 'networkidle' });
    await bell(page).waitFor();
    await approver.call('rejectMonth', { ...may, userId: employee.id, reason: 'Projects are missing.' });
    await page.clock.fastForward('01:00');
    await counts(page, '1');
    await bell(page).tap();
    await panel(page)
      .getByRole('link', { name: /Reason: Projects are missing/ })
      .tap();
    await reads(page.locator('h1'), 'May 2026');
    await reads(page.locator('.badge'), 'Rejected');
    await eventually(() => readMarks(employee), [true]);
  });

  test('the choice of mail is kept for later, and a failure to save it is shown', async () => {
    const employee = await company.hire(NEW);
    const page = await open(employee, '/');
    await bell(page).click();
    await sees(panel(page), 'This server sends no mail yet.');
    await picker(page, 'By e-mail').selectOption('As a daily digest');
    await sees(page, 'Your choice is saved.');
    expect(await settingsOf(employee)).toMatchObject({ mail: 'daily' });

    await page.route('**/setNotificationSettings', (route) => route.abort());
    await picker(page, 'By e-mail').selectOption('No mail');
    await sees(panel(page), 'Tagwerk cannot be reached.');
    expect(await picker(page, 'By e-mail').inputValue()).toBe('daily');
  });

  test("the first visit and a switch set the language of mails; another browser's does not", async () => {
    const employee = await company.hire(NEW);
    await open(employee, '/', { locale: 'de-DE' });
    await eventually(async () => (await settingsOf(employee)).language, 'de');

    await employee.call('setNotificationSettings', { language: 'en' });
    const page = await browse(employee, { locale: 'de-DE' });
    await page.goto('/', { waitUntil: 'networkidle' });
    await page.locator('#user').click();
    expect(await settingsOf(employee)).toMatchObject({ language: 'en' });

    await employee.call('setNotificationSettings', { language: 'de' });
    await picker(page, 'Sprache').selectOption('English');
    await button(page, 'Clock in').waitFor();
    expect(await settingsOf(employee)).toMatchObject({ language: 'en' });
  });

  test('an admin who is no employee has a bell without mail settings, and can switch language', async () => {
    const page = await browse(company.root);
    // Only a new version of the holiday library writes to HR.
    const item = {
      ID: '1',
      title: 'A new holiday',
      text: '',
      link: '#/month/2026-06',
      createdAt: '2026-06-17T06:00:00Z',
      read: true,
    };
    await page.route(/getNotifications\(/, (route) => route.fulfill({ json: { unread: 0, items: [item] } }));
    await page.goto('/');
    await page.getByRole('link', { name: 'HR', exact: true }).waitFor();
    await bell(page).click();
    await sees(panel(page), item.title);
    expect(await page.locator('.mail-setting').count()).toBe(0);
    await panel(page).getByRole('link').click();
    await reads(page.locator('h1'), 'Inbox');
    await page.goto('/#/today');
    await page.locator('#user').click();
    await picker(page, 'Language').selectOption('Deutsch');
    await page.getByRole('link', { name: 'Personal', exact: true }).waitFor();
  });
});

describe('with a mail server', () => {
  const mailbox = new Mailbox();
  beforeAll(() => mailbox.start());
  const { company, setTime, browse, open } = useMyTime({
    settings: () => ({ ...mailbox.env, TAGWERK_REMINDER_SECONDS: '1' }),
  });
  afterAll(() => mailbox.stop());

  test('a forgotten clock is mailed in spite of "no mail", and the bell leads to its real end', async () => {
    const employee = await company.hire(NEW);
    const page = await open(employee, '/#/leave', { locale: 'de-DE' });
    await bell(page).click();
    await sees(panel(page), `E-Mails gehen an ${employee.id}. Eine vergessene Stempeluhr wird immer sofort gemeldet.`);
    await picker(page, 'Per E-Mail').selectOption('Keine E-Mails');
    await eventually(() => settingsOf(employee), expect.objectContaining({ mail: 'none', language: 'de' }));

    await employee.call('clockIn');
    setTime('2026-06-18T07:00:00+02:00');
    const [mail] = await mailbox.arrived(employee.id);
    expect(mail!.text).toContain('Guten Tag');
    await page.reload();
    await bell(page).click();
    await panel(page).getByRole('link', { name: mail!.subject }).click();
    await button(page, 'Ausstempeln').waitFor();
    expect(new URL(page.url()).hash).toBe('#/today');
  });

  test('a person without an address is told so', async () => {
    const page = await browse(await company.hire(NEW));
    // Every mocked login is an address.
    await page.route(/getNotificationSettings/, async (route) =>
      route.fulfill({ json: { ...(await (await route.fetch()).json()), address: null } }),
    );
    await page.goto('/');
    await bell(page).click();
    await sees(panel(page), 'No e-mail address is known for you');
  });
});

import { useBackOffice } from './support/back-office';
import { eventually } from './support/eventually';
import { Screen } from './support/screen';

const { company, visit, open } = useBackOffice();
const tiles = ({ page }: Screen) => page.locator('.sapMGT .sapMGTHdrTxt').allInnerTexts();
const titles = async (screen: Screen) => (await tiles(screen)).map((title) => title.replaceAll('\u00ad', '').trim());

test('a visitor who is not signed in is sent to My Time before any service is asked', async () => {
  const { page } = await visit();
  const asked: string[] = [];
  page.on('request', (request) => asked.push(new URL(request.url()).pathname));
  await page.goto('/back-office/#TimeEntries-manage', { waitUntil: 'commit' });
  await page.waitForURL('/?returnTo=%2Fback-office%2F%23TimeEntries-manage', { waitUntil: 'commit' });
  expect(asked.filter((url) => /odata|ui5\.json/.test(url))).toEqual([]);
});

test('a login that is no employee is told why', async () => {
  const { page } = await visit('user299@test.de');
  const { data } = await company.login('user299@test.de').get('getMe()');
  await page.goto('/back-office/');
  await page.getByRole('heading', { name: 'The back office cannot be opened' }).waitFor();
  expect(await page.locator('#notice p').innerText()).toBe(data.error.message);
});

test('an employee on a German phone sees their name, their two apps and the way back', async () => {
  const { id } = await company.hire({ name: 'Ida <b>Imhof</b>' });
  const screen = await open(id, 'Shell-home', { locale: 'de-DE', viewport: { width: 390, height: 800 } });
  const { page } = screen;
  await eventually(async () => expect(await titles(screen)).toEqual(['Zeiteinträge', 'Projektstunden']));

  await page.locator('#userActionsMenuHeaderButton').click();
  await page.getByText('Ida <b>Imhof</b>', { exact: true }).waitFor();
  await page.keyboard.press('Escape');

  await page.getByRole('link', { name: /^Zeiteinträge/ }).click();
  await page.getByRole('columnheader', { name: 'Datum' }).waitFor();
  expect(await page.evaluate('document.documentElement.scrollWidth')).toBe(390);

  await screen.button('Meine Zeit').click();
  await page.waitForURL((url) => url.pathname === '/', { waitUntil: 'commit' });
});

test('the language and the appearance chosen in My Time hold, down to the history’s words', async () => {
  const employee = await company.hire();
  const project = await company.project({ name: 'Portal' });
  await employee.call('clockIn', { project_ID: project.ID });
  await employee.call('discardClock');
  await company.admin.patch('Customizing(1)', { vacationCarryOverUntil: '04-30' });
  const { page } = await visit('root@test.de', { viewport: { width: 1440, height: 1000 }, locale: 'en-GB' });
  const screen = new Screen(page);
  await page.goto('/');
  await page.locator('#user').click();
  await page.getByRole('combobox', { name: 'Appearance' }).selectOption('dark');
  await page.getByRole('combobox', { name: 'Language' }).selectOption('de');
  await page.locator('html[lang^=de]').waitFor();

  await page.goto('/back-office/#History-display');
  await screen.rows().getByText('30. April', { exact: true }).waitFor();
  await screen.rows().filter({ hasText: 'Stempeluhr' }).getByText('Projekt: Portal').waitFor();
  expect(await page.locator('html').getAttribute('class')).toContain('sapUiTheme-sap_horizon_dark');
});

test('an admin has a tile for every app', async () => {
  const screen = await open('root@test.de', 'Shell-home');
  await eventually(async () =>
    expect(await titles(screen)).toEqual([
      ...['Time entries', 'Project hours', 'Month closings'],
      ...[
        'People',
        'Absences',
        'Vacation warnings',
        'Corrections',
        'Projects',
        'Company holidays',
        'Settings',
        'Change history',
      ],
      ...['Unsent mails', 'Vacation notices'],
      ...[
        'Activities',
        'Work locations',
        'Means of travel',
        'Types of day',
        'Statuses',
        'Holiday regions',
        'Wage types',
      ],
    ]),
  );
});

import type { Page } from 'playwright-core';
import { flawsOf } from './flaws';
import {
  button,
  confirm,
  dialog,
  eventually,
  hasFocus,
  HTML,
  input,
  PHONE,
  picker,
  reads,
  region,
  sees,
  tick,
  typeDate,
  useMyTime,
} from './support';

const { company, open } = useMyTime();
const visit = (section: string, options = {}) => open(company.root, `/#/hr/company/${section}`, options);
const row = (page: Page, name: string) => page.getByRole('listitem').filter({ hasText: name });
const refusals = (page: Page) => page.locator('.field-error');

async function answer(page: Page, label: string) {
  await button(dialog(page), label).click();
  await dialog(page).waitFor({ state: 'detached' });
}

test('a project is added, retired and deleted, and one in use is kept', async () => {
  const used = await company.project({ name: 'In use' });
  await (await company.hire()).day('2026-05-04', { startTime: '08:00:00', endTime: '09:00:00', project_ID: used.ID });
  const page = await visit('projects');
  await confirm(page, 'Add project');
  await reads(refusals(page), 'Provide the missing value.');
  await input(page, 'Name').fill(HTML);
  await input(page, 'Budget in hours').fill('12,5');
  await answer(page, 'Add project');
  await button(page, `Edit ${HTML}`).click();
  await tick(page, 'Active');
  await answer(page, 'Save project');
  await reads(row(page, HTML), `${HTML} Not active · Budget 12.5 h`);
  await confirm(row(page, HTML), 'Delete');
  await reads(page.locator('.company-row'), 'In use');
  await confirm(row(page, 'In use'), 'Delete');
  await sees(dialog(page).getByRole('alert'), /In use/);
});

test('a yearly half day stands beside the region’s holidays', async () => {
  const page = await visit('holidays');
  await picker(page, 'Region').selectOption('BE');
  await reads(region(page, 'Public holidays').getByRole('row').nth(1), 'Sun 8 Mar International Women’s Day');
  await button(page, 'Add holiday').click();
  await input(page, 'Name').fill('Christmas Eve');
  await typeDate(page, 'Date', '24/12/2026');
  await tick(page, 'Half day');
  await input(page, 'Last year').fill('2030');
  await button(dialog(page), 'Add holiday').click();
  await reads(refusals(page), 'Only a yearly holiday has a last year, and that cannot lie before 2026.');
  await tick(page, 'Every year from then on');
  await answer(page, 'Add holiday');
  await reads(row(page, 'Christmas Eve'), 'Christmas Eve Every 24 Dec from 2026 to 2030 · Half day');
});

test('an own kind of absence gets its wage type', async () => {
  const page = await visit('absences');
  await button(page, 'Add kind').click();
  await input(page, 'Name').fill('Educational leave');
  await picker(page, 'Behaves like').selectOption('L');
  await button(dialog(page), 'Add kind').click();
  await page.locator('[data-refused]', { hasText: 'Short code' }).waitFor();
  await input(page, 'Short code').fill('BÜ');
  await input(page, 'Days a year').fill('5');
  await answer(page, 'Add kind');
  await sees(row(page, 'Educational leave'), 'BÜ · Behaves like Paid leave · Days a year: at most 5');

  await page.getByRole('link', { name: 'Wage types' }).click();
  await button(page, 'Edit Educational leave').click();
  await input(page, 'Wage type').fill('1052');
  await input(page, 'Key').fill(';');
  await button(dialog(page), 'Save wage type').click();
  await reads(refusals(page), 'Enter one or two letters or digits, such as U or K6.');
  await input(page, 'Key').fill('bu');
  await answer(page, 'Save wage type');
  expect(await company.admin.read(`WageTypes('BÜ')`)).toMatchObject({ wageType: 1052, absenceKey: 'BU' });
});

test('a kind that is renamed in German keeps its English name', async () => {
  const page = await visit('absences', { locale: 'de-DE' });
  await button(page, 'Fortbildung bearbeiten').click();
  await input(page, 'Name').fill('Schulung');
  await answer(page, 'Art speichern');
  await sees(page, 'Schulung');
  expect((await company.admin.read(`EntryTypes('T')`)).name).toBe('Training');
});

test('settings are typed in hours, refused at their field in hours, and saved without undoing another’s', async () => {
  const page = await visit('settings');
  const refused = async (label: string, text: string, refusal: string) => {
    await input(page, label).fill(text);
    await button(page, 'Save').click();
    await reads(refusals(page), refusal);
    await hasFocus(input(page, label));
    await button(page, 'Discard').click();
  };
  await refused('Usual break (hours)', '30', 'Enter between 0:00 and 4:00 hours.');
  await refused('Undertime: critical above (hours)', '2000', 'Enter between 0:00 and 1666:40 hours.');
  await refused('Shortest rest (hours)', 'long', 'Enter hours, such as 0:30 or 7.5.');
  await refused('Carried vacation lapses after', '30/02', 'Enter a day and month that every year has, such as 31/03.');
  await input(page, 'Break needed after (hours)').fill('0:20');
  await button(page, 'Save').click();
  await reads(refusals(page), 'The usual break cannot be longer than the 0:20 hours after which a break is needed.');
  await button(page, 'Discard').click();

  await input(page, 'Usual break (hours)').fill('0,75');
  await input(page, 'Usual start').fill('730');
  await input(page, 'Carried vacation lapses after').fill('31.3.');
  await company.settings({ companyName: 'Meanwhile Ltd' });
  await button(page, 'Save').click();
  await eventually(() => input(page, 'Name of the employer').inputValue(), 'Meanwhile Ltd');
  await button(page, 'Save').waitFor({ state: 'detached' });
  expect(await company.admin.read('Customizing(1)')).toMatchObject({
    defaultBreakMinutes: 45,
    workStartHour: 7,
    workStartMinute: 30,
    vacationCarryOverUntil: '03-31',
  });
});

test('no section has a flaw on a phone in German', async () => {
  const page = await visit('projects', { ...PHONE, locale: 'de-DE' });
  for (const section of ['Projekte', 'Feiertage', 'Abwesenheitsarten', 'Lohnarten', 'Einstellungen']) {
    await page.getByRole('link', { name: section, exact: true }).click();
    await page.locator('section.card').first().waitFor();
    await page.locator('.skeleton').waitFor({ state: 'detached' });
    expect([section, await flawsOf(page)]).toEqual([section, []]);
  }
  await input(page, 'Übliche Pause (Std.)').fill('30');
  await button(page, 'Speichern').click();
  await reads(refusals(page), 'Bitte zwischen 0:00 und 4:00 Stunden eingeben.');
  const topOf = async (selector: string) => (await page.locator(selector).boundingBox())!.y;
  await eventually(async () => (await topOf('.field-error')) < (await topOf('.company-save')), true);
});

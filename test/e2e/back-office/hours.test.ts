import { readFileSync } from 'node:fs';
import { useBackOffice, weekday } from './support/back-office';
import { eventually } from './support/eventually';
import { person } from '../../support/company';
import { unzipped } from '../../support/zip';

const { company, open } = useBackOffice();
const { admin } = company;
const MAX = 'max.mustermann@test.de';
const MINUTES = /\(min|minutes/i;

test('a contract is shown and typed in hours, and gets its basis of pay', async () => {
  const { id } = await company.hire();
  const screen = await open(MAX, `Users-manage&/${person(encodeURIComponent(id))}`);
  await screen.edit();
  await screen
    .rows(await screen.goTo('Contracts'))
    .locator('.sapMListTblNavCol')
    .click();
  await screen.button('Apply').waitFor();
  expect(await screen.field('Monday (h)').inputValue()).toBe('8:00');

  await screen.fill({ 'Monday (h)': 'eight' });
  await screen.page.locator('[aria-invalid=true]').and(screen.field('Monday (h)')).waitFor();
  await screen.fill({ 'Monday (h)': '7,7', 'Tuesday (h)': '7:42' });
  expect(await screen.field('Monday (h)').inputValue()).toBe('7:42');
  await screen.goTo('Payroll');
  await screen.choose('Paid by', 'The hour');
  await screen.page.getByRole('checkbox', { name: 'Premiums' }).click();
  expect(await screen.page.locator('body').innerText()).not.toMatch(MINUTES);
  await screen.apply();
  await screen.trySave();
  expect(await admin.read(`${person(id)}/contracts`)).toMatchObject([
    { mondayMinutes: 462, tuesdayMinutes: 462, wednesdayMinutes: 480, payBasis: 'hourly', premiums: true },
  ]);
});

test('a range is named in hours', async () => {
  const screen = await open(MAX, 'Customizing-manage');
  await screen.edit();
  await screen.fill({ 'Default break (h)': '30', 'Name of the company': 'Kranbau GmbH' });
  await screen.trySave();
  await screen.field('Default break (h)').click();
  await screen.page.getByText('between 0:00 and 4:00').filter({ visible: true }).first().waitFor();
  await screen.fill({ 'Default break (h)': '0.5' });
  await screen.save();
  expect(await admin.read('Customizing(1)')).toMatchObject({ defaultBreakMinutes: 30, companyName: 'Kranbau GmbH' });
  expect(await screen.page.locator('body').innerText()).not.toMatch(MINUTES);
});

test('a table’s spreadsheet has decimal hours', async () => {
  const { id } = await company.hire();
  await admin.create('BalanceCorrections', { user_ID: id, date: weekday().iso, minutes: -2310, reason: 'Paid out' });
  const screen = await open(MAX, 'BalanceCorrections-manage');
  await eventually(async () => expect((await screen.cells())[0]).toContain('−38:30'));
  const download = screen.page.waitForEvent('download');
  await screen.page.locator('[id$="-export-internalSplitBtn-textButton"]').click();
  const sheet = String((await unzipped(readFileSync(await (await download).path())))['xl/worksheets/sheet1.xml']);
  expect(sheet).toContain('<v>-38.5</v>');
  expect(sheet).not.toContain('2310');
});

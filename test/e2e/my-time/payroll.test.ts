import { readFileSync } from 'node:fs';
import type { Locator, Page } from 'playwright-core';
import { flawsOf } from './flaws';
import { button, confirm, dialog, HTML, input, PHONE, picker, reads, region, sees, tick, useMyTime } from './support';
import { entry, span } from '../../support/client';
import { week } from '../../support/company';
import { close, submit } from '../../support/months';

const { company, setTime, open } = useMyTime();
const { admin, root } = company;

/** Each test has a month, and people, of its own. */
const hire = (name: string, from: string, to: string, user: object = {}) =>
  company.hire({ name, employedUntil: to, contracts: [week(480, { validFrom: from, payBasis: 'hourly' })], ...user });
const rowOf = (page: Page, name: string) => page.getByRole('listitem', { name, exact: true });
const shows = (row: Locator, ...badges: string[]) => reads(row.locator('.payroll-badges .badge'), ...badges);
const answer = (page: Page, name: string) => button(dialog(page), name).click();

async function saved(page: Page, click: () => Promise<void>) {
  const [file] = await Promise.all([page.waitForEvent('download'), click()]);
  return readFileSync(await file.path(), 'latin1');
}

test('from a closed month to the DATEV file takes three clicks, and a reopened one gets a further run', async () => {
  await company.settings({ datevConsultant: 1234567, datevClient: 12345 });
  const ada = await hire('Ada', '2026-05-28', '2026-05-31', { personnelNumber: '42' });
  await close(ada, root, '2026-05');
  const page = await open(root, '/');
  await page.evaluate(() => addEventListener('pointerdown', () => (window.name += 'click '), true));
  await page.getByRole('link', { name: 'Payroll', exact: true }).click();
  await button(page, 'Create run').click();
  const datev = () => saved(page, () => button(region(page, 'Handover'), 'DATEV Lohn und Gehalt').click());
  expect(await datev()).toBe('1234567;12345;05/2026\r\n42;;;1000;;;16,00;;;;;\r\n');
  expect(await page.evaluate(() => window.name)).toBe('click click click ');

  const row = rowOf(page, 'Ada');
  await shows(row, 'Closed', 'Handed over');
  await button(row, 'Ada').click();
  await button(row, 'Reopen').click();
  await input(dialog(page), 'Reason').fill('Left early');
  await answer(page, 'Reopen');
  await shows(row, 'Reopened', 'Reopened since its run');
  await ada.patch(entry((await ada.dayOn('2026-05-29')).ID), span('08:00', '12:30'));
  await confirm(row, 'Submit');
  await confirm(row, 'Approve');
  await shows(row, 'Closed', 'Changed since its run');
  await button(page, 'Create further run').click();
  await sees(region(page, 'Handover'), 'May 2026, run 2');
  expect(await datev()).toContain('42;;;1000;;;-4,00;');

  const others = region(page, 'Other runs');
  await others.getByText('May 2026, run 1').click();
  await button(others, 'Lexware').click();
  const link = dialog(page).getByRole('link', { name: 'Open the wage types' });
  expect(await link.getAttribute('href')).toBe('#/hr/company/wage-types');
  expect(await saved(page, () => answer(page, 'Wage types are checked'))).toContain('2026;5;42;1000;16,00');
  expect(await saved(page, () => button(others, 'DATEV LODAS').click())).toContain('Ziel=LODAS');
  expect(await saved(page, () => button(others, 'All files and timesheets (ZIP)').click())).toMatch(/^PK.*\.pdf/s);
  expect(await saved(page, () => button(row, 'Monthly timesheet').click())).toMatch(/^%PDF/);
  await confirm(page, 'Hand over afresh');
  await sees(region(page, 'Handover'), 'May 2026, run 3 (replaces those before it)');
  expect(await datev()).toContain('42;;;1000;;;12,00;');
  await reads(others.locator('.badge'), 'Replaced', 'Replaced');
  expect(await flawsOf(page)).toEqual([]);
});

test('a month full of obstacles is finished without leaving the page', async () => {
  await company.settings({ datevConsultant: null, datevClient: null });
  const [from, to] = ['2026-04-29', '2026-04-30'];
  const ben = await hire('Ben', from, to, { personnelNumber: '1' });
  const cleo = await hire(HTML, from, to);
  await hire('Dan', from, to, { personnelNumber: '3', active: false });
  await submit(ben, '2026-04');
  await cleo.call('requestAbsence', { entryType_code: 'L', fromDate: from, toDate: from });
  setTime('2026-04-30T08:00:00+02:00');
  await cleo.call('clockIn');
  setTime('2026-05-04T08:00:00+02:00');

  const page = await open(root, '/#/hr/payroll');
  const [ofCleo, ofDan] = [rowOf(page, HTML), rowOf(page, 'Dan')];
  await shows(ofCleo, 'Open', '2 days missing', 'Clock running', 'No personnel number', '1 open request');
  await tick(page, 'Select all');
  await button(page, 'Remind (3)').click();
  await answer(page, 'Remind');
  await sees(page, 'Reminder sent for 1 person. Not possible for Ben, Dan.');
  await sees(ofDan, 'Dan is deactivated and cannot be reminded.');
  await button(page, 'Approve (1)').click();
  await answer(page, 'Approve');
  await confirm(page, 'Create partial run');
  await sees(page, '1 person, 2 left out');

  await button(ofCleo, HTML).click();
  await button(ofDan, 'Dan').click();
  await input(ofCleo, 'Real end').fill('1400');
  const phone = await open(root, '/#/hr/payroll', { ...PHONE, locale: 'de-DE' });
  await button(phone, HTML).tap();
  await sees(phone, 'Antrag genehmigen');
  expect(await flawsOf(phone)).toEqual([]);

  await button(ofCleo, 'Clock out').click();
  await confirm(ofCleo, 'Approve request');
  await button(ofCleo, 'Set personnel number').click();
  await input(dialog(page), 'Personnel number').fill('2');
  await answer(page, 'Set personnel number');
  await shows(ofCleo, 'Open');
  await button(ofDan, 'Enter a day').click();
  await picker(dialog(page), 'Date').selectOption(to);
  await input(dialog(page), 'Start').fill('8');
  await input(dialog(page), 'End').fill('12');
  await answer(page, 'Enter a day');
  await shows(ofDan, 'Open', '1 day missing');
  await confirm(ofDan, 'Fill from the contract');
  await shows(ofDan, 'Open');
  await button(page, 'Submit (2)').click();
  await sees(dialog(page), 'Planned hours become hours worked for 1 person.');
  await answer(page, 'Submit');
  await button(page, 'Approve (2)').click();
  await answer(page, 'Approve');
  await button(page, 'Create further run').click();
  await sees(region(page, 'Handover'), 'April 2026, run 2');

  await button(page, 'DATEV Lohn und Gehalt').click();
  await input(dialog(page), 'Consultant number').fill('12');
  await input(dialog(page), 'Client number').fill('7');
  await answer(page, 'Save DATEV numbers');
  await dialog(page).locator('.field-error').waitFor();
  await input(dialog(page), 'Consultant number').fill('1200');
  expect((await saved(page, () => answer(page, 'Save DATEV numbers'))).split('\r\n')).toEqual([
    '1200;7;04/2026',
    '2;;;1000;;;6,00;;;;;',
    '2;29;SU;1051;8,00;1,00;;;;;;',
    '3;;;1000;;;12,00;;;;;',
    '',
  ]);
  expect(await admin.read("PayrollRuns?$filter=month eq '2026-04'")).toHaveLength(2);
});

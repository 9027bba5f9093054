import type { Page } from 'playwright-core';
import { person, week } from '../../support/company';
import { close } from '../../support/months';
import { flawsOf } from './flaws';
import {
  button,
  confirm,
  dialog,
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
const { admin, root } = company;
const FROM_TODAY = { trackingFrom: '2026-06-17' };
const effect = (page: Page, ...rows: string[]) => reads(page.locator('.effect[aria-busy=false] tbody tr'), ...rows);
const pageOf = (id: string, section = '') => `/#/hr/people/${encodeURIComponent(id)}/${section}`;
async function save(page: Page, name: string) {
  await button(dialog(page), name).click();
  await dialog(page).waitFor({ state: 'detached' });
}

test('somebody who started in 2019 is hired with hours as people write them, and an opening balance', async () => {
  const page = await open(root, '/#/hr/people');
  await button(page, 'Hire').click();
  await sees(page, 'Still needed: Name, E-mail as login, Hours, Vacation days a year, Holiday region');
  await input(page, 'Name').fill('Jörg Müller');
  await input(page, 'E-mail as login').fill("o'joerg/m@test.de");
  await typeDate(page, 'First day', '01/03/2019');
  await input(page, 'Hours a week').fill('38,5');
  await input(page, 'Vacation days a year').fill('30');
  await picker(page, 'Holiday region').selectOption('BY');
  await picker(page, 'Pay').selectOption('hourly');
  await sees(page, 'No vacation left was given, so all 30 days of 2026 count as left.');
  await input(page, 'Balance in hours').fill('12:30');
  await input(page, 'Vacation left').fill('17,5');
  await effect(
    page,
    'Balance today +12:30',
    'Target hours June 2026 77:00',
    'Target hours July 2026 177:06',
    'Vacation claim 2026 30',
    'Vacation left 2026 17.5',
  );
  expect([await admin.read('getPeople()'), await flawsOf(page)]).toEqual([[], []]);
  await save(page, 'Hire');
  await reads(page.locator('h1'), 'Jörg Müller');
  await sees(region(page, 'Details'), 'Bavaria');
  await page.getByRole('link', { name: 'Contracts' }).click();
  await sees(page, '38:30 h a week · Mon 7:42 · Tue 7:42 · Wed 7:42 · Thu 7:42 · Fri 7:42');
  await sees(page, 'Hourly wage');

  await company.hire({ name: HTML });
  await page.goto('/#/hr/people');
  await page.reload();
  await sees(page, HTML);
  const names = page.locator('tbody th a');
  for (const [title, ...order] of [
    ['Balance', 'Jörg Müller', HTML],
    ['Balance', HTML, 'Jörg Müller'],
    ['Vacation left', HTML, 'Jörg Müller'],
    ['Vacation left', 'Jörg Müller', HTML],
  ]) {
    await button(page, title!).click();
    await reads(names, ...order);
  }
  expect(await flawsOf(page)).toEqual([]);
  await input(page, 'Search').fill('mueller j');
  await reads(page.locator('tbody tr'), 'Jörg Müller 38:30 h a week +12:30 17.5');
});

test('hours change, and the person leaves, is paid out and comes back', async () => {
  const employee = await company.hire(FROM_TODAY);
  const page = await open(root, pageOf(employee.id, 'contracts'));
  await button(page, 'Change hours').click();
  await input(page, 'Hours a week').fill('24');
  for (const day of ['Thu', 'Fri']) await tick(page, day);
  await button(page, 'Use 18').click();
  await effect(
    page,
    'Balance today 0:00 0:00',
    'Target hours July 2026 184:00 104:00',
    'Vacation claim 2026 30 24',
    'Vacation left 2026 30 24',
  );
  await save(page, 'Change hours');

  await button(page, 'Record leaving').click();
  await typeDate(page, 'Last day', '31/12/2023');
  await page.locator('.effect').getByRole('alert').waitFor();
  expect(await button(dialog(page), 'Record leaving').isDisabled()).toBe(true);
  await typeDate(page, 'Last day', '31/07/2026');
  await sees(page, 'Vacation to pay out 2026');
  await save(page, 'Record leaving');

  await button(page, 'Correct or pay out').click();
  await input(page, 'Vacation days').fill('4');
  await input(page, 'Reason').fill('Last pay');
  await effect(page, 'Balance today 0:00 0:00', 'Vacation left 2026 24 20', 'Vacation to pay out 2026 24 20');
  await save(page, 'Correct or pay out');

  await button(page, 'Re-hire').click();
  await typeDate(page, 'First day', '01/10/2026');
  await sees(page, 'Target hours October 2026');
  await save(page, 'Re-hire');
  await reads(page.locator('.divided strong'), 'From 1 Oct 2026', '1 – 31 Jul 2026', '1 Jan 2024 – 30 Jun 2026');
  await button(page, 'Change dates').first().click();
  await typeDate(page, 'Fixed term until', '31/03/2027');
  await save(page, 'Change dates');
  await sees(page, /1 Oct 2026\s–\s31 Mar 2027/);
  await page.getByRole('link', { name: 'Corrections' }).click();
  await sees(page, '−4 vacation days');
});

test('HR edits personal data, enters a day, and reopens a month', async () => {
  const { employee, approver } = await company.team({ trackingFrom: '2026-05-01' });
  await close(employee, approver, '2026-05');
  const page = await open(root, pageOf(employee.id));
  await button(page, 'Edit').click();
  await input(page, 'Name').fill('Anna Neu');
  await picker(page, 'Approver').selectOption('');
  await save(page, 'Save details');
  expect(await admin.read(person(employee.id))).toMatchObject({ name: 'Anna Neu', approver_ID: null, active: true });
  await button(page, 'Change region').click();
  await picker(page, 'Holiday region').selectOption('SN');
  await save(page, 'Change region');
  expect(await admin.read(`${person(employee.id)}/contracts?$orderby=validFrom`)).toMatchObject([
    { region_code: 'NW' },
    { region_code: 'SN', validFrom: '2026-07-01' },
  ]);

  await page.getByRole('link', { name: 'Days' }).click();
  await page.getByRole('button', { name: /Tuesday,? 16 June/ }).click();
  await input(page, 'Start').fill('8');
  await input(page, 'End').fill('12');
  await button(page, 'Save').click();
  await sees(page, /Saved .*16 June/);
  expect((await employee.dayOn('2026-06-16')).workedMinutes).toBe(240);
  await button(page, 'Previous').click();
  await button(page, 'Reopen month').click();
  await input(page, 'Reason').fill('A day is wrong');
  await save(page, 'Reopen month');
  await sees(page, 'Reopened');
});

test('mistakes are put right: a login, an opening balance, a contract and a whole person', async () => {
  const employee = await company.hire({ contracts: [week(480), week(240, { validFrom: '2027-01-01' })] });
  const page = await open(root, pageOf(employee.id));
  await button(page, 'Change login').click();
  await input(page, 'E-mail as login').fill('renamed@test.de');
  await save(page, 'Change login');
  await sees(region(page, 'Details'), 'renamed@test.de');
  await page.getByRole('link', { name: 'Corrections' }).click();
  await button(page, 'Set opening balance').click();
  await input(page, 'Balance in hours').fill('-3,75');
  await sees(dialog(page), '−3:45');
  await save(page, 'Set opening balance');
  await sees(page, '−3:45 h');
  await confirm(page, 'Delete correction');
  await sees(page, 'No corrections yet.');
  await page.getByRole('link', { name: 'Contracts' }).click();
  await confirm(page.locator('.divided li').first(), 'Delete contract');
  await reads(page.locator('.divided strong'), 'From 1 Jan 2024');
  await page.getByRole('link', { name: 'Overview' }).click();
  await confirm(page, 'Delete person');
  await reads(page.locator('h1'), 'People');
  expect((await admin.get(person('renamed@test.de'))).status).toBe(404);
});

test('parental leave and a rotation fit a German phone', async () => {
  const contracts = [week(480, { furtherWeeks: [{ position: 2, saturdayMinutes: 300 }] })];
  const employee = await company.hire({ ...FROM_TODAY, contracts });
  const page = await open(root, '/#/hr/people', { ...PHONE, locale: 'de' });
  await page.locator('tbody .figure span').first().waitFor();
  expect(await flawsOf(page)).toEqual([]);
  await page.goto(pageOf(employee.id, 'absences'));
  await button(page, 'Abwesenheit erfassen').click();
  await picker(page, 'Art').selectOption('E');
  await typeDate(page, 'Von', '15.09.2026');
  await typeDate(page, 'Bis', '14.03.2027');
  await dialog(page).getByRole('checkbox').last().click();
  await sees(page, 'Urlaubsanspruch 2027');
  await save(page, 'Abwesenheit erfassen');
  expect((await employee.vacation(2026)).entitledDays).toBe(22.5);
  await button(page, 'Stunden ändern').click();
  await sees(page, 'Saldo heute');
  expect(await flawsOf(page)).toEqual([]);
  // Saved as it is shown, the rotation goes on where it is.
  await reads(page.locator('.effect .changed'));
});

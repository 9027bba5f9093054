import { readFileSync, renameSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { flawsOf } from './flaws';
import {
  button,
  choose,
  dialog,
  input,
  PATIENCE_MS,
  PHONE,
  picker,
  reads,
  region,
  sees,
  tick,
  typeDate,
} from './support';
import { useBrowser } from '../support/browser';
import { acceptInvitation, Installation, loseSession, signInWithPassword } from '../../support/accounts';
import { ROOT, tempFolder } from '../../support/process';

// One journey in production mode, in four legs: each test goes on where the last one stopped.

const HR = 'hanna@muster.test';
const clock = path.join(tempFolder(), 'clock');
function setTime(time: string) {
  writeFileSync(`${clock}.next`, `${time}:00+02:00`);
  renameSync(`${clock}.next`, clock);
}

/** The balance of the nth is n quarters of an hour, owed by every second one, and n half days of vacation are left. */
const OTHERS = Array.from({ length: 28 }, (_, index) => index + 3).map((n) => ({
  n,
  login: `person${n}@muster.test`,
  minutes: (n % 2 ? -15 : 15) * n,
  left: n / 2,
}));
const decimal = (value: number) => String(value).replace('.', ',');
const LIST = [
  'Personalnr.;Nachname;Vorname;E-Mail;Eintritt;Wochenstunden;Arbeitstage;Urlaubstage;Bundesland;Vorgesetzte/r;Saldo;Resturlaub;Vergütung',
  '2;Müller;Anna;anna@muster.test;01.03.2019;38,5;Mo-Fr;30;NRW;Hanna Roth;12,5;17;Stundenlohn',
  ...OTHERS.map(
    ({ n, login, minutes, left }) =>
      `${n};Nummer ${n};Kim;${login};01.07.${1990 + n};24;Mo, Di, Do;;;${HR};${decimal(minutes / 60)};${decimal(left)};Gehalt`,
  ),
  `1;Roth;Hanna;${HR};01.01.2015;40;Mo-Fr;30;Bayern;;-3:20;21;Gehalt`,
];
const signed = (minutes: number) =>
  `${minutes < 0 ? '−' : '+'}${Math.floor(Math.abs(minutes) / 60)}:${String(Math.abs(minutes) % 60).padStart(2, '0')}`;

let site: Installation;
let firstLink: string;
let annasLink: string;
const visit = useBrowser(() => site.url);
async function browse(options = {}) {
  const { page } = await visit(undefined, options);
  page.setDefaultTimeout(PATIENCE_MS);
  return page;
}

beforeAll(async () => {
  setTime('2025-04-28T15:00');
  site = await Installation.create({ TEST_CLOCK: clock, TAGWERK_REMINDER_SECONDS: '0' }, [
    path.join(ROOT, 'test', 'support', 'serve-at.js'),
  ]);
  firstLink = await site.invite(HR, '--admin');
  await site.start();
});
afterAll(() => site?.stop());

test('the first admin sets the company up, and imports and invites 30 people', async () => {
  const page = await browse();
  await acceptInvitation(page, firstLink);
  await input(page, 'Name of the company').fill('Muster GmbH');
  await picker(page, 'State').selectOption('Bavaria');
  await picker(page, '24 December').selectOption('Half a day off');
  await typeDate(page, 'First day in Tagwerk', '29/04/2025');
  expect(await flawsOf(page)).toEqual([]);
  await button(page, 'Save and go on').click();

  await choose(page, LIST);
  const rows = region(page, 'Staff list').locator('tbody tr:not(.changes)');
  await reads(rows.locator('td:nth-of-type(1)'), '+12:30', ...OTHERS.map(({ minutes }) => signed(minutes)), '−3:20');
  await reads(rows.locator('td:nth-of-type(2)'), '17', ...OTHERS.map(({ left }) => String(left)), '21');
  expect(await flawsOf(page)).toEqual([]);
  await button(page, 'Import 30 people').click();

  await button(page, 'Make links to copy (29)').click();
  await sees(page, 'With a password: 1. Invited: 29. Not invited yet: 0.');
  annasLink = await page.getByRole('group', { name: 'Link for Anna Müller' }).locator('code').innerText();
});

test('an employee since 2019 finds her own figures, and clocks in and out', async () => {
  const page = await browse(PHONE);
  const accounts = page.locator('.account strong');
  setTime('2025-04-29T08:00');
  await acceptInvitation(page, annasLink);
  await reads(accounts, '+12:30', '17', '0');
  for (const [day, end] of [
    ['29', '13:30'],
    ['30', '12:15'],
  ]) {
    setTime(`2025-04-${day}T08:00`);
    await loseSession(page);
    await signInWithPassword(page, 'anna@muster.test');
    await button(page, 'Clock in').tap();
    await sees(page, 'Running since 08:00');
    setTime(`2025-04-${day}T${end}`);
    await page.reload();
    await button(page, 'Clock out').tap();
    await button(page, 'Clock in').waitFor();
  }
  // 12:30, with 5:30 worked against 7:42. What today lacks counts from tomorrow.
  await reads(accounts, '+10:18', '17', '0');
});

test('HR closes the month and downloads the DATEV file', async () => {
  setTime('2025-05-02T09:00');
  const program = await site.program(HR);
  for (const userId of [HR, ...OTHERS.map(({ login }) => login)])
    await program.call('generateMonthlyTimeEntries', { year: 2025, month: 4, userId });

  const page = await browse();
  await signInWithPassword(page, HR);
  await page.getByRole('link', { name: 'HR', exact: true }).click();
  await page.getByRole('link', { name: 'Payroll', exact: true }).click();
  await tick(page, 'Select all');
  for (const step of ['Submit', 'Approve']) {
    await button(page, `${step} (30)`).click();
    await button(dialog(page), step).click();
  }
  await button(page, 'Create run').click();
  await button(region(page, 'Handover'), 'DATEV Lohn und Gehalt').click();
  await input(dialog(page), 'Consultant number').fill('1234567');
  await input(dialog(page), 'Client number').fill('12345');
  const [file] = await Promise.all([page.waitForEvent('download'), button(dialog(page), 'Save DATEV numbers').click()]);
  expect(readFileSync(await file.path(), 'latin1')).toBe('1234567;12345;04/2025\r\n2;;;1000;;;9,75;;;;;\r\n');

  const closing = async (userId: string) =>
    (await program.call('getMonthlyBalance', { year: 2025, month: 4, userId })).closingMinutes;
  expect(await closing('anna@muster.test')).toBe(411);
  for (const { login, minutes } of OTHERS) expect([login, await closing(login)]).toEqual([login, minutes]);
});

test('the same list holds nothing new, and other hours are taken only with their date', async () => {
  const page = await browse();
  await signInWithPassword(page, HR);
  await page.goto('/#/hr/staff-import');
  await choose(page, LIST);
  await sees(page, 'The file holds nothing new.');
  const changed = LIST.slice(0, 3).map((line) => line.replace('38,5', '30'));
  await choose(page, changed);
  await sees(page, 'The contract from 1 Mar 2019 says something else.');
  await picker(page, 'Rows that differ from what is stored').selectOption('What is stored was a mistake');
  await sees(page, 'April 2025, which is closed for Anna Müller');
  await picker(page, 'Rows that differ from what is stored').selectOption('The terms change on a date');
  await sees(page, 'Weekly hours: 38:30 → 30:00 from 1 Jun 2025');
  await page.setViewportSize(PHONE.viewport);
  expect(await flawsOf(page)).toEqual([]);
  await button(page, 'Import 1 person').click();
  await sees(page, '1 person imported.');
  const [template] = await Promise.all([page.waitForEvent('download'), button(page, 'Template as XLSX').click()]);
  expect(template.suggestedFilename()).toBe('staff-list.xlsx');
});

import type { Page } from 'playwright-core';
import {
  acceptInvitation,
  codeAt,
  Installation,
  loseSession,
  PASSWORD,
  signInWithPassword,
  withToken,
} from '../../support/accounts';
import { ADMIN, outcome, type Client } from '../../support/client';
import { person, week } from '../../support/company';
import { Mailbox } from '../../support/mailbox';
import { useBrowser } from '../support/browser';
import { flawsOf } from './flaws';

const OTHER_PASSWORD = 'pebble kayak mustard oboe';
const PHONE = { viewport: { width: 390, height: 800 } };
const mailbox = new Mailbox();
let site: Installation;
let hr: Client;
let firstLink: string;
const visit = useBrowser(() => site.url);

beforeAll(async () => {
  site = await Installation.create((await mailbox.start()).env);
  firstLink = await site.invite('hr@firm.test', '--admin', '--name', 'Hanna Roth');
  await site.start();
  hr = await site.program('hr@firm.test', ADMIN);
});
afterAll(() => Promise.all([site.stop(), mailbox.stop()]));

const press = (page: Page, name: string) => page.getByRole('button', { name, exact: true }).last().click();
const secret = (page: Page, name: string) => page.getByRole('group', { name }).locator('code').innerText();
async function submit(page: Page, values: Record<string, string>) {
  for (const [label, value] of Object.entries(values))
    await page.getByLabel(label, { exact: true }).and(page.locator('input')).fill(value);
  await page.keyboard.press('Enter');
}
async function shows(page: Page, text: string) {
  await page.getByText(text).first().waitFor();
  expect(await flawsOf(page)).toEqual([]);
}
async function hired(ID: string, name: string): Promise<string> {
  await hr.create('Users', { ID, name, contracts: [week(480)] });
  return (await hr.call('invitePerson', { userId: ID })).url;
}

test('an employee accepts a link, changes the password, makes a token, and later forgets the password', async () => {
  const link = await hired('ann@firm.test', 'Ann Abel');
  const { page } = await visit(undefined, PHONE);
  await page.goto(link);
  await submit(page, { 'New password': 'too short' });
  await shows(page, 'A password needs 15 to 256 characters');
  await acceptInvitation(page, link);
  expect(page.url()).toBe(`${site.url}/`);

  await page.getByRole('button', { name: /account and settings/ }).click();
  await page.getByRole('link', { name: 'Password and security' }).click();
  await press(page, 'Change password');
  await submit(page, { 'Present password': PASSWORD, 'New password': OTHER_PASSWORD });
  await page.getByText('The password is changed').waitFor();
  await press(page, 'New token');
  await submit(page, { 'What it is for': '<b>Terminal</b>', Password: OTHER_PASSWORD });
  await shows(page, '<b>Terminal</b>');
  const program = withToken(() => site.url, await secret(page, 'Token'));
  expect(await outcome(program.get('getMe()'))).toBe('200');
  await press(page, 'Revoke');
  await page.getByText('stops working at once').waitFor();
  await press(page, 'Revoke');
  await page.getByText('Revoked').waitFor();
  expect(await outcome(program.get('getMe()'))).toBe('401 NOT_SIGNED_IN');

  await loseSession(page);
  await page.goto(link);
  await shows(page, 'This link has been used');
  await page.getByRole('link', { name: 'Back to signing in' }).click();
  await page.getByText('Welcome to Tagwerk').waitFor();
  await submit(page, { 'E-mail address': 'ann@firm.test', Password: PASSWORD });
  await shows(page, 'The e-mail address or the password is wrong.');
  await press(page, 'Forgot your password?');
  await submit(page, { 'E-mail address': 'ann@firm.test' });
  await shows(page, 'a mail with a link is on its way');
  const [, letter] = await mailbox.arrived('ann@firm.test', 2);
  await acceptInvitation(page, /http\S+/.exec(letter!.text)![0]);
  await loseSession(page);
  await signInWithPassword(page, 'ann@firm.test');
  expect(await page.locator('h1').innerText()).toContain('Ann');
});

test('an admin sets up the second factor that is demanded, signs in with it, and lets a colleague in', async () => {
  await hired('ben@firm.test', 'Ben Busch');
  const { page } = await visit();
  await acceptInvitation(page, firstLink);
  await page.goto('/#/hr/company/settings');
  await page.getByRole('checkbox', { name: 'Admins need a second factor' }).click();
  await page.getByRole('button', { name: /^Save/ }).click();
  await page.getByText('demands a second factor').waitFor();
  await submit(page, { Password: PASSWORD });
  await shows(page, 'Scan this');
  await submit(page, { Code: codeAt(await secret(page, 'Key')) });
  await shows(page, 'Keep these in a safe place');
  const codes = await page.getByRole('list', { name: 'Recovery codes' }).locator('code').allInnerTexts();
  await press(page, 'I have kept them');
  await page.locator('nav.tabs').waitFor();

  await loseSession(page);
  await page.goto('/#/account');
  await submit(page, { 'E-mail address': 'hr@firm.test', Password: PASSWORD });
  await submit(page, { Code: codes[0]! });
  await shows(page, 'Recovery codes left: 9');

  await page.goto('/#/hr/people/ben%40firm.test');
  await press(page, 'Make an invitation link');
  await shows(page, 'Whoever has a link');
  const ben = await site.browser('ben@firm.test').accept(await secret(page, 'Link for Ben Busch'));
  await press(page, 'Make admin');
  await page.getByText('will see and change').waitFor();
  await press(page, 'Make admin');
  await page.getByRole('button', { name: 'Remove as admin' }).first().waitFor();
  expect(await outcome(ben.get('getMe()'))).toBe('403 SECOND_FACTOR_DUE');
});

test('HR invites those who are left, by mail or with a link to copy', async () => {
  await hr.patch('Customizing(1)', { adminsNeedSecondFactor: false });
  const { page } = await visit(undefined, PHONE);
  await acceptInvitation(page, await hired('cleo@firm.test', 'Cleo Cramer'));
  await hr.patch(person('cleo@firm.test'), { isAdmin: true });
  for (const ID of ['dora@firm.test', 'workshop']) await hr.create('Users', { ID, name: ID, contracts: [week(480)] });
  await page.goto('/#/hr/people');
  await page.reload();
  await press(page, 'Invite by mail (2)');
  await shows(page, 'Invitations on their way by mail: 1.');
  await site.browser('workshop').accept(await secret(page, 'Link for workshop'));
  expect((await mailbox.arrived('dora@firm.test'))[0]!.subject).toBe('Your access to Tagwerk');
});

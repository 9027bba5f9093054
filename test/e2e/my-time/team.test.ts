import { take } from '../../support/leave';
import { button, eventually, reads, region, useMyTime } from './support';

const { company, open } = useMyTime();

test('an approver sees who is in, the calendar and the accounts, and who else is away during a request', async () => {
  const { approver, employee: ada } = await company.team({ name: 'Ada', trackingFrom: '2026-06-16' });
  const bob = await company.hire({ name: 'Bob', approver_ID: approver.id, trackingFrom: '2026-06-17' });
  await ada.call('clockIn');
  await take(bob, approver, 'V', '2026-06-17', '2026-06-22');
  await ada.call('requestAbsence', { entryType_code: 'V', fromDate: '2026-06-22', toDate: '2026-06-23' });

  const page = await open(approver, '/#/team');
  await reads(page.locator('.presence > div'), 'In 1 Ada', 'Away 1 Bob');
  await reads(page.locator('.team tbody tr'), 'Ada ★ ? ?', 'Bob ★ • • • •');
  await reads(page.locator('.team th[aria-current]'), 'We 17');
  await reads(page.locator('.members > li').first().locator('dd'), '−8:00', '30', '1', '0');
  await page.goto('/#/inbox');
  await reads(page.locator('.overlaps li'), 'Bob 22 Jun 2026 away');
});

test('a calendar link is made, read and ended', async () => {
  const page = await open(await company.hire(), '/#/leave');
  const card = region(page, 'In your own calendar');
  await button(card, 'Make a calendar link').click();
  const url = await card.locator('code').innerText();
  const status = async () => (await page.request.get(new URL(url).pathname)).status();
  expect(await status()).toBe(200);
  await button(card, 'End the link').click();
  await button(card, 'Make a calendar link').waitFor();
  await eventually(status, 404);
});

import { readFileSync } from 'node:fs';
import { outcome } from '../../support/client';
import { person, week } from '../../support/company';
import { unzipped } from '../../support/zip';
import { button, HTML, PHONE, region, useMyTime } from './support';

const { company, open } = useMyTime();

test('an employee downloads their data from the user menu', async () => {
  const me = await company.hire({ name: 'Dora Daten' });
  const page = await open(me, '/');
  await page.locator('#user').click();
  const download = page.waitForEvent('download');
  await button(page, 'Download my data').click();
  const files = await unzipped(readFileSync(await (await download).path()));
  expect(JSON.parse(String(files['data.json'])).Users).toMatchObject([{ ID: me.id, name: 'Dora Daten' }]);
});

test('HR sees who is due, and erases them after confirming', async () => {
  const contracts = [week(480, { validFrom: '2015-01-01' })];
  const due = await company.hire({ name: HTML, contracts, employedUntil: '2019-12-31' });
  await company.hire({ name: 'Willi Wartet', contracts, employedUntil: '2020-01-31' });
  await company.admin.delete(person((await company.hire({ name: 'Nina Nie' })).id));
  const page = await open(company.root, '/#/hr/privacy', PHONE);
  await region(page, 'Still to be kept').getByText('still in the history').waitFor();
  await region(page, 'Still to be kept').getByText('Can be erased from 1 Jan 2027').waitFor();
  await region(page, 'Due for erasure').getByText(HTML).waitFor();
  await button(page, `Erase for good: ${HTML}`).click();
  await button(page, 'Erase for good').click();
  await page.getByText('Confirm first').waitFor();
  expect(await outcome(company.admin.get(person(due.id)))).toBe('200');

  await page.getByRole('checkbox', { name: 'No audit or dispute' }).click();
  await button(page, 'Erase for good').click();
  await page.getByText('Nobody is due.').waitFor();
  expect((await company.admin.get(person(due.id))).status).toBe(404);
});

import { button, confirm, eventually, input, keys, reads, region, sees, typeDate, useMyTime } from './support';

const { company, open } = useMyTime();
const hire = (user = {}) => company.hire({ trackingFrom: '2026-01-01', ...user });

test('a range is picked, priced, sent and cancelled', async () => {
  const { employee } = await company.team({ trackingFrom: '2026-01-01' });
  const page = await open(employee, '/#/leave');
  await sees(page, 'No requests yet');
  await button(page, 'Thursday 18 June').click();
  await button(page, 'Tuesday 23 June').click();
  await reads(page.locator('.cost dd'), '4', '26');
  await input(page, 'Note').fill('Hiking');
  await button(page, 'Send request').click();
  await reads(region(page, 'My requests').locator('.badge'), 'Requested');
  await reads(region(page, 'Vacation days 2026').locator('dd'), '30', '0', '4', '30');
  await button(page, 'Friday 19 June, Vacation requested').waitFor();
  await button(page, 'Saturday 20 June').waitFor();
  const request = { entryType_code: 'V', fromDate: '2026-06-18', toDate: '2026-06-23', days: 4, note: 'Hiking' };
  expect(await employee.read('AbsenceRequests')).toMatchObject([{ ...request, status: 'requested' }]);

  await confirm(page, 'Cancel request');
  await reads(region(page, 'My requests').locator('.badge'), 'Cancelled');
  expect(await employee.read('AbsenceRequests')).toMatchObject([{ status: 'cancelled' }]);
});

test('typed German dates: too much vacation is refused and the input stays', async () => {
  const employee = await hire();
  const page = await open(employee, '/#/leave', { locale: 'de-DE' });
  await typeDate(page, 'Von', '01.07.2026');
  await sees(page, 'Juli 2026');
  await typeDate(page, 'Bis', '31.02.2026');
  await reads(page.locator('.field-error'), 'Schreiben Sie das Datum als 29.04.2025.');
  await typeDate(page, 'Bis', '31.08.2026');
  await reads(page.locator('.cost dd'), '44', '−14');
  await button(page, 'Antrag senden').click();
  await sees(region(page, 'Neuer Antrag').getByRole('alert'), /2026.*14/);
  expect(await input(page, 'Bis').inputValue()).toBe('31.08.2026');
  expect(await employee.read('AbsenceRequests')).toEqual([]);
});

test.each([
  ['de-DE', 'Von', 'Bis', 'Antrag senden', '03.08.2026'],
  ['en-GB', 'From', 'To', 'Send request', '03/08/2026'],
])('short dates are typed key by key in %s', async (locale, from, to, send, shown) => {
  const { employee } = await company.team({ trackingFrom: '2026-01-01' });
  const page = await open(employee, '/#/leave', { locale });
  await input(page, from).click();
  await keys(page, '030826', 'Tab');
  await eventually(() => input(page, from).inputValue(), shown);
  await eventually(() => input(page, to).inputValue(), shown);
  await keys(page, '7.8.', 'Enter');
  await reads(page.locator('.cost dd'), '5', '25');
  await button(page, send).click();
  await eventually(
    () => employee.read('AbsenceRequests'),
    [expect.objectContaining({ fromDate: '2026-08-03', toDate: '2026-08-07' })],
  );
});

test('sickness is recorded at once; the team sees that somebody is away, not why', async () => {
  const { approver, employee } = await company.team({ name: 'Ada' });
  const page = await open(employee, '/#/leave');
  await confirm(page, 'Report sick');
  await reads(region(page, 'My requests').locator('.badge'), 'Reported');
  expect((await employee.dayOn('2026-06-17')).entryType_code).toBe('S');

  const team = region(await open(await hire({ approver_ID: approver.id }), '/#/leave'), /^Away in my team/);
  await reads(team.locator('tbody tr'), 'Ada •');
  await reads(team.locator('tbody td').nth(16), '•');
});

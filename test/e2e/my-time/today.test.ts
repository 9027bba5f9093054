import {
  button,
  confirm,
  eventually,
  dialog,
  HTML,
  input,
  keys,
  PHONE,
  picker,
  reads,
  region,
  sees,
  useMyTime,
} from './support';
import { span } from '../../support/client';

const { company, setTime, open } = useMyTime();
const hire = () => company.hire({ trackingFrom: '2026-06-17' });

test('one tap clocks in; a switch and clocking out book the stretches', async () => {
  const [employee, project] = [await hire(), await company.project({ name: 'Portal' })];
  const page = await open(employee, '/', PHONE);
  await sees(page, 'Wednesday 17 June');
  const box = await button(page, 'Clock in').boundingBox();
  expect(box!.y + box!.height).toBeLessThan(PHONE.viewport.height * 0.75);
  await button(page, 'Clock in').tap();
  await sees(page, 'Running since 08:00');
  expect(await employee.read('getClock()')).toMatchObject({ running: true, startTime: '08:00:00' });

  setTime('2026-06-17T10:15:00+02:00');
  await page.reload();
  await eventually(() => page.getByRole('timer').innerText(), expect.stringMatching(/^2:15:\d\d$/));
  await picker(page, 'Project').tap();
  await page.getByRole('option', { name: /^Portal/ }).tap();
  await input(page, 'Note').fill(HTML);
  await button(page, 'Continue with this from now').tap();
  await sees(page, 'Running since 10:15');

  setTime('2026-06-17T12:20:00+02:00');
  await button(page, 'Clock out').tap();
  const bookings = region(page, 'Today’s bookings');
  await reads(bookings.getByRole('listitem'), '08:00–10:15 No project 2:15', `10:15–12:20 Portal ${HTML} 2:05`);
  expect(await bookings.locator('img, b').count()).toBe(0);
  await reads(page.locator('.account strong'), '0:00', '30', '0');
  const day = await employee.dayOn('2026-06-17');
  expect(day.workedMinutes).toBe(260);
  expect(day.bookings).toContainEqual(
    expect.objectContaining(span('10:15', '12:20', { project_ID: project.ID, note: HTML })),
  );
  expect(await picker(page, 'Project').inputValue()).toBe('Portal');
});

test('a break, a corrected start, and a note that is typed while the clock runs', async () => {
  const [employee, project] = [await hire(), await company.project({ name: 'Shop' })];
  await employee.call('clockIn');
  setTime('2026-06-17T12:00:00+02:00');
  const page = await open(employee, '/');
  await input(page, 'Note').click();
  await keys(page, 'Stock list');
  await picker(page, 'Project').focus();
  await keys(page, 'sho', 'Enter');
  await button(page, 'Correct start').press('Enter');
  await eventually(() => input(dialog(page), 'Real start').evaluate((field) => field.matches(':focus')), true);
  await keys(page, '730', 'Enter');
  await sees(page, 'Running since 07:30');
  await page.getByRole('link', { name: 'Month', exact: true }).click();
  await eventually(() => page.title(), '4:30 · June 2026 · Tagwerk');
  await page.getByRole('link', { name: 'Clock running for 4:30 h' }).click();

  await button(page, 'Break').click();
  await sees(region(page, 'Clock'), 'On a break');
  await eventually(() => page.title(), expect.stringMatching(/^Break 0:00 · /));
  await reads(page.locator('.account strong').first(), '0:00');
  setTime('2026-06-17T12:45:00+02:00');
  await button(page, 'Back to work').click();
  await sees(page, 'Running since 12:45');
  await input(page, 'Note').click();
  await keys(page, 'Orders');
  setTime('2026-06-17T17:00:00+02:00');
  await button(page, 'Clock out').click();
  await reads(page.locator('.account strong').first(), '+0:45');
  expect((await employee.dayOn('2026-06-17')).bookings).toMatchObject([
    span('07:30', '12:00', { project_ID: project.ID, note: 'Stock list' }),
    span('12:45', '17:00', { project_ID: project.ID, note: 'Orders' }),
  ]);
  expect(await page.locator('.running-clock').count()).toBe(0);
});

test('while the other figures still load, the clock takes the next punch and keeps what is typed', async () => {
  const employee = await hire();
  const page = await open(employee, '/');
  await reads(page.locator('.account strong').first(), '0:00');
  await page.route(/getFlextime/, () => undefined);
  await button(page, 'Clock in').click();
  await sees(page, 'Running since 08:00');
  await input(page, 'Note').fill('Post');
  setTime('2026-06-17T09:00:00+02:00');
  await button(page, 'Clock out').click();
  await button(page, 'Clock in').waitFor();
  expect((await employee.dayOn('2026-06-17')).bookings).toMatchObject([span('08:00', '09:00', { note: 'Post' })]);
});

test('the real end can be given as soon as the reminder asks for it', async () => {
  const employee = await hire();
  await employee.call('clockIn');
  setTime('2026-06-17T19:00:00+02:00');
  const page = await open(employee, '/');
  await button(page, 'I am still working').click();
  await sees(page, 'over the daily limit');
  await page.reload();
  await input(page, 'Real end').click();
  await keys(page, '14h', 'Enter');
  await button(page, 'Clock in').waitFor();
  expect(await employee.dayOn('2026-06-17')).toMatchObject(span('08:00', '14:00'));
});

test('the flextime tile leads to the months and their days', async () => {
  const employee = await company.hire({ trackingFrom: '2026-06-15' });
  await employee.day('2026-06-15', span('08:00', '17:30'));
  await employee.day('2026-06-17', span('05:00', '08:00'));
  const page = await open(employee, '/');
  await page.getByRole('link', { name: /^Flextime/ }).click();
  await reads(region(page, 'Your balance').locator('dd'), '−7:00', '5:00', '−12:00');
  await reads(
    page.locator('tbody tr'),
    'Mon 15 Jun 8:00 9:00 – +1:00 +1:00',
    'Tue 16 Jun Missing 8:00 – – −8:00 −7:00',
    'Wed 17 Jun 5:00 to go 8:00 3:00 – 0:00 −7:00',
  );
  await reads(page.locator('summary strong'), 'June 2026');
  await page.goto('/#/month');
  await reads(page.locator('.month-summary .figures dd'), '24:00', '12:00', '5:00', '−7:00', '1');
  await reads(page.locator('.statement dd'), '0:00', '−7:00', '−7:00');
  await page.goto('/#/week');
  await reads(region(page, 'Totals of the week').locator('dd'), '40:00', '12:00', '−7:00');
});

test('a project that is typed but not picked is the one that is clocked', async () => {
  const employee = await hire();
  const { ID } = await company.project({ name: 'Lighthouse' });
  const page = await open(employee, '/', PHONE);
  await picker(page, 'Project').focus();
  await keys(page, 'lighth');
  await button(page, 'Clock in').tap();
  await button(page, 'Clock out').waitFor();
  expect((await employee.read('getClock()')).project_ID).toBe(ID);
});

test('a double click does not clock out again', async () => {
  const employee = await hire();
  const page = await open(employee, '/');
  await button(page, 'Clock in').hover();
  await page.mouse.down();
  await page.mouse.up();
  await sees(page, 'Clocked in.');
  const requests: string[] = [];
  page.on('request', (request) => requests.push(request.url()));
  await page.mouse.down({ clickCount: 2 });
  await page.mouse.up({ clickCount: 2 });
  await page.getByRole('link', { name: 'Week', exact: true }).click();
  await sees(page, 'Difference so far');
  expect(requests.filter((url) => url.endsWith('clockOut'))).toEqual([]);
  expect((await employee.read('getClock()')).running).toBe(true);
});

test('a clock that was left running asks for its real end', async () => {
  const employee = await hire();
  await employee.call('clockIn');
  setTime('2026-06-18T07:00:00+02:00');
  const page = await open(employee, '/#/today');
  await sees(page, 'The clock has run since Wednesday 17 June, 08:00.');
  await input(page, 'Real end').fill('8');
  await button(page, 'Clock out').click();
  await reads(page.locator('.field-error'), 'Start and end are both 08:00.');
  await input(page, 'Real end').fill('1345');
  await page.keyboard.press('Enter');
  await button(page, 'Clock in').waitFor();
  expect(await employee.dayOn('2026-06-17')).toMatchObject(span('08:00', '13:45', { workedMinutes: 345 }));
});

test('a clock that was left running can be discarded', async () => {
  const employee = await hire();
  await employee.call('clockIn');
  setTime('2026-06-19T07:00:00+02:00');
  const page = await open(employee, '/');
  await confirm(page, 'Book nothing');
  await button(page, 'Clock in').waitFor();
  await sees(page, '2 days have no entry.');
  expect(await employee.read('TimeEntries')).toEqual([]);
});

test('clocking out says what was already recorded', async () => {
  const employee = await hire();
  await employee.call('clockIn');
  await employee.day('2026-06-17', span('09:00', '11:00'));
  setTime('2026-06-17T12:00:00+02:00');
  const page = await open(employee, '/', PHONE);
  await button(page, 'Clock out').tap();
  await sees(page.locator('.notices'), '2:00 h of this time were already recorded');
  expect((await employee.dayOn('2026-06-17')).workedMinutes).toBe(240);
});

test('clocking out says so if the day takes no work any more', async () => {
  const employee = await hire();
  await employee.call('clockIn');
  // A day holds at most 100 bookings.
  const time = (minute: number) => new Date(minute * 60_000).toISOString().slice(11, 16);
  const bookings = Array.from({ length: 100 }, (_, minute) => span(time(minute), time(minute + 1)));
  await employee.day('2026-06-17', { bookings });
  setTime('2026-06-17T12:00:00+02:00');
  const page = await open(employee, '/');
  await button(page, 'Clock out').click();
  await sees(page.locator('.notices'), '08:00 to 12:00 could not be booked');
  expect([(await employee.read('getClock()')).running, (await employee.dayOn('2026-06-17')).workedMinutes]).toEqual([
    false,
    100,
  ]);
});

test('plans are pointed to once their day is over', async () => {
  const employee = await company.hire({ trackingFrom: '2026-06-15' });
  await employee.call('generateMonthlyTimeEntries');
  await sees(await open(employee, '/'), '2 days are still unconfirmed.');
});

import type { Page } from 'playwright-core';
import { entry, span } from '../../support/client';
import { flawsOf } from './flaws';
import {
  button,
  confirm,
  eventually,
  hasFocus,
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

const { company, open } = useMyTime();
const WEEK = '/#/week/2026-06-10';
const day = (page: Page, name: string) => region(page, new RegExp(`^${name}`));
const figures = (page: Page, name: string, ...texts: string[]) => reads(day(page, name).locator('dd'), ...texts);

test('days and bookings are typed by keyboard alone', async () => {
  const employee = await company.hire();
  const page = await open(employee, WEEK);
  await figures(page, 'Monday', '8:00', '–', '−8:00');
  await input(day(page, 'Monday'), 'Start').focus();
  await keys(page, '8', 'Tab', '1645', 'Enter');
  await hasFocus(input(day(page, 'Tuesday'), 'Start'));
  await keys(page, '830', 'Tab', '12', 'Shift+Enter');
  await hasFocus(input(day(page, 'Tuesday'), 'Start').nth(1));
  await keys(page, '12:10', 'Tab', '17', 'Enter');

  await figures(page, 'Monday', '8:00', '8:15', '+0:15');
  await figures(page, 'Tuesday', '8:00', '8:20', '+0:20');
  await hasFocus(input(day(page, 'Wednesday'), 'Start'));
  await sees(day(page, 'Tuesday'), '9 Jun 2026: the break is 0:00 h; at least 0:30 h are required.');
  await reads(region(page, 'Totals of the week').locator('dd'), '40:00', '16:35', '−23:25');
  expect(await page.getByText('Not saved').count()).toBe(0);
  expect(await employee.dayOn('2026-06-08')).toMatchObject(span('08:00', '16:45', { breakMin: 30, bookings: [] }));
  const { ID } = await employee.dayOn('2026-06-09');
  expect(await employee.read(`${entry(ID)}/bookings?$orderby=position`)).toMatchObject([
    span('08:30', '12:00'),
    span('12:10', '17:00'),
  ]);
});

test('what is typed replaces what a field holds, however the field got the focus', async () => {
  const employee = await company.hire();
  for (const date of ['09', '10']) await employee.day(`2026-06-${date}`, span('08:00', '16:30'));
  const page = await open(employee, WEEK);
  await input(day(page, 'Monday'), 'Start').click();
  await keys(page, '8', 'Tab', '12', 'Shift+Enter', '13', 'Tab', '17', 'Enter', '830', 'Enter');
  await figures(page, 'Tuesday', '8:00', '7:30', '−0:30');
  await input(day(page, 'Wednesday'), 'End').click();
  await keys(page, '17 Uhr', 'Tab', '0,75', 'Enter', '7h', 'Tab', '5pm', 'Tab');
  await eventually(() => input(day(page, 'Thursday'), 'Break (min)').getAttribute('placeholder'), '45');
  await keys(page, 'Enter');
  await figures(page, 'Monday', '8:00', '8:00', '0:00');
  await figures(page, 'Wednesday', '8:00', '8:15', '+0:15');
  await figures(page, 'Thursday', '8:00', '9:15', '+1:15');
  expect((await employee.dayOn('2026-06-08')).bookings).toMatchObject([span('08:00', '12:00'), span('13:00', '17:00')]);
  expect(await employee.dayOn('2026-06-09')).toMatchObject(span('08:30', '16:30'));
  expect(await employee.dayOn('2026-06-10')).toMatchObject(span('08:00', '17:00', { breakMin: 45 }));
  expect(await employee.dayOn('2026-06-11')).toMatchObject(span('07:00', '17:00', { breakMin: 45 }));
});

test('a usual week takes one click and fits a laptop; a longer day gets a lawful break and is not green', async () => {
  const employee = await company.hire();
  await employee.call('generateMonthlyTimeEntries');
  const page = await open(employee, WEEK, { viewport: { width: 1366, height: 768 } });
  await input(day(page, 'Monday'), 'End').click();
  await keys(page, '19', 'Enter');
  await figures(page, 'Monday', '8:00', '10:15', '+2:15');
  expect(await day(page, 'Monday').locator('.positive').count()).toBe(0);
  await button(page, 'Record 4 days as usual').click();
  await reads(region(page, 'Totals of the week').locator('dd'), '40:00', '42:15', '+2:15');
  expect(await page.evaluate(() => document.documentElement.scrollHeight)).toBeLessThanOrEqual(768);
  await page.setViewportSize(PHONE.viewport);
  expect(await page.evaluate(() => document.documentElement.scrollHeight)).toBeLessThan(1300);
});

test('an error appears at its field, and the input stays, even over a reload', async () => {
  const employee = await company.hire();
  const stored = await employee.day('2026-06-08', { bookings: [span('08:00', '12:00'), span('13:00', '17:00')] });
  const before = await employee.read(`${entry(stored.ID)}/bookings?$orderby=position`);
  const page = await open(employee, WEEK);
  page.on('dialog', (question) => void question.accept());
  const second = day(page, 'Monday').getByRole('group', { name: 'Booking 2' });
  await input(second, 'Start').fill('1175');
  await page.keyboard.press('Enter');
  await reads(second.getByRole('alert'), 'Write a time as 8, 830 or 8:30.');
  await hasFocus(input(second, 'Start'));
  await input(second, 'Start').fill('1130');
  await page.keyboard.press('Enter');
  await reads(second.getByRole('alert'), 'The bookings 08:00–12:00 and 11:30–17:00 overlap.');
  await hasFocus(input(second, 'Start'));
  expect(await input(second, 'Start').getAttribute('aria-invalid')).toBe('true');
  expect((await employee.dayOn('2026-06-08')).workedMinutes).toBe(480);

  await page.goto('/#/today');
  await page.reload();
  await page.getByRole('link', { name: 'Monday 8 June' }).click();
  await eventually(() => input(second, 'Start').inputValue(), '11:30');
  await input(second, 'Start').fill('1230');
  await button(page, 'Save').click();
  await figures(page, 'Monday', '8:00', '8:30', '+0:30');
  expect(await employee.read(`${entry(stored.ID)}/bookings?$orderby=position`)).toMatchObject([
    { ID: before[0].ID },
    { ID: before[1].ID, startTime: '12:30:00' },
  ]);
});

test('Monday copies Friday, without its note; a day is deleted after a question', async () => {
  const [employee, { ID: project_ID }] = [await company.hire(), await company.project()];
  await employee.day('2026-06-05', span('07:00', '15:00', { breakMin: 45, project_ID, note: 'Friday only' }));
  const page = await open(employee, WEEK);
  await button(day(page, 'Monday'), 'Copy previous day').click();
  await button(page, 'Save').click();
  await figures(page, 'Monday', '8:00', '7:15', '−0:45');
  expect(await employee.dayOn('2026-06-08')).toMatchObject(
    span('07:00', '15:00', { breakMin: 45, project_ID, note: null }),
  );
  await confirm(day(page, 'Monday'), 'Delete day');
  await sees(day(page, 'Monday'), 'Missing');
  expect(await employee.dayOn('2026-06-08')).toBeUndefined();
});

test('a booking made elsewhere meanwhile is not overwritten unasked', async () => {
  const employee = await company.hire();
  const { ID } = await employee.day('2026-06-08', { bookings: [span('08:00', '12:00')] });
  const page = await open(employee, WEEK);
  await input(day(page, 'Monday'), 'End').fill('1215');
  await employee.call(`${entry(ID)}/bookings`, span('13:00', '14:00', { IsActiveEntity: true }));
  await button(page, 'Save').click();
  await reads(page.locator('.conflict li'), '08:00–12:00 No project 4:00', '13:00–14:00 No project 1:00');
  expect((await employee.dayOn('2026-06-08')).workedMinutes).toBe(300);
  await button(page, 'Replace it with my input').click();
  await figures(page, 'Monday', '8:00', '4:15', '−3:45');
  expect((await employee.dayOn('2026-06-08')).bookings).toMatchObject([span('08:00', '12:15')]);
});

test('a night shift on a free day, a flexitime day and a sick day', async () => {
  const employee = await company.hire();
  await employee.day('2026-06-08', { bookings: [span('08:00', '12:00'), span('13:00', '17:00')] });
  const page = await open(employee, WEEK);
  const saturday = day(page, 'Saturday');
  await button(saturday, 'Record time').click();
  await hasFocus(input(saturday, 'Start'));
  await input(saturday, 'Start').fill('20');
  await input(saturday, 'End').fill('24');
  await button(saturday, 'Add booking').click();
  await hasFocus(input(saturday, 'Start').nth(1));
  await input(saturday, 'Start').nth(1).fill('030');
  await input(saturday, 'End').nth(1).fill('2');
  await saturday.getByRole('checkbox', { name: 'Starts after midnight' }).click();
  await button(saturday, 'Save').click();
  await figures(page, 'Saturday', '0:00', '5:30', '+5:30');
  expect(await employee.dayOn('2026-06-13')).toMatchObject(span('20:00', '02:00', { breakMin: 30 }));

  await picker(day(page, 'Monday'), 'Kind of day').selectOption('Flexitime day');
  await button(day(page, 'Monday'), 'Save').click();
  await picker(day(page, 'Tuesday'), 'Kind of day').selectOption('Sick');
  await button(day(page, 'Tuesday'), 'Save').click();
  await figures(page, 'Monday', '8:00', '–', '−8:00');
  await figures(page, 'Tuesday', '8:00', '8:00', '0:00');
  expect(await employee.dayOn('2026-06-08')).toMatchObject({ entryType_code: 'G', startTime: null, bookings: [] });
  expect(await employee.dayOn('2026-06-09')).toMatchObject({ entryType_code: 'S', creditedMinutes: 480 });
});

test("a submitted day is read-only until it is withdrawn; an approver's week holds no one else's", async () => {
  const { employee, approver } = await company.team();
  await employee.day('2026-06-09');
  const { ID } = await approver.day('2026-06-08', span('08:00', '12:00', { note: HTML }));
  await approver.call(`${entry(ID)}/TrackService.markTimeEntryDone`);
  const page = await open(approver, WEEK);
  await reads(day(page, 'Monday').getByRole('listitem'), `08:00–12:00 No project ${HTML} 4:00`);
  expect(await day(page, 'Monday').getByRole('textbox').count()).toBe(0);
  await figures(page, 'Tuesday', '8:00', '–', '−8:00');
  await confirm(page, 'Withdraw');
  await eventually(() => input(day(page, 'Monday'), 'Note').inputValue(), HTML);
  expect((await approver.dayOn('2026-06-08')).status_code).toBe('P');
});

test('on a phone the week opens at the day asked for, and the header leaves it there', async () => {
  const page = await open(await company.hire(), '/#/week/2026-06-11', PHONE);
  const isInView = () =>
    day(page, 'Thursday').evaluate((element) => {
      const { top, bottom } = element.getBoundingClientRect();
      return top >= 0 && bottom <= document.querySelector('.tabs')!.getBoundingClientRect().top;
    });
  await button(day(page, 'Thursday'), 'Add booking').waitFor();
  await eventually(isInView, true);
  await page.locator('#user').focus();
  expect(await isInView()).toBe(true);
});

test('a project is found by name or number, the recent ones first, by keyboard alone', async () => {
  const employee = await company.hire();
  const [alpha, zulu] = [
    await company.project({ name: 'Find Alpha', number: 'F-4711' }),
    await company.project({ name: `Find Zulu ${HTML}` }),
  ];
  await company.project({ name: 'Find Retired', active: false });
  for (let number = 0; number < 15; number++) await company.project({ name: `Other ${number}` });
  await employee.day('2026-06-01', span('08:00', '12:00', { project_ID: zulu.ID }));
  const page = await open(employee, WEEK);
  const options = page.getByRole('listbox').getByRole('option');
  await input(day(page, 'Monday'), 'Start').focus();
  await keys(page, '8', 'Tab', '12', 'Tab', 'Tab', 'find');
  await reads(options, `Find Zulu ${HTML} recent`, 'Find Alpha F-4711');
  await page.keyboard.press('ArrowDown');
  await keys(page, 'Enter');
  const field = picker(day(page, 'Monday'), 'Project');
  expect(await field.inputValue()).toBe('Find Alpha');
  await keys(page, 'nothing like it', 'Enter');
  await sees(page, 'No project has this name or number.');
  await page.keyboard.press('Escape');
  expect(await field.inputValue()).toBe('Find Alpha');
  await page.keyboard.press('Backspace');
  expect(await flawsOf(page)).toEqual([]);
  await keys(page, 'Enter');
  expect(await field.inputValue()).toBe('');
  await keys(page, '4711', 'Enter', 'Enter');
  await eventually(async () => (await employee.dayOn('2026-06-08'))?.project_ID, alpha.ID);
});

test('the grid books typed hours, asks before it cuts recorded times, and copies a week', async () => {
  const employee = await company.hire();
  const [build] = [await company.project({ name: 'Grid Build' }), await company.project({ name: 'Grid Care' })];
  await employee.day('2026-06-11', span('09:00', '13:00', { project_ID: build.ID }));
  await employee.day('2026-06-12', { entryType_code: 'V' });
  const page = await open(employee, WEEK);
  await page.getByRole('link', { name: 'Projects', exact: true }).click();
  const cell = (name: string) => page.getByRole('textbox', { name: new RegExp(`^${name}`) });
  const worked = (...texts: string[]) => reads(page.locator('.worked td'), ...texts);
  await picker(page, 'Add a project').focus();
  await keys(page, 'grid care', 'Enter', '3', 'Tab', '2,5', 'Tab', '1:30');
  await page.keyboard.press('ArrowUp');
  await keys(page, '5', 'Tab', '3', 'Tab');
  await sees(page.getByRole('alert'), '12:00–13:00');
  await worked('3:00', '2:30', '6:30', '4:00', '', '', '', '16:00');
  expect(await employee.dayOn('2026-06-10')).toMatchObject(span('08:00', '15:00', { breakMin: 30 }));
  expect(await cell('Grid Build, Friday').count()).toBe(0);
  expect(await flawsOf(page)).toEqual([]);
  await button(page, 'Remove these times').press('Enter');
  await worked('3:00', '2:30', '6:30', '3:00', '', '', '', '15:00');
  await hasFocus(cell('Grid Build, Thursday'));
  await keys(page, '1.30', 'Enter');
  await sees(page.getByRole('alert'), '“1.30” is not clear as hours.');
  await button(page, 'Discard').click();
  expect(await cell('Grid Build, Thursday').inputValue()).toBe('3:00');

  await keys(page, 'x');
  await page.getByRole('link', { name: 'Week', exact: true }).click();
  await sees(page, 'Not booked: Grid Build, Thursday');
  await input(day(page, 'Tuesday'), 'Start').fill('7');
  await page.getByRole('link', { name: 'Projects', exact: true }).click();
  await sees(page, 'Has unsaved changes');
  await button(page, 'Copy Thursday to today').waitFor();
  await button(page, 'Copy last week').click();
  await sees(page, 'Copied to Monday and Wednesday.');
  await sees(page, 'Not copied to Thursday: still to come.');
  await sees(page, 'Not copied to Tuesday: there are unsaved changes.');
  await worked('3:00', '', '6:30', '', '', '', '', '9:30');
  await employee.day('2026-06-16');
  await page.reload();
  await worked('3:00', '8:00', '6:30', '', '', '', '', '17:30');
  expect(await button(page, 'Copy last week').count()).toBe(0);
});

import { span, type Client } from '../../support/client';
import { button, confirm, dialog, HTML, input, picker, reads, region, sees, useMyTime } from './support';

const { company, open } = useMyTime();
const MAY = { year: 2026, month: 5 };
const statusOf = async (person: Client) => (await person.read('MonthClosings'))[0].status;

test('a month cannot be submitted with missing days; it is generated, confirmed in part and submitted', async () => {
  const employee = await company.hire({ trackingFrom: '2026-05-01' });
  await employee.day('2026-05-04', span('08:00', '17:00'));
  await employee.day('2026-05-05', { entryType_code: 'S' });
  const page = await open(employee, '/#/month/2026-05');
  const cell = (name: string | RegExp) => page.getByRole('link', { name, exact: true });
  const names = [
    'Monday 4 May, Work 8:30 +0:30',
    'Tuesday 5 May, Sick',
    'Wednesday 6 May, Missing −8:00',
    'Thursday 14 May, Holiday, Ascension Day',
  ];
  const signs = new Set();
  for (const name of names) signs.add(await cell(name).locator('ui5-icon').getAttribute('name'));
  expect(signs.size).toBe(names.length);

  await sees(page, '16 days need an entry before you can submit.');
  expect(await button(page, 'Submit month').count()).toBe(0);
  const [file] = await Promise.all([page.waitForEvent('download'), button(page, 'Timesheet (PDF)').click()]);
  expect(file.suggestedFilename()).toMatch(/2026-05.*\.pdf$/);
  await confirm(page, 'Generate month');
  await cell('Wednesday 6 May, Unconfirmed').click();
  await button(region(page, /^Wednesday/), 'Confirm').click();
  await sees(page, 'Saved Wednesday 6 May.');
  expect(await employee.dayOn('2026-05-06')).toMatchObject({ workedMinutes: 480, plannedMinutes: 0 });

  await page.goBack();
  await reads(region(page, 'Totals of the month').locator('dd'), '144:00', '16:30', '8:00', '120:00', '+0:30');
  await button(page, 'Submit month').click();
  await sees(dialog(page), '15 unconfirmed days will count as worked.');
  await button(dialog(page), 'Submit month').click();
  await reads(page.locator('.badge'), 'Submitted');
  expect(await statusOf(employee)).toBe('submitted');
});

test('a year is generated', async () => {
  const employee = await company.hire();
  const page = await open(employee, '/#/year/2027');
  await confirm(page, 'Generate year');
  await page.locator('[aria-label="Thursday 30 December, Unconfirmed"]').waitFor();
  expect(await employee.read('TimeEntries/$count')).toBe('365');
});

test('an approver sees findings, rejects with a reason and approves several at once', async () => {
  const { approver, employee } = await company.team({ name: 'Ada', trackingFrom: '2026-05-01' });
  const other = await company.hire({ name: 'Ben', trackingFrom: '2026-05-01', approver_ID: approver.id });
  await employee.day('2026-05-04', span('07:00', '18:45', { breakMin: 45 }));
  for (const person of [employee, other]) {
    await person.call('generateMonthlyTimeEntries', MAY);
    await person.call('submitMonth', MAY);
  }
  const vacation = (date: string) =>
    employee.call('requestAbsence', { entryType_code: 'V', fromDate: date, toDate: date, note: HTML });
  await vacation('2026-07-01');
  await vacation('2026-06-16');
  await employee.day('2026-06-16');

  const page = await open(approver, '/#/inbox');
  const ada = region(page, 'Ada: May 2026');
  await reads(ada.locator('.findings li'), '4 May 2026: 11:00 h of work; at most 10:00 h are allowed.');
  await reads(page.locator('blockquote'), HTML, HTML);
  await ada.getByText('Show the days').click();
  await sees(ada, '07:00–18:45');

  await confirm(region(page, 'Ben: May 2026'), 'Reject');
  await reads(dialog(page).locator('.field-error'), 'Provide the missing value.');
  await input(dialog(page), 'Reason').fill('Projects are missing.');
  await page.keyboard.press('Enter');
  await reads(page.locator('.tabs .count'), '3');
  expect(await other.read('MonthClosings')).toMatchObject([{ status: 'rejected', reason: 'Projects are missing.' }]);

  await page.getByRole('checkbox', { name: 'Select all' }).click();
  await button(page, 'Approve selected (3)').click();
  await sees(region(page, 'Ada: Vacation, 16 Jun 2026'), '16 Jun 2026 already holds recorded work.');
  await reads(page.locator('.tabs .count'), '1');
  expect(await statusOf(employee)).toBe('approved');
  expect((await employee.dayOn('2026-07-01')).entryType_code).toBe('V');

  await sees(await open(other, '/'), 'sent back to you. Projects are missing.');
});

test("the charts show the approver's own balance and projects", async () => {
  const { approver, employee } = await company.team();
  const person = `Users(ID='${approver.id}',IsActiveEntity=true)`;
  expect((await company.admin.patch(person, { trackingFrom: '2026-06-15' })).status).toBe(200);
  const { ID: project_ID } = await company.project({ name: 'Portal' });
  await employee.day('2026-06-15', span('08:00', '12:00', { project_ID }));
  await approver.day('2026-06-15', span('08:00', '17:50', { project_ID }));
  await approver.day('2026-06-16', span('08:00', '11:07'));
  const page = await open(approver, '/#/charts');
  const projects = region(page, 'Hours by project');
  await reads(projects.getByRole('listitem'), 'Portal 9:20 · 75 %', 'No project 3:07 · 25 %');
  await page.getByText('Show as a table').click();
  await reads(page.locator('tbody tr').last(), 'June 2026 −3:33 −3:33');
  expect(await page.locator('.recharts-line-dot').count()).toBe(12);
  await picker(page, 'Period').selectOption('Last month');
  await sees(projects, 'No work is recorded in this period');
});

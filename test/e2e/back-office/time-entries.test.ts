import { readFileSync } from 'node:fs';
import { entryPage, useBackOffice, weekday, YEAR } from './support/back-office';
import { eventually } from './support/eventually';
import { entry, span } from '../../support/client';
import { week } from '../../support/company';

const { company, open } = useBackOffice();
const NOTE = '<img src=x onerror="document.title=1"> <b>bold</b> {binding}';

let crane: { ID: string };
beforeAll(async () => {
  crane = await company.project({ name: 'Harbour crane', billable: true });
});

test('an employee records a day with bookings and an attachment', async () => {
  const employee = await company.hire();
  const screen = await open(employee.id, 'TimeEntries-manage');
  const { page } = screen;
  await screen.create();
  await screen.fill({ Date: weekday().shown, Note: NOTE });

  const morning = await screen.addRow('Bookings');
  await screen.fill({ Start: '08:00', End: '12:00' }, morning);
  await screen.pick('Project', 'Harbour crane', morning);
  await screen.pick('Activity', 'Testing', morning);
  const afternoon = await screen.addRow('Bookings');
  await screen.fill({ Start: '11:30', End: '17:07' }, afternoon);

  const attachment = await screen.addRow('Attachments');
  const content = Buffer.from('Fahrkarte für Montag');
  await attachment
    .locator('input[type=file]')
    .setInputFiles({ name: 'ticket.txt', mimeType: 'text/plain', buffer: content });
  await attachment.getByText('ticket.txt').first().waitFor();
  await screen.settled();

  // The bookings overlap: the error is at its field, the input stays and nothing is stored.
  await screen.trySave();
  await page.locator('[aria-invalid=true]').and(screen.field('Start', afternoon)).waitFor();
  expect(await screen.field('Start', afternoon).inputValue()).toBe('11:30');
  expect(await employee.dayOn(weekday().iso)).toBeUndefined();

  await screen.fill({ Start: '12:45' }, afternoon);
  await screen.save();
  const day = await employee.dayOn(weekday().iso);
  expect(day).toMatchObject({ ...span('08:00', '17:07'), breakMin: 45, workedMinutes: 502, note: NOTE });
  expect(await employee.read(`${entry(day.ID)}/bookings?$orderby=position`)).toMatchObject([
    span('08:00', '12:00', { project_ID: crane.ID, activity_code: 'TEST' }),
    span('12:45', '17:07', { project_ID: null }),
  ]);

  const general = await screen.goTo('General');
  await general.getByText(NOTE, { exact: true }).waitFor();
  expect(await page.locator('img[src=x], b:text-is("bold")').count()).toBe(0);

  const download = page.waitForEvent('download');
  await (await screen.goTo('Attachments')).getByRole('link', { name: 'ticket.txt' }).click();
  expect(readFileSync(await (await download).path())).toEqual(content);

  await screen.edit();
  await screen.goTo('Bookings');
  await screen.fill({ End: '16:45' }, afternoon);
  await screen.save();
  expect(await employee.read(`${entry(day.ID)}?$expand=attachments`)).toMatchObject({
    workedMinutes: 480,
    status_code: 'P',
    attachments: [{ filename: 'ticket.txt', size: content.length }],
  });
  const history = await screen.goTo('History');
  await eventually(async () =>
    expect((await screen.cells(history)).map((cells) => cells.slice(1))).toContainEqual([
      employee.id,
      'Booking',
      'Changed',
      'End',
      '17:07',
      '16:45',
      '',
    ]),
  );
});

test('each role is offered its own status steps, and the page follows them', async () => {
  const { employee, approver } = await company.team();
  const [first, second] = [await employee.day(weekday().iso), await employee.day(weekday(1).iso)];
  const status = async ({ ID }: { ID: string }) => (await employee.read(entry(ID))).status_code;
  await employee.call(`${entry(second.ID)}/markTimeEntryDone`);

  const own = await open(employee.id, entryPage(first.ID));
  await eventually(async () =>
    expect(await own.headerActions()).toEqual(['Edit', 'Delete', 'Mark done', 'Recalculate']),
  );
  await own.press('Mark done');
  await eventually(async () => expect(await own.headerActions()).toEqual(['Send back']));
  await own.page.getByRole('region', { name: 'Expanded header' }).getByText('Submitted', { exact: true }).waitFor();
  expect(await status(first)).toBe('D');
  await own.page.close();

  const list = await open(approver.id, 'TimeEntries-manage');
  const row = (offset: number) => list.rows().filter({ hasText: weekday(offset).shown });
  const enabled = () =>
    Promise.all(['Mark done', 'Release', 'Send back', 'Reopen', 'Delete'].map((name) => list.button(name).isEnabled()));
  await row(0).getByRole('checkbox').click();
  await eventually(async () => expect(await enabled()).toEqual([false, true, true, false, false]));
  await list.press('Release');
  await row(0).getByText('Released').waitFor();
  await eventually(async () => expect(await enabled()).toEqual([false, false, false, false, false]));

  await list.openRow(weekday(1).shown);
  await eventually(async () => expect(await list.headerActions()).toEqual(['Release', 'Send back']));
  await list.press('Send back');
  await list.fill({ Reason: 'The project is missing' }, list.dialog);
  await list.press('Send back', list.dialog);
  const history = await list.goTo('History');
  await history.getByText('The project is missing').waitFor();
  await eventually(async () =>
    expect((await list.cells(history)).map((cells) => cells.slice(4, 7))).toContainEqual([
      'Status',
      'Submitted',
      'Processed',
    ]),
  );
  expect([await status(first), await status(second)]).toEqual(['R', 'P']);
  await list.page.close();

  const admin = await open('root@test.de', entryPage(first.ID));
  await eventually(async () => expect(await admin.headerActions()).toEqual(['Reopen']));
  await admin.press('Reopen');
  await admin.fill({ Reason: 'Wrong end' }, admin.dialog);
  await admin.press('Reopen', admin.dialog);
  await admin.button('Edit').waitFor();
  expect(await status(first)).toBe('P');
});

test('generating a month and a year fills the list, which holds nobody else’s days', async () => {
  await (await company.hire()).day(weekday().iso);
  const employee = await company.hire({ contracts: [week(480, { validFrom: `${YEAR}-11-01` })] });
  const screen = await open(employee.id, 'TimeEntries-manage');

  await screen.press('Generate month');
  await screen.fill({ Year: String(YEAR), Month: '11' }, screen.dialog);
  await screen.press('Generate month', screen.dialog);
  await screen.page.getByRole('heading', { name: 'Time entries (30)' }).waitFor();

  await screen.press('Generate year');
  await screen.fill({ Year: String(YEAR) }, screen.dialog);
  await screen.press('Generate year', screen.dialog);
  await screen.page.getByRole('heading', { name: 'Time entries (61)' }).waitFor();
  expect(await employee.read("TimeEntries/$count?$filter=source eq 'GENERATED'")).toBe('61');
});

test('the chart sums the hours of each project', async () => {
  const employee = await company.hire();
  const office = await company.project({ name: 'Office' });
  await employee.day(weekday().iso, span('08:00', '12:30', { project_ID: crane.ID }));
  await employee.day(weekday(1).iso, {
    bookings: [span('08:00', '10:00', { project_ID: crane.ID }), span('10:00', '11:15', { project_ID: office.ID })],
  });
  const screen = await open(employee.id, 'TimeEntries-manage');
  await screen.press('Project hours');
  await screen.page.getByRole('heading', { name: 'Bookings (3)' }).waitFor();
  const bars = screen.page.locator('.v-datapoint');
  await eventually(async () => expect(await bars.count()).toBe(2));

  // Choosing a bar tells its value and narrows the table to its bookings.
  await bars.first().click();
  await screen.page.getByRole('heading', { name: 'Bookings (2)' }).waitFor();
  await screen.press('Details (1)');
  await screen.page.locator('.sapMPopover').getByText('6.5', { exact: true }).waitFor();
  expect((await screen.cells()).map((cells) => [cells[2], cells[5]])).toEqual([
    ['Harbour crane', '2:00'],
    ['Harbour crane', '4:30'],
  ]);
});

test('an admin reopens a closed month', async () => {
  const employee = await company.hire({ name: 'Mona Monat', contracts: [week(0)] });
  const month = { year: YEAR, month: 2, userId: employee.id };
  await employee.day(weekday().iso);
  await employee.call('submitMonth', month);
  await company.root.call('approveMonth', month);

  const screen = await open('root@test.de', 'MonthClosings-manage');
  await screen.rows().getByText('Approved').waitFor();
  expect((await screen.cells())[0]?.slice(0, 2)).toEqual([`February ${YEAR}`, 'Mona Monat']);
  await screen.press('Reopen month');
  await screen.fill({ Year: String(YEAR), Month: '2', Reason: 'Late receipt' }, screen.dialog);
  await screen.pick('Employee', 'Mona Monat', screen.dialog);
  await screen.press('Reopen month', screen.dialog);
  await screen.rows().getByText('Reopened').waitFor();
  expect(await employee.read('MonthClosings')).toMatchObject([{ status: 'reopened', reason: 'Late receipt' }]);
});

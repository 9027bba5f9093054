import { readFile } from 'node:fs/promises';
import type { Page } from 'playwright-core';
import { flawsOf } from './flaws';
import { button, choose, hasFocus, HTML, PHONE, picker, reads, region, sees, tick, useMyTime } from './support';
import { span } from '../../support/client';
import { odsOf, odsRow, odsText } from '../../support/workbooks';

const { company, open } = useMyTime();
const FILES = '/#/files';
const counts = (page: Page, ...texts: string[]) => reads(region(page, 'Import').locator('dd'), ...texts);
const rows = (page: Page) => page.locator('.preview tbody tr');
const remarks = (page: Page) => page.locator('.causes li');

test('a timesheet is previewed, then imported, and holds nothing new the second time', async () => {
  const employee = await company.hire({ name: 'Ada' });
  await employee.day('2026-06-03');
  const file = [
    'Datum;Von;Bis;Pause;Art;Bemerkung',
    `01.06.2026;8:00;17:00;45;;"${HTML.replaceAll('"', '""')}"`,
    '02.06.2026;;;;Krank;',
    '03.06.2026;8:00;16:30;30;;',
    '05.06.2026;9:00;9:00;;;',
  ];
  const page = await open(employee, FILES, PHONE);
  await choose(page, file);
  await sees(page, 'Preview: nothing is saved yet');
  await counts(page, '2', '1', '1');
  await reads(
    rows(page),
    `1 Jun 2026 08:00–17:00 8:15 Work Ada ${HTML}`,
    '2 Jun 2026 – Sick Ada',
    '3 Jun 2026 Already there 08:00–16:30 8:00 Work Ada',
  );
  await reads(
    remarks(page),
    'Note Line 5, column "Bis", value "9:00": The row records no working time and was skipped.',
  );
  expect(await flawsOf(page)).toEqual([]);
  expect(await employee.read('TimeEntries/$count')).toBe('1');

  await button(page, 'Import 2 days').tap();
  await sees(page, '2 days imported.');
  expect(await employee.dayOn('2026-06-01')).toMatchObject(span('08:00', '17:00', { workedMinutes: 495 }));
  expect(await employee.dayOn('2026-06-02')).toMatchObject({ entryType_code: 'S', creditedMinutes: 480 });

  await choose(page, file);
  await sees(page, 'The file holds nothing new.');
  await counts(page, '0', '3', '1');
  expect(await page.getByRole('button', { name: /^Import/ }).count()).toBe(0);
});

test('a dropped file shows its progress while it is checked and while it is saved', async () => {
  const employee = await company.hire();
  const page = await open(employee, FILES);
  // The browser reports no upload that a route has intercepted, so the answers are held back in the page.
  await page.evaluate(() => {
    const { send } = XMLHttpRequest.prototype;
    XMLHttpRequest.prototype.send = function (body) {
      const { onload } = this;
      const released = new Promise((resolve) => window.addEventListener('release', resolve));
      this.onload = (event) => released.then(() => onload?.call(this, event));
      send.call(this, body);
    };
  });
  const release = () => page.evaluate(() => window.dispatchEvent(new Event('release')));
  const dataTransfer = await page.evaluateHandle(() => {
    const transfer = new DataTransfer();
    transfer.items.add(new File(['Date\tStart\tEnd\n2026-06-01\t08:00\t12:00'], 'june.tsv'));
    return transfer;
  });
  await page.getByText('Drop a timesheet here').dispatchEvent('drop', { dataTransfer });
  await page.getByRole('progressbar', { name: 'Checking the rows' }).waitFor();
  await release();
  await button(page, 'Import 1 day').click();
  await page.getByRole('progressbar', { name: 'Saving the days' }).waitFor();
  expect(await button(page, 'Import 1 day').count()).toBe(0);
  await release();
  await sees(page, '1 day imported.');
  expect(await page.getByRole('progressbar').count()).toBe(0);
  expect((await employee.dayOn('2026-06-01')).workedMinutes).toBe(240);
});

test('each faulty row is named, and the sound ones are not imported either', async () => {
  const employee = await company.hire();
  const page = await open(employee, FILES);
  await choose(page, ['Date,Start,End', '2026-06-01,8:00,12:00', '2026-06-02,8:00,<b>x</b>', '2026-02-30,8:00,12:00']);
  await sees(page.getByRole('alert'), 'Nothing was imported: 2 rows cannot be taken.');
  await reads(
    remarks(page),
    'Error Line 3, column "End", value "<b>x</b>": This is not a time of day. Write it as 08:30.',
    'Error Line 4, column "Date", value "2026-02-30": This is not a date that exists. Write it as 2025-04-29 or 29.04.2025.',
  );
  expect(await flawsOf(page)).toEqual([]);

  // Only an admin's file can have more faults than the service lists.
  const admin = await open(company.root, FILES);
  await choose(admin, ['Email,Date,Start,End', ...Array(10_050).fill(`${employee.id},2026-06-01,8:00,late`)]);
  await sees(remarks(admin), /^10,?050 rows .*late.*This is not a time of day/);
  expect(await remarks(admin).count()).toBe(1);
  await choose(page, ['Apples,Pears', '1,2']);
  await sees(page.getByRole('alert'), 'No header was found.');
  await choose(page, Buffer.alloc(6 * 1024 * 1024, 'x'));
  await sees(page.getByRole('alert'), 'The file is larger than 5 MB.');
  expect(await employee.read('TimeEntries')).toEqual([]);
});

test('a day that was recorded after the preview is a conflict and stays', async () => {
  const employee = await company.hire({ name: 'Ada' });
  const page = await open(employee, FILES);
  await choose(page, ['Date,Start,End', '2026-06-01,8:00,12:00', '2026-06-02,8:00,12:00']);
  await counts(page, '2', '0', '0');
  await employee.day('2026-06-02');
  await button(page, 'Import 2 days').click();
  await sees(remarks(page), /^Line 3, .* already holds something else/);
  expect(await employee.read('TimeEntries')).toMatchObject([{ workDate: '2026-06-02', workedMinutes: 480 }]);
});

test('an admin settles the order in dates, the person and a new project, for this file only', async () => {
  const employee = await company.hire({ name: 'Grace' });
  const file = ['User,Project,Date,Start,End', 'G. H.,Compiler,03/02/2026,8:00,12:00'];
  const page = await open(company.root, FILES);
  const hints = page.locator('.field-error');
  await choose(page, file);
  await reads(hints, 'Choose whether the day or the month comes first.');
  expect(await region(page, 'Import').innerText()).not.toContain('dateOrder');
  await picker(page, 'Order in dates').selectOption('Month, day, year');
  await reads(hints, 'If all rows belong to one person, choose them here.');
  await picker(page, 'Book to').selectOption('Grace');
  await reads(hints, 'The file names projects that do not exist yet.');
  await page.getByRole('checkbox', { name: 'Create unknown projects' }).click();
  await reads(rows(page), '2 Mar 2026 08:00–12:00 4:00 Work Grace');
  await sees(page, 'New projects: Compiler');
  expect(await employee.read('Projects')).toEqual([]);

  await button(page, 'Import 1 day').click();
  await sees(page, '1 day imported.');
  const [project] = await employee.read('Projects');
  expect(project.name).toBe('Compiler');
  expect(await employee.read('ProjectHours')).toMatchObject([
    { workDate: '2026-03-02', project_ID: project.ID, minutes: 240 },
  ]);
  await choose(page, file);
  await reads(hints, 'Choose whether the day or the month comes first.');
  expect(await picker(page, 'Book to').inputValue()).toBe('');
});

test('faulty rows are skipped, downloaded, mended and imported after the rest', async () => {
  const employee = await company.hire();
  const page = await open(employee, FILES, PHONE);
  const [header, sound] = ['Date,Start,End', '2026-06-01,8:00,12:00'];
  await choose(page, [header, sound, '2026-06-02,8:00,12:00', '2026-06-02,13:00,spät']);
  await tick(page, 'Skip the faulty rows and import the rest');
  await button(page, 'Import 1 day').waitFor();
  await page.getByText('Show the rows that are left out').tap();
  await reads(page.locator('.faulty td:first-child'), '3', '4');
  expect(await flawsOf(page)).toEqual([]);
  await button(page, 'Import 1 day').tap();
  await sees(page, '1 day imported. The faulty rows are still missing');
  expect(await employee.read('TimeEntries')).toMatchObject([{ workDate: '2026-06-01' }]);

  const [saved] = await Promise.all([page.waitForEvent('download'), button(page, 'Download the rows to mend').tap()]);
  expect(saved.suggestedFilename()).toBe('timesheet-to-mend.csv');
  await choose(page, Buffer.from((await readFile(await saved.path(), 'utf8')).replace('spät', '17:00')));
  await button(page, 'Import 1 day').tap();
  await sees(page, '1 day imported.');
  expect((await employee.dayOn('2026-06-02')).workedMinutes).toBe(480);
});

test('the columns of a workbook are chosen once for tabs that look alike', async () => {
  const employee = await company.hire({ name: 'Ada' });
  const tab = (date: string) =>
    [
      ['Datum', 'Hin', 'Weg', 'Bus'],
      [date, '08:00', '12:30', '07:20'],
    ].map((cells) => odsRow(cells.map((cell) => odsText(cell))));
  const page = await open(employee, FILES);
  await choose(page, await odsOf({ Mai: tab('18.05.2026'), Juni: tab('16.06.2026') }));
  await sees(page.getByRole('alert'), 'The file cannot be imported as it is.');
  const column = (name: string) => page.getByRole('combobox', { name: `Column ${name}` });
  for (const [name, meaning] of Object.entries({ A: 'Date', B: 'Start', C: 'End', D: 'Ignore' })) {
    await column(name).focus();
    await column(name).selectOption(meaning);
  }
  await reads(rows(page), '18 May 2026 08:00–12:30 4:30 Work Ada', '16 Jun 2026 08:00–12:30 4:30 Work Ada');
  await hasFocus(column('D'));
  expect(await flawsOf(page)).toEqual([]);

  await picker(page, 'Tab').selectOption('Juni');
  await reads(page.locator('.sheet tbody tr'), '2 16.06.2026 08:00 12:30 07:20');
  await tick(page, 'Choose for all 2 tabs with these titles');
  await column('D').selectOption('Note');
  await reads(rows(page), '18 May 2026 08:00–12:30 4:30 Work Ada', '16 Jun 2026 08:00–12:30 4:30 Work Ada 07:20');
  await button(page, 'Import 2 days').click();
  await sees(page, '2 days imported.');
  expect(await employee.dayOn('2026-05-18')).toMatchObject(span('08:00', '12:30', { workedMinutes: 270 }));
});

test('a total that differs keeps the file out until the user accepts it', async () => {
  const page = await open(await company.hire(), FILES);
  await choose(page, ['Datum;Von;Bis;Stunden', '15.06.2026;8:00;12:00;4', 'Summe;;;12']);
  await sees(remarks(page).first(), /The sheet states 12.* h, but its rows were read as 4.* h/);
  expect(await page.getByRole('button', { name: /^Import/ }).count()).toBe(0);
  await tick(page, 'Import although the total differs, and skip any faulty rows');
  await button(page, 'Import 1 day').waitFor();
  await sees(remarks(page).first(), 'The sheet states');
});

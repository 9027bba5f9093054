import { readFileSync } from 'node:fs';
import { parse } from 'csv-parse/sync';
import type { Locator } from 'playwright-core';
import { span } from '../../support/client';
import { button, choose, input, picker, reads, region, sees, useMyTime } from './support';

const { company, open } = useMyTime();
const FILES = '/#/files';

async function save(card: Locator, label: string) {
  const [download] = await Promise.all([card.page().waitForEvent('download'), button(card, label).click()]);
  return { name: download.suggestedFilename(), bytes: readFileSync(await download.path()) };
}
const records = (bytes: Buffer, delimiter = ',') => parse(bytes, { bom: true, columns: true, delimiter });

test("a period's entries are saved as CSV, and as an XLSX that the import reads back", async () => {
  const employee = await company.hire();
  await employee.day('2026-04-30');
  await employee.day('2026-05-04', span('08:00', '12:20', { note: '=A1' }));
  const page = await open(employee, FILES);
  const card = region(page, 'Export entries');
  await input(card, 'From').fill('01/05/2026');
  const csv = await save(card, 'Download CSV');
  expect(csv.name).toBe('entries_2026-05-01_2026-06-17.csv');
  expect(records(csv.bytes)).toMatchObject([{ Date: '2026-05-04', Minutes: '260', Hours: '4.33', Note: "'=A1" }]);

  const xlsx = await save(card, 'Download XLSX');
  expect(xlsx.name).toBe('entries_2026-05-01_2026-06-17.xlsx');
  await choose(page, xlsx.bytes);
  await reads(region(page, 'Import').locator('dd'), '0', '1', '0');
  await reads(page.locator('.preview td').last(), '=A1');
});

test("an approver saves the team's payroll figures in German and an employee's timesheet", async () => {
  const { approver, employee } = await company.team({ name: 'Şahin Łukasz' });
  await company.hire();
  await employee.day('2026-04-01', span('22:00', '02:00'));
  const page = await open(approver, FILES, { locale: 'de-DE' });
  const payroll = region(page, 'Zahlen für die Lohnabrechnung');
  await picker(payroll, 'Monat').selectOption('April 2026');
  const csv = await save(payroll, 'CSV herunterladen');
  expect(records(csv.bytes, ';')).toMatchObject([
    { Anmeldename: approver.id, 'Nacht Minuten': '0' },
    { Anmeldename: employee.id, 'Nacht Minuten': '180' },
  ]);
  const xlsx = await save(payroll, 'XLSX herunterladen');
  expect([xlsx.name, xlsx.bytes.toString('latin1', 0, 2)]).toEqual(['lohndaten_2026-04.xlsx', 'PK']);

  const timesheet = region(page, 'Monatlicher Stundenzettel');
  await picker(timesheet, 'Person').selectOption('Şahin Łukasz');
  const pdf = await save(timesheet, 'PDF herunterladen');
  expect([pdf.name, pdf.bytes.toString('latin1', 0, 5)]).toEqual(['stundennachweis_2026-05_Şahin-Łukasz.pdf', '%PDF-']);
});

test('a refused export says why and saves no file', async () => {
  const page = await open(await company.hire(), FILES);
  const downloads: string[] = [];
  page.on('download', (download) => downloads.push(download.suggestedFilename()));
  const entries = region(page, 'Export entries');
  await input(entries, 'To').fill('31/12/2025');
  await button(entries, 'Download CSV').click();
  await sees(entries.locator('.field-error'), /31 Dec 2025/);
  expect(await input(entries, 'To').inputValue()).toBe('31/12/2025');

  const timesheet = region(page, 'Monthly timesheet');
  await picker(timesheet, 'Month').selectOption('December 2023');
  await button(timesheet, 'Download PDF').click();
  await sees(timesheet.getByRole('alert'), /employment/);
  expect(downloads).toEqual([]);
});

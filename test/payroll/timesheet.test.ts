import cds from '@sap/cds';
import { container } from '../../srv/container/application';
import type { Timesheet } from '../../srv/payroll/rules/timesheet';
import { TIMESHEET_TEXTS } from '../../srv/payroll/timesheet/timesheet-texts';
import { timesheetPdf } from '../../srv/payroll/timesheet/timesheet-pdf';
import { NO_MONTHS } from '../../srv/people/rules/person';
import { span, type Client } from '../support/client';
import { close, sheetOf } from '../support/months';
import { printedTexts } from '../support/pdf';
import { statementsOf, useServer } from '../support/server';

const { company } = useServer();

const sheetsOf = (people: Client[], month: string) =>
  cds.tx({ user: new cds.User(company.root.id) }, async () => {
    const found = await container.getRepository('personRepository').findMany(
      people.map(({ id }) => id),
      NO_MONTHS,
    );
    const contexts = await container.getService('personContexts').ofAll(found);
    return container.getService('timesheets').ofAll(contexts, month);
  }) as Promise<unknown> as Promise<Timesheet[]>;

test('two halves share the type of a day without times; beside times, the second goes to the note', async () => {
  const employee = await company.hire();
  const halves = { entryType_code: 'V', dayFraction: 0.5, secondType_code: 'K' };
  await employee.day('2026-05-04', halves);
  await employee.day('2026-05-05', { ...halves, ...span('08:00', '09:00'), note: 'Fever' });
  const { days } = await sheetOf(employee, '2026-05');
  expect(days.slice(3, 5).map(({ cells }) => [cells[1], cells.at(-1)])).toEqual([
    ['½ Vacation, ½ Sick child', ''],
    ['½ Vacation', '½ Sick child; Fever'],
  ]);
});

test("only a sheet without daily targets names the whole month's", async () => {
  const terms = { validFrom: '2026-01-01', monthlyMinutes: 1980, daysPerWeek: 2, annualVacationDays: 12 };
  const line = ['Whole month’s target, no fixed days', expect.any(String)];
  const flexible = await company.hire({ contracts: [{ ...terms, region_code: 'NW' }] });
  expect((await sheetOf(flexible, '2026-06')).absences).toContainEqual([line[0], '33:00']);
  expect((await sheetOf(await company.hire(), '2026-06')).absences).not.toContainEqual(line);
});

test('a gap of over two hours splits a shift, and a shorter one is a break', async () => {
  const me = await company.hire();
  const days = {
    '04': [span('06:00', '10:00', { breakMin: 15 }), span('15:00', '19:00')],
    '05': [span('08:00', '12:00'), span('14:00', '16:00'), span('16:00', '18:00', { breakMin: 5 })],
    '06': [span('06:00', '08:00'), span('10:01', '12:00'), span('15:00', '16:00')],
    '07': [span('19:00', '23:00'), span('02:00', '05:00', { nextDay: true })],
  };
  for (const [day, bookings] of Object.entries(days)) await me.day(`2026-05-${day}`, { bookings });
  const rows = (await sheetOf(me, '2026-05')).days.slice(3, 7);
  expect(rows.map(({ cells, moreTimes }) => [...cells.slice(2, 5), ...moreTimes])).toEqual([
    ['06:00–10:00, 15:00–19:00', '0:15', '7:45'],
    ['08:00–18:00', '2:05', '7:55'],
    ['06:00–08:00, 10:01–12:00', '0:00', '4:59', '15:00–16:00'],
    ['19:00–23:00, 02:00⁺¹–05:00⁺¹', '0:00', '7:00'],
  ]);
});

test('the PDF names the employer and the premium hours, which a month without any leaves out', async () => {
  await company.settings({ companyName: 'Bäckerei Öztürk & Söhne' });
  const me = await company.hire();
  await me.day('2026-05-10', span('22:00', '06:00', { breakMin: 30 }));
  const textsOf = async (month: number) => {
    const response = await me.fetch('GET', `/api/export/timesheet.pdf?year=2026&month=${month}`);
    return printedTexts(Buffer.from(await response.arrayBuffer())).map(({ text }) => text);
  };
  const [april, may] = [await textsOf(4), await textsOf(5)];
  expect(may[0]).toBe('Employer: Bäckerei Öztürk & Söhne');
  expect([april, may].map((texts) => texts.filter((text) => text.includes('%')))).toEqual([
    [],
    ['Night 25 %: 4:00', 'Night 40 %: 3:30', 'Sunday 50 %: 5:30', 'Holiday 125 %: 0:00', 'Holiday 150 %: 0:00'],
  ]);
});

test('many sheets take as many statements as two, are each person’s own, and survive JSON', async () => {
  const [closed, open] = [[] as Client[], [] as Client[]];
  for (const end of ['16:00', '17:00', '18:00']) {
    const [{ approver, employee }, other] = [await company.team({ trackingFrom: '2026-05-28' }), await company.hire()];
    for (const each of [employee, other]) await each.day('2026-05-28', span('08:00', end, { breakMin: 0 }));
    await close(employee, approver, '2026-05');
    closed.push(employee);
    open.push(other);
  }
  const count = async (people: Client[]) => (await statementsOf(() => sheetsOf(people, '2026-05'))).length;
  expect(await count([...closed, ...open])).toBe(await count([closed[2]!, open[2]!]));

  const sheets = await sheetsOf([...closed, ...open], '2026-05');
  expect(sheets).toHaveLength(6);
  for (const sheet of sheets) {
    const alone = await cds.tx({ user: new cds.User(sheet.person.ID) }, () =>
      container.getService('timesheets').of(undefined, '2026-05'),
    );
    const stored = JSON.parse(JSON.stringify(sheet)) as Timesheet;
    expect(stored).toEqual(alone);
    expect((await timesheetPdf(stored, 'de')).equals(await timesheetPdf(sheet, 'de'))).toBe(true);
  }
});

describe('the fullest month', () => {
  const part = { start: '06:00', end: '08:00', startDay: 1, endDay: 1, breakMinutes: 0 };
  async function printed(parts: number, language: 'en' | 'de') {
    const [sheet] = (await sheetsOf([await company.hire()], '2026-05')) as [Timesheet];
    const codes = Object.keys(TIMESHEET_TEXTS.en.codes) as Timesheet['findings'][number]['code'][];
    const full: Timesheet = {
      ...sheet,
      days: sheet.days.map((day) => ({ ...day, spans: Array.from({ length: parts }, () => part) })),
      findings: codes.map((code) => ({ code, workDate: '2026-05-04' })),
      balance: { ...sheet.balance, broughtForwardMinutes: 1, payoutMinutes: -1, forfeitMinutes: -1 },
      premiums: { ...sheet.premiums, night25Minutes: 1 },
    };
    return printedTexts(await timesheetPdf(full, language));
  }

  test.each([
    [2, 'en', 1],
    [2, 'de', 1],
    [3, 'de', 2],
    [8, 'en', 3],
  ] as const)('with %i parts a day, in %s, has %i pages and loses nothing', async (parts, language, pages) => {
    const texts = await printed(parts, language);
    const all = texts.map(({ text }) => text).join('\n');
    expect([texts.at(-1)?.page, all.split('06:00⁺¹–08:00⁺¹').length - 1]).toEqual([pages, 31 * parts]);
    expect(texts.filter(({ text, y }) => text.includes('…') || y > 825)).toEqual([]);
  });
});

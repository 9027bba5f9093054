import { daysIn, entriesOf, faultsIn, fixture, upload, warningsIn } from '../support/import-export';
import { useServer } from '../support/server';
import { date, number, text, time, workbookOf } from '../support/workbooks';

const { company } = useServer();
const preview = (file: Buffer | string | string[], query = '') =>
  upload(company.root, file, `dryRun=true&userId=ada@test.de&${query}`);

beforeAll(async () => {
  await company.hire({ ID: 'ada@test.de', name: 'Ada Brandt' });
  await company.project({ name: 'Hafenbrücke' });
});

describe('other trackers, with the person named in the file', () => {
  test.each([
    [
      'toggl.csv',
      '2025-03-17 W 09:00-00:45 375',
      'Pillars, north; Survey: Night closure',
      ['3 Task "Survey" IMPORT_KEPT_IN_NOTE'],
    ],
    ['clockify.csv', '2025-03-05 W 11:15-13:45 150', 'Railings', ['2 End Time "08:10:40 AM" IMPORT_ROW_SKIPPED']],
    [
      'harvest.csv',
      '2025-03-06 W 08:00-10:50 170',
      'Bolts; Welds',
      ['2 Hours "2,5" IMPORT_TIMES_ASSUMED', '3 Hours "0,33" IMPORT_TIMES_ASSUMED'],
    ],
    ['kimai.csv', '2025-03-07 W 22:00-00:45 165', 'Sperrung', []],
  ])('%s', async (name, day, note, warnings) => {
    const answer = await upload(company.root, fixture(name), 'dryRun=true&dateOrder=mdy');
    expect(daysIn(answer)).toEqual([day]);
    expect(answer.data.days[0]).toMatchObject({ userId: 'ada@test.de', note });
    expect(warningsIn(answer)).toEqual(warnings);
  });
});

describe('a timesheet kept by hand', () => {
  const DAYS = ['2025-04-28 W 08:00-17:15 495', '2025-04-29 W 22:00-06:00 450', '2025-05-02 V 0'];

  test('clean', async () => expect(daysIn(await preview(fixture('hand-kept.csv')))).toEqual(DAYS));

  test('with a title, gaps, totals and loose spelling', async () => {
    const answer = await preview([
      'Stundenzettel, April 2025',
      ';;;',
      ' PAUSE ;bis;Beginn;Wetter;datum;Stunden',
      ';12 Uhr;8.00;Regen;Mo, 28.4.25;4',
      '0:15;5:15 PM;12:45:00;;28. April 2025;4,25',
      '',
      '30;6:00;22:00;;29/04/2025;7,5',
      ';;;;Summe;15,75',
      ';;Urlaub;;2.5.2025;',
      ';;;;;15,75',
    ]);
    expect(daysIn(answer)).toEqual(DAYS);
    expect(answer.data).toMatchObject({ skipped: 0, warnings: [] });
  });

  test('as a workbook with a sheet for each month', async () => {
    const header = ['Datum', 'Von', 'Bis', 'Pause', 'Art'].map(text);
    const April = [
      header,
      [date(45775), time(8), time(12)],
      [date(45775), time(12.75), time(17.25), time(0.25)],
      [number(45776), time(22), time(6), number(30)],
    ];
    const Mai = [header, [date(45779), '<c/><c/><c/>', text('Urlaub')]];
    const answer = await preview(await workbookOf({ Hinweise: [[text('Bitte ausfüllen')]], April, Mai }));
    expect(daysIn(answer)).toEqual(DAYS);
    expect(answer.data.warnings.map(({ code }: any) => code)).toEqual(['IMPORT_SHEET_IGNORED']);

    const faulty = await preview(await workbookOf({ April, Mai: [header, [date(45779), number(8.3), time(12)]] }));
    expect(faulty.data.error.details).toMatchObject([{ sheet: 'Mai', line: 2, column: 'Von', value: '8.3' }]);
  });

  test('midnight, clock changes and half days', async () => {
    const answer = await preview([
      'Datum;Von;Bis;Art;Beschreibung;Bemerkung',
      '29.03.2025;22:00;06:00;;',
      '01.04.2025;16:00;24:00;Homeoffice;Umbau;spät',
      '02.04.2025;;;halber Tag Urlaub',
      '02.04.2025;13:00;17:00;Arbeit',
      '25.10.2025;22:00;06:00',
    ]);
    expect(daysIn(answer)).toEqual([
      '2025-03-29 W 22:00-06:00 420',
      '2025-04-01 W 16:00-00:00 480',
      '2025-04-02 V 13:00-17:00 240',
      '2025-10-25 W 22:00-06:00 540',
    ]);
    expect([answer.data.days[1].note, answer.data.days[2].dayFraction]).toEqual(['Umbau; spät', 0.5]);
  });

  test('what is doubtful is said', async () => {
    const answer = await preview([
      'Datum;Von;Bis;Stunden;Art',
      '01.04.2025;08:00;16:30;8',
      '01.04.2025;;;1',
      '02.04.2025;08:00;16:00;8;Urlaub',
      '03.04.2025;;;8;Krank',
      '05.04.2025;;;',
      '07.04.2025;22:00;01:00',
      '07.04.2025;01:30;05:00',
    ]);
    expect(daysIn(answer).slice(0, 3)).toEqual(['2025-04-01 W 08:00-17:30 570', '2025-04-02 V 0', '2025-04-03 S 0']);
    expect(answer.data.skipped).toBe(1);
    expect(warningsIn(answer)).toEqual([
      '2 Stunden "8" IMPORT_DURATION_DIFFERS',
      '3 Stunden "1" IMPORT_TIMES_ASSUMED',
      '4 Von "08:00" TIMES_DROPPED',
      '6 Datum "05.04.2025" IMPORT_ROW_SKIPPED',
      '8 Von "01:30" IMPORT_BEFORE_NIGHT_SHIFT',
    ]);
  });
});

describe('the order of day and month', () => {
  const file = (...dates: string[]) => ['Date,Hours', ...dates.map((each) => `${each},1`)];
  const datesIn = async (lines: string[], query?: string) =>
    daysIn(await preview(lines, query)).map((day) => day.slice(0, 10));

  test('comes from the whole file', async () => {
    expect(await datesIn(file('03/04/2025', '03/13/2025'))).toEqual(['2025-03-04', '2025-03-13']);
    expect(await datesIn(file('03/04/2025', '13/03/2025'))).toEqual(['2025-03-13', '2025-04-03']);
    expect(await datesIn(file('03.04.2025', '04/04/2025'))).toEqual(['2025-04-03', '2025-04-04']);
  });

  test('is asked for if every date fits both', async () => {
    const answer = await preview(file('03/04/2025'));
    expect([answer.status, answer.code]).toEqual([400, 'IMPORT_DATE_ORDER_NEEDED']);
    expect(answer.data.error.message).toContain('dateOrder');
    expect(await datesIn(file('03/04/2025'), 'dateOrder=dmy')).toEqual(['2025-04-03']);
  });

  test('cannot change within a file', async () => {
    expect(faultsIn(await preview(file('03/13/2025', '14/03/2025', '15/03/2025')))).toEqual([
      400,
      '2 Date "03/13/2025" IMPORT_DATE_NOT_DMY',
    ]);
  });
});

describe('the answer', () => {
  const columnsIn = ({ sheets }: any) =>
    sheets[0].columns.map((each: any) => `${each.key} ${each.title} ${each.label}`);

  test('says how each column was read, and each cause once, the serious first', async () => {
    const { data } = await preview([
      'Datum;Von;Bis;Ist;Soll',
      ...['05', '06', '12'].map((day) => `${day}.04.2025;;;;`),
      '14.04.2025;8:00;12:00;5;8',
    ]);
    expect(columnsIn(data)).toEqual([
      'A Datum Date',
      'B Von Start',
      'C Bis End',
      'D Ist Hours worked',
      'E Soll Ignored',
    ]);
    expect(data.sheets[0].sample[3]).toEqual({ line: 5, cells: ['14.04.2025', '8:00', '12:00', '5', '8'] });
    expect(data.messages.map(({ severity, message }: any) => `${severity}: ${message}`)).toEqual([
      'warning: Line 5, column "Ist", value "5": Start, end and break give 4:00 h, which is what counts.',
      'info: 3 rows (lines 2–4): They record no working time and were skipped.',
      'info: Column E (Soll) holds figures that are not the hours worked, and was ignored.',
    ]);
    expect(data.messages[1]).toMatchObject({ count: 3, rows: [{ lines: [2, 3, 4] }] });
  });

  test('shows a file that it refuses, and takes the choices', async () => {
    const lines = ['Datum;Von;Bis;Sosta', '14.04.2025;8:00;16:30;0:30'];
    const { status, data } = await upload(company.root.german, lines, 'userId=ada@test.de');
    expect([status, data.error.code]).toEqual([400, 'IMPORT_COLUMN_UNCLEAR']);
    expect(data.error.sheets[0].columns[3]).toEqual({
      key: 'D',
      title: 'Sosta',
      readAs: 'ignore',
      label: 'Ignoriert',
      chosen: false,
      doubtful: true,
    });
    expect(data.error.messages).toMatchObject([
      { severity: 'error', option: 'columns', message: expect.stringContaining('in Spalte D (Sosta) bedeuten') },
    ]);
    expect(daysIn(await preview(lines, 'columns=D:break'))).toEqual(['2025-04-14 W 08:00-16:30 480']);
  });

  test('hands back the days with a faulty row, which can follow once they are mended', async () => {
    const me = await company.hire({ name: 'Rut Falk' });
    await me.day('2025-04-04');
    const lines = [
      'Stundenzettel Rut Falk, April 2025',
      'Tag;Von;Bis;Projekt;Wetter',
      '1;8:00;12:00;Kai;=Sonne',
      ';13:00;25:00;;',
      '2;8:00;12:00;Werft;',
      '4;8:00;12:00;;',
    ];
    expect((await upload(company.root, lines, 'createProjects=true')).data.error.rejectedRows).toHaveLength(3);
    const { data } = await upload(company.root, lines, 'skipFaultyRows=true&createProjects=true');
    expect(data).toMatchObject({ created: 1, rejected: 3, createdProjects: ['Werft'] });
    expect(data.messages.map(({ severity, code }: any) => `${severity} ${code}`)).toEqual([
      'error IMPORT_BAD_TIME',
      'error IMPORT_DAY_DIFFERS',
    ]);
    expect(data.rejectedRows[0]).toEqual({
      line: 3,
      cells: ['1.4.2025', '8:00', '12:00', 'Kai', '=Sonne'],
      message: 'Another row of this day is faulty.',
    });
    expect(data.rejectedCsv).toContain("Kai;'=Sonne");

    const mended = data.rejectedCsv.replace('25:00', '15:00').replace(/4\.4\.2025.*/, '');
    expect((await upload(company.root, mended, 'createProjects=true')).data.created).toBe(1);
    expect((await entriesOf(me)).map(({ workedMinutes }: any) => workedMinutes)).toEqual([360, 240, 480]);
  });
});

import type { Answer } from '../support/client';
import { person, week } from '../support/company';
import { faultsIn, warningsIn } from '../support/import-export';
import { useServer } from '../support/server';
import { date, number, text, time, workbookOf } from '../support/workbooks';

const { company, setTime } = useServer();
const { admin, root } = company;

const send = (lines: string[] | Buffer, query = '', client = root) =>
  client.post(`/api/import/people?${query}`, Array.isArray(lines) ? lines.join('\r\n') : lines);

function peopleIn({ data }: Answer) {
  if (data.error) throw new Error(JSON.stringify(data.error));
  return data.people;
}
const figuresIn = (answer: Answer) =>
  peopleIn(answer).map((each: any) => `${each.name} ${each.outcome} ${each.balanceMinutes} ${each.vacationLeft}`);
const changesIn = (answer: Answer) =>
  peopleIn(answer).flatMap(({ changes }: any) =>
    changes.map(({ field, from, to, validFrom }: any) => `${field} ${from} > ${to} ${validFrom ?? ''}`.trim()),
  );
const historyLength = async () => (await admin.get('History/$count')).data;
const contractsOf = async (id: string) =>
  (await admin.read(`${person(id)}/contracts?$orderby=validFrom`)).map(
    (each: any) => `${each.validFrom} ${each.mondayMinutes} ${each.annualVacationDays}`,
  );

const SET_UP = {
  companyName: ' Muster GmbH ',
  region: 'BY',
  goLiveDate: '2026-06-15',
  christmasEve: 1,
  newYearsEve: 1,
  vacationDays: 30,
  vacationCarryOverUntil: '03-31',
};

describe('the set-up', () => {
  test.each([
    [{ companyName: ' ' }, 'ASSERT_MANDATORY'],
    [{ region: 'XX' }, 'SETUP_UNKNOWN_REGION'],
    [{ newYearsEve: 0.3 }, 'SETUP_BAD_SHARE'],
    [{ vacationCarryOverUntil: '02-30' }, 'BAD_MONTH_AND_DAY'],
  ])('refuses %j and keeps nothing', async (wrong, code) => {
    expect(await admin.post('setUpCompany', { ...SET_UP, ...wrong })).toMatchObject({ status: 400, code });
    expect(await admin.read('CompanyHolidays')).toEqual([]);
    expect(await admin.read('Customizing')).toMatchObject([{ goLiveDate: null, leaveNeedsApproval: false }]);
  });

  test('without it, a list must name state and vacation, and accounts open today', async () => {
    const header = 'Name,E-mail,Start,Weekly hours,State,Vacation days';
    expect(faultsIn(await send([header, 'A,a@x.de,2019-01-01,40,,30', 'B,b@x.de,2019-01-01,40,BY,']))).toEqual([
      400,
      '2 State "" STAFF_REGION_MISSING',
      '3 Vacation days "" STAFF_VACATION_MISSING',
    ]);
    const answer = await send([header, 'A,a@x.de,2019-01-01,40,BY,30'], 'dryRun=true');
    expect(figuresIn(answer)).toEqual(['A created 0 30']);
    expect(warningsIn(answer)).toEqual(['2 Name "A" STAFF_OPENS_TODAY', '2 Name "A" STAFF_VACATION_ASSUMED']);
  });

  test('stores the answers, and a second call replaces the first', async () => {
    await admin.call('setUpCompany', SET_UP);
    await admin.german.call('setUpCompany', { ...SET_UP, christmasEve: 0.5, newYearsEve: 0 });
    expect(await admin.read('CompanyHolidays')).toMatchObject([
      { date: '2025-12-24', name: 'Heiligabend', dayFraction: 0.5, yearly: true },
    ]);
    expect(await admin.read('Customizing')).toMatchObject([
      {
        companyName: 'Muster GmbH',
        defaultRegion_code: 'BY',
        goLiveDate: '2026-06-15',
        defaultVacationDays: 30,
        vacationCarryOverUntil: '03-31',
        leaveNeedsApproval: true,
        mailLanguage: 'de',
      },
    ]);
  });

  test('is over once somebody has a contract', async () => {
    await company.hire();
    expect(await admin.post('setUpCompany', SET_UP)).toMatchObject({ status: 409, code: 'SETUP_DONE' });
  });
});

describe('a staff list', () => {
  const LIST = [
    'Personalliste Muster GmbH',
    '',
    'Pers.-Nr.;Name;Vorname;E-Mail;Eintritt;Std./Woche;Arbeitstage;Urlaub;Bundesland;Vorgesetzte/r;Saldo;Resturlaub;Vergütung;Zuschläge;Abteilung',
    '007;Müller;Anna;Anna.Mueller@muster.de;01.03.2019;38,5;Mo-Fr;30;NRW;Chef, Carla;12,5;17;Gehalt;;Lager',
    '8;Yilmaz;Ben;ben@muster.de;15.09.2021;20:02;Mo, Di, Do;;;chef@muster.de;-3:20;4,5;Stundenlohn;ja;Lager',
    '9;Neu;Nora;nora@muster.de;01.10.2026;40;5;24;Baden-Württemberg;Müller;;;;;',
    '10;Alt;Otto;otto@muster.de;01.01.2010;40;;;;;;;;;',
    '1;Chef;Carla;chef@muster.de;01.01.2015;40;Mo bis Fr;30;Bayern;-;0;20;;;',
    'Summe;;;;;178,5',
  ];
  const FIGURES = [
    'Anna Müller created 750 17',
    'Ben Yilmaz created -200 4.5',
    'Nora Neu created 0 6',
    'Otto Alt created 0 30',
    'Carla Chef changed 0 20',
  ];

  test('shows in a dry run what it then writes, for the first admin too', async () => {
    await admin.create('Users', { ID: 'chef@muster.de', name: 'chef@muster.de' });
    const before = await historyLength();
    const preview = await send(LIST, 'dryRun=true');
    expect(figuresIn(preview)).toEqual(FIGURES);
    expect([await historyLength(), (await admin.get(person('ben@muster.de'))).status]).toEqual([before, 404]);
    expect(preview.data.warnings.map(({ message }: any) => message)).toEqual([
      'These columns are not read: Abteilung.',
      'Line 7, column "Resturlaub", empty: No vacation left is given, so none of the year’s 30 days counts as taken.',
    ]);
    expect((await send(LIST)).data).toEqual({ ...preview.data, dryRun: false });
    expect((await admin.get(`${person('ben@muster.de')}?$expand=contracts`)).data).toMatchObject({
      approver_ID: 'chef@muster.de',
      email: null,
      trackingFrom: '2026-06-15',
      contracts: [
        {
          validFrom: '2021-09-15',
          mondayMinutes: 401,
          tuesdayMinutes: 401,
          wednesdayMinutes: 0,
          thursdayMinutes: 400,
          annualVacationDays: 18,
          region_code: 'BY',
          payBasis: 'hourly',
          premiums: true,
        },
      ],
    });
    expect(peopleIn(preview).map(({ approver }: any) => approver)).toEqual([
      'Carla Chef',
      'Carla Chef',
      'Anna Müller',
      null,
      null,
    ]);
    const anna = { userId: 'anna.mueller@muster.de' };
    expect(await root.call('getCurrentBalance', anna)).toBe(12.5);
    expect(await root.call('getVacationBalance', anna)).toMatchObject({ remainingDays: 17 });
  });

  test('shows the first morning of accounts that open next year', async () => {
    const list = [
      'Name;E-Mail;Eintritt;Stunden;Stichtag;Saldo;Resturlaub Vorjahr',
      'A;a@x.de;1.1.2019;40;1.1.2027;-2;4',
    ];
    expect(figuresIn(await send(list, 'dryRun=true'))).toEqual(['A created -120 34']);
    const userId = 'user-next-year@test.de';
    await send(list.map((line) => line.replace('A;a@x.de', `Nele;${userId}`)));
    expect(await admin.call('getStandings', { userIds: [userId] })).toEqual([
      { userId, balanceMinutes: -120, remainingDays: 34 },
    ]);
  });

  test('changes nothing when it comes again, also months later and without the zeros of a number', async () => {
    setTime('2027-02-01T10:00:00+01:00');
    const before = await historyLength();
    const again = await send(
      LIST.map((line) => line.replace(/^007/, '7')),
      'overwrite=true',
    );
    expect(again.data).toMatchObject({ created: 0, changed: 0, unchanged: 5 });
    expect(await historyLength()).toBe(before);
  });

  test('opens the accounts of a later newcomer as Hire does, and not on the old day of going live', async () => {
    setTime('2027-02-01T10:00:00+01:00');
    const answer = await send(
      [
        'Name;E-Mail;Eintritt;Austritt;Stunden;Saldo;Resturlaub 2026',
        'A;a@x.de;1.1.2019;;40;2;3',
        'B;b@x.de;28.1.2027;;40;;',
        'C;c@x.de;1.1.2019;31.10.2026;40;;',
      ],
      'dryRun=true',
    );
    expect(figuresIn(answer)).toEqual(['A created 120 33', 'B created -960 30']);
    expect(warningsIn(answer)).toEqual([
      '2 Name "A" STAFF_OPENS_TODAY',
      '2 Name "A" STAFF_VACATION_ASSUMED',
      '4 Austritt "31.10.2026" STAFF_LEFT_BEFORE',
    ]);
  });

  test('can be a workbook with real dates and times, subheadings and merged cells', async () => {
    const titles = ['Mitarbeiter/in', 'E-Mail', 'Eintritt', 'Wochen-\nstunden', 'Saldo', 'Resturlaub', 'Vorgesetzter'];
    const rows = [
      titles.map(text),
      [text('Lager')],
      [text('A'), text('a@x.de'), date(32203), time(38.5), time(-3.25), number(2), text('Carla Chef')],
      [text('B'), text('b@x.de'), date(43525), time(40), number(12 + 1 / 3), number(0)],
    ];
    const file = await workbookOf({ Liste: rows, Notizen: [[text('x')]] }, { merged: { Liste: ['A2:G2', 'G3:G4'] } });
    const answer = await send(file, 'dryRun=true');
    expect(peopleIn(answer)).toMatchObject([
      { start: '1988-03-01', contract: { weeklyMinutes: 2310 }, balanceMinutes: -195, vacationLeft: 2 },
      { start: '2019-03-01', approver: 'Carla Chef', balanceMinutes: 740, vacationLeft: 0 },
    ]);
    expect(answer.data.warnings).toMatchObject([
      { code: 'STAFF_SHEET_IGNORED' },
      { code: 'STAFF_ROW_SKIPPED', line: 2 },
    ]);
  });

  test('names every faulty row, and takes none', async () => {
    const answer = await send([
      'Name;E-Mail;Personalnummer;Eintritt;Wochenstunden;Arbeitstage;Genehmiger;Austritt',
      'Gut;gut@x.de;;1.1.2020;40',
      'Ohne;;;1.1.2020;40',
      'Gut;GUT@x.de;;1.1.2020;40',
      'Anna Schmidt;anna.schmidt@muster.de;7;1.3.2019;38,5',
      'A;a@x.de;;30.2.2020;40',
      'B;b@x.de;;1.1.2020;38,30',
      'C;c@x.de;;1.1.2020;24;3',
      'D;d@x.de;;1.1.2020;40;;Niemand',
      'E;e@x.de;;;40',
      'F;f@x.de;;1.1.2020;40;;;1.1.2019',
      'G;g@x.de;;1.1.2020;40;;Weg',
      'Weg;weg@x.de;;1.1.2020;40;;;31.12.2025',
      'H;h@x.de;;1.1.2020;40;;;;zu viel',
    ]);
    expect(faultsIn(answer)).toEqual([
      400,
      '3 E-Mail "" STAFF_LOGIN_MISSING',
      '4 E-Mail "GUT@x.de" STAFF_TWICE',
      '5 Personalnummer "7" STAFF_NUMBER_TAKEN',
      '6 Eintritt "30.2.2020" IMPORT_BAD_DATE',
      '7 Wochenstunden "38,30" STAFF_HOURS_UNCLEAR',
      '8 Arbeitstage "3" STAFF_WHICH_DAYS',
      '9 Genehmiger "Niemand" STAFF_UNKNOWN_PERSON',
      '10 Eintritt "" STAFF_START_MISSING',
      '11 Austritt "1.1.2019" EMPLOYMENT_ENDS_BEFORE_START',
      '12 Genehmiger "Weg" STAFF_HAS_LEFT',
      '14 Name "H" IMPORT_TOO_MANY_CELLS',
    ]);
    expect((await admin.get(person('gut@x.de'))).status).toBe(404);
  });

  test('is for admins, and says what a file lacks', async () => {
    expect(await send(LIST, 'dryRun=true', await company.hire())).toMatchObject({ status: 403, code: 'ADMINS_ONLY' });
    expect(await send(['Date,From,To', '2026-06-01,8:00,9:00'])).toMatchObject({
      status: 400,
      code: 'STAFF_NO_HEADER',
    });
    const many = Array.from({ length: 501 }, (_, n) => `P,p${n}@x.de`);
    expect(await send(['Name,Mail', ...many])).toMatchObject({ status: 413, code: 'IMPORT_TOO_MANY_ROWS' });
    const twofold = ['Name,E-mail,Start,Hours', 'A,a@x.de,01/02/2020,40'];
    expect(await send(twofold)).toMatchObject({ status: 400, code: 'IMPORT_DATE_ORDER_NEEDED' });
    expect(peopleIn(await send(twofold, 'dryRun=true&dateOrder=mdy'))).toMatchObject([{ start: '2020-01-02' }]);
  });

  test.each(['csv', 'xlsx'])('its template as %s has a header that is read, in both languages', async (format) => {
    for (const client of [root, root.german]) {
      const file = await client.fetch('GET', `/api/import/people/template.${format}`);
      expect(await send(Buffer.from(await file.arrayBuffer()))).toMatchObject({ status: 400, code: 'STAFF_NOBODY' });
    }
  });

  test.each([
    ['Resturlaub Vorjahr', '1.1.2026;5', 35, []],
    ['Resturlaub 2025', '1.1.2026;5', 35, []],
    ['Resturlaub', '1.1.2026;5', 5, ['STAFF_LITTLE_LEFT']],
    ['Resturlaub', '1.1.2026;20', 20, ['STAFF_LITTLE_LEFT']],
    ['Resturlaub (Stand 31.12.25)', '1.1.2026;5', 35, ['STAFF_DATE_IN_TITLE']],
    ['Resturlaub 2026;Urlaub genommen 2026', '1.1.2027;5;25', 35, ['STAFF_OTHER_YEAR']],
    ['Resturlaub 2026;Resturlaub 2027;Resturlaub 2025', '1.6.2027;5;17;9', 17, ['STAFF_OTHER_YEAR']],
    ['Resturlaub 2025', '1.12.2025;5', 35, []],
    ['Resturlaub (Vorjahr);Urlaub genommen', '1.6.2026;5;12', 23, []],
    ['Resturlaub', '31.5.2026;-2', -2, ['STAFF_OPENS_ON_LAST_DAY']],
  ])('vacation by "%s" of %s leaves %d days', async (titles, cells, vacationLeft, codes) => {
    const answer = await send(
      [`Name;E-Mail;Eintritt;Stunden;Stichtag;${titles}`, `A;a@x.de;1.1.2019;40;${cells}`],
      'dryRun=true',
    );
    expect(peopleIn(answer)).toMatchObject([{ vacationLeft }]);
    expect(answer.data.warnings.map(({ code }: any) => code)).toEqual(codes);
  });
});

describe('a changed row', () => {
  let [id, count] = ['', 0];
  const row = (cells: Record<string, string> = {}) => {
    const all = {
      Name: `Eva ${count}`,
      'E-mail': id,
      Start: '2019-01-01',
      Hours: '40',
      Vacation: '30',
      'Opening date': '2026-05-01',
      Balance: '10',
      'Vacation left': '17',
      ...cells,
    };
    return [Object.keys(all).join(), Object.values(all).join()];
  };
  const may = () => ({ year: 2026, month: 5, userId: id });
  const submitMay = async () => {
    await root.call('generateMonthlyTimeEntries', may());
    await root.call('submitMonth', may());
  };
  beforeEach(async () => {
    id = `user-eva${++count}@test.de`;
    peopleIn(await send(row()));
  });

  test('updates name and approver, while an empty cell changes nothing', async () => {
    const answer = await send(
      row({ Name: 'Eva Neu', Approver: 'Carla Chef', Hours: '', Balance: '', 'Vacation left': '' }),
    );
    expect(changesIn(answer)).toEqual([`name Eva ${count} > Eva Neu`, 'approver null > Carla Chef']);
  });

  test.each([
    ['Hours', '30', 'STAFF_CONTRACT_DIFFERS'],
    ['Start', '2018-01-01', 'STAFF_START_DIFFERS'],
    ['Balance', '11', 'STAFF_OPENING_DIFFERS'],
    ['Vacation left', '16', 'STAFF_OPENING_DIFFERS'],
    ['Opening date', '2026-06-01', 'STAFF_OPENING_DIFFERS'],
  ])('with another %s is a conflict, and not even a correction once a month is closed', async (title, value, code) => {
    const changed = row({ [title]: value });
    expect(faultsIn(await send(changed))).toEqual([409, `2 ${title} "${value}" ${code}`]);
    expect(peopleIn(await send(changed, 'overwrite=true&dryRun=true'))).toMatchObject([{ outcome: 'changed' }]);
    await submitMay();
    await root.call('approveMonth', may());
    expect((await send(changed, 'overwrite=true')).data.error.details).toMatchObject([{ code: 'MONTH_CLOSED' }]);
    expect((await send(row())).data.unchanged).toBe(1);
  });

  test('starts a new contract on the date given; then neither list changes anything', async () => {
    const changed = row({ Hours: '30', Vacation: '24' });
    const answer = await send(changed, 'changesFrom=2026-07-01');
    expect(changesIn(answer)).toEqual([
      'weeklyMinutes 2400 > 1800 2026-07-01',
      'annualVacationDays 30 > 24 2026-07-01',
    ]);
    expect(peopleIn(answer)).toMatchObject([{ vacationLeft: 14 }]);
    expect((await send(changed)).data).toMatchObject({ unchanged: 1, warnings: [] });
    expect((await send(changed, 'changesFrom=2026-07-01')).data).toMatchObject({ unchanged: 1, warnings: [] });
    expect((await send(row())).data).toMatchObject({ unchanged: 1, warnings: [{ code: 'STAFF_OLDER_CONTRACT' }] });
    expect(await contractsOf(id)).toEqual(['2019-01-01 480 30', '2026-07-01 360 24']);
  });

  test('as a correction, keeps the vacation left that it states', async () => {
    expect(peopleIn(await send(row({ Vacation: '28' }), 'overwrite=true'))).toMatchObject([{ vacationLeft: 17 }]);
    expect(await contractsOf(id)).toEqual(['2019-01-01 480 28']);
  });

  test('says that it withdraws a submitted month, and cannot reach into a closed one', async () => {
    await submitMay();
    const preview = await send(row({ Hours: '30', 'Valid from': '2026-05-15' }), 'dryRun=true');
    expect(preview.data.warnings).toMatchObject([{ code: 'STAFF_MONTH_WITHDRAWN' }]);
    await root.call('approveMonth', may());
    const answer = await send(row({ Vacation: '31', 'Valid from': '2026-05-15' }));
    expect(answer).toMatchObject({ status: 409, data: { error: { details: [{ code: 'MONTH_CLOSED' }] } } });
  });

  test('ends an employment, and starts another', async () => {
    const leaving = row({ 'Last day': '2026-06-30' });
    expect(changesIn(await send(leaving))).toEqual(['employedUntil null > 2026-06-30']);
    await admin.patch(person(id), { active: false });
    const back = row({ Start: '2026-10-01' });
    expect(changesIn(await send(back))).toEqual(['active false > true', 'start null > 2026-10-01']);
    for (const list of [leaving, back]) expect((await send(list)).data.unchanged).toBe(1);
  });

  test('of a return needs its old last day gone, and leaves the opening of the earlier employment alone', async () => {
    await send(row({ 'Last day': '2026-06-30' }));
    expect(faultsIn(await send(row({ Start: '2026-10-01', 'Last day': '2026-06-30' })))).toEqual([
      400,
      '2 Last day "2026-06-30" EMPLOYMENT_ENDS_BEFORE_START',
    ]);
    const back = row({ Start: '2026-10-01', 'Opening date': '', Balance: '0', 'Vacation left': '8' });
    const answer = await send(back, 'overwrite=true');
    expect(changesIn(answer)).toEqual(['start null > 2026-10-01']);
    expect(warningsIn(answer)).toEqual(['2 Balance "0" STAFF_FIGURES_OF_RETURN']);
    expect((await send(back)).data.unchanged).toBe(1);
  });

  test('moves the opening to a later day of going live, with its figures', async () => {
    const answer = await send(row({ 'Opening date': '2026-07-01' }), 'overwrite=true');
    expect(changesIn(answer)).toEqual(['openingDate 2026-05-01 > 2026-07-01']);
    expect(peopleIn(answer)).toMatchObject([{ balanceMinutes: 600, vacationLeft: 17 }]);
  });

  test('that moves a new hire’s start years back opens the accounts on the day of going live', async () => {
    const hired = await company.hire({ contracts: [week(480, { validFrom: '2026-09-01' })] });
    const answer = await send(['E-mail,Start', `${hired.id},2019-09-01`], 'overwrite=true');
    expect(peopleIn(answer)).toMatchObject([{ balanceMinutes: 0, vacationLeft: 30, opening: { date: '2026-06-15' } }]);
  });

  test('waits for a draft of the person, which would undo it', async () => {
    await admin.call(`${person(id)}/draftEdit`);
    expect(faultsIn(await send(row({ Name: 'Eva Neu' })))).toEqual([409, '2 Name "Eva Neu" STAFF_BEING_EDITED']);
  });
});

import { useBackOffice, weekday, YEAR } from './support/back-office';
import { eventually } from './support/eventually';
import { person } from '../../support/company';

const { company, open } = useBackOffice();
const { admin, root } = company;
const MAX = 'max.mustermann@test.de';

test('an admin takes an empty company to its first employee’s first day', async () => {
  const login = 'erika.musterfrau@test.de';
  const screen = await open(MAX, 'Shell-home');

  await screen.openApp('Projects');
  await screen.create();
  await screen.fill({ Name: 'Harbour crane', 'Project number': 'P-1', 'Budget (h)': '120' });
  await screen.save();

  await screen.openApp('People');
  await screen.create({ Login: login });
  await screen.fill({ Name: 'Erika Erste', 'Personnel number': '0001' });
  await screen.pick('Usual work location', 'Home office');
  await screen.addPage('Contracts');
  await screen.fill({
    'Valid from': `1 Jan ${YEAR}`,
    'Vacation days a year': '28',
    'Monday (h)': '7,5',
    'Friday (h)': '5',
  });
  await screen.pick('Holiday region', 'Hamburg');
  await screen.apply();
  await screen.trySave();
  await screen.dialog.getByText('Set an opening balance').waitFor();
  await screen.page.keyboard.press('Escape');
  expect(await admin.read(`${person(login)}?$expand=contracts`)).toMatchObject({
    name: 'Erika Erste',
    personnelNumber: '0001',
    defaultWorkLocation_code: 'HO',
    contracts: [
      {
        validFrom: `${YEAR}-01-01`,
        mondayMinutes: 450,
        tuesdayMinutes: 0,
        fridayMinutes: 300,
        annualVacationDays: 28,
        region_code: 'HH',
      },
    ],
  });

  await screen.openApp('Time entries');
  await screen.create();
  await screen.pick('Employee', 'Erika Erste');
  await screen.fill({ Date: weekday().shown, Start: '08:00', End: '16:10' });
  await screen.pick('Project', 'Harbour crane');
  await screen.save();

  expect(await company.login(login, 'erika').read('TimeEntries?$expand=project')).toMatchObject([
    {
      workDate: weekday().iso,
      breakMin: 30,
      workedMinutes: 460,
      targetMinutes: 450,
      project: { number: 'P-1', budgetHours: 120 },
    },
  ]);
});

test('a correction is added from a person’s page and shown there', async () => {
  const { id } = await company.hire({ name: 'Karl Konto' });
  const screen = await open(MAX, 'Users-manage');
  await screen.openRow('Karl Konto');
  await screen.press('Add correction', await screen.goTo('Corrections'));
  await screen.button('Discard Draft').waitFor();
  await screen.fill({ Date: weekday().shown, 'Time (h)': '-1:30', Reason: 'Paid out' });
  await screen.choose('Kind', 'Payout');
  await screen.save();
  expect(await admin.read('BalanceCorrections')).toMatchObject([
    {
      user_ID: id,
      date: weekday().iso,
      kind: 'payout',
      minutes: -90,
      vacationDays: 0,
      reason: 'Paid out',
      createdBy: MAX,
    },
  ]);

  await screen.page.locator('#backBtn').click();
  const corrections = await screen.goTo('Corrections');
  await eventually(async () =>
    expect(await screen.cells(corrections)).toEqual([[weekday().shown, 'Payout', '−1:30', '0.00', 'Paid out', MAX]]),
  );
  await screen.openRow('Paid out', corrections);
  await screen.page.getByRole('heading', { name: 'Paid out' }).first().waitFor();
  await screen.page.locator('.sapUiForm .sapMText:visible').getByText('Payout', { exact: true }).waitFor();
});

test('an opening balance is set for somebody who was there before', async () => {
  const employee = await company.hire({ name: 'Olga Offen' });
  const screen = await open(MAX, 'BalanceCorrections-manage');
  await screen.press('Set opening balance');
  await screen.fill(
    {
      'Counted from': weekday().shown,
      'Flextime on that morning (h)': '12:30',
      'Vacation days left in that year': '17',
      'Of which from the year before': '2',
    },
    screen.dialog,
  );
  await screen.pick('Employee', 'Olga Offen', screen.dialog);
  await screen.press('Set opening balance', screen.dialog);
  await screen.rows().filter({ hasText: 'Olga Offen' }).getByText('Opening balance', { exact: true }).waitFor();
  expect(await employee.read('BalanceCorrections')).toMatchObject([
    { date: weekday().iso, kind: 'opening', minutes: 750, carriedDays: 2 },
  ]);
  expect((await employee.vacation(YEAR)).remainingDays).toBe(17);
  expect((await admin.read(person(employee.id))).trackingFrom).toBe(weekday().iso);
});

test('an admin keeps holidays, settings and code lists, and finds the changes in the history', async () => {
  const screen = await open(MAX, 'CompanyHolidays-manage');
  await screen.create();
  await screen.fill({ Name: 'Founding day', Date: weekday(3).shown, 'Share of the day': '0.5' });
  await screen.page.getByRole('checkbox', { name: 'Every year' }).click();
  await screen.fill({ 'Last year': `${YEAR + 2}` });
  await screen.save();
  expect(await admin.read('CompanyHolidays')).toMatchObject([
    {
      name: 'Founding day',
      date: weekday(3).iso,
      dayFraction: 0.5,
      yearly: true,
      lastYear: YEAR + 2,
      region_code: null,
    },
  ]);

  await screen.openApp('Activities');
  await screen.create({ Code: 'CRANE' });
  await screen.fill({ Name: 'Crane driving' });
  await screen.press('Create', await screen.goTo('Translations'));
  await screen.fill({ 'Language Code': 'de', Name: 'Kranfahren' }, screen.rows(screen.section('Translations')));
  await screen.save();
  expect((await root.read("ActivityTypes('CRANE')")).name).toBe('Crane driving');
  expect((await root.german.read("ActivityTypes('CRANE')")).name).toBe('Kranfahren');

  await screen.openApp('Settings');
  await screen.edit();
  await screen.fill({ 'Time zone': 'Europe/Atlantis', 'Default break (h)': '0:45' });
  await screen.trySave();
  await screen.page.locator('[aria-invalid=true]').and(screen.field('Time zone')).waitFor();
  await screen.fill({ 'Time zone': 'Europe/Berlin' });
  await screen.save();
  expect(await root.read('Customizing(1)')).toMatchObject({ timeZone: 'Europe/Berlin', defaultBreakMinutes: 45 });

  await screen.openApp('Change history');
  await eventually(async () =>
    expect((await screen.cells())[0].slice(1, 9)).toEqual([
      '',
      '',
      MAX,
      'Settings',
      'Changed',
      'Default break (h)',
      '0:30',
      '0:45',
    ]),
  );
});

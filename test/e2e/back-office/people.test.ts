import { useBackOffice, weekday, YEAR } from './support/back-office';
import { eventually } from './support/eventually';
import { person } from '../../support/company';

const { company, open } = useBackOffice();
const { admin } = company;
const MAX = 'max.mustermann@test.de';

const personPage = (id: string) => `Users-manage&/${person(encodeURIComponent(id))}`;
const contractsOf = async (id: string) => admin.read(`${person(id)}/contracts?$expand=furtherWeeks&$orderby=validFrom`);

test('a person gets a deputy, a rotation and then monthly hours, with errors at their fields and warnings', async () => {
  const deputy = await company.hire({ name: 'Vera Vertretung' });
  const { id } = await company.hire({ name: 'Rolf Rotation' });
  const screen = await open(MAX, personPage(id));
  await screen.edit();
  await screen.fill({ 'Date of birth': '3 Apr 1990' });
  await screen.pick('Deputy', 'Vera Vertretung');

  await screen
    .rows(await screen.goTo('Contracts'))
    .locator('.sapMListTblNavCol')
    .click();
  await screen.button('Apply').waitFor();
  await screen.fill({ 'Valid until': `31 Mar ${YEAR}` });
  await screen.fill({ Week: '2', 'Sat (h)': '4' }, await screen.addRow('Rotation'));
  await screen.apply();
  await screen.rows().getByText('+ week 2').waitFor();

  await screen.addPage('Contracts');
  await screen.fill({
    'Valid from': `1 Jun ${YEAR}`,
    'Vacation days a year': '2',
    'Monthly limit (h)': '43:20',
    'Hours a month (0 on call)': '33',
  });
  await screen.pick('Holiday region', 'Hamburg');
  await screen.apply();
  await screen.trySave();
  const refused = screen.page.locator('[aria-invalid=true]').and(screen.field('Days/week'));
  await refused.fill('2');
  await screen.page.keyboard.press('Tab');
  await screen.trySave();
  await screen.dialog.getByText('gives 2 days of vacation. The legal four weeks would be 8.').waitFor();

  expect(await admin.read(person(id))).toMatchObject({ dateOfBirth: '1990-04-03', deputy_ID: deputy.id });
  expect(await contractsOf(id)).toMatchObject([
    { validUntil: `${YEAR}-03-31`, furtherWeeks: [{ position: 2, mondayMinutes: 0, saturdayMinutes: 240 }] },
    { validFrom: `${YEAR}-06-01`, monthlyMinutes: 1980, daysPerWeek: 2, monthlyLimitMinutes: 2600, furtherWeeks: [] },
  ]);
});

test('an employment is ended in the middle of approved leave, and the login is changed', async () => {
  const { id } = await company.hire({ name: 'Lena Letzte', defaultWorkLocation_code: 'HO' });
  const leave = { userId: id, entryType_code: 'V', fromDate: weekday().iso, toDate: weekday(4).iso, overdraw: true };
  const { ID } = await company.root.call('requestAbsence', leave);
  const screen = await open(MAX, personPage(id));

  await screen.act('End employment', { 'Last day (later leave is cancelled)': weekday(1).shown });
  await screen.page.locator('.sapUiForm:visible').getByText(weekday(1).shown).waitFor();
  expect((await admin.read(person(id))).employedUntil).toBe(weekday(1).iso);

  await screen.act('Change login', { 'New login': 'lena.neu@test.de' });
  await eventually(() =>
    expect(decodeURIComponent(decodeURIComponent(screen.page.url()))).toContain('lena.neu@test.de'),
  );
  await screen.page.getByText('lena.neu@test.de').filter({ visible: true }).first().waitFor();
  await screen.settled();
  await screen.page.locator('.sapUiForm:visible').getByText('Lena Letzte').waitFor();
  await screen.page.locator('.sapUiForm:visible').getByText('Home office').waitFor();
  expect(await screen.dialog.count()).toBe(0);
  expect(await admin.read(`AbsenceRequests(${ID})`)).toMatchObject({
    user_ID: 'lena.neu@test.de',
    toDate: weekday(1).iso,
    days: 2,
  });
});

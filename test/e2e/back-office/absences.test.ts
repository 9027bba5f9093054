import { entryPage, useBackOffice, weekday, YEAR } from './support/back-office';
import { eventually } from './support/eventually';
import { week } from '../../support/company';

const { company, open } = useBackOffice();
const { admin, root } = company;
const MAX = 'max.mustermann@test.de';

const absent = (userId: string, entryType_code: string, from: string, to: string, more = {}) =>
  root.call('requestAbsence', {
    userId,
    entryType_code,
    fromDate: `${YEAR}-${from}`,
    toDate: `${YEAR}-${to}`,
    ...more,
  });

test('HR links two sick reports, cuts the vacation for parental leave and books a shutdown', async () => {
  const sick = await company.hire({ name: 'Kurt Krank' });
  const parent = await company.hire({ name: 'Elke Eltern' });
  await company.hire({ name: 'Willi Wenig', contracts: [week(480, { annualVacationDays: 1 })] });
  const earlier = await absent(sick.id, 'S', '03-10', '03-20');
  const later = await absent(sick.id, 'S', '05-10', '05-20');
  await absent(parent.id, 'S', '03-01', '03-08');
  const leave = await absent(parent.id, 'E', '06-01', '07-31', { overdraw: true });
  const screen = await open(MAX, 'AbsenceRequests-manage');

  await screen.select(`10 May ${YEAR}`);
  expect(await screen.button('Set vacation cut').isEnabled()).toBe(false);
  await screen.press('Link sickness');
  await screen.field('Earlier report of the same illness').press('F4');
  const offered = screen.rows(screen.page.locator('.sapMPopover:visible')).filter({ hasText: `${YEAR}` });
  await eventually(async () =>
    expect((await offered.allInnerTexts()).map((text) => text.trim())).toEqual([
      `${YEAR}-05-10 – ${YEAR}-05-20`,
      `${YEAR}-03-10 – ${YEAR}-03-20`,
    ]),
  );
  await offered.last().click();
  await screen.settled();
  expect(await screen.field('Earlier report of the same illness').inputValue()).toBe(`${YEAR}-03-10 – ${YEAR}-03-20`);
  await screen.press('Link sickness', screen.dialog);
  await screen
    .rows()
    .filter({ hasText: `10 May ${YEAR}` })
    .filter({ hasText: 'Reported' })
    .getByText(`10 Mar ${YEAR}`)
    .waitFor();
  expect((await admin.read(`AbsenceRequests(${later.ID})`)).continues_ID).toBe(earlier.ID);

  await screen.select('Parental leave');
  await screen.press('Set vacation cut');
  await screen.fill({ 'Cut a twelfth for each full month': 'Yes' }, screen.dialog);
  await screen.press('Set vacation cut', screen.dialog);
  await screen.rows().filter({ hasText: 'Parental leave' }).getByText('Yes').waitFor();
  expect((await admin.read(`AbsenceRequests(${leave.ID})`)).reducesVacation).toBe(true);

  await screen.press('Book shutdown');
  await screen.fill({ From: weekday().shown, To: weekday(4).shown }, screen.dialog);
  await screen.pick('Type of day', 'Vacation', screen.dialog);
  await screen.press('Book shutdown', screen.dialog);
  await screen.dialog.getByText('Willi Wenig now has').first().waitFor();
  expect(await admin.read(`AbsenceRequests?$filter=fromDate eq ${weekday().iso}`)).toMatchObject(
    Array(3).fill({ entryType_code: 'V', status: 'approved', days: 5 }),
  );
});

test('a warning on paper makes carried vacation lapse until it is deleted', async () => {
  const employee = await company.hire({
    name: 'Wanda Warnung',
    contracts: [week(480, { validFrom: `${YEAR - 1}-01-01` })],
  });
  const screen = await open(MAX, 'VacationWarnings-manage');
  await screen.press('Record warning');
  await screen.fill({ 'Lapses after': `31 Mar ${YEAR}` }, screen.dialog);
  await screen.pick('Employee', 'Wanda Warnung', screen.dialog);
  await screen.press('Record warning', screen.dialog);
  await screen.rows().getByText('On paper').waitFor();
  expect(await admin.read('VacationWarnings')).toMatchObject([{ user_ID: employee.id, lapsesOn: `${YEAR}-03-31` }]);
  expect((await employee.vacation(YEAR)).remainingDays).toBe(30);

  await screen.select('Wanda Warnung');
  await screen.act('Delete');
  await eventually(async () => expect((await employee.vacation(YEAR)).remainingDays).toBe(60));
});

test('a kind of the company’s own is added, fills the second half of a day, and is deleted once unused', async () => {
  const employee = await company.hire();
  const day = await employee.day(weekday().iso, {
    entryType_code: 'V',
    dayFraction: 0.5,
    startTime: null,
    endTime: null,
  });
  const screen = await open(MAX, 'EntryTypes-manage');
  await screen.create({ Code: 'CARE' });
  await screen.fill({ Name: 'Care leave', 'Days a year, at most': '10' });
  await screen.pick('Behaves like', 'Unpaid leave');
  await screen.save();
  expect(await root.read("EntryTypes('CARE')")).toMatchObject({ basedOn_code: 'U', daysPerYear: 10 });
  const kindPage = screen.page.url();

  await screen.page.goto(`/back-office/#${entryPage(day.ID)}`);
  await screen.page.getByRole('tab', { name: 'Bookings' }).waitFor();
  await screen.edit();
  await screen.pick('Second half', 'Care leave');
  await screen.save();
  await screen.page.locator('[id$="HeaderFacetContainer::unpaid"]').getByText('4:00').waitFor();
  expect(await employee.read('TimeEntries')).toMatchObject([{ secondType_code: 'CARE', unpaidMinutes: 240 }]);

  await employee.delete(`TimeEntries(${day.ID})`);
  await screen.page.goto(kindPage);
  await screen.page.getByRole('tab', { name: 'Translations' }).waitFor();
  await screen.act('Delete');
  await eventually(async () => expect((await root.get("EntryTypes('CARE')")).status).toBe(404));
});

test('the settings for absences are changed in German', async () => {
  const screen = await open(MAX, 'Customizing-manage', { locale: 'de-DE' });
  await screen.press('Bearbeiten');
  await screen.goTo('Abwesenheiten');
  await screen.page.getByRole('checkbox', { name: 'Urlaub nur auf Antrag' }).click();
  await screen.fill({
    'Wartezeit für Entgeltfortzahlung (Tage)': '14',
    'Warnungen senden: Resturlaub verfällt nach dem (MM-TT)': '03-31',
  });
  await screen.trySave();
  await screen.button('Bearbeiten').waitFor();
  expect(await root.read('Customizing(1)')).toMatchObject({
    leaveNeedsApproval: true,
    sickPayWaitDays: 14,
    vacationCarryOverUntil: '03-31',
  });
});

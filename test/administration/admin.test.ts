import { active, entry, FULL_DAY, outcome } from '../support/client';
import { person, week } from '../support/company';
import { useServer } from '../support/server';

const { company } = useServer();
const { admin, root } = company;

describe('people and contracts', () => {
  test.each<[string, object, string]>([
    ['negative hours', { contracts: [week(-1)] }, '400'],
    ['two contracts from one date', { contracts: [week(480), week(240)] }, '400 CONTRACT_DATE_TAKEN'],
    ['an unknown region', { contracts: [week(480, { region_code: 'XX' })] }, '400 ASSERT_TARGET'],
    ['a contract without a region', { contracts: [week(480, { region_code: null })] }, '400 ASSERT_MANDATORY'],
    ['30 February', { contracts: [week(480, { validFrom: '2025-02-30' })] }, '400 DATE_DOES_NOT_EXIST'],
    [
      'an end before the start',
      { contracts: [week(480)], employedUntil: '2023-12-31' },
      '400 EMPLOYMENT_ENDS_BEFORE_START',
    ],
    ['an unknown approver', { approver_ID: 'nobody' }, '400 ASSERT_TARGET'],
    ['no name', { name: ' ' }, '400 ASSERT_MANDATORY'],
  ])('%s is refused', async (_name, fields, expected) => {
    expect(
      await outcome(admin.post('Users', { ID: 'new@test.de', name: 'New', ...fields, IsActiveEntity: true })),
    ).toContain(expected);
    expect((await admin.get(person('new@test.de'))).status).toBe(404);
  });

  test('a login exists once, and nobody approves themselves', async () => {
    const me = await company.hire();
    expect(await outcome(admin.post('Users', { ID: me.id, name: 'Twin', IsActiveEntity: true }))).toBe(
      '409 ALREADY_EXISTS',
    );
    expect(await outcome(admin.patch(person(me.id), { approver_ID: me.id }))).toBe('400 OWN_APPROVER');
  });

  test('a new contract recalculates its days, replans generated ones and leaves the past alone', async () => {
    const me = await company.hire();
    await me.day('2026-04-30');
    await me.day('2026-05-04', { entryType_code: 'V' });
    await me.call('generateMonthlyTimeEntries', { year: 2026, month: 5 });
    const contract = week(240, { validFrom: '2026-05-01', tuesdayMinutes: 0 });
    await admin.create(`${person(me.id)}/contracts`, contract);
    expect((await me.dayOn('2026-04-30')).targetMinutes).toBe(480);
    expect(await me.dayOn('2026-05-04')).toMatchObject({ targetMinutes: 240, creditedMinutes: 240 });
    expect(await me.dayOn('2026-05-05')).toMatchObject({ entryType_code: 'O', plannedMinutes: 0, startTime: null });
    expect(await me.dayOn('2026-05-06')).toMatchObject({ plannedMinutes: 240, endTime: '12:00:00' });
    expect((await me.month(2026, 5)).balanceMinutes).toBe(0);
    expect(await outcome(admin.post(`${person(me.id)}/contracts`, contract))).toBe('400 CONTRACT_DATE_TAKEN');
  });

  test('a contract changed by draft or deleted recalculates too', async () => {
    const me = await company.hire({ contracts: [week(480), week(300, { validFrom: '2026-01-01' })] });
    await me.day('2026-05-04');
    const [, second] = await admin.read(`${person(me.id)}/contracts?$orderby=validFrom`);
    await admin.call(`${person(me.id)}/draftEdit`);
    await admin.patch(`Contracts(ID=${second.ID},IsActiveEntity=false)`, { mondayMinutes: 200 });
    await admin.call(`Users(ID='${me.id}',IsActiveEntity=false)/draftActivate`);
    expect((await me.dayOn('2026-05-04')).targetMinutes).toBe(200);
    expect(await outcome(admin.delete(active('Contracts', second.ID)))).toBe('204');
    expect((await me.dayOn('2026-05-04')).targetMinutes).toBe(480);
  });

  test('a change to a released day is refused whole, naming the date', async () => {
    const me = await company.hire();
    const { ID } = await me.day('2026-05-05');
    await me.day('2026-05-04');
    await me.call(`${entry(ID)}/markTimeEntryDone`);
    await root.call(`${entry(ID)}/releaseTimeEntry`);
    const { status, data } = await admin.post(`${person(me.id)}/contracts`, week(240, { validFrom: '2026-05-01' }));
    expect([status, data.error.message]).toEqual([409, expect.stringContaining('5 May 2026')]);
    expect((await me.dayOn('2026-05-04')).targetMinutes).toBe(480);
    expect(await admin.read(`${person(me.id)}/contracts`)).toHaveLength(1);
  });

  test('no entry is orphaned, though plans go with the employment', async () => {
    const me = await company.hire();
    await me.day('2026-05-04');
    await me.call('generateMonthlyTimeEntries', { year: 2026, month: 5 });
    expect(await outcome(admin.patch(person(me.id), { employedUntil: '2026-05-03' }))).toBe('409 WOULD_ORPHAN_DAY');
    expect(await outcome(admin.patch(person(me.id), { contracts: [] }))).toBe('409 WOULD_ORPHAN_DAY');
    expect(await outcome(admin.delete(person(me.id)))).toBe('409 PERSON_IN_USE');
    expect(await outcome(admin.patch(person(me.id), { employedUntil: '2026-05-10' }))).toBe('200');
    expect(await me.read('TimeEntries/$count')).toBe('10');
  });

  test('a person without records can be deleted; an approver cannot', async () => {
    const { approver, employee } = await company.team();
    expect(await outcome(admin.delete(person(approver.id)))).toBe('409 PERSON_IN_USE');
    expect(await outcome(admin.patch(`${person(employee.id)}/approver`, { name: 'x' }))).toBe(
      '405 WRITE_THROUGH_ASSOCIATION',
    );
    expect(await outcome(admin.delete(person(employee.id)))).toBe('204');
    expect(await admin.read(`Contracts?$filter=user_ID eq '${employee.id}'`)).toEqual([]);
  });

  test('Users shows today’s contract', async () => {
    const contracts = [
      week(480),
      week(432, { validFrom: '2026-06-15', fridayMinutes: null, region_code: 'BY' }),
      week(60, { validFrom: '2026-06-16' }),
    ];
    const me = await company.hire({ contracts });
    expect(await me.read('Users')).toMatchObject([
      {
        weeklyHoursDec: 28.8,
        workingDaysPerWeek: 4,
        expectedDailyHoursDec: 7.2,
        annualVacationDays: 30,
        preferredState_code: 'BY',
      },
    ]);
  });
});

describe('company holidays', () => {
  test('change the target of their region from their date on, and the larger share counts', async () => {
    const [saxon, other] = [
      await company.hire({ contracts: [week(480, { region_code: 'SN-BZ' })] }),
      await company.hire(),
    ];
    for (const date of ['2024-03-04', '2025-03-04', '2026-03-04']) await saxon.day(date, { entryType_code: 'V' });
    await other.day('2026-03-04');
    const holiday = { name: 'Fair', region_code: 'SN' };
    const half = await admin.create('CompanyHolidays', {
      ...holiday,
      date: '2025-03-04',
      dayFraction: 0.5,
      yearly: true,
    });
    await admin.create('CompanyHolidays', { ...holiday, date: '2026-03-04' });
    const targets = async () =>
      (await saxon.read('TimeEntries?$orderby=workDate')).map((day: any) => day.targetMinutes);
    expect(await targets()).toEqual([480, 240, 0]);
    expect((await saxon.vacation(2025)).takenDays).toBe(0.5);
    expect((await other.dayOn('2026-03-04')).targetMinutes).toBe(480);
    await admin.delete(active('CompanyHolidays', half.ID));
    expect(await targets()).toEqual([480, 480, 0]);
  });

  test('are whole or half', async () => {
    const holiday = { date: '2026-03-05', name: 'Odd', dayFraction: 0.3, IsActiveEntity: true };
    expect(await outcome(admin.post('CompanyHolidays', holiday))).toBe('400 BAD_DAY_FRACTION');
  });
});

describe('getPublicHolidays', () => {
  const route = (region: string, year: number) => `getPublicHolidays(region='${region}',year=${year})`;

  test('lists a region’s year in order, in the caller’s language', async () => {
    const holidays = await admin.german.read(route('BE', 2026));
    expect([holidays.length, holidays[1]]).toEqual([
      10,
      { date: '2026-03-08', name: 'Internationaler Frauentag', dayFraction: 1 },
    ]);
  });

  test.each([
    ['XX', 2026, '400 UNKNOWN_REGION'],
    ['BE', 3000, '400 YEAR_OUT_OF_RANGE'],
  ])('refuses %s in %i', async (region, year, expected) => {
    expect(await outcome(admin.get(route(region, year)))).toBe(expected);
  });
});

describe('settings', () => {
  test('take effect on the next request', async () => {
    const me = await company.hire();
    expect((await me.day('2026-05-04')).breakMin).toBe(30);
    await company.settings({ defaultBreakMinutes: 40 });
    expect((await me.day('2026-05-05')).breakMin).toBe(40);
    expect((await me.read('Customizing(1)')).defaultBreakMinutes).toBe(40);
    await admin.call('Customizing(ID=1,IsActiveEntity=true)/draftEdit');
    await admin.patch('Customizing(ID=1,IsActiveEntity=false)', { defaultBreakMinutes: 30 });
    await admin.call('Customizing(ID=1,IsActiveEntity=false)/draftActivate');
    expect((await me.day('2026-05-06')).breakMin).toBe(30);
  });

  test.each([
    [{ timeZone: 'Mars/Olympus' }, '400 UNKNOWN_TIME_ZONE'],
    [{ timeZone: '+01:00' }, '400 UNKNOWN_TIME_ZONE'],
    [{ timeZone: null }, '400 ASSERT_MANDATORY'],
    [{ vacationCarryOverUntil: '02-30' }, '400 BAD_MONTH_AND_DAY'],
    [{ workStartHour: 24 }, '400 ASSERT_RANGE'],
    [{ defaultBreakMinutes: -1 }, '400 ASSERT_RANGE'],
  ])('%j is refused and leaves no trace', async (change, expected) => {
    expect(await outcome(admin.patch('Customizing(1)', change))).toBe(expected);
    expect((await root.read('getMe()')).timeZone).toBe('Europe/Berlin');
  });

  test('stay one row', async () => {
    expect((await admin.post('Customizing', { ID: 2, IsActiveEntity: true })).status).toBe(405);
    expect((await admin.delete('Customizing(1)')).status).toBe(405);
  });
});

describe('projects, codes and corrections', () => {
  test('what is in use cannot be deleted', async () => {
    const me = await company.hire();
    const [used, unused] = [await company.project({ number: 'A' }), await company.project()];
    await admin.create('ActivityTypes', { code: 'NEW', name: 'New', texts: [{ locale: 'de', name: 'Neu' }] });
    await me.day('2026-05-04', { bookings: [{ ...FULL_DAY, project_ID: used.ID, activity_code: 'NEW' }] });
    expect((await me.german.read(`ActivityTypes('NEW')`)).name).toBe('Neu');
    expect(await outcome(admin.delete(active('Projects', used.ID)))).toBe('409 PROJECT_IN_USE');
    expect(await outcome(admin.delete(`ActivityTypes('NEW')`))).toBe('409 CODE_IN_USE');
    expect(await outcome(admin.delete(active('Projects', unused.ID)))).toBe('204');
    expect(await outcome(admin.post('Projects', { number: 'A', name: 'Twin', IsActiveEntity: true }))).toBe(
      '409 ALREADY_EXISTS',
    );
    expect(await outcome(admin.delete(`EntryTypes('W')`))).toBe('409 KIND_IS_BUILT_IN');
  });

  test('code lists speak both languages', async () => {
    expect([(await root.read(`Region('BY')`)).name, (await root.german.read(`Region('BY')`)).name]).toEqual([
      'Bavaria',
      'Bayern',
    ]);
  });

  test('a correction needs a reason and an amount, and names its author', async () => {
    const { id } = await company.hire();
    const correction = { user_ID: id, date: '2026-05-04', minutes: 60, reason: 'Opening', IsActiveEntity: true };
    expect(await outcome(admin.post('BalanceCorrections', { ...correction, reason: null }))).toBe(
      '400 ASSERT_MANDATORY',
    );
    expect(await outcome(admin.post('BalanceCorrections', { ...correction, minutes: 0 }))).toBe('400 CORRECTION_EMPTY');
    expect((await admin.call('BalanceCorrections', correction)).createdBy).toBe(root.id);
  });
});

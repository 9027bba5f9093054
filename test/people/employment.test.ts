import { container } from '../../srv/container/application';
import { titles } from '../support/bell';
import { active, draft, FULL_DAY, outcome, span, type Client } from '../support/client';
import { person, week } from '../support/company';
import { upload } from '../support/import-export';
import { absence, codesOf, daysOf, requestsOf, sickDays, take } from '../support/leave';
import { close, payrollRow, sheetOf, totalMinutes } from '../support/months';
import { useServer } from '../support/server';

const { company, setTime } = useServer();
const { admin, root } = company;

const monthly = (monthlyMinutes: number, daysPerWeek: number, more: object = {}) =>
  week(0, { monthlyMinutes, daysPerWeek, annualVacationDays: 12, ...more });
const SECOND_SATURDAY = week(480, {
  validFrom: '2026-06-03',
  furtherWeeks: [
    {
      position: 2,
      mondayMinutes: 480,
      tuesdayMinutes: 480,
      wednesdayMinutes: 480,
      thursdayMinutes: 480,
      fridayMinutes: 480,
      saturdayMinutes: 240,
    },
  ],
});
const targets = async (me: Client, from: string, to: string) =>
  (await me.read(`getCalendar(fromDate=${from},toDate=${to})`)).map((day: any) => day.targetMinutes);

describe('leaving and coming back', () => {
  test('until 31 March and again from 1 October: 8 + 8 days, and nothing is owed between', async () => {
    const me = await company.hire({ trackingFrom: '2026-01-01', employedUntil: '2026-03-31' });
    await admin.call(`${person(me.id)}/contracts`, week(480, { validFrom: '2026-10-01' }));
    expect(await admin.read(`${person(me.id)}?$expand=contracts($orderby=validFrom)`)).toMatchObject({
      employedUntil: null,
      contracts: [{ validUntil: '2026-03-31' }, { validUntil: null }],
    });
    expect(await me.vacation(2026)).toMatchObject({ entitledDays: 16, payableDays: 8, remainingDays: 8 });
    expect([await me.month(2026, 5), await payrollRow(me, '2026-05')]).toMatchObject([
      { targetMinutes: 0, missingDays: 0 },
      undefined,
    ]);
    expect(await outcome(me.tryDay('2026-05-04', FULL_DAY))).toBe('400 DATE_AFTER_EMPLOYMENT');
    expect(await outcome(me.post('requestAbsence', absence('V', '2026-11-02', '2026-11-12')))).toBe(
      '409 VACATION_OVERDRAWN',
    );
    expect(await me.call('generateYearlyTimeEntries', { year: 2026 })).toHaveLength(90 + 92);
    expect(await totalMinutes(me)).toBe(0);

    await take(me, root, 'S', '2026-10-28', '2026-10-29');
    expect(await daysOf(me, '2026-10-28', '2026-10-29')).toEqual(['28 S 480/480', '29 S 480']);
  });

  test('a leaving date before a contract that was planned is no re-hire', async () => {
    const me = await company.hire({ contracts: [week(480), week(240, { validFrom: '2026-10-01' })] });
    await admin.patch(person(me.id), { employedUntil: '2026-08-31' });
    expect([(await admin.read(person(me.id))).employedUntil, await targets(me, '2026-10-01', '2026-10-01')]).toEqual([
      '2026-08-31',
      [0],
    ]);
  });
});

describe('a rotation', () => {
  test('starts in the week of its contract, and two weeks off cost 11 days', async () => {
    const me = await company.hire({ contracts: [SECOND_SATURDAY] });
    const saturdays = await Promise.all(
      ['2026-06-06', '2026-06-13', '2027-01-02', '2027-01-09'].map((date) => targets(me, date, date)),
    );
    expect(saturdays.flat()).toEqual([0, 240, 0, 240]);
    expect([
      (await me.month(2026, 6)).targetMinutes,
      (await take(me, root, 'V', '2026-07-06', '2026-07-19')).days,
    ]).toEqual([7 * 480 + 240, 11]);
    expect(await me.read(`Users('${me.id}')`)).toMatchObject({ weeklyHoursDec: 42 });
  });

  test('a change to one of its weeks recalculates the days and is on record', async () => {
    const me = await company.hire({ contracts: [SECOND_SATURDAY] });
    await take(me, root, 'V', '2026-07-11');
    const [{ ID, contract_ID }] = await admin.read(`ContractWeeks?$filter=contract/user_ID eq '${me.id}'`);
    expect(
      await outcome(
        admin.patch(`${person(me.id)}/${active('contracts', contract_ID)}/${active('furtherWeeks', ID)}`, {
          saturdayMinutes: 300,
        }),
      ),
    ).toBe('200');
    expect(await daysOf(me, '2026-07-11')).toEqual(['11 V 300']);
    expect(await admin.read(`History?$filter=subjectID eq '${ID}' and action eq 'update'`)).toMatchObject([
      { user_ID: me.id, newValue: '300' },
    ]);
  });
});

describe('hours without fixed days', () => {
  test('33 hours on 2 days, with 8 hours worked and a week off, stand at −1,044', async () => {
    const me = await company.hire({ trackingFrom: '2026-05-01', contracts: [monthly(1980, 2)] });
    await me.day('2026-05-05');
    expect((await take(me, root, 'V', '2026-05-18', '2026-05-24')).days).toBe(2);
    expect(await me.call('generateMonthlyTimeEntries', { year: 2026, month: 5 })).toHaveLength(8);
    const figures = {
      targetMinutes: 1980,
      creditedMinutes: 456,
      balanceMinutes: -1044,
      missingDays: 0,
      totalOvertimeHours: 0,
      totalUndertimeHours: 17.4,
    };
    expect([await me.month(2026, 5), (await me.vacation(2026)).takenDays]).toMatchObject([figures, 2]);
    await close(me, root, '2026-05');
    const { days, totals } = await sheetOf(me, '2026-05');
    expect([await me.month(2026, 5), days[4]?.cells.slice(4, 9), totals.slice(4)]).toMatchObject([
      figures,
      ['8:00', '', '', '', ''],
      ['8:00', '7:36', '0:00', '33:00', '-17:24'],
    ]);
  });

  test('the target grows day by day, and in proportion to the days under the contract', async () => {
    const me = await company.hire({ contracts: [monthly(1980, 2, { validFrom: '2026-05-16' })] });
    expect([await me.month(2026, 5), await me.month(2026, 6)]).toMatchObject([
      { targetMinutes: 1022 },
      { targetMinutes: 924, fullTargetMinutes: 1980 },
    ]);
    await me.day('2026-06-15', span('06:00', '07:00'));
    expect([(await me.month(2026, 6)).closingMinutes, await totalMinutes(me)]).toEqual([
      60 - 1022 - 990,
      60 - 1022 - 990,
    ]);
    expect(await me.read('getCalendar(fromDate=2026-06-08,toDate=2026-06-08)')).toMatchObject([
      { flexible: true, targetMinutes: 0, missing: false },
    ]);
  });

  test('the first absent dates of a week count, whichever request or path they come from, holidays left out', async () => {
    const me = await company.hire({
      trackingFrom: '2026-01-01',
      contracts: [monthly(1980, 2, { annualVacationDays: 4 })],
    });
    const { ID } = await take(me, root, 'V', '2026-05-25', '2026-05-29');
    const days = () => daysOf(me, '2026-05-25', '2026-05-31');
    expect(await days()).toEqual(['26 V 228', '27 V 228', '28 V 0', '29 V 0']);
    expect((await me.call('cancelAbsence', { ID, toDate: '2026-05-26' })).days).toBe(2);
    await me.day('2026-05-26', { entryType_code: 'S' });
    expect([await days(), await requestsOf(me), await sickDays(me)]).toEqual([
      ['26 S 228', '27 V 228', '28 V 0', '29 V 0'],
      ['V 2026-05-27 2026-05-29 approved 1'],
      1,
    ]);
    expect((await upload(me, ['Date,Type', ...[1, 2, 3, 5].map((day) => `2026-06-0${day},Vacation`)])).status).toBe(
      200,
    );
    expect((await me.vacation(2026)).remainingDays).toBe(1);
  });

  test('on call, an absent day is the mean of the days worked in the 13 weeks before the absence', async () => {
    const me = await company.hire({ trackingFrom: '2026-01-01', contracts: [monthly(0, 1)] });
    await me.day('2026-01-30');
    await me.day('2026-02-02', span('08:00', '12:00'));
    await me.day('2026-04-21', span('08:00', '10:01'));
    await take(me, root, 'S', '2026-05-04', '2026-05-12');
    const mondays = async () => [...(await daysOf(me, '2026-05-04')), ...(await daysOf(me, '2026-05-11'))];
    expect([await mondays(), await sickDays(me)]).toEqual([['04 S 181', '11 S 181'], 2]);
    await me.day('2026-04-28', span('08:00', '13:59'));
    expect([await mondays(), await me.month(2026, 5)]).toMatchObject([
      ['04 S 240', '11 S 240'],
      { targetMinutes: 0, creditedMinutes: 480 },
    ]);
  });

  test('a change to such a contract takes the plans away, and its holder is reminded of the month but of no day', async () => {
    const me = await company.hire({ trackingFrom: '2026-05-01' });
    await me.call('generateYearlyTimeEntries', { year: 2026 });
    await admin.call(`${person(me.id)}/contracts`, monthly(1980, 2, { validFrom: '2026-05-01' }));
    expect(await daysOf(me, '2026-05-01', '2026-12-31')).toEqual([]);
    setTime('2026-06-15T12:00:00+02:00');
    await container.getCommand('sendReminders').execute();
    expect(await titles(me)).toEqual(['May 2026 is not submitted yet']);
  });
});

describe('a contract', () => {
  const add = async (contract: object) => {
    const me = await company.hire({ trackingFrom: '2026-06-01' });
    return admin.post(`${person(me.id)}/contracts`, { ...contract, validFrom: '2026-07-01' });
  };

  test.each([
    [week(480, { monthlyMinutes: 1980, daysPerWeek: 2 }), 'CONTRACT_MIXES_MODELS', 'monthlyMinutes'],
    [monthly(1980, 2, { furtherWeeks: [{ position: 2 }] }), 'CONTRACT_MIXES_MODELS', 'monthlyMinutes'],
    [week(480, { daysPerWeek: 2 }), 'CONTRACT_MIXES_MODELS', 'daysPerWeek'],
    [week(0, { monthlyMinutes: 0 }), 'DAYS_A_WEEK_REQUIRED', 'daysPerWeek'],
    [monthly(9000, 1), 'AVERAGE_DAY_TOO_LONG', 'monthlyMinutes'],
    [week(480, { furtherWeeks: [{ position: 3 }] }), 'WEEKS_NOT_IN_A_ROW', 'furtherWeeks'],
    [week(480, { furtherWeeks: [{ position: 2 }, { position: 2 }] }), 'WEEKS_NOT_IN_A_ROW', 'furtherWeeks'],
    [week(480, { validUntil: '2026-06-30' }), 'EMPLOYMENT_ENDS_BEFORE_START', 'validUntil'],
  ])('%j is refused with %s at %s', async (contract, code, target) => {
    expect(await add(contract)).toMatchObject({ status: 400, data: { error: { code, target } } });
  });

  test.each([
    [week(480), []],
    [monthly(0, 2), []],
    [week(8), ['CONTRACT_DAY_VERY_SHORT']],
    [week(0), ['CONTRACT_WITHOUT_HOURS']],
    [week(480, { annualVacationDays: 19.5 }), ['CONTRACT_LITTLE_VACATION']],
    [monthly(3000, 2, { monthlyLimitMinutes: 2602 }), ['CONTRACT_OVER_ITS_LIMIT']],
  ])('%j is stored with the warnings %j', async (contract, codes) => {
    const answer = await add(contract);
    expect([answer.status, codesOf(answer)]).toEqual([201, codes]);
  });

  test('a start that lies years back gives a warning, and a draft’s fault names its contract', async () => {
    const ID = 'old@test.de';
    const { data } = await admin.post('Users', {
      ID,
      name: 'Old',
      contracts: [
        week(480, { validFrom: '2019-01-01', validUntil: '2026-07-01' }),
        week(480, { validFrom: '2026-07-01' }),
      ],
    });
    const [first] = await admin.read(`Users(ID='${ID}',IsActiveEntity=false)/contracts?$orderby=validFrom`);
    const activate = () => admin.post(`Users(ID='${data.ID}',IsActiveEntity=false)/draftActivate`);
    expect((await activate()).data.error).toMatchObject({
      code: 'CONTRACTS_OVERLAP',
      target: `in/contracts(ID=${first.ID},IsActiveEntity=false)/validUntil`,
    });
    await admin.patch(draft('Contracts', first.ID), { validUntil: null });
    expect(codesOf(await activate())).toEqual(['TRACKED_SINCE_LONG_AGO']);
  });
});

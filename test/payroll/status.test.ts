import { ADMIN, entry, outcome, span, type Client } from '../support/client';
import { person, week } from '../support/company';
import { close, statusOf, submit } from '../support/months';
import { statementsOf, useServer } from '../support/server';

const { company, setTime } = useServer();
const { admin, root } = company;
const MAY = { year: 2026, month: 5 };
const STATUS = 'getPayrollStatus(year=2026,month=5)';

/** The last two working days of May are all that counts for them. */
const hire = (user: object = {}) => company.hire({ trackingFrom: '2026-05-28', ...user });
const rowOf = async ({ id }: Client, path = STATUS) =>
  (await admin.read(path)).find(({ user_ID }: { user_ID: string }) => user_ID === id);
const step = (name: string, people: Client[], by = admin) =>
  by.call(name, { ...MAY, userIds: people.map(({ id }) => id) });
const titlesOf = async (login: Client) =>
  (await login.read('getNotifications()')).items.map(({ title }: { title: string }) => title);

describe('getPayrollStatus', () => {
  test('names what stands in the way, and the figures', async () => {
    const ada = await hire({ name: 'Ada' });
    await ada.day('2026-05-28');
    for (const date of ['2026-05-29', '2026-06-22']) {
      await ada.call('requestAbsence', { entryType_code: 'V', fromDate: date, toDate: date });
    }
    setTime('2026-05-31T23:00:00+02:00');
    await ada.call('clockIn');
    setTime('2026-06-01T07:00:00+02:00');
    expect(await rowOf(ada)).toMatchObject({
      userName: 'Ada',
      status: 'open',
      missingDates: ['2026-05-29'],
      clockRunsSince: '2026-05-31',
      openRequests: 1,
      earlierOpenMonth: null,
      personnelNumberFault: 'missing',
      targetMinutes: 960,
      workedMinutes: 480,
      balanceMinutes: -480,
      closingMinutes: -480,
    });
    expect(await rowOf(ada, 'getPayrollStatus(year=2026,month=6)')).toMatchObject({
      clockRunsSince: null,
      earlierOpenMonth: '2026-05',
    });
  });

  test('has leavers and deactivated people, and nobody who was not employed', async () => {
    const people = [
      await hire({ employedUntil: '2026-05-28', active: false }),
      await company.hire({ employedUntil: '2026-04-30' }),
      await company.hire({ contracts: [week(480, { validFrom: '2026-06-01' })] }),
    ];
    expect(await Promise.all(people.map((each) => rowOf(each)))).toMatchObject([
      { active: false, lastDay: '2026-05-28', missingDates: ['2026-05-28'] },
      undefined,
      undefined,
    ]);
  });

  test('looks for an open month back to the first submission, or else one month', async () => {
    const bea = await company.hire();
    expect((await rowOf(bea)).earlierOpenMonth).toBe('2026-04');
    await close(bea, root, '2026-04');
    expect((await rowOf(bea)).earlierOpenMonth).toBeNull();
    await close(bea, root, '2025-12');
    expect((await rowOf(bea)).earlierOpenMonth).toBe('2026-01');
  });

  test('finds a personnel number that is used twice in the month, or that no file can hold', async () => {
    const people = [
      await hire({ personnelNumber: '71' }),
      await hire({ personnelNumber: '071' }),
      await hire({ personnelNumber: '72' }),
      await hire({ personnelNumber: '7;3' }),
    ];
    await company.hire({ personnelNumber: '72', employedUntil: '2025-12-31' });
    const rows = await Promise.all(people.map((each) => rowOf(each)));
    expect(rows.map((row) => row.personnelNumberFault)).toEqual(['duplicate', 'duplicate', null, 'unfit']);
  });

  test('waits for no month before the accounts open, and has a payout after leaving', async () => {
    const [later, gone] = [
      await hire({ trackingFrom: '2026-06-01' }),
      await company.hire({ employedUntil: '2026-01-31' }),
    ];
    const payout = { user_ID: gone.id, date: '2026-05-15', kind: 'payout', minutes: -120, reason: 'Left' };
    await admin.create('BalanceCorrections', payout);
    expect([await rowOf(later), await rowOf(gone)]).toMatchObject([
      { needsClosing: false, missingDates: [], personnelNumberFault: null },
      { needsClosing: false, payoutMinutes: -120, personnelNumberFault: 'missing' },
    ]);
  });

  test('follows a month through its run, its reopening and its change', async () => {
    const contracts = [week(480, { validFrom: '2023-03-31', payBasis: 'hourly' })];
    const eva = await company.hire({ personnelNumber: '9', contracts, employedUntil: '2023-03-31' });
    const march = { year: 2023, month: 3 };
    const handover = async () => (await rowOf(eva, 'getPayrollStatus(year=2023,month=3)')).handover;
    await close(eva, root, '2023-03');
    expect(await handover()).toBe('none');
    await admin.call('createPayrollRun', march);
    expect(await handover()).toBe('handedOver');
    await root.call('reopenMonth', { ...march, userId: eva.id, reason: 'Left early' });
    expect(await handover()).toBe('reopened');
    await eva.patch(entry((await eva.dayOn('2023-03-31')).ID), span('08:00', '12:00'));
    await close(eva, root, '2023-03');
    expect(await handover()).toBe('changed');
  });

  test('takes no more statements for more people', async () => {
    const count = async () => {
      await admin.read(STATUS);
      return (await statementsOf(() => admin.read(STATUS))).length;
    };
    await close(await hire(), root, '2026-05');
    const before = await count();
    await close(await hire(), root, '2026-05');
    await submit(await hire(), '2026-05');
    await hire();
    expect(await count()).toBe(before);
  });
});

describe('a step for many', () => {
  test('is done for the others when one is refused', async () => {
    const people = [await hire(), await hire(), await hire({ active: false })];
    const [first, second] = people as [Client, Client, Client];
    for (const { id } of people.toSpliced(1, 1)) await root.call('generateMonthlyTimeEntries', { ...MAY, userId: id });
    const statuses = async () => (await Promise.all(people.map((each) => rowOf(each)))).map(({ status }) => status);

    expect(await step('submitMonths', [...people, first, company.login('nobody')], admin.german)).toEqual([
      {
        user_ID: second.id,
        code: 'MONTH_HAS_MISSING_DAYS',
        message: 'Im Monat Mai 2026 gibt es Tage ohne Eintrag: 28.–29.05.2026.',
      },
      { user_ID: 'nobody', code: 'PERSON_NOT_FOUND', message: 'Niemand hat den Anmeldenamen nobody.' },
    ]);
    expect(await statuses()).toEqual(['submitted', 'open', 'submitted']);
    expect(await step('approveMonths', people)).toMatchObject([{ user_ID: second.id, code: 'MONTH_NOT_SUBMITTED' }]);
    expect(await statuses()).toEqual(['approved', 'open', 'approved']);
    expect((await first.read('MonthClosings'))[0].decidedBy).toBe(root.id);
  });

  test('reminds whoever the month waits for, once a day', async () => {
    const { approver, employee } = await company.team({ name: 'Cleo', trackingFrom: '2026-05-28' });
    const [gone, alone, done] = [await hire(), await hire(), await hire()];
    await admin.patch(person(gone.id), { active: false });
    await submit(alone, '2026-05');
    await close(done, root, '2026-05');
    expect(await step('remindOfMonths', [employee, gone, alone, done])).toMatchObject([
      { user_ID: gone.id, code: 'REMINDER_TO_DEACTIVATED' },
      { user_ID: alone.id, code: 'REMINDER_WITHOUT_APPROVER' },
      { user_ID: done.id, code: 'MONTH_ALREADY_CLOSED' },
    ]);
    await step('remindOfMonths', [employee]);
    expect(await titlesOf(employee)).toEqual(['May 2026 is not submitted yet']);
    setTime('2026-06-16T10:00:00+02:00');
    await step('remindOfMonths', [employee]);
    expect(await titlesOf(employee)).toHaveLength(2);

    await submit(employee, '2026-05');
    await step('remindOfMonths', [employee]);
    expect(await titlesOf(approver)).toEqual(['Cleo has submitted May 2026', 'Cleo has submitted May 2026']);
  });

  test('lets the only admin finish their own month', async () => {
    await admin.create('Users', { ID: root.id, name: 'Root', trackingFrom: '2026-05-28', contracts: [week(480)] });
    await root.call('generateMonthlyTimeEntries', MAY);
    expect([await step('submitMonths', [root]), await step('approveMonths', [root])]).toEqual([[], []]);
    expect(await statusOf(root, '2026-05')).toBe('approved');
  });

  test.each([
    [{ userIds: [] }, '400 PEOPLE_REQUIRED'],
    [{ userIds: [''] }, '400 PEOPLE_REQUIRED'],
    [{ userIds: ['a'], month: 13 }, '400 MONTH_OUT_OF_RANGE'],
  ])('refuses %j', async (input, expected) => {
    expect(await outcome(admin.post('submitMonths', { ...MAY, ...input }))).toBe(expected);
  });

  test('is refused in a batch, where a refusal could not be undone alone', async () => {
    const body = { ...MAY, userIds: ['a'] };
    const part = {
      id: '1',
      method: 'POST',
      url: 'submitMonths',
      headers: { 'content-type': 'application/json' },
      body,
    };
    const { responses } = await admin.call('$batch', { requests: [part] });
    expect(responses).toMatchObject([{ status: 400, body: { error: { code: 'NOT_IN_BATCH' } } }]);
  });
});

test('only admins see the status or take a step', async () => {
  const { approver, employee } = await company.team();
  const caller = approver.at(ADMIN);
  const steps = ['remindOfMonths', 'submitMonths', 'approveMonths'];
  const answers = [caller.get(STATUS), ...steps.map((name) => caller.post(name, { ...MAY, userIds: [employee.id] }))];
  expect((await Promise.all(answers)).map(({ status }) => status)).toEqual([403, 403, 403, 403]);
});

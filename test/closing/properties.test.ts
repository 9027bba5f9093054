import cds from '@sap/cds';
import fc from 'fast-check';
import { container } from '../../srv/container/application';
import { faultyLine } from '../../srv/payroll/files/rows';
import { payLinesOf, type PayLine } from '../../srv/payroll/rules/pay-lines';
import { sum } from '../../srv/shared/collections';
import { addDays, datesOf, monthPeriod } from '../../srv/shared/dates';
import { entry, span, type Answer, type Client } from '../support/client';
import { person, week } from '../support/company';
import { anyHours, monthlyShareOn } from '../support/contracts';
import { examples, SEARCH_TIMEOUT_MS } from '../support/examples';
import { useHolidayLibrary } from '../support/holiday-library';
import { inMonth, shownOf, totalMinutes } from '../support/months';
import { useServer } from '../support/server';

const restartWith = useHolidayLibrary();
const { company, setTime } = useServer();
const { admin, root } = company;

// Over a year's end, with the clock starting in the middle.
const MONTHS = ['2025-10', '2025-11', '2025-12', '2026-01'];
const START = Date.parse('2025-12-10T09:00:00+01:00');
const HOUR = 3_600_000;

interface World {
  me: Client;
  now: number;
  /** What was shown of each closed month when it was approved. */
  signed: Map<string, Awaited<ReturnType<typeof shownOf>>>;
}
type Step = { name: string; run: (world: World) => Promise<Answer | void> };

const step = <T>(name: string, given: fc.Arbitrary<T>, run: (world: World, value: T) => Promise<Answer | void>) =>
  given.map((value): Step => ({ name: `${name} ${JSON.stringify(value)}`, run: (world) => run(world, value) }));
const month = fc.constantFrom(...MONTHS);
const date = fc.integer({ min: 0, max: 115 }).map((days) => addDays('2025-10-01', days));
const kind = fc.oneof(fc.constantFrom(...'VSF'), fc.constantFrom(...'LTKUME'));
const times = fc.constantFrom(span('08:00', '17:13'), span('22:00', '06:00'), span('05:30', '09:00'));

async function handIn({ me }: World, wanted: string) {
  await me.post('generateMonthlyTimeEntries', inMonth(me, wanted));
  return me.post('submitMonth', inMonth(me, wanted));
}

async function approve({ me, signed }: World, wanted: string) {
  const seen = (await root.read('getInbox()')).find((item: any) => item.user_ID === me.id && item.month === wanted);
  const answer = await root.post('approveMonth', inMonth(me, wanted));
  if (answer.status !== 200) return answer;
  const shown = await shownOf(me, wanted);
  expect([shown.balance.balanceMinutes, shown.findings]).toEqual([seen.balanceMinutes, seen.findings]);
  // The stored sum is that of the days, so nothing changed unnoticed after the submission.
  const days = await me.read(`TimeEntries?$filter=month eq '${wanted}'`);
  const corrections = (await me.read('BalanceCorrections')).filter((each: any) => each.date.startsWith(wanted));
  const employed = await admin.read(`${person(me.id)}?$expand=contracts($orderby=validFrom)`);
  expect(
    sum(days, (day: any) => day.workedMinutes + day.creditedMinutes + day.plannedMinutes - day.targetMinutes) -
      sum(datesOf(monthPeriod(wanted)), (each) => monthlyShareOn(employed, each)) +
      sum(corrections, (each: any) => each.minutes),
  ).toBe(seen.balanceMinutes);
  expect(sum(days, (day: any) => day.unpaidMinutes)).toBe(shown.balance.unpaidMinutes);
  await assertPayItemsAddUp(me, wanted, shown);
  signed.set(wanted, shown);
  return answer;
}

/** What a payroll run would hand over is what the month's figures say, and no row of it is faulty. */
async function assertPayItemsAddUp(
  me: Client,
  wanted: string,
  { balance, payroll }: Awaited<ReturnType<typeof shownOf>>,
) {
  const stored = await cds.tx(() => container.getRepository('monthFiguresRepository').payItemsOf([me.id], wanted));
  const lines = payLinesOf((stored as any).get(me.id), 0, () => ({ payBasis: 'hourly', premiums: true }));
  const minutesOf = (fits: (line: PayLine) => unknown) => sum(lines.filter(fits), ({ minutes }) => minutes);
  const covers = ({ code, date }: PayLine) => date && !/Holiday$/.test(code);
  expect([
    minutesOf(({ code }) => code === 'hoursWorked'),
    minutesOf(({ code }) => code === 'premiumNight40'),
    minutesOf((line) => covers(line) && line.isPaid),
    sum(lines, ({ code, days }) => (code === 'V' ? days : 0)),
  ]).toEqual([
    balance.workedMinutes,
    Number(payroll['Night 40 % minutes']),
    balance.creditedMinutes - balance.unpaidMinutes,
    Number(payroll['Vacation days']),
  ]);
  expect(
    faultyLine(
      lines.map((line) => ({ ...line, wageType: null, absenceKey: null })),
      wanted,
    ),
  ).toBeUndefined();
}

async function beAbsent({ me }: World, fromDate: string, length: number, more: object) {
  const answer = await me.post('requestAbsence', { fromDate, toDate: addDays(fromDate, length), ...more });
  return answer.data.status === 'requested' ? root.post('approveAbsence', { ID: answer.data.ID }) : answer;
}

const addContract = ({ me }: World, terms: object) =>
  admin.post(`${person(me.id)}/contracts`, { ...week(0, { ...terms, annualVacationDays: 24 }), IsActiveEntity: true });

const closing = step('close', month, async (world, wanted) => (await handIn(world, wanted), approve(world, wanted)));
const STEPS = fc.oneof(
  { arbitrary: closing, weight: 3 },
  step('submit', month, handIn),
  step('approve', month, approve),
  step('reject', month, ({ me }, wanted) => root.post('rejectMonth', { ...inMonth(me, wanted), reason: 'x' })),
  step(
    'reopen',
    month,
    ({ me, signed }, wanted) => (
      signed.delete(wanted),
      root.post('reopenMonth', { ...inMonth(me, wanted), reason: 'x' })
    ),
  ),
  step('work', fc.tuple(date, times), ({ me }, [workDate, given]) => me.post('upsertDay', { workDate, ...given })),
  step('withdraw and delete', date, async ({ me }, workDate) => {
    const day = await me.dayOn(workDate);
    if (day) await me.post(`${entry(day.ID)}/rejectTimeEntry`);
    return day && me.delete(entry(day.ID));
  }),
  step('absence', fc.tuple(date, kind), (world, [from, entryType_code]) =>
    beAbsent(world, from, 4, { entryType_code }),
  ),
  step('halves', fc.tuple(date, kind, kind), async (world, [from, first, second]) => {
    await beAbsent(world, from, 2, { entryType_code: first, dayFraction: 0.5 });
    return beAbsent(world, from, 2, { entryType_code: second, dayFraction: 0.5 });
  }),
  step('long sickness', date, (world, from) => beAbsent(world, from, 45, { entryType_code: 'S', certified: true })),
  step('cancel a part', fc.tuple(fc.nat(3), fc.nat(3), fc.nat(2)), async ({ me }, [which, after, length]) => {
    const requests = await me.read(
      `AbsenceRequests?$filter=status eq 'approved'&$orderby=fromDate,toDate,entryType_code`,
    );
    const request = requests[which % requests.length];
    if (!request) return;
    const fromDate = addDays(request.fromDate, after);
    return me.post('cancelAbsence', { ID: request.ID, fromDate, toDate: addDays(fromDate, length) });
  }),
  step(
    'correct',
    fc.tuple(date, fc.integer({ min: -600, max: -1 }), fc.constantFrom('payout', 'other')),
    ({ me }, [day, minutes, kind]) =>
      admin.post('BalanceCorrections', {
        user_ID: me.id,
        date: day,
        minutes,
        kind,
        vacationDays: -1,
        reason: 'x',
        IsActiveEntity: true,
      }),
  ),
  step(
    'contract',
    fc.tuple(date, anyHours, fc.constantFrom('NW', 'HE', 'BY')),
    (world, [validFrom, hours, region_code]) => addContract(world, { ...hours, validFrom, region_code }),
  ),
  step(
    'leave and come back',
    fc.tuple(date, fc.integer({ min: 2, max: 40 }), anyHours),
    async (world, [last, gap, hours]) => {
      const answer = await admin.post('endEmployment', { userId: world.me.id, employedUntil: last });
      return answer.status === 204 ? addContract(world, { ...hours, validFrom: addDays(last, gap) }) : answer;
    },
  ),
  step('warn', date, ({ me }, lapsesOn) => admin.post('recordVacationWarning', { userId: me.id, lapsesOn })),
  step(
    'settings',
    fc.record({
      restMinutes: fc.constantFrom(660, 1200),
      averageDayMinutes: fc.constantFrom(480, 60),
      vacationCarryOverUntil: fc.constantFrom(null, '01-10'),
      sickPayWaitDays: fc.constantFrom(28, 0),
    }),
    (_world, settings) => company.settings(settings),
  ),
  step('wait', fc.integer({ min: 1, max: 500 }), async (world, hours) =>
    setTime(new Date((world.now += hours * HOUR)).toISOString()),
  ),
  step('clock', fc.constantFrom('clockIn', 'clockOut', 'discardClock'), ({ me }, action) => me.post(action)),
  step(
    'upgrade',
    fc.tuple(date, fc.constantFrom(0.5, 1), fc.constantFrom('2025-10-03', '2025-12-25', '2026-01-01')),
    (_world, [added, share, gone]) => restartWith({ [`NW ${added}`]: share, [`NW ${gone}`]: 0 }),
  ),
);

async function assertStatementAddsUp({ me, signed }: World) {
  const lines = (await me.read('MonthlyBalances?$filter=year ge 2025')).reverse();
  let [total, closing] = [0, 0];
  for (const line of lines) {
    const { workedMinutes, creditedMinutes, plannedMinutes, targetMinutes, correctionMinutes, balanceMinutes } = line;
    expect(workedMinutes + creditedMinutes + plannedMinutes - targetMinutes + correctionMinutes).toBe(balanceMinutes);
    expect(line.openingMinutes + line.adjustmentMinutes + balanceMinutes).toBe(line.closingMinutes);
    total += balanceMinutes;
    if (signed.has(line.month)) expect(signed.get(line.month)?.balance).toMatchObject(line);
    else expect([line.openingMinutes, line.closingMinutes]).toEqual([closing, total]);
    closing = line.closingMinutes;
  }
  expect(await totalMinutes(me)).toBe(total);
}

test(
  'whatever happens, a closed month is that of its approval, and the statement adds up to the balance',
  async () => {
    let compared = 0;
    const lives = fc.array(STEPS, { minLength: 20, maxLength: 30 });
    const property = fc.asyncProperty(anyHours, lives, async (hours, steps) => {
      setTime(new Date(START).toISOString());
      const me = await company.hire({ trackingFrom: '2025-10-01', contracts: [week(0, hours)] });
      const world: World = { me, now: START, signed: new Map() };
      for (const { run } of steps) {
        expect([200, 201, 204, 400, 409]).toContain((await run(world))?.status ?? 200);
        await assertStatementAddsUp(world);
      }
      for (const [closed, shown] of world.signed) expect(await shownOf(world.me, closed)).toEqual(shown);
      compared += world.signed.size;
    });
    await fc.assert(property, { ...examples(8), endOnFailure: true });
    expect(compared).toBeGreaterThan(5);
  },
  SEARCH_TIMEOUT_MS,
);

import ICAL from 'ical.js';
import { outcome, span, type Client } from '../support/client';
import { person } from '../support/company';
import { absence, take } from '../support/leave';
import { close } from '../support/months';
import { NOW, useServer } from '../support/server';

// Today is Monday, 15 June 2026, at 10:00. Thursday the 4th is Corpus Christi.
const { company, setTime } = useServer();
afterEach(() => setTime(NOW));

async function team(...names: string[]) {
  const approver = await company.hire({ name: 'Boss' }, 'approver');
  const members: Client[] = [];
  for (const name of names)
    members.push(await company.hire({ name, approver_ID: approver.id, trackingFrom: '2026-06-10' }));
  return [approver, ...members] as [Client, Client, Client, Client, Client, Client];
}
const ask = (who: Client, ...given: Parameters<typeof absence>) => who.call('requestAbsence', absence(...given));

describe('the team', () => {
  const presence = async (who: Client) =>
    (await who.read('getTeam()')).map((each: any) => `${each.userName} ${each.presence}`);

  test('says who is in and who is away, to their approver alone', async () => {
    const [boss, ann, bob, cleo, dan] = await team('Ann', 'Bob', 'Cleo', 'Dan');
    setTime('2026-06-12T09:00:00+02:00');
    await dan.call('clockIn');
    setTime(NOW);
    await ann.call('clockIn');
    await ask(bob, 'S', '2026-06-15');
    expect(await presence(boss)).toEqual(['Ann present', 'Bob away', 'Cleo out', 'Dan forgotten']);
    await cleo.call('clockIn');
    await cleo.call('clockOut', { forBreak: true });
    expect(await presence(boss)).toContain('Cleo break');
    expect(await presence(ann)).toEqual([]);
    expect(await ann.read('getTeamCalendar(fromDate=2026-06-01,toDate=2026-06-30)')).toEqual([]);
    setTime('2026-06-20T10:00:00+02:00');
    await company.admin.patch(person(bob.id), { employedUntil: '2026-06-19' });
    expect(await presence(boss)).toEqual(['Ann forgotten', 'Cleo free', 'Dan forgotten']);
  });

  test('has each one’s accounts, and what is missing or found until the month is closed', async () => {
    const { approver, employee } = await company.team({ trackingFrom: '2026-05-28' });
    await employee.day('2026-05-28', span('06:00', '18:00', { breakMin: 60 }));
    await take(employee, approver, 'V', '2026-06-01', '2026-06-11');
    const [before] = await approver.read('getTeam()');
    expect(before).toMatchObject({
      totalBalanceMinutes: 180 - 2 * 480,
      remainingVacationDays: (await employee.vacation(2026)).remainingDays,
      missingDates: ['2026-05-29', '2026-06-12'],
    });
    expect(before.findings.map(({ workDate, code }: any) => `${workDate} ${code}`)).toContain(
      '2026-05-28 DAY_TOO_LONG',
    );
    await employee.day('2026-05-29');
    await close(employee, approver, '2026-05');
    expect(await approver.read('getTeam()')).toMatchObject([{ missingDates: ['2026-06-12'], findings: [] }]);
  });

  test('leaves out of a balance what today still lacks, as its owner’s tile does', async () => {
    const { approver, employee } = await company.team({ trackingFrom: '2026-06-12' });
    await employee.day('2026-06-12', span('08:00', '17:30', { breakMin: 30 }));
    await employee.day('2026-06-15', span('06:00', '10:00', { breakMin: 0 }));
    expect(await approver.read('getTeam()')).toMatchObject([{ totalBalanceMinutes: 60 }]);
  });

  test('keeps its absences from somebody who has left it', async () => {
    const [boss, ann, bob] = await team('Ann', 'Bob');
    await take(ann, boss, 'V', '2026-07-06');
    await company.admin.patch(person(bob.id), { employedUntil: '2026-06-15' });
    const away = () => bob.read('getTeamAbsences(fromDate=2026-07-01,toDate=2026-07-31)');
    expect(await away()).toMatchObject([{ userName: 'Ann' }]);
    setTime('2026-06-16T00:01:00+02:00');
    expect(await away()).toEqual([]);
  });

  test('has a calendar with holidays, days off and open requests', async () => {
    const { approver, employee } = await company.team({ trackingFrom: '2026-01-01' });
    await take(employee, approver, 'V', '2026-06-02', '2026-06-02', { dayFraction: 0.5 });
    await ask(employee, 'V', '2026-06-03', '2026-06-08');
    const dates = await approver.read('getTeamCalendar(fromDate=2026-06-01,toDate=2026-06-09)');
    expect(dates.map((each: any) => `${each.date.slice(8)} ${each.state} ${each.dayFraction}`)).toEqual([
      ...[
        '02 away 0.5',
        '03 requested 1',
        '04 holiday 1',
        '05 requested 1',
        '06 free 1',
        '07 free 1',
        '08 requested 1',
      ],
    ]);
    expect(await outcome(approver.get('getTeamCalendar(fromDate=2026-06-01,toDate=2026-08-02)'))).toBe(
      '400 TEAM_RANGE_TOO_LONG',
    );
  });
});

describe('the inbox', () => {
  test('says who else of the team is away or asking during a request', async () => {
    const [boss, ann, bob, cleo] = await team('Ann', 'Bob', 'Cleo');
    const [otherBoss, stranger] = await team('Stranger');
    await take(stranger, otherBoss, 'V', '2026-07-06', '2026-07-10');
    await take(boss, company.root, 'V', '2026-07-08');
    await take(bob, boss, 'V', '2026-07-01', '2026-07-07');
    await ask(cleo, 'G', '2026-07-10', '2026-07-13');
    const { ID } = await ask(ann, 'V', '2026-07-03', '2026-07-10');
    const others = async (who: Client) =>
      (await who.read('getRequestOverlaps()'))
        .filter(({ request_ID }: any) => request_ID === ID)
        .map((each: any) => `${each.userName} ${each.state} ${each.fromDate} ${each.toDate}`);
    const expected = [
      'Boss away 2026-07-08 2026-07-08',
      'Bob away 2026-07-03 2026-07-07',
      'Cleo requested 2026-07-10 2026-07-10',
    ];
    expect([await others(boss), await others(company.root)]).toEqual([expected, expected]);
    expect([await ann.read('getRequestOverlaps()'), await otherBoss.read('getRequestOverlaps()')]).toEqual([[], []]);
  });

  test('has all the figures that make a month’s balance', async () => {
    const { approver, employee } = await company.team({ trackingFrom: '2026-05-28' });
    await employee.day('2026-05-28', span('08:00', '18:00', { breakMin: 60 }));
    await take(employee, approver, 'V', '2026-05-29');
    await company.admin.create('BalanceCorrections', {
      user_ID: employee.id,
      date: '2026-05-29',
      minutes: -15,
      reason: 'x',
    });
    await employee.call('submitMonth', { year: 2026, month: 5 });
    expect(await approver.read('getInbox()')).toMatchObject([
      {
        targetMinutes: 960,
        workedMinutes: 540,
        creditedMinutes: 480,
        plannedMinutes: 0,
        correctionMinutes: -15,
        balanceMinutes: 45,
      },
    ]);
  });
});

describe('a calendar link', () => {
  const linkOf = async (who: Client): Promise<string> => (await who.call('createCalendarLink')).url;
  const statusOf = async (url: string) => (await fetch(company.origin() + new URL(url).pathname)).status;
  async function eventsAt(url: string) {
    const response = await fetch(company.origin() + new URL(url).pathname);
    expect([response.status, response.headers.get('content-type')]).toEqual([200, 'text/calendar; charset=utf-8']);
    const events = new ICAL.Component(ICAL.parse(await response.text())).getAllSubcomponents('vevent');
    const fields = new Set(events.flatMap((event) => event.getAllProperties().map(({ name }) => name)));
    expect(
      [...fields].filter((name) => !/^(uid|sequence|dt\w+|summary|transp|x-microsoft-.*allday.*)$/.test(name)),
    ).toEqual([]);
    return events.map((event) =>
      ['summary', 'dtstart', 'dtend'].map((name) => event.getFirstPropertyValue(name)).join(' '),
    );
  }

  test('shows who of the team is away and when, without a login and never why', async () => {
    const [boss, ann, bob] = await team('Ann', 'Bob; B,\\n END:VEVENT');
    const [otherBoss, stranger] = await team('Stranger');
    await take(stranger, otherBoss, 'V', '2026-07-06');
    await take(ann, boss, 'V', '2026-12-28', '2027-01-05');
    await take(ann, boss, 'G', '2026-07-01', '2026-07-01', { dayFraction: 0.5 });
    await ask(ann, 'V', '2026-08-03');
    await ask(bob, 'S', '2026-06-12', '2026-06-15');
    const expected = [
      'Ann: away 2026-12-28 2027-01-06',
      'Ann: away for half the day 2026-07-01 2026-07-02',
      'Bob; B,\\n END:VEVENT: away 2026-06-12 2026-06-16',
    ];
    expect([await eventsAt(await linkOf(bob)), await eventsAt(await linkOf(boss))]).toEqual([expected, expected]);
    expect(await eventsAt(await linkOf(stranger.with({ 'Accept-Language': 'de' })))).toEqual([
      'Stranger: abwesend 2026-07-06 2026-07-07',
    ]);
  });

  test('has a deputy’s people only while they stand in, as have the page and the inbox', async () => {
    const [boss, ann, bob] = await team('Ann', 'Bob');
    const deputy = await company.hire({ name: 'Deputy' });
    await company.admin.patch(person(boss.id), { deputy_ID: deputy.id });
    await take(boss, company.root, 'V', '2026-06-16');
    await take(bob, boss, 'V', '2026-07-06');
    await ask(ann, 'V', '2026-07-06');
    const url = await linkOf(deputy);
    const names = async (path: string) => (await deputy.read(path)).map(({ userName }: any) => userName);
    const seen = [];
    for (const day of [15, 16, 17]) {
      setTime(`2026-06-${day}T00:30:00+02:00`);
      seen.push([await eventsAt(url), await names('getTeam()'), await names('getRequestOverlaps()')]);
    }
    const nothing = [[], [], []];
    expect(seen).toEqual([nothing, [['Bob: away 2026-07-06 2026-07-07'], ['Ann', 'Bob'], ['Bob']], nothing]);
  });

  test('follows its owner to another team', async () => {
    const [boss, ann, bob] = await team('Ann', 'Bob');
    await take(bob, boss, 'V', '2026-07-06');
    const url = await linkOf(ann);
    await company.admin.patch(person(ann.id), { approver_ID: null });
    expect(await eventsAt(url)).toEqual([]);
  });

  test('ends with a new one, on request, with a deactivation and with the employment', async () => {
    const [, ann, bob] = await team('Ann', 'Bob');
    const [first, second] = [await linkOf(ann), await linkOf(ann)];
    expect([await statusOf(first), await statusOf(second)]).toEqual([404, 200]);
    expect(await ann.read('getCalendarLink()')).toMatchObject({ url: null, createdAt: '2026-06-15T08:00:00.000Z' });
    expect(await outcome(bob.post('endCalendarLink', { userId: ann.id }))).toBe('403 NOT_YOUR_DATA');
    await company.root.call('endCalendarLink', { userId: ann.id });
    expect(await statusOf(second)).toBe(404);

    const [anns, bobs] = [await linkOf(ann), await linkOf(bob)];
    for (const active of [false, true]) await company.admin.patch(person(ann.id), { active });
    await company.admin.patch(person(bob.id), { employedUntil: '2026-06-15' });
    expect([await statusOf(anns), await statusOf(bobs)]).toEqual([404, 200]);
    setTime('2026-06-16T00:01:00+02:00');
    expect(await statusOf(bobs)).toBe(404);
    expect(await outcome(bob.post('createCalendarLink'))).toBe('409 CALENDAR_LINK_AFTER_LEAVING');
  });

  test('is read at most 20 times a minute', async () => {
    const url = await linkOf(await company.hire());
    const statuses = [];
    for (let n = 0; n < 21; n++) statuses.push(await statusOf(url));
    expect(statuses.slice(19)).toEqual([200, 429]);
  });
});

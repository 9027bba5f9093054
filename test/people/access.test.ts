import { titles } from '../support/bell';
import { ADMIN, draft, entry, FULL_DAY, outcome, span, TRACK, type Client } from '../support/client';
import { person, week } from '../support/company';
import { take } from '../support/leave';
import { useServer } from '../support/server';

const { company } = useServer();
const { admin, root } = company;

/** Every entity set is either everybody's, or the victim must have a row in it. A new one fails until it is sorted. */
const SHARED = [
  'Projects',
  'Customizing',
  'EntryTypes',
  'TimeEntryStatuses',
  'ActivityTypes',
  'WorkLocations',
  'TravelTypes',
  'Region',
];
const COMPUTED = ['MonthlyBalances', 'VacationBalances', 'SickLeaveBalances'];

interface EntitySet {
  name: string;
  keys: { name: string; quoted: boolean }[];
  navigations: string[];
}

let victim: Client, approver: Client, colleague: Client, otherApprover: Client, idleDeputy: Client, otherDeputy: Client;
let day: any, request: any, sets: EntitySet[], secrets: string[];

function entitySetsIn(metadata: string): EntitySet[] {
  return [...metadata.matchAll(/<EntitySet Name="(\w+)" EntityType="\w+\.(\w+)"/g)].map(([, name, type]) => {
    const body = new RegExp(`<EntityType Name="${type}".*?</EntityType>`, 's').exec(metadata)![0];
    const all = (pattern: RegExp) => [...body.matchAll(pattern)].map((match) => match[1]!);
    const keys = all(/<PropertyRef Name="(\w+)"/g).map((key) => ({
      name: key,
      quoted: body.includes(`Name="${key}" Type="Edm.String"`),
    }));
    return { name: name!, keys, navigations: all(/<NavigationProperty Name="(\w+)"/g) };
  });
}

const isShared = ({ name }: EntitySet) => SHARED.includes(name.replace(/_texts$/, ''));
const addressOf = ({ name, keys }: EntitySet, row: any) =>
  `${name}(${keys.map((key) => `${key.name}=${key.quoted ? `'${row[key.name]}'` : row[key.name]}`)})`;
const rowsOf = async (who: Client, set: EntitySet) => [
  ...(await who.read(set.name)),
  ...(set.keys.some(({ name }) => name === 'IsActiveEntity')
    ? await who.read(`${set.name}?$filter=IsActiveEntity eq false`)
    : []),
];

/** Every unbound operation in the metadata, with arguments that aim at one person's data. */
async function allOperations(subject = victim) {
  const values: Record<string, unknown> = {
    userId: subject.id,
    userEmail: subject.id,
    ID: request.ID,
    entryID: day.ID,
    year: 2026,
    month: 4,
    reason: 'x',
    breakMin: 5,
    dates: ['2026-05-06'],
    workDate: '2026-05-06',
    fromDate: '2026-05-06',
    toDate: '2026-05-06',
    entryType_code: 'V',
    ...FULL_DAY,
  };
  const metadata: string = await root.read('$metadata');
  const found = metadata.matchAll(/<(Action|Function) Name="(\w+)" IsBound="false"[^>]*?(?:\/>|>(.*?)<\/\1>)/gs);
  return [...found].map(([, kind, name = '', body = '']) => {
    const names = [...body.matchAll(/<Parameter Name="(\w+)"/g)]
      .map(([, each]) => each!)
      .filter((each) => each in values);
    const inline = names.map((each) => `${each}=${/(Date|Time)$/.test(each) ? values[each] : `'${values[each]}'`}`);
    const callAs = (who: Client) =>
      kind === 'Function'
        ? who.get(`${name}(${inline})`)
        : who.post(name, Object.fromEntries(names.map((each) => [each, values[each]])));
    return { name, names, callAs };
  });
}

beforeAll(async () => {
  ({ employee: victim, approver } = await company.team({
    name: 'SECRET name',
    trackingFrom: '2026-04-30',
    contracts: [week(437)],
  }));
  colleague = await company.hire({ approver_ID: approver.id });
  otherApprover = await company.hire({}, 'approver');
  // One stands by for the victim's approver, who is at work. The other stands in for another, who is ill.
  [idleDeputy, otherDeputy] = [await company.hire(), await company.hire()];
  await admin.patch(person(approver.id), { deputy_ID: idleDeputy.id });
  const away = await company.hire({ deputy_ID: otherDeputy.id }, 'approver');
  await take(away, root, 'S', '2026-06-15');
  await admin.create('EntryTypes', { code: 'OWN', name: 'Own kind', basedOn_code: 'U' });
  await take(victim, approver, 'K', '2026-07-06', '2026-07-06', { note: 'SECRET child', dayFraction: 0.5 });
  await take(victim, approver, 'OWN', '2026-07-06', '2026-07-06', { note: 'SECRET own', dayFraction: 0.5 });
  await take(victim, approver, 'M', '2026-07-07', '2026-07-07', { note: 'SECRET baby' });
  const details = { project_ID: (await company.project()).ID, activity_code: 'TEST', note: 'SECRET note' };
  day = await victim.day('2026-05-04', {
    ...details,
    bookings: [span('08:00', '12:00', details)],
    attachments: [{ filename: 'SECRET.pdf', content: 'U0VDUkVU' }],
  });
  await victim.call(`${entry(day.ID)}/draftEdit`);
  await victim.call('TimeEntries', { note: 'SECRET draft', bookings: [{ note: 'SECRET draft' }] });
  request = await victim.call('requestAbsence', {
    entryType_code: 'S',
    fromDate: '2026-04-30',
    toDate: '2026-04-30',
    note: 'SECRET flu',
  });
  await admin.create('BalanceCorrections', {
    user_ID: victim.id,
    date: '2026-05-01',
    minutes: 5,
    reason: 'SECRET reason',
  });
  await victim.call('submitMonth', { year: 2026, month: 4 });
  await victim.call('clockIn', { note: 'SECRET clock' });
  await colleague.day('2026-05-04', { bookings: [span('08:00', '12:00', { project_ID: details.project_ID })] });
  sets = entitySetsIn(await colleague.read('$metadata'));
  secrets = ['SECRET', victim.id, day.ID, request.ID];
});

describe.each([
  ['a colleague', () => colleague],
  ['another team’s approver', () => otherApprover],
  ['the deputy of an approver who is at work', () => idleDeputy],
  ['a deputy who stands in for another team’s approver', () => otherDeputy],
])('%s', (_name, who) => {
  /** A refusal counts only where one is expected, and then by its code. */
  async function expectNothing(path: string, expected = '200') {
    const { status, code, data } = await who().get(path);
    const text = JSON.stringify({ ...data, '@odata.context': undefined });
    const leaked = secrets.filter((secret) => text.includes(secret));
    expect([path, [status, code].filter(Boolean).join(' '), leaked]).toEqual([path, expected, []]);
  }

  test('finds nothing in any entity set or its navigations', async () => {
    expect(sets.map(({ name }) => name)).toEqual(expect.arrayContaining(['Bookings', 'History', 'ProjectHours']));
    for (const { name, keys, navigations } of sets) {
      if (name.endsWith('_texts')) {
        await expectNothing(name, '405 ENTITY_IS_AUTOEXPOSED');
        continue;
      }
      const states = [
        'IsActiveEntity eq false',
        '(IsActiveEntity eq false or SiblingEntity/IsActiveEntity eq null)',
        'IsActiveEntity eq true and HasDraftEntity eq false',
        "IsActiveEntity eq true and SiblingEntity/IsActiveEntity eq null and DraftAdministrativeData/InProcessByUser ne ''",
      ];
      const drafts = keys.some((key) => key.name === 'IsActiveEntity') ? states.map((each) => `$filter=${each}`) : [];
      for (const option of ['', '$expand=*', ...drafts, ...navigations.map((each) => `$expand=${each}($expand=*)`)])
        await expectNothing(`${name}?${option}`);
      await expectNothing(`${name}?$search=SECRET`, COMPUTED.includes(name) ? '400 QUERY_OPTION_NOT_SUPPORTED' : '200');
      await expectNothing(`/rest/track/${name}`);
    }
    await expectNothing('DraftAdministrativeData', '400 400');
    for (const hidden of ['RunningClocks', 'RunningBreaks', 'Contracts']) await expectNothing(hidden, '404 404');
  });

  test('reaches none of the victim’s rows by key, nor anything through them', async () => {
    for (const set of sets.filter((each) => !isShared(each) && !COMPUTED.includes(each.name))) {
      const rows = await rowsOf(victim, set);
      expect([set.name, rows.length > 0]).toEqual([set.name, true]);
      for (const address of rows.map((row) => addressOf(set, row))) {
        for (const path of [address, ...set.navigations.map((navigation) => `${address}/${navigation}`)]) {
          expect(`${path} ${(await who().get(path)).status}`).toMatch(/ 40[34]$/);
        }
        const writes = [await who().patch(address, {}), await who().delete(address)];
        for (const { status } of writes) expect(`${address} ${status}`).toMatch(/ (40[345]|422)$/);
      }
      expect(await rowsOf(victim, set)).toEqual(rows);
    }
  });

  test('learns nothing from counts, filters, aggregates or a batch', async () => {
    for (const path of [
      `TimeEntries/$count?$filter=entryType_code eq 'S' or user/name eq 'SECRET name'`,
      `TimeEntries/$count?$filter=bookings/any(b:b/note eq 'SECRET note')`,
      `Bookings/$count?$filter=entry/user_ID eq '${victim.id}'`,
      `Bookings/$count?$filter=IsActiveEntity eq false`,
      `Attachments/$count`,
    ]) {
      expect([path, await who().read(path)]).toEqual([path, '0']);
    }
    await expectNothing('TimeEntries?$apply=groupby((user_ID,note))');
    await expectNothing('TimeEntries?$apply=groupby((user_ID,note))&$filter=IsActiveEntity eq false', '400 BAD_QUERY');
    await expectNothing('Bookings?$apply=filter(IsActiveEntity eq false)/groupby((note))');
    await expectNothing('ProjectHours?$apply=concat(groupby((userName)),groupby((user_ID)))');
    await expectNothing('History?$apply=groupby((user_ID,newValue))/groupby((newValue))');
    const requests = [entry(day.ID), `${entry(day.ID)}/entryType`, 'AbsenceRequests'].map((url, id) => ({
      id: String(id),
      method: 'GET',
      url,
    }));
    const { responses } = await who().call('$batch', { requests });
    expect(responses.map(({ status, body }: any) => body.value ?? status)).toEqual([404, 404, []]);
  });

  test('gets 403 from every operation that takes a person', async () => {
    const operations = (await allOperations()).filter(({ names }) =>
      names.some((name) => /^(userId|userEmail|ID|entryID)$/.test(name)),
    );
    expect(operations.length).toBeGreaterThanOrEqual(19);
    for (const { name, callAs } of operations) expect([name, (await callAs(who())).status]).toEqual([name, 403]);
  });
});

test('a colleague sees the new kinds and two halves as whole days away, and nothing more', async () => {
  const away = { user_ID: victim.id, userName: 'SECRET name', dayFraction: 1 };
  expect(await colleague.read('getTeamAbsences(fromDate=2026-07-01,toDate=2026-07-31)')).toEqual(
    ['2026-07-06', '2026-07-07'].map((date) => ({ ...away, date })),
  );
  for (const deputy of [idleDeputy, otherDeputy]) {
    expect([await deputy.read('getTeamAbsences(fromDate=2026-07-01,toDate=2026-07-31)'), await titles(deputy)]).toEqual(
      [[], []],
    );
  }
});

test('no operation serves a deactivated login, on their own data or as an approver', async () => {
  const { approver: former, employee } = await company.team();
  await admin.patch(person(former.id), { active: false });
  for (const subject of [former, employee]) {
    const operations = await allOperations(subject);
    expect(operations.length).toBeGreaterThanOrEqual(30);
    for (const { name, callAs } of operations) {
      expect([name, await outcome(callAs(former))]).toEqual([name, '403 LOGIN_DEACTIVATED']);
    }
  }
});

test('nobody but an admin creates an entry or a draft for somebody else, or moves one to them', async () => {
  for (const who of [colleague, approver]) {
    const [own, ownDraft] = [await who.day('2026-05-07'), await who.call('TimeEntries', {})];
    for (const named of [{ user_ID: victim.id }, { user: { ID: victim.id } }, { user_ID: 'nobody@test.de' }]) {
      const attempts = [
        who.tryDay('2026-05-08', { ...FULL_DAY, ...named }),
        who.post('TimeEntries', named),
        who.patch(entry(own.ID), named),
        who.patch(draft('TimeEntries', ownDraft.ID), named),
      ];
      expect(await Promise.all(attempts.map(outcome))).toEqual(Array(4).fill('403 NOT_YOUR_DATA'));
    }
  }
  expect((await root.day('2026-05-08', { ...FULL_DAY, user_ID: victim.id })).user_ID).toBe(victim.id);
  expect(await outcome(root.tryDay('2026-05-08', { ...FULL_DAY, user_ID: 'nobody' }))).toBe('400 PERSON_NOT_FOUND');
});

test('a draft of one’s own cannot be pointed at somebody else’s rows', async () => {
  const deleted = await victim.day('2026-05-11', { ...FULL_DAY, note: 'SECRET gone' });
  await victim.delete(entry(deleted.ID));
  expect(await outcome(colleague.post('TimeEntries', { ID: (await victim.dayOn('2026-04-30')).ID }))).toBe(
    '409 ALREADY_EXISTS',
  );
  const pointed = { absenceRequest_ID: request.ID, absenceRequest: { ID: request.ID } };
  const own = await colleague.call('TimeEntries', { ID: deleted.ID, ...pointed, bookings: [{ entry_ID: day.ID }] });
  const address = draft('TimeEntries', own.ID);
  const booking = await colleague.call(`${address}/bookings`, { entry_ID: day.ID });
  await colleague.patch(draft('Bookings', booking.ID), { entry_ID: day.ID });
  await colleague.patch(address, { ...pointed, bookings: [{ ID: booking.ID, entry_ID: day.ID }] });
  const seen = await colleague.read(`${address}?$expand=history,absenceRequest,bookings($expand=entry)`);
  expect(seen).toMatchObject({ history: [], absenceRequest: null, bookings: [{ entry: { ID: own.ID } }] });
});

test('the approver reads the team’s rows but changes none', async () => {
  const { ID } = await victim.day('2026-05-12', { bookings: [span('08:00', '09:00')] });
  expect((await approver.read(`${entry(ID)}?$expand=bookings,user`)).user.name).toBe('SECRET name');
  expect((await approver.call('getSickLeaveBalance', { userId: victim.id })).totalDays).toBe(1);
  const writes = [
    approver.patch(entry(ID), { note: 'x' }),
    approver.delete(entry(ID)),
    approver.post(`${entry(ID)}/draftEdit`),
    approver.post(`${entry(ID)}/bookings`, span('10:00', '11:00')),
  ];
  expect((await Promise.all(writes)).map(({ status }) => status)).toEqual([403, 403, 403, 403]);
});

test('being named as approver without the role gives nothing', async () => {
  const boss = await company.hire();
  await (await company.hire({ approver_ID: boss.id })).day('2026-05-04');
  expect(await boss.read('TimeEntries')).toEqual([]);
});

test('a login without a Users row, or a deactivated one, is told what to do', async () => {
  const [unknown, former] = [company.login('user300@test.de'), await company.hire()];
  await admin.patch(person(former.id), { active: false });
  for (const path of [
    'TimeEntries',
    'MonthlyBalances',
    'Projects',
    'getMe()',
    '/rest/track/Users',
    '/api/export/entries.csv',
  ]) {
    expect([await outcome(unknown.get(path)), await outcome(former.get(path))]).toEqual([
      '403 LOGIN_WITHOUT_PROFILE',
      '403 LOGIN_DEACTIVATED',
    ]);
  }
  expect((await unknown.post('getCurrentBalance')).data.error.message).toBe(
    'No employee has the login user300@test.de. Ask an admin to add you under Administration, People.',
  );
  expect(await outcome(root.post('getCurrentBalance'))).toBe('403 LOGIN_WITHOUT_PROFILE');
  expect(await root.read('MonthlyBalances')).toEqual([]);
});

test('without a login it is 401, and AdminService is for admins', async () => {
  for (const path of [`${TRACK}TimeEntries`, `${ADMIN}Users`, '/rest/track/Users', '/api/export/entries.csv']) {
    expect((await fetch(company.origin() + path)).status).toBe(401);
    expect((await company.login(victim.id, 'wrong').get(path)).status).toBe(401);
  }
  for (const { name } of entitySetsIn(await admin.read('$metadata')))
    expect([name, (await approver.get(ADMIN + name)).status]).toEqual([name, 403]);
});

import cds from '@sap/cds';
import { randomUUID } from 'node:crypto';
import { container } from '../../srv/container/application';
import { draft, entry, FULL_DAY, outcome, span, TRACK, type Client } from '../support/client';
import { week } from '../support/company';
import { useServer } from '../support/server';

const { company } = useServer();
const { admin } = company;
const ALL = '(IsActiveEntity eq false or SiblingEntity/IsActiveEntity eq null)';

let me: Client, day: any;

beforeAll(async () => {
  me = await company.hire();
  day = await me.day('2026-05-04', { note: 'text', bookings: [span('08:00', '12:00')] });
});
afterEach(() => jest.restoreAllMocks());

async function inBatch(part: object, who = me) {
  const [{ status, body }] = (await who.call('$batch', { requests: [{ id: '1', method: 'GET', ...part }] })).responses;
  return body?.error ? `${status} ${body.error.code}` : String(status);
}

describe('a fault of the server is a 500, whatever the query options', () => {
  const OPTIONS = ["$filter=note eq 'x'", '$expand=user', '$orderby=note', '$search=x', '$apply=groupby((note))'];

  test.each(OPTIONS)('a crash with %s', async (option) => {
    jest.spyOn(container.getService('access'), 'admit').mockRejectedValue(new TypeError('broken'));
    const url = `TimeEntries?${option}`;
    const answers = [await outcome(me.get(url)), await outcome(me.get(`/rest/track/${url}`)), await inBatch({ url })];
    expect(answers).toEqual(Array(3).fill('500 INTERNAL_ERROR'));
  });

  test('a view that is gone', async () => {
    await cds.db.run('DROP VIEW TrackService_MonthClosings');
    expect(await outcome(me.get('MonthClosings?$orderby=user_ID'))).toBe('500 INTERNAL_ERROR');
  });

  test('an answer that CAP cannot send', async () => {
    const query = jest.spyOn(container.getCommand('getMe'), 'execute').mockResolvedValue({ name: 1n } as any);
    expect(await outcome(me.get('getMe()?$select=name'))).toBe('500 INTERNAL_ERROR');
    expect(query).toHaveBeenCalled();
  });
});

test.each([
  'TimeEntries?$filter=year(note) eq 1',
  'TimeEntries?$filter=workDate eq 2026-02-30',
  'TimeEntries?$filter=workDate eq breakMin',
  'TimeEntries?$filter=user eq 1',
  'TimeEntries?$filter=length(note,1) eq 1',
  "TimeEntries?$filter=matchesPattern(note,'(')",
  "TimeEntries?$filter=note eq '%00'",
  'TimeEntries?$filter=not (IsActiveEntity eq true)',
  // An error that depends on a row would tell of rows that the caller may not see.
  "TimeEntries?$filter=substring(note,0,indexof(note,'x')) eq 'a'",
  "TimeEntries?$filter=matchesPattern('a',note)",
  'TimeEntries?$compute=1 div breakMin as x',
  `TimeEntries?$filter=${ALL}&$orderby=length(note)`,
  'TimeEntries?$expand=bookings($filter=IsActiveEntity eq true)',
  'TimeEntries?$apply=aggregate(note with sum as x)',
  'TimeEntries?$apply=groupby((note))&$orderby=workDate',
  'TimeEntries?$apply=groupby((note))/groupby((workDate))',
  // CAP hands any name on to the database as a function.
  'TimeEntries?$apply=aggregate(note with upper as x)',
  "/rest/track/TimeEntries?$filter=lower(note) eq 'text'",
  'TimeEntries?$skip=100000000000000000000000',
  'TimeEntries?$apply=groupby((note),aggregate($count as note))',
  '/rest/track/TimeEntries?$apply=concat(groupby((note)),groupby((month)))',
  'TimeEntries?$apply=groupby((user/name))/concat(aggregate($count as n),top(9))',
  'TimeEntries?$filter=project gt null',
  'TimeEntries?$filter=bookings eq null',
  'TimeEntries?$expand=bookings($skip=1)',
  'Users?$filter=weeklyHoursDec gt 1',
  "Users('%00')",
  '$metadata?$format=json&$format=xml',
  'Projects?sap-locale=de&sap-locale=en',
])('GET %s is a bad query', async (path) => {
  expect(await outcome(me.get(path))).toBe('400 BAD_QUERY');
  if (!path.startsWith('/')) expect(await inBatch({ url: `/${path}` })).toBe('400 BAD_QUERY');
});

test.each([
  "$filter=contains(tolower(note),'ex') and not startswith(note,'x') and length(trim(note)) eq 4",
  "$filter=substring(concat(note,'s'),1,2) eq 'ex' and indexof(note,'x') eq 2",
  "$filter=year(workDate) eq 2026 and hour(startTime) eq 8 and workDate in (2026-05-04,'2026-05-05')",
  '$filter=createdAt gt 2020-01-01T00:00:00.000Z and createdAt gt 2020-01-01 and startTime lt 09:00:00',
  '$filter=dayFraction gt 0.5 and round(durationHoursNet) eq 4 and project_ID eq null and breakMin le workedMinutes',
  "$filter=bookings/any(b:b/workedMinutes eq 240) and bookings/all(b:b/note eq null) and entryType/code eq 'W'",
  `$filter=${ALL} and note eq 'text'&$orderby=user/name desc,IsActiveEntity&$select=ID,canEdit,DraftMessages`,
  '$orderby=length(note)&$expand=bookings($filter=position eq 1;$orderby=startTime;$top=1),DraftAdministrativeData',
  '$filter=project eq null and user ne null and bookings/any(b:b/project eq null and b/entry/status ne null)',
  `$filter=${ALL} and project eq null&$expand=bookings($filter=project eq null)`,
  '$apply=aggregate(user/active with countdistinct as n)',
  '$compute=workedMinutes div 60 as hours',
  '$apply=groupby((month,user/name),aggregate(workedMinutes with sum as total,$count as n))&$filter=n eq 1&$orderby=total',
  '$apply=groupby((month,note),aggregate(workedMinutes with max as most))/aggregate(most with average as mean)',
])('TimeEntries?%s finds the day', async (options) => {
  expect(await me.read(`TimeEntries?${options}`)).toHaveLength(1);
});

test.each(['TimeEntries?', 'TimeEntries?$count=true&$search=text&', '/rest/track/TimeEntries?'])(
  'a distinct count alone has no key at %s',
  async (path) => {
    expect(await me.read(`${path}$apply=aggregate(note with countdistinct as n)`)).toEqual([
      { n: 1, IsActiveEntity: true },
    ]);
  },
);

test('the parts of a concat can repeat the groups before it', async () => {
  const groups = 'groupby((month),aggregate(minutes with sum as total))';
  expect(await me.read(`ProjectHours?$apply=${groups}/concat(aggregate(total with max as most),identity)`)).toEqual([
    { most: 240 },
    { month: '2026-05', total: 240 },
  ]);
});

test('a bad query names its fault, in the caller’s language', async () => {
  expect((await me.german.get('TimeEntries?$filter=year(note) eq 1')).data.error.message).toBe(
    'Die Abfrage lässt sich bei „year“ nicht auswerten. Prüfen Sie Felder, Typen und Funktionen.',
  );
});

test.each(['łukasz@example.test', "o'brien@example.test", 'a/b#c?d%e f', '张伟'])(
  'the login %s is created, and found at its Location',
  async (ID) => {
    const follow = async (answer: Promise<any>) => {
      const { status, headers } = await answer;
      const location = headers.get('location').replace('../', '');
      expect([status < 300, (await admin.read(location)).ID]).toEqual([true, ID]);
      return location;
    };
    const user = { ID, name: 'Somebody', contracts: [week(480)] };
    const saved = await follow(admin.post('Users', { ...user, IsActiveEntity: true }));
    await follow(admin.post(`${await follow(admin.post(`${saved}/draftEdit`))}/draftActivate`));
    await admin.delete(saved);
    expect(await inBatch({ method: 'POST', url: 'Users', body: user }, admin)).toBe('201');
  },
);

test.each([
  ['zh-CN', 'Work'],
  ['constructor', 'Work'],
  ['__proto__', 'Work'],
  ['xx', 'Work'],
  ['tn', 'Work'],
  ['*', 'Work'],
  ['DE-ch, en;q=0.5', 'Arbeit'],
])('the language %s is served', async (language, name) => {
  const headers = { 'accept-language': language };
  const client = me.with(headers);
  const [{ name: shown }] = await client.read("EntryTypes?$filter=code eq 'W'&$orderby=name");
  expect(shown).toBe(name);
  expect((await client.get('$metadata')).status).toBe(200);
  expect((await me.get(`Projects?$orderby=name&sap-locale=${language}&sap-language=${language}`)).status).toBe(200);
  expect(await inBatch({ url: 'Projects?$filter=year(name) eq 1', headers })).toBe('400 BAD_QUERY');
});

test.each(['null', '"x"', '0', '[null]', '{"bookings":[null]}'])('the body %s is a 400', async (body) => {
  for (const base of [TRACK, '/rest/track/']) {
    const answers = ['TimeEntries', 'upsertDay', 'getCurrentBalance'].map((path) => me.post(base + path, body));
    answers.push(me.patch(base + entry(day.ID), body));
    expect((await Promise.all(answers)).map(({ status }) => status)).toEqual([400, 400, 400, 400]);
  }
  expect((await me.post('$batch', body)).status).toBe(400);
  expect(await inBatch({ method: 'PATCH', url: entry(day.ID), body: [null] })).toBe('400 UNREADABLE');
});

test('a value is never taken for an expression', async () => {
  const { ID } = await company.project();
  for (const name of [{ ref: ['ID'] }, { func: 'upper', args: [{ val: 'x' }] }, { '+=': 1 }]) {
    expect(await outcome(admin.patch(`Projects(${ID})`, { name }))).toBe('400 BAD_STRUCTURE');
  }
});

test('HEAD over REST is answered, also where there is nothing', async () => {
  const head = async (path: string) => (await me.fetch('HEAD', `/rest/track/TimeEntries/${day.ID}${path}`)).status;
  expect([await head(''), await head('/project')]).toEqual([200, 204]);
});

test('a draft’s associations lead to no other draft', async () => {
  const expand = (path: string) => outcome(admin.get(`Users?$filter=IsActiveEntity eq false&$expand=${path}`));
  expect(await expand('approver($expand=DraftAdministrativeData)')).toBe('400 BAD_QUERY');
  expect(await expand('contracts($expand=DraftAdministrativeData)')).toBe('200');
});

test('a method or a media type that an address does not take is named', async () => {
  const multipart = me.with({ 'Content-Type': 'multipart/mixed; boundary=x' });
  for (const path of ['TimeEntries', 'getCurrentBalance']) {
    expect(await outcome(multipart.post(path, '--x--'))).toBe('415 ONLY_JSON');
  }
  for (const path of ['/rest/track/TimeEntries', `${TRACK}TimeEntries`]) {
    const { status, code, headers } = await me.send('OPTIONS', path);
    expect([status, code, headers.get('allow')]).toEqual([405, 'BAD_METHOD', 'GET, HEAD, POST, PUT, PATCH, DELETE']);
  }
});

test.each([undefined, null, '', '  '])('the key %j is missing', async (key) => {
  for (const IsActiveEntity of [true, false]) {
    const answers = [
      admin.post('Users', { ID: key, name: 'x', contracts: [week(480)], IsActiveEntity }),
      admin.post('ActivityTypes', { code: key, name: 'x', IsActiveEntity }),
    ];
    expect(await Promise.all(answers.map(outcome))).toEqual(['400 KEY_REQUIRED', '400 KEY_REQUIRED']);
  }
});

test('broken Base64 is refused, and sound Base64 of any kind is not', async () => {
  const attach = (base: string, content: unknown, IsActiveEntity = true) =>
    outcome(me.post(`${base}${entry(day.ID)}/attachments`, { filename: 'a.pdf', content, IsActiveEntity }));
  for (const content of ['not base64!', 'YQ=', 'YWJjZ', 'YQ==YQ==', 5, {}]) {
    const inDraft = outcome(me.post('TimeEntries', { attachments: [{ content }] }));
    const answers = [await attach(TRACK, content), await attach('/rest/track/', content), await inDraft];
    expect([content, ...answers]).toEqual([content, ...Array(3).fill('400 BAD_BASE64')]);
  }
  for (const content of ['YQ==', 'YQ', '-_-_', 'YWJj\r\nZA==']) {
    expect([await attach(TRACK, content), await attach('/rest/track/', content)]).toEqual(['201', '201']);
  }
});

describe('a UUID', () => {
  const OLD = randomUUID().toUpperCase();
  beforeAll(() => cds.db.run(cds.ql.INSERT.into('tagwerk.Projects').entries({ ID: OLD, name: 'Old' })));

  test('is the same in either case', async () => {
    const [ID, project_ID] = [randomUUID(), (await company.project()).ID];
    const upper = ID.toUpperCase();
    const created = await me.day('2026-05-05', { ...FULL_DAY, ID: upper, project_ID: project_ID.toUpperCase() });
    expect(created).toMatchObject({ ID, project_ID });
    expect(await outcome(me.tryDay('2026-05-06', { ...FULL_DAY, ID }))).toBe('409 ALREADY_EXISTS');
    expect((await me.patch(entry(upper), { note: upper })).data).toMatchObject({ ID, note: upper });
    expect(await me.read(`TimeEntries?$filter=ID in (${upper}) and note eq '${upper}'`)).toHaveLength(1);
    expect((await me.call('setBreak', { entryID: upper, breakMin: 45 })).breakMin).toBe(45);
    await me.call(`${entry(upper)}/draftEdit`);
    expect(await outcome(me.post(`${draft('TimeEntries', upper)}/draftActivate`))).toBe('200');
    expect(await outcome(me.delete(`/rest/track/TimeEntries/${upper}`))).toBe('204');
  });

  test('that is stored in upper case stays within reach', async () => {
    expect((await me.day('2026-05-07', { ...FULL_DAY, project_ID: OLD })).project_ID).toBe(OLD);
    expect((await me.read(`Projects(${OLD})`)).name).toBe('Old');
  });
});

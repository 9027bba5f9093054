import { EventEmitter, once } from 'node:events';
import http from 'node:http';
import net, { connect, type AddressInfo } from 'node:net';
import { PassThrough } from 'node:stream';
import { setTimeout as delay } from 'node:timers/promises';
import express from 'express';
import { Client as Postgres } from 'pg';
import { othersWaitSince } from '../../srv/cap/pool';
import { container } from '../../srv/container/application';
import { RequestGate } from '../../srv/platform/request-gate';
import { addDays } from '../../srv/shared/dates';
import { draft, entry, FULL_DAY, outcome, span, TRACK, type Client } from '../support/client';
import { ON_POSTGRES } from '../support/postgres';
import { statementsOf, useServer } from '../support/server';

const { company } = useServer();

const times = <T>(length: number, each: (index: number) => T) => Array.from({ length }, (_, index) => each(index));
const clock = (minutes: number) => new Date(minutes * 60_000).toISOString().slice(11, 16);
const batch = (urls: string[], more: object = {}) => ({
  requests: urls.map((url, id) => ({ id: String(id), method: 'GET', url, ...more })),
});
const outcomes = ({ responses }: any): string[] =>
  responses.map(({ status, body }: any) => `${status} ${body?.error?.code ?? ''}`.trim());

/** Has two days of 100 bookings with the longest notes, 0.45 MB in all. */
let hoarder: Client;
let dayId: string;
beforeAll(async () => {
  hoarder = await company.hire();
  const bookings = times(100, (n) => span(clock(n * 5), clock(n * 5 + 4), { note: 'a'.repeat(2000) }));
  for (const date of ['2026-05-04', '2026-05-05']) dayId = (await hoarder.day(date, { bookings })).ID;
});
afterEach(() => void delete process.env.TAGWERK_QUERY_MS);

describe('the shape of a query', () => {
  const conditions = (length: number) => times(length, (n) => `code eq 'c${n}'`).join(' or ');
  const nested = (levels: number) => `${'tolower('.repeat(levels)}code${')'.repeat(levels)}`;
  const any = (levels: number): string =>
    levels === 1 ? 'bookings/any()' : `bookings/any(b:b/entry/${any(levels - 1)})`;

  test.each([
    ['500 conditions', `Region/$count?$filter=${conditions(499)}`, '200'],
    ['more', `Region?$filter=${conditions(501)}`, '400 QUERY_TOO_MANY_TERMS'],
    ['functions 5 deep', `Region?$filter=${nested(5)} eq 'by'`, '200'],
    ['6 deep', `Region?$filter=${nested(6)} eq 'by'`, '400 QUERY_TOO_MANY_TERMS'],
    ['a long concat', `Region?$filter=concat(code,code,code,code) eq 'x'`, '400 QUERY_OPTION_NOT_SUPPORTED'],
    ['any() 2 deep', `TimeEntries?$filter=${any(2)}`, '200'],
    ['3 deep', `TimeEntries?$filter=${any(3)}`, '400 QUERY_TOO_MANY_LISTS'],
    ['any() in $expand', `TimeEntries?$expand=bookings($filter=entry/${any(2)})`, '400 QUERY_TOO_MANY_LISTS'],
    ['any() in $apply', `TimeEntries?$apply=filter(${any(3)})`, '400 QUERY_TOO_MANY_LISTS'],
    ['any() over REST', `/rest/track/TimeEntries?$filter=${any(3)}`, '400 QUERY_TOO_MANY_LISTS'],
    ['51 times any()', `TimeEntries?$filter=${times(51, () => any(1)).join(' or ')}`, '400 QUERY_TOO_MANY_STEPS'],
    ['one path 51 times', `TimeEntries?$filter=${times(51, (n) => `project/name eq '${n}'`).join(' or ')}`, '200'],
    [
      '51 computed fields',
      `Bookings?$select=ID&$compute=${times(51, (n) => `note as n${n}`).join()}`,
      '400 QUERY_TOO_MANY_COMPUTED',
    ],
    ['* in * in *', 'TimeEntries?$expand=*($expand=*($expand=*))', '400 QUERY_TOO_MANY_STEPS'],
    ['a long path', `TimeEntries?$orderby=${'SiblingEntity/'.repeat(7)}note`, '400 QUERY_TOO_DEEP'],
    ['7 steps of $apply', `ProjectHours?$apply=${times(8, () => 'groupby((month))').join('/')}`, '400 QUERY_TOO_DEEP'],
    ['a concat of 51', `ProjectHours?$apply=concat(${times(51, () => 'top(1)').join()})`, '400 QUERY_TOO_MANY_STEPS'],
    ['two lists joined', 'TimeEntries?$apply=groupby((bookings/note,history/field))', '400 QUERY_JOINS_LISTS'],
    ['$top=-1', 'TimeEntries?$top=-1', '400 NEGATIVE_PAGE'],
    ['top(-1)', 'ProjectHours?$apply=top(-1)/groupby((month))', '400 NEGATIVE_PAGE'],
    ['open braces', `Region?$filter=code eq ${'{'.repeat(40)}`, '400 URL_TOO_NESTED'],
    ['open brackets', `Region?$filter=${`(${conditions(6)} or `.repeat(12)}`, '400 URL_TOO_NESTED'],
  ])('%s', async (_name, address, expected) => {
    expect(await outcome(hoarder.get(address))).toBe(expected);
  });

  test('a path does not go round and round', async () => {
    const [{ ID }] = await hoarder.read(`${entry(dayId)}/bookings?$top=1`);
    const round = `/bookings(ID=${ID},IsActiveEntity=true)/entry`;
    expect((await hoarder.read(entry(dayId) + round)).ID).toBe(dayId);
    expect(await outcome(hoarder.get(entry(dayId) + round.repeat(4)))).toBe('400 QUERY_TOO_DEEP');
  });

  test('the limits hold in a batch, and a refusal names its limit', async () => {
    const answer = await hoarder.german.call(
      '$batch',
      batch([`TimeEntries?$filter=${any(3)}`, `Region?x=${'x'.repeat(32_768)}`]),
    );
    expect(outcomes(answer)).toEqual(['400 QUERY_TOO_MANY_LISTS', '414 URL_TOO_LONG']);
    expect(answer.responses[1].body.error.message).toBe('Die Adresse ist länger als 32768 Zeichen.');
  });

  test('a pattern does not backtrack', async () => {
    const matching = (text: string, pattern: string) =>
      `Region?$select=code&$filter=matchesPattern(${text},'${encodeURIComponent(pattern)}')`;
    expect(await hoarder.read(matching(`'${'a'.repeat(40)}!'`, '^(a+)+$'))).toEqual([]);
    expect(await hoarder.read(matching('code', '^B[WY]$'))).toEqual([{ code: 'BW' }, { code: 'BY' }]);
    const refused = ON_POSTGRES ? '200' : '400 PATTERN_NOT_SUPPORTED';
    expect(await outcome(hoarder.get(matching('code', '(a+)\\1')))).toBe(refused);
    expect(await outcome(hoarder.get(matching('code', 'a'.repeat(101))))).toBe(refused);
  });

  test('$search finds days by their project, without a look at everybody’s', async () => {
    const [me, project] = [await company.hire(), await company.project({ name: 'Lighthouse' })];
    await me.day('2026-05-04', { ...FULL_DAY, project_ID: project.ID });
    await me.day('2026-05-05', { ...FULL_DAY, note: 'Near the lighthouse' });
    await me.day('2026-05-06');
    let found: any;
    const statements = await statementsOf(async () => {
      found = await me.read(
        'TimeEntries?$search=LIGHT&$orderby=workDate&$filter=workDate ge 2026-05-01 or note eq null',
      );
    });
    expect(found.map(({ workDate }: any) => workDate)).toEqual(['2026-05-04', '2026-05-05']);
    expect(statements.filter((sql) => / in \(SELECT/i.test(sql))).toEqual([]);
  });
});

describe('what a request reads', () => {
  const CIRCLE = 'TimeEntries?$expand=bookings($expand=entry($expand=bookings))';

  test('ends at 8 MB, and the server goes on', async () => {
    const { data } = await hoarder.get(CIRCLE);
    expect(data.error).toMatchObject({ code: 'ANSWER_TOO_LARGE', message: expect.stringContaining('8 MB') });
    const copies = `Bookings?$select=ID&$compute=${times(25, (n) => `note as copy${n}`).join()}`;
    expect(await outcome(hoarder.get(`/rest/track/${copies}`))).toBe('400 ANSWER_TOO_LARGE');
    expect(await hoarder.read(`${copies}&$top=100`)).toHaveLength(100);
    expect(await outcome(company.root.get(copies))).toBe('200');
  });

  test('is counted over all parts of a batch', async () => {
    const megabytes3 = `Bookings?$select=ID&$compute=${times(8, (n) => `note as copy${n}`).join()}`;
    const answer = await hoarder.call('$batch', batch([megabytes3, megabytes3, megabytes3, 'getMe()']));
    expect(outcomes(answer)).toEqual(['200', '200', '400 ANSWER_TOO_LARGE', '400 ANSWER_TOO_LARGE']);
  });

  test('a changeset that is cut off saves nothing', async () => {
    const body = { workDate: '2026-04-01', ...FULL_DAY };
    const write = { id: 'w', method: 'POST', url: 'upsertDay', body, atomicityGroup: 'all' };
    const { requests } = batch([CIRCLE], { atomicityGroup: 'all' });
    expect(outcomes(await hoarder.call('$batch', { requests: [write, ...requests] })).at(-1)).toBe(
      '400 ANSWER_TOO_LARGE',
    );
    expect(await hoarder.dayOn('2026-04-01')).toBeUndefined();
  });

  test('a write whose answer is too large is not saved', async () => {
    const circle = CIRCLE.split('?')[1];
    const { status } = await hoarder.post(`${entry(dayId)}/draftEdit?${circle}`);
    const { HasDraftEntity } = await hoarder.read(entry(dayId));
    expect([status, HasDraftEntity]).toEqual([400, false]);
  });
});

describe('the time that a query takes', () => {
  /** Looks at 2 million long notes, 60 times each, and finds nothing. */
  const absent = times(60, (n) => `contains(concat(c/note,'${n}'),'ab')`).join(' or ');
  const ENDLESS = `Bookings?$filter=entry/bookings/any(b:b/entry/bookings/any(c:${absent}))`;

  test('is limited, and the server goes on', async () => {
    process.env.TAGWERK_QUERY_MS = '100';
    const { status, data } = await hoarder.get(ENDLESS);
    delete process.env.TAGWERK_QUERY_MS;
    expect([status, data.error.message]).toEqual([
      400,
      'The request took the database more than 100 ms. Narrow it, or split it.',
    ]);
    expect(await hoarder.read('TimeEntries')).toHaveLength(2);
  });

  (ON_POSTGRES ? test : test.skip)(
    'ends in PostgreSQL when the client leaves, even if it misses a cancel',
    async () => {
      process.env.TAGWERK_QUERY_MS = '600000';
      const observer = new Postgres(process.env.TAGWERK_DATABASE_URL);
      await observer.connect();
      const running = `SELECT 1 FROM pg_stat_activity WHERE datname = current_database() AND state = 'active'
      AND pid <> pg_backend_pid() AND query ILIKE '%TrackService_Bookings%'`;
      const until = async (count: number) => {
        while ((await observer.query(running)).rowCount !== count) await delay(10);
      };
      const request = open(hoarder, 'GET', ENDLESS).end();
      await until(1);
      const missed = Object.assign(new PassThrough(), { setTimeout: () => undefined });
      const connecting = jest.spyOn(net, 'connect').mockImplementationOnce(() => missed as any);
      request.destroy();
      await until(0);
      expect(connecting.mock.results[0]?.value).toBe(missed);
      connecting.mockRestore();
      await observer.end();
      expect(await hoarder.read('TimeEntries')).toHaveLength(2);
    },
  );
});

describe('what a request brings', () => {
  test('20,000 values, of which a text is one', async () => {
    const me = await company.hire();
    const body = { IDs: times(20_000, () => null) };
    expect(await outcome(me.post('markNotificationsRead', body))).toBe('413 TOO_MANY_VALUES');
    expect(await outcome(company.root.post('markNotificationsRead', body))).toBe('400 BAD_ID');
    expect(await outcome(me.post('markNotificationsRead', { IDs: ['\\",'.repeat(30_000)] }))).toBe('400 BAD_ID');
    const part = `--b\r\nX: "\r\n\r\nPOST markNotificationsRead HTTP/1.1\r\n\r\n${JSON.stringify(body)}\r\n--b--\r\n`;
    const multipart = me.with({ 'Content-Type': 'multipart/mixed;boundary=b' });
    expect(await outcome(multipart.post('$batch', part))).toBe('413 TOO_MANY_VALUES');
  });

  test('1,000 rows over REST', async () => {
    const me = await company.hire();
    const days = (length: number) => times(length, (n) => ({ workDate: addDays('2026-03-02', n), ...FULL_DAY }));
    expect(await outcome(me.post('/rest/track/TimeEntries', days(1001)))).toBe('413 TOO_MANY_ROWS');
    expect(await me.call('/rest/track/TimeEntries', days(3))).toHaveLength(3);
  });

  test('an employee imports 5 MB, 4,000 rows and four years; an admin more', async () => {
    const me = await company.hire();
    const file = (rows: string[]) => ['Date,Start,End', ...rows].join('\n');
    const years = (length: number) => file(times(length, (n) => `${2025 + n}-03-04,08:00,12:00`));
    const dry = (who: Client, content: string) => outcome(who.post(`/api/import?dryRun=true&userId=${me.id}`, content));
    expect(await dry(me, years(4))).toBe('200');
    expect(await dry(me, years(5))).toBe('413 IMPORT_TOO_MANY_YEARS');
    expect(await dry(company.root, years(5))).toBe('200');
    expect(await dry(me, file(times(4001, () => '2026-03-04,08:00,12:00')))).toBe('413 IMPORT_TOO_MANY_ROWS');
    expect(await dry(me, 'x'.repeat(5 * 1024 * 1024 + 1))).toBe('413 IMPORT_TOO_LARGE');
  });
});

test('an export reads crowded months apart, and misses no row', async () => {
  const [before, me] = [await company.hire(), await company.hire()];
  await before.day('2026-01-20');
  const rowsOn = (date: string) => times(100, (n) => `${date},${clock(n * 5)},${clock(n * 5 + 4)}`);
  const dates = times(43, (n) => addDays('2026-01-10', n));
  await company.root.call(`/api/import?userId=${me.id}`, ['Date,Start,End', ...dates.flatMap(rowsOn)].join('\n'));
  let csv = '';
  const statements = await statementsOf(async () => {
    csv = await company.root.read('/api/export/entries.csv?from=2026-01-11&to=2026-02-20');
  });
  const datesOf = ({ id }: Client) =>
    csv.split('\n').flatMap((line) => (line.includes(id) ? line.match(/2026-\d\d-\d\d/)! : []));
  expect(datesOf(me)).toEqual(dates.slice(1, -1).flatMap((date) => Array(100).fill(date)));
  expect(datesOf(before)).toEqual(['2026-01-20']);
  expect(statements.filter((sql) => sql.includes('tagwerk_Attachments'))).toHaveLength(3);
});

describe('taking turns', () => {
  test('a changeset’s parts run in their order', async () => {
    const me = await company.hire();
    const requests = ['12:00:00', '13:00:00', '14:00:00'].map((endTime, id) => ({
      id: String(id),
      atomicityGroup: 'all',
      method: 'POST',
      url: 'upsertDay',
      body: { workDate: '2026-05-04', startTime: '08:00:00', endTime },
    }));
    expect(outcomes(await me.call('$batch', { requests }))).toEqual(['200', '200', '200']);
    expect((await me.dayOn('2026-05-04')).endTime).toBe('14:00:00');
  });

  (ON_POSTGRES ? test.skip : test)('a changeset on SQLite gives way to somebody whom it keeps waiting', async () => {
    const [me, other] = [await company.hire(), await company.hire()];
    const requests = times(3, (id) => ({
      ...{ id: String(id), atomicityGroup: 'all', method: 'POST', url: 'upsertDay' },
      body: { workDate: `2026-05-0${id + 4}`, ...FULL_DAY },
    }));
    const upsertDay = container.getCommand('upsertDay');
    const { execute } = Object.getPrototypeOf(upsertDay);
    /** The second part lasts longer than the limit, and meanwhile `during` is sent. */
    const changeset = async (during: () => Promise<unknown>) => {
      let [calls, meanwhile] = [0, Promise.resolve<unknown>(undefined)];
      const spy = jest.spyOn(upsertDay, 'execute').mockImplementation(async (...given) => {
        if (++calls === 2) {
          meanwhile = during();
          while (during !== nothing && othersWaitSince(me.id) === undefined) await delay(5);
          await delay(650);
        }
        return execute.apply(upsertDay, given);
      });
      const answer = await me.call('$batch', { requests }).finally(() => spy.mockRestore());
      await meanwhile;
      return outcomes(answer).at(-1);
    };
    const nothing = async () => undefined;
    expect(await changeset(() => other.day('2026-05-04'))).toBe('429 HOLDS_OTHERS_UP');
    expect(await me.read('TimeEntries')).toEqual([]);
    expect(await changeset(nothing)).toBe('200');
  });

  test('four uploads that stall hold up their user’s next request, and nobody else', async () => {
    const [me, other] = [await company.hire(), await company.hire()];
    const { ID } = await me.call('TimeEntries', { attachments: [{ filename: 'slow' }] });
    const [file] = await me.read(`${draft('TimeEntries', ID)}/attachments`);
    const address = `${draft('Attachments', file.ID)}/content`;
    const stalled = times(4, () => open(me, 'PUT', address, { 'Content-Length': '100', Expect: '100-continue' }));
    await Promise.all(stalled.map((request) => once(request, 'continue')));
    await other.read('getMe()');

    const order: string[] = [];
    const fifth = me.read('getMe()').then(() => order.push('fifth'));
    for (const date of ['2026-05-04', '2026-05-05']) await other.day(date);
    order.push('other');
    for (const request of stalled) request.destroy();
    await fifth;
    expect(order).toEqual(['other', 'fifth']);
  });

  /** Four downloads that go on until `finish`. They have begun when this returns. */
  async function fourDownloads(me: Client) {
    const [events, writeTo] = [new EventEmitter(), jest.fn(async (out) => void out.end())];
    const finished = once(events, 'finish');
    const execute = jest.spyOn(container.getCommand('exportTimesheet'), 'execute').mockImplementation(async () => {
      if (execute.mock.calls.length === 4) events.emit('begun');
      await finished;
      return { name: 'a.pdf', writeTo };
    });
    const requests = times(4, () => open(me, 'GET', '/api/export/timesheet.pdf?year=2026&month=5').end());
    await once(events, 'begun');
    execute.mockRestore();
    return { requests, writeTo, finish: () => events.emit('finish') };
  }

  test('a download whose client has left keeps its turn until it stops, and writes no file', async () => {
    const [me, other] = [await company.hire(), await company.hire()];
    const { requests, writeTo, finish } = await fourDownloads(me);
    for (const request of requests) request.destroy();
    const order: string[] = [];
    const fifth = me.read('getMe()').then(() => order.push('fifth'));
    for (const date of ['2026-05-04', '2026-05-05', '2026-05-06']) await other.day(date);
    order.push('other');
    finish();
    await fifth;
    expect([order, writeTo.mock.calls.length]).toEqual([['other', 'fifth'], 0]);
  });

  test('requests that leave together with those before them never begin', async () => {
    const [me, other] = [await company.hire(), await company.hire()];
    const { ID } = await me.call('TimeEntries', { attachments: [{ filename: 'slow' }] });
    const [file] = await me.read(`${draft('TimeEntries', ID)}/attachments`);
    const announce = async (method: string, path: string) => {
      const request = open(me, method, path, { 'Content-Length': '100', Expect: '100-continue' });
      await once(request, 'continue');
      await other.read('getMe()');
      return request;
    };
    const requests = [];
    for (let n = 0; n < 4; n++) requests.push(await announce('PUT', `${draft('Attachments', file.ID)}/content`));
    const calendar = jest.spyOn(container.getCommand('getCalendar'), 'execute');
    const waiting = times(8, () => open(me, 'GET', 'getCalendar(fromDate=2026-05-01,toDate=2026-05-31)').end());
    await Promise.all(waiting.map((request) => once(request, 'finish')));
    for (const date of ['2026-05-04', '2026-05-05', '2026-05-06']) await other.day(date);

    for (const request of [...requests, ...waiting]) request.destroy();
    await me.read('getCalendar(fromDate=2026-06-01,toDate=2026-06-30)');
    expect(calendar.mock.calls.map(([{ fromDate }]) => fromDate)).toEqual(['2026-06-01']);
  });

  test('a client that sends ahead on one connection, and leaves, gives back every turn', async () => {
    const me = await company.hire();
    const events = new EventEmitter();
    const finished = once(events, 'finish');
    const execute = jest.spyOn(container.getCommand('exportTimesheet'), 'execute').mockImplementation(async () => {
      events.emit('begun');
      await finished;
      return { name: 'a.pdf', writeTo: async (out) => void out.end() };
    });
    const { hostname, port } = new URL(company.origin());
    const get = (path: string) =>
      `GET ${path} HTTP/1.1\r\nHost: x\r\nAuthorization: Basic ${btoa(`${me.id}:pw`)}\r\n\r\n`;
    const socket = connect(Number(port), hostname);
    socket.write(get('/api/export/timesheet.pdf?year=2026&month=5') + get(`${TRACK}getMe()`).repeat(12));
    await once(events, 'begun');
    await once(socket.end().resume(), 'close');
    events.emit('finish');
    execute.mockRestore();
    await fourDownloads(me).then(({ finish }) => finish());
  });

  test('a client that falls silent is dropped, and one that waits is not', async () => {
    const app = express().use(new RequestGate({ isReady: () => true }, 20).middleware);
    const closed = times(2, () => new EventEmitter());
    app.put('/sending', (_req, res) => void res.on('close', () => closed[0]!.emit('it', res.writableFinished)));
    app.get('/reading', (_req, res) => {
      res.on('close', () => closed[1]!.emit('it', res.writableFinished)).write(Buffer.alloc(32 * 1024 * 1024));
    });
    app.get('/waiting', (req, res) => void req.socket.once('timeout', () => setImmediate(() => res.end('late'))));
    const server = app.listen(0, '127.0.0.1');
    await once(server, 'listening');
    const origin = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
    const dropped = Promise.all(closed.map((each) => once(each, 'it')));
    const ignore = () => undefined;
    http.request(`${origin}/sending`, { method: 'PUT' }).on('error', ignore).write('half');
    const reader = http.get(`${origin}/reading`, (response) => response.on('error', ignore)).on('error', ignore);
    expect(await dropped).toEqual([[false], [false]]);
    expect(await (await fetch(`${origin}/waiting`)).text()).toBe('late');
    reader.destroy();
    server.close().closeAllConnections();
  });
});

/** A request that the test sends, reads and ends as it likes. */
function open({ id }: Client, method: string, path: string, headers: Record<string, string> = {}) {
  const url = company.origin() + (path.startsWith('/') ? '' : TRACK) + encodeURI(path);
  return http.request(url, { method, headers, auth: `${id}:pw`, agent: false }).on('error', () => undefined);
}

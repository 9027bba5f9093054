// The heaviest requests that somebody who is no admin can send: those that are refused, and those still allowed.
const { addDays } = require('#built/shared/dates');
const { loginOf } = require('./company');

/**
 * @typedef {object} Heavy
 * @property {string} name
 * @property {string} login
 * @property {string} route
 * @property {object | string} [body]
 * @property {(send: Send) => Promise<unknown>} [before] Not measured.
 * @typedef {(login: string, method: string, route: string, body?: object | string) => Promise<string>} Send
 */

/** The first has days full of bookings and files, the second a team of 25. */
const [HOARDER, APPROVER] = [loginOf(2), loginOf(25)];
const MEGABYTE = 1024 * 1024;

/** @type {<T>(length: number, each: (index: number) => T) => T[]} */
const times = (length, each) => Array.from({ length }, (_, index) => each(index));
/** @param {number} minutes */
const clock = (minutes) => `${new Date(minutes * 60_000).toISOString().slice(11, 16)}:00`;
/** @param {number} number */
const idOf = (number) => `00000000-0000-4000-8000-${String(number).padStart(12, '0')}`;
/** @type {(number: number, isActive?: boolean) => string} */
const entry = (number, isActive = true) => `TimeEntries(ID=${idOf(number)},IsActiveEntity=${isActive})`;
/** @type {(levels: number, wrap: (inner: string, level: number) => string, core: string) => string} */
const nested = (levels, wrap, core) => times(levels, (level) => level).reduce(wrap, core);

/** @type {(parts: { url: string, body?: object }[], atomicityGroup?: string) => object} */
const batch = (parts, atomicityGroup) => ({
  requests: parts.map((part, id) => ({ id: String(id), method: part.body ? 'POST' : 'GET', atomicityGroup, ...part })),
});

/** @type {(days: number, rowsADay: number, first: string) => string} */
const timesheet = (days, rowsADay, first) =>
  [
    'Date,Start,End,Note',
    ...times(days, (day) =>
      times(rowsADay, (row) => `${addDays(first, day)},${10 + row}:00,${10 + row}:50,Ticket ${day}`),
    ).flat(),
  ].join('\n');

/** @type {(send: Send, day: string, files: number) => Promise<void>} */
async function attach(send, day, files) {
  for (let file = 0; file < files; file++) {
    const { ID, IsActiveEntity } = JSON.parse(await send(HOARDER, 'POST', `${day}/attachments`, { filename: 'scan' }));
    const address = `${day}/attachments(ID=${ID},IsActiveEntity=${IsActiveEntity})/content`;
    await send(HOARDER, 'PUT', address, Buffer.alloc(10 * MEGABYTE, file));
  }
}

/**
 * Thirty days of 100 bookings with the longest notes. The first also has 20 files of 10 MB.
 * @param {Send} send
 */
async function hoard(send) {
  const bookings = times(100, (n) => ({ startTime: clock(n * 5), endTime: clock(n * 5 + 4), note: 'a'.repeat(2000) }));
  for (let day = 0; day < 30; day++) {
    const workDate = addDays('2026-06-15', day);
    await send(HOARDER, 'POST', 'TimeEntries', { ID: idOf(day), workDate, bookings, IsActiveEntity: true });
  }
  await attach(send, entry(0), 20);
}

const FULL_DAYS = 'TimeEntries?$filter=workDate ge 2026-06-15';
/** @param {number} levels */
const anyInAny = (levels) =>
  nested(levels - 1, (inner) => `bookings/any(b:b/entry/${inner})`, `bookings/any(b:contains(b/note,'ab'))`);
const slowTerms = times(300, (n) => `contains(note,'ab${n}')`).join(' or ');

/** @type {(name: string, login: string, route: string, body?: object | string) => Heavy} */
const heavy = (name, login, route, body) => ({ name, login, route, body });

/** @type {Heavy[]} */
const HEAVY = [
  heavy('a pattern that backtracks', HOARDER, `Region?$filter=matchesPattern('${'a'.repeat(40)}!','^(a+)+$')`),
  heavy('a pattern on 3,000 long notes', HOARDER, `Bookings?$filter=matchesPattern(note,'${'(a|aa)*'.repeat(14)}b')`),
  heavy('40 open braces in the address', HOARDER, `Region?$filter=code eq ${'{'.repeat(40)}`),
  heavy('any() 8 deep', HOARDER, `TimeEntries?$filter=${anyInAny(8)}`),
  heavy('any() 2 deep, 8 times', HOARDER, `Bookings?$filter=${times(8, () => `entry/${anyInAny(2)}`).join(' or ')}`),
  heavy('300 conditions on long notes', HOARDER, `Bookings?$filter=${slowTerms}`),
  heavy(
    '300 conditions on months',
    HOARDER,
    `MonthlyBalances?$filter=${times(300, (n) => `year gt ${n}`).join(' and ')}`,
  ),
  heavy(
    '$expand in a circle',
    HOARDER,
    `${FULL_DAYS}&$expand=bookings($expand=entry($expand=bookings($expand=entry)))`,
  ),
  heavy(
    '$expand of everything, 4 deep',
    HOARDER,
    `TimeEntries?$expand=${nested(3, (inner) => `*($expand=${inner})`, '*')}`,
  ),
  heavy('$expand of everything, 1,000 days', APPROVER, 'TimeEntries?$expand=*&$count=true'),
  heavy('7 MB of bookings', HOARDER, `${FULL_DAYS}&$expand=bookings`),
  heavy(
    '$compute of 400 copies',
    HOARDER,
    `Bookings?$filter=note ne null&$select=ID&$compute=${times(400, (n) => `note as n${n}`).join()}`,
  ),
  heavy('$top=-1', APPROVER, 'TimeEntries?$top=-1'),
  heavy("$search in a team's days", APPROVER, 'TimeEntries?$search=nothing&$count=true&$orderby=project/name'),
  heavy(
    "$apply to a team's hours, 20 times",
    APPROVER,
    `ProjectHours?$apply=concat(${times(20, () => 'groupby((month),aggregate(hours with sum as total))').join()})`,
  ),
  heavy('a batch of 100 pages', APPROVER, '$batch', batch(times(100, () => ({ url: 'TimeEntries' })))),
  heavy('a batch of 100 inboxes', APPROVER, '$batch', batch(times(100, () => ({ url: 'getInbox()' })))),
  heavy(
    'a changeset of 100 inboxes',
    APPROVER,
    '$batch',
    batch(
      times(100, () => ({ url: 'getInbox()' })),
      'all',
    ),
  ),
  heavy(
    'a changeset of 100 wide reads',
    HOARDER,
    '$batch',
    batch(
      times(100, () => ({ url: 'TimeEntries?$top=1&$expand=*,bookings($expand=*)' })),
      'all',
    ),
  ),
  heavy(
    'a changeset of 100 days',
    loginOf(3),
    '$batch',
    batch(
      times(100, (day) => ({
        url: 'TimeEntries',
        body: {
          workDate: addDays('2026-06-15', day),
          startTime: '08:00:00',
          endTime: '16:00:00',
          IsActiveEntity: true,
        },
      })),
      'all',
    ),
  ),
  heavy(
    'a changeset of 100 years',
    loginOf(4),
    '$batch',
    batch(
      times(100, (n) => ({ url: 'generateYearlyTimeEntries', body: { year: 2026 + (n % 2) } })),
      'all',
    ),
  ),
  heavy(
    '1,000 days in a REST list',
    loginOf(5),
    '/rest/track/TimeEntries',
    times(1000, (day) => ({ workDate: addDays('2026-06-15', day), startTime: '08:00:00', endTime: '16:00:00' })),
  ),
  heavy('a draft of 300,000 bookings', HOARDER, 'TimeEntries', { bookings: times(300_000, () => ({})) }),
  heavy('a draft of 9,000 bookings', loginOf(6), 'TimeEntries', { bookings: times(9000, () => ({})) }),
  heavy('9,000 unknown fields', HOARDER, 'TimeEntries', Object.fromEntries(times(9000, (n) => [`field${n}`, n]))),
  heavy('findings of 3,000 bookings', HOARDER, 'getFindings(fromDate=2026-01-01,toDate=2026-12-31)'),
  heavy('200 MB of files over REST', HOARDER, '/rest/track/Attachments?$select=content'),
  heavy('editing a day with 200 MB of files', HOARDER, `${entry(0)}/draftEdit`, {}),
  {
    ...heavy('saving a draft with 30 MB of files', HOARDER, `${entry(1, false)}/draftActivate`, {}),
    before: async (send) => {
      await send(HOARDER, 'POST', `${entry(1)}/draftEdit`, {});
      await attach(send, entry(1, false), 3);
    },
  },
  heavy('a dry import of 26,000 days', loginOf(7), '/api/import?dryRun=true', timesheet(26_000, 1, '2026-06-15')),
  heavy('an import of 1,333 days in 4,000 rows', loginOf(8), '/api/import', timesheet(1333, 3, '2027-01-01')),
  heavy('an import of every day of four years', loginOf(9), '/api/import', timesheet(1461, 1, '2027-01-01')),
  heavy('an export of long notes', HOARDER, '/api/export/entries.xlsx'),
  heavy("an export of a team's days", APPROVER, '/api/export/entries.xlsx'),
  heavy('a timesheet of 1,600 bookings', HOARDER, '/api/export/timesheet.pdf?year=2026&month=6'),
];

module.exports = { HEAVY, hoard };

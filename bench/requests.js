// Each kind of request in turn, on all companies in turn, so that noise meets them all alike.
const assert = require('node:assert');
const { ADMIN, loginOf } = require('./company');
const { median, milliseconds, printTable, quantile } = require('./figures');
const { PROJECT, TEAM, hasFixedDays, undoWrites } = require('./rows');
const { TODAY, withServers } = require('./server');

/** @import { Server } from './server' */
/** @import { Company, Sample, TimedRequest } from './types' */

const WARM_UP = 150;
const ROUNDS = 200;

/** @type {(count: number) => TimedRequest['check']} */
const rows = (count) => (text) => JSON.parse(text).value.length === count;
/** @type {(part: string) => TimedRequest['check']} */
const has = (part) => (text) => text.includes(part);

const FLOOR = { name: 'floor', route: "Region('BY')", check: has('Bavaria') };

/** @type {TimedRequest[]} */
const REQUESTS = [
  FLOOR,
  { name: 'current balance', goal: 1.5, route: 'getCurrentBalance', body: {}, check: has('"value":') },
  {
    name: 'monthly balance',
    goal: 2,
    route: 'getMonthlyBalance',
    body: { year: 2026, month: 5 },
    check: has('"workingDays":18'),
  },
  { name: 'vacation balance', goal: 2, route: 'getVacationBalance', body: {}, check: has('"requestedDays"') },
  { name: 'six MonthlyBalances', goal: 2.5, route: 'MonthlyBalances', check: rows(6) },
  {
    name: 'a month of entries',
    goal: 3,
    route: 'TimeEntries?$filter=workDate ge 2026-05-01 and workDate le 2026-05-31',
    check: rows(31),
  },
  {
    name: 'clock in',
    goal: 4,
    time: '08:00',
    route: 'clockIn',
    body: { project_ID: PROJECT },
    check: has('"running":true'),
  },
  {
    name: 'clock out',
    goal: 4,
    time: '16:10',
    route: 'clockOut',
    body: {},
    check: has('"workedMinutes":490'),
    undo: true,
  },
  {
    name: 'upsertDay',
    goal: 4,
    route: 'upsertDay',
    body: { workDate: TODAY, startTime: '08:00:00', endTime: '16:40:00' },
    check: has('"workedMinutes":490'),
    undo: true,
  },
  {
    name: 'generate a year',
    goal: 20,
    every: 5,
    route: 'generateYearlyTimeEntries',
    body: { year: 2027 },
    // Nothing is planned for somebody without fixed days.
    check: (text, person) => rows(hasFixedDays(person) ? 365 : 0)(text, person),
    undo: true,
  },
  {
    name: 'inbox, 25 people',
    goal: 6,
    every: 2,
    only: ({ people }) => people > TEAM,
    login: loginOf(0),
    route: 'getInbox()',
    check: rows(30),
  },
  ...Object.entries({ closed: 4, open: 6 }).map(([state, month]) => ({
    name: `a PDF, ${state}`,
    goal: 20,
    every: 2,
    route: `/api/export/timesheet.pdf?year=2026&month=${month}`,
    check: has('%%EOF'),
  })),
  {
    name: 'payroll, 200, closed',
    goal: 15,
    every: 5,
    only: ({ people }) => people === 200,
    login: ADMIN,
    route: '/api/export/payroll.csv?year=2026&month=4',
    check: (text) => text.trim().split('\n').length === 201,
  },
  {
    name: 'payroll, 200, open',
    goal: 60,
    every: 5,
    only: ({ people }) => people === 200,
    login: ADMIN,
    route: '/api/export/payroll.csv?year=2026&month=6',
    check: (text) => text.trim().split('\n').length === 201,
  },
];

/**
 * Another person each turn, so that the database's cache does not hold just theirs. Not the approvers.
 * @param {Company} company
 * @param {number} turn
 */
function personOf({ people }, turn) {
  const number = (turn * 37) % people;
  return number % TEAM === 0 ? number + 1 : number;
}

/**
 * @param {TimedRequest} request
 * @param {Company} company
 * @param {Server} server
 * @param {number} round
 * @returns {Promise<Sample>}
 */
async function sample(request, company, server, round) {
  // By the request's own turns: every fifth round would always meet the same kinds of contract.
  const person = personOf(company, Math.floor(round / (request.every ?? 1)));
  const login = request.login ?? loginOf(person);
  const before = await server.state(request.time);
  let answer;
  const time = await milliseconds(async () => (answer = await server.request(login, request.route, request.body)));
  const { statements, sqlTime } = await server.state();
  assert(request.check(String(answer), person), `${request.name} answered ${String(answer).slice(0, 300)}`);
  if (request.undo) await undoWrites(company, login);
  return { time, statements: statements - before.statements, sqlTime: sqlTime - before.sqlTime };
}

/**
 * The samples by request, and within that by company.
 * @param {Company[]} companies
 * @param {Server[]} servers
 */
async function measure(companies, servers) {
  /** @type {Sample[][][]} */
  const samples = REQUESTS.map(() => companies.map(() => []));
  for (let round = 0; round < WARM_UP + ROUNDS; round++) {
    for (const [index, company] of companies.entries()) {
      const server = servers[index];
      assert(server);
      // A process that has just been idle answers its first request late, which would flatter the floor's ratios.
      await sample(FLOOR, company, server, round);
      for (const [row, request] of REQUESTS.entries()) {
        if (round % (request.every ?? 1) !== 0 || request.only?.(company) === false) continue;
        const taken = await sample(request, company, server, round);
        if (round >= WARM_UP) samples[row]?.[index]?.push(taken);
      }
    }
  }
  return samples;
}

/**
 * @param {Sample[][][]} samples
 * @param {number[]} peaks
 */
function report(samples, peaks) {
  /** @param {Sample[]} taken */
  const timesOf = (taken) => taken.map(({ time }) => time);
  const floors = (samples[0] ?? []).map((taken) => median(timesOf(taken)));
  /** @type {(time: number, index: number) => string} */
  const inFloors = (time, index) => (time / (floors[index] ?? NaN)).toFixed(1);
  /** @type {(taken: Sample[], index: number) => string} */
  const cell = (taken, index) =>
    taken.length > 0 ? [0.5, 0.95].map((share) => inFloors(quantile(timesOf(taken), share), index)).join(' / ') : '';
  /** @type {(from: Sample[], to: Sample[]) => string} */
  const growth = (from, to) =>
    from.length > 0 && to.length > 0 ? (median(timesOf(to)) / median(timesOf(from))).toFixed(2) : '';
  console.log("Median / p95, in times the floor's median on the same server.\n");
  printTable(
    ['Request', 'Goal', '20 people', '200', '2,000', 'SQL at 200', 'Statements', '2,000 : 200', '10 years : 1'],
    REQUESTS.map(({ name, goal = '' }, row) => {
      const byCompany = samples[row] ?? [];
      const [small = [], medium = [], large = [], young = [], old = []] = byCompany;
      const sql = inFloors(median(medium.map(({ sqlTime }) => sqlTime)), 1);
      const statements = Math.max(...byCompany.flat().map((taken) => taken.statements));
      return [
        name,
        goal,
        ...[small, medium, large].map(cell),
        sql,
        statements,
        growth(medium, large),
        growth(young, old),
      ];
    }),
  );
  console.log(
    `Floor: ${floors
      .slice(0, 3)
      .map((time) => time.toFixed(2))
      .join(', ')} ms. Peak memory: ${peaks.slice(0, 3).join(', ')} MB.`,
  );
}

/** @param {import('./company').Companies} all */
async function run(all) {
  const bySize = [await all.of(20, 3), await all.of(200, 3), await all.of(2000, 3)];
  const companies = [...bySize, await all.of(20, 1), await all.of(20, 10)];
  await withServers(companies, async (...servers) => {
    const samples = await measure(companies, servers);
    report(samples, await Promise.all(servers.map(async (server) => (await server.state()).peakMegabytes)));
  });
}

module.exports = { REQUESTS, run, sample };

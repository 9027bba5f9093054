// Measures import and export against the built server on a SQLite file: npm run build && node bench/import.js
// With --year it instead exports a year of 2,000 people. Memory is read from /proc, so it is shown on Linux only.
const { spawn } = require('node:child_process');
const { once } = require('node:events');
const fs = require('node:fs');
const os = require('node:os');
const path = require('node:path');
const { setTimeout: sleep } = require('node:timers/promises');

const basic = (login) => ({ Authorization: `Basic ${Buffer.from(login).toString('base64')}` });
const ADMIN = basic('max.mustermann@test.de:max');
const OTHER = basic('erika.musterfrau@test.de:erika');
const WORKDAYS = Array.from({ length: 365 }, (_, day) => new Date(Date.UTC(2025, 0, 1 + day)))
  .filter((date) => date.getUTCDay() % 6 !== 0)
  .slice(0, 250)
  .map((date) => date.toISOString().slice(0, 10));

/** A new process on the folder, so that each peak of memory belongs to one measurement. */
async function withServer(folder, work) {
  const env = { ...process.env, PORT: process.env.PORT ?? '0', TAGWERK_DATA: folder, TAGWERK_DEMO: '0' };
  const child = spawn(process.execPath, [path.join(__dirname, '..', 'bin', 'tagwerk.js'), 'serve'], {
    env: { ...env, TAGWERK_RATE_LIMIT: '0' },
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  try {
    const port = await new Promise((resolve, reject) => {
      child.stdout.on('data', (text) => {
        const found = /listening on.*?:(\d{2,5})\b/s.exec(text);
        if (found) resolve(found[1]);
      });
      child.once('exit', () => reject(new Error('The server ended.')));
    });
    await work({ url: `http://127.0.0.1:${port}`, pid: child.pid });
  } finally {
    if (child.kill()) await once(child, 'exit');
  }
}

async function withFolder(work) {
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'tagwerk-bench-'));
  try {
    await work(folder);
  } finally {
    fs.rmSync(folder, { recursive: true, force: true });
  }
}

async function call({ url }, route, options = {}) {
  const response = await fetch(url + route, { headers: { ...ADMIN, 'Content-Type': 'application/json' }, ...options });
  const body = Buffer.from(await response.arrayBuffer());
  if (!response.ok) throw new Error(`${route} answered ${response.status}: ${body.toString().slice(0, 300)}`);
  return body;
}

async function hire(server, people) {
  const create = (entity, data) =>
    call(server, `/odata/v4/admin/${entity}`, {
      method: 'POST',
      body: JSON.stringify({ ...data, IsActiveEntity: true }),
    });
  const week = ['monday', 'tuesday', 'wednesday', 'thursday', 'friday'].map((day) => [`${day}Minutes`, 480]);
  const contracts = [{ validFrom: '2025-01-01', ...Object.fromEntries(week), region_code: 'NW' }];
  await create('Projects', { name: 'Harbour' });
  await create('Users', { ID: 'erika.musterfrau@test.de', name: 'Erika', contracts });
  for (let n = 0; n < people; n++) await create('Users', { ID: `p${n}@test.de`, name: `Person ${n}`, contracts });
}

/** One row a day is the costliest shape: each row is an entry, a booking and two rows of history. */
function timesheet(first, people) {
  const lines = ['Email,Date,Start,End,Break,Project,Activity,Note'];
  for (let n = first; n < first + people; n++) {
    for (const date of WORKDAYS) {
      lines.push(`p${n}@test.de,${date},08:00,16:${10 + (n % 50)},30,Harbour,TEST,Ticket ${lines.length} checked`);
    }
  }
  return lines.join('\n');
}

async function upload(server, body, expected, query = '') {
  const answer = await call(server, `/api/import${query}`, { method: 'POST', body });
  if (!answer.toString('utf8', 0, 200).includes(expected)) throw new Error(`The import did not answer ${expected}.`);
}

function peakMegabytes({ pid }) {
  const status = `/proc/${pid}/status`;
  if (!fs.existsSync(status)) return undefined;
  return Math.round(/VmHWM:\s*(\d+)/.exec(fs.readFileSync(status, 'utf8'))[1] / 1024);
}

/** Times `work` while another user asks for their balance, again 50 ms after each answer. */
async function measure(what, server, work) {
  const ask = async () => {
    const start = performance.now();
    await call(server, '/odata/v4/track/MonthlyBalances', { headers: OTHER });
    return Math.round(performance.now() - start);
  };
  await ask();
  const waits = [];
  let running = true;
  const other = (async () => {
    while (running) {
      waits.push(await ask());
      await sleep(50);
    }
  })();
  const start = performance.now();
  const timed = work().finally(() => (running = false));
  const [seconds] = await Promise.all([timed.then(() => Math.round((performance.now() - start) / 10) / 100), other]);
  waits.sort((a, b) => a - b);
  const [median, longest] = [waits[waits.length >> 1], waits.at(-1)];
  const memory = peakMegabytes(server) ?? '?';
  console.log(`${what}: ${seconds} s, peak ${memory} MB; another user waits ${median} ms, at most ${longest} ms`);
  return seconds;
}

async function importOf(people) {
  const rows = people * WORKDAYS.length;
  const file = timesheet(0, people);
  let [seconds, workbook] = [];
  await withFolder(async (folder) => {
    await withServer(folder, async (server) => {
      await hire(server, people);
      seconds = await measure(`Import of ${rows} rows`, server, () => upload(server, file, `"created":${rows},`));
    });
    if (people < 400) return;
    await withServer(folder, async (server) => {
      await measure('The same file again', server, () => upload(server, file, `"unchanged":${rows},`));
      workbook = await call(server, '/api/export/entries.xlsx');
    });
    await withServer(folder, (server) =>
      measure('Their XLSX export, read back', server, () => upload(server, workbook, `"unchanged":${rows},`)),
    );
  });
  return seconds;
}

async function exportsOfAYear() {
  await withFolder(async (folder) => {
    await withServer(folder, async (server) => {
      await hire(server, 2000);
      for (let first = 0; first < 2000; first += 400) await upload(server, timesheet(first, 400), '"created":100000,');
    });
    const routes = ['entries.csv', 'entries.xlsx', 'payroll.csv?year=2025&month=7'];
    for (const route of routes) {
      await withServer(folder, (server) =>
        measure(`${route} of 2,000 people, 500,000 days`, server, () => call(server, `/api/export/${route}`)),
      );
    }
  });
}

async function main() {
  console.log(`${os.cpus().length} x ${os.cpus()[0].model}, Node ${process.version}, load ${os.loadavg()[0]}`);
  if (process.argv.includes('--year')) return exportsOfAYear();
  const [small, large] = [await importOf(40), await importOf(400)];
  console.log(`Ten times the rows take ${(large / small).toFixed(1)} times as long.`);
}

main().catch((error) => {
  console.error(error);
  process.exitCode = 1;
});

// A payroll run and its files, for 200 and for 2,000 people who are all paid by the hour.
const assert = require('node:assert');
const { ADMIN } = require('./company');
const { printTable } = require('./figures');
const { HEAD, measureLongWork } = require('./long-work');
const { withServers } = require('./server');

/** @param {import('./company').Companies} companies */
async function run(companies) {
  /** @type {import('./types').Cells[]} */
  const rows = [];
  for (const people of [200, 2000]) {
    const company = await companies.of(people, 1);
    await company.db.exec(`UPDATE tagwerk_Contracts SET payBasis = 'hourly', premiums = true;
      UPDATE tagwerk_Users SET personnelNumber = '99999' WHERE personnelNumber = '0';
      UPDATE tagwerk_Customizing SET datevConsultant = 1234567, datevClient = 12345`);
    await withServers([company], async (server) => {
      /** @type {(name: string, route: string, body?: object) => Promise<Buffer>} */
      const measured = async (name, route, body) => {
        /** @type {Buffer} */
        let answer = Buffer.alloc(0);
        const work = async () => (answer = await server.request(ADMIN, route, body));
        rows.push(await measureLongWork(`${name}, ${people} people`, server, work));
        return answer;
      };
      await measured('Status', '/odata/v4/admin/getPayrollStatus(year=2026,month=4)');
      const made = JSON.parse(
        String(await measured('Run', '/odata/v4/admin/createPayrollRun', { year: 2026, month: 4 })),
      );
      assert.equal(made.people, people);
      for (const file of ['datev-lug.txt', 'all.zip']) await measured(file, `/api/payroll-runs/${made.ID}/${file}`);
    });
  }
  printTable(HEAD, rows);
}

module.exports = { run };

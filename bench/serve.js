// The built product, with a clock that the benchmark sets and a count of its SQL statements.
const path = require('node:path');
const cds = require('@sap/cds');

let now = new Date(process.env.BENCH_NOW);
let statements = 0;

cds.root = path.join(__dirname, '..');
require('../dist/srv/container/application').container.replace('clock', { now: () => now });

cds.on('listening', ({ server }) => {
  const driver = Object.getPrototypeOf(cds.db);
  const { prepare } = driver;
  driver.prepare = function (sql) {
    // CAP begins each transaction on PostgreSQL with this one.
    if (!sql.startsWith('SELECT set_config')) statements++;
    return prepare.call(this, sql);
  };
  process.send({ port: server.address().port });
});
process.on('message', ({ time }) => {
  if (time) now = new Date(time);
  process.send({ statements, peakMegabytes: Math.round(process.resourceUsage().maxRSS / 1024) });
});
process.on('disconnect', () => process.exit());

process.argv.push('serve');
require('../bin/tagwerk');

// Serves the built product at the time in the file that TEST_CLOCK names, or else on the day on which the released
// databases were written.
const { readFileSync } = require('node:fs');
const path = require('node:path');
const cds = require('@sap/cds');

cds.root = path.join(__dirname, '..', '..');
require('../../dist/srv/container/application').container.replace('systemClock', {
  now: () => new Date(process.env.TEST_CLOCK ? readFileSync(process.env.TEST_CLOCK, 'utf8') : '2026-06-15T08:00:00Z'),
});
process.argv.push('serve');
require('../../bin/tagwerk');

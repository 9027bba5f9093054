#!/usr/bin/env node
const path = require('node:path');
const cds = require('@sap/cds');

// The model and the configuration are the package's, wherever the command is called from.
cds.root = path.join(__dirname, '..');
cds.env.folders = { srv: 'dist/srv/' };
// CAP looks for its own labels beside the sources, and a compiled model has only itself.
cds.on('loaded', (model) => model.$sources.push(path.join(cds.home, 'common.cds')));
require('../dist/srv/platform/cli/main').main(process.argv.slice(2));

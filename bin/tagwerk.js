#!/usr/bin/env node
const path = require('node:path');
const cds = require('@sap/cds');

cds.root = path.join(__dirname, '..');
cds.env.folders = { srv: 'dist/srv/' };
cds.exec();

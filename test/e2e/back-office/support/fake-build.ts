import { existsSync, mkdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { tempFolder } from '../../../support/process';

/** Stands in for the UI5 CLI: it reports one step, writes a file, and waits for the test to say how it ends. */
const CLI = `
const fs = require('node:fs');
const at = (name) => process.env.FAKE_BUILD + '/' + name;
fs.mkdirSync('out/resources', { recursive: true });
for (const file of ['sap-ui-core.js', 'sap-ui-core-dbg.js']) fs.writeFileSync('out/resources/' + file, '// fake');
console.error('info Project 18 of 34: Building library project sap.m...');
fs.appendFileSync(at('pids'), process.pid + '\\n');
setInterval(() => {
  if (!fs.existsSync(at('end'))) return;
  const { error, runtime } = JSON.parse(fs.readFileSync(at('end')));
  fs.rmSync(at('end'));
  if (runtime) {
    fs.rmSync('out/resources', { recursive: true });
    fs.symlinkSync(runtime, 'out/resources');
  }
  if (error) console.error(error);
  process.exit(error ? 1 : 0);
}, 20);
`;

const NPM = `#!/bin/sh
mkdir -p node_modules/@ui5/cli/bin && cp "$FAKE_BUILD/cli" node_modules/@ui5/cli/bin/ui5.cjs
`;

/** An empty cache, and an `npm` that installs the fake instead of the real CLI. */
export class FakeBuild {
  readonly folder = tempFolder();
  readonly env = {
    FAKE_BUILD: this.folder,
    PATH: this.at('bin') + path.delimiter + process.env.PATH,
    TAGWERK_CACHE: this.at('cache'),
  };

  constructor() {
    mkdirSync(this.at('bin'));
    writeFileSync(this.at('bin', 'npm'), NPM, { mode: 0o755 });
    writeFileSync(this.at('cli'), CLI);
  }

  /** The process of each build so far. */
  get pids() {
    return existsSync(this.at('pids')) ? readFileSync(this.at('pids'), 'utf8').trim().split('\n').map(Number) : [];
  }

  /** Ends the build with an error, with an existing runtime as its result, or with a result of one file. */
  end(how: { error?: string; runtime?: string } = {}) {
    writeFileSync(this.at('next'), JSON.stringify(how));
    renameSync(this.at('next'), this.at('end'));
  }

  private at(...names: string[]) {
    return path.join(this.folder, ...names);
  }
}

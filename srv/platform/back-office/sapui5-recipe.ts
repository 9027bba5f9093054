import { cp, readdir, rm } from 'node:fs/promises';
import path from 'node:path';
import { runCommand } from './run-command';
import type { Recipe } from './runtime-cache';
import { sourceFolder } from './settings';

const INSTALL = ['npm', 'ci', '--ignore-scripts', '--no-audit', '--no-fund'];
const UI5 = [process.execPath, '--max-old-space-size=4096', 'node_modules/@ui5/cli/bin/ui5.cjs'];
// Fiori elements does not start without the version file.
const BUILD = [...UI5, 'build', '--all', '--include-task', 'generateVersionInfo', '--dest', 'out'];
const ONLY_FOR_DEVELOPERS = /(-dbg(\.\w+)?\.js|\.map|\.ts|\.tsx|\.less)$/;

/** Builds the stub project with all its libraries, which the UI5 CLI fetches from the npm registry. */
export const buildSapui5: Recipe = async (cwd, report) => {
  await cp(sourceFolder('runtime'), cwd, { recursive: true });
  await runCommand(INSTALL, { cwd });
  report(3);
  const env = { UI5_DATA_DIR: path.join(cwd, 'downloads'), NO_UPDATE_NOTIFIER: '1', UI5_LOG_LVL: 'info' };
  await runCommand(BUILD, { cwd, env, onLine: (line) => report(percentIn(line)) });

  const resources = path.join(cwd, 'out', 'resources');
  for (const file of await readdir(resources, { recursive: true })) {
    if (ONLY_FOR_DEVELOPERS.test(file)) await rm(path.join(resources, file), { recursive: true, force: true });
  }
  return resources;
};

export function percentIn(line: string): number | undefined {
  const [, current, total] = /Project (\d+) of (\d+)/.exec(line) ?? [];
  return current ? Math.round(10 + (88 * (Number(current) - 1)) / Number(total)) : undefined;
}

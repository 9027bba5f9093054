import { spawn } from 'node:child_process';
import { once } from 'node:events';
import path from 'node:path';
import { createInterface } from 'node:readline';
import { stripVTControlCharacters } from 'node:util';
import { sourceFolder } from './settings';

export interface CommandOptions {
  cwd: string;
  env?: NodeJS.ProcessEnv;
  onLine?: (line: string) => void;
}

const REPORTED_LINES = 12;

/** Runs a command that ends with this process, however that ends. A failure carries the last lines of its output. */
export async function runCommand(command: string[], { cwd, env, onLine }: CommandOptions): Promise<void> {
  const child = spawn(process.execPath, [path.join(sourceFolder('runtime'), 'supervise.js'), ...command], {
    cwd,
    // The server's own options, such as a TypeScript loader, are not meant for the command.
    env: { ...process.env, NODE_OPTIONS: undefined, ...env },
    detached: process.platform !== 'win32',
  });
  let lastLines: string[] = [];
  for (const input of [child.stdout, child.stderr]) {
    createInterface({ input }).on('line', (raw) => {
      const line = stripVTControlCharacters(raw).trim();
      if (line) lastLines = [...lastLines, line].slice(-REPORTED_LINES);
      onLine?.(line);
    });
  }
  const [code, signal] = (await once(child, 'close')) as [number | null, string | null];
  if (code !== 0) throw new Error([...lastLines, `The command ended with ${signal ?? `code ${code}`}.`].join('\n'));
}

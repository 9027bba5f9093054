import { execFile, spawn, type ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync } from 'node:fs';
import net from 'node:net';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { setTimeout as delay } from 'node:timers/promises';
import { Company } from './company';

export const ROOT = path.join(__dirname, '..', '..');

export const tempFolder = () => mkdtempSync(path.join(tmpdir(), 'tagwerk-'));

export async function freePort() {
  const server = net.createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address() as net.AddressInfo;
  await once(server.close(), 'close');
  return port;
}

export async function until(condition: () => unknown) {
  for (let tries = 0; !(await condition()); tries++) {
    if (tries > 1200) throw new Error(`Never true: ${condition}`);
    await delay(50);
  }
}

const BIN = path.join(ROOT, 'bin', 'tagwerk.js');
const WITH_CACHE = ['--require', path.join(__dirname, 'compiler-cache.js')];

/** Without what Jest and the person who runs it have set. */
const cleanEnv = () => ({
  ...process.env,
  CDS_TYPESCRIPT: undefined,
  NODE_ENV: undefined,
  TAGWERK_DEMO: undefined,
  TAGWERK_LOGIN: undefined,
  TAGWERK_DATABASE_URL: undefined,
  TAGWERK_DATA: tempFolder(),
});

/** Runs the command line to its end. */
export const tagwerk = (args: string[], env: Record<string, string> = {}) =>
  new Promise<{ code: unknown; stdout: string; stderr: string }>((resolve) =>
    execFile(
      process.execPath,
      [...WITH_CACHE, BIN, ...args],
      { env: { ...cleanEnv(), ...env } },
      (error, stdout, stderr) => resolve({ code: error?.code ?? 0, stdout, stderr }),
    ),
  );

/** The built product as a process of its own, on a free port and the real clock. */
export class ServerProcess {
  url = '';
  output = '';
  readonly company = new Company(() => this.url);
  private child?: ChildProcess;

  constructor(
    readonly env: Record<string, string | undefined>,
    private readonly command = [BIN, 'serve'],
    private readonly cwd?: string,
  ) {}

  /** Rejects with the output if the process ends before it is ready. */
  async start(env: Record<string, string | undefined> = {}) {
    const child = spawn(process.execPath, [...WITH_CACHE, ...this.command], {
      cwd: this.cwd,
      env: { ...cleanEnv(), PORT: '0', ...this.env, ...env },
    });
    this.child = child;
    this.output = '';
    await new Promise<void>((resolve, reject) => {
      const read = (chunk: Buffer) => {
        this.output += chunk.toString();
        const port = /server listening on.*?localhost:(\d+)/s.exec(this.output)?.[1];
        if (!port) return;
        this.url = `http://127.0.0.1:${port}`;
        resolve();
      };
      child.stdout.on('data', read);
      child.stderr.on('data', read);
      child.once('close', (code) => reject(new Error(`The server ended with ${code}:\n${this.output}`)));
    });
    return this;
  }

  async stop(signal: NodeJS.Signals = 'SIGKILL') {
    const { child } = this;
    if (!child || child.exitCode !== null || child.signalCode) return child?.exitCode;
    child.kill(signal);
    return (await once(child, 'exit'))[0];
  }
}

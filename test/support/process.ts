import { spawn, type ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { Company } from './company';

export const ROOT = path.join(__dirname, '..', '..');

export const tempFolder = () => mkdtempSync(path.join(tmpdir(), 'tagwerk-'));

/** The built product as a process of its own, on a free port and the real clock. */
export class ServerProcess {
  url = '';
  output = '';
  readonly company = new Company(() => this.url);
  private child?: ChildProcess;

  constructor(
    readonly env: Record<string, string | undefined>,
    private readonly command = [path.join(ROOT, 'bin', 'tagwerk.js'), 'serve'],
  ) {}

  /** Rejects with the output if the process ends before it is ready. */
  async start(env: Record<string, string | undefined> = {}) {
    const inherited = { ...process.env, CDS_TYPESCRIPT: undefined, NODE_ENV: undefined, TAGWERK_DEMO: undefined };
    const child = spawn(process.execPath, this.command, { env: { ...inherited, PORT: '0', ...this.env, ...env } });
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

import { execFileSync, spawn, type ChildProcess } from 'node:child_process';
import { existsSync, statSync } from 'node:fs';
import path from 'node:path';
import { Client } from '../../support/client';
import { newDatabase } from '../../support/postgres';
import { freePort, ROOT, ServerProcess, until } from '../../support/process';
import { Descriptor } from './descriptor';
import { Ias, Xsuaa, type Provider } from './provider';

const ROUTER = path.join(ROOT, 'app', 'router');

function installApprouter() {
  const changed = (file: string) =>
    existsSync(path.join(ROUTER, file)) ? statSync(path.join(ROUTER, file)).mtimeMs : 0;
  if (changed('node_modules/.package-lock.json') >= changed('package-lock.json')) return;
  execFileSync('npm', ['ci', '--ignore-scripts', '--no-audit', '--no-fund'], { cwd: ROUTER, stdio: 'pipe' });
}

/** The real approuter in front of the service in production, both set up from mta.yaml, and a mock of the login. */
export class Landscape {
  url = '';
  provider!: Provider;
  service!: ServerProcess;
  database: Record<string, string> = {};
  private router?: ChildProcess;
  private routerOutput = '';

  async start(extension?: string) {
    installApprouter();
    const [routerPort, servicePort] = [String(await freePort()), String(await freePort())];
    const hosts = { tagwerk: `127.0.0.1:${routerPort}`, 'tagwerk-srv': `127.0.0.1:${servicePort}` };
    const descriptor = new Descriptor(hosts, extension);
    const { service, config } = descriptor.login;
    this.url = `http://${hosts.tagwerk}`;
    this.provider = await new (service === 'xsuaa' ? Xsuaa : Ias)(config).start();
    const platform = {
      NODE_ENV: 'production',
      NODE_OPTIONS: `--require ${JSON.stringify(path.join(__dirname, 'only-loopback.js'))}`,
      NODE_EXTRA_CA_CERTS: this.provider.certificate,
      VCAP_SERVICES: JSON.stringify({ [service]: [{ name: 'login', plan: 'application', ...this.provider.binding }] }),
    };

    const env = { ...platform, ...descriptor.environment('tagwerk'), PORT: routerPort, XS_BIND_ADDRESS: '127.0.0.1' };
    const router = (this.router = spawn(process.execPath, ['start.js'], { cwd: ROUTER, env }));
    for (const stream of [router.stdout, router.stderr]) stream.on('data', (chunk) => (this.routerOutput += chunk));
    this.service = new ServerProcess({ ...platform, ...descriptor.environment('tagwerk-srv'), CDS_CONFIG: undefined });
    this.database = await newDatabase();
    await this.service.start({ ...this.database, PORT: servicePort, TAGWERK_HOST: '127.0.0.1' });
    await until(() => {
      if (router.exitCode !== null) throw new Error(`The approuter ended:\n${this.routerOutput}`);
      return fetch(this.url).catch(() => undefined);
    });
  }

  /** A program that calls the approuter with this token. */
  client(token: string, origin = this.url) {
    return new Client(() => origin, '').with({ Authorization: `Bearer ${token}` });
  }

  /** The addresses that the approuter and the service have connected to. */
  get contacted() {
    return new Set((this.routerOutput + this.service.output).match(/(?<=^connecting to ).*/gm));
  }

  async stop() {
    this.router?.kill('SIGKILL');
    this.provider?.stop();
    await this.service?.stop();
  }
}

import { once } from 'node:events';
import type { Server } from 'node:http';
import cds from '@sap/cds';
import express, { type Express } from 'express';
import { container } from '../container/application';
import { NotFoundError } from '../domain/errors';
import { makeCommitsDurable } from '../repositories/sqlite-file';
import { completeActiveKeys } from './active-keys';
import { apiRoutes } from './api';
import { backOfficeRoutes } from './back-office/routes';
import { internals } from './cap-internals';
import { configureDatabase } from './database';
import { healthRoutes } from './health';
import { sendError } from './http-errors';
import { mockedLoginRoutes } from './login/mocked';
import { loginMode } from './login/mode';
import { myTimeRoutes } from './my-time';
import { RequestGate } from './request-gate';
import { securityHeaders } from './security-headers';
import { readUploads } from './uploads';

export interface ServeOptions {
  port?: number | string;
  'in-memory'?: boolean;
}

const LOG = cds.log('tagwerk');
const SHUTDOWN_TIMEOUT_MS = 8000;

export async function startServer(options: ServeOptions): Promise<Server> {
  configureDatabase(options['in-memory']);
  container.build();
  const gate = new RequestGate(container);
  const app = express().disable('x-powered-by');
  app.use(securityHeaders(), healthRoutes(container), gate.middleware);
  if (loginMode() === 'mocked') app.use(mockedLoginRoutes(container));
  app.use(completeActiveKeys, backOfficeRoutes(), myTimeRoutes());

  // The port opens first, so that a platform sees a live process while the database is upgraded.
  const server = await listen(app, options);
  try {
    await serveModel(app, server, options);
    await container.initialize();
  } catch (error) {
    server.close();
    throw error;
  }
  stopGracefully(gate);
  // Node would end the process, and with it everybody's requests.
  process.on('unhandledRejection', (error) => LOG.error(error));
  return server;
}

async function listen(app: Express, options: ServeOptions): Promise<Server> {
  const port = Number(options.port ?? (process.env.PORT || 4004));
  // Anybody who reaches a server with mocked logins is its admin.
  const server = loginMode() === 'mocked' ? app.listen(port, '127.0.0.1') : app.listen(port);
  await once(server, 'listening');
  return server;
}

async function serveModel(app: Express, server: Server, options: ServeOptions): Promise<void> {
  cds.middlewares.add(readUploads);
  internals.middlewares.after.unshift(sendError);
  cds.once('served', makeCommitsDurable);
  Object.assign(app, { listen: () => server });
  // Tagwerk creates its own tables, in memory too, and serves no folder of its own accord.
  await internals.server({ ...options, app, in_memory: false, health: false, static: false, favicon: false });
  app.use('/api', apiRoutes(container));
  app.use((_req, _res, next) => next(new NotFoundError('NOT_FOUND')));
  app.use(sendError);
}

/** CAP would close the database while requests still run, so its own steps wait for ours. */
function stopGracefully(gate: RequestGate): void {
  const others = internals.listeners('shutdown') as (() => unknown)[];
  internals.removeAllListeners('shutdown');
  let stopping: Promise<unknown> | undefined;
  // eslint-disable-next-line @typescript-eslint/no-misused-promises -- CAP awaits its shutdown listeners
  cds.on('shutdown', () => {
    stopping ??= container
      .shutdown(SHUTDOWN_TIMEOUT_MS, () => gate.drained())
      .then(() => Promise.all(others.map((listener) => listener())))
      .catch((error: unknown) => LOG.error(error));
    return stopping as Promise<void>;
  });
}

import { once } from 'node:events';
import type { Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import cds from '@sap/cds';
import express, { type Express } from 'express';
import { limitBodies } from '../cap/body-parser';
import { aroundShutdown, serveServices } from '../cap/server';
import { limitQueries } from '../cap/work-limits';
import { container } from '../container/application';
import { numberSetting, setting } from '../shared/environment-variables';
import { NotFoundError } from '../shared/errors';
import { calendarFeedRoutes } from '../team/feed-handlers';
import { completeActiveKeys } from './active-keys';
import { apiRoutes } from './api';
import { apiDocsRoutes } from './api-docs/routes';
import { backOfficeRoutes } from './back-office/routes';
import { startBackgroundWork } from './background';
import { configureDatabase, connectDatabase } from './database';
import { developerRoutes } from './developer-pages';
import { healthRoutes } from './health';
import { sendError } from './http-errors';
import { correlate, logRequests, useProductionLogs } from './logging';
import { configureLogin, type Login } from './login/login';
import { myTimeRoutes } from './my-time';
import { limitRate } from './rate-limit';
import { RequestGate } from './request-gate';
import { noStore, securityHeaders } from './security-headers';
import { takeTurns } from './turns';
import { readUploads } from './uploads';

export interface ServeOptions {
  port?: number | string;
  'in-memory'?: boolean;
  /** Production ignores it. */
  developerPages?: boolean;
}

const LOG = cds.log('tagwerk');
/** Longer than that of the proxies in front, or they would send into a closing connection. */
const KEEP_ALIVE_MS = 91_000;

export async function startServer(options: ServeOptions): Promise<Server> {
  const { isProduction } = container.build().getService('environment');
  if (isProduction) useProductionLogs();
  const login = configureLogin(container);
  configureDatabase(options['in-memory']);
  const gate = new RequestGate(container);
  const app = express().use(correlate, securityHeaders(), healthRoutes(container));
  // Failed sign-ins are counted by the client's address, which behind a proxy is in a header.
  if (login.mode === 'accounts') app.set('trust proxy', setting('TAGWERK_TRUSTED_PROXIES') ?? 'loopback');
  if (isProduction) app.use(logRequests);
  app.use(['/odata', '/rest', '/api'], noStore);
  app.use(gate.middleware, calendarFeedRoutes(container), login.routes);
  app.use(completeActiveKeys, apiDocsRoutes(), backOfficeRoutes(), myTimeRoutes());
  app.use(developerRoutes(Boolean(options.developerPages) && !isProduction));

  // The port opens first, so that a platform sees a live process while the database is upgraded.
  const server = await listen(app, login, options);
  try {
    await serveModel(app, server, options, login);
    await connectDatabase();
    limitQueries();
    await login.connect?.();
    await container.initialize();
    stopGracefully(gate);
    startBackgroundWork(container);
  } catch (error) {
    server.close();
    throw error;
  }
  // Node would end the process, and with it everybody's requests.
  process.on('unhandledRejection', (error) => LOG.error(error));
  return server;
}

async function listen(app: Express, login: Login, options: ServeOptions): Promise<Server> {
  const port = Number(options.port ?? numberSetting('PORT', 4004));
  // Anybody who reaches a server with mocked logins is its admin.
  const host =
    login.mode === 'mocked' ? '127.0.0.1' : (setting('TAGWERK_HOST') ?? (login.isLocal ? '127.0.0.1' : undefined));
  const server = host ? app.listen(port, host) : app.listen(port);
  server.keepAliveTimeout = KEEP_ALIVE_MS;
  await once(server, 'listening');
  container.getService('site').listensOn((server.address() as AddressInfo).port);
  return server;
}

async function serveModel(app: Express, server: Server, options: ServeOptions, login: Login): Promise<void> {
  const onError = [...(login.beforeError ? [login.beforeError] : []), sendError];
  limitBodies();
  await serveServices(app, server, options, {
    settleUser: login.settleUser,
    afterLogin: [limitRate(), takeTurns(), readUploads],
    onError,
  });
  app.use('/api', apiRoutes(container));
  app.use((_req, _res, next) => next(new NotFoundError('NOT_FOUND')));
  app.use(onError);
}

/** CAP would close the database while requests still run, so its own steps wait for ours. */
function stopGracefully(gate: RequestGate): void {
  const timeoutMs = numberSetting('TAGWERK_SHUTDOWN_SECONDS', 8) * 1000;
  aroundShutdown((capSteps) =>
    container
      .shutdown(timeoutMs, () => gate.drained())
      .then(capSteps)
      .catch((error: unknown) => LOG.error('Stopped before all requests had finished.', error)),
  );
}

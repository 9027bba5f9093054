import type { Server } from 'node:http';
import cds from '@sap/cds';
import { Router, type ErrorRequestHandler, type Express, type RequestHandler } from 'express';
import { guardAdapters } from './adapters';
import { internals } from './internals';
import { settleLocale } from './locale';
import { ownUser } from './session';

// CAP's server, as far as Tagwerk's own start-up and routes need it.

interface Middlewares {
  settleUser?: RequestHandler;
  /** They run once the caller is known. */
  afterLogin: RequestHandler[];
  onError: ErrorRequestHandler[];
}

/** Mounts the services on an app that already listens. */
export async function serveServices(app: Express, server: Server, options: object, own: Middlewares): Promise<void> {
  internals.middlewares.before.unshift(settleLocale);
  internals.middlewares.before.push(...(own.settleUser ? [own.settleUser] : []), ownUser, ...own.afterLogin);
  internals.middlewares.after.unshift(...own.onError);
  Object.assign(app, { listen: () => server });
  // Tagwerk creates its own tables, in memory too, and serves no folder of its own accord.
  await internals.server({
    service: 'all',
    ...options,
    app,
    in_memory: false,
    health: false,
    static: false,
    favicon: false,
  });
  guardAdapters();
}

/** Routes with the services' context, login and error handling. Call it after `serveServices`. */
export const behindLogin = (...handlers: RequestHandler[]): Router =>
  Router().use(...internals.middlewares.before, ...handlers, ...internals.middlewares.after);

export const loadPlugins = (): Promise<unknown> => internals.plugins;

export const announceListening = (server: Server, url: string): boolean => internals.emit('listening', { server, url });

const shutdownSteps = (): (() => unknown)[] => internals.listeners('shutdown') as (() => unknown)[];

export const shutDown = (): Promise<unknown> => Promise.all(shutdownSteps().map((step) => step()));

/** Puts `stop` in the place of CAP's own steps, which it is handed to run when it is ready. */
export function aroundShutdown(stop: (capSteps: () => Promise<unknown>) => Promise<unknown>): void {
  const steps = shutdownSteps();
  internals.removeAllListeners('shutdown');
  let stopping: Promise<unknown> | undefined;
  // eslint-disable-next-line @typescript-eslint/no-misused-promises -- CAP awaits its shutdown listeners
  cds.on('shutdown', () => (stopping ??= stop(() => Promise.all(steps.map((step) => step())))) as Promise<void>);
}

/** For the loggers that exist and those to come. */
export function formatLogs(format: (logger: string, level: number, ...args: unknown[]) => string[]): void {
  internals.log.format = format;
  for (const logger of Object.values(internals.log.loggers)) logger.setFormat(format);
}

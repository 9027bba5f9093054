import type { EventEmitter } from 'node:events';
import cds from '@sap/cds';
import type { ErrorRequestHandler, RequestHandler } from 'express';

/** Parts of CAP that its published types leave out. */
export const internals = cds as unknown as EventEmitter & {
  db: { disconnect(): Promise<void> };
  plugins: Promise<unknown>;
  server(options: object): Promise<unknown>;
  deploy: { schema(db: unknown, model: object, options: object): Promise<unknown> };
  log: { format: unknown; loggers: Record<string, { setFormat(format: unknown): void }> };
  middlewares: { before: RequestHandler[]; after: ErrorRequestHandler[] };
};

interface DatabaseConfig {
  kind?: string;
  credentials?: object;
  pool?: object;
  client?: object;
}

export const requires = (): { db: DatabaseConfig; kinds: Record<string, DatabaseConfig> } =>
  cds.env.requires as unknown as ReturnType<typeof requires>;

/** CAP's types allow no user with roles. */
export const userWith = (id: string, roles: string[]): cds.User =>
  new cds.User({ id, roles: Object.fromEntries(roles.map((role) => [role, true])), attr: {} } as unknown as cds.User);

/** The claims of the token by which CAP's strategy for XSUAA or IAS has let a user in. */
export const tokenClaims = (user?: cds.User): Record<string, unknown> | undefined =>
  (user as { authInfo?: { token?: { payload?: Record<string, unknown> } } } | undefined)?.authInfo?.token?.payload;

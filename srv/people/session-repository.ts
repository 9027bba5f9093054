import { DELETE, deleteAll, insertAll, run, SELECT, TABLE } from '../cap/sql';

export interface StoredSession {
  hash: string;
  login: string;
  /** Separated by spaces. */
  roles: string;
  idToken: string | null;
  expiresAt: string;
}

export class SessionRepository {
  findValid(hash: string, now: Date): Promise<StoredSession | undefined> {
    return run(SELECT.one.from(TABLE.sessions).where({ hash, expiresAt: { '>': now.toISOString() } }));
  }

  /** Also clears out those that have expired. */
  async create(session: StoredSession, now: Date): Promise<void> {
    await run(DELETE.from(TABLE.sessions).where({ expiresAt: { '<=': now.toISOString() } }));
    await insertAll(TABLE.sessions, [session]);
  }

  async removeAllOf(login: string, except = ''): Promise<void> {
    await run(DELETE.from(TABLE.sessions).where({ login, hash: { '!=': except } }));
  }

  remove(hash: string): Promise<void> {
    return deleteAll(TABLE.sessions, 'hash', [hash]);
  }
}

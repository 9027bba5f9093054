import { deleteAll, insertAll, run, SELECT, TABLE, UPDATE } from '../cap/sql';
import type { AccessToken } from './rules/account';

const COLUMNS = ['ID', 'user_ID', 'name', 'createdAt', 'lastUsedAt'];

export class TokenRepository {
  findByHash(hash: string): Promise<AccessToken | undefined> {
    return run(SELECT.one.from(TABLE.accessTokens).columns(COLUMNS).where({ hash }));
  }

  findOf(userId: string): Promise<AccessToken[]> {
    return run(
      SELECT.from(TABLE.accessTokens).columns(COLUMNS).where({ user_ID: userId }).orderBy('createdAt', 'name'),
    );
  }

  /** A login for each token. */
  async owners(): Promise<string[]> {
    const tokens = await run<AccessToken[]>(SELECT.from(TABLE.accessTokens).columns('user_ID'));
    return tokens.map(({ user_ID }) => user_ID);
  }

  add(token: AccessToken, hash: string): Promise<void> {
    return insertAll(TABLE.accessTokens, [{ ...token, hash }]);
  }

  async markUsed(id: string, now: Date): Promise<void> {
    await run(UPDATE.entity(TABLE.accessTokens).with({ lastUsedAt: now.toISOString() }).where({ ID: id }));
  }

  remove(ids: string[]): Promise<void> {
    return deleteAll(TABLE.accessTokens, 'ID', ids);
  }
}

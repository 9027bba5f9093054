import { DELETE, deleteAll, insertAll, run, SELECT, TABLE, UPDATE } from '../cap/sql';
import type { AccountLink } from './rules/account';

export class LinkRepository {
  find(id: string): Promise<AccountLink | undefined> {
    return run(SELECT.one.from(TABLE.accountLinks).where({ ID: id }));
  }

  findValid(hash: string, now: Date): Promise<AccountLink | undefined> {
    return run(SELECT.one.from(TABLE.accountLinks).where({ hash, expiresAt: { '>': now.toISOString() } }));
  }

  /** Those that end last come last. */
  findOpenInvitations(now: Date): Promise<AccountLink[]> {
    const open = { purpose: 'invitation', expiresAt: { '>': now.toISOString() } };
    return run(SELECT.from(TABLE.accountLinks).where(open).orderBy('expiresAt'));
  }

  /** Also clears out those that had expired before `outdated`. */
  async add(links: AccountLink[], outdated: Date): Promise<void> {
    await run(DELETE.from(TABLE.accountLinks).where({ expiresAt: { '<': outdated.toISOString() } }));
    await insertAll(TABLE.accountLinks, links);
  }

  async renew(id: string, fields: Pick<AccountLink, 'hash' | 'expiresAt' | 'shownTo'>): Promise<void> {
    await run(UPDATE.entity(TABLE.accountLinks).with(fields).where({ ID: id }));
  }

  removeAllOf(userId: string): Promise<void> {
    return deleteAll(TABLE.accountLinks, 'user_ID', [userId]);
  }
}

import { randomUUID } from 'node:crypto';
import { DELETE, deleteAll, insertAll, run, SELECT, TABLE, UPDATE, upsertAll } from '../cap/sql';
import { template } from '../cap/template';
import { meantLogin, type Account, type Credentials, type Holder } from './rules/account';

const HOLDER = template<{ id: string }>(`
  SELECT from ${TABLE.people} as person {
    ID, name, active, isAdmin,
    (SELECT count(1) as people from ${TABLE.people} as other
      where other.approver_ID = person.ID or other.deputy_ID = person.ID) as namedBy : Integer,
    (SELECT adminsNeedSecondFactor from ${TABLE.settings}) as adminsNeedSecondFactor : Boolean
  } where ID = :id`);

// SQLite lowers only ASCII letters, so both sides go through the same function.
const LOGINS_LIKE = template<{ typed: string; lowered: string }>(
  `SELECT from ${TABLE.people} { ID } where tolower(ID) = tolower(:typed) or ID = :lowered`,
);

export class AccountRepository {
  /** The login that somebody means by what they typed. */
  async resolve(text: string): Promise<string | undefined> {
    const typed = text.trim();
    return meantLogin(typed, await this.findInAnyCase(typed));
  }

  async findInAnyCase(typed: string): Promise<string[]> {
    const found = await run<{ ID: string }[]>(LOGINS_LIKE({ typed, lowered: typed.toLowerCase() }));
    return found.map(({ ID }) => ID);
  }

  async findHolder(id: string): Promise<Holder | undefined> {
    return (await run<Holder[]>(HOLDER({ id })))[0];
  }

  /** Somebody who is no employee, or not yet. */
  addHolder(ID: string, name: string): Promise<void> {
    return insertAll(TABLE.people, [{ ID, name, active: true, isAdmin: true }]);
  }

  /** Makes those who take away an admin wait for each other, and then says who is marked as one. */
  async lockAdmins(): Promise<string[]> {
    await run(SELECT.from(TABLE.settings).columns('ID').where({ ID: 1 }).forUpdate());
    const admins = await run<{ ID: string }[]>(SELECT.from(TABLE.people).columns('ID').where({ isAdmin: true }));
    return admins.map(({ ID }) => ID);
  }

  find(userId: string): Promise<Account | undefined> {
    return run(SELECT.one.from(TABLE.accounts).where({ user_ID: userId }));
  }

  findAll(): Promise<Pick<Account, 'user_ID' | 'secondFactorSince'>[]> {
    return run(SELECT.from(TABLE.accounts).columns('user_ID', 'secondFactorSince'));
  }

  save(account: Account): Promise<void> {
    return upsertAll(TABLE.accounts, [account]);
  }

  async change(userId: string, fields: Partial<Credentials>): Promise<void> {
    await run(UPDATE.entity(TABLE.accounts).with(fields).where({ user_ID: userId }));
  }

  async remove(userId: string): Promise<void> {
    for (const table of [TABLE.accounts, TABLE.recoveryCodes]) await deleteAll(table, 'user_ID', [userId]);
  }

  async replaceRecoveryCodes(userId: string, hashes: string[]): Promise<void> {
    await deleteAll(TABLE.recoveryCodes, 'user_ID', [userId]);
    await insertAll(
      TABLE.recoveryCodes,
      hashes.map((hash) => ({ ID: randomUUID(), user_ID: userId, hash })),
    );
  }

  /** False if the person has no such code. */
  async spendRecoveryCode(userId: string, hash: string): Promise<boolean> {
    return (await run<number>(DELETE.from(TABLE.recoveryCodes).where({ user_ID: userId, hash }))) > 0;
  }

  async countRecoveryCodes(userId: string): Promise<number> {
    return (await run<object[]>(SELECT.from(TABLE.recoveryCodes).columns('ID').where({ user_ID: userId }))).length;
  }
}

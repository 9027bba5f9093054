import { loginColumns, replaceValue } from '../cap/logins';
import { deleteAll, TABLE } from '../cap/sql';

export class LoginRepository {
  /** Wherever the old login is stored. Its sessions end, and its links, which may have gone to a mistyped address. */
  async replace(oldId: string, newId: string): Promise<void> {
    await deleteAll(TABLE.sessions, 'login', [oldId]);
    await deleteAll(TABLE.accountLinks, 'user_ID', [oldId]);
    for (const [table, column] of loginColumns()) await replaceValue(table, column, oldId, newId);
    await replaceValue(TABLE.history, 'subjectID', oldId, newId, `subject in ('Users', 'RunningClocks')`);
  }
}

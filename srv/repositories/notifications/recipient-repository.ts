import type { Recipient } from '../../domain/notification';
import { expressions, oneOf, run, SELECT, TABLE, upsertAll } from '../sql';

const RECIPIENT = expressions(
  'ID, name, email, active',
  'notificationSettings.mail as mail',
  'notificationSettings.language as language',
);

/** People, as far as a mail needs to know them. */
export class RecipientRepository {
  findMany(ids: string[]): Promise<Recipient[]> {
    return run(
      SELECT.from(TABLE.users)
        .columns(RECIPIENT)
        .where({ ID: oneOf(ids) }),
    );
  }

  async allIds(): Promise<string[]> {
    return (await run<{ ID: string }[]>(SELECT.from(TABLE.users).columns('ID').orderBy('ID'))).map(({ ID }) => ID);
  }

  saveSettings({ ID, mail, language }: Recipient): Promise<void> {
    return upsertAll(TABLE.notificationSettings, [{ user_ID: ID, mail, language }]);
  }
}

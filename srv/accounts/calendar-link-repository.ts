import { deleteAll, run, SELECT, TABLE, upsertAll } from '../cap/sql';
import type { Language } from '../shared/language';

export interface CalendarLink {
  user_ID: string;
  createdAt: string;
  language: Language;
  asApprover: boolean;
  asAdmin: boolean;
}

const COLUMNS = ['user_ID', 'createdAt', 'language', 'asApprover', 'asAdmin'];

export class CalendarLinkRepository {
  find(where: { hash: string } | { user_ID: string }): Promise<CalendarLink | undefined> {
    return run(SELECT.one.from(TABLE.calendarLinks).columns(COLUMNS).where(where));
  }

  /** A person has one, so it replaces the one before. */
  save(link: CalendarLink, hash: string): Promise<void> {
    return upsertAll(TABLE.calendarLinks, [{ ...link, hash }]);
  }

  remove(userId: string): Promise<void> {
    return deleteAll(TABLE.calendarLinks, 'user_ID', [userId]);
  }
}

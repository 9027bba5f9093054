import type * as db from '#cds-models/tagwerk';
import type { IsoDate } from '../../domain/dates';
import type { NoticeKind, Notification, Reminder } from '../../domain/notification';
import { DELETE, expressions, fields, insertAll, oneOf, run, SELECT, TABLE, UPDATE, withNumbers } from '../sql';

const NOTIFICATION = [
  ...fields<db.Notification>('ID', 'user_ID', 'topic', 'kind', 'about_ID', 'byName', 'fromDate', 'toDate'),
  ...fields<db.Notification>('absenceType', 'days', 'detail', 'createdAt', 'readAt', 'awaitsDigest', 'mailID'),
  ...expressions('about.name as aboutName'),
];
const COUNT = expressions('count(*) as count : Integer');
const WARNED = expressions('user_ID', 'max(days) as days : Decimal(7, 2)');

/** A former approver no longer sees what they were told of a person. */
const VISIBLE = [
  {
    xpr: [{ ref: ['about_ID'] }, 'is', 'null', 'or', { ref: ['about', 'approver_ID'] }, '=', { ref: ['user_ID'] }],
  },
];

export class NotificationRepository {
  add(notifications: Notification[]): Promise<void> {
    return insertAll(
      TABLE.notifications,
      notifications.map(({ aboutName: _name, ...row }) => row),
    );
  }

  async newest(userId: string, limit: number): Promise<Notification[]> {
    const query = SELECT.from(TABLE.notifications).columns(NOTIFICATION).where({ user_ID: userId }).where(VISIBLE);
    return withDays(await run(query.orderBy('createdAt desc', 'fromDate desc', 'kind').limit(limit)));
  }

  async countUnread(userId: string): Promise<number> {
    const query = SELECT.one.from(TABLE.notifications).columns(COUNT).where({ user_ID: userId, readAt: null });
    return (await run<{ count: number }>(query.where(VISIBLE))).count;
  }

  /** At least those of the reminders that were given before. */
  given(reminders: Reminder[]): Promise<Pick<Reminder, 'user_ID' | 'topic'>[]> {
    const among = (field: 'user_ID' | 'topic'): unknown => oneOf([...new Set(reminders.map((each) => each[field]))]);
    const where = { user_ID: among('user_ID'), topic: among('topic') };
    return run(SELECT.from(TABLE.notifications).columns('user_ID', 'topic').where(where));
  }

  /** The most days that each person has been told will lapse on that date. */
  async warnedOf(userIds: string[], expiry: IsoDate): Promise<{ user_ID: string; days: number }[]> {
    const where = { user_ID: oneOf(userIds), kind: 'vacationExpiring', toDate: expiry };
    return withDays(await run(SELECT.from(TABLE.notifications).columns(WARNED).where(where).groupBy('user_ID')));
  }

  /** Hands out the unread ones that wait for a digest, and takes all off the wait. */
  async takeForDigest(userIds: string[]): Promise<Notification[]> {
    const where = { user_ID: oneOf(userIds), awaitsDigest: true };
    const query = SELECT.from(TABLE.notifications).columns(NOTIFICATION).where(where).where(VISIBLE);
    const waiting = withDays<Notification>(await run(query.orderBy('createdAt', 'fromDate', 'kind')));
    // By ID: one that has arrived since must wait for the next.
    await this.update({ awaitsDigest: false }, { ID: oneOf(waiting.map(({ ID }) => ID)) });
    return waiting.filter(({ readAt }) => !readAt);
  }

  markRead(userId: string, ids: string[] | undefined, readAt: string): Promise<void> {
    return this.update({ readAt }, { user_ID: userId, readAt: null, ...(ids && { ID: oneOf(ids) }) });
  }

  markSettled(about_ID: string, kind: NoticeKind, fromDate: IsoDate, readAt: string): Promise<void> {
    return this.update({ readAt }, { about_ID, kind, fromDate, readAt: null });
  }

  markInMail(ids: string[], mailID: string): Promise<void> {
    return this.update({ mailID }, { ID: oneOf(ids) });
  }

  markMailed(mailID: string, mailedAt: string): Promise<void> {
    return this.update({ mailedAt }, { mailID });
  }

  /** Warnings of lapsing vacation stay: they are the employer's proof. */
  async purge(userIds: string[], before: string): Promise<void> {
    const where = { user_ID: oneOf(userIds), createdAt: { '<': before }, kind: { '!=': 'vacationExpiring' } };
    await run(DELETE.from(TABLE.notifications).where(where));
  }

  /** All that was kept for or about a deleted person, which the next holder of the login must not find. */
  async forget(userId: string): Promise<void> {
    await run(DELETE.from(TABLE.notifications).where({ user_ID: userId, or: { about_ID: userId } }));
    await run(DELETE.from(TABLE.notificationSettings).where({ user_ID: userId }));
    await run(DELETE.from(TABLE.mails).where({ user_ID: userId }));
  }

  private async update(data: object, where: object): Promise<void> {
    await run(UPDATE.entity(TABLE.notifications).with(data).where(where));
  }
}

const withDays = <T extends { days?: number | null }>(rows: T[]): T[] => rows.map((row) => withNumbers(row, 'days'));

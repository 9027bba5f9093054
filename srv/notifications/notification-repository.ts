import { DELETE, deleteAll, insertAll, oneOf, run, SELECT, TABLE, UPDATE, withNumbers } from '../cap/sql';
import { template } from '../cap/template';
import type { Actor } from '../shared/actor';
import type { IsoDate } from '../shared/dates';
import { HR, type NoticeKind, type Notification, type Reminder } from './rules/notification';

/** `hr` is empty unless the reader is an admin. */
type Reader = { userId: string; approverIds: string[]; hr: string };
const readerOf = ({ id, approvesFor, isAdmin }: Actor): Reader => ({
  userId: id,
  approverIds: approvesFor,
  hr: isAdmin ? HR : '',
});

/** Whoever no longer decides on a person does not see what they were told of them. An admin sees it all. */
const OWN = `user_ID in (:userId, :hr) and (about_ID is null or about.approver_ID in :approverIds or :hr = '${HR}')`;
const NOTIFICATIONS = `SELECT from ${TABLE.notifications} {
  ID, user_ID, topic, kind, about_ID, about.name as aboutName, about.approver_ID as approver_ID, byName, fromDate, toDate, absenceType, typeName, days, detail,
  createdAt, readAt, awaitsDigest, mailID
}`;

const NEWEST = template<Reader>(`${NOTIFICATIONS} where ${OWN} order by createdAt desc, fromDate desc, kind limit 50`);
const FOR_DIGEST = template<{ userIds: string[] }>(
  `${NOTIFICATIONS} where user_ID in :userIds and awaitsDigest = true order by createdAt, fromDate, kind`,
);
const OF_KINDS = template<{ userIds: string[]; kinds: string[] }>(
  `${NOTIFICATIONS} where user_ID in :userIds and kind in :kinds`,
);
const UNREAD = template<Reader>(`
  SELECT from ${TABLE.notifications} { count(*) as unread : Integer } where ${OWN} and readAt is null`);
const WARNED = template<{ userIds: string[]; expiry: IsoDate }>(`
  SELECT from ${TABLE.notifications} { user_ID, max(days) as days : Decimal(7, 2) }
  where user_ID in :userIds and kind = 'vacationExpiring' and toDate = :expiry group by user_ID`);

export class NotificationRepository {
  add(notifications: Notification[]): Promise<void> {
    return insertAll(
      TABLE.notifications,
      notifications.map(({ aboutName: _name, approver_ID: _approver, ...row }) => row),
    );
  }

  async newest(actor: Actor): Promise<Notification[]> {
    return withDays(await run(NEWEST(readerOf(actor))));
  }

  async countUnread(actor: Actor): Promise<number> {
    return (await run<{ unread: number }[]>(UNREAD(readerOf(actor))))[0]?.unread ?? 0;
  }

  async ofKinds(userIds: string[], kinds: NoticeKind[]): Promise<Notification[]> {
    return withDays(await run(OF_KINDS({ userIds, kinds })));
  }

  remove(ids: string[]): Promise<void> {
    return deleteAll(TABLE.notifications, 'ID', ids);
  }

  /** At least those of the reminders that were given before. */
  given(reminders: Reminder[]): Promise<Pick<Reminder, 'user_ID' | 'topic'>[]> {
    const among = (field: 'user_ID' | 'topic'): unknown => oneOf([...new Set(reminders.map((each) => each[field]))]);
    const where = { user_ID: among('user_ID'), topic: among('topic') };
    return run(SELECT.from(TABLE.notifications).columns('user_ID', 'topic').where(where));
  }

  /** The most days that each person has been told will lapse on that date. */
  async warnedOf(userIds: string[], expiry: IsoDate): Promise<{ user_ID: string; days: number }[]> {
    return withDays(await run(WARNED({ userIds, expiry })));
  }

  /** Hands out the unread ones that wait for a digest, and takes all off the wait. */
  async takeForDigest(userIds: string[]): Promise<Notification[]> {
    const waiting = withDays<Notification>(await run(FOR_DIGEST({ userIds })));
    // By ID: one that has arrived since must wait for the next.
    await this.update({ awaitsDigest: false }, { ID: oneOf(waiting.map(({ ID }) => ID)) });
    return waiting.filter(({ readAt }) => !readAt);
  }

  markRead(actor: Actor, ids: string[] | undefined, readAt: string): Promise<void> {
    return this.update(
      { readAt },
      { user_ID: oneOf(actor.isAdmin ? [actor.id, HR] : [actor.id]), readAt: null, ...(ids && { ID: oneOf(ids) }) },
    );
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

import type { Session } from '../../cap/session';
import { pick } from '../../shared/collections';
import type { NotificationRepository } from '../notification-repository';
import { linkOf, type Notification, type ReminderJudge } from '../rules/notification';
import { wordingOf } from '../wording';

interface Dependencies {
  notificationRepository: NotificationRepository;
  reminderJudge: ReminderJudge;
  session: Session;
}

interface Item extends Pick<Notification, 'ID' | 'kind' | 'createdAt'> {
  title: string;
  text: string;
  link: string;
  read: boolean;
}

const unreadIn = (notifications: Notification[]): number => notifications.filter(({ readAt }) => !readAt).length;

export class GetNotifications {
  constructor(private readonly deps: Dependencies) {}

  async execute(): Promise<{ unread: number; items: Item[] }> {
    const { notificationRepository, session } = this.deps;
    const actor = session.actor();
    const newest = await notificationRepository.newest(actor);
    const standing = await this.deps.reminderJudge.standing(newest);
    const items = standing.map((notification) => ({
      ...pick(notification, ['ID', 'kind', 'createdAt']),
      ...wordingOf(notification, session.language()),
      link: linkOf(notification),
      read: Boolean(notification.readAt),
    }));
    const gone = unreadIn(newest) - unreadIn(standing);
    return { unread: Math.max(0, (await notificationRepository.countUnread(actor)) - gone), items };
  }
}

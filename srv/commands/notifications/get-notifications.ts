import { pick } from '../../domain/collections';
import { linkOf, type Notification } from '../../domain/notification';
import type { NotificationRepository } from '../../repositories/notifications/notification-repository';
import { wordingOf } from '../../services/notifications/wording';
import type { Session } from '../../services/session';

interface Dependencies {
  notificationRepository: NotificationRepository;
  session: Session;
}

interface Item extends Pick<Notification, 'ID' | 'kind' | 'createdAt'> {
  title: string;
  text: string;
  link: string;
  read: boolean;
}

export class GetNotifications {
  constructor(private readonly deps: Dependencies) {}

  async execute(): Promise<{ unread: number; items: Item[] }> {
    const { notificationRepository, session } = this.deps;
    const actor = session.actor();
    const items = (await notificationRepository.newest(actor)).map((notification) => ({
      ...pick(notification, ['ID', 'kind', 'createdAt']),
      ...wordingOf(notification, session.language()),
      link: linkOf(notification),
      read: Boolean(notification.readAt),
    }));
    return { unread: await notificationRepository.countUnread(actor), items };
  }
}

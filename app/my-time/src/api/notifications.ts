import { queryOptions } from '@tanstack/react-query';
import { act, read, type Written } from './odata';

export interface Notification {
  ID: string;
  title: string;
  text: string;
  /** An address within My Time, such as `#/inbox`. */
  link: string;
  createdAt: string;
  read: boolean;
}

export interface Notifications {
  unread: number;
  items: Notification[];
}

export const MAIL_CHOICES = ['immediate', 'daily', 'none'] as const;
export type MailChoice = (typeof MAIL_CHOICES)[number];

export interface NotificationSettings {
  mail: MailChoice;
  language: string | null;
  address: string | null;
  mailAvailable: boolean;
}

export const notificationsQuery = queryOptions({
  queryKey: ['notifications'],
  queryFn: () => read<Notifications>('getNotifications()'),
});

export const settingsQuery = queryOptions({
  queryKey: ['notificationSettings'],
  queryFn: () => read<NotificationSettings>('getNotificationSettings()'),
});

/** Without `IDs`, all of them. */
export const markRead = (IDs?: string[]): Promise<Written<unknown>> => act('markNotificationsRead', { IDs });

export const saveSettings = (change: { mail?: MailChoice; language?: string }): Promise<Written<unknown>> =>
  act('setNotificationSettings', change);

import { ChooseMailSettings } from '../commands/notifications/choose-mail-settings';
import { GetNotifications } from '../commands/notifications/get-notifications';
import { HandleMail } from '../commands/notifications/handle-mail';
import { MarkNotificationsRead } from '../commands/notifications/mark-notifications-read';
import { SendReminders } from '../commands/notifications/send-reminders';
import { MailQueue } from '../repositories/notifications/mail-queue';
import { MailRepository } from '../repositories/notifications/mail-repository';
import { NotificationRepository } from '../repositories/notifications/notification-repository';
import { RecipientRepository } from '../repositories/notifications/recipient-repository';
import { MailServer } from '../services/notifications/mail-server';
import { MailService } from '../services/notifications/mail-service';
import { NotificationService } from '../services/notifications/notification-service';
import { ReminderService } from '../services/notifications/reminder-service';
import { injected, plain } from './definition';

/** The members that notifications and reminders add, by category. */
export const notificationRepositories = {
  mailQueue: plain(() => new MailQueue()),
  mailRepository: plain(() => new MailRepository()),
  notificationRepository: plain(() => new NotificationRepository()),
  recipientRepository: plain(() => new RecipientRepository()),
};

export const notificationServices = {
  mailServer: injected(MailServer, ['environment']),
  mails: injected(MailService, [
    'mailRepository',
    'notificationRepository',
    'mailQueue',
    'mailServer',
    'transactions',
    'clock',
  ]),
  notifications: injected(NotificationService, [
    'notificationRepository',
    'recipientRepository',
    'companyRepository',
    'mails',
    'session',
    'clock',
  ]),
  reminders: injected(ReminderService, [
    'workloadRepository',
    'absenceRepository',
    'notificationRepository',
    'vacationBalance',
  ]),
};

export const notificationCommands = {
  chooseMailSettings: injected(ChooseMailSettings, ['personRepository', 'recipientRepository', 'mails', 'session']),
  getNotifications: injected(GetNotifications, ['notificationRepository', 'session']),
  handleMail: injected(HandleMail, ['mailRepository', 'recipientRepository', 'mailQueue', 'mails']),
  markNotificationsRead: injected(MarkNotificationsRead, ['notificationRepository', 'session', 'clock']),
  sendReminders: injected(SendReminders, [
    'clockRepository',
    'installationRepository',
    'notificationRepository',
    'personRepository',
    'recipientRepository',
    'employees',
    'notifications',
    'reminders',
    'transactions',
  ]),
};

import { injected, plain, type Module } from '../shared/definition';
import { ChooseMailSettings } from './commands/choose-mail-settings';
import { GetNotifications } from './commands/get-notifications';
import { HandleMail } from './commands/handle-mail';
import { MarkNotificationsRead } from './commands/mark-notifications-read';
import { MailRepository } from './mail-repository';
import { MailServer } from './mail-server';
import { MailService } from './mail-service';
import { NotificationRepository } from './notification-repository';
import { NotificationService } from './notification-service';
import { RecipientRepository } from './recipient-repository';
import { Site } from './site';

export const notificationsModule = {
  repositories: {
    mailRepository: plain(() => new MailRepository()),
    notificationRepository: plain(() => new NotificationRepository()),
    recipientRepository: plain(() => new RecipientRepository()),
  },
  services: {
    site: injected(Site, ['environment']),
    mailServer: injected(MailServer, ['environment', 'site']),
    mails: injected(MailService, [
      'mailRepository',
      'notificationRepository',
      'mailQueue',
      'mailServer',
      'accountLinks',
      'systemClock',
    ]),
    notifications: injected(NotificationService, [
      'notificationRepository',
      'recipientRepository',
      'companyRepository',
      'approvers',
      'mails',
      'session',
      'systemClock',
    ]),
  },
  commands: {
    chooseMailSettings: injected(ChooseMailSettings, ['personRepository', 'recipientRepository', 'mails', 'session']),
    getNotifications: injected(GetNotifications, ['notificationRepository', 'reminderJudge', 'session']),
    handleMail: injected(HandleMail, ['mailRepository', 'recipientRepository', 'mailQueue', 'mails']),
    markNotificationsRead: injected(MarkNotificationsRead, ['notificationRepository', 'session', 'systemClock']),
  },
} satisfies Module;

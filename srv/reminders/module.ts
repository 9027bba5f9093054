import { injected, plain, type Module } from '../shared/definition';
import { SendReminders } from './commands/send-reminders';
import { ReminderJudgeService } from './reminder-judge-service';
import { ReminderRepository } from './reminder-repository';
import { ReminderService } from './reminder-service';

export const remindersModule = {
  repositories: {
    reminderRepository: plain(() => new ReminderRepository()),
  },
  services: {
    reminderJudge: injected(ReminderJudgeService, [
      'personRepository',
      'personContexts',
      'timeEntryRepository',
      'absenceRepository',
      'notificationRepository',
      'vacationBalance',
      'sickLeaveBalance',
    ]),
    reminders: injected(ReminderService, [
      'timeEntryRepository',
      'absenceRepository',
      'notificationRepository',
      'vacationWarningRepository',
      'vacationBalance',
      'sickLeaveBalance',
    ]),
  },
  commands: {
    sendReminders: injected(SendReminders, [
      'punchClockRepository',
      'reminderRepository',
      'notificationRepository',
      'personRepository',
      'recipientRepository',
      'personContexts',
      'notifications',
      'reminders',
      'reminderJudge',
      'transactions',
    ]),
  },
} satisfies Module;

import type { Transactions } from '../../cap/transactions';
import type { NotificationRepository } from '../../notifications/notification-repository';
import type { NotificationService } from '../../notifications/notification-service';
import type { RecipientRepository } from '../../notifications/recipient-repository';
import { HR } from '../../notifications/rules/notification';
import type { PersonContextService } from '../../people/person-context-service';
import type { PersonRepository } from '../../people/person-repository';
import type { CompanyContext, PersonContext } from '../../people/rules/person-context';
import type { PunchClockRepository } from '../../punch-clock/punch-clock-repository';
import { batchesOf } from '../../shared/batches';
import { minuteOfDay, MINUTES_A_DAY, timestampOf } from '../../shared/times';
import type { ReminderJudgeService } from '../reminder-judge-service';
import type { ReminderRepository } from '../reminder-repository';
import type { ReminderService } from '../reminder-service';
import { clockReminders } from '../rules/reminders';

interface Dependencies {
  punchClockRepository: PunchClockRepository;
  reminderRepository: ReminderRepository;
  notificationRepository: NotificationRepository;
  personRepository: PersonRepository;
  recipientRepository: RecipientRepository;
  personContexts: PersonContextService;
  notifications: NotificationService;
  reminders: ReminderService;
  reminderJudge: ReminderJudgeService;
  transactions: Transactions;
}

const PEOPLE_AT_ONCE = 50;
const KEPT_MINUTES = 366 * MINUTES_A_DAY;
/** A phone can be away for a whole vacation before it sends a punch again. */
const PUNCH_KEPT_MINUTES = 62 * MINUTES_A_DAY;

/** Does what is due by now. Any instance may call it at any time, and again after a crash. */
export class SendReminders {
  constructor(private readonly deps: Dependencies) {}

  async execute(): Promise<void> {
    const companyContext = await this.deps.transactions.run(() => this.deps.personContexts.companyContext());
    await this.forgottenClocks(companyContext);
    await this.dailyRound(companyContext);
  }

  private async forgottenClocks({ now, settings }: CompanyContext): Promise<void> {
    const { punchClockRepository, notifications, transactions } = this.deps;
    if (settings.clockReminderMinutes === 0) return;
    const before = timestampOf(now - settings.clockReminderMinutes + 1);
    const ids = await transactions.run(() => punchClockRepository.startedBefore(before));
    await this.inBatches(ids, (contexts) => notifications.remind(contexts.flatMap(clockReminders)));
  }

  private async dailyRound({ now, today, zone, settings }: CompanyContext): Promise<void> {
    const { reminderRepository, notificationRepository, recipientRepository } = this.deps;
    const { notifications, reminders, reminderJudge, transactions } = this.deps;
    if (minuteOfDay(zone.wallClock(now).time) < settings.reminderHour * 60) return;
    if ((await transactions.run(() => reminderRepository.lastReminded())) === today) return;
    await this.inBatches(await transactions.run(() => recipientRepository.allIds()), async (contexts, ids) => {
      await notifications.remind(await reminders.dueToday(contexts));
      await reminderJudge.clear(ids);
      await notifications.sendDigests(ids);
      await notificationRepository.purge(ids, timestampOf(now - KEPT_MINUTES));
    });
    await transactions.run(async () => {
      await reminderJudge.clear([HR]);
      await this.deps.punchClockRepository.purgePunches(timestampOf(now - PUNCH_KEPT_MINUTES));
      await notificationRepository.purge([HR], timestampOf(now - KEPT_MINUTES));
      await reminderRepository.setLastReminded(today);
    });
  }

  /** Short transactions, so that users' requests get their turn. */
  private async inBatches(
    all: string[],
    work: (active: PersonContext[], ids: string[]) => Promise<void>,
  ): Promise<void> {
    const { personRepository, personContexts, transactions } = this.deps;
    for (const ids of batchesOf(all, PEOPLE_AT_ONCE)) {
      await transactions.run(async () => {
        await personRepository.lock(ids);
        const people = await personRepository.findMany(ids);
        await work(await personContexts.ofAll(people.filter(({ active }) => active)), ids);
      });
    }
  }
}

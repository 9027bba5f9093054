import type { Sickness } from '../balances/rules/sickness';
import type { SickLeaveBalanceService } from '../balances/sick-leave-balance-service';
import type { VacationBalanceService } from '../balances/vacation-balance-service';
import type { TimeEntryRepository } from '../entries/time-entry-repository';
import type { AbsenceRepository } from '../leave/absence-repository';
import type { VacationWarningRepository } from '../leave/vacation-warning-repository';
import type { NotificationRepository } from '../notifications/notification-repository';
import type { Reminder } from '../notifications/rules/notification';
import { byOwner, idsOf, type PersonContext } from '../people/rules/person-context';
import { indexBy } from '../shared/collections';
import {
  monthReminders,
  nearExpiry,
  recentWeeks,
  sickPayReminders,
  vacationReminders,
  weekReminders,
} from './rules/reminders';

interface Dependencies {
  timeEntryRepository: TimeEntryRepository;
  absenceRepository: AbsenceRepository;
  notificationRepository: NotificationRepository;
  vacationWarningRepository: VacationWarningRepository;
  vacationBalance: VacationBalanceService;
  sickLeaveBalance: SickLeaveBalanceService;
}

const userOf = ({ user_ID }: { user_ID: string }): string => user_ID;

/** Finds what people should be reminded of today, whether or not they have been. */
export class ReminderService {
  constructor(private readonly deps: Dependencies) {}

  async dueToday(contexts: PersonContext[]): Promise<Reminder[]> {
    return [
      ...(await this.weeks(contexts)),
      ...contexts.flatMap(monthReminders),
      ...(await this.vacation(contexts)),
      ...(await this.sickPay(contexts)),
    ];
  }

  private async sickPay(contexts: PersonContext[]): Promise<Reminder[]> {
    const sickness = await this.deps.sickLeaveBalance.sicknessOf(contexts);
    return contexts.flatMap((context, index) => sickPayReminders(context, sickness[index] as Sickness));
  }

  private async weeks(contexts: PersonContext[]): Promise<Reminder[]> {
    if (!contexts[0]) return [];
    const [previous, current] = recentWeeks(contexts[0].today);
    const period = { from: previous.from, to: current.to };
    const recorded = byOwner(await this.deps.timeEntryRepository.datesIn(idsOf(contexts), period));
    const open = byOwner(await this.deps.absenceRepository.findOpen(idsOf(contexts)));
    return contexts.flatMap((context) =>
      weekReminders(context, recorded.get(context.person.ID) ?? [], open.get(context.person.ID) ?? []),
    );
  }

  private async vacation(contexts: PersonContext[]): Promise<Reminder[]> {
    const expiry = contexts[0] && nearExpiry(contexts[0]);
    if (!expiry) return [];
    const ledgers = await this.deps.vacationBalance.ledgers(contexts, expiry);
    const warned = indexBy(await this.deps.notificationRepository.warnedOf(idsOf(contexts), expiry), userOf);
    const reminders = contexts.flatMap((context, index) => {
      const days = ledgers[index]?.lapsing(expiry) ?? 0;
      return vacationReminders(context, expiry, days, warned.get(context.person.ID)?.days ?? 0);
    });
    if (reminders.length === 0) return [];
    // They go on record now, and count once they have reached their readers.
    const onRecord = await this.deps.vacationWarningRepository.warnedOf(reminders.map(userOf), expiry);
    const ids = reminders.map(userOf).filter((id) => !onRecord.has(id));
    await this.deps.vacationWarningRepository.save(
      ids.map((user_ID) => ({ user_ID, lapsesOn: expiry, source: 'notice' })),
    );
    return reminders;
  }
}

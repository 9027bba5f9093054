import type { SickLeaveBalanceService } from '../balances/sick-leave-balance-service';
import type { VacationBalanceService } from '../balances/vacation-balance-service';
import type { TimeEntryRepository } from '../entries/time-entry-repository';
import type { AbsenceRepository } from '../leave/absence-repository';
import type { NotificationRepository } from '../notifications/notification-repository';
import type { NoticeKind, Notification, ReminderJudge } from '../notifications/rules/notification';
import type { PersonContextService } from '../people/person-context-service';
import type { PersonRepository } from '../people/person-repository';
import { isHandedIn } from '../people/rules/person';
import { byOwner, type PersonContext } from '../people/rules/person-context';
import { distinct, indexBy } from '../shared/collections';
import { monthOf, spanOf } from '../shared/dates';
import { instantOf, shortTime } from '../shared/times';
import { openDays, payEnds } from './rules/reminders';

interface Dependencies {
  personRepository: PersonRepository;
  personContexts: PersonContextService;
  timeEntryRepository: TimeEntryRepository;
  absenceRepository: AbsenceRepository;
  notificationRepository: NotificationRepository;
  vacationBalance: VacationBalanceService;
  sickLeaveBalance: SickLeaveBalanceService;
}

const OF_DAYS: NoticeKind[] = ['daysMissing', 'daysUnconfirmed'];
const PASSING: NoticeKind[] = [...OF_DAYS, 'clockRunning', 'clockForgotten', 'monthUnsubmitted', 'sickPayEnding'];

const subjectOf = ({ about_ID, user_ID }: Notification): string => about_ID ?? user_ID;
const isReminder = ({ kind }: Notification): boolean => PASSING.includes(kind) || kind === 'vacationExpiring';

/** A cause can go by any way of writing, so it is looked for when the reminder is read. */
export class ReminderJudgeService implements ReminderJudge {
  constructor(private readonly deps: Dependencies) {}

  async standing(notifications: Notification[]): Promise<Notification[]> {
    const { personRepository, personContexts, timeEntryRepository, absenceRepository } = this.deps;
    const ids = distinct(notifications.filter(isReminder).map(subjectOf));
    if (ids.length === 0) return notifications;
    const contexts = indexBy(
      await personContexts.ofAll(await personRepository.findMany(ids)),
      ({ person }) => person.ID,
    );
    const weeks = notifications.flatMap(({ kind, fromDate, toDate }) =>
      OF_DAYS.includes(kind) ? [fromDate, toDate] : [],
    );
    const entries = byOwner(weeks.length > 0 ? await timeEntryRepository.datesIn(ids, spanOf(weeks)) : []);
    const requests = byOwner(weeks.length > 0 ? await absenceRepository.findOpen(ids) : []);

    const left: Notification[] = [];
    for (const each of notifications) {
      const id = subjectOf(each);
      const context = contexts.get(id);
      if (!isReminder(each) || !context) left.push(each);
      else if (each.kind === 'daysMissing' || each.kind === 'daysUnconfirmed') {
        const named = each.detail?.split(' ') ?? [];
        const dates = openDays(context, named, entries.get(id) ?? [], requests.get(id) ?? [])[each.kind];
        if (dates.length > 0) left.push({ ...each, days: dates.length, detail: dates.join(' ') });
      } else if (await this.hasCause(each, context)) left.push(each);
    }
    return left;
  }

  /** So that no digest has them, and they need not be judged again. Warnings of lapsing vacation stay as proof. */
  async clear(userIds: string[]): Promise<void> {
    const { notificationRepository } = this.deps;
    const given = await notificationRepository.ofKinds(userIds, PASSING);
    const kept = new Set((await this.standing(given)).map(({ ID }) => ID));
    await notificationRepository.remove(given.flatMap(({ ID }) => (kept.has(ID) ? [] : ID)));
  }

  private async hasCause({ kind, fromDate, toDate, detail }: Notification, context: PersonContext): Promise<boolean> {
    const { person, zone, today } = context;
    if (kind === 'monthUnsubmitted') return !isHandedIn(person, monthOf(fromDate));
    if (kind === 'sickPayEnding') {
      const sickness = await this.deps.sickLeaveBalance.sicknessOf([context]);
      return sickness.some((each) => payEnds(each, today).includes(fromDate));
    }
    if (kind !== 'vacationExpiring') {
      const start = person.clock && zone.wallClock(instantOf(person.clock.startedAt));
      return start?.date === fromDate && shortTime(start.time) === detail;
    }
    if (toDate < today) return false;
    const [ledger] = await this.deps.vacationBalance.ledgers([context], toDate);
    return (ledger?.lapsing(toDate) ?? 0) > 0;
  }
}

import { begunMonth } from '../../closing/rules/month';
import type { NotificationService } from '../../notifications/notification-service';
import { toApprover, toOwner, topicAbout } from '../../notifications/rules/addressees';
import type { AccessService } from '../../people/access-service';
import { monthStatus } from '../../people/rules/person';
import { monthPeriod } from '../../shared/dates';
import { ConflictError } from '../../shared/errors';
import type { MonthInput } from '../../shared/periods';

interface Dependencies {
  access: AccessService;
  notifications: NotificationService;
}

/** Reminds whoever a month waits for: its owner, or once it is submitted their approver. */
export class RemindOfMonth {
  constructor(private readonly deps: Dependencies) {}

  async execute(input: MonthInput): Promise<void> {
    const context = await this.deps.access.forChanging(input.userId, 'administer');
    const { person, today } = context;
    const month = begunMonth(context, input);
    const status = monthStatus(person, month);
    if (status === 'approved') throw new ConflictError('MONTH_ALREADY_CLOSED', [month]);
    const isSubmitted = status === 'submitted';
    if (isSubmitted && !person.approver_ID) throw new ConflictError('REMINDER_WITHOUT_APPROVER', [person.name]);
    if (!isSubmitted && !person.active) throw new ConflictError('REMINDER_TO_DEACTIVATED', [person.name]);

    const { from: fromDate, to: toDate } = monthPeriod(month);
    const notices = isSubmitted
      ? toApprover('monthSubmitted', person, { fromDate, toDate })
      : toOwner('monthUnsubmitted', person, { fromDate, toDate });
    // A topic is given once, so a second click or a second admin on the same day sends no second mail.
    const topic = topicAbout(person.ID, `${month} ${today}`);
    await this.deps.notifications.remind(notices.map((notice) => ({ ...notice, topic })));
  }
}

import type { TimeEntry } from '../../entries/rules/time-entry';
import type { NotificationService } from '../../notifications/notification-service';
import type { PunchClock } from '../../people/rules/person';
import type { PersonContext } from '../../people/rules/person-context';
import { addDays } from '../../shared/dates';
import { ValidationError, type Outcome } from '../../shared/errors';
import { instantOf, minuteOfDay, shortTime, type Instant } from '../../shared/times';
import type { Punch } from '../punch-clock-service';
import { lateEnd } from '../rules/moments';
import { clockNotices } from '../rules/notices';
import type { ClockDependencies } from './get-clock';

interface Dependencies extends ClockDependencies {
  notifications: NotificationService;
}

interface Input extends Punch {
  endTime?: string | null;
  userId?: string | null;
  forBreak?: boolean | null;
}

export class ClockOut {
  constructor(private readonly deps: Dependencies) {}

  async execute({ endTime, userId, at, forBreak, punchId, ...task }: Input = {}): Promise<
    Outcome<TimeEntry | undefined>
  > {
    const { access, punchClocks, notifications } = this.deps;
    // Whoever can see a clock can stop it, but not say more about its time.
    const saysMore = forBreak || Object.values(task).some((value) => value !== undefined);
    const context = await access.forChanging(userId, saysMore ? 'write' : 'read');
    if (await punchClocks.isRepeated(context, punchId)) return { result: undefined, warnings: [] };
    if (at && endTime) throw new ValidationError('END_GIVEN_TWICE', [], 'at');
    const moment = lateEnd(context, at);
    const clock = punchClocks.running(context);
    const stated = endTime ? statedEnd(context, clock, endTime) : undefined;
    const outcome = await punchClocks.stop(context, { at: moment, stated, task });
    const end = stated ?? (moment ? instantOf(moment) : context.now);
    if (forBreak) await punchClocks.beginBreak(context, end);
    await notifications.tell(clockNotices(context, clock, end));
    return outcome;
  }
}

/** The first time after the start that the clocks showed `time`. */
function statedEnd({ zone, now }: PersonContext, clock: PunchClock, time: string): Instant {
  const start = instantOf(clock.startedAt);
  const { date, time: startTime } = zone.wallClock(start);
  const minute = minuteOfDay(time);
  if (minute === minuteOfDay(startTime)) throw new ValidationError('END_EQUALS_START', [shortTime(time)], 'endTime');
  const endDate = minute > minuteOfDay(startTime) ? date : addDays(date, 1);
  const end = [false, true]
    .map((repeated) => zone.instant(endDate, minute, repeated))
    .find((each) => each && each > start);
  if (!end) throw new ValidationError('TIME_DOES_NOT_EXIST', [shortTime(time), endDate], 'endTime');
  if (end > now) throw new ValidationError('END_IN_FUTURE', [shortTime(time), endDate], 'endTime');
  return end;
}

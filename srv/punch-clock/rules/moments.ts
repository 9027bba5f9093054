import type { CompanyContext, PersonContext } from '../../people/rules/person-context';
import { addDays } from '../../shared/dates';
import { ValidationError } from '../../shared/errors';
import { hoursAndMinutes, instantOf, minuteOfDay, shortTime, timestampOf, type Instant } from '../../shared/times';

// When a punch was made, if that is not now.

/** The history's reason for a time that was given afterwards. It is stored once, for readers of both languages. */
export const SENT_LATE = 'Sent late / Nachträglich gesendet';

function assertRecent({ now, settings }: CompanyContext, instant: Instant, field: string): void {
  if (instant <= now && now - instant <= settings.longestShiftMinutes) return;
  throw new ValidationError('PUNCH_OUT_OF_RANGE', [hoursAndMinutes(settings.longestShiftMinutes)], field);
}

/** The `at` of a punch, in UTC. */
export function lateMoment(context: CompanyContext, at?: string | null): string | undefined {
  if (at === undefined || at === null) return undefined;
  // Without an offset, the server's own zone would decide.
  if (!/:.*(Z|[+-]\d\d:?\d\d)$/.test(at) || Number.isNaN(Date.parse(at))) {
    throw new ValidationError('PUNCH_WITHOUT_OFFSET', [], 'at');
  }
  assertRecent(context, instantOf(at), 'at');
  return new Date(at).toISOString();
}

/** As `lateMoment`, for a punch that ends a stretch. One that is repeated must not end a later stretch. */
export function lateEnd(context: PersonContext, at?: string | null): string | undefined {
  const [moment, { clock }] = [lateMoment(context, at), context.person];
  if (!moment || !clock || Date.parse(moment) >= Date.parse(clock.startedAt)) return moment;
  const { date, time } = context.zone.wallClock(instantOf(clock.startedAt));
  throw new ValidationError('PUNCH_BEFORE_START', [date, shortTime(time)], 'at');
}

/** The last time that the clocks showed `time`. */
export function statedStart(context: CompanyContext, time: string): string {
  const { zone, today, now } = context;
  const start = [today, addDays(today, -1)]
    .flatMap((date) => [true, false].map((repeated) => zone.instant(date, minuteOfDay(time), repeated)))
    .find((each) => each !== undefined && each <= now);
  assertRecent(context, start ?? Infinity, 'startTime');
  return timestampOf(start as Instant);
}

/** When the person's break began. One that lasts longer than a gap within a shift was the end of work. */
export function breakSince({ person: { clock, pause }, now, settings }: PersonContext): string | null {
  return pause && !clock && now - instantOf(pause.startedAt) <= settings.shiftGapMinutes ? pause.startedAt : null;
}

/** After so many minutes a clock counts as forgotten: its owner is reminded of it, or it is overdue. */
export const forgottenAfter = ({ settings }: Pick<CompanyContext, 'settings'>): number =>
  Math.min(settings.clockReminderMinutes || Infinity, settings.longestShiftMinutes + 1);

import type { TimeEntry } from '../../entries/rules/time-entry';
import { monthStatus } from '../../people/rules/person';
import type { PersonContext } from '../../people/rules/person-context';
import { monthOf, monthPeriod, type IsoDate, type IsoMonth } from '../../shared/dates';
import { ConflictError, ValidationError } from '../../shared/errors';
import { checkedMonth, type MonthInput } from '../../shared/periods';

/** For the writes by which a month's status itself changes: they neither meet its guard nor withdraw it. */
export function withMonthOpen(context: PersonContext, month: IsoMonth): PersonContext {
  const closings = context.person.closings.filter((closing) => closing.month !== month);
  return { ...context, person: { ...context.person, closings } };
}

/** The month of the input, if the person was employed in it and it has begun. */
export function begunMonth({ calendar, today }: PersonContext, input: MonthInput): IsoMonth {
  const month = checkedMonth(input.year, input.month);
  const { from, to } = monthPeriod(month);
  if (!calendar.employedPart({ from, to })) throw new ValidationError('PERIOD_OUTSIDE_EMPLOYMENT', [from, to], 'month');
  if (month > monthOf(today)) throw new ConflictError('MONTH_NOT_BEGUN', [month]);
  return month;
}

export function assertMonthIs({ person }: PersonContext, month: IsoMonth, status: 'submitted' | 'approved'): void {
  const actual = monthStatus(person, month);
  if (actual === status) return;
  if (actual === 'approved') throw new ConflictError('MONTH_ALREADY_CLOSED', [month]);
  if (status === 'approved') throw new ConflictError('MONTH_NOT_CLOSED', [month]);
  throw new ConflictError(actual === 'withdrawn' ? 'MONTH_HAS_OPEN_DAYS' : 'MONTH_NOT_SUBMITTED', [month]);
}

/** Its stretch would have no day to go to. */
export function assertNoClockIn({ person: { clock } }: PersonContext, month: IsoMonth): void {
  if (clock && monthOf(clock.startDate) === month) throw new ConflictError('CLOCK_RUNS_ON_DAY', [clock.startDate]);
}

/** Days still to come are missing too: once the month is closed, nobody could add them. */
export function missingDates(
  { calendar }: PersonContext,
  month: IsoMonth,
  entries: Pick<TimeEntry, 'workDate'>[],
): IsoDate[] {
  const recorded = new Set(entries.map(({ workDate }) => workDate));
  return calendar.dueDates(calendar.trackedPart(monthPeriod(month))).filter((date) => !recorded.has(date));
}

/** Supplied by a feature above this one. In `context` the month is open. */
export interface ReopeningWatcher {
  monthReopened(context: PersonContext, month: IsoMonth): Promise<void>;
}

import type { Sickness } from '../../balances/rules/sickness';
import { periodOf } from '../../entries/rules/absence-cost';
import type { TimeEntry } from '../../entries/rules/time-entry';
import type { AbsenceRequest } from '../../leave/rules/absence';
import { toApprover, toHr, topicAbout } from '../../notifications/rules/addressees';
import type { Reminder } from '../../notifications/rules/notification';
import { isHandedIn } from '../../people/rules/person';
import type { CompanyContext, PersonContext } from '../../people/rules/person-context';
import { indexBy } from '../../shared/collections';
import {
  addDays,
  addMonths,
  contains,
  datesOf,
  mondayOf,
  monthOf,
  monthPeriod,
  widen,
  yearOf,
  type IsoDate,
  type Period,
} from '../../shared/dates';
import { instantOf, shortTime } from '../../shared/times';

export function clockReminders({ person, zone, now, settings }: PersonContext): Reminder[] {
  const start = person.clock && instantOf(person.clock.startedAt);
  if (start === null || now - start < settings.clockReminderMinutes) return [];
  const { date, time } = zone.wallClock(start);
  const facts = { fromDate: date, toDate: date, detail: shortTime(time) };
  const isOverdue = now - start > settings.longestShiftMinutes;
  const others = isOverdue ? toApprover('clockForgotten', person, facts) : [];
  return [
    { kind: 'clockRunning', user_ID: person.ID, topic: `clock ${start}`, ...facts },
    ...others.map((notice) => ({ ...notice, topic: topicAbout(person.ID, `clock ${start}`) })),
  ];
}

/** The week before this one too: it may have ended on a Sunday, or while the server was down. */
export function recentWeeks(today: IsoDate): [Period, Period] {
  const monday = mondayOf(today);
  return [
    { from: addDays(monday, -7), to: addDays(monday, -1) },
    { from: monday, to: addDays(monday, 6) },
  ];
}

type EntryOnDate = Pick<TimeEntry, 'workDate' | 'plannedMinutes'>;

/** Those of the dates that the person has yet to fill. A day that is asked for as leave is not theirs to fill. */
export function openDays(
  { person, calendar }: PersonContext,
  dates: IsoDate[],
  entries: EntryOnDate[],
  open: AbsenceRequest[],
): Record<'daysMissing' | 'daysUnconfirmed', IsoDate[]> {
  const byDate = indexBy(entries, ({ workDate }) => workDate);
  const theirs = dates.filter(
    (date) =>
      calendar.dueDates(calendar.trackedPart({ from: date, to: date })).length > 0 &&
      person.clock?.startDate !== date &&
      !isHandedIn(person, monthOf(date)) &&
      !open.some((request) => contains(periodOf(request), date)),
  );
  return {
    daysMissing: theirs.filter((date) => !byDate.has(date)),
    daysUnconfirmed: theirs.filter((date) => byDate.get(date)?.plannedMinutes),
  };
}

/** A person's week ends with their last due day. */
export function weekReminders(context: PersonContext, entries: EntryOnDate[], open: AbsenceRequest[]): Reminder[] {
  const { person, calendar, today } = context;
  return recentWeeks(today).flatMap((week) => {
    const due = calendar.dueDates(calendar.trackedPart(week));
    const found = openDays(context, due.every((date) => date < today) ? due : [], entries, open);
    const of = (kind: keyof typeof found, topic: string): Reminder[] => {
      const dates = found[kind];
      const facts = { fromDate: week.from, toDate: week.to, days: dates.length, detail: dates.join(' ') };
      return dates.length > 0 ? [{ kind, user_ID: person.ID, topic: `${topic} ${week.from}`, ...facts }] : [];
    };
    return [...of('daysMissing', 'week'), ...of('daysUnconfirmed', 'plans')];
  });
}

export function monthReminders({ person, calendar, today, settings }: PersonContext): Reminder[] {
  const month = addMonths(monthOf(today), -1);
  const period = monthPeriod(month);
  const isTime = settings.monthReminderDay > 0 && Number(today.slice(8)) >= settings.monthReminderDay;
  if (
    !isTime ||
    isHandedIn(person, month) ||
    datesOf(calendar.trackedPart(period)).every((date) => calendar.dueShare(date) === 0)
  )
    return [];
  const facts = { fromDate: period.from, toDate: period.to };
  return [{ kind: 'monthUnsubmitted', user_ID: person.ID, topic: `month ${month}`, ...facts }];
}

/** The last day for this year's carried vacation, while it is near enough to warn of. */
export function nearExpiry({ settings, today }: CompanyContext): IsoDate | undefined {
  if (!settings.vacationCarryOverUntil) return undefined;
  const expiry = `${yearOf(today)}-${settings.vacationCarryOverUntil}`;
  return contains({ from: addDays(expiry, -settings.vacationNoticeDays), to: expiry }, today) ? expiry : undefined;
}

/** There is another warning if more days come to be at stake than the last one named. */
export function vacationReminders(context: PersonContext, expiry: IsoDate, days: number, warnedOf: number): Reminder[] {
  const { person, calendar, today } = context;
  if (days <= warnedOf || !calendar.employs(today)) return [];
  const facts = { fromDate: today, toDate: expiry, days };
  return [{ kind: 'vacationExpiring', user_ID: person.ID, topic: `vacation ${expiry} ${days}`, ...facts }];
}

const SICK_PAY_NOTICE_DAYS = 7;
/** A report can come in after the pay has ended. */
const SICK_PAY_LATE_DAYS = 62;

/** The last paid days of the spells that go on, or have gone beyond them. */
export const payEnds = ({ spells }: Sickness, today: IsoDate): IsoDate[] =>
  spells.flatMap(({ to, paidUntil }) => (paidUntil && (to >= today || to > paidUntil) ? paidUntil : []));

/** For somebody who is still sick a week before their pay ends, or has been sick beyond it. */
export function sickPayReminders({ person, today }: PersonContext, sickness: Sickness): Reminder[] {
  return payEnds(sickness, today).flatMap((paidUntil) => {
    if (!contains(widen({ from: paidUntil, to: paidUntil }, SICK_PAY_NOTICE_DAYS, SICK_PAY_LATE_DAYS), today))
      return [];
    const notices = toHr('sickPayEnding', { fromDate: paidUntil, toDate: paidUntil }, person);
    return notices.map((notice) => ({ ...notice, topic: topicAbout(person.ID, `pay ${paidUntil}`) }));
  });
}

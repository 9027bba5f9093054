import { minutesWithin, stretchesOf, workedIn } from '../../entries/rules/stretch';
import type { TimeEntry } from '../../entries/rules/time-entry';
import type { PersonContext } from '../../people/rules/person-context';
import { sum } from '../../shared/collections';
import { addDays, SUNDAY, weekdayOf, type IsoDate } from '../../shared/dates';
import type { Instant } from '../../shared/times';

export interface PremiumMinutes {
  nightMinutes: number;
  sundayMinutes: number;
  holidayMinutes: number;
}

const NIGHT = { from: 23 * 60, to: 6 * 60 };

type Window = [Instant, Instant];
type Windows = Record<keyof PremiumMinutes, Window[]>;

/**
 * The work of these days that fell into nights, Sundays and public holidays, in real time.
 * Nobody records when a booking's break was taken, so it lies outside a window as far as it fits there.
 */
export function premiumMinutes(context: PersonContext, entries: TimeEntry[]): PremiumMinutes {
  const worked = entries
    .filter(({ workedMinutes }) => workedMinutes > 0)
    .map((entry) => ({ stretches: stretchesOf(context.zone, entry), windows: windowsOf(context, entry.workDate) }));
  const total = (kind: keyof PremiumMinutes): number =>
    sum(worked, ({ stretches, windows }) =>
      sum(stretches, (stretch) =>
        Math.min(
          workedIn(stretch),
          sum(windows[kind], ([from, to]) => minutesWithin(stretch, from, to)),
        ),
      ),
    );
  return {
    nightMinutes: total('nightMinutes'),
    sundayMinutes: total('sundayMinutes'),
    holidayMinutes: total('holidayMinutes'),
  };
}

/** A day's work lies within its own date and the next. */
function windowsOf({ zone, calendar }: PersonContext, workDate: IsoDate): Windows {
  const next = addDays(workDate, 1);
  const dates = [
    { date: workDate, start: zone.nearestInstant(workDate, 0), end: zone.nearestInstant(next, 0) },
    { date: next, start: zone.nearestInstant(next, 0), end: zone.nearestInstant(addDays(next, 1), 0) },
  ];
  const whole = (applies: (date: IsoDate) => boolean): Window[] =>
    dates.filter(({ date }) => applies(date)).map(({ start, end }) => [start, end]);
  return {
    nightMinutes: dates.flatMap(({ date, start, end }): Window[] => [
      [start, zone.nearestInstant(date, NIGHT.to)],
      [zone.nearestInstant(date, NIGHT.from), end],
    ]),
    sundayMinutes: whole((date) => weekdayOf(date) === SUNDAY),
    holidayMinutes: whole((date) => calendar.isPublicHoliday(date)),
  };
}

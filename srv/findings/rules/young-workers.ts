import { minutesWithin, workedIn, type Stretch } from '../../entries/rules/stretch';
import { youngBreak } from '../../people/rules/age';
import type { PersonContext } from '../../people/rules/person-context';
import { sum } from '../../shared/collections';
import { SATURDAY, addDays, weekdayOf, type IsoDate } from '../../shared/dates';

// The limits of the JArbSchG, sections 8, 11, 13, 14, 15 and 16.

export interface DayLimits {
  breakMinutes: number;
  stretchMinutes: number;
  dayMinutes: number;
  restMinutes: number;
}

const HOUR = 60;
export const YOUNG_WEEK = { minutes: 40 * HOUR, days: 5 };

/** A company's setting that is stricter still holds for them too. */
export const youngLimits = (adult: DayLimits, workedMinutes: number, weekMinutes: number): DayLimits => ({
  breakMinutes: Math.max(adult.breakMinutes, youngBreak(workedMinutes)),
  stretchMinutes: Math.min(adult.stretchMinutes, 4.5 * HOUR),
  dayMinutes: Math.min(adult.dayMinutes, (weekMinutes <= YOUNG_WEEK.minutes ? 8.5 : 8) * HOUR),
  restMinutes: Math.max(adult.restMinutes, 12 * HOUR),
});

/** The work before 06:00, after 20:00 or on a Saturday. A break without a time is not assumed to lie there. */
export function minutesNotPermitted({ zone }: PersonContext, workDate: IsoDate, stretches: Stretch[]): number {
  const dates = [workDate, addDays(workDate, 1)].filter((date) => weekdayOf(date) !== SATURDAY);
  return sum(stretches, (stretch) => {
    const permitted = sum(dates, (date) =>
      minutesWithin(stretch, zone.nearestInstant(date, 6 * HOUR), zone.nearestInstant(date, 20 * HOUR)),
    );
    return Math.min(workedIn(stretch), stretch.end - stretch.start - permitted);
  });
}

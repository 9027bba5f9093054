import type { AbsenceRequest } from '../../leave/rules/absence';
import type { PersonContext } from '../../people/rules/person-context';
import { indexBy } from '../../shared/collections';
import { contains, datesOf, joined, type IsoDate, type Period } from '../../shared/dates';

export interface TeamAbsence {
  user_ID: string;
  userName: string;
  date: IsoDate;
  dayFraction: number;
}

/** A date on which somebody does not work as usual. It never says why they are away. */
export interface TeamDate {
  user_ID: string;
  date: IsoDate;
  state: 'away' | 'requested' | 'holiday' | 'free';
  dayFraction: number;
  holiday: string | null;
}

export function teamDates(
  { person, calendar }: PersonContext,
  period: Period,
  absences: TeamAbsence[],
  requests: AbsenceRequest[],
): TeamDate[] {
  const away = indexBy(absences, ({ date }) => date);
  return datesOf(period).flatMap((date) => {
    const holiday = calendar.holidayOn(date);
    const as = (state: TeamDate['state'], dayFraction: number): TeamDate => ({
      user_ID: person.ID,
      date,
      state,
      dayFraction,
      holiday: holiday?.name ?? null,
    });
    const isDue = calendar.dueShare(date) > 0;
    const absence = away.get(date);
    const asked = isDue && requests.find(({ fromDate: from, toDate: to }) => contains({ from, to }, date));
    // A request for the other half of a day is what waits for a decision.
    if (asked && (absence?.dayFraction ?? 0) < 1) return as('requested', asked.dayFraction);
    if (absence) return as('away', absence.dayFraction);
    if (holiday) return as('holiday', holiday.share);
    return isDue ? [] : as('free', 1);
  });
}

/** The dates as the fewest periods. Days on which the person never works do not split one. */
export const spells = ({ calendar }: PersonContext, dates: { date: IsoDate }[]): Period[] =>
  joined(
    dates.map(({ date }) => ({ from: date, to: date })),
    (gap) => datesOf(gap).every((date) => calendar.employs(date) && calendar.dueShare(date) === 0),
  );

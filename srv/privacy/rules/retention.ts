import type { PersonContext } from '../../people/rules/person-context';
import { LAST_DATE, yearOf, yearPeriod, type IsoDate } from '../../shared/dates';

export interface Retention {
  lastDay: IsoDate;
  erasableFrom: IsoDate;
  isDue: boolean;
}

/** It begins with the end of the year in which the last employment ends. Undefined while that has no end. */
export function retentionOf({ person, calendar, settings, today }: PersonContext): Retention | undefined {
  const lastDay = calendar.employment?.to ?? person.employedUntil;
  if (!lastDay || lastDay >= LAST_DATE) return undefined;
  const erasableFrom = yearPeriod(yearOf(lastDay) + settings.retentionYears + 1).from;
  return { lastDay, erasableFrom, isDue: erasableFrom <= today };
}

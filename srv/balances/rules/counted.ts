import { isPlanned, type TimeEntry } from '../../entries/rules/time-entry';
import { isHandedIn } from '../../people/rules/person';
import type { PersonContext } from '../../people/rules/person-context';
import { monthOf, type IsoDate } from '../../shared/dates';

/** Whether the balance counts a date: from the start of tracking to yesterday, and today once it is finished. */
export function isCounted({ calendar, today, person }: PersonContext, date: IsoDate, entry?: TimeEntry): boolean {
  if (!calendar.trackedPart({ from: date, to: date })) return false;
  if (date !== today) return date < today;
  return entry !== undefined && !isPlanned(entry) && person.clock?.startDate !== today;
}

/** The minutes that a begun day already costs the balance, although they can still be worked today. */
export function openToday(context: PersonContext, entry?: TimeEntry): number {
  const { person, calendar, today } = context;
  // A month that is handed in counts with its stored figures.
  if (!entry || isHandedIn(person, monthOf(today)) || !isCounted(context, today, entry)) return 0;
  const isBegun = entry.workedMinutes > 0 || (entry.dayFraction < 1 && !entry.secondType_code);
  const { targetMinutes } = calendar.due({ from: today, to: today });
  return isBegun ? Math.max(0, targetMinutes - entry.workedMinutes - entry.creditedMinutes) : 0;
}

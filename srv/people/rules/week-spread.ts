import { WEEKDAY_FIELDS, type Week } from './contract';

/**
 * Whole minutes for each of the weekdays (0 is Monday, 6 Sunday) that add up to the week exactly.
 * What does not divide goes to the first of them, a minute each.
 */
export function spreadWeek(weeklyMinutes: number, weekdays: readonly number[]): Week {
  const worked = WEEKDAY_FIELDS.filter((_field, weekday) => weekdays.includes(weekday));
  if (!Number.isInteger(weeklyMinutes) || weeklyMinutes < 0 || (weeklyMinutes > 0 && worked.length === 0)) {
    throw new RangeError(`${weeklyMinutes} minutes cannot be spread over ${worked.length} days.`);
  }
  const minutesAt = (place: number): number =>
    place < 0 ? 0 : Math.floor(weeklyMinutes / worked.length) + (place < weeklyMinutes % worked.length ? 1 : 0);
  return Object.fromEntries(WEEKDAY_FIELDS.map((field) => [field, minutesAt(worked.indexOf(field))])) as Week;
}

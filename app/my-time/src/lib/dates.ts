/** Calendar dates as `YYYY-MM-DD` and months as `YYYY-MM`. They are counted in UTC, so no zone can shift them. */
export type IsoDate = string;
export type IsoMonth = string;

export interface Period {
  from: IsoDate;
  to: IsoDate;
}

const DAY_MS = 86_400_000;
const iso = (date: Date): IsoDate => date.toISOString().slice(0, 10);

export const utc = (date: IsoDate): Date => new Date(`${date}T00:00:00Z`);
export const isDate = (text: string): boolean =>
  /^[12]\d{3}-\d\d-\d\d$/.test(text) && !Number.isNaN(utc(text).getTime()) && iso(utc(text)) === text;

export const addDays = (date: IsoDate, days: number): IsoDate => iso(new Date(utc(date).getTime() + days * DAY_MS));
export const monthOf = (date: IsoDate): IsoMonth => date.slice(0, 7);
export const yearOf = (date: IsoDate | IsoMonth): number => Number(date.slice(0, 4));
export const dayOf = (date: IsoDate): number => Number(date.slice(8));
/** 0 is Monday. */
export const weekdayOf = (date: IsoDate): number => (utc(date).getUTCDay() + 6) % 7;

export const yearAndMonth = (month: IsoMonth): { year: number; month: number } => ({
  year: yearOf(month),
  month: Number(month.slice(5, 7)),
});

export function addMonths(month: IsoMonth, months: number): IsoMonth {
  const first = utc(`${month}-01`);
  first.setUTCMonth(first.getUTCMonth() + months);
  return monthOf(iso(first));
}

export function weekPeriod(date: IsoDate): Period {
  const from = addDays(date, -weekdayOf(date));
  return { from, to: addDays(from, 6) };
}

export const monthPeriod = (month: IsoMonth): Period => ({
  from: `${month}-01`,
  to: addDays(`${addMonths(month, 1)}-01`, -1),
});

export const yearPeriod = (year: number): Period => ({ from: `${year}-01-01`, to: `${year}-12-31` });

/** ISO 8601: a week belongs to the year of its Thursday. */
export function weekNumber(date: IsoDate): number {
  const thursday = addDays(date, 3 - weekdayOf(date));
  return Math.floor((utc(thursday).getTime() - utc(`${yearOf(thursday)}-01-01`).getTime()) / DAY_MS / 7) + 1;
}

const NEAR_DAYS = 62;
const YEARS_AHEAD = 20;

/**
 * `3.8.2026`, `3/8/26`, `030826`, `03082026`, `3.8.`, `0308` and `2026-08-03`. The day comes first in both languages.
 * Without a year it is this one, unless the date lies just across the year's end.
 */
export function parseDate(text: string, today: IsoDate): IsoDate | undefined {
  const typed = text.trim();
  if (isDate(typed)) return typed;
  const [, day, month, year] =
    /^(\d\d)(\d\d)(\d\d|\d{4})?$/.exec(typed) ?? /^(\d\d?)[./ -] ?(\d\d?)(?:[./ -] ?(\d\d|\d{4})?)?$/.exec(typed) ?? [];
  if (!day || !month) return undefined;
  const inYear = (number: number): string => `${number}-${month.padStart(2, '0')}-${day.padStart(2, '0')}`;
  const now = yearOf(today);
  const isNear = (date: string): boolean => addDays(today, -NEAR_DAYS) <= date && date <= addDays(today, NEAR_DAYS);
  // A date of birth lies in the last century.
  const century = year?.length === 4 ? 0 : 2000 + Number(year) > now + YEARS_AHEAD ? 1900 : 2000;
  const date = year ? inYear(century + Number(year)) : ([now - 1, now + 1].map(inYear).find(isNear) ?? inYear(now));
  return isDate(date) ? date : undefined;
}

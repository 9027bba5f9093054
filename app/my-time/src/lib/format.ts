import { locale } from '../texts';
import { addDays, utc, type IsoDate, type IsoMonth } from './dates';

const dates = (options: Intl.DateTimeFormatOptions): Intl.DateTimeFormat =>
  new Intl.DateTimeFormat(locale, { ...options, timeZone: 'UTC' });

function formatter(options: Intl.DateTimeFormatOptions): (date: IsoDate | IsoMonth) => string {
  const format = dates(options);
  return (date) => format.format(utc(date.length === 7 ? `${date}-01` : date));
}

const DAY_AND_MONTH = { day: 'numeric', month: 'short' } as const;

export const longDate = formatter({ weekday: 'long', day: 'numeric', month: 'long' });
export const shortDate = formatter({ weekday: 'short', day: 'numeric', month: 'short' });
export const dayAndMonth = formatter(DAY_AND_MONTH);
export const weekday = formatter({ weekday: 'long' });
export const shortWeekday = formatter({ weekday: 'short' });
export const monthAndYear = formatter({ month: 'long', year: 'numeric' });
export const monthName = formatter({ month: 'long' });
export const shortMonth = formatter({ month: 'short' });

const ranges = dates({ day: 'numeric', month: 'short', year: 'numeric' });
export const dateRange = (from: IsoDate, to: IsoDate): string => ranges.formatRange(utc(from), utc(to));

/** Dates that follow each other become one range. */
export function dateList(all: IsoDate[]): string {
  const sorted = all.toSorted();
  const starts = sorted.filter((date) => !all.includes(addDays(date, -1)));
  const ends = sorted.filter((date) => !all.includes(addDays(date, 1)));
  const format = dates(DAY_AND_MONTH);
  return starts.map((from, index) => format.formatRange(utc(from), utc(ends[index] ?? from))).join(', ');
}

/** An instant, as the company's clocks showed it. */
export const moment = (instant: string, timeZone: string): string =>
  new Date(instant).toLocaleString(locale, { dateStyle: 'medium', timeStyle: 'short', timeZone });

export const timeOfDay = (instant: string, timeZone: string): string =>
  new Date(instant).toLocaleTimeString(locale, { timeStyle: 'short', timeZone });

/** The date and the time that the company's clocks showed. Swedish writes both as ISO 8601 does. */
export function wallClock(milliseconds: number, timeZone: string): { date: IsoDate; time: string } {
  const [date = '', time = ''] = new Date(milliseconds).toLocaleString('sv-SE', { timeZone }).split(' ');
  return { date, time };
}

/** With the same minus sign as durations. */
export const number = (value: number): string =>
  value.toLocaleString(locale, { maximumFractionDigits: 2 }).replace('-', '−');

export const initials = (name: string): string =>
  name
    .split(/[\s.@]+/)
    .slice(0, 2)
    .map((part) => [...part][0]?.toUpperCase() ?? '')
    .join('');

import { dayNumber, type IsoDate } from '../../shared/dates';
import type { TimeZone, WallClock } from '../../shared/time-zone';
import { MINUTES_A_DAY } from '../../shared/times';
import { splitMoment } from './date-text';
import { readTime } from './time-text';

const NAMED: Record<string, number> = { z: 0, utc: 0, gmt: 0, cet: 60, mez: 60, cest: 120, mesz: 120 };
const ZONED = /^(.*?[\dm]) ?(z|utc|gmt|ces?t|mes?z)? ?(?:([+-])(\d\d?):?(\d\d)?)?(?: ?\[[\w/+-]+\])?$/i;

/** The minutes since midnight in UTC, which can lie outside the day. Undefined unless the text names a zone. */
export function utcMinuteOf(text: string): number | undefined {
  if (text.length > 80) return undefined;
  const [, clock = '', name, sign, hours, minutes] = ZONED.exec(splitMoment(text).time) ?? [];
  // 08:00-12:00 is a span, not a time twelve hours behind.
  const isSpan = sign === '-' && !name && !/\dT\d|:\d\d:\d\d(\.\d+)? ?-\d\d:?\d\d$/.test(text);
  const minute = (name || sign) && !isSpan && clock.includes(':') ? readTime(clock) : undefined;
  const offset = Number(hours ?? 0) * 60 + Number(minutes ?? 0);
  if (minute === undefined || offset > 14 * 60) return undefined;
  return minute - (NAMED[name?.toLowerCase() ?? 'z'] ?? 0) - (sign === '-' ? -offset : offset);
}

export const localClock = (zone: TimeZone, date: IsoDate, utcMinute: number): WallClock =>
  zone.wallClock(dayNumber(date) * MINUTES_A_DAY + utcMinute);

import { addDays, type IsoDate } from '../../lib/dates';
import { dateRange, shortWeekday } from '../../lib/format';
import { duration } from '../../lib/times';
import type { Summary } from './api';
import { texts } from './texts';

export const fullDate = (date: IsoDate): string => dateRange(date, date);

export const spanText = (from: IsoDate, to: IsoDate | null): string =>
  to ? dateRange(from, to) : texts.from(fullDate(from));

/** 0 is Monday. */
export const dayName = (index: number): string => shortWeekday(addDays('2024-01-01', index));

export function hoursOfWork({
  weeklyMinutes,
  monthlyMinutes,
}: Pick<Summary, 'weeklyMinutes' | 'monthlyMinutes'>): string {
  if (monthlyMinutes === 0) return texts.onCall;
  if (monthlyMinutes !== null) return texts.aMonth(duration(monthlyMinutes));
  return weeklyMinutes === null ? '' : texts.aWeek(duration(weeklyMinutes));
}

/** Nothing for somebody who is simply employed. */
export function stateText({ state, employedFrom, employedUntil }: Summary): string | undefined {
  if (!employedFrom) return texts.noContract;
  if (state === 'coming') return texts.starts(fullDate(employedFrom));
  return employedUntil ? texts[state === 'left' ? 'leftOn' : 'leaves'](fullDate(employedUntil)) : undefined;
}

/** The labels of the fields that are not filled in well enough. */
export const lacking = (...fields: [label: string, isFine: unknown][]): string[] =>
  fields.flatMap(([label, isFine]) => (isFine ? [] : label));

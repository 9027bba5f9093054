import { nameIn, type Choice } from '../../api/lists';
import { addDays, type IsoDate } from '../../lib/dates';
import { dateRange, number, shortWeekday } from '../../lib/format';
import { duration } from '../../lib/times';
import type { Change, Value } from './report';
import { texts } from './texts';

const A_MONDAY = '2024-01-01';
const DATES = ['start', 'employedUntil', 'dateOfBirth', 'openingDate'];

export const dateText = (date: IsoDate): string => dateRange(date, date);

/** `Mon–Fri`, or `Mon, Tue, Thu`. */
export function weekdaysText(weekdays: number[]): string {
  const names = weekdays.map((weekday) => shortWeekday(addDays(A_MONDAY, weekday)));
  const isRun = weekdays.length > 2 && weekdays.every((weekday, index) => weekday - index === weekdays[0]);
  return isRun ? `${names[0]}–${names.at(-1)}` : names.join(', ');
}

function valueText(field: string, value: Value, regions: Choice[]): string {
  if (value === null) return '–';
  if (field === 'region') return nameIn(regions, String(value));
  if (typeof value === 'boolean') return value ? texts.yes : texts.no;
  if (typeof value === 'number') return field.endsWith('Minutes') ? duration(value) : number(value);
  if (Array.isArray(value)) return field === 'weekdays' ? weekdaysText(value) || '–' : value.map(duration).join(' ');
  if (field === 'payBasis') return value === 'hourly' ? texts.bases.hourly : texts.bases.salary;
  return DATES.includes(field) ? dateText(value) : value;
}

export function changeText({ field, from, to, validFrom }: Change, regions: Choice[]): string {
  const label = (texts.fields as Record<string, string>)[field] ?? field;
  const since = validFrom ? ` ${texts.from(dateText(validFrom))}` : '';
  const before = from === null ? '' : `${valueText(field, from, regions)} → `;
  return `${label}: ${before}${valueText(field, to, regions)}${since}`;
}

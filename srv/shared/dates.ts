/** `YYYY-MM-DD`, a wall-clock date without a zone. Such strings sort as dates do. */
export type IsoDate = string;
/** `YYYY-MM` */
export type IsoMonth = string;

/** Both ends belong to the period. */
export interface Period {
  from: IsoDate;
  to: IsoDate;
}

export const FIRST_DATE: IsoDate = '1950-01-01';
export const LAST_DATE: IsoDate = '2099-12-31';
export const SATURDAY = 5;
export const SUNDAY = 6;

const MS_A_DAY = 86_400_000;

const pad = (value: number, length = 2): string => String(value).padStart(length, '0');

/** Parsing and printing dates is most of what the rules cost, and a few thousand dates are all that occur. */
function remembered<From, To>(convert: (from: From) => To): (from: From) => To {
  const known = new Map<From, To>();
  return (from) => {
    const found = known.get(from);
    if (found !== undefined) return found;
    if (known.size >= 20_000) known.clear();
    const converted = convert(from);
    known.set(from, converted);
    return converted;
  };
}

/** Days since 1970-01-01. */
export const dayNumber = remembered((date: IsoDate): number => Date.parse(date) / MS_A_DAY);
export const dateOfNumber = remembered((day: number): IsoDate => new Date(day * MS_A_DAY).toISOString().slice(0, 10));

export function isRealDate(text: string): boolean {
  if (!/^\d{4}-\d\d-\d\d$/.test(text) || text.startsWith('0000')) return false;
  const day = dayNumber(text);
  return Number.isFinite(day) && dateOfNumber(day) === text;
}

export const addDays = (date: IsoDate, days: number): IsoDate => dateOfNumber(dayNumber(date) + days);
/** Monday is 0, Sunday is 6. */
export const weekdayOf = (date: IsoDate): number => (((dayNumber(date) + 3) % 7) + 7) % 7;
export const yearOf = (date: IsoDate): number => Number(date.slice(0, 4));
export const monthNumberOf = (date: IsoDate): number => Number(date.slice(5, 7));
export const monthOf = (date: IsoDate): IsoMonth => date.slice(0, 7);
export const isoMonth = (year: number, month: number): IsoMonth => `${pad(year, 4)}-${pad(month)}`;
export const earlier = (a: IsoDate, b: IsoDate): IsoDate => (a < b ? a : b);
export const later = (a: IsoDate, b: IsoDate): IsoDate => (a > b ? a : b);

export function addMonths(month: IsoMonth, months: number): IsoMonth {
  const index = yearOf(month) * 12 + monthNumberOf(month) - 1 + months;
  return isoMonth(Math.floor(index / 12), (index % 12) + 1);
}

export const monthPeriod = (month: IsoMonth): Period => ({
  from: `${month}-01`,
  to: addDays(`${addMonths(month, 1)}-01`, -1),
});
export const yearPeriod = (year: number): Period => ({ from: `${pad(year, 4)}-01-01`, to: `${pad(year, 4)}-12-31` });

export const lengthOf = ({ from, to }: Period): number => dayNumber(to) - dayNumber(from) + 1;
export const contains = ({ from, to }: Period, date: IsoDate): boolean => from <= date && date <= to;

export function intersect(a: Period, b: Period): Period | undefined {
  const common = { from: later(a.from, b.from), to: earlier(a.to, b.to) };
  return common.from <= common.to ? common : undefined;
}

/** The shortest period that holds all the dates, of which there must be one. */
export const spanOf = (dates: IsoDate[]): Period => ({ from: dates.reduce(earlier), to: dates.reduce(later) });

export const widen = ({ from, to }: Period, before: number, after: number): Period => ({
  from: addDays(from, -before),
  to: addDays(to, after),
});

export function datesOf(period: Period | undefined): IsoDate[] {
  if (!period) return [];
  const first = dayNumber(period.from);
  return Array.from({ length: Math.max(0, lengthOf(period)) }, (_, offset) => dateOfNumber(first + offset));
}

export function monthsFrom(first: IsoMonth, last: IsoMonth): IsoMonth[] {
  const months: IsoMonth[] = [];
  for (let month = first; month <= last; month = addMonths(month, 1)) months.push(month);
  return months;
}

export const yearsFrom = (first: number, last: number): number[] =>
  Array.from({ length: Math.max(0, last - first + 1) }, (_, offset) => first + offset);

export const mondayOf = (date: IsoDate): IsoDate => addDays(date, -weekdayOf(date));

/** The same dates as the fewest periods, in order. With `bridges`, also across a gap that it allows. */
export function joined(periods: Period[], bridges: (gap: Period) => boolean = () => false): Period[] {
  const result: Period[] = [];
  for (const { from, to } of periods.toSorted((a, b) => a.from.localeCompare(b.from))) {
    const last = result.at(-1);
    const gap = last && { from: addDays(last.to, 1), to: addDays(from, -1) };
    if (last && gap && (gap.from > gap.to || bridges(gap))) last.to = later(last.to, to);
    else result.push({ from, to });
  }
  return result;
}

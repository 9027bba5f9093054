import { monthNamed, splitRange, weekdayNamed } from './date-text';

/** What a title says about the dates below it. The month counts from 1. */
export interface SheetPeriod {
  year?: number;
  month?: number;
}

interface Parts {
  weekday: string;
  day: number;
  month?: number;
  /** `3/4`, in which either can be the day. */
  slashed?: string;
}

function partsOf(text: string): Parts | undefined {
  if (text.length > 30) return undefined;
  const words = (text.match(/\p{L}+/gu) ?? []).filter((word) => !/^(st|nd|rd|den)$/.test(word));
  const weekday = words.find((word) => weekdayNamed(word) !== undefined) ?? '';
  const [other, ...rest] = words.filter((word) => word !== weekday);
  const named = other === undefined ? undefined : monthNamed(other);
  const numbers = /^\D*(\d\d?)(?:([./]) ?(\d\d?))?\D*$/.exec(text);
  if (!numbers || rest.length > 0 || (other && (named === undefined || numbers[3]))) return undefined;
  const [, day, mark, second] = numbers;
  const month = named === undefined ? Number(second) || undefined : named + 1;
  return { weekday, day: Number(day), month, slashed: mark === '/' ? `${day}/${second}` : undefined };
}

/** `3`, `Mo 3.`, `03.03.` or `3. März`, or a range that ends so. */
export const isPartialDate = (text: string): boolean => partsOf(splitRange(text)?.[1] ?? text) !== undefined;

/** Gives dates the month and the year of their title, from the top of a table down. */
export class DateCompleter {
  private last?: number;
  private rises = false;
  private turned = false;

  constructor(readonly period: SheetPeriod) {}

  /** The text as it is if the title does not say enough. A weekday goes with it, so that it is checked. */
  complete(text: string, weekday: string, own: SheetPeriod): string {
    const range = splitRange(text);
    const parts = partsOf(range?.[1] ?? text);
    const [year, titleMonth] = [own.year ?? this.period.year, own.month ?? this.period.month];
    const month = parts?.month ?? titleMonth;
    if (!parts || !year || !month) return text;
    // The last days of December can stand on January's sheet.
    const apart = titleMonth && !parts.slashed ? titleMonth - month : 0;
    const shift = Math.abs(apart) === 11 ? Math.sign(apart) : 0;
    if (!parts.month && !own.month) this.follow(parts.day, 14);
    else if (!titleMonth && !own.year && !parts.slashed) this.follow(month, 9);
    if (this.turned) return text;
    const date = parts.slashed ? `${parts.slashed}/${year}` : `${parts.day}.${month}.${year + shift}`;
    return range ? `${range[0]} - ${date}` : `${parts.weekday || weekday} ${date}`.trim();
  }

  /** After 30, 31, 1 the title's month no longer holds, and nothing says on which side it did. */
  private follow(number: number, fall: number): void {
    const step = number - (this.last ?? number);
    this.turned ||= step < -fall && (this.rises || number === 1);
    this.rises ||= step > 0;
    this.last = number;
  }
}

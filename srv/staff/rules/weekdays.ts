import { distinct } from '../../shared/collections';
import { folded, vocabulary } from '../../shared/words';

/** 0 is Monday. */
export const WEEKDAY_NAMES = vocabulary([
  [0, 'mo, mon, monday, montag, montags'],
  [1, 'di, tu, tue, tues, tuesday, dienstag, dienstags'],
  [2, 'mi, we, wed, wednesday, mittwoch, mittwochs'],
  [3, 'do, th, thu, thur, thurs, thursday, donnerstag, donnerstags'],
  [4, 'fr, fri, friday, freitag, freitags'],
  [5, 'sa, sat, saturday, samstag, samstags, sonnabend'],
  [6, 'so, su, sun, sunday, sonntag, sonntags'],
]);

/** `Mo-Fr`, `Mo, Di, Do` or `Mon to Wed & Fri`, in the order of the week. A span can pass Sunday. */
export function readWeekdays(text: string): number[] | undefined {
  const parts = folded(text)
    .replace(/\./g, ' ')
    .replace(/\s*(?:[-‐-―−]|\b(?:bis|to|through)\b)\s*/g, '-')
    .split(/[\s,;/+&|]+/)
    .filter((part) => !['', 'und', 'and', 'u'].includes(part));
  const days: number[] = [];
  for (const part of parts) {
    const ends = part.split('-').map((name) => WEEKDAY_NAMES.get(name));
    const [first, last] = [ends[0], ends.at(-1)];
    if (first === undefined || last === undefined || ends.length > 2) return undefined;
    for (let step = 0; step <= (last - first + 7) % 7; step++) days.push((first + step) % 7);
  }
  return days.length > 0 ? distinct(days).sort() : undefined;
}

import { sum } from '../../shared/collections';
import { MINUTES_A_DAY } from '../../shared/times';

/** From one minute to another. */
export type Interval = [from: number, to: number];

export const lengthOf = (intervals: Interval[]): number => sum(intervals, ([from, to]) => to - from);

/** Pairs times of day. What lies before `origin`, and an end before its start, is on the next day. */
export function intervalsOf(clocks: number[], origin: number): Interval[] {
  const intervals: Interval[] = [];
  for (let at = 0; at < clocks.length; at += 2) {
    const [start, end] = clocks.slice(at, at + 2) as Interval;
    const from = start < origin ? start + MINUTES_A_DAY : start;
    if (start !== end) intervals.push([from, from + (end > start ? end - start : end + MINUTES_A_DAY - start)]);
  }
  return intervals;
}

/** What is left of the intervals outside the holes. */
export const without = (intervals: Interval[], holes: Interval[]): Interval[] =>
  holes.reduce(
    (left, [start, end]) =>
      left.flatMap(([from, to]) => {
        const parts: Interval[] = [
          [from, Math.min(to, start)],
          [Math.max(from, end), to],
        ];
        return parts.filter(([a, b]) => a < b);
      }),
    intervals,
  );

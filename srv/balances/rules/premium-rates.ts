import { gregorianEaster } from 'date-easter';
import { stretchesOf, type Stretch, type TimedEntry } from '../../entries/rules/stretch';
import type { PersonContext } from '../../people/rules/person-context';
import { sum } from '../../shared/collections';
import { addDays, datesOf, SUNDAY, weekdayOf, yearOf, type IsoDate, type Period } from '../../shared/dates';
import type { Instant } from '../../shared/times';

const DAY_RATES = ['sunday50Minutes', 'holiday125Minutes', 'holiday150Minutes'] as const;
/** The rates of EStG 3b. */
export const RATES = ['night25Minutes', 'night40Minutes', ...DAY_RATES] as const;
export type Rate = (typeof RATES)[number];
export type RatedMinutes = Record<Rate, number>;
type DayRate = (typeof DAY_RATES)[number];

export const RATED_NIGHT = { from: 20 * 60, to: 6 * 60 };
const [FOUR, AFTERNOON] = [4 * 60, 14 * 60];
const WHIT_SUNDAY = 49;

type Calendar = Pick<PersonContext['calendar'], 'isPublicHoliday'>;
type Context = Pick<PersonContext, 'zone'> & { calendar: Calendar };
type Span = Pick<Stretch, 'start' | 'end'>;

export const ratedMinutes = (minutesOf: (rate: Rate) => number): RatedMinutes =>
  Object.fromEntries(RATES.map((rate) => [rate, minutesOf(rate)])) as RatedMinutes;

/** The minutes of one shift, which is a day's entry, at each rate (EStG 3b, LStR R 3b). */
export function ratesOfShift({ zone, calendar }: Context, entry: TimedEntry): RatedMinutes {
  const minutes = ratedMinutes(() => 0);
  const spans = stretchesOf(zone, entry).flatMap(aroundBreak);
  if (!spans[0]) return minutes;
  const [date, next] = [entry.workDate, addDays(entry.workDate, 1)];
  const began = spans[0].start;

  // A booking that starts on the next day can end on the one after it.
  for (const day of [date, next, addDays(next, 1)]) {
    const marks = [0, FOUR, RATED_NIGHT.to, AFTERNOON, RATED_NIGHT.from];
    const ends = [
      ...marks.slice(1).map((mark) => zone.nearestInstant(day, mark)),
      zone.nearestInstant(addDays(day, 1), 0),
    ];
    marks.forEach((mark, index) => {
      const worked = minutesIn(spans, zone.nearestInstant(day, mark), ends[index] as Instant);
      if (worked === 0) return;
      const goesOn = mark === 0 && began < zone.nearestInstant(day, 0);
      if (mark < RATED_NIGHT.to || mark >= RATED_NIGHT.from)
        minutes[goesOn ? 'night40Minutes' : 'night25Minutes'] += worked;
      const rate = higher(
        dayRate(calendar, day, mark),
        goesOn ? dayRate(calendar, addDays(day, -1), AFTERNOON) : undefined,
      );
      if (rate) minutes[rate] += worked;
    });
    if (spans.every(({ end }) => end <= (ends.at(-1) as Instant))) break;
  }
  return minutes;
}

/** The dates on which work by day can earn a premium for one of these people: it can be booked for the next day. */
export function ratedDaysAndEves(calendars: Calendar[], period: Period): IsoDate[] {
  const isRated = (date: IsoDate): boolean => calendars.some((calendar) => dayRate(calendar, date, AFTERNOON));
  return datesOf(period).filter((date) => isRated(date) || isRated(addDays(date, 1)));
}

/** Nobody records when a booking's break was taken, so it lies in the middle. */
function aroundBreak({ start, end, breakMin }: Stretch): Span[] {
  const pause = start + Math.floor((end - start - breakMin) / 2);
  return [
    { start, end: pause },
    { start: pause + breakMin, end },
  ];
}

const minutesIn = (spans: Span[], from: Instant, to: Instant): number =>
  sum(spans, ({ start, end }) => Math.max(0, Math.min(end, to) - Math.max(start, from)));

const higher = (...rates: (DayRate | undefined)[]): DayRate | undefined =>
  DAY_RATES.findLast((rate) => rates.includes(rate));

function dayRate(calendar: Calendar, date: IsoDate, minute: number): DayRate | undefined {
  const day = date.slice(5);
  if (['12-25', '12-26', '05-01'].includes(day) || (day === '12-24' && minute >= AFTERNOON)) return 'holiday150Minutes';
  if (calendar.isPublicHoliday(date) || (day === '12-31' && minute >= AFTERNOON)) return 'holiday125Minutes';
  if (weekdayOf(date) !== SUNDAY) return undefined;
  const easter = gregorianEaster(yearOf(date)).toString();
  return date === easter || date === addDays(easter, WHIT_SUNDAY) ? 'holiday125Minutes' : 'sunday50Minutes';
}

import { requiredBreak } from '../../company/rules/company';
import { minutesWithin, stretchesOf, workedIn, type Stretch, type TimedEntry } from '../../entries/rules/stretch';
import { isYoung } from '../../people/rules/age';
import type { PersonContext } from '../../people/rules/person-context';
import { groupBy, isPresent, sum } from '../../shared/collections';
import { addDays, datesOf, SUNDAY, weekdayOf, type IsoDate } from '../../shared/dates';
import { message, type Message } from '../../shared/errors';
import { hoursAndMinutes } from '../../shared/times';
import { minutesNotPermitted, youngLimits, type DayLimits } from './young-workers';

export type FindingCode =
  | 'BREAK_TOO_SHORT'
  | 'STRETCH_TOO_LONG'
  | 'DAY_TOO_LONG'
  | 'AVERAGE_TOO_HIGH'
  | 'REST_TOO_SHORT'
  | 'SUNDAY_OR_HOLIDAY_WORK'
  | 'WEEK_TOO_LONG'
  | 'OUTSIDE_PERMITTED_HOURS'
  | 'MONTH_OVER_LIMIT';

export interface Finding {
  workDate: IsoDate;
  code: FindingCode;
  minutes: number;
  limitMinutes: number;
}

/** What the average needs to know of a day. */
export interface DayLoad {
  user_ID: string;
  date: IsoDate;
  workedMinutes: number;
  /** The share of the day that is paid absence. */
  absent: number;
}

export type WorkedEntry = TimedEntry & { user_ID: string };

export interface Surroundings {
  /** The recorded work of the two days before, since a night shift can reach into the next. */
  earlierEntries: TimedEntry[];
  /** Only asked for a day above the average. */
  averageUpTo(date: IsoDate): number;
  /** From Monday to Sunday. Only asked for a young worker. */
  workedInWeek(date: IsoDate): number;
}

export const findingMessage = ({ code, workDate, minutes, limitMinutes }: Finding): Message =>
  message(code, [workDate, hoursAndMinutes(minutes), hoursAndMinutes(limitMinutes)]);

export const needsAverage = ({ settings }: PersonContext, entry: TimedEntry): boolean =>
  entry.workedMinutes > settings.averageDayMinutes;

/** Where a day departs from working-time law (ArbZG 3, 4, 5 and 9), and under 18 from the stricter JArbSchG. */
export function findingsOf(context: PersonContext, entry: TimedEntry, surroundings: Surroundings): Finding[] {
  const { settings, zone } = context;
  const stretches = stretchesOf(zone, entry);
  const [first] = stretches;
  if (!first) return [];
  const over = (code: FindingCode, minutes: number, limitMinutes: number): Finding | undefined =>
    minutes > limitMinutes ? { workDate: entry.workDate, code, minutes, limitMinutes } : undefined;
  const under = (code: FindingCode, minutes: number, limitMinutes: number): Finding | undefined =>
    minutes < limitMinutes ? { workDate: entry.workDate, code, minutes, limitMinutes } : undefined;

  const lastEnd = Math.max(
    ...surroundings.earlierEntries.flatMap((each) => stretchesOf(zone, each)).map(({ end }) => end),
  );
  const average = needsAverage(context, entry) ? surroundings.averageUpTo(entry.workDate) : 0;
  const limits = limitsOn(context, entry, surroundings);
  return [
    under('BREAK_TOO_SHORT', countedBreak(context, stretches), limits.breakMinutes),
    over('STRETCH_TOO_LONG', longestUnbroken(context, stretches), limits.stretchMinutes),
    over('DAY_TOO_LONG', entry.workedMinutes, limits.dayMinutes),
    over('AVERAGE_TOO_HIGH', Math.ceil(average), settings.averageDayMinutes),
    under('REST_TOO_SHORT', first.start - lastEnd, limits.restMinutes),
    over('SUNDAY_OR_HOLIDAY_WORK', minutesOnRestDays(context, entry.workDate, stretches), 0),
    over(
      'OUTSIDE_PERMITTED_HOURS',
      isYoung(context, entry.workDate) ? minutesNotPermitted(context, entry.workDate, stretches) : 0,
      0,
    ),
  ].filter(isPresent);
}

function limitsOn(
  context: PersonContext,
  { workDate, workedMinutes }: TimedEntry,
  surroundings: Surroundings,
): DayLimits {
  const { settings } = context;
  const adult = {
    breakMinutes: requiredBreak(settings, workedMinutes),
    stretchMinutes: settings.longestStretchMinutes,
    dayMinutes: settings.longestDayMinutes,
    restMinutes: settings.restMinutes,
  };
  return isYoung(context, workDate) ? youngLimits(adult, workedMinutes, surroundings.workedInWeek(workDate)) : adult;
}

const gapBefore = (stretches: Stretch[], index: number): number => {
  const [previous, current] = [stretches[index - 1], stretches[index]];
  return previous && current ? current.start - previous.end : 0;
};

export function countedBreak({ settings }: PersonContext, stretches: Stretch[]): number {
  const pieces = stretches.flatMap(({ breakMin }, index) => [gapBefore(stretches, index), breakMin]);
  return sum(pieces, (minutes) => (minutes >= settings.shortestBreakMinutes ? minutes : 0));
}

export function longestUnbroken({ settings }: PersonContext, stretches: Stretch[]): number {
  const counts = (minutes: number): boolean => minutes > 0 && minutes >= settings.shortestBreakMinutes;
  let [longest, running] = [0, 0];
  stretches.forEach((stretch, index) => {
    if (counts(gapBefore(stretches, index))) running = 0;
    running = counts(stretch.breakMin) ? 0 : running + workedIn(stretch);
    longest = Math.max(longest, running);
  });
  return longest;
}

function minutesOnRestDays({ calendar, zone }: PersonContext, workDate: IsoDate, stretches: Stretch[]): number {
  const restDays = [workDate, addDays(workDate, 1)].filter(
    (date) => weekdayOf(date) === SUNDAY || calendar.isPublicHoliday(date),
  );
  // Nobody records when a break was taken, so it is not assumed to lie on the rest day.
  return sum(stretches, (stretch) => {
    const within = (date: IsoDate): number =>
      minutesWithin(stretch, zone.nearestInstant(date, 0), zone.nearestInstant(addDays(date, 1), 0));
    return Math.min(workedIn(stretch), sum(restDays, within));
  });
}

export const averageStart = ({ settings }: PersonContext, date: IsoDate): IsoDate =>
  addDays(date, 1 - settings.averageWeeks * 7);

/** For dates from `first` to `last`: the minutes worked for each Monday to Saturday that is no holiday or paid absence. */
export function averages(
  context: PersonContext,
  loads: DayLoad[],
  first: IsoDate,
  last: IsoDate,
): Map<IsoDate, number> {
  const byDate = groupBy(loads, ({ date }) => date);
  const days = datesOf({ from: averageStart(context, first), to: last }).map((date) => {
    const own = byDate.get(date) ?? [];
    const holiday = weekdayOf(date) === SUNDAY ? 1 : (context.calendar.holidayOn(date)?.share ?? 0);
    const share = Math.max(0, 1 - holiday - sum(own, ({ absent }) => absent));
    return { date, worked: sum(own, ({ workedMinutes }) => workedMinutes), share };
  });
  const result = new Map<IsoDate, number>();
  let [worked, shares] = [0, 0];
  days.forEach((day, index) => {
    const leaving = days[index - context.settings.averageWeeks * 7];
    worked += day.worked - (leaving?.worked ?? 0);
    shares += day.share - (leaving?.share ?? 0);
    if (day.date >= first) result.set(day.date, shares > 0 ? worked / shares : 0);
  });
  return result;
}

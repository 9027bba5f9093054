import { DAY_OFF, HOLIDAY, WORK } from '../company/rules/kinds';
import type { PersonContext } from '../people/rules/person-context';
import { pick } from '../shared/collections';
import { LAST_DATE, monthOf, type IsoDate } from '../shared/dates';
import { message, ValidationError, type Outcome } from '../shared/errors';
import { newId } from '../shared/ids';
import { checkedDate } from '../shared/periods';
import { mergedAdded } from './rules/added';
import { FIGURES, figuresOf, refigured } from './rules/figures';
import { takesTimes, type DayShape } from './rules/parts';
import {
  isDayFraction,
  isPlanned,
  type EntryType,
  type Source,
  type TimeEntry,
  type TimeEntryInput,
} from './rules/time-entry';
import { breakNeeded } from './rules/lawful-break';
import { deriveTimes, hasTimes, NO_TIMES, type EntryTimes } from './rules/times';

export interface Origin {
  /** For a new day; made up if missing. */
  ID?: string | null;
  /** Without it, a stored day keeps its source, unless that says that its times were made up. */
  source?: Source;
}

/** Makes days whose figures are right. Whether one fits among the others is for the validators. */
export class TimeEntryFactory {
  /** The day that `input` describes, taking the place of `before` if there is one. */
  fromInput(
    context: PersonContext,
    input: TimeEntryInput,
    before?: TimeEntry,
    origin: Origin = {},
  ): Outcome<TimeEntry> {
    const workDate = employedDate(context, input.workDate);
    const shape = shapeOf(context, input);
    const type = shape.entryType_code;
    const timed = takesTimes(context.kinds, shape) && (context.kinds.of(type).role === 'work' || hasTimes(input));
    const times = timed ? deriveTimes(context, workDate, input) : NO_TIMES;
    const keptSource = before && !isPlanned(before) && before.source !== 'HOURS' ? before.source : 'UI';
    const entry: TimeEntry = {
      ...blank(context, workDate, type, origin.ID),
      ...(before && lasting(before)),
      ...(before && pick(before, ['sickPay', 'beyondWeek', 'averageMinutes'])),
      ...mergedAdded(before, input),
      ...shape,
      ...times,
      project_ID: input.project_ID || null,
      activity_code: input.activity_code || null,
      workLocation_code:
        input.workLocation_code === undefined ? usualPlace(context, type) : input.workLocation_code || null,
      travelType_code: input.travelType_code || null,
      note: input.note ?? null,
      status_code: before ? 'P' : 'O',
      source: origin.source ?? keptSource,
    };
    const warnings = !timed && hasTimes(input) ? [message('TIMES_DROPPED', [workDate])] : [];
    return { result: Object.assign(entry, figuresOf(context, entry)), warnings };
  }

  /** H on a whole holiday, O on a weekday without hours, else a plan that meets the target. */
  planned(context: PersonContext, date: IsoDate): TimeEntry {
    const { calendar } = context;
    const target = calendar.target(date);
    const type = calendar.holidayOn(date)?.share === 1 ? HOLIDAY : target > 0 ? WORK : DAY_OFF;
    return {
      ...blank(context, date, type),
      ...(target > 0 && plannedTimes(context, date, target)),
      workLocation_code: usualPlace(context, type),
      source: 'GENERATED',
      plannedMinutes: target,
      targetMinutes: target,
    };
  }

  /** The plan that takes the place of a stored day. */
  replanned(context: PersonContext, entry: TimeEntry): TimeEntry {
    return { ...this.planned(context, entry.workDate), ...lasting(entry) };
  }

  /** The day with the figures of the employee's calendar as it is now; the very same object if they hold. */
  recalculated(context: PersonContext, entry: TimeEntry): TimeEntry {
    const fresh = isPlanned(entry) ? this.replanned(context, entry) : refigured(context, entry);
    const derived = ['entryType_code', ...FIGURES] as const;
    return derived.every((field) => fresh[field] === entry[field]) ? entry : fresh;
  }
}

function shapeOf({ kinds }: PersonContext, input: TimeEntryInput): DayShape {
  const code = input.entryType_code === undefined ? WORK : input.entryType_code;
  const kind = kinds.find(code);
  if (!kind) throw new ValidationError('UNKNOWN_ENTRY_TYPE', [code ?? '', kinds.codes().join(', ')], 'entryType_code');
  const given = Number(input.dayFraction ?? 1);
  if (!isDayFraction(given)) throw new ValidationError('BAD_DAY_FRACTION', [given], 'dayFraction');
  const dayFraction = kind.role === 'absence' ? given : 1;
  const second = input.secondType_code || null;
  if (second && (dayFraction === 1 || second === code || kinds.find(second)?.role !== 'absence')) {
    throw new ValidationError('BAD_SECOND_HALF', [second], 'secondType_code');
  }
  return { entryType_code: kind.code, dayFraction, secondType_code: second };
}

function employedDate({ calendar }: PersonContext, given: string | null | undefined): IsoDate {
  const date = checkedDate(given, 'workDate');
  if (calendar.employs(date)) return date;
  if (!calendar.employment) throw new ValidationError('NO_CONTRACT', [date], 'workDate');
  const { from, to } = calendar.employments.findLast((each) => each.from <= date) ?? calendar.employment;
  const key = to === LAST_DATE || date < from ? 'DATE_BEFORE_EMPLOYMENT' : 'DATE_AFTER_EMPLOYMENT';
  throw new ValidationError(key, [date, date < from ? from : to], 'workDate');
}

const usualPlace = ({ person }: PersonContext, type: EntryType): string | null =>
  type === WORK ? person.defaultWorkLocation_code : null;

/** What an entry keeps through every edit. */
const lasting = (entry: TimeEntry): Partial<TimeEntry> =>
  pick(entry, ['ID', 'revision', 'absenceRequest_ID', 'secondRequest_ID', 'priorType', 'priorFraction', 'added']);

function plannedTimes({ settings, zone, person }: PersonContext, date: IsoDate, target: number): Partial<EntryTimes> {
  const lawful = breakNeeded({ settings, person }, date, target);
  const breakMin = lawful > 0 ? Math.max(lawful, settings.defaultBreakMinutes) : 0;
  const start = zone.nearestInstant(date, settings.workStartHour * 60 + settings.workStartMinute);
  return { startTime: zone.wallClock(start).time, endTime: zone.wallClock(start + target + breakMin).time, breakMin };
}

const blank = ({ person }: PersonContext, workDate: IsoDate, type: EntryType, id?: string | null): TimeEntry => ({
  ID: id ?? newId(),
  user_ID: person.ID,
  workDate,
  month: monthOf(workDate),
  entryType_code: type,
  dayFraction: 1,
  secondType_code: null,
  ...NO_TIMES,
  project_ID: null,
  activity_code: null,
  workLocation_code: null,
  travelType_code: null,
  note: null,
  status_code: 'O',
  source: 'UI',
  plannedMinutes: 0,
  targetMinutes: 0,
  creditedMinutes: 0,
  unpaidMinutes: 0,
  absenceDays: 0,
  secondDays: 0,
  vacationDays: 0,
  sickDays: 0,
  sickPay: null,
  beyondWeek: false,
  averageMinutes: null,
  revision: 0,
  absenceRequest_ID: null,
  secondRequest_ID: null,
  priorType: null,
  priorFraction: null,
  wasPlanned: false,
});

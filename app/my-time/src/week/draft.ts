import { kindOf, takesTimes, WORK, type Kind } from '../api/kinds';
import type { Entry, Times } from '../api/types';
import { parseMinutes, parseTime, shortTime } from '../lib/times';

/** One row of inputs, as typed. The names are the service's, so that an error's target finds its field. */
export interface Line {
  ID?: string;
  startTime: string;
  endTime: string;
  breakMin: string;
  nextDay: boolean;
  project_ID: string;
  activity_code: string;
  note: string;
}

export interface Draft {
  /** The stored day that the typing began on. */
  basis: string;
  entryType_code: string;
  dayFraction: number;
  secondType_code: string | null;
  /** Undefined leaves it to the person's default. */
  workLocation_code?: string;
  travelType_code: string;
  /** Without bookings, the only line holds the day's own times and note. */
  hasBookings: boolean;
  note: string;
  lines: Line[];
}

export const EMPTY_LINE: Line = {
  startTime: '',
  endTime: '',
  breakMin: '',
  nextDay: false,
  project_ID: '',
  activity_code: '',
  note: '',
};

export const WHOLE_DAY = { dayFraction: 1, secondType_code: null };

export const basisOf = (entry?: Entry): string => (entry ? `${entry.ID}/${entry.revision}` : '');

const lineOf = (times: Times, day: Entry): Line => ({
  startTime: shortTime(times.startTime),
  endTime: shortTime(times.endTime),
  breakMin: times.startTime && (times === day || times.breakMin) ? String(times.breakMin ?? '') : '',
  nextDay: false,
  project_ID: times.project_ID ?? day.project_ID ?? '',
  activity_code: times.activity_code ?? day.activity_code ?? '',
  note: times.note ?? '',
});

export function draftOf(entry?: Entry): Draft {
  const blank = { basis: '', entryType_code: WORK, ...WHOLE_DAY, travelType_code: '', hasBookings: false, note: '' };
  if (!entry) return { ...blank, lines: [EMPTY_LINE] };
  const bookings = entry.bookings.map((each) => ({ ...lineOf(each, entry), ID: each.ID, nextDay: each.nextDay }));
  const hasBookings = bookings.length > 0;
  return {
    basis: basisOf(entry),
    entryType_code: entry.entryType_code,
    dayFraction: entry.dayFraction,
    secondType_code: entry.secondType_code,
    workLocation_code: entry.workLocation_code ?? '',
    travelType_code: entry.travelType_code ?? '',
    hasBookings,
    note: hasBookings ? (entry.note ?? '') : '',
    lines: hasBookings ? bookings : [lineOf(entry, entry)],
  };
}

/** The new line starts where the last one ends. */
export function withNewLine(draft: Draft): Draft {
  const end = draft.lines.at(-1)?.endTime ?? '';
  const line = { ...EMPTY_LINE, startTime: parseTime(end) ?? end };
  return { ...draft, hasBookings: true, lines: [...draft.lines, line] };
}

/** A plan's break was made for the plan's times. With the first change to them it gives way to the one offered. */
export function withoutPlannedBreak(plan: Draft, before: Draft, next: Draft): Draft {
  const [planned, former, line] = [plan, before, next].map(({ lines }) => lines[0] ?? EMPTY_LINE) as [Line, Line, Line];
  const hasPlannedTimes = ({ startTime, endTime }: Line): boolean =>
    startTime === planned.startTime && endTime === planned.endTime;
  const givesWay = hasPlannedTimes(former) && !hasPlannedTimes(line) && line.breakMin === planned.breakMin;
  return givesWay ? { ...next, lines: next.lines.with(0, { ...line, breakMin: '' }) } : next;
}

/** Another day's times and projects. Its notes tell of that day and stay there. */
export function copiedFrom(source: Entry, onto: Draft): Draft {
  const copy = draftOf(source);
  return {
    ...copy,
    basis: onto.basis,
    hasBookings: copy.hasBookings || onto.hasBookings,
    note: onto.note,
    lines: copy.lines.map(({ ID, ...line }) => ({ ...line, note: '' })),
  };
}

/** A second half stays as long as the first is another absence. */
export function withKind(draft: Draft, { code, role }: Kind): Draft {
  const staysHalf = role === 'absence' && Boolean(draft.secondType_code) && draft.secondType_code !== code;
  return { ...draft, entryType_code: code, ...(!staysHalf && WHOLE_DAY) };
}

/** Where the service would report a fault in this field. */
export const targetOf = (draft: Draft, index: number, field: string): string =>
  draft.hasBookings ? `bookings[${index}]/${field}` : field;

const PARSERS = { startTime: parseTime, endTime: parseTime, breakMin: parseMinutes };

/** The targets of the inputs that are neither empty nor readable. */
export function unreadable(kinds: Kind[], draft: Draft): string[] {
  if (!takesTimes(kinds, draft)) return [];
  return draft.lines.flatMap((line, index) =>
    (['startTime', 'endTime', 'breakMin'] as const)
      .filter((field) => line[field].trim() && PARSERS[field](line[field]) === undefined)
      .map((field) => targetOf(draft, index, field)),
  );
}

function valuesOf(line: Line): object {
  const time = (text: string): string | null => parseTime(text)?.concat(':00') ?? null;
  return {
    startTime: time(line.startTime),
    endTime: time(line.endTime),
    breakMin: parseMinutes(line.breakMin) ?? null,
    project_ID: line.project_ID || null,
    activity_code: line.activity_code || null,
    note: line.note || null,
  };
}

/** The body that stores the draft. */
export function bodyOf(kinds: Kind[], draft: Draft): object {
  const { entryType_code, dayFraction, secondType_code, workLocation_code, travelType_code, lines, hasBookings } =
    draft;
  const [first = EMPTY_LINE] = lines;
  const day = {
    entryType_code,
    dayFraction,
    secondType_code,
    ...(workLocation_code !== undefined && { workLocation_code: workLocation_code || null }),
    travelType_code: (kindOf(kinds, entryType_code).travels && travelType_code) || null,
  };
  const note = hasBookings ? draft.note : first.note;
  if (!takesTimes(kinds, draft)) return { ...day, ...valuesOf({ ...EMPTY_LINE, note }), bookings: [] };
  if (!hasBookings) return { ...day, ...valuesOf(first) };
  const bookings = lines.map((line) => ({ ID: line.ID, nextDay: line.nextDay, ...valuesOf(line) }));
  // Each line names its own project; one left on the day would stand in for those that name none.
  return { ...day, project_ID: null, activity_code: null, note: note || null, bookings };
}

import { WORK, type Kinds } from '../../company/rules/kinds';
import { takesTimes } from '../../entries/rules/parts';
import type { EntryType, TimeEntryInput } from '../../entries/rules/time-entry';
import type { CompanyContext } from '../../people/rules/person-context';
import { distinct, sum } from '../../shared/collections';
import { addDays, type IsoDate } from '../../shared/dates';
import { hasMark } from './marks';
import { intervalOf, type DayPlace, type NightBefore } from './overlaps';
import type { Remarks } from './remarks';
import { withoutRepeats } from './repeats';
import { placed } from './row-placement';
import type { DayFacts, DayRows, EntryRow } from './row-reader';
import { Fault, type SourceRow } from './source-row';
import type { Totals } from './totals';

/** One person's date as the file describes it. */
export interface DayDraft {
  userId: string;
  input: TimeEntryInput & { workDate: IsoDate };
  /** The day's first row, to which belongs what is wrong with the day as a whole. */
  first: SourceRow;
  /** The row of each of the input's bookings. */
  bookingRows: SourceRow[];
  otherRows?: SourceRow[];
  /** The hours that stand beside an absence. */
  credit?: number;
  /** A faulty row is missing from it, so it is not compared with what is stored. */
  incomplete: boolean;
}

const SHARED = ['secondType', 'location', 'travel', 'dayNote', 'dayProject', 'dayActivity'] as const;

export interface DraftContext {
  companyContext: CompanyContext;
  remarks: Remarks;
  totals: Totals;
}

/** Every row of the day, but for the faulty ones. */
export const rowsOf = ({ first, bookingRows, otherRows = [] }: DayDraft): SourceRow[] => [
  first,
  ...bookingRows,
  ...otherRows,
];

/** Joins the rows of one day. Undefined if they contradict each other. `before` is the person's last draft. */
export function draftOf(
  day: DayRows,
  { companyContext, remarks, totals }: DraftContext,
  before?: DayDraft,
): DayDraft | undefined {
  const { userId, workDate, incomplete } = day;
  const place = { zone: companyContext.zone, workDate, remarks };
  const all = withoutRepeats(day.rows, remarks, totals);
  const rows = all?.filter(({ isBreak }) => !isBreak) ?? [];
  const [first] = rows;
  const facts = first && factsOf(rows, companyContext.kinds, remarks);
  const timed = all && facts && placed(all, place, companyContext, before && nightOf(before, place));
  if (!first || !facts || !timed) {
    if (incomplete || day.rows.some(({ source }) => remarks.isFaulty(source)))
      remarks.leaveOut(day.rows.map(({ source }) => source));
    else for (const { source } of day.rows) remarks.skip(source, 'type');
    return undefined;
  }
  // All of it lay within the night before.
  if (timed.length === 0 && !rows.some(({ absence }) => absence)) return undefined;

  const untimed = rows.filter(({ spans, duration }) => !spans && !duration);
  const [only] = timed;
  const ownTimes = timed.length === 1 && only?.row.isWholeDay && !only.span.nextDay ? only : undefined;
  // Rows that are no booking speak for the day.
  const speakers = ownTimes ? [ownTimes.row, ...untimed] : untimed;
  const notes = [facts.dayNote, ...speakers.map(({ note }) => note)].filter(Boolean);
  const booked = ownTimes ? [] : timed;
  const input = {
    workDate,
    entryType_code: facts.type ?? WORK,
    secondType_code: facts.secondType,
    dayFraction: facts.fraction,
    startTime: ownTimes?.span.startTime,
    endTime: ownTimes?.span.endTime,
    breakMin: ownTimes?.span.breakMin,
    project_ID: speakers.find((row) => row.project_ID)?.project_ID ?? facts.dayProject,
    activity_code: speakers.find((row) => row.activity_code)?.activity_code ?? facts.dayActivity,
    // In our own export an empty cell means none; elsewhere the person's usual place applies.
    workLocation_code: facts.location ?? (isOwnExport(first.source) ? null : undefined),
    travelType_code: facts.travel,
    note: notes.length > 0 ? distinct(notes).join('; ') : null,
    bookings: booked.map(({ row: { project_ID, activity_code, note }, span }) => ({
      // Spelled out: a spread object takes twice the memory, and a file can hold 200,000.
      startTime: span.startTime,
      endTime: span.endTime,
      nextDay: span.nextDay,
      breakMin: span.breakMin,
      startsInRepeatedHour: span.startsInRepeatedHour,
      endsInRepeatedHour: span.endsInRepeatedHour,
      project_ID,
      activity_code,
      note,
    })),
  };
  const draft: DayDraft = {
    userId,
    input,
    first: first.source,
    bookingRows: booked.map(({ row }) => row.source),
    incomplete,
  };
  const others = day.rows.length > booked.length ? day.rows.filter((row) => row !== first) : [];
  if (others.length > 0) draft.otherRows = others.map(({ source }) => source);
  const credit = timed.length === 0 ? sum(rows, ({ absence }) => absence?.credit ?? 0) : 0;
  if (credit > 0 && !facts.secondType) draft.credit = credit;
  return draft;
}

function nightOf({ input, bookingRows, first }: DayDraft, place: DayPlace): NightBefore | undefined {
  const index =
    input.bookings?.findLastIndex(({ startTime, endTime }) => (endTime as string) < (startTime as string)) ?? -1;
  const span = input.bookings?.[index];
  if (!span || addDays(input.workDate, 1) !== place.workDate) return undefined;
  const [, until] = intervalOf({ ...place, workDate: input.workDate }, span);
  return { until, line: (bookingRows[index] ?? first).line };
}

const isOwnExport = (row: SourceRow): boolean =>
  hasMark(row.value('form'), 'day') || hasMark(row.value('form'), 'booking');

function factsOf(rows: EntryRow[], kinds: Kinds, remarks: Remarks): DayFacts | undefined {
  const [only] = rows;
  if (only && rows.length === 1 && !only.absence) return only;
  const facts: DayFacts = {};
  let agreed = true;
  const contradicts = (row: EntryRow, field: Fault['field'], key: string, other: EntryRow): void => {
    remarks.fault(row.source, new Fault(field, key, [other.source.line]));
    agreed = false;
  };
  for (const field of SHARED) {
    const leader = rows.find((row) => row[field] !== undefined);
    facts[field] = leader?.[field];
    const other = leader && rows.find((row) => row[field] !== undefined && row[field] !== leader[field]);
    if (!other) continue;
    // A morning at home and an afternoon on site are no mistake, but a day has one place.
    if (field === 'location') remarks.warn(other.source, field, 'IMPORT_ONE_LOCATION', [leader.source.line]);
    else contradicts(other, field, 'IMPORT_ROWS_DIFFER', leader);
  }

  const isWork = ({ type }: EntryRow): boolean => !type || kinds.of(type).role === 'work';
  const away = rows.find((row) => !isWork(row));
  // Of the kinds of work, a trip says more than the plain one.
  if (!away) return agreed ? { ...facts, type: rows.find(({ type }) => type && type !== WORK)?.type } : undefined;
  const type = away.type as EntryType;
  const isBesideWork = away.absence?.mayBeHalf && !away.fraction && rows.some(({ worked }) => worked > 0);
  if (
    isBesideWork &&
    kinds.of(type).role === 'absence' &&
    !takesTimes(kinds, { entryType_code: type, dayFraction: 1, secondType_code: null })
  ) {
    away.fraction = 0.5;
    remarks.warn(away.source, 'date', 'IMPORT_TAKEN_AS_HALF');
  }
  const fraction = away.fraction ?? 1;
  const otherHalf = fraction === 0.5 ? rows.find((row) => !isWork(row) && row.type !== type) : undefined;
  const secondType = facts.secondType ?? otherHalf?.type;
  const shape = { entryType_code: type, dayFraction: fraction, secondType_code: secondType };
  for (const row of rows) {
    if (isWork(row) && !takesTimes(kinds, shape)) contradicts(row, 'start', 'IMPORT_WORK_ON_ABSENCE', away);
    if (!isWork(row) && (![type, secondType].includes(row.type) || (row.fraction ?? 1) !== fraction)) {
      contradicts(row, 'type', 'IMPORT_ROWS_DIFFER', away);
    }
  }
  return agreed ? { ...facts, type, fraction, secondType } : undefined;
}

import type { CodeList, CodeLists } from '../../company/rules/code-list';
import type { Kinds } from '../../company/rules/kinds';
import type { EntryType } from '../../entries/rules/time-entry';
import { FILE_LIMITS } from '../../formats/file-limits';
import { rawText, textOf } from '../../formats/table';
import { addDays, type IsoDate } from '../../shared/dates';
import type { DateReader } from './date-reader';
import { BREAK, NOTHING, type DayKind } from './day-kind';
import type { Field } from './fields';
import type { Column } from './layout';
import { inWorkingDays, type LengthReader } from './length-reader';
import { hasMark } from './marks';
import type { ProjectList } from './project-list';
import type { Remarks } from './remarks';
import { KindReader, type RowKind } from './row-kind';
import { NO_TIMES, TimesReader, type RowTimes } from './row-times';
import { Fault, type SourceRow } from './source-row';

/** What a row says about its day as a whole. */
export interface DayFacts {
  type?: EntryType;
  fraction?: number;
  secondType?: EntryType;
  location?: string;
  travel?: string;
  dayNote?: string;
  dayProject?: string;
  dayActivity?: string;
}

/** A row whose cells have all been understood. */
export interface EntryRow extends RowTimes, DayFacts {
  source: SourceRow;
  project_ID: string | null;
  activity_code: string | null;
  note: string | null;
  /** Its times are the entry's own, not a booking's. */
  isWholeDay: boolean;
  /** Its time is a break, which may lie within the work of other rows. */
  isBreak?: boolean;
  /** `until` is the last date of a range. */
  absence?: Pick<RowKind, 'credit' | 'mayBeHalf'> & { until?: IsoDate };
}

type Named = DayFacts & Pick<EntryRow, 'project_ID' | 'activity_code' | 'note'>;
const UNNAMED: Named = { project_ID: null, activity_code: null, note: null };

export interface DayRows {
  userId: string;
  workDate: IsoDate;
  rows: EntryRow[];
  incomplete: boolean;
}

export interface RowContext {
  dates: DateReader;
  lengths: LengthReader;
  codes: CodeLists;
  kinds: Kinds;
  projects: ProjectList;
  remarks: Remarks;
}

const REJECTED =
  /^(abgelehnt|storniert|zurückgezogen|gelöscht|rejected|declined|denied|cancell?ed|withdrawn|deleted)$/i;

/** Such a length can have the break in it. */
const PRESENCE = /^(anwesen|presen)\p{L}*$/iu;

/** Turns a row's cells into times, codes and IDs. */
export class RowReader {
  private readonly times: TimesReader;
  private readonly kinds: KindReader;

  constructor(private readonly context: RowContext) {
    this.times = new TimesReader(context.dates, context.lengths);
    this.kinds = new KindReader(context.codes, context.kinds, context.remarks);
  }

  /** Undefined for a row that records nothing. */
  read(row: SourceRow, date: IsoDate): EntryRow | Fault | undefined {
    const { remarks, dates } = this.context;
    if (REJECTED.test(row.value('status'))) return void remarks.warn(row, 'status', 'IMPORT_ROW_REJECTED');
    const read = this.timesAndKind(row, date);
    if (read instanceof Fault) return read;
    const [times, kind] = read;
    if (kind?.type === NOTHING) return undefined;
    const isBreak = kind?.type === BREAK;
    if (isBreak)
      return times.worked > 0 ? { source: row, ...times, ...UNNAMED, isWholeDay: false, isBreak } : undefined;

    const isWorkRow = !kind || this.kinds.isWork(kind.type);
    const second = row.value('secondType') ? this.kinds.named(row.value('secondType')) : undefined;
    if (row.value('secondType') && !this.context.kinds.find(second?.type))
      return new Fault('secondType', 'IMPORT_UNKNOWN_TYPE');
    if (isWorkRow && !times.spans && !times.duration) return undefined;
    const until = times.spans ? undefined : dates.read(row, 'endDate');
    if (until instanceof Fault) return until;
    if (until && (until < date || (isWorkRow && until > addDays(date, 1))))
      return new Fault('endDate', 'IMPORT_END_DATE');
    if (until && until > date && isWorkRow && times.start === undefined)
      return new Fault('endDate', 'IMPORT_WORK_IN_RANGE');
    const fraction = fractionOf(row, kind, until === date);
    if (fraction instanceof Fault) return fraction;
    const named = this.named(row, kind?.unknown);
    if (named instanceof Fault) return named;
    if (times.duration && !times.spans && inWorkingDays(row.value('duration')))
      remarks.warn(row, 'duration', 'IMPORT_DAY_OF_EIGHT_HOURS');
    if (isWorkRow && !times.spans && times.breakMin && PRESENCE.test(row.layout.columns.duration?.title ?? ''))
      remarks.warn(row, 'duration', 'IMPORT_BREAK_NOT_DEDUCTED');
    // The hours beside an absence are what it is worth, not work.
    const own = isWorkRow || times.spans ? times : NO_TIMES;
    return {
      source: row,
      spans: own.spans,
      start: own.start,
      duration: own.duration,
      breakMin: own.breakMin,
      worked: own.worked,
      project_ID: named.project_ID,
      activity_code: named.activity_code,
      note: named.note,
      dayNote: named.dayNote,
      dayProject: named.dayProject,
      dayActivity: named.dayActivity,
      travel: named.travel,
      type: kind?.type,
      fraction,
      secondType: second?.type,
      location: named.location ?? kind?.location,
      isWholeDay: hasMark(row.value('form'), 'day'),
      absence: isWorkRow
        ? undefined
        : {
            credit: kind.credit ?? (times.spans ? undefined : times.duration),
            mayBeHalf: kind.mayBeHalf,
            until: until === date ? undefined : until,
          },
    };
  }

  private timesAndKind(row: SourceRow, date: IsoDate): [RowTimes, RowKind | undefined] | Fault {
    const times = this.times.read(row, date);
    if (!(times instanceof Fault)) {
      const kind = this.kinds.read(row, times);
      return kind instanceof Fault ? kind : [times, kind];
    }
    const typed = row.value('type') ? this.kinds.read(row, NO_TIMES) : undefined;
    if (typed instanceof Fault) return times;
    // A tracker gives an absence of several days the times of its first and its last.
    if (
      typed &&
      times.key === 'IMPORT_END_DATE' &&
      !this.kinds.isWork(typed.type) &&
      row.value('endDate') &&
      row.value('start') &&
      !/^(0?0:00|12:00(:00)? AM)/i.test(row.value('end'))
    )
      return [NO_TIMES, typed];
    const stray = this.kinds.inPlaceOfTimes(row, times);
    return stray ? [NO_TIMES, typed && !this.kinds.isWork(typed.type) ? typed : stray] : times;
  }

  private named(row: SourceRow, unknownType?: string): Named | Fault {
    const { projects, codes, remarks } = this.context;
    const project = projects.find('project', row.text('project'), row.value('projectNumber'));
    if (project instanceof Fault && row.value(project.field as Field)) return project;
    const dayProject = projects.find('dayProject', row.text('dayProject'));
    if (dayProject instanceof Fault) return dayProject;

    const unknown = unknownType ? [unknownType] : [];
    const code = (field: Field, list: CodeList): string | undefined => {
      const text = row.value(field);
      const found = text ? list.find(text) : undefined;
      if (text && !found && !unknown.includes(text)) {
        unknown.push(text);
        remarks.warnOnce(row, field, 'IMPORT_KEPT_IN_NOTE');
      }
      return found;
    };
    const [activity, dayActivity] = [code('activity', codes.activities), code('dayActivity', codes.activities)];
    const [location, travel] = [code('location', codes.locations), code('travel', codes.travelTypes)];
    const written = row.layout.lists.note
      .map((column) => noteIn(row, column))
      .filter((text, at, all) => text && all.indexOf(text) === at);
    const note = [unknown.join(', '), written.join('; ')].filter(Boolean).join(': ');
    const dayNote = noteIn(row, row.layout.columns.dayNote);
    const fault = textFault('note', note) ?? textFault('dayNote', dayNote);
    if (fault) return fault;

    // The export shows a booking with the project and the activity that it takes from its day.
    const inherits = (mark: 'project' | 'activity'): boolean => hasMark(row.value('inherited'), mark);
    return {
      project_ID: project instanceof Fault || (project === dayProject && inherits('project')) ? null : project,
      activity_code: activity === dayActivity && inherits('activity') ? null : (activity ?? null),
      note: note || null,
      dayNote: dayNote || undefined,
      dayProject: dayProject ?? undefined,
      dayActivity,
      location,
      travel,
    };
  }
}

/** Our own export's notes come back as they were, spaces and line ends included. */
const noteIn = (row: SourceRow, column: Column | undefined): string =>
  row.has('form') ? rawText(row.at(column)) : textOf(row.at(column)).replace(/\r\n?/g, '\n');

function textFault(field: Field, text: string): Fault | undefined {
  const { noteLength } = FILE_LIMITS;
  if (text.length > noteLength) return new Fault(field, 'IMPORT_TEXT_TOO_LONG', [noteLength]);
  return /[\0\p{Cs}]/u.test(text) ? new Fault(field, 'IMPORT_BAD_TEXT') : undefined;
}

function fractionOf(row: SourceRow, kind: DayKind | undefined, isOneDay: boolean): number | Fault | undefined {
  const text = row.value('fraction');
  if (!text) return kind?.half || (isOneDay && /^0[.,]50?$/.test(row.value('days'))) ? 0.5 : undefined;
  if (/^(0?[.,]50*|½|1\/2|50 ?%)$/.test(text)) return 0.5;
  return /^(1([.,]0+)?|100 ?%)$/.test(text) && !kind?.half ? 1 : new Fault('fraction', 'IMPORT_BAD_FRACTION');
}

import type { CodeLists } from '../../company/rules/code-list';
import { WORK, type Kinds } from '../../company/rules/kinds';
import { remembered } from '../../shared/words';
import { minutesIn } from './cell-content';
import {
  absenceInTitle,
  BREAK,
  leadingType,
  mentionsAbsence,
  NOTHING,
  readDayKind,
  readStrayKind,
  soundsAbsent,
  soundsLikeWork,
  type DayKind,
} from './day-kind';
import type { Column } from './layout';
import { isYes } from './marks';
import type { Remarks } from './remarks';
import type { RowTimes } from './row-times';
import { Fault, type SourceRow } from './source-row';

export interface RowKind extends DayKind {
  /** The hours that an absence is said to be worth. */
  credit?: number;
  /** The sheet does not say "half", so work on the same day does. */
  mayBeHalf?: boolean;
  /** A word for the type that is not known. */
  unknown?: string;
}

/** Longer than any name of a type. */
const LONGEST = 45;

/** Beside times, only these remarks can matter, and looking at every other would take time. */
const MAY_MATTER =
  /^\p{L}{1,3}$|urlaub|krank|pause|ausgleich|gleit|abbau|vacation|sick|leave|break|half|halb|½|\/2|0[.,]5 /iu;

const BALANCE = /(?<!\p{L})((ü|ue)bertrag|saldo|ausgezahlt|ausbezahlt|auszahlung|carry.?over|paid out)(?!\p{L})/iu;
const HOURS = /\d ?(h|std|stunden?|hrs|hours?)\b|\d([:.]\d\d)? ?(-|–|bis|to) ?\d\d?(:\d\d| ?uhr| ?pm)/i;
const DITTO = /^(-?["„“”〃]{1,2}-?|s\. ?o\.|dto\.?|dito|ditto)$/i;

/** Why the remark of a row without times may change what the row means. */
function doubtIn(text: string, hasHours: boolean): string | undefined {
  if (!hasHours)
    return HOURS.test(text.slice(0, 200))
      ? 'IMPORT_HOURS_IN_TEXT'
      : DITTO.test(text)
        ? 'IMPORT_MAYBE_ABSENCE'
        : undefined;
  if (mentionsAbsence(text)) return 'IMPORT_MAYBE_ABSENCE';
  return text.length <= LONGEST && BALANCE.test(text) ? 'IMPORT_MAYBE_BALANCE' : undefined;
}

/** Finds a row's type of day, wherever the sheet has put it. */
export class KindReader {
  readonly named = remembered((text) => readDayKind(text, this.codes));
  private readonly strayIn = remembered((text) => readStrayKind(text, this.codes));

  constructor(
    private readonly codes: CodeLists,
    private readonly kinds: Kinds,
    private readonly remarks: Remarks,
  ) {}

  /** People write "Urlaub" across the times, or in place of the hours. */
  inPlaceOfTimes(row: SourceRow, { field }: Fault): RowKind | undefined {
    if (typeof field !== 'object') return undefined;
    const { start, end, span } = row.layout.lists;
    const hasTime = [...start, ...end, ...span].some(
      (column) =>
        /^\d/.test(row.valueAt(column)) && /[1-9]/.test(row.valueAt(column)) && !this.stray(row.valueAt(column)),
    );
    const kind = hasTime ? undefined : this.stray(row.valueAt(field));
    return kind && { ...kind, credit: minutesIn(row.cell('duration'), row.layout.columns.duration?.unit) };
  }

  /** Undefined for plain work. */
  read(row: SourceRow, times: RowTimes): RowKind | Fault | undefined {
    const typed = this.inTypeColumn(row, times);
    if (typed instanceof Fault || row.has('form') || (typed && typed.type !== WORK)) return typed;
    const implied = row.layout.impliedType;
    return (
      this.inOwnColumn(row, times) ?? this.inRemark(row, times) ?? typed ?? (implied ? { type: implied } : undefined)
    );
  }

  isWork(type: string): boolean {
    return this.kinds.find(type)?.role === 'work';
  }

  private stray(text: string): DayKind | undefined {
    return text && text.length <= LONGEST ? this.strayIn(text) : undefined;
  }

  private inTypeColumn(row: SourceRow, { spans, duration }: RowTimes): RowKind | Fault | undefined {
    const text = row.value('type');
    if (!text) return undefined;
    const kind = this.named(text);
    // Work on a weekend is work.
    if (kind) return kind.type === NOTHING && (spans || duration) ? undefined : kind;
    if (soundsAbsent(`${row.layout.columns.type?.title} ${text}`)) return new Fault('type', 'IMPORT_UNKNOWN_TYPE');
    if (soundsLikeWork(text)) return { type: WORK, unknown: /anwesen|presen|attend/i.test(text) ? undefined : text };
    // A letter or two is the code of something.
    if (!spans || text.length <= 3) return new Fault('type', 'IMPORT_UNKNOWN_TYPE');
    this.remarks.warnOnce(row, 'type', 'IMPORT_TYPE_TAKEN_AS_WORK');
    return { type: WORK, unknown: text };
  }

  /** A column "Urlaub" holds a tick, a share of the day or hours. */
  private inOwnColumn(row: SourceRow, { spans, duration }: RowTimes): RowKind | Fault | undefined {
    const { absence } = row.layout.lists;
    if (absence.length === 0) return undefined;
    const isSet = (column: Column): boolean => isYes(row.valueAt(column)) !== false && minutesIn(row.at(column)) !== 0;
    const marked = absence.filter(isSet);
    const [column, other] = marked.length > 1 ? marked.filter(({ title }) => absenceInTitle(title) !== 'H') : marked;
    const type = column && absenceInTitle(column.title);
    // The name of a holiday stands in its column whether or not somebody worked.
    if (!column || !type || (spans && this.kinds.of(type).role === 'free')) return undefined;
    if (other) return new Fault(other, 'IMPORT_ABSENCE_UNCLEAR');
    const text = row.valueAt(column);
    if (/^(0[.,]50?|½|1\/2)$/.test(text) && column.unit !== 'hours') return { type, half: true };
    const credit = /^1([.,]0+)?$/.test(text) && column.unit !== 'hours' ? undefined : minutesIn(text, column.unit);
    const isUnclear = !spans && duration && credit && duration !== credit;
    return isUnclear ? new Fault(column, 'IMPORT_ABSENCE_UNCLEAR') : { type, credit, mayBeHalf: credit !== undefined };
  }

  private inRemark(row: SourceRow, times: RowTimes): RowKind | Fault | undefined {
    const { columns, lists } = row.layout;
    const project = times.spans ? undefined : this.stray(row.value('project'));
    if (project && /^[VSLKUH]$/.test(project.type)) this.remarks.warn(row, 'project', 'IMPORT_MAYBE_ABSENCE');
    for (const column of [
      columns.marker,
      columns.status,
      ...lists.note,
      columns.activity,
      columns.location,
      times.spans && columns.duration,
    ]) {
      const text = row.valueAt(column);
      if (!column || !text) continue;
      const kind = times.spans && !MAY_MATTER.test(text) ? undefined : this.stray(text);
      const isRemark = column.field !== 'marker' && column.field !== 'status';
      if (!kind && times.spans && mentionsAbsence(text)) this.remarks.warn(row, column, 'IMPORT_ABSENCE_BESIDE_TIMES');
      const result = kind
        ? this.beside(row, column, kind, times)
        : times.spans
          ? undefined
          : this.hinted(row, column, times, isRemark);
      if (result) return result;
    }
    return undefined;
  }

  private beside(row: SourceRow, column: Column, kind: DayKind, { spans, duration }: RowTimes): RowKind | undefined {
    const known = this.kinds.find(kind.type);
    if (kind.type === BREAK) {
      if (spans || duration) this.remarks.warn(row, column, 'IMPORT_TAKEN_AS_BREAK');
      return kind;
    }
    // Two hours of "Schulung" in a list of tasks are work.
    if (!known || known.role === 'work' || (kind.type === 'T' && (spans || duration))) return undefined;
    if (!spans) return { ...kind, mayBeHalf: duration !== undefined };
    if (kind.half) return kind;
    this.remarks.warn(row, column, 'IMPORT_ABSENCE_BESIDE_TIMES');
    return undefined;
  }

  /** "Urlaub an der See" may be an absence, and its hours are then no work. */
  private hinted(row: SourceRow, column: Column, { duration }: RowTimes, isRemark: boolean): Fault | undefined {
    const text = row.valueAt(column);
    const mayBeAbsent = isRemark
      ? /^[VSLKH]$/.test(leadingType(text) ?? '') || (!duration && soundsAbsent(text))
      : column.field === 'marker' && !soundsLikeWork(text);
    if (!mayBeAbsent) {
      const doubt = doubtIn(text, Boolean(duration));
      return doubt ? void this.remarks.warn(row, column, doubt) : undefined;
    }
    if (duration && duration >= 4 * 60 && !row.value('project')) return new Fault(column, 'IMPORT_ABSENCE_UNCLEAR');
    this.remarks.warn(row, column, 'IMPORT_MAYBE_ABSENCE');
    return undefined;
  }
}

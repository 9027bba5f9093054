import { hoursAndMinutes, MINUTES_A_DAY } from '../../shared/times';
import type { Column, Tab } from './layout';
import type { Remarks } from './remarks';
import { Fault, type SourceRow } from './source-row';

export interface Total {
  /** Its position is that of the next row. */
  row: SourceRow;
  column?: Column;
  minutes: number;
  isClock: boolean;
  /** It stands where the hours do, so it cannot be a sum of something else. */
  isSure: boolean;
}

/** What a row adds to a total. */
export interface Share {
  worked: number;
  /** The hours that it states, which for an absence are its worth. */
  stated?: number;
  isAbsence?: boolean;
}

const MEASURES = ['worked', 'credited', 'stated', 'unvalued', 'rounded', 'faulty'] as const;
type Sums = Record<(typeof MEASURES)[number], Float64Array>;

/** A total with one decimal is off by up to three minutes. */
const SLACK = 3;
const MOST_EARLIER = 70;
const LONGEST_CREDIT = 10 * 60;

/** Holds the totals that a file states against what was read from its rows. */
export class Totals {
  private readonly totals: Total[] = [];
  /** The positions at which a table begins. */
  private readonly starts: number[] = [];
  private readonly carrying = new Set<Tab>();
  private sums?: Sums;

  constructor(private readonly rows: SourceRow[]) {}

  begin(position: number): void {
    this.starts.push(position);
  }

  add(total: Total): void {
    this.totals.push(total);
  }

  /** Its totals may have hours from the month before in them. */
  noteCarry(tab: Tab): void {
    this.carrying.add(tab);
  }

  count(row: SourceRow, { worked, stated, isAbsence }: Share): void {
    if (this.totals.length === 0) return;
    const [sums, at] = [this.allSums(), row.position + 1];
    sums.worked[at] = worked;
    sums.credited[at] = isAbsence || worked === 0 ? Math.max(worked, stated ?? 0) : worked;
    sums.stated[at] = stated ?? worked;
    sums.unvalued[at] = Number(isAbsence === true && !stated);
    sums.rounded[at] = Number(/:\d\d:(?!00)|[.,]\d[1-46-9]/.test(`${row.text('duration')} ${row.text('start')}`));
  }

  /** Call it once every row is counted. */
  check(remarks: Remarks): void {
    if (this.totals.length === 0) return;
    const sums = this.allSums();
    this.rows.forEach((row, index) => (sums.faulty[index + 1] = Number(remarks.isFaulty(row))));
    for (const sum of Object.values(sums)) sum.forEach((value, at) => (sum[at] = value + (sum[at - 1] ?? 0)));
    this.totals.forEach((total, index) => this.checkOne(total, this.rangesOf(total, index), remarks));
  }

  private allSums(): Sums {
    const zeros = (): Float64Array => new Float64Array(this.rows.length + 1);
    return (this.sums ??= Object.fromEntries(MEASURES.map((measure) => [measure, zeros()])) as Sums);
  }

  /** The rows that a total may be of, the likeliest first: it stands below them, or above. */
  private rangesOf({ row }: Total, index: number): [number, number][] {
    const at = row.position;
    const isOwn = (position: number): boolean => this.rows[position]?.layout.all === row.layout.all;
    const start = isOwn(at - 1) ? (this.starts.findLast((each) => each < at) ?? 0) : at;
    const end = isOwn(at) ? (this.starts.find((each) => each > at) ?? this.rows.length) : at;
    const near = this.totals.slice(Math.max(0, index - MOST_EARLIER), index + 2).map((total) => total.row.position);
    const earlier = near.filter((position) => position < at && position > start).reverse();
    const next = Math.min(end, near.find((position) => position > at) ?? end);
    // A day's or a week's total need not follow another.
    const recent: number[] = [];
    for (let from = at - 1; from > start && recent.length < 8 && at - from < 200; from--) {
      if (this.rows[from]?.text('date') !== this.rows[from - 1]?.text('date')) recent.push(from);
    }
    const isPartial =
      at < end ||
      row.layout.all.some((column) => /tag|day|woche|week|kw/i.test(row.valueAt(column))) ||
      /^\d/.test(row.text('date'));
    const tables = this.starts.filter((each) => each < start).slice(-MOST_EARLIER);
    const below = [...(isPartial ? [...earlier, start, ...recent] : [start, ...earlier]), ...tables];
    const ranges = below.map((from): [number, number] => [from, at]);
    return [...ranges, [at, next], [start, end]].filter(([from = 0, to = 0]) => from < to) as [number, number][];
  }

  private checkOne(
    { row, column, minutes, isClock, isSure }: Total,
    ranges: [number, number][],
    remarks: Remarks,
  ): void {
    const sums = this.allSums();
    const sumOf = (measure: keyof Sums, [from, to]: [number, number]): number =>
      (sums[measure][to] ?? 0) - (sums[measure][from] ?? 0);
    const fits = (measure: keyof Sums): boolean =>
      ranges.some((range) => {
        const sum = sumOf(measure, range);
        // A cell formatted as a time of day starts again after 24 hours.
        const shown = isClock && minutes < MINUTES_A_DAY ? sum % MINUTES_A_DAY : sum;
        return Math.abs(shown - minutes) <= SLACK + sumOf('rounded', range);
      });
    const [likeliest] = ranges;
    if (!likeliest || fits('worked') || fits('credited')) return;
    // When the clocks change, the hours that a row states are not those between its times.
    if (fits('stated') && row.layout.checks.differed === 0) return;
    // The faulty rows are what is missing.
    if (
      ranges.some(
        (range) =>
          range[0] >= (this.starts.findLast((each) => each <= likeliest[0]) ?? 0) && sumOf('faulty', range) > 0,
      )
    )
      return;
    const read = sumOf('credited', likeliest);
    const mayBeCredit = minutes > read && minutes - read <= sumOf('unvalued', likeliest) * LONGEST_CREDIT;
    const args = [hoursAndMinutes(minutes), hoursAndMinutes(read)];
    if (isSure && !mayBeCredit && !fits('stated') && !this.carrying.has(row.layout.tab)) {
      remarks.fault(row, new Fault(column ?? 'date', 'IMPORT_TOTAL_DIFFERS', args));
    } else
      remarks.warn(row, column ?? 'date', mayBeCredit ? 'IMPORT_TOTAL_WITH_ABSENCES' : 'IMPORT_TOTAL_DIFFERS', args);
  }
}

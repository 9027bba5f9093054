import type { CodeLists } from '../../company/rules/code-list';
import type { Kinds } from '../../company/rules/kinds';
import { countedDates } from '../../entries/rules/absence-cost';
import type { WorkCalendar } from '../../people/rules/work-calendar';
import { ascending, sum } from '../../shared/collections';
import { datesOf, FIRST_DATE, lengthOf, weekdayOf, type IsoDate } from '../../shared/dates';
import type { ProjectList } from './project-list';
import { RowReader, type DayRows, type EntryRow } from './row-reader';
import { Fault, type SourceRow } from './source-row';
import type { TimesheetFile } from './timesheet-file';
import { utcMinuteOf } from './zoned-time';

/** What the names in a file can refer to. */
export interface Directory {
  ownerOf(row: SourceRow): string | Fault;
  codes: CodeLists;
  kinds: Kinds;
  projects: ProjectList;
}

/** As long as parental leave can be. */
const LONGEST_RANGE = 3 * 366;

/** Sorts a file's rows by person, and then one person's at a time by date, so that little is held at once. */
export class DayCollector {
  readonly people = new Map<string, SourceRow[]>();
  private readonly reader: RowReader;
  /** The dates that ranges have added so far. */
  datesInRanges = 0;
  private days = new Map<IsoDate, DayRows>();
  private ranges: { from: IsoDate; entry: EntryRow }[] = [];

  constructor(
    private readonly file: TimesheetFile,
    private readonly directory: Directory,
  ) {
    const { dates, lengths, remarks } = file;
    this.reader = new RowReader({
      dates,
      lengths,
      remarks,
      codes: directory.codes,
      kinds: directory.kinds,
      projects: directory.projects,
    });
  }

  assign(row: SourceRow): void {
    const owner = this.directory.ownerOf(row);
    if (owner instanceof Fault) {
      // A row that is skipped needs no owner.
      if (this.read(row)) this.file.remarks.fault(row, owner);
    } else if (this.people.has(owner)) this.people.get(owner)?.push(row);
    else this.people.set(owner, [row]);
  }

  add(userId: string, row: SourceRow): void {
    const found = this.read(row);
    if (!found) return;
    const { workDate, entry } = found;
    if (entry instanceof Fault) this.file.remarks.fault(row, entry);
    else {
      const { worked, duration, absence, isBreak } = entry;
      const stated = absence?.credit ?? (isBreak ? worked : duration);
      this.file.totals.count(row, { worked: isBreak ? 0 : worked, stated, isAbsence: absence !== undefined });
      if (absence?.until) return void this.ranges.push({ from: workDate, entry });
    }
    const day = this.dayOf(userId, workDate);
    if (entry instanceof Fault || this.file.remarks.isFaulty(row)) day.incomplete = true;
    if (!(entry instanceof Fault)) day.rows.push(entry);
  }

  get hasRanges(): boolean {
    return this.ranges.length > 0;
  }

  /** Gives each range of absence the person's working days in it. It stops once there are more than `most`. */
  spreadRanges(userId: string, calendar: WorkCalendar, most: number): void {
    const { remarks } = this.file;
    for (const { from, entry } of this.ranges.splice(0)) {
      const [period, row] = [{ from, to: entry.absence?.until ?? from }, entry.source];
      if (lengthOf(period) > LONGEST_RANGE) {
        remarks.fault(row, new Fault('endDate', 'IMPORT_RANGE_TOO_LONG'));
        continue;
      }
      // Days outside the employment are kept, to be refused as such.
      const due = datesOf(period).filter((date) =>
        calendar.employs(date) ? calendar.dueShare(date) > 0 : weekdayOf(date) < 5,
      );
      const dates = countedDates(calendar, due);
      if ((this.datesInRanges += dates.length) > most) return;
      const stated = Number(row.value('days').replace(',', '.'));
      const counted = sum(dates, (date) => calendar.dueShare(date) * (entry.fraction ?? 1));
      if (stated > 0 && stated !== counted && stated !== lengthOf(period))
        remarks.warn(row, 'days', 'IMPORT_DAYS_DIFFER', [counted]);
      if (dates.length === 0) remarks.skip(row, 'date');
      for (const date of dates) this.dayOf(userId, date).rows.push({ ...entry, absence: {} });
    }
  }

  private dayOf(userId: string, workDate: IsoDate): DayRows {
    const day = this.days.get(workDate) ?? { userId, workDate, rows: [], incomplete: false };
    this.days.set(workDate, day);
    return day;
  }

  /** The days of the rows added since the last call, by date. */
  takeDays(): DayRows[] {
    const days = [...this.days.values()].sort(ascending(({ workDate }) => workDate));
    this.days = new Map();
    return days;
  }

  /** Undefined for a row that belongs to no day. */
  private read(row: SourceRow): { workDate: IsoDate; entry: EntryRow | Fault } | undefined {
    const { remarks } = this.file;
    const workDate = this.dateOf(row);
    const entry = this.reader.read(row, workDate instanceof Fault ? FIRST_DATE : workDate);
    if (entry && !(workDate instanceof Fault)) return { workDate, entry };
    // A template has 31 rows in every month, and nothing is lost with an empty one.
    if (workDate instanceof Fault && (entry || /[1-9]/.test(row.value('start'))))
      return void remarks.fault(row, workDate);
    // A range without a type is most likely an absence.
    if (row.value('endDate') && !row.has('start') && !row.firstOf('duration', 'status'))
      remarks.warn(row, 'endDate', 'IMPORT_MAYBE_ABSENCE');
    remarks.skip(row, row.firstOf('end', 'duration', 'type') ?? 'date');
    return undefined;
  }

  private dateOf(row: SourceRow): IsoDate | Fault {
    const { dates } = this.file;
    const [own, ofStart] = [dates.read(row, 'date'), dates.read(row, 'start')];
    if (ofStart instanceof Fault) return ofStart;
    if (ofStart && ofStart !== own && utcMinuteOf(row.text('start')) !== undefined) return ofStart;
    if (typeof own === 'string' && ofStart && ofStart !== own) return new Fault('start', 'IMPORT_START_DATE', [own]);
    return own ?? ofStart ?? new Fault('date', 'IMPORT_DATE_MISSING');
  }
}

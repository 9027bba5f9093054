import type { IsoDate } from '../dates';
import type { CodeLists } from './code-list';
import type { ProjectList } from './project-list';
import { RowReader, type DayRows } from './row-reader';
import { Fault, type SourceRow } from './source-row';
import type { TimesheetFile } from './timesheet-file';

/** What the names in a file can refer to. */
export interface Directory {
  ownerOf(row: SourceRow): string | Fault;
  codes: CodeLists;
  projects: ProjectList;
}

/** Sorts a file's rows by person and date. */
export class DayCollector {
  readonly people = new Map<string, Map<IsoDate, DayRows>>();
  private readonly reader: RowReader;

  constructor(
    private readonly file: TimesheetFile,
    private readonly directory: Directory,
  ) {
    const { dates, lengths, remarks } = file;
    this.reader = new RowReader({ dates, lengths, remarks, codes: directory.codes, projects: directory.projects });
  }

  add(row: SourceRow): void {
    const { remarks } = this.file;
    // A weekend, or a line to sign on.
    if (!row.firstOf('start', 'end', 'duration', 'type')) return remarks.skip(row, 'date');
    const workDate = this.dateOf(row);
    if (workDate instanceof Fault) return remarks.fault(row, workDate);
    const entry = this.reader.read(row, workDate);
    if (!entry) return remarks.skip(row, row.firstOf('end', 'duration', 'type') ?? 'date');
    const userId = this.directory.ownerOf(row);
    if (userId instanceof Fault) return remarks.fault(row, userId);

    const days = this.people.get(userId) ?? new Map<IsoDate, DayRows>();
    const day = days.get(workDate) ?? { userId, workDate, rows: [], incomplete: false };
    this.people.set(userId, days.set(workDate, day));
    if (entry instanceof Fault) {
      remarks.fault(row, entry);
      day.incomplete = true;
    } else day.rows.push(entry);
  }

  private dateOf(row: SourceRow): IsoDate | Fault {
    const { dates } = this.file;
    const [own, ofStart] = [dates.read(row, 'date'), dates.read(row, 'start')];
    if (ofStart instanceof Fault) return ofStart;
    if (typeof own === 'string' && ofStart && ofStart !== own) return new Fault('start', 'IMPORT_START_DATE', [own]);
    return own ?? ofStart ?? new Fault('date', 'IMPORT_DATE_MISSING');
  }
}

import { FILE_LIMITS } from '../../formats/file-limits';
import { textOf } from '../../formats/table';
import { ascending } from '../../shared/collections';
import { DomainError, shortened, type Message } from '../../shared/errors';
import { letterOf } from './column-choices';
import type { Field } from './fields';
import type { Column } from './layout';
import type { Severity } from './report';
import { Fault, type SourceRow } from './source-row';

/** A fault or a warning, with its place in the file if it has one. */
export interface Remark extends Pick<Message, 'key' | 'args'> {
  sheet?: string;
  line?: number;
  column?: string;
  value?: string;
}

/** The remarks that have one cause. */
export interface Cause {
  severity: Severity;
  first: Remark;
  count: number;
  lines: Map<string | undefined, number[]>;
  /** The first few that differ. */
  values: Set<string>;
}

/** These ask for no look at the result. */
const ROUTINE = new Set([
  'IMPORT_ROW_SKIPPED',
  'IMPORT_TIMES_ASSUMED',
  'IMPORT_KEPT_IN_NOTE',
  'IMPORT_ONE_LOCATION',
  'IMPORT_SHEET_IGNORED',
  'IMPORT_FIGURES_IGNORED',
  'IMPORT_FOOTER',
  'IMPORT_SHEET_REPEATS',
]);
/** The result is not what the sheet says, so these lead the warnings. */
const LEADING = ['IMPORT_TOTAL_DIFFERS', 'IMPORT_DURATION_DIFFERS', 'IMPORT_COLUMN_IGNORED', 'IMPORT_SHEET_UNREAD'];
const SEVERITIES: Severity[] = ['error', 'warning', 'info'];
const MOST_VALUES = 6;

function columnFor(row: SourceRow, field: Field | Column): Column | undefined {
  if (typeof field === 'object') return field;
  // The place of a column that the file lacks is taken by the nearest in meaning.
  const isTime = field === 'start' || field === 'end';
  const nearest: Field[] =
    field === 'date' ? ['date', 'start'] : [field, isTime ? 'span' : field, 'duration', 'date', 'start'];
  return row.layout.columns[nearest.find((each) => row.has(each)) ?? field];
}

export function remarkOn(row: SourceRow, { field, key, args }: Fault): Remark {
  const column = columnFor(row, field);
  const title = column && (column.title || letterOf(column.index));
  return {
    key,
    args,
    sheet: row.layout.tab.shown,
    line: row.line,
    column: title,
    value: shortened(textOf(row.at(column))),
  };
}

/** Nothing was saved. */
export class ImportRefused extends DomainError {
  constructor(
    readonly kind: DomainError['kind'],
    readonly faultyRows: number,
    readonly faults: Remark[],
    key = kind === 'conflict' ? 'IMPORT_CONFLICTS' : 'IMPORT_FAULTY',
  ) {
    super(key, [faultyRows]);
  }
}

/** A refusal of a timesheet, with all that was said about it. */
export class RowsRefused extends ImportRefused {
  constructor(
    { kind, faultyRows, faults, key }: ImportRefused,
    readonly remarks: Remarks,
  ) {
    super(kind, faultyRows, faults, key);
  }
}

/** Collects what an import has to say: one fault for each row, and any number of warnings. */
export class Remarks {
  skipped = 0;
  private readonly faults = new Map<SourceRow, Fault>();
  /** Sound rows that stay out with the faulty ones of their day. */
  private readonly companions = new Set<SourceRow>();
  private readonly refusals: Remark[] = [];
  private readonly warnings: { position: number; remark: Remark }[] = [];
  private readonly causes = new Map<string, Cause>();
  private readonly said = new Set<string>();
  private leftOut = 0;

  fault(row: SourceRow, fault: Fault): void {
    if (!this.faults.has(row)) this.faults.set(row, fault);
  }

  get hasFaults(): boolean {
    return this.faults.size > 0;
  }

  isFaulty(row: SourceRow): boolean {
    return this.faults.size > 0 && this.faults.has(row);
  }

  leaveOut(rows: SourceRow[]): void {
    for (const row of rows) this.companions.add(row);
  }

  /** Something about the whole file, which skipping rows does not get past. */
  refuse(remark: Remark): void {
    this.refusals.push(remark);
  }

  warn(row: SourceRow, field: Field | Column, key: string, args: Message['args'] = [], listed = true): void {
    const remark = (): Remark => remarkOn(row, new Fault(field, key, args));
    note(this.causes, ROUTINE.has(key) ? 'info' : 'warning', key, row, remark);
    if (!listed || key === 'IMPORT_FOOTER') return;
    // Routine must not crowd out the serious.
    if (this.warnings.length >= FILE_LIMITS.remarks * (ROUTINE.has(key) ? 1 : 2)) this.leftOut++;
    else this.warnings.push({ position: row.position, remark: remark() });
  }

  /** Listed only at the first row with this value. */
  warnOnce(row: SourceRow, field: Field, key: string): void {
    const about = `${key} ${field} ${row.text(field)}`;
    this.warn(row, field, key, [], !this.said.has(about));
    this.said.add(about);
  }

  warnOfFile(key: string, args: Message['args']): void {
    const remark = { key, args };
    this.causes.set(`${key} ${JSON.stringify(args)}`, causeOf(ROUTINE.has(key) ? 'info' : 'warning', remark));
    this.warnings.push({ position: -1, remark });
  }

  skip(row: SourceRow, field: Field): void {
    this.skipped++;
    this.warn(row, field, 'IMPORT_ROW_SKIPPED');
  }

  /** Faults that were skipped and what the sheet contradicts come first, the rest in the order of the file. */
  listWarnings(): Remark[] {
    const inOrder = this.warnings.sort(ascending(({ position }) => position)).map(({ remark }) => remark);
    const all = [...this.listFaults(), ...inOrder.sort(ascending(({ key }) => Number(!LEADING.includes(key))))];
    const listed = all.slice(0, FILE_LIMITS.remarks);
    const more = this.leftOut + this.faults.size + inOrder.length - listed.length;
    return more > 0 ? [...listed, { key: 'IMPORT_MORE_WARNINGS', args: [more] }] : listed;
  }

  /** The serious first. */
  listCauses(): Cause[] {
    const errors = new Map<string, Cause>();
    for (const [row, fault] of this.sortedFaults()) note(errors, 'error', fault.key, row, () => remarkOn(row, fault));
    const causes = [
      ...this.refusals.map((remark) => causeOf('error', remark)),
      ...errors.values(),
      ...this.causes.values(),
    ];
    const weight = ({ severity, first }: Cause): number =>
      SEVERITIES.indexOf(severity) * 2 + Number(severity === 'warning' && !LEADING.includes(first.key));
    return causes.sort(ascending(weight));
  }

  /** The faulty rows and the other rows of their days, in the order of the file. */
  listRejected(): [SourceRow, Fault | undefined][] {
    const rows = [...new Set([...this.faults.keys(), ...this.companions])];
    return rows.sort(ascending(({ position }) => position)).map((row) => [row, this.faults.get(row)]);
  }

  assertNoFaults(skipFaultyRows = false): void {
    const [refusal] = this.refusals;
    if (refusal) {
      const count = this.faults.size + Number(refusal.line !== undefined);
      const faults = [...this.refusals, ...this.listFaults()];
      throw new RowsRefused(new ImportRefused('validation', count, faults, refusal.key), this);
    }
    if (this.faults.size === 0 || skipFaultyRows) return;
    const kinds = new Set([...this.faults.values()].map(({ kind }) => kind));
    const kind = (['forbidden', 'validation'] as const).find((each) => kinds.has(each)) ?? 'conflict';
    throw new RowsRefused(new ImportRefused(kind, this.faults.size, this.listFaults()), this);
  }

  private sortedFaults(): [SourceRow, Fault][] {
    return [...this.faults].sort(([a], [b]) => a.position - b.position || a.line - b.line);
  }

  private listFaults(): Remark[] {
    return this.sortedFaults()
      .slice(0, FILE_LIMITS.remarks)
      .map(([row, fault]) => remarkOn(row, fault));
  }
}

const causeOf = (severity: Severity, first: Remark): Cause => ({
  severity,
  first,
  count: 0,
  lines: new Map(),
  values: new Set(),
});

function note(causes: Map<string, Cause>, severity: Severity, key: string, row: SourceRow, remark: () => Remark): void {
  const cause = causes.get(key) ?? causeOf(severity, remark());
  const lines = cause.lines.get(row.layout.tab.shown) ?? [];
  // A range of absence is one row with many days.
  if (lines.at(-1) === row.line) return;
  causes.set(key, cause);
  if (++cause.count > FILE_LIMITS.remarks) return;
  cause.lines.set(row.layout.tab.shown, lines);
  lines.push(row.line);
  if (cause.values.size >= MOST_VALUES) return;
  const { args, value } = remark();
  const namesPerson = key.includes('_PERSON') || key === 'IMPORT_NOT_YOU';
  cause.values.add(namesPerson && typeof args[0] === 'string' ? args[0] : (value ?? ''));
}

import type { Transactions } from '../../cap/transactions';
import { allNotes } from '../../entries/rules/same-entry';
import type { EntryType, TimeEntry } from '../../entries/rules/time-entry';
import { batchesOf } from '../../shared/batches';
import { sum } from '../../shared/collections';
import type { IsoDate } from '../../shared/dates';
import type { CheckedEntry, ImportChecker } from '../import-checker';
import type { ImportReader, ReadFile, Reading } from '../import-reader';
import type { ImportWriter } from '../import-writer';
import { rowsOf, type DayDraft } from '../rules/day-draft';
import type { ProjectName } from '../rules/project-list';
import { ImportRefused, RowsRefused, type Remark, type Remarks } from '../rules/remarks';
import type { ImportChoices } from '../rules/report';

interface Dependencies {
  importReader: ImportReader;
  importChecker: ImportChecker;
  importWriter: ImportWriter;
  transactions: Transactions;
}

export interface ImportOptions extends ImportChoices {
  dryRun?: boolean;
}

/** Reading counts rows, whose total is not known yet; checking and writing count days. */
export interface ImportProgress {
  phase: 'reading' | 'checking' | 'writing';
  done: number;
  total?: number;
}

export interface ImportedDay extends Pick<
  TimeEntry,
  'dayFraction' | 'startTime' | 'endTime' | 'breakMin' | 'workedMinutes'
> {
  userId: string;
  workDate: IsoDate;
  entryType: EntryType;
  note: string | null;
  outcome: 'created' | 'unchanged';
}

export interface ImportResult {
  dryRun: boolean;
  created: number;
  unchanged: number;
  skipped: number;
  /** Rows that `skipFaultyRows` left out. */
  rejected: number;
  reading: Reading;
  createdProjects: string[];
  warnings: Remark[];
  days: ImportedDay[];
}

const DAYS_A_BATCH = 500;
/** A person weighs at least this many days, so that a batch names no more than 100 people. */
const LEAST_WEIGHT = 5;

/** A refusal, with how the file was read. */
export class FileRefused extends ImportRefused {
  constructor(
    { kind, faultyRows, faults, key }: ImportRefused,
    readonly reading: Reading,
  ) {
    super(kind, faultyRows, faults, key);
  }
}

/** Throws `FileRefused` with every faulty row. It opens its own transactions: call it outside any. */
export class ImportEntries {
  constructor(private readonly deps: Dependencies) {}

  async execute(
    file: Buffer,
    options: ImportOptions = {},
    onProgress: (progress: ImportProgress) => void = () => undefined,
  ): Promise<ImportResult> {
    const { importReader } = this.deps;
    const read = await importReader.read(file, options, (done) => onProgress({ phase: 'reading', done }));
    try {
      const result = await this.store(read, options, onProgress);
      const reading = await importReader.readingOf(file, read, read.remarks, true);
      return { ...result, rejected: reading.rejected.length, reading };
    } catch (error) {
      if (!(error instanceof RowsRefused)) throw error;
      throw new FileRefused(error, await importReader.readingOf(file, read, error.remarks, false));
    }
  }

  private async store(
    { people, newProjects, remarks }: ReadFile,
    options: ImportOptions,
    onProgress: (progress: ImportProgress) => void,
  ): Promise<Omit<ImportResult, 'rejected' | 'reading'>> {
    const { importWriter } = this.deps;
    // A person's days stay together: their overlaps and their vacation are checked as a whole.
    const batches = batchesOf(people, DAYS_A_BATCH, (drafts) => Math.max(LEAST_WEIGHT, drafts.length));
    const total = sum(people, (drafts) => drafts.length);
    const unsaved = new Set(newProjects.map(({ ID }) => ID));

    const days = new Map<DayDraft, ImportedDay>();
    const toWrite: DayDraft[][] = [];
    for (const batch of batches) {
      const checked = await this.soundDays(batch.flat(), remarks, unsaved, options);
      for (const each of checked) {
        days.set(each.draft, summaryOf(each));
        warnOf(each, remarks);
      }
      toWrite.push(checked.flatMap(({ draft, change }) => (change ? draft : [])));
      onProgress({ phase: 'checking', done: days.size, total });
    }
    remarks.assertNoFaults(options.skipFaultyRows);
    const projects = options.skipFaultyRows ? usedIn(toWrite.flat(), newProjects) : newProjects;

    const writing = { phase: 'writing' as const, done: 0, total: sum(toWrite, (drafts) => drafts.length) };
    if (!options.dryRun && writing.total > 0) {
      const filled = toWrite.filter((drafts) => drafts.length > 0);
      await importWriter.write(filled, projects, (checked) => {
        // Somebody else may have stored the very same day meanwhile.
        for (const each of checked) if (!each.change) days.set(each.draft, summaryOf(each));
        writing.done += checked.length;
        onProgress({ ...writing });
      });
    }

    const listed = [...days.values()];
    const created = listed.filter(({ outcome }) => outcome === 'created').length;
    return {
      dryRun: Boolean(options.dryRun),
      created,
      unchanged: listed.length - created,
      skipped: remarks.skipped,
      createdProjects: writing.total > 0 ? projects.map(({ name }) => name) : [],
      warnings: remarks.listWarnings(),
      days: listed,
    };
  }

  /** The days without a faulty row. A day can lean on one that is left out, so the rest is then checked again. */
  private async soundDays(
    drafts: DayDraft[],
    remarks: Remarks,
    unsaved: ReadonlySet<string>,
    options: ImportOptions,
  ): Promise<CheckedEntry[]> {
    const { importChecker, transactions } = this.deps;
    const checked = await transactions.run(() => importChecker.check(drafts, remarks, unsaved));
    if (!remarks.hasFaults) return checked;
    const good = new Set(checked.flatMap(({ draft, isFaulty }) => (isFaulty ? [] : draft)));
    for (const draft of drafts) if (!good.has(draft)) remarks.leaveOut(rowsOf(draft));
    if (!options.skipFaultyRows || good.size === drafts.length) return checked;
    return good.size > 0 ? this.soundDays([...good], remarks, unsaved, options) : [];
  }
}

function warnOf({ draft, entry, timesDropped }: CheckedEntry, remarks: Remarks): void {
  if (timesDropped) remarks.warn(draft.first, 'start', 'TIMES_DROPPED', [entry.workDate]);
  // Four hours of leave are half a day, and the hours beside half a day may be work.
  const { credit, first } = draft;
  const worth = entry.targetMinutes * entry.dayFraction;
  if (credit && worth > 0 && (entry.dayFraction < 1 || credit < worth * 0.7)) {
    remarks.warn(first, 'duration', entry.dayFraction < 1 ? 'IMPORT_HOURS_BESIDE_HALF' : 'IMPORT_HOURS_BESIDE_WHOLE');
  }
}

function usedIn(drafts: DayDraft[], projects: ProjectName[]): ProjectName[] {
  const used = new Set(
    drafts.flatMap(({ input }) => [input, ...(input.bookings ?? [])].map((each) => each.project_ID)),
  );
  return projects.filter(({ ID }) => used.has(ID));
}

const summaryOf = ({ entry, change }: CheckedEntry): ImportedDay => ({
  userId: entry.user_ID,
  workDate: entry.workDate,
  entryType: entry.entryType_code,
  dayFraction: entry.dayFraction,
  startTime: entry.startTime,
  endTime: entry.endTime,
  breakMin: entry.breakMin,
  workedMinutes: entry.workedMinutes,
  note: allNotes(entry),
  outcome: change ? 'created' : 'unchanged',
});

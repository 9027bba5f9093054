import { groupBy, sum } from '../../shared/collections';
import { periodIn } from './heading';
import { isOverview } from './labels';
import type { Tab } from './layout';
import type { Remarks } from './remarks';
import type { EntryRow } from './row-reader';
import { Fault } from './source-row';
import type { Totals } from './totals';

/** The same hours twice make a day that hardly anybody works. */
const HALF_OF_TOO_LONG = 6 * 60;

const workedIn = (rows: EntryRow[]): number => sum(rows, ({ worked, isBreak }) => (isBreak ? 0 : worked));
const isTimed = (rows: EntryRow[]): boolean => rows.some(({ spans }) => spans);
const subjectOf = ({ project_ID, activity_code, note }: EntryRow): string =>
  [project_ID, activity_code, note].filter(Boolean).join();
const absencesIn = (rows: EntryRow[]): string =>
  [...new Set(rows.flatMap(({ absence, type }) => (absence ? type : [])))].sort().join();
const areEqual = (a: EntryRow[], b: EntryRow[]): boolean =>
  Math.abs(workedIn(a) - workedIn(b)) <= Math.max(a.length, b.length);

/** A day's rows without those that say again what others do. Undefined if that cannot be told. */
export function withoutRepeats(rows: EntryRow[], remarks: Remarks, totals: Totals): EntryRow[] | undefined {
  if (rows.length === 1) return rows;
  const byTab = [...groupBy(rows, ({ source }) => source.layout.tab)];
  const parts: Part[] = [];
  for (const [tab, all] of byTab) {
    const own = withoutSubtotal(all, remarks, totals);
    if (!own) return undefined;
    parts.push({ tab, rows: own });
  }
  // Of two that agree, the one that says more is kept.
  const weight = ({ tab, rows: own }: Part): number =>
    Number(isTimed(own)) * 4 + Number(!isOverview(tab.name ?? '')) * 2 + Number(isMonth(tab));
  const kept: Part[] = [];
  for (const part of parts.sort((a, b) => weight(b) - weight(a))) {
    const verdict = kept.length > 0 ? compare(part, kept) : 'adds';
    const other = kept[0]?.tab.name ?? '';
    if (verdict === 'adds') kept.push(part);
    for (const { source } of verdict === 'adds' ? [] : part.rows) {
      if (verdict === 'repeats') remarks.warn(source, 'date', 'IMPORT_SHEET_REPEATS', [other]);
      else
        remarks.fault(
          source,
          new Fault('date', verdict === 'differs' ? 'IMPORT_SHEETS_DIFFER' : 'IMPORT_MAYBE_TWICE', [other]),
        );
    }
    if (verdict === 'differs' || verdict === 'unclear') return undefined;
  }
  return kept.flatMap((part) => part.rows);
}

interface Part {
  tab: Tab;
  rows: EntryRow[];
}

const isMonth = ({ name = '' }: Tab): boolean => periodIn([name]).month !== undefined;

function compare({ tab, rows }: Part, kept: Part[]): 'adds' | 'repeats' | 'differs' | 'unclear' {
  const others = kept.flatMap((part) => part.rows);
  const [mine, theirs] = [absencesIn(rows), absencesIn(others)];
  const isSummary = [tab, ...kept.map((part) => part.tab)].some(({ name = '' }) => isOverview(name));
  const isBesideMonth = kept.some((part) => isMonth(part.tab)) !== isMonth(tab);
  if (workedIn(rows) === 0 || workedIn(others) === 0) {
    // A year's list shows a day of leave as its hours.
    const isCredit =
      isSummary && workedIn(others) === 0 && !isTimed(rows) && !mine && others.every((row) => row.fraction !== 0.5);
    return isCredit || (mine === theirs && workedIn(rows) === 0) ? 'repeats' : 'adds';
  }
  if (isSummary) return areEqual(rows, others) ? 'repeats' : 'differs';
  if (isTimed(rows)) {
    const timesOf = (some: EntryRow[]): string => JSON.stringify(some.map(({ spans }) => spans));
    // The same times on two sheets can be two people's.
    return timesOf(rows) !== timesOf(others) ? 'adds' : isBesideMonth ? 'repeats' : 'unclear';
  }
  const isOtherWork = rows.every((row) => subjectOf(row) && !others.some((each) => subjectOf(each) === subjectOf(row)));
  if (isOtherWork || !areEqual(rows, others)) return 'adds';
  return isBesideMonth ? 'repeats' : 'unclear';
}

/** Hours that are just the sum of the day's other rows, without a label to say so. */
function withoutSubtotal(rows: EntryRow[], remarks: Remarks, totals: Totals): EntryRow[] | undefined {
  for (const row of rows.length > 1 ? [rows.at(-1), rows[0]] : []) {
    const others = rows.filter((each) => each !== row);
    if (!row || row.spans || row.start !== undefined || !row.worked || row.isBreak || !areEqual([row], others))
      continue;
    const standsOut = others.every(({ spans }) => spans) || (others.length > 1 && others.every(subjectOf));
    if (standsOut && (!subjectOf(row) || /summe|gesamt\b|total/i.test(row.note ?? ''))) {
      remarks.warn(row.source, 'duration', 'IMPORT_TAKEN_AS_TOTAL');
      totals.count(row.source, { worked: 0 });
      return others;
    }
    if (others.length > 1 && others.every(({ spans }) => spans))
      return void remarks.fault(row.source, new Fault('duration', 'IMPORT_TOTAL_UNCLEAR'));
    if (isTimed(others) || (others.length > 1 && !subjectOf(row)) || row.worked > HALF_OF_TOO_LONG)
      remarks.warn(row.source, 'duration', 'IMPORT_MAYBE_TOTAL');
  }
  return rows;
}

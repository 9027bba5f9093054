import { FILE_LIMITS, type SizeLimits } from '../formats/file-limits';
import type { Cell } from '../formats/table';
import { groupBy } from '../shared/collections';
import { readRows } from './read-rows';
import { PERSON_FIELDS } from './rules/fields';
import { nameIn } from './rules/heading';
import { remarkOn, type Remark, type Remarks } from './rules/remarks';
import { shownText } from './rules/sheet-report';
import type { SourceRow } from './rules/source-row';

export interface Rejected {
  sheet?: string;
  line: number;
  titles: string[];
  /** The name above its header. */
  person?: string;
  cells: string[];
  /** Missing for a sound row of a faulty day. */
  fault?: Remark;
}

/** An import keeps only the cells that it reads, so the file is read once more for the rest. */
export async function rejectedRows(
  content: Buffer,
  sizes: SizeLimits,
  remarks: Remarks,
  all: boolean,
): Promise<Rejected[]> {
  const listed = remarks.listRejected().slice(0, all ? undefined : FILE_LIMITS.remarks);
  if (listed.length === 0) return [];
  const keyOf = (sheet: string | undefined, line: number): string => `${line} ${sheet ?? ''}`;
  const wanted = groupBy(listed, ([{ layout, line }]) => keyOf(layout.tab.name, line));
  const found = new Map<string, Cell[]>();
  await readRows(content, sizes, ({ sheet, line, cells }) => {
    if (wanted.has(keyOf(sheet, line))) found.set(keyOf(sheet, line), cells);
  });
  const titles = new Map(listed.map(([{ layout }]) => [layout.all, [] as string[]]));
  for (const [columns, list] of titles) list.push(...columns.map(({ title }) => title));
  return listed.map(([row, fault]) => ({
    sheet: row.layout.tab.shown,
    line: row.line,
    titles: titles.get(row.layout.all) ?? [],
    person: personAbove(row),
    cells: cellsOf(row, row.layout.tab.isRebuilt ? [] : (found.get(keyOf(row.layout.tab.name, row.line)) ?? [])),
    fault: fault && remarkOn(row, fault),
  }));
}

/** With the date and the name that the row took from above, so that it can stand alone. */
function cellsOf(row: SourceRow, written: Cell[]): string[] {
  const { all } = row.layout;
  const cells = Array.from(
    { length: Math.max(all.length, written.length) },
    (_, index) => row.at(all[index]) || written[index],
  );
  return cells.map(shownText);
}

function personAbove(row: SourceRow): string | undefined {
  if (row.firstOf(...PERSON_FIELDS)) return undefined;
  return row.layout.heading?.owner ?? (row.layout.heading && nameIn(row.layout.heading));
}

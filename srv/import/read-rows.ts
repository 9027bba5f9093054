import type { SizeLimits } from '../formats/file-limits';
import type { Cell, TableRow } from '../formats/table';
import { readTable } from '../formats/tables';
import { DomainError } from '../shared/errors';
import { isHeader, looksLikeData } from './rules/header';
import { JiraWorklogs } from './rules/jira-worklogs';

const isKnownHeader = (cells: Cell[]): boolean => isHeader(cells) || JiraWorklogs.under(cells) !== undefined;

/** A text file's separator is found by its header or, where no title is known, by its dates and times. */
export async function readRows(
  content: Buffer,
  sizes: SizeLimits,
  take: (row: TableRow) => void,
  passOver?: (sheet: string) => void,
): Promise<void> {
  try {
    await readTable(content, { isHeader: isKnownHeader, take, passOver, sizes });
  } catch (error) {
    if (!(error instanceof DomainError) || error.key !== 'IMPORT_NO_HEADER') throw error;
    await readTable(content, { isHeader: looksLikeData, take, sizes });
  }
}

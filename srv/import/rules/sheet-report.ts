import { textOf, type Cell } from '../../formats/table';
import { shortened } from '../../shared/errors';
import { letterOf } from './column-choices';
import { nameIn } from './heading';
import type { ColumnReport, SheetReport } from './report';
import type { Sheet } from './sheet';

/** A `SheetReport` that is yet to be put into the reader's language. */
export type SheetReading = Omit<SheetReport, 'columns'> & { columns: Omit<ColumnReport, 'label'>[] };

/** As a spreadsheet shows it, without the noise of binary fractions and a date's midnight. */
export const shownText = (cell: Cell | undefined): string =>
  typeof cell === 'object'
    ? String(Number(cell.number.toFixed(6)))
    : textOf(cell).replace(/^(\d{4}-\d\d-\d\d) 00:00$/, '$1');

/** As many as a choice can name. */
const MOST_COLUMNS = 26 * 27;

export const readingsOf = (sheets: Sheet[]): SheetReading[] =>
  sheets.map(({ first, tab, used, setting }, at) => {
    const all = first?.layout.all.slice(0, MOST_COLUMNS) ?? [];
    const columns = all.map(({ index, title, field, aside, holds }) => ({
      key: sheets.length > 1 ? `${at + 1}!${letterOf(index)}` : letterOf(index),
      title: shortened(title),
      readAs: field ?? 'ignore',
      chosen: setting.chosen.has(index),
      doubtful: !aside && holds !== undefined,
    }));
    const sample = (first?.sample ?? []).map(({ line, cells }) => ({
      line,
      cells: all.map(({ index }) => shortened(shownText(cells[index]))),
    }));
    return {
      name: tab.name,
      used,
      headerLine: first?.header.line,
      person: first && nameIn(first.heading),
      columns,
      sample,
    };
  });

import { FILE_LIMITS } from '../../formats/file-limits';
import { shownAt, textOf, type Cell, type TableRow } from '../../formats/table';
import { isClock, isDate, isValue } from './cell-content';
import { PERSON_FIELDS, type Field } from './fields';
import { meaningOf } from './title-meaning';

export interface Header {
  titles: string[];
  /** Missing where the rows begin without one. */
  line?: number;
  /** Where it begins among the rows, and where the rows below it do. */
  from: number;
  to: number;
}

const EDGES: (Field | undefined)[] = ['start', 'end'];
const TIMED: (Field | undefined)[] = [...EDGES, 'span', 'break', 'breakStart', 'breakEnd', 'duration'];
const UNIT = /^[([]?(in )?(hh?:mm(:ss)?|std|h|min|minuten|stunden|dezimal|uhr|uhrzeit|tt\.mm\.(jj)?jj)\.?[)\]]?$/i;

/** A header says when, and how long or what. */
export function isHeader(cells: Cell[]): boolean {
  // "von 01.03.2025 bis 31.03.2025" labels values.
  const meanings = cells.map((cell, index) =>
    !textOf(cell) || isValue(cell) || isValue(cells[index + 1]) ? undefined : meaningOf(textOf(cell)),
  );
  const count = (...fields: Field[]): number =>
    meanings.filter((each) => each?.field && fields.includes(each.field)).length;
  if (count('start') > 0 && count('end', 'duration') > 0) return true;
  const says = count('start', 'end', 'span', 'duration', 'type', 'endDate') > 0 || count('absence') > 1;
  return count('date') > 0 && (says || meanings.some((each) => each?.vague));
}

/** What is left to go by where no title is known. */
export const looksLikeData = (cells: Cell[]): boolean =>
  cells.filter((cell) => textOf(cell)).length > 1 && cells.some((cell) => isDate(cell) || isClock(cell));

/** The first header among the rows. It can take up to three of them. */
export function findHeader(rows: TableRow[]): Header | undefined {
  const textsAt = (index: number): string[] => rows[index]?.cells.map(textOf) ?? [];
  for (const [from, row] of rows.slice(0, FILE_LIMITS.rowsAboveHeader + 1).entries()) {
    const [own, lower] = [textsAt(from), textsAt(from + 1)];
    const upper = [...own];
    lower.forEach((text, index) => (upper[index] = text ? textOf(shownAt(row, index)) : (own[index] ?? '')));
    const { cells, line } = row;
    const isOne = isHeader(cells);
    const isTwo = isSubtitles(lower) && (isOne || isGroups(upper, lower)) && isHeader(joined(upper, lower));
    if (!isOne && !isTwo) continue;
    if (!isTwo) return { titles: own, line, from, to: from + 1 };
    const [titles, units] = [joined(upper, lower), textsAt(from + 2)];
    const hasUnits = units.length > 0 && units.every((text) => !text || UNIT.test(text));
    return { titles: hasUnits ? joined(titles, units) : titles, line, from, to: from + (hasUnits ? 3 : 2) };
  }
  return undefined;
}

/** The row above the first that holds data, for the user to say what its columns mean. */
export function guessHeader(rows: TableRow[]): Header {
  const filled = (row?: TableRow): number => row?.cells.filter((cell) => textOf(cell)).length ?? 0;
  const dated = rows.findIndex(({ cells }) => looksLikeData(cells));
  const first = dated >= 0 ? dated : rows.findIndex((row) => filled(row) > 1 && row.cells.some(isValue));
  const to = first < 0 ? 1 : first;
  const above = rows[to - 1];
  if (!above || (first >= 0 && filled(above) < 2)) return { titles: [], from: to, to };
  return { titles: above.cells.map(textOf), line: above.line, from: to - 1, to };
}

const isSubtitles = (texts: string[]): boolean =>
  !texts.some((text) => isValue(text) || isDate(text)) &&
  texts.some((text) => UNIT.test(text) || TIMED.includes(meaningOf(text).field));

/** Titles that stand over several columns, as against a sheet's title or the line with the person's name. */
function isGroups(upper: string[], lower: string[]): boolean {
  const filled = upper.filter(Boolean);
  if (filled.some((text) => isValue(text) || text.includes(':')) || (upper[0] && new Set(filled).size === 1))
    return false;
  const meanings = filled.map(meaningOf);
  if (
    meanings.some(({ field, aside, vague }) => vague || aside === 'figure' || field === 'date' || TIMED.includes(field))
  ) {
    return true;
  }
  if (meanings.some(({ field }) => field && PERSON_FIELDS.includes(field))) return false;
  const starts = lower.flatMap((text, index) => (meaningOf(text).field === 'start' ? index : []));
  return starts.slice(1).some((index) => upper[index]);
}

function joined(upper: string[], lower: string[]): string[] {
  let group = '';
  return Array.from({ length: Math.max(upper.length, lower.length) }, (_, index) => {
    const [above = '', below = ''] = [upper[index], lower[index]];
    const { field } = meaningOf(below);
    // A merged title is written once. It reaches to the end of its pair; "Soll" reaches to the next title.
    const isTarget = meaningOf(group).aside === 'figure' && upper.slice(index).some(Boolean);
    group = above || (field === 'end' || (below && isTarget) ? group : '');
    if (!below || below === group) return above;
    const standsAlone = field && !TIMED.includes(field) && !UNIT.test(below);
    const together = `${group} ${below}`.trim();
    // "Arbeitszeit" over "Pause" is the break, and over "Ist" the hours; "Pause" over "von" is no start.
    return standsAlone && !meaningOf(together).field ? below : together;
  });
}

import { textOf, type Cell } from '../../formats/table';
import type { Message } from '../../shared/errors';
import { isClock, isValue } from './cell-content';
import type { Chosen } from './column-choices';
import { assign, type Candidate } from './column-roles';
import { absenceInTitle } from './day-kind';
import { LIST_FIELDS, type Field, type ListField } from './fields';
import type { Heading } from './heading';
import { meaningOf, type Meaning, type Unit } from './title-meaning';

export { isHeader } from './header';

export interface Column {
  index: number;
  title: string;
  unit?: Unit;
  /** Its length has the breaks in it. */
  gross?: boolean;
  /** Missing if it is ignored. */
  field?: Field;
  /** Why it may be ignored. Without a reason, its cells are watched for hours. */
  aside?: Meaning['aside'] | 'chosen';
  /** What its cells seem to hold, although it is ignored. */
  holds?: 'times' | 'numbers';
  /** The first few texts in it that could name somebody, although it is ignored. */
  names?: Set<string>;
}

/** Where a table keeps what. */
export interface Layout {
  /** In the order of the sheet. */
  all: Column[];
  /** The first of each field. */
  columns: Partial<Record<Field, Column>>;
  lists: Record<ListField, Column[]>;
  /** The type of every row, in a list such as "Urlaub von, Urlaub bis". */
  impliedType?: string;
  /** Why its rows cannot be read. */
  problem?: Pick<Message, 'key' | 'args'>;
  /** How often the hours that its rows state agreed with their times. */
  checks: { agreed: number; differed: number };
  /** Shared by the tables of a sheet. */
  tab: Tab;
  heading?: Heading;
}

export interface Tab {
  /** Missing for a text file. */
  name?: string;
  /** The name, where a workbook has several. */
  shown?: string;
  /** Its rows were made from others, as those of Jira's issues are. */
  isRebuilt?: boolean;
}

export interface LayoutSource {
  line?: number;
  cells: Cell[];
  /** Some rows below the titles. */
  sample?: Cell[][];
  chosen?: Chosen;
  tab?: Tab;
}

export function layoutOf({ cells, line = 1, sample = [], chosen = new Map(), tab = {} }: LayoutSource): Layout {
  const width = sample.reduce((widest, row) => Math.max(widest, row.length), cells.length);
  const candidates = Array.from({ length: width }, (_, index): Candidate => {
    const title = textOf(cells[index]);
    const values = sample.map((row) => row[index] ?? '');
    const filled = values.filter((cell) => /[\p{L}\d]/u.test(textOf(cell)));
    const [meaning, choice] = [meaningOf(title), chosen.get(index)];
    const column = { ...meaning, index, title, values, filled };
    if (!choice) return column;
    const field = choice === 'ignore' ? undefined : choice;
    return { ...column, field, aside: field ? undefined : 'chosen', rank: -1, vague: false, isChosen: true };
  });
  const twice = assign(candidates);

  const all = candidates.map(({ index, title, unit, gross, field, aside }): Column => {
    return { index, title, unit, gross, field, aside, holds: undefined };
  });
  const listOf = (field: Field): Column[] => all.filter((column) => column.field === field);
  const lists = Object.fromEntries(LIST_FIELDS.map((field) => [field, listOf(field)])) as Layout['lists'];
  lists.note.sort((a, b) => Number(/^bemerkung/i.test(a.title)) - Number(/^bemerkung/i.test(b.title)));
  const columns: Layout['columns'] = {};
  for (const column of all) if (column.field) columns[column.field] ??= column;

  const layout: Layout = { all, columns, lists, checks: { agreed: 0, differed: 0 }, tab };
  if (columns.endDate && !columns.type && !columns.start && !columns.duration) {
    layout.impliedType = absenceInTitle(columns.date?.title.split(' ')[0] ?? '') ?? absenceInTitle(tab.name ?? '');
  }
  const hours = candidates.find(({ field }) => field === 'duration');
  if (hours && !hasTimes(layout) && mayBeMinutes(hours))
    layout.problem = { key: 'IMPORT_HOURS_UNCLEAR', args: [hours.title] };
  if (twice) layout.problem = { key: 'IMPORT_COLUMN_TWICE', args: [line, ...twice] };
  return layout;
}

/** 7.45, 8.30 and 6.15 are hours and minutes as likely as decimal hours. */
function mayBeMinutes({ title, filled, isChosen }: Candidate): boolean {
  const fractions = filled.flatMap((cell) => /^\d\d?[.,](\d+)$/.exec(textOf(cell))?.[1]?.padEnd(2, '0') ?? []);
  const parts = new Set(fractions.filter((digits) => Number(digits) > 0));
  const isLikeMinutes = parts.size > 1 && [...parts].every((digits) => ['15', '30', '45'].includes(digits));
  return isLikeMinutes && !isChosen && !/de[cz]imal/i.test(title);
}

const recordsSomething = ({ columns }: Layout): boolean =>
  (['start', 'end', 'span', 'duration', 'type', 'absence', 'marker'] as const).some((field) => columns[field]) ||
  Boolean(columns.endDate && columns.note);

/** It says when, and how long or what. */
export const isTimesheet = (layout: Layout): boolean =>
  Boolean(layout.columns.date ?? layout.columns.start) && (recordsSomething(layout) || !!layout.impliedType);

export const hasTimes = ({ columns }: Layout): boolean => Boolean(columns.end ?? columns.span);

const OF_TIME = /zeit|stund|std|dauer|paus|min|time|hour|hrs|break/i;

const MAY_NAME = /^\p{Lu}\D+ \p{Lu}\D+$|@/u;
const MOST_NAMES = 20;

/** Notes what a cell of an ignored column seems to hold. */
export function watch(column: Column, cell: Cell): void {
  const text = textOf(cell);
  if (text.length > 60) return;
  if (!column.aside && (column.names?.size ?? 0) < MOST_NAMES && MAY_NAME.test(text))
    (column.names ??= new Set()).add(text);
  if (!/[1-9]/.test(text)) return;
  if (isClock(cell) || /^\d[\d.,]* ?(h|std|min)\b|^\d\d?[:.]\d\d ?[-–]/i.test(text)) column.holds = 'times';
  else if (isValue(cell) && /^\d{1,4}([.,]\d+)?$/.test(text)) {
    const number = Number(text.replace(',', '.'));
    const isHours = number <= 24 && !Number.isInteger(number);
    const isMinutes = number % 5 === 0 && number >= 10 && number <= 120 && column.holds === undefined;
    if (isHours || isMinutes || OF_TIME.test(column.title)) column.holds = 'times';
    else if (number <= 120) column.holds = 'numbers';
  }
}

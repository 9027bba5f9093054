import { textOf, type Cell } from '../../formats/table';
import { ascending, groupBy } from '../../shared/collections';
import { folded } from '../../shared/words';
import { isClock, isDate, isDateAlone, isSpan, isValue, minutesIn, mostly } from './cell-content';
import { weekdayNamed } from './date-text';
import { kindInWords } from './day-kind';
import { LIST_FIELDS, type Field } from './fields';
import type { Column } from './layout';
import { isPartialDate } from './partial-date';
import { readTime } from './time-text';
import { RANK, type Meaning } from './title-meaning';

export interface Candidate extends Column, Omit<Meaning, 'aside'> {
  /** Its cell in each row of the sample, and those that hold something. */
  values: Cell[];
  filled: Cell[];
  isChosen?: boolean;
}

type Twice = [string, string] | undefined;

const withField = (columns: Candidate[], ...fields: Field[]): Candidate[] =>
  columns.filter(({ field }) => field && fields.includes(field)).sort(ascending(({ rank }) => rank));
const isFree = ({ field, aside, isChosen }: Candidate): boolean => !field && !aside && !isChosen;
const numeric = ({ filled }: Candidate): Cell[] => filled.filter((cell) => /\d/.test(textOf(cell)));
const drop = (column: Candidate, aside?: Column['aside']): void =>
  void Object.assign(column, { field: undefined, aside });
const hasTimes = (columns: Candidate[]): boolean => withField(columns, 'end', 'span').length > 0;

/** Settles each column's field by its title and its cells. Returns two titles that cannot both be read, if any. */
export function assign(columns: Candidate[]): Twice {
  for (const column of columns) if (!column.isChosen) byContent(column, columns);
  const dates = chooseDate(columns);
  orderBreaks(columns);
  chooseDuration(columns);
  doubtFigures(columns);
  findMarker(columns);
  return dates ?? unpaired(columns, 'start', 'end') ?? unpaired(columns, 'breakStart', 'breakEnd') ?? keepOne(columns);
}

function byContent(column: Candidate, columns: Candidate[]): void {
  const { field, filled, vague, title } = column;
  const numbers = numeric(column);
  const isEdge = field === 'start' || field === 'end';
  if (isEdge && mostly(numbers, (cell) => isDateAlone(cell) || /^\d\d?\.\d\d?\.$/.test(textOf(cell)))) {
    Object.assign(column, { field: field === 'start' ? 'date' : 'endDate', rank: RANK.plain });
  } else if (isEdge && column.away) drop(column);
  // A time of day in two columns, "Beginn Std" and "Min".
  else if (/^min\p{L}*\.?$/iu.test(title) && isHourOfEdge(columns[column.index - 1])) drop(column);
  else if (
    (field === 'start' || field === 'duration' || vague || (isFree(column) && !title)) &&
    mostly(numbers, isSpan)
  ) {
    column.field = 'span';
  } else if (
    (field === 'date' || isFree(column)) &&
    mostly(filled, (cell) => weekdayNamed(textOf(cell)) !== undefined)
  ) {
    column.field = 'weekday';
  } else if (vague && mostly(numbers, (cell) => /\d ?(-|–|bis) ?\d/.test(textOf(cell)) && !isDate(cell)))
    column.field = 'span';
  else if (vague && numbers.length > 0) {
    const others = withField(columns, 'duration', 'start');
    // A list of punches has times under "Zeit" too.
    const isLate = numbers.some((cell) => isClock(cell) && (readTime(cell) ?? 0) > 12 * 60);
    if (others.length === 0 && !isLate && !/uhr/i.test(title))
      Object.assign(column, { field: 'duration', rank: RANK.last });
    else if (
      !others.some((other) => other.field === 'start') &&
      numbers.every(isClock) &&
      /^(uhrzeit|time)$/i.test(title)
    ) {
      column.field = 'start';
    }
  } else if (field === 'duration' && (!column.unit || column.unit === 'seconds') && numbers.length > 0) {
    // Jira counts in seconds without saying so.
    const counts = numbers.map((cell) => Number(textOf(cell)));
    if (counts.every((count) => count % 60 === 0) && counts.some((count) => count >= 1800)) column.unit = 'seconds';
  }
}

const isHourOfEdge = (column?: Candidate): boolean =>
  (column?.field === 'start' || column?.field === 'end') &&
  numeric(column).every((cell) => /^\d\d?$/.test(textOf(cell)));

function chooseDate(columns: Candidate[]): Twice {
  const titled = withField(columns, 'date');
  const isWhole = (column: Candidate): boolean => mostly(numeric(column), isDate);
  const isPart = (column: Candidate): boolean => mostly(numeric(column), (cell) => isPartialDate(textOf(cell)));
  const untitled = withField(columns, 'start').some(isWhole) ? [] : columns.filter(isFree);
  const besideWeekday = untitled.filter(({ index }) =>
    [index - 1, index + 1].some((at) => columns[at]?.field === 'weekday'),
  );
  const date =
    titled.find(({ isChosen }) => isChosen) ??
    titled.find(isWhole) ??
    titled.find(isPart) ??
    untitled.find(isWhole) ??
    besideWeekday.find(isPart) ??
    titled[0] ??
    // Its rows are then refused for their dates, which says more than a missing header.
    withField(columns, 'weekday').find(() => untitled.length > 0 || withField(columns, 'start').length === 0);
  if (!date) return undefined;
  date.field = 'date';
  let twice: Twice;
  for (const other of titled.filter((column) => column !== date)) {
    // Two halves of a month side by side.
    const differs = other.values.some(
      (cell, row) => /\d/.test(textOf(cell)) && textOf(cell) !== textOf(date.values[row]),
    );
    if (
      differs &&
      (other.isChosen ||
        (!date.isChosen && folded(other.title) === folded(date.title) && isWhole(other) === isWhole(date)))
    ) {
      twice = [date.title, other.title];
    }
    // An end date goes with its start date.
    const ends = other.rank === RANK.sum && differs ? withField(columns, 'endDate') : [];
    for (const end of ends) if (end.rank === RANK.sum) drop(end, 'other');
    drop(other, 'other');
  }
  return twice;
}

function orderBreaks(columns: Candidate[]): void {
  for (const column of columns) {
    const before = columns[column.index - 1];
    if (column.isChosen || !before) continue;
    // "Pause von", "bis", "Dauer".
    const isSurplusEnd = withField(columns, 'end').length > withField(columns, 'start').length;
    if (before.field === 'breakStart' && column.field === 'end' && isSurplusEnd) column.field = 'breakEnd';
    const isLength = column.field === 'duration' && /^(dauer|min)/i.test(column.title);
    if (before.field === 'breakEnd' && isLength && columns[column.index + 1]?.field === 'end') column.field = 'break';
  }
  // "Lunch out" comes before "Lunch in".
  const edges = columns.filter(({ field }) => field === 'breakStart' || field === 'breakEnd');
  if (
    edges.length % 2 === 0 &&
    edges.every(({ title, isChosen }) => !isChosen && /\b(in|out|kommen|gehen)\b/i.test(title))
  ) {
    edges.forEach((column, index) => (column.field = index % 2 === 0 ? 'breakStart' : 'breakEnd'));
  }
  // The sum of the others, or the same break in another unit.
  const [first, ...others] = withField(columns, 'break');
  const bare = ({ title }: Candidate): string =>
    folded(title)
      .replace(/\(.*|\b(in )?(min|std|h|stunden|minuten|dezimal)\b\.?/g, '')
      .trim();
  for (const other of others) {
    if (!first || other.isChosen) continue;
    const isSame = bare(other) === bare(first) && other.title !== first.title && agree(first, other);
    if (first.rank === RANK.first || isSame) drop(other, 'other');
    // The break that the law asks for, beside the one that was taken.
    else if (other.rank === RANK.last) drop(other, 'figure');
  }
}

function agree(a: Candidate, b: Candidate): boolean {
  return a.values.every((cell, row) => {
    const [one, other] = [minutesIn(cell, a.unit) ?? 0, minutesIn(b.values[row], b.unit) ?? 0];
    return Math.abs(one - other) <= 1;
  });
}

function chooseDuration(columns: Candidate[]): void {
  const found = withField(columns, 'duration');
  const timed = hasTimes(columns);
  if (found.length === 0 && timed) {
    const worked = columns.find((column) => isFree(column) && matchesTimes(column, columns));
    if (worked) worked.field = 'duration';
  }
  const used = found.filter((column) => column.isChosen || numeric(column).length > 0);
  // Beside the hours of each span, "Gesamt" is the day's; beside the day's, it may be a running sum or money.
  const areParts = used.filter(({ rank, unit }) => rank === RANK.plain && unit === used[0]?.unit).length > 1;
  const sum = areParts && !used[0]?.isChosen ? used.find(({ rank }) => rank === RANK.sum) : undefined;
  const isSplit = used[0]?.unit === 'minutes' && !used[0].isChosen && timed && used[1] && !agree(used[0], used[1]);
  const best = sum ?? (isSplit ? used[1] : used[0]) ?? found[0];
  if (!best) return;
  for (const other of found) {
    if (other === best || other.isChosen) continue;
    const isOutranked = best.rank !== RANK.first && other.rank > best.rank;
    const isExplained = timed || best === sum || isOutranked;
    drop(other, agree(best, other) ? 'other' : isExplained ? 'figure' : undefined);
  }
  // Nothing says whether the hours have the overtime in them.
  const hasTarget = columns.some(({ title }) => /soll|target/i.test(title));
  if (timed || hasTarget || best.rank === RANK.net || best.rank === RANK.sum || best.isChosen) return;
  for (const column of columns) {
    if (column.aside === 'figure' && /ueberst|overtime|mehrarbeit/.test(folded(column.title))) column.aside = undefined;
  }
}

const EXTRA = /nacht|night|sonntag|sunday|feiertag|wochenend|weekend|ueberst|overtime|mehrarbeit/;
const DERIVED = /davon|zuschl|saldo|konto|kumul|soll|balance|premium/;

/** Hours at night or overtime are mostly a share of the hours, but some sheets keep them apart. These need a choice. */
function doubtFigures(columns: Candidate[]): void {
  const recording = withField(columns, 'start', 'span', 'duration', 'type', 'absence');
  const isBlank = (row: number): boolean => recording.every(({ values }) => !/[1-9\p{L}]/u.test(textOf(values[row])));
  const [date] = withField(columns, 'date');
  const isDay = (row: number): boolean =>
    /^\P{L}*(\p{L}{2,3}\b\P{L}*)?$/u.test(textOf(date?.values[row])) && /\d/.test(textOf(date?.values[row]));
  const hasBreak = withField(columns, 'break', 'breakStart').length > 0;
  const isByDay = withField(columns, 'duration').some(({ title }) => /^(tag|day) ?(stunden|std|hours)/i.test(title));
  for (const column of columns) {
    const [title, { aside, values }] = [folded(column.title), column];
    if (aside !== 'figure' && aside !== 'other') continue;
    const isOnlyBreak = !hasBreak && /paus|break/.test(title) && hasTimes(columns);
    // A running balance shows the same on the days off.
    const standsAlone = (cell: Cell, row: number): boolean =>
      !!minutesIn(cell) &&
      isDay(row) &&
      isBlank(row) &&
      (!/ueberst|overtime|mehrarbeit/.test(title) || (row > 0 && textOf(cell) !== textOf(values[row - 1])));
    const isApart =
      EXTRA.test(title) &&
      !DERIVED.test(title) &&
      (/\b(von|bis|from|to)\b|beginn|ende\b|start|\bend\b/.test(title.replace('wochenende', '')) ||
        (isByDay && /nacht|night/.test(title)) ||
        values.some(standsAlone));
    if (isOnlyBreak || isApart) column.aside = undefined;
  }
}

/** Whatever its title, a column that holds the time from start to end, less the break, holds the hours. */
function matchesTimes(column: Candidate, columns: Candidate[]): boolean {
  const [[start], [end], [pause]] = [
    withField(columns, 'start'),
    withField(columns, 'end'),
    withField(columns, 'break'),
  ];
  const fits = column.values.flatMap((cell, row) => {
    const [from, to, stated] = [readTime(start?.values[row] ?? ''), readTime(end?.values[row] ?? ''), minutesIn(cell)];
    if (from === undefined || to === undefined || !stated) return [];
    const breaks = (['minutes', 'hours'] as const).map((unit) => minutesIn(pause?.values[row], unit) ?? 0);
    return breaks.some((breakMin) => Math.abs(to - from - breakMin - stated) <= 1);
  });
  return fits.length > 1 && fits.every(Boolean);
}

/** A column without a known title in which "U" or "krank" stands. */
function findMarker(columns: Candidate[]): void {
  const isKind = (cell: Cell): boolean => /^[VSLKUHFG]$/.test(kindInWords(textOf(cell))?.type ?? '');
  // "Urlaub, 3" in a box beside the table is a count.
  const isBox = ({ index, title, values }: Candidate): boolean => {
    const next = columns.slice(index + 1).find(({ filled }) => filled.length > 0);
    return (
      !!next &&
      isFree(next) &&
      !next.title &&
      (!title || !columns[index - 1]?.title) &&
      values.every((cell, row) => !isKind(cell) || isValue(next.values[row]))
    );
  };
  const marker = columns.find((column) => {
    if (!isFree(column) || numeric(column).some((cell) => !isKind(cell)) || isBox(column)) return false;
    return column.filled.some(
      (cell) => isKind(cell) && (textOf(cell).length > 3 || column.filled.every((each) => textOf(each).length <= 3)),
    );
  });
  if (marker) marker.field = 'marker';
}

/** To ignore a start or an end that lacks its partner could lose an afternoon. */
function unpaired(columns: Candidate[], first: Field, second: Field): Twice {
  const [starts, ends] = [withField(columns, first), withField(columns, second)];
  if (starts.length === ends.length) return undefined;
  const [more, fewer] = starts.length > ends.length ? [starts, ends] : [ends, starts];
  if (more.length === 1) {
    if (first === 'breakStart' && more[0]) drop(more[0]);
    return undefined;
  }
  // What the user chose takes the place of what a title says.
  const surplus = more.slice(Math.max(1, fewer.length));
  if (!more[0]?.isChosen || surplus.some(({ isChosen }) => isChosen))
    return [more[0]?.title ?? '', more[1]?.title ?? ''];
  surplus.forEach((column) => drop(column));
  return undefined;
}

function keepOne(columns: Candidate[]): Twice {
  const single = columns.filter(({ field }) => field && !(LIST_FIELDS as readonly Field[]).includes(field));
  let twice: Twice;
  for (const [field, found] of groupBy(
    single.sort(ascending((column) => (column.filled.length > 0 || column.isChosen ? column.rank : 1000))),
    (column) => column.field,
  )) {
    const [first, ...others] = found as [Candidate, ...Candidate[]];
    for (const other of others) {
      const differs = other.values.some((cell, row) => textOf(cell) && textOf(cell) !== textOf(first.values[row]));
      const isSame = other.isChosen || (!first.isChosen && folded(other.title) === folded(first.title));
      if (isSame && differs && field !== 'weekday') twice ??= [first.title, other.title];
      // "Art" beside "Abwesenheit": neither may be lost.
      if (field === 'type' && withField(columns, 'marker').length === 0) other.field = 'marker';
      else drop(other, 'other');
    }
  }
  // These only say something about a day's number, or about a range.
  const [date] = withField(columns, 'date');
  const needless: Field[] = date && mostly(numeric(date), isDate) ? ['weekday', 'month', 'year'] : [];
  if (withField(columns, 'endDate').length === 0) needless.push('days');
  for (const column of withField(columns, ...needless)) drop(column, 'other');
  return twice;
}

import { translate } from '../cap/translate';
import { csvText } from '../formats/csv-writer';
import { FILE_LIMITS } from '../formats/file-limits';
import type { Reading } from './import-reader';
import type { Rejected } from './rejected-rows';
import { refusalBody, remarkBody } from './remark-text';
import type { Cause, ImportRefused } from './rules/remarks';
import type { ImportChoices, ImportReport, MessageGroup } from './rules/report';

const SETTLED_BY: Record<string, keyof ImportChoices> = {
  IMPORT_DATE_ORDER_NEEDED: 'dateOrder',
  IMPORT_UNKNOWN_PERSON: 'userId',
  IMPORT_NOT_YOU: 'userId',
  IMPORT_PERSON_TWOFOLD: 'userId',
  IMPORT_OTHER_NAME: 'userId',
  IMPORT_UNKNOWN_PROJECT: 'createProjects',
  IMPORT_NO_HEADER: 'columns',
  IMPORT_NO_SUCH_COLUMN: 'columns',
  IMPORT_COLUMN_TWICE: 'columns',
  IMPORT_COLUMN_UNCLEAR: 'columns',
  IMPORT_PEOPLE_UNCLEAR: 'columns',
  IMPORT_SHEET_EXAMPLE: 'columns',
  IMPORT_HOURS_UNCLEAR: 'columns',
  IMPORT_COLUMN_IGNORED: 'columns',
  IMPORT_SHEET_UNREAD: 'columns',
  IMPORT_TOTAL_DIFFERS: 'skipFaultyRows',
};
const SHOWN_RUNS = 8;
const SHOWN_SHEETS = 3;

const say = (key: string, ...args: (string | number)[]): string => translate({ key, args });

export function reportBody({ causes, sheets, rejected }: Reading): ImportReport {
  return {
    messages: causes.map(groupOf),
    sheets: sheets.map((sheet) => ({
      ...sheet,
      columns: sheet.columns.map((column) => ({ ...column, label: say(`IMPORT_AS_${column.readAs}`) })),
    })),
    rejectedRows: rejected.slice(0, FILE_LIMITS.remarks).map(({ sheet, line, cells, fault }) => {
      return { sheet, line, cells, message: fault ? remarkBody(fault).message : say('IMPORT_DAY_LEFT_OUT') };
    }),
    rejectedCsv: rejected.length > 0 ? csvText(linesOf(rejected)) : undefined,
  };
}

/** Its message also names the parameter that settles the first fault, for clients that show nothing else. */
export function refusalWithReport(
  error: ImportRefused & { reading: Reading },
): ReturnType<typeof refusalBody> & ImportReport {
  const body = refusalBody(error);
  const [first] = body.details;
  const option = SETTLED_BY[first?.code ?? ''];
  const summary = first?.line ? body.message : say('IMPORT_REFUSED_ROW', 1, first?.message ?? '');
  const message = option ? `${summary} ${say('IMPORT_SEE_PARAMETER', option)}` : summary;
  return { ...body, message, ...reportBody(error.reading) };
}

function groupOf(cause: Cause): MessageGroup {
  const { severity, first, count } = cause;
  const rows = [...cause.lines].map(([sheet, lines]) => ({ sheet, lines: [...new Set(lines)].sort((a, b) => a - b) }));
  const option = severity === 'error' || first.key !== 'IMPORT_TOTAL_DIFFERS' ? SETTLED_BY[first.key] : undefined;
  return { code: first.key, severity, message: lineOf(cause, rows), count, rows, option };
}

function lineOf({ first, count, values }: Cause, rows: MessageGroup['rows']): string {
  // A cause can have a text of its own for several rows, which needs none of their details.
  const general = say(`${first.key}_ROWS`);
  const hasGeneral = general !== `${first.key}_ROWS`;
  if (count <= 1) return remarkBody(first).message;
  const places = rows
    .slice(0, SHOWN_SHEETS)
    .map(({ sheet, lines }) => (sheet ? say('IMPORT_LINES_IN_SHEET', runsOf(lines), sheet) : runsOf(lines)));
  const where = say('IMPORT_LINES', count, [...places, ...(rows.length > SHOWN_SHEETS ? ['…'] : [])].join('; '));
  const shown = [...values]
    .filter(Boolean)
    .map((value) => say('IMPORT_VALUE', value))
    .join(', ');
  if (hasGeneral) return `${where}: ${say(`${first.key}_ROWS`, shown)}`;
  if (first.args.length > 0 || !shown) return say('IMPORT_LINES_EXAMPLE', where, remarkBody(first).message);
  return say('IMPORT_LINES_VALUES', where, shown, translate(first));
}

/** `2–6, 9, 12–14, …` */
function runsOf(lines: number[]): string {
  const runs: [number, number][] = [];
  for (const line of lines) {
    const last = runs.at(-1);
    if (last?.[1] === line - 1) last[1] = line;
    else runs.push([line, line]);
  }
  const shown = runs.slice(0, SHOWN_RUNS).map(([from, to]) => (from === to ? `${from}` : `${from}–${to}`));
  return [...shown, ...(runs.length > SHOWN_RUNS ? ['…'] : [])].join(', ');
}

/** A header, with the name above it, wherever either changes. */
const linesOf = (rejected: Rejected[]): string[][] =>
  rejected.flatMap(({ titles, person, cells }, index) => {
    const before = rejected[index - 1];
    const isSame = before && before.person === person && before.titles.join() === titles.join();
    return isSame ? [cells] : [...(person ? [['Name:', person]] : []), titles, cells];
  });

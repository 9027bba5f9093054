import { textOf, type Cell } from '../../formats/table';
import { distinct } from '../../shared/collections';
import { monthNumberOf, yearOf } from '../../shared/dates';
import { folded } from '../../shared/words';
import { isDate } from './cell-content';
import { monthNamed, readDates } from './date-text';
import { PERSON_FIELDS, type Field } from './fields';
import { labelOf } from './labels';
import type { SheetPeriod } from './partial-date';
import { meaningOf } from './title-meaning';

/** What stands above a table, or between its rows. */
export interface Heading {
  /** The values beside labels such as "Mitarbeiter:". */
  person: Partial<Record<Field, string>>;
  /** The other texts, in which a name can stand too. */
  texts: string[];
  period: SheetPeriod;
  /** The login of the person whom it turned out to name. */
  owner?: string;
  /** The heading further up, which holds on if this one names nobody. */
  previous?: Heading;
}

const MOST_TEXTS = 100;
/** What follows these is somebody else's name, or another month. */
const FOREIGN =
  /vorgesetz|genehmig|geprueft|freigegeben|erstellt|gedruckt|exportiert|leiter|leitung|arbeitgeber|firma|kunde|ansprech|unterschrift|eintritt|geburt|uebertrag|vormonat|\bstand\b|manager|supervisor|approv|created|generated|printed|exported|client|customer|company|employer|signature/;
const OF_PERIOD = /monat|zeitraum|periode|month|period|\bvo[nm]\b|\bfrom\b/;
const OTHER_LABEL = /^(abteilung|department|kostenstelle|position|team|zeitraum|period|woche|week|monat\W+jahr)$/;

export const isForeign = (label: string): boolean => FOREIGN.test(folded(label));

function personField(label: string): Field | undefined {
  const { field } = meaningOf(label);
  if (field) return PERSON_FIELDS.includes(field) && !/^aut/i.test(label) ? field : undefined;
  const words = /^((name|vorname|nachname|und|des|der|mitarbeiter\w*|arbeitnehmer\w*|beschaeftigte\w*|in|r)\b\W*)+$/;
  return label.length <= 60 && /name|arbeit|besch/i.test(label) && words.test(folded(label)) ? 'name' : undefined;
}

const isLabel = (text: string): boolean =>
  text.endsWith(':') ||
  !!meaningOf(text).field ||
  OTHER_LABEL.test(folded(text)) ||
  isForeign(text) ||
  !!personField(text) ||
  labelOf(text, false) !== undefined;

export function readHeading(rows: Cell[][], previous?: Heading): Heading {
  const heading: Heading = { person: {}, texts: [], period: {}, previous };
  const grid = rows.map((cells) => cells.map((cell) => textOf(cell).slice(0, 200)));
  const dated: string[] = [];
  for (const [at, cells] of grid.entries()) {
    let before = '';
    for (const [index, text] of cells.entries()) {
      // A merged cell can come once for each of its columns.
      if (!text || text === before || heading.texts.length >= MOST_TEXTS) continue;
      const [, label = text, inline] = /^([^:]*\p{L}[^:]*):\s*(.*)$/su.exec(text) ?? [];
      const field = personField(label);
      if (field) {
        const beside = cells.slice(index + 1).find((other) => other && other !== text);
        const below = grid[at + 1]?.[index];
        const isAlone = grid[at + 1]?.filter(Boolean).length === 1;
        const value = inline || (beside && !isLabel(beside) ? beside : beside || isAlone ? below : undefined);
        if (value && !isLabel(value) && (field === 'personnelNumber' ? /\d/ : /^\D*\p{L}/u).test(value))
          heading.person[field] ??= value;
      } else if (
        !isForeign(`${isLabel(before) ? before : ''} ${label}`) &&
        !Object.values(heading.person).includes(text)
      ) {
        heading.texts.push(text);
        dated.push(
          OF_PERIOD.test(folded(before))
            ? `${before} ${dateText(rows[at]?.[index])}`
            : dateText(rows[at]?.[index], true),
        );
      }
      before = text;
    }
  }
  heading.period = periodIn(dated);
  return heading;
}

/** A date on its own says the month only if it is the first, as in a cell that is formatted to show the month. */
function dateText(cell: Cell | undefined, onlyFirst = false): string {
  const text = textOf(cell).slice(0, 200);
  const date = isDate(text) && !/^\d{5}$/.test(text) ? readDates(text) : undefined;
  if (!date?.dmy) return text;
  return onlyFirst && !date.dmy.endsWith('-01') ? '' : `${monthNumberOf(date.dmy)}/${yearOf(date.dmy)}`;
}

/** The one month and year that the texts name; of two, neither. */
export function periodIn(texts: string[]): SheetPeriod {
  const [sure, loose, years]: [number[], number[], number[]] = [[], [], []];
  // Jan Öhler is no month.
  for (const text of texts.map((each) =>
    folded(each.replace(/\bJan (?=\p{Lu}\p{Ll})|(?<=\p{Ll}), Jan\b(?!\W*\d)/u, '')),
  )) {
    for (const [, word = '', year] of text.matchAll(/(\p{L}+)\.?(?:[ '/_-]*(20\d\d|\d\d)\b(?![.:]\d))?/gu)) {
      const month = monthNamed(word);
      if (month !== undefined) (year || /monat|month/.test(text) ? sure : loose).push(month + 1);
      if (month !== undefined && year?.length === 2 && !/\d{4}/.test(text)) years.push(2000 + Number(year));
    }
    const numbered = [
      /(?<!\d|\d\/|kw ?)(\d\d?) ?[./_-] ?20\d\d\b/g,
      /\b20\d\d[_-](\d\d)\b/g,
      /(?:monat|month)\W*(\d\d?)(?:\/\d\d)?$/g,
    ];
    for (const pattern of numbered) for (const [, month] of text.matchAll(pattern)) sure.push(Number(month));
    for (const [year] of text.matchAll(/(?<![\d,])20\d\d(?![\d,])/g)) years.push(Number(year));
  }
  const only = (numbers: number[]): number | undefined => (distinct(numbers).length === 1 ? numbers[0] : undefined);
  return {
    month: only((sure.length > 0 ? sure : loose).filter((month) => month >= 1 && month <= 12)),
    year: only(years),
  };
}

export function nameIn({ person }: Heading): string | undefined {
  const { firstName, lastName, name = lastName, user, login, personnelNumber } = person;
  return (
    (firstName && name && !name.includes(firstName) ? `${firstName} ${name}` : name) ?? user ?? login ?? personnelNumber
  );
}

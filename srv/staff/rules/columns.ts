import { textOf, type Cell, type TableRow } from '../../formats/table';
import { PERSON_TITLES } from '../../formats/titles';
import { shortened, ValidationError } from '../../shared/errors';
import { folded, vocabulary } from '../../shared/words';
import { WEEKDAY_NAMES } from './weekdays';

/** The English title, the German one, and what else lists call the column. */
export const TITLES = {
  name: [
    ...PERSON_TITLES.name,
    'full name, employee, employee name, person, Mitarbeiter, Mitarbeiterin, Mitarbeitername, Mitarbeitende, Vor- und Nachname, Name Vorname, Nachname Vorname, Vorname Nachname, Vollständiger Name',
  ],
  firstName: ['First name', 'Vorname', 'given name, forename, Rufname'],
  lastName: ['Last name', 'Nachname', 'surname, family name, Familienname, Zuname'],
  email: [
    'E-mail',
    'E-Mail',
    'mail, e-mail address, mail address, work e-mail, e-mail work, business e-mail, E-Mail-Adresse, Mailadresse, E-Mail geschäftlich, E-Mail dienstlich, dienstliche E-Mail, Firmen-E-Mail',
  ],
  login: [...PERSON_TITLES.login, 'user name, user ID, Benutzername, Benutzer'],
  personnelNumber: [
    ...PERSON_TITLES.personnelNumber,
    'personnel no, employee number, employee no, employee ID, staff number, staff no, staff ID, Personalnr, Pers-Nr, PNr, Mitarbeiternummer, Mitarbeiternr, MA-Nr',
  ],
  dateOfBirth: [
    'Date of birth',
    'Geburtsdatum',
    'birthday, birth date, born, DOB, Geburtstag, geboren, geboren am, geb, geb am, Geb-Datum',
  ],
  start: [
    'Start',
    'Eintritt',
    'start date, hire date, date of hire, hired, joined, entry date, employed since, Eintrittsdatum, Eintritt am, Beginn, Startdatum, Vertragsbeginn, Arbeitsbeginn, Beschäftigungsbeginn, beschäftigt seit',
  ],
  end: [
    'Last day',
    'Austritt',
    'end, end date, leaving date, termination date, employed until, Austrittsdatum, Austritt am, Ende, Vertragsende, letzter Arbeitstag',
  ],
  validFrom: ['Valid from', 'Gültig ab', 'effective date, effective from, Änderung ab, gilt ab'],
  weeklyHours: [
    'Weekly hours',
    'Wochenstunden',
    'hours, hours per week, hours a week, hours/week, hrs/week, h/week, Stunden, Stunden pro Woche, Stunden/Woche, Std/Woche, Std/Wo, h/Woche, Wochenstd, Wochenarbeitszeit, wöchentliche Arbeitszeit, Sollstunden/Woche, Wochensoll, WAZ',
  ],
  monthlyHours: [
    'Monthly hours',
    'Monatsstunden',
    'hours per month, hours a month, hours/month, Stunden pro Monat, Stunden/Monat, Std/Monat, Monatsarbeitszeit',
  ],
  workingDays: [
    'Working days',
    'Arbeitstage',
    'work days, weekdays, days per week, days a week, days/week, Wochentage, Tage pro Woche, Tage/Woche, Arbeitstage pro Woche, Arbeitstage/Woche, Wochenarbeitstage',
  ],
  vacationDays: [
    'Vacation days',
    'Urlaubstage',
    'vacation, annual leave, holiday entitlement, vacation entitlement, leave entitlement, vacation days per year, Urlaub, Urlaubsanspruch, Jahresurlaub, Urlaubstage pro Jahr, Urlaubstage/Jahr, Urlaub/Jahr',
  ],
  region: ['State', 'Bundesland', 'region, federal state, holiday region, Feiertagsregion, BL'],
  approver: [
    'Approver',
    'Genehmiger',
    'manager, line manager, supervisor, reports to, approver e-mail, manager e-mail, Genehmigerin, genehmigt von, Vorgesetzter, Vorgesetzte, Führungskraft, Teamleiter, Teamleitung, E-Mail Vorgesetzter, Vorgesetzter E-Mail',
  ],
  deputy: ['Deputy', 'Vertretung', 'substitute, Vertreter, Stellvertreter, Stellvertretung'],
  payBasis: ['Pay basis', 'Vergütung', 'pay type, Vergütungsart, Entlohnung, Entlohnungsart, Lohn/Gehalt, Gehalt/Lohn'],
  premiums: ['Premiums', 'Zuschläge', 'premium pay, Zuschlag, SFN, SFN-Zuschläge'],
  openingDate: ['Opening date', 'Stichtag', 'as of, balance date, Eröffnungsdatum, Stand vom, Stand am, Starttag'],
  balance: [
    'Balance',
    'Saldo',
    'opening balance, overtime, overtime balance, flextime, flexitime, flextime balance, time balance, hours balance, Anfangssaldo, Startsaldo, Stundensaldo, Zeitsaldo, Gleitzeit, Gleitzeitsaldo, Gleitzeitkonto, Zeitkonto, Stundenkonto, Arbeitszeitkonto, Überstunden, Überstundensaldo, Saldovortrag',
  ],
  vacationLeft: [
    'Vacation left',
    'Resturlaub',
    'remaining vacation, vacation remaining, remaining leave, leave left, days left, vacation balance, Resturlaubstage, Urlaubsrest, Urlaub Rest, verbleibender Urlaub, offener Urlaub',
  ],
  carriedDays: [
    'Carried over',
    'Resturlaub Vorjahr',
    'carry-over, carried days, vacation carried over, Resturlaub aus Vorjahr, Resturlaub aus dem Vorjahr, Urlaub Vorjahr, Vorjahresurlaub, Rest Vorjahr, davon Vorjahr, davon aus Vorjahr, Urlaubsübertrag, Übertrag Urlaub',
  ],
  vacationTaken: [
    'Vacation taken',
    'Urlaub genommen',
    'leave taken, days taken, genommener Urlaub, genommen, bereits genommen',
  ],
} as const;

/** A column for each weekday's hours. */
export const DAY_FIELDS = ['day0', 'day1', 'day2', 'day3', 'day4', 'day5', 'day6'] as const;

export type Field = keyof typeof TITLES | (typeof DAY_FIELDS)[number];

export interface Column {
  index: number;
  title: string;
  inMinutes: boolean;
}

/** Where a sheet keeps what. */
export interface Layout {
  columns: Partial<Record<Field, Column>>;
  /** Vacation under a title that names a year, whose meaning depends on the year in which the accounts open. */
  yearly: (Column & { field: Field; year: number })[];
  /** The titles of the other columns. */
  ignored: string[];
  width: number;
}

const wordsOf = (title: string): string[] =>
  folded(title.slice(0, 100))
    // Vorgesetzte/r, Mitarbeiter*in, Mitarbeiter(in)
    .replace(/(?<=\p{L}{6})(?:[/*:(]-?)(?:innen|in|r)(?!\p{L})\)?/gu, '')
    .match(/\p{L}+/gu) ?? [];

const KNOWN = new Map<string, Field>([
  ...Object.entries(TITLES).flatMap(([field, lists]) =>
    lists.flatMap((list) => list.split(', ')).map((title) => [wordsOf(title).join(''), field as Field] as const),
  ),
  ...[...WEEKDAY_NAMES].map(([name, weekday]) => [name, DAY_FIELDS[weekday] as Field] as const),
]);

/** What can follow a title without changing its meaning. */
const TAILS = vocabulary([
  ['minutes', 'min, minutes, minuten'],
  [
    'other',
    'h, hh, mm, hrs, hours, std, stunden, decimal, dezimal, days, tage, tagen, in, zum, am, per, on, stand, vom, aus, optional',
  ],
]);

function columnOf(title: string): { field: Field; inMinutes: boolean } | undefined {
  const words = wordsOf(title);
  const inMinutes = words.some((word) => TAILS.get(word) === 'minutes');
  while (!KNOWN.has(words.join('')) && TAILS.has(words.at(-1) ?? '')) words.pop();
  const field = KNOWN.get(words.join(''));
  return field && { field, inMinutes };
}

/** The last one that a title names, as in `Resturlaub 2025` or `Resturlaub 31.12.25`. */
function yearIn(title: string): number | undefined {
  const digits = title.match(/(?<!\d)20\d\d(?!\d)|(?<=\d\.\d\d?\.)\d\d(?!\d)/g)?.at(-1);
  return digits ? 2000 + Number(digits.slice(-2)) : undefined;
}

const NAMING: Field[] = ['name', 'lastName', 'email', 'login'];

/** A header names the person, and one thing more. */
export function isHeader(cells: Cell[]): boolean {
  const fields = new Set(cells.flatMap((cell) => columnOf(textOf(cell))?.field ?? []));
  return fields.size > 1 && NAMING.some((field) => fields.has(field));
}

export function layoutOf({ cells, line }: TableRow): Layout {
  const layout: Layout = { columns: {}, yearly: [], ignored: [], width: cells.length };
  for (const [index, cell] of cells.entries()) {
    const title = shortened(textOf(cell));
    const known = columnOf(title);
    const year = known && ['vacationLeft', 'vacationTaken'].includes(known.field) ? yearIn(title) : undefined;
    const twin = year
      ? layout.yearly.find((each) => each.field === known?.field && each.year === year)
      : known && layout.columns[known.field];
    if (twin) throw new ValidationError('STAFF_COLUMN_TWICE', [line, twin.title, title]);
    if (known && year) layout.yearly.push({ ...known, index, title, year });
    else if (known) layout.columns[known.field] = { index, title, inMinutes: known.inMinutes };
    else if (title) layout.ignored.push(title);
  }
  return layout;
}

/** For accounts that open in `year`, what was left of the year before is carried. Other years' columns stay `yearly`. */
export function layoutIn(layout: Layout, year: number): Layout {
  const [columns, yearly]: [Layout['columns'], Layout['yearly']] = [{ ...layout.columns }, []];
  for (const column of layout.yearly) {
    const isCarried = column.field === 'vacationLeft' && column.year === year - 1;
    const field = isCarried ? 'carriedDays' : column.year === year && column.field;
    if (field && !columns[field]) columns[field] = column;
    else yearly.push(column);
  }
  return { ...layout, columns, yearly };
}

import { PERSON_TITLES } from '../../formats/titles';

/** The titles of the entries export, in English and German. The import knows them all. */
export const TITLES = {
  ...PERSON_TITLES,
  date: ['Date', 'Datum'],
  type: ['Type', 'Art'],
  fraction: ['Share of day', 'Tagesanteil'],
  start: ['Start', 'Beginn'],
  end: ['End', 'Ende'],
  break: ['Break (min)', 'Pause (Min.)'],
  project: ['Project', 'Projekt'],
  projectNumber: ['Project number', 'Projektnummer'],
  activity: ['Activity', 'Tätigkeit'],
  note: ['Note', 'Bemerkung'],
  location: ['Work location', 'Arbeitsort'],
  travel: ['Travel type', 'Reiseart'],
  dayNote: ['Day note', 'Tagesbemerkung'],
  dayProject: ['Day project', 'Tagesprojekt'],
  dayActivity: ['Day activity', 'Tagestätigkeit'],
  nextDay: ['Next day', 'Folgetag'],
  repeatedHour: ['Repeated hour', 'Doppelte Stunde'],
  inherited: ['Taken from day', 'Vom Tag übernommen'],
  form: ['Recorded as', 'Erfasst als'],
  secondType: ['Second half', 'Zweite Hälfte'],
} as const;

/** A row can have several of each. */
export const LIST_FIELDS = ['start', 'end', 'span', 'break', 'breakStart', 'breakEnd', 'note', 'absence'] as const;
export type ListField = (typeof LIST_FIELDS)[number];

export type Field =
  | keyof typeof TITLES
  | ListField
  | 'user'
  | 'firstName'
  | 'lastName'
  | 'endDate'
  | 'duration'
  // How many days a range of absence has.
  | 'days'
  // Holds a type of day now and then, and otherwise anything.
  | 'marker'
  | 'status'
  // These complete a day's number.
  | 'weekday'
  | 'month'
  | 'year';

/** From the surest to the least sure. */
export const PERSON_FIELDS: Field[] = ['login', 'personnelNumber', 'user', 'name', 'lastName', 'firstName'];

/**
 * What people and other programs call the columns, folded. Of two in one file, the earlier counts.
 * The titles of dates, times and lengths are put together from words: see title-meaning.ts.
 */
export const OTHER_TITLES: Partial<Record<Field, string>> = {
  login: 'email, email address, email adresse, user email, user id, author email, employee email, work email',
  user: 'user, username, benutzer, benutzername, author, worklog author, autor, worker',
  name:
    'employee, employee name, mitarbeiter, mitarbeiterin, mitarbeitername, person, member, full name, display name, ' +
    'mitarbeiter in, mitarbeitende, mitarbeitender, arbeitnehmer, arbeitnehmerin, arbeitnehmer in, team member, ' +
    'name vorname, nachname vorname, vorname name, vorname nachname, vor und nachname, name und vorname, author name, ' +
    'name des mitarbeiters, name der mitarbeiterin, name des arbeitnehmers, vollstaendiger name, staff name',
  firstName: 'first name, vorname',
  lastName: 'last name, surname, nachname, familienname',
  personnelNumber:
    'personal nr, pers nr, employee number, employee no, mitarbeiternummer, mitarbeiter nr, staff number',
  type:
    'entry type, day type, typ, tagesart, absence, abwesenheit, abwesenheitsart, abwesenheitsgrund, absence type, ' +
    'time off type, leave type, fehlgrund, fehlzeit, zeitart, buchungsart, period type, attendance type, anwesenheitsart',
  fraction: 'day fraction',
  project: 'project name, projektname, anwesenheitsprojekt, attendance project',
  projectNumber: 'project code, projekt nr, anwesenheitsprojekt code, attendance project code',
  activity: 'aktivitaet, task, aufgabe',
  note:
    'description, beschreibung, notes, comment, comments, remark, remarks, bemerkungen, notiz, notizen, kommentar, ' +
    'issue key, issue summary, was, taetigkeiten, hinweis, hinweise, grund, work description',
  status: 'status, status des abwesenheitszeitraums, absence status, approval status, time off status',
  month: 'month, monat',
  year: 'year, jahr',
};

/** The words in the export's own columns, in English and German. */
export const MARKS = {
  day: { en: 'day', de: 'Tag' },
  booking: { en: 'booking', de: 'Buchung' },
  start: { en: 'start', de: 'Beginn' },
  end: { en: 'end', de: 'Ende' },
  project: { en: 'project', de: 'Projekt' },
  activity: { en: 'activity', de: 'Tätigkeit' },
} as const;

export type Mark = keyof typeof MARKS;

import { columnsIn, columnSpec, yesOrNo, type ColumnSpec, type OutputTable } from '../../formats/table';
import { PERSON_TITLES } from '../../formats/titles';
import { batchesOf } from '../../shared/batches';
import { ascending, distinct, groupBy } from '../../shared/collections';
import { addDays, type IsoDate } from '../../shared/dates';
import type { Language } from '../../shared/language';
import { decimalHours } from '../../shared/times';
import { wageSums, withdrawn, type KeyedLine, type WageSum } from '../rules/pay-lines';
import type { Handover, PayrollRun } from '../rules/run';

interface Absence extends Pick<KeyedLine, 'code' | 'absenceKey' | 'minutes' | 'days'> {
  from: IsoDate;
  to: IsoDate;
  isWithdrawn: boolean;
}
type Of<T> = T & { person: Handover };

const personColumns = <T>(): ColumnSpec<Of<T>>[] => [
  columnSpec(PERSON_TITLES.personnelNumber, 'text', ({ person }) => person.personnelNumber),
  columnSpec(PERSON_TITLES.name, 'text', ({ person }) => person.name, 32),
];
const untotalled = <T>(spec: ColumnSpec<T>): ColumnSpec<T> => ({ ...spec, total: false });

const figure = columnSpec<Of<Handover['figures']>>;
const LEFT_OUT: Record<Language, (date: IsoDate) => string> = {
  en: (date) => `The days before ${date} are not in this run`,
  de: (date) => `Die Tage vor dem ${date.split('-').reverse().join('.')} fehlen in diesem Lauf`,
};
const NEW_TERMS = {
  en: 'Pay basis or premiums changed since the last run',
  de: 'Entlohnung oder Zuschläge seit dem letzten Lauf geändert',
};
const notesOn = ({ countedFrom, hasNewTerms }: Handover, language: Language): string =>
  [hasNewTerms && NEW_TERMS[language], countedFrom && LEFT_OUT[language](countedFrom)].filter(Boolean).join('. ');
const PEOPLE = [
  ...personColumns<Handover['figures']>(),
  figure(['Target hours', 'Soll Stunden'], 'hours', (row) => decimalHours(row.targetMinutes)),
  figure(['Worked hours', 'Ist Stunden'], 'hours', (row) => decimalHours(row.workedMinutes)),
  figure(['Closing balance hours', 'Endsaldo Stunden'], 'hours', (row) => decimalHours(row.closingMinutes)),
  figure(['Vacation days', 'Urlaubstage'], 'days', (row) => row.vacationDays),
  figure(['Sick days', 'Krankheitstage'], 'days', (row) => row.sickDays),
  figure(['Note', 'Hinweis'], 'text', ({ person }, language) => notesOn(person, language), 56),
];

const namesOf = ({ person, wageType }: Of<WageSum>): string =>
  distinct(
    [...person.lines, ...person.former].flatMap((line) => (line.wageType === wageType ? person.names[line.code] : [])),
  ).join(', ');
const wage = columnSpec<Of<WageSum>>;
const WAGES = [
  ...personColumns<WageSum>(),
  wage(['Wage type', 'Lohnart'], 'text', ({ wageType }) => String(wageType)),
  wage(['For', 'Für'], 'text', namesOf, 34),
  untotalled(wage(['Hours in this run', 'Stunden in diesem Lauf'], 'hours', ({ difference }) => difference / 100, 12)),
  untotalled(wage(['Hours of the month', 'Stunden des Monats'], 'hours', ({ total }) => total / 100, 12)),
];

const WITHDRAWN = { en: 'No longer applies: please delete', de: 'Gilt nicht mehr: bitte löschen' };
const absence = columnSpec<Of<Absence>>;
const ABSENCES = [
  ...personColumns<Absence>(),
  absence(['Absence', 'Abwesenheit'], 'text', ({ person, code }) => person.names[code] ?? code, 26),
  absence(['Key', 'Schlüssel'], 'text', ({ absenceKey }) => absenceKey, 9),
  absence(['From', 'Von'], 'date', ({ from }) => from),
  absence(['To', 'Bis'], 'date', ({ to }) => to),
  absence(['Working days', 'Arbeitstage'], 'days', (row) => (row.isWithdrawn ? null : row.days)),
  absence(['Hours', 'Stunden'], 'hours', (row) => (row.isWithdrawn ? null : decimalHours(row.minutes))),
  absence(['Note', 'Hinweis'], 'text', (row, language) => (row.isWithdrawn ? WITHDRAWN[language] : null), 30),
];

const about = columnSpec<PayrollRun>;
const RUN = [
  about(['Company', 'Unternehmen'], 'text', ({ companyName }) => companyName, 34),
  about(['Month', 'Monat'], 'text', ({ month }) => month),
  untotalled(about(['Run', 'Lauf'], 'integer', ({ number }) => number)),
  untotalled(about(['People', 'Personen'], 'integer', ({ people }) => people)),
  untotalled(about(['Left out', 'Ausgelassen'], 'integer', ({ leftOut }) => leftOut)),
  about(['Replaces earlier runs', 'Ersetzt frühere Läufe'], 'text', (run, language) => yesOrNo(run.afresh, language)),
];

/** Dates that follow each other are one row. Half a day has its own, so that it can be told. */
function periodsOf(lines: KeyedLine[], isWithdrawn: boolean): Absence[] {
  const periods: Absence[] = [];
  for (const same of groupBy(lines, ({ code }) => code).values()) {
    let open: Absence | undefined;
    for (const { code, absenceKey, date, minutes, days } of same) {
      if (!date) continue;
      if (open && days !== 0.5 && addDays(open.to, 1) === date) {
        Object.assign(open, { to: date, minutes: open.minutes + minutes, days: open.days + days });
      } else {
        periods.push({ code, absenceKey, from: date, to: date, minutes, days, isWithdrawn });
        open = days === 0.5 ? undefined : periods.at(-1);
      }
    }
  }
  return periods.sort(ascending(({ from }) => from));
}

const PEOPLE_A_PAGE = 100;

/** A run as people read it. */
export function summaryTables(run: PayrollRun, people: Handover[]): [OutputTable, ...OutputTable[]] {
  const { language } = run;
  const table = <Row>(
    names: Record<Language, string>,
    specs: ColumnSpec<Row>[],
    pages: Iterable<Row[]>,
  ): OutputTable => ({
    name: names[language],
    language,
    columns: columnsIn(specs, language),
    pages: (function* () {
      for (const rows of pages) yield rows.map((row) => specs.map(({ value }) => value(row, language)));
    })(),
  });
  function* paged<T>(rowsOf: (person: Handover) => T[]): Generator<Of<T>[]> {
    for (const page of batchesOf(people, PEOPLE_A_PAGE)) {
      yield page.flatMap((person) => rowsOf(person).map((row) => ({ ...row, person })));
    }
  }
  return [
    table(
      { en: 'People', de: 'Personen' },
      PEOPLE,
      paged(({ figures }) => [figures]),
    ),
    table(
      { en: 'Wage types', de: 'Lohnarten' },
      WAGES,
      paged(({ lines, former }) => wageSums(lines, former)),
    ),
    table(
      { en: 'Absences', de: 'Abwesenheiten' },
      ABSENCES,
      paged(({ lines, former }) => [...periodsOf(lines, false), ...periodsOf(withdrawn(lines, former), true)]),
    ),
    table({ en: 'Run', de: 'Lauf' }, RUN, [[run]]),
  ];
}

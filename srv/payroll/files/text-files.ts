import { monthNumberOf, yearOf } from '../../shared/dates';
import { centiHours, wageSums, type KeyedLine, type WageSum } from '../rules/pay-lines';
import type { Handover, PayrollRun } from '../rules/run';
import { withComma } from './rows';

// Each function gives the lines of a file. docs/payroll.md describes them.

type Run = Pick<PayrollRun, 'month' | 'ownNumbers' | 'datevConsultant' | 'datevClient'>;
type Person = Pick<Handover, 'personnelNumber' | 'lines' | 'former'>;
type Field = string | number | null;

const LUG_FIELDS = [
  'Personalnummer',
  'Kalendertag',
  'Ausfallschlüssel',
  'Lohnartennummer',
  'Stundenanzahl',
  'Tagesanzahl',
  'Wert',
  'Abweichender Faktor',
  'Abweichende Lohnveränderung',
  'Kostenstellennummer',
  'Kostenträger',
];

const closed = (fields: Field[]): string => `${fields.join(';')};`;
const monthAndYear = ({ month }: Run): string => `${month.slice(5)}/${month.slice(0, 4)}`;
const changedSums = (lines: KeyedLine[], former: KeyedLine[]): WageSum[] =>
  wageSums(lines, former).filter(({ difference }) => difference !== 0);

export function lohnUndGehalt(run: Run, people: Person[]): string[] {
  const row = (...fields: Field[]): string => closed(LUG_FIELDS.map((_, index) => fields[index] ?? null));
  const withoutKey = (lines: KeyedLine[]): KeyedLine[] => lines.filter(({ absenceKey }) => !absenceKey);
  return [
    [run.datevConsultant, run.datevClient, monthAndYear(run), ...(run.ownNumbers ? ['x'] : [])].join(';'),
    ...people.flatMap(({ personnelNumber, lines, former }) => [
      ...changedSums(withoutKey(lines), withoutKey(former)).map(({ wageType, difference }) =>
        row(personnelNumber, null, null, wageType, null, null, withComma(difference)),
      ),
      ...lines.flatMap(({ date, absenceKey, wageType, minutes, days }) => {
        if (!date || !absenceKey) return [];
        const amounts = days > 0 ? [wageType, withComma(centiHours(minutes)), withComma(days * 100)] : [];
        return row(personnelNumber, Number(date.slice(8)), absenceKey, ...amounts);
      }),
    ]),
  ];
}

export const lohnUndGehaltLayout = (): string[] => [
  '[Allgemein]',
  `Feldanzahl = ${LUG_FIELDS.length}`,
  'Feldtrennzeichen = Strichpunkt',
  'Satztrennzeichen = Enter/Return',
  'Zahlenkomma = ,',
  'Datumstrennzeichen = /',
  '',
  '[Feldinhalt]',
  ...LUG_FIELDS.map((name, index) => `Feld${index + 1} = ${name}`),
];

const HOURS = '01';

export const lodas = (run: Run, people: Person[]): string[] => [
  '[Allgemein]',
  'Ziel=LODAS',
  'Version_SST=1.0',
  `BeraterNr=${run.datevConsultant}`,
  `MandantenNr=${run.datevClient}`,
  'Datumsformat=TT/MM/JJJJ',
  'Feldtrennzeichen=;',
  'Zahlenkomma=,',
  '',
  '[Satzbeschreibung]',
  '1;u_lod_bwd_buchung_standard;abrechnung_zeitraum#bwd;bs_wert_butab#bwd;bs_nr#bwd;la_eigene#bwd;pnr#bwd;',
  '',
  '[Bewegungsdaten]',
  ...people.flatMap(({ personnelNumber, lines, former }) =>
    changedSums(lines, former).map(({ wageType, difference }) =>
      closed([1, `01/${monthAndYear(run)}`, withComma(difference), HOURS, wageType, personnelNumber]),
    ),
  ),
];

export const lexware = ({ month }: Run, people: Person[]): string[] => [
  'Jahr;Monat;Personalnummer;Lohnartnummer;Wert',
  ...people.flatMap(({ personnelNumber, lines, former }) =>
    changedSums(lines, former).map(({ wageType, difference }) =>
      [yearOf(month), monthNumberOf(month), personnelNumber, wageType, withComma(difference)].join(';'),
    ),
  ),
];

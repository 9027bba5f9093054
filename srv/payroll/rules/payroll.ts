import type { PayFigures } from '../../balances/rules/month-figures';
import type { MonthlyBalance } from '../../balances/rules/statement';
import { columnSpec, narrowed, unprinted, yesOrNo, type ColumnKind, type ColumnSpec } from '../../formats/table';
import { PERSON_TITLES } from '../../formats/titles';
import type { Person } from '../../people/rules/person';
import { decimalHours } from '../../shared/times';

export interface PayrollRow extends MonthlyBalance, PayFigures {
  person: Person;
  isClosed: boolean;
}

const WIDTHS: Partial<Record<ColumnKind, number>> = { hours: 7, days: 5, integer: 5 };

const column: typeof columnSpec<PayrollRow> = (titles, kind, value, width = WIDTHS[kind] ?? 6) =>
  narrowed(columnSpec(titles, kind, value), width);

type Time = [field: Extract<keyof PayrollRow, `${string}Minutes`>, en: string, de: string];

const timeColumns = (...times: Time[]): ColumnSpec<PayrollRow>[] =>
  times.flatMap(([field, en, de]) => [
    unprinted(column([`${en} minutes`, `${de} Minuten`], 'integer', (row) => row[field], 9)),
    column([`${en} hours`, `${de} Stunden`], 'hours', (row) => decimalHours(row[field])),
  ]);

/** Programs rely on the order, so a new column goes to the end. */
export const PAYROLL_COLUMNS: ColumnSpec<PayrollRow>[] = [
  column(PERSON_TITLES.personnelNumber, 'text', ({ person }) => person.personnelNumber, 9),
  column(PERSON_TITLES.name, 'text', ({ person }) => person.name, 22),
  unprinted(column(PERSON_TITLES.login, 'text', ({ person }) => person.ID, 28)),
  column(['Month', 'Monat'], 'text', ({ month }) => month, 10),
  ...timeColumns(
    ['targetMinutes', 'Target', 'Soll'],
    ['workedMinutes', 'Worked', 'Ist'],
    ['creditedMinutes', 'Credited', 'Gutschrift'],
    ['correctionMinutes', 'Correction', 'Korrektur'],
    ['balanceMinutes', 'Balance', 'Saldo'],
    ['closingMinutes', 'Closing balance', 'Endsaldo'],
    ['nightMinutes', 'Night', 'Nacht'],
    ['sundayMinutes', 'Sunday', 'Sonntag'],
    ['holidayMinutes', 'Holiday', 'Feiertag'],
  ),
  column(['Vacation days', 'Urlaubstage'], 'days', ({ vacationDays }) => vacationDays),
  column(['Sick days', 'Krankheitstage'], 'days', ({ sickDays }) => sickDays),
  column(['Missing days', 'Fehlende Tage'], 'integer', ({ missingDays }) => missingDays),
  column(['Unconfirmed days', 'Unbestätigte Tage'], 'integer', ({ unconfirmedDays }) => unconfirmedDays),
  column(['Closed', 'Abgeschlossen'], 'text', (row, language) => yesOrNo(row.isClosed, language)),
  ...timeColumns(
    ['plannedMinutes', 'Planned', 'Geplant'],
    ['openingMinutes', 'Opening balance', 'Anfangssaldo'],
    ['adjustmentMinutes', 'Adjustment', 'Nachtrag'],
    ['broughtForwardMinutes', 'Brought forward', 'Übernommen'],
    ['payoutMinutes', 'Paid out', 'Ausgezahlt'],
    ['forfeitMinutes', 'Forfeited', 'Verfallen'],
    ['unpaidMinutes', 'Unpaid', 'Unbezahlt'],
    ['night25Minutes', 'Night 25 %', 'Nacht 25 %'],
    ['night40Minutes', 'Night 40 %', 'Nacht 40 %'],
    ['sunday50Minutes', 'Sunday 50 %', 'Sonntag 50 %'],
    ['holiday125Minutes', 'Holiday 125 %', 'Feiertag 125 %'],
    ['holiday150Minutes', 'Holiday 150 %', 'Feiertag 150 %'],
  ),
];

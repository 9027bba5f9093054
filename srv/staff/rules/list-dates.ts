import { readDateCell, type DateOrder, type DateReading } from '../../import/rules/date-text';
import { ImportRefused } from '../../import/rules/remarks';
import { FIRST_DATE, LAST_DATE, yearOf, type IsoDate } from '../../shared/dates';
import { message, ValidationError } from '../../shared/errors';
import type { ListRow } from './staff-file';

const DATED = ['start', 'end', 'validFrom', 'openingDate', 'dateOfBirth'] as const;
type DatedField = (typeof DATED)[number];

function readingOf(row: ListRow, field: DatedField): DateReading {
  const text = row.text(field);
  // A date cell that lost its format. Starts and births reach further back than a timesheet's days.
  const isSerial = typeof row.cell(field) === 'string' && /^\d{5}$/.test(text);
  return readDateCell(isSerial ? { number: Number(text), from1904: false } : row.cell(field));
}

/** Reads a list's dates. Whether the day or the month comes first, the list as a whole must show. */
export class ListDates {
  private readonly order: DateOrder;

  constructor(
    rows: ListRow[],
    private readonly today: IsoDate,
    given?: DateOrder,
  ) {
    const open = rows
      .flatMap((row) => DATED.map((field) => ({ row, field, ...readingOf(row, field) })))
      .filter(({ dmy, mdy, dotted }) => !dotted && dmy !== mdy);
    const telling = open.find(({ dmy, mdy }) => !dmy || !mdy);
    if (!given && !telling && open[0]) {
      const { row, field, dmy = '', mdy = '' } = open[0];
      const key = 'IMPORT_DATE_ORDER_NEEDED';
      throw new ImportRefused('validation', 1, [row.remark(message(key, [dmy, mdy], field))], key);
    }
    this.order = given ?? (telling?.mdy ? 'mdy' : 'dmy');
  }

  read(row: ListRow, field: DatedField): IsoDate | undefined {
    const text = row.text(field);
    if (!text || (field === 'end' && /^(unbefristet|offen|permanent|open|31\.12\.9999|9999-12-31)$/i.test(text)))
      return undefined;
    const reading = readingOf(row, field);
    const order = reading.dotted ? 'dmy' : this.order;
    const date = reading[order];
    if (!date && (reading.dmy ?? reading.mdy))
      throw new ValidationError(order === 'dmy' ? 'IMPORT_DATE_NOT_DMY' : 'IMPORT_DATE_NOT_MDY', [], field);
    if (!date || date > LAST_DATE || (date < FIRST_DATE && field !== 'dateOfBirth'))
      throw new ValidationError('IMPORT_BAD_DATE', [], field);
    // 3.5.64 is nobody's birthday in 2064.
    const isLastCentury = field === 'dateOfBirth' && date > this.today && !/\d{4}/.test(text);
    return isLastCentury ? `${yearOf(date) - 100}${date.slice(4)}` : date;
  }
}

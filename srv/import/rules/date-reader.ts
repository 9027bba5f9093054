import type { IsoDate } from '../../shared/dates';
import type { TimeZone } from '../../shared/time-zone';
import { remembered } from '../../shared/words';
import { readDateCell, readDates, splitMoment, type DateOrder, type DateReading } from './date-text';
import { isPartialDate } from './partial-date';
import { remarkOn, type Remark } from './remarks';
import { Fault, type SourceRow } from './source-row';
import { localClock, utcMinuteOf } from './zoned-time';

const DATED = ['date', 'endDate', 'start', 'end'] as const;
type DatedField = (typeof DATED)[number];

/** Reads a file's dates, once it has seen them all and so knows whether the day or the month comes first. */
export class DateReader {
  private readonly readText = remembered((text): DateReading => this.fromText(text));
  private hasRanges = false;
  private readonly votes = { dmy: 0, mdy: 0 };
  private firstVote?: DateOrder;
  private twofold?: { row: SourceRow; field: DatedField; dates: IsoDate[] };

  constructor(
    readonly zone: TimeZone,
    private readonly given?: DateOrder,
  ) {}

  see(row: SourceRow): void {
    for (const field of DATED) {
      const { dmy, mdy, dotted } = this.reading(row, field) ?? {};
      if (dotted || dmy === mdy) continue;
      if (dmy && mdy) this.twofold ??= { row, field, dates: [dmy, mdy] };
      else {
        this.votes[dmy ? 'dmy' : 'mdy']++;
        this.firstVote ??= dmy ? 'dmy' : 'mdy';
      }
    }
  }

  /** Set if every date fits both orders. */
  openOrder(): Remark | undefined {
    if (this.given || this.firstVote || !this.twofold) return undefined;
    const { row, field, dates } = this.twofold;
    return remarkOn(row, new Fault(field, 'IMPORT_DATE_ORDER_NEEDED', dates));
  }

  /** Undefined if the cell gives no date. */
  read(row: SourceRow, field: DatedField): IsoDate | Fault | undefined {
    const reading = this.reading(row, field);
    if (!reading) return undefined;
    const order = this.given ?? (reading.dotted ? 'dmy' : this.order());
    const date = reading[order];
    if (date) return date;
    if (reading.wrongWeekday) return new Fault(field, 'IMPORT_WRONG_WEEKDAY');
    if (isPartialDate(row.text(field))) return new Fault(field, 'IMPORT_MONTH_MISSING');
    if (!reading.dmy && !reading.mdy) return new Fault(field, 'IMPORT_BAD_DATE');
    return new Fault(field, order === 'dmy' ? 'IMPORT_DATE_NOT_DMY' : 'IMPORT_DATE_NOT_MDY');
  }

  /** In a file that mixes both orders, the rarer is reported as faulty. */
  private order(): DateOrder {
    const { dmy, mdy } = this.votes;
    return dmy === mdy ? (this.firstVote ?? 'dmy') : dmy > mdy ? 'dmy' : 'mdy';
  }

  private reading(row: SourceRow, field: DatedField): DateReading | undefined {
    const text = row.value(field);
    if (field === 'date' || field === 'endDate') {
      if (text) return readDateCell(row.cell(field), this.readText);
      return field === 'endDate' && this.hasRanges ? this.reading(row, 'date')?.until : undefined;
    }
    const date = text.length > 11 && splitMoment(text).date;
    return date ? (this.zoned(text) ?? this.readText(date)) : undefined;
  }

  private fromText(text: string): DateReading {
    // Midnight in a column of dates is no moment, whatever its zone.
    const reading = (text.length > 11 && !/[T ]00:00/.test(text) && this.zoned(text)) || readDates(text);
    this.hasRanges ||= reading.until !== undefined;
    return reading;
  }

  /** A moment in another zone can lie on another date here. */
  private zoned(text: string): DateReading | undefined {
    const minute = utcMinuteOf(text);
    if (minute === undefined) return undefined;
    const written = this.readText(splitMoment(text).date);
    const here = (date?: IsoDate): IsoDate | undefined => date && localClock(this.zone, date, minute).date;
    return { ...written, dmy: here(written.dmy), mdy: here(written.mdy) };
  }

  /** The date as the cell writes it, before its zone is reckoned with. */
  written(text: string): IsoDate | undefined {
    const reading = this.readText(splitMoment(text).date);
    return reading[this.given ?? (reading.dotted ? 'dmy' : this.order())];
  }
}

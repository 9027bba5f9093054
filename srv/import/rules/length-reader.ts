import { MINUTES_A_DAY } from '../../shared/times';
import { remembered } from '../../shared/words';
import type { Column } from './layout';
import { Fault, type SourceRow } from './source-row';
import { minutesOf, readLength, readSpans, type Length } from './time-text';

/** No break lasts this many hours, and hardly any fewer minutes. */
const SURELY_MINUTES = 5;

const NO_BREAK = /^(keine?|ohne|nein|none|no)$/i;

export const isCompact = (text: string): boolean => /^\d{3,4}$/.test(text);

/** Beside times such as 0830, 100 is an hour. */
const compactMinutes = (text: string): number | undefined =>
  /^\d\d?[0-5]\d$/.test(text) ? Number(text.slice(0, -2)) * 60 + Number(text.slice(-2)) : undefined;

/** Jira writes `1d 2h`. Its day has eight hours unless it is set up otherwise. */
export function inWorkingDays(text: string): Length | undefined {
  const [, days, rest] = /^(\d)d(?: (\d.*[hm]))?$/.exec(text) ?? [];
  const more = rest ? readLength(rest) : { minutes: 0 };
  return days && more && 'minutes' in more ? { minutes: Number(days) * 8 * 60 + more.minutes } : undefined;
}

const isWhole = (number: number, slack: number): boolean => Math.abs(number - Math.round(number)) < slack;

/** A spreadsheet's 7:30 that has lost its format is 0.3125, which as hours would be no whole minute. */
const isPartOfADay = (number: number): boolean =>
  number < 1 &&
  !isWhole(number * 100, 1e-6) &&
  !isWhole(number * 60, 0.04) &&
  isWhole((number * MINUTES_A_DAY) / 5, 0.02);

/** Reads breaks and durations. The unit of a bare number comes from the title, else from the whole column. */
export class LengthReader {
  private readonly read = remembered(readLength);
  private breaksInHours = false;
  private hasWholeHours = false;

  see(row: SourceRow): void {
    const length = this.read(row.value('break'));
    if (length && 'number' in length && !Number.isInteger(length.number)) this.breaksInHours = true;
    const duration = this.hasWholeHours ? undefined : this.read(row.value('duration'));
    if (duration && ('minutes' in duration || duration.number >= 1)) this.hasWholeHours = true;
  }

  duration(row: SourceRow, column = row.layout.columns.duration): number | Fault | undefined {
    const text = row.valueAt(column);
    if (!text || !column) return undefined;
    const length = this.read(text) ?? inWorkingDays(text);
    if (!length) return new Fault(column, 'IMPORT_BAD_DURATION');
    if ('minutes' in length) return length.minutes;
    if (!this.hasWholeHours && isPartOfADay(length.number)) return new Fault(column, 'IMPORT_PART_OF_A_DAY');
    return (
      (isCompact(row.text('start')) && column.unit !== 'minutes' && compactMinutes(text)) ||
      minutesOf(length.number, column.unit ?? 'hours')
    );
  }

  /** The sum of the row's breaks, except those that are given by their start and end. */
  break(row: SourceRow): number | Fault {
    let sum = 0;
    for (const column of row.layout.lists.break) {
      const minutes = this.breakAt(row, column);
      if (minutes instanceof Fault) return minutes;
      sum += minutes;
    }
    return sum;
  }

  private breakAt(row: SourceRow, column: Column): number | Fault {
    const text = row.valueAt(column);
    if (!text) return 0;
    const length = this.read(text);
    if (!length) return readSpans(text) || NO_BREAK.test(text) ? 0 : new Fault(column, 'IMPORT_BAD_BREAK');
    if ('minutes' in length) return length.minutes;

    const { number, decimals, dotted } = length;
    const { unit } = column;
    const compact = unit !== 'minutes' && number >= 100 && isCompact(row.text('start')) && compactMinutes(text);
    if (compact) return compact;
    if (unit && unit !== 'hours') return minutesOf(number, unit);
    if (!unit && Number.isInteger(number) && number >= SURELY_MINUTES) return number;
    const unclear = new Fault(column, 'IMPORT_BREAK_UNCLEAR');
    // Beside times such as 8.00, a break of 0.30 is half an hour.
    const likeTheTimes = dotted && decimals.length === 2 && /^\d\d?\.\d\d\b/.test(row.text('start'));
    if (Number.isInteger(number)) {
      if (unit || number === 0) return number * 60;
      return this.breaksInHours || likeTheTimes ? number * 60 : unclear;
    }
    // A spreadsheet's 0:30 that has lost its format.
    if (!unit && number < 0.1 && decimals.length > 4) return unclear;
    const hundredths = Math.round((number % 1) * 100);
    const isQuarter = hundredths % 25 === 0;
    if (likeTheTimes && hundredths < 60) return isQuarter ? unclear : Math.floor(number) * 60 + hundredths;
    // 0,30 is typed for half an hour as often as it means 18 minutes.
    return unit || isQuarter || hundredths >= 60 || hundredths % 5 !== 0 ? minutesOf(number, 'hours') : unclear;
  }
}

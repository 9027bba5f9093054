import { hoursAndMinutes, MINUTES_A_DAY } from '../shared/times';
import { dateOfSerial, type Cell } from './table';

export type NumberStyle = 'plain' | 'date' | 'time';

const LAST_SERIAL = 2_958_465;

/** A spreadsheet keeps dates and times as numbers of days, and only the cell's format tells them apart. */
export function serialCell(number: number, style: NumberStyle, from1904: boolean): Cell {
  // A balance can be owed; as a bare number, its days would pass for hours.
  if (style === 'time' && number < 0 && number > -1000)
    return hoursAndMinutes(Math.ceil(Math.round(number * 86_400) / 60));
  if (style === 'plain' || number < 0 || number > LAST_SERIAL) return { number, from1904 };
  // Seconds are dropped, once the error of the binary fraction is gone.
  const minutes = Math.floor(Math.round(number * 86_400) / 60);
  if (number < (style === 'time' ? 1000 : 2)) return hoursAndMinutes(minutes);
  const date = dateOfSerial(minutes / MINUTES_A_DAY, from1904);
  return `${date} ${hoursAndMinutes(minutes % MINUTES_A_DAY).padStart(5, '0')}`;
}

import { groupBy, sum } from '../../shared/collections';
import { monthOf, type IsoMonth } from '../../shared/dates';
import { MINUTES_A_DAY } from '../../shared/times';
import type { KeyedLine } from '../rules/pay-lines';
import { fitsARow } from '../rules/personnel-numbers';
import type { Handover } from '../rules/run';

export const withComma = (hundredths: number): string => (hundredths / 100).toFixed(2).replace('.', ',');

/** The first line that a payroll program would load, although it cannot be right. */
export function faultyLine(lines: KeyedLine[], month: IsoMonth): KeyedLine | undefined {
  const byDate = groupBy(lines, ({ date }) => date);
  return lines.find(({ date, minutes, days, isPaid, wageType, absenceKey }) => {
    const hasKeys =
      (wageType === null || (isPaid && Number.isInteger(wageType) && wageType >= 1 && wageType <= 9999)) &&
      (absenceKey === null || /^[A-Z\d]{1,2}$/.test(absenceKey));
    if (!hasKeys || !Number.isInteger(minutes)) return true;
    if (!date) return absenceKey !== null;
    const ofDate = byDate.get(date) ?? [];
    return (
      monthOf(date) !== month ||
      minutes < 0 ||
      !(days === 0 ? minutes === 0 : days === 0.5 || days === 1) ||
      sum(ofDate, (line) => line.days) > 1 ||
      sum(ofDate, (line) => line.minutes) > MINUTES_A_DAY
    );
  });
}

/** A run is checked when it is made. This stops one that was damaged since from becoming a file. */
export function assertSound({ personnelNumber, lines, former }: Handover, month: IsoMonth): void {
  if (!fitsARow(personnelNumber) || faultyLine(lines, month) || faultyLine(former, month)) {
    throw new Error(`A row of the payroll run for ${month} is faulty`);
  }
}

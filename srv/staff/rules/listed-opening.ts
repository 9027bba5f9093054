import { isPresent } from '../../shared/collections';
import { addDays, monthNumberOf, type IsoDate } from '../../shared/dates';
import { message, type Message } from '../../shared/errors';
import { hundredths } from '../../shared/times';
import type { ListedOpening } from './listed-person';

export interface OpeningFigures {
  minutes: number;
  /** Left of the year, the carried days included. */
  vacationDays: number;
  carriedDays: number;
}

/** Whether the row says more than that the accounts start from nothing. */
export const hasFigures = ({ minutes, left, carried, taken }: ListedOpening): boolean =>
  isPresent(left) || [minutes, carried, taken].some(Boolean);

/** `claim` is what the contract gives in the year. What the row leaves empty comes from `former`. */
export function figuresOf(
  { minutes, left, carried, taken }: ListedOpening,
  claim: number,
  former?: OpeningFigures,
): OpeningFigures {
  const brought = carried ?? former?.carriedDays ?? 0;
  const used = taken ?? (former ? claim + former.carriedDays - former.vacationDays : 0);
  const vacationDays = left ?? hundredths(claim + brought - used);
  // The oldest days are taken first.
  const carriedDays = Math.max(0, Math.min(brought - (taken ?? 0), vacationDays));
  return { minutes: minutes ?? former?.minutes ?? 0, vacationDays, carriedDays: hundredths(carriedDays) };
}

/** What HR may have meant differently. `start` is the first day of the employment. */
export function doubtsOf(
  { date: listed, left, carried, taken }: ListedOpening,
  date: IsoDate,
  start: IsoDate,
  claim: number,
): Message[] {
  const hasYearBehind = start < date && date.slice(5) > '01-02';
  return [
    listed === date &&
      addDays(date, 1).endsWith('-01') &&
      message('STAFF_OPENS_ON_LAST_DAY', [addDays(date, 1)], 'openingDate'),
    hasYearBehind &&
      !isPresent(left) &&
      !isPresent(taken) &&
      message('STAFF_VACATION_ASSUMED', [claim], 'vacationLeft'),
    isPresent(left) &&
      ((monthNumberOf(date) === 1 && left < claim / 2) || (!hasYearBehind && left < claim)) &&
      message('STAFF_LITTLE_LEFT', [left, claim], 'vacationLeft'),
    isPresent(left) &&
      isPresent(carried) &&
      carried > Math.max(0, left) &&
      message('STAFF_CARRIED_CUT', [Math.max(0, left)], 'carriedDays'),
  ].filter((doubt) => doubt !== false);
}

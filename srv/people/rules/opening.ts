import { addDays, type IsoDate } from '../../shared/dates';

/** How the accounts stand on the morning of `date`. */
export interface Opening {
  date?: string | null;
  minutes?: number | null;
  vacationDays?: number | null;
  carriedDays?: number | null;
}

/** So many days somebody can still record afterwards. */
const RECENT_DAYS = 31;

/** The date from which the accounts of somebody new count, unless HR names one. */
export function usualOpeningDate(start: IsoDate, goLiveDate: IsoDate | null, today: IsoDate): IsoDate {
  const first = goLiveDate && goLiveDate > start ? goLiveDate : start;
  return first >= addDays(today, -RECENT_DAYS) ? first : today;
}

import { IN_SCOPE, template, type Scope } from '../cap/template';
import type { TimeEntry } from '../entries/rules/time-entry';
import { entriesWhere, selectEntries } from '../entries/time-entry-repository';
import type { IsoDate, Period } from '../shared/dates';
import { clockTime } from '../shared/times';
import { RATED_NIGHT } from './rules/premium-rates';

const OF_NOTE = template<Scope & { dates: IsoDate[]; morning: string; evening: string }>(
  entriesWhere(`${IN_SCOPE} and (vacationDays > 0 or sickDays > 0 or workedMinutes > 0
    and (startTime < :morning or endTime > :evening or endTime <= startTime or workDate in :dates
      or exists bookings[nextDay = true or endTime <= startTime]))`),
);

export class MonthEntryRepository {
  /** The days of vacation and sickness, and those with work by night or on one of `dates`. */
  entriesIn(userIds: string[], period: Period, dates: IsoDate[]): Promise<TimeEntry[]> {
    return selectEntries(
      OF_NOTE({ userIds, ...period, dates, morning: clockTime(RATED_NIGHT.to), evening: clockTime(RATED_NIGHT.from) }),
    );
  }
}

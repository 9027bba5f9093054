import { run, TABLE, withNumbers } from '../cap/sql';
import { template, type Scope } from '../cap/template';
import type { Absence, DatedDays } from '../entries/rules/absence-cost';
import type { Period } from '../shared/dates';
import type { SickDay, SickReport } from './rules/sickness';
import type { StoredWarning } from './rules/vacation-warning';

type People = { userIds: string[] };
type Owned<T> = T & { user_ID: string };

const VACATION_DAYS = template<People>(`
  SELECT from ${TABLE.entries} { user_ID, workDate as date, vacationDays as days } where user_ID in :userIds and vacationDays > 0`);

const SICK_DAYS = template<People>(`
  SELECT from ${TABLE.entries} { user_ID, workDate, workedMinutes, sickDays, sickPay }
  where user_ID in :userIds and sickPay is not null`);

const SICK_REPORTS = template<People & { codes: string[] }>(`
  SELECT from ${TABLE.absenceRequests} { user_ID, ID, fromDate, toDate, status, continues_ID }
  where user_ID in :userIds and entryType_code in :codes`);

const WHOLE_DAY_LEAVE = template<Scope & { codes: string[] }>(`
  SELECT from ${TABLE.absenceRequests} { user_ID, entryType_code, fromDate, toDate }
  where user_ID in :userIds and entryType_code in :codes and status = 'approved' and dayFraction = 1
    and fromDate <= :to and toDate >= :from order by fromDate, ID`);
const VACATION_FACTS = template<People & { keeping: string[] }>(`
  SELECT from ${TABLE.people} {
    ID as user_ID,
    absenceRequests[status = 'requested' or status = 'approved' and (reducesVacation = true or entryType_code in :keeping)]
      as requests { entryType_code, fromDate, toDate, dayFraction, status, reducesVacation },
    vacationWarnings as warnings { lapsesOn, source, notices { readAt, mailedAt } }
  } where ID in :userIds`);

/** What bears on a vacation account beside the days that are taken. */
export interface VacationFacts {
  requests: (Absence & { status: string; reducesVacation: boolean })[];
  warnings: StoredWarning[];
}

/** What the vacation and sick-day accounts are worked out from: some thirty rows a person and year. */
export class AbsenceAccountRepository {
  async vacationDays(userIds: string[]): Promise<Owned<DatedDays>[]> {
    return (await run<Owned<DatedDays>[]>(VACATION_DAYS({ userIds }))).map((row) => withNumbers(row, 'days'));
  }

  /** The open requests, and the approved ones that cut vacation or are of the kinds `keeping`. */
  async vacationFacts(userIds: string[], keeping: string[]): Promise<Owned<VacationFacts>[]> {
    const rows = await run<Owned<VacationFacts>[]>(VACATION_FACTS({ userIds, keeping }));
    for (const { requests } of rows) for (const request of requests) withNumbers(request, 'dayFraction');
    return rows;
  }

  async sickDays(userIds: string[]): Promise<Owned<SickDay>[]> {
    return (await run<Owned<SickDay>[]>(SICK_DAYS({ userIds }))).map((row) => withNumbers(row, 'sickDays'));
  }

  /** The approved requests of these kinds that touch the period. */
  wholeDayLeave(userIds: string[], codes: string[], period: Period): Promise<Owned<Omit<Absence, 'dayFraction'>>[]> {
    return run(WHOLE_DAY_LEAVE({ userIds, codes, ...period }));
  }

  sickReports(userIds: string[], codes: string[]): Promise<Owned<SickReport>[]> {
    return run(SICK_REPORTS({ userIds, codes }));
  }
}

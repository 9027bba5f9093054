import { run, TABLE, withNumbers } from '../cap/sql';
import { template } from '../cap/template';
import { REQUEST_FIELDS, withDays } from '../leave/absence-repository';
import type { AbsenceRequest } from '../leave/rules/absence';
import { peopleWhere, selectPeople } from '../people/person-repository';
import { NO_MONTHS, type MonthClosing, type Months, type Person } from '../people/rules/person';
import type { IsoDate, Period } from '../shared/dates';
import type { TeamAbsence } from './rules/calendar';

const WAITS = `(exists closings[status = 'submitted'] or exists absenceRequests[status = 'requested'])`;
const WAITING = [
  `closings[status = 'submitted'] as submitted { user_ID, month, submittedAt }`,
  `absenceRequests[status = 'requested'] as requested { ${REQUEST_FIELDS.join()} }`,
];

const ALL_WAITING = template<Months>(peopleWhere(WAITS, ...WAITING));
const TEAM_WAITING = template<Months & { approverIds: string[] }>(
  peopleWhere(`approver_ID in :approverIds and ${WAITS}`, ...WAITING),
);

const awayWhere = (who: string): string => `
  SELECT from ${TABLE.entries} { user_ID, user.name as userName, workDate as date,
    case when absenceDays > 0 and secondDays > 0 then 1 else dayFraction end as dayFraction : Decimal(2, 1) }
  where ${who} and workDate between :from and :to and absenceDays + secondDays > 0
  order by date, userName`;

const AWAY_IN_TEAMS = template<{ userId: string; approverIds: string[]; from: IsoDate; to: IsoDate }>(
  awayWhere(`user_ID in (SELECT ID from ${TABLE.people} where ID = :userId or approver_ID in :approverIds)`),
);
const AWAY = template<{ userIds: string[]; from: IsoDate; to: IsoDate }>(awayWhere('user_ID in :userIds'));

const absencesBy = async (query: object): Promise<TeamAbsence[]> =>
  (await run<TeamAbsence[]>(query)).map((row) => withNumbers(row, 'dayFraction'));

export interface WaitingPerson extends Person {
  submitted: Pick<MonthClosing, 'user_ID' | 'month' | 'submittedAt'>[];
  requested: AbsenceRequest[];
}

export class TeamRepository {
  /** All who wait for a decision; or those who wait for some approvers. */
  async findWaiting(approverIds?: string[]): Promise<WaitingPerson[]> {
    const found = await selectPeople<WaitingPerson>(
      approverIds ? TEAM_WAITING({ approverIds, ...NO_MONTHS }) : ALL_WAITING(NO_MONTHS),
    );
    for (const { requested } of found) requested.forEach(withDays);
    return found;
  }

  /** The absences of one person and of all who report to one of the approvers. */
  absences(userId: string, approverIds: string[], period: Period): Promise<TeamAbsence[]> {
    return absencesBy(AWAY_IN_TEAMS({ userId, approverIds, ...period }));
  }

  absencesOf(userIds: string[], period: Period): Promise<TeamAbsence[]> {
    return absencesBy(AWAY({ userIds, ...period }));
  }
}

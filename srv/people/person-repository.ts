import cds from '@sap/cds';
import type * as db from '#cds-models/tagwerk';
import { oneOf, run, SELECT, TABLE, UPDATE, withNumbers } from '../cap/sql';
import { template } from '../cap/template';
import { distinct } from '../shared/collections';
import type { IsoDate, Period } from '../shared/dates';
import type { Approver } from './rules/approver';
import { WEEKDAY_FIELDS } from './rules/contract';
import { ALL_MONTHS, NO_MONTHS, type MonthClosing, type Months, type Person } from './rules/person';

const CONTRACT_FIELDS: (keyof db.Contract)[] = [
  'ID',
  'validFrom',
  ...WEEKDAY_FIELDS,
  'validUntil',
  'monthlyMinutes',
  'daysPerWeek',
  'monthlyLimitMinutes',
  'annualVacationDays',
  'payBasis',
  'premiums',
  'region_code',
];

export const peopleWhere = (where: string, ...more: string[]): string => `
  SELECT from ${TABLE.people} {
    ID, name, email, personnelNumber, dateOfBirth, active, isAdmin, approver_ID, deputy_ID,
    trackingFrom, employedUntil, defaultWorkLocation_code,
    contracts { ${CONTRACT_FIELDS.join()}, furtherWeeks { position, ${WEEKDAY_FIELDS.join()} } },
    closings[month between :first and :last] as closings { month, status },
    clock { user_ID, startedAt, startDate, project_ID, activity_code, note, sentLate },
    pause { startedAt },
    balanceCorrections as corrections { date, kind, minutes, vacationDays, carriedDays },
    ${[...more, `(SELECT revision from ${TABLE.settings}) as companyRevision`].join()}
  } ${where && `where ${where}`} order by name, ID`;

const BY_IDS = template<Months & { ids: string[] }>(peopleWhere('ID in :ids'));
const ALL = template<Months>(peopleWhere(''));
const TEAM = template<Months & { id: string; approverIds: string[] }>(
  peopleWhere('ID = :id or approver_ID in :approverIds'),
);
const APPROVERS = template<Months & { ids: string[]; from: IsoDate; to: IsoDate }>(
  peopleWhere(
    'ID in :ids or deputy_ID in :ids',
    `absenceRequests[status = 'approved' and toDate >= :from and fromDate <= :to] as away { fromDate, toDate }`,
  ),
);

const HEADER = template<{ id: string }>(`
  SELECT from ${TABLE.people} as person {
    ID, name, dateOfBirth, active, approver_ID,
    (SELECT count(1) as people from ${TABLE.people} as other where other.deputy_ID = person.ID) as deputyOf : Integer
  } where ID = :id`);
const LOCK = template<{ ids: string[] }>(`SELECT from ${TABLE.people} { ID } where ID in :ids order by ID`);

export type PersonHeader = Pick<Person, 'ID' | 'name' | 'dateOfBirth' | 'active' | 'approver_ID'> & {
  /** How many people name this one as their deputy. */
  deputyOf?: number;
};

export class PersonRepository {
  async find(id: string, months = ALL_MONTHS): Promise<Person | undefined> {
    return (await this.findMany([id], months))[0];
  }

  findMany(ids: string[], months = ALL_MONTHS): Promise<Person[]> {
    return selectPeople(BY_IDS({ ids, ...months }));
  }

  findAll(months = ALL_MONTHS): Promise<Person[]> {
    return selectPeople(ALL(months));
  }

  /** A person, and the people of some approvers. */
  findWithTeam(id: string, approverIds: string[], months = ALL_MONTHS): Promise<Person[]> {
    return selectPeople(TEAM({ id, approverIds, ...months }));
  }

  /** Some people and those whose deputies they are, each with their approved absences in the period. */
  findApprovers(ids: string[], period: Period): Promise<Approver[]> {
    return selectPeople(APPROVERS({ ids, ...period, ...NO_MONTHS }));
  }

  async findHeader(id: string): Promise<PersonHeader | undefined> {
    return (await run<PersonHeader[]>(HEADER({ id })))[0];
  }

  /** At least those of the given people's months that are closed. */
  closedMonths(months: Pick<MonthClosing, 'user_ID' | 'month'>[]): Promise<MonthClosing[]> {
    const among = (field: 'user_ID' | 'month'): unknown => oneOf(distinct(months.map((each) => each[field])));
    return run(
      SELECT.from(TABLE.closings).where({ status: 'approved', user_ID: among('user_ID'), month: among('month') }),
    );
  }

  /** Also in an admin's open draft of the person, which would undo it otherwise. */
  async change(id: string, fields: Partial<Pick<Person, 'trackingFrom' | 'employedUntil' | 'isAdmin'>>): Promise<void> {
    for (const table of [TABLE.people, 'AdminService.Users.drafts'])
      await run(
        UPDATE.entity(table)
          .with({ ...fields })
          .where({ ID: id }),
      );
  }

  async endContract(contractId: string, validUntil: IsoDate): Promise<void> {
    await run(UPDATE.entity(TABLE.contracts).with({ validUntil }).where({ ID: contractId }));
  }

  async ownerOfContract(contractId: string): Promise<string | undefined> {
    const query = SELECT.one.from(TABLE.contracts).columns('user_ID').where({ ID: contractId });
    return (await run<{ user_ID: string } | undefined>(query))?.user_ID;
  }

  async contractOfWeek(weekId: string): Promise<string | undefined> {
    const query = SELECT.one.from(TABLE.contractWeeks).columns('contract_ID').where({ ID: weekId });
    return (await run<{ contract_ID: string } | undefined>(query))?.contract_ID;
  }

  /**
   * Makes other writers of these people's data, or of everybody's, wait for the end of the transaction.
   * Read afterwards: what was read before may be outdated.
   */
  async lock(ids?: string[]): Promise<void> {
    // SQLite has one connection, which the transaction already holds.
    if (cds.db.kind === 'sqlite') return;
    const query = ids ? LOCK({ ids }) : SELECT.from(TABLE.people).columns('ID').orderBy('ID');
    await run({ SELECT: { ...(query as { SELECT: object }).SELECT, forUpdate: {} } });
  }
}

export async function selectPeople<T extends Person>(query: object): Promise<T[]> {
  const found = await run<T[]>(query);
  for (const { contracts, corrections } of found) {
    contracts.sort((a, b) => a.validFrom.localeCompare(b.validFrom));
    for (const contract of contracts)
      withNumbers(contract, 'annualVacationDays').furtherWeeks.sort((a, b) => a.position - b.position);
    for (const correction of corrections) withNumbers(correction, 'vacationDays', 'carriedDays');
  }
  return found;
}

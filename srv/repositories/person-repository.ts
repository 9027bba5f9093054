import cds from '@sap/cds';
import type * as db from '#cds-models/tagwerk';
import { WEEKDAY_FIELDS, type Person } from '../domain/person';
import { expand, fields, oneOf, run, SELECT, TABLE, withNumbers } from './sql';

const PERSON = [
  ...fields<db.User>('ID', 'name', 'email', 'personnelNumber', 'active', 'approver_ID'),
  ...fields<db.User>('trackingFrom', 'employedUntil', 'defaultWorkLocation_code'),
  expand(
    'contracts',
    fields<db.Contract>('ID', 'validFrom', ...WEEKDAY_FIELDS, 'annualVacationDays', 'region_code'),
    'validFrom',
  ),
  expand('closings', fields<db.MonthClosing>('month', 'status')),
  expand('clock', fields<db.RunningClock>('user_ID', 'startedAt', 'startDate', 'project_ID', 'activity_code', 'note')),
];

export type Login = Pick<Person, 'ID' | 'name' | 'active' | 'approver_ID'>;

export class PersonRepository {
  async find(id: string): Promise<Person | undefined> {
    return (await this.select({ ID: id }))[0];
  }

  findMany(ids: string[]): Promise<Person[]> {
    return this.select({ ID: oneOf(ids) });
  }

  findAll(): Promise<Person[]> {
    return this.select({});
  }

  /** A person and those whom they approve. */
  findWithTeam(id: string): Promise<Person[]> {
    return this.select({ ID: id, or: { approver_ID: id } });
  }

  findLogin(id: string): Promise<Login | undefined> {
    const columns = fields<db.User>('ID', 'name', 'active', 'approver_ID');
    return run(SELECT.one.from(TABLE.users).columns(columns).where({ ID: id }));
  }

  async ownerOfContract(contractId: string): Promise<string | undefined> {
    const query = SELECT.one.from(TABLE.contracts).columns('user_ID').where({ ID: contractId });
    return (await run<{ user_ID: string } | undefined>(query))?.user_ID;
  }

  /**
   * Makes other writers of these people's data, or of everybody's, wait for the end of the transaction.
   * Read afterwards: what was read before may be outdated.
   */
  async lock(ids?: string[]): Promise<void> {
    // SQLite has one connection, which the transaction already holds.
    if (cds.db.kind === 'sqlite') return;
    const query = SELECT.from(TABLE.users).columns('ID').orderBy('ID').forUpdate();
    await run(ids ? query.where({ ID: oneOf(ids) }) : query);
  }

  private async select(where: object): Promise<Person[]> {
    const people = await run<Person[]>(SELECT.from(TABLE.users).columns(PERSON).where(where).orderBy('name', 'ID'));
    for (const contract of people.flatMap(({ contracts }) => contracts)) withNumbers(contract, 'annualVacationDays');
    return people;
  }
}

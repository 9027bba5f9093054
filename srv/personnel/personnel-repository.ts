import { draftRemains } from '../cap/abandoned-drafts';
import { DELETE, insertAll, run, SELECT, TABLE, UPDATE } from '../cap/sql';
import type { Correction, Person, PersonName } from '../people/rules/person';
import { newId } from '../shared/ids';
import type { ContractFields } from './rules/contract-terms';

export type NewPerson = Pick<
  Person,
  'ID' | 'name' | 'email' | 'personnelNumber' | 'dateOfBirth' | 'approver_ID' | 'trackingFrom'
>;

/** The writes of HR's tasks. Each runs inside the command of administration/ that checks and follows it. */
export class PersonnelRepository {
  /** Those with that personnel number, or with that login in any letter case. */
  findAlike(login: string, personnelNumber: string | null): Promise<PersonName[]> {
    return run(
      SELECT.from(TABLE.people).columns('ID', 'name', 'personnelNumber')
        .where`lower(ID) = ${login.toLowerCase()} or personnelNumber is not null and personnelNumber = ${personnelNumber}`,
    );
  }

  /** Saving that draft would undo whatever is written meanwhile. */
  isBeingEdited(userId: string): Promise<boolean> {
    return draftRemains('AdminService', 'Users', { ID: userId });
  }

  addPerson(person: NewPerson): Promise<void> {
    return insertAll(TABLE.people, [person]);
  }

  /** What is not given stays, but for the date from which the accounts count. */
  async completePerson({ ID, trackingFrom, ...fields }: NewPerson): Promise<void> {
    const given = Object.fromEntries(Object.entries(fields).filter(([, value]) => value !== null));
    await run(
      UPDATE.entity(TABLE.people)
        .with({ ...given, trackingFrom })
        .where({ ID }),
    );
  }

  async activate(userId: string): Promise<void> {
    await run(UPDATE.entity(TABLE.people).with({ active: true }).where({ ID: userId }));
  }

  /** It takes all other fields from the contract `baseId`, also those that a company has added. */
  async addContract(user_ID: string, { furtherWeeks, ...fields }: ContractFields, baseId?: string): Promise<void> {
    const base = baseId ? await run<object>(SELECT.one.from(TABLE.contracts).where({ ID: baseId })) : {};
    const ID = newId();
    await insertAll(TABLE.contracts, [{ ...base, ...fields, ID, user_ID }]);
    await insertAll(TABLE.contractWeeks, weeksOf(ID, furtherWeeks));
  }

  async changeContract(ID: string, { furtherWeeks, ...fields }: Partial<ContractFields>): Promise<void> {
    await run(
      UPDATE.entity(TABLE.contracts)
        .with({ ...fields })
        .where({ ID }),
    );
    if (!furtherWeeks) return;
    await run(DELETE.from(TABLE.contractWeeks).where({ contract_ID: ID }));
    await insertAll(TABLE.contractWeeks, weeksOf(ID, furtherWeeks));
  }

  addCorrection(correction: Correction): Promise<void> {
    return insertAll(TABLE.corrections, [correction]);
  }
}

const weeksOf = (contract_ID: string, weeks: ContractFields['furtherWeeks']): object[] =>
  weeks.map((week) => ({ ...week, ID: newId(), contract_ID }));

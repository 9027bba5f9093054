import { DELETE, INSERT, run, SELECT, TABLE, UPDATE } from '../cap/sql';
import type { CompanyHoliday, Settings } from '../company/rules/company';
import type { Person } from '../people/rules/person';
import { newId } from '../shared/ids';
import type { ContractPlan } from './rules/contract-plan';

export type PersonFields = Partial<
  Pick<
    Person,
    | 'name'
    | 'active'
    | 'email'
    | 'personnelNumber'
    | 'dateOfBirth'
    | 'approver_ID'
    | 'deputy_ID'
    | 'trackingFrom'
    | 'employedUntil'
  >
>;

/** The bare writes, which the commands of the administration wrap as they wrap CAP's. */
export class StaffRepository {
  async addPerson(ID: string, fields: PersonFields): Promise<void> {
    await run(INSERT.into(TABLE.people).entries({ ID, ...fields }));
  }

  async changePerson(ID: string, fields: PersonFields): Promise<void> {
    await run(
      UPDATE.entity(TABLE.people)
        .with({ ...fields })
        .where({ ID }),
    );
  }

  /** A following contract keeps what a list cannot say, such as a limit or a field that the company has added. */
  async saveContract(user_ID: string, { kind, former, validFrom, terms }: ContractPlan): Promise<void> {
    const theFormer = { ID: former?.ID ?? '' };
    if (kind === 'correction') {
      await run(
        UPDATE.entity(TABLE.contracts)
          .with({ validFrom, ...terms })
          .where(theFormer),
      );
      return;
    }
    const kept = former && (await run<object>(SELECT.one.from(TABLE.contracts).where(theFormer)));
    const validUntil = kind === 'change' ? (former?.validUntil ?? null) : null;
    if (validUntil) await run(UPDATE.entity(TABLE.contracts).with({ validUntil: null }).where(theFormer));
    await run(INSERT.into(TABLE.contracts).entries({ ...kept, ID: newId(), user_ID, validFrom, validUntil, ...terms }));
  }

  /** Whether the back office holds a draft of the person, which would undo a change when it is saved. */
  async hasDraft(ID: string): Promise<boolean> {
    return Boolean(await run(SELECT.one.from('AdminService.Users.drafts').columns('ID').where({ ID })));
  }

  async listedDays(user_ID: string): Promise<number | undefined> {
    const query = SELECT.one
      .from(TABLE.corrections)
      .columns('listedDays')
      .where({ user_ID, kind: 'opening', listedDays: { '!=': null } });
    const row = await run<{ listedDays: number | string } | undefined>(query);
    return row && Number(row.listedDays);
  }

  async noteListedDays(ID: string, listedDays: number): Promise<void> {
    await run(UPDATE.entity(TABLE.corrections).with({ listedDays }).where({ ID }));
  }

  async hasContracts(): Promise<boolean> {
    return Boolean(await run(SELECT.one.from(TABLE.contracts).columns('ID')));
  }

  async changeSettings(settings: Partial<Settings>): Promise<void> {
    await run(
      UPDATE.entity(TABLE.settings)
        .with({ ...settings })
        .where({ ID: 1 }),
    );
  }

  async addHoliday(holiday: CompanyHoliday): Promise<void> {
    await run(INSERT.into(TABLE.companyHolidays).entries({ ...holiday }));
  }

  async removeHoliday(ID: string): Promise<void> {
    await run(DELETE.from(TABLE.companyHolidays).where({ ID }));
  }
}

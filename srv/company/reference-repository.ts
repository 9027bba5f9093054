import { foreignKeys } from '../cap/model';
import { oneOf, run, SELECT, TABLE } from '../cap/sql';

export type CodeListName = 'ActivityTypes' | 'WorkLocations' | 'TravelTypes' | 'Region';

export type Deletable = 'Users' | 'Projects' | 'EntryTypes' | 'ActivityTypes' | 'WorkLocations' | 'TravelTypes';

/** The tables whose rows keep what they refer to from being deleted. Which columns do so, the model says. */
const REFERRERS = [
  TABLE.entries,
  TABLE.bookings,
  TABLE.clocks,
  TABLE.absenceRequests,
  TABLE.corrections,
  TABLE.closings,
  TABLE.payrollRunPeople,
  TABLE.people,
  TABLE.contracts,
  TABLE.projects,
];

function usesOf(entity: Deletable): [table: string, column: string][] {
  const uses = REFERRERS.flatMap((table) =>
    foreignKeys(table, `tagwerk.${entity}`).map((column): [string, string] => [table, column]),
  );
  // A person's contracts go with them, and what a day was before a request is no association.
  const others = uses.filter(([table, column]) => table !== TABLE.contracts || column !== 'user_ID');
  return entity === 'EntryTypes' ? [...others, [TABLE.entries, 'priorType']] : others;
}

export class ReferenceRepository {
  /** Those of the codes that the list has. Until the transaction ends, they cannot be deleted. */
  async existing(list: CodeListName, codes: string[]): Promise<Set<string>> {
    if (codes.length === 0) return new Set();
    const query = SELECT.from(`tagwerk.${list}`)
      .columns('code')
      .where({ code: oneOf(codes) })
      .forShareLock();
    return new Set((await run<{ code: string }[]>(query)).map(({ code }) => code));
  }

  /** Waits for those who are about to refer to the row, and makes later ones wait for this transaction. */
  async isUsed(entity: Deletable, key: string): Promise<boolean> {
    const name = entity === 'Users' || entity === 'Projects' ? 'ID' : 'code';
    await run(
      SELECT.from(`tagwerk.${entity}`)
        .columns(name)
        .where({ [name]: key })
        .forUpdate(),
    );
    const uses = usesOf(entity).map(([table, column]) => [
      'exists',
      SELECT.from(table)
        .columns(column)
        .where({ [column]: key }),
    ]);
    const anyUse = uses.flatMap((use, index) => (index > 0 ? ['or', ...use] : use));
    return Boolean(await run(SELECT.one.from(TABLE.settings).columns('ID').where(anyUse)));
  }
}

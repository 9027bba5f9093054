import type * as db from '#cds-models/tagwerk';
import type { Correction } from '../domain/person';
import { fields, oneOf, run, SELECT, TABLE, withNumbers } from './sql';

const CORRECTION = fields<db.BalanceCorrection>('ID', 'user_ID', 'date', 'minutes', 'vacationDays', 'reason');

export class CorrectionRepository {
  async find(id: string): Promise<Correction | undefined> {
    return (await this.select({ ID: id }))[0];
  }

  /** A person has a handful in a year. */
  findFor(userIds: string[]): Promise<Correction[]> {
    return this.select({ user_ID: oneOf(userIds) });
  }

  private async select(where: object): Promise<Correction[]> {
    const rows = await run<Correction[]>(SELECT.from(TABLE.corrections).columns(CORRECTION).where(where));
    return rows.map((row) => withNumbers(row, 'vacationDays'));
  }
}

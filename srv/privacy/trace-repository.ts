import { replaceValue } from '../cap/logins';
import { mentions, textsWithNames } from '../cap/personal-tables';
import { run, SELECT, TABLE, UPDATE } from '../cap/sql';
import { distinct, pick } from '../shared/collections';
import type { Deletion } from './rules/retention';
import { changedAt, ERASED, nameRemover, valuesOf, withoutLogins } from './rules/traces';

interface Recorded {
  ID: string;
  field: string | null;
  oldValue: string | null;
  newValue: string | null;
}

const VALUES = ['oldValue', 'newValue'] as const;

/** What is stored escaped or on one line matches anything. That finds too much, so the rules decide on each row. */
const containing = (columns: readonly string[], texts: string[]): unknown[] =>
  columns
    .flatMap((column) =>
      texts.flatMap((text) => ['or', { ref: [column] }, 'like', { val: `%${text.replace(/[\\\s"]+/g, '%')}%` }]),
    )
    .slice(1);

/** The places where others' rows, and the company's, name a person. */
export class TraceRepository {
  /** The latest for each login that nobody has any more. */
  async deletions(): Promise<Deletion[]> {
    const rows = await run<Deletion[]>(
      SELECT.from(TABLE.history).columns('user_ID', 'changedAt', 'oldValue')
        .where`subject = 'Users' and action = 'delete' and user_ID is not null and not exists user`.orderBy(
        'changedAt',
      ),
    );
    return [...new Map(rows.map((row) => [row.user_ID, row])).values()];
  }

  /** The logins and names that the person's history knows. */
  async formerIdentity(userId: string): Promise<{ logins: string[]; names: string[] }> {
    const rows = await run<Recorded[]>(
      SELECT.from(TABLE.history)
        .columns('field', ...VALUES)
        .where({ user_ID: userId, subject: 'Users' }),
    );
    const held = (name: string): string[] =>
      distinct(rows.flatMap((row) => VALUES.flatMap((each) => valuesOf(name, { field: row.field, value: row[each] }))));
    return { logins: held('ID'), names: held('name') };
  }

  async removeLogin(userId: string): Promise<void> {
    for (const { table, column, isReference } of mentions())
      await replaceValue(table, column, userId, isReference ? null : ERASED);
  }

  /** The history keeps a login as it was then. */
  async removeFromHistory(logins: string[]): Promise<void> {
    const fields = distinct(mentions().map(({ column }) => column));
    const rows = await run<Recorded[]>(
      SELECT.from(TABLE.history)
        .columns('ID', 'field', ...VALUES)
        .where(containing(VALUES, logins)),
    );
    for (const row of rows) {
      const [oldValue, newValue] = VALUES.map((each) =>
        withoutLogins({ field: row.field, value: row[each] }, fields, logins),
      );
      if (oldValue === row.oldValue && newValue === row.newValue) continue;
      await run(UPDATE.entity(TABLE.history).with({ oldValue, newValue }).where({ ID: row.ID }));
    }
  }

  async removeNames(names: string[], othersNames: string[]): Promise<void> {
    const without = nameRemover(names, othersNames);
    for (const { table, keys, column, path } of textsWithNames()) {
      const rows = await run<Record<string, string>[]>(
        SELECT.from(table)
          .columns(...keys, column)
          .where(containing([column], names)),
      );
      for (const row of rows) {
        const text = row[column] as string;
        const left = path ? JSON.stringify(changedAt(JSON.parse(text), path, without)) : without(text);
        if (left !== text)
          await run(
            UPDATE.entity(table)
              .with({ [column]: left })
              .where(pick(row, keys)),
          );
      }
    }
  }
}

import { buffer } from 'node:stream/consumers';
import type { Readable } from 'node:stream';
import { DRAFT_ADMINISTRATION } from '../cap/drafts';
import { plainValues } from '../cap/model';
import { DRAFT_KEY, personalTables, type PersonalTable } from '../cap/personal-tables';
import { DELETE, deleteAll, oneOf, run, SELECT } from '../cap/sql';
import { distinct } from '../shared/collections';

export type StoredRow = Record<string, unknown>;

/** A person, with the drafts of their rows. */
export interface Holder {
  userId: string;
  draftIds: string[];
}

export interface Page {
  rows: StoredRow[];
  /** The key after which the next page begins, if there can be one. */
  next?: unknown;
}

const ROWS_A_PAGE = 1000;

const is = (path: string, value: string | null): unknown[] => [{ ref: path.split('.') }, '=', { val: value }];
const anyOf = (conditions: unknown[][]): unknown[] => [
  { xpr: conditions.flatMap((each, index) => (index > 0 ? ['or', ...each] : each)) },
];
const ownedBy = ({ owners }: PersonalTable, userId: string): unknown[] => anyOf(owners.map((path) => is(path, userId)));

/** What a person was told of somebody else is that other's data. */
function shownTo(table: PersonalTable, { userId, draftIds }: Holder): object {
  const { isDraft, about } = table;
  if (isDraft) return { [DRAFT_KEY]: oneOf(draftIds) };
  if (!about) return ownedBy(table, userId);
  return [...ownedBy(table, userId), 'and', ...anyOf([is(about, userId), [{ ref: [about] }, 'is', 'null']])];
}

/** The rows that are a person's, in whichever tables the model has. */
export class PersonalRowRepository {
  tables(): PersonalTable[] {
    return personalTables();
  }

  async holder(userId: string): Promise<Holder> {
    const found: StoredRow[] = [];
    for (const table of personalTables().filter(({ isDraft, owners }) => isDraft && owners.length > 0)) {
      found.push(...(await run<StoredRow[]>(SELECT.from(table.name).columns(DRAFT_KEY).where(ownedBy(table, userId)))));
    }
    return { userId, draftIds: distinct(found.map((row) => row[DRAFT_KEY] as string)) };
  }

  /** Without secrets and files. Only a table with one key can grow long, so the others come whole. */
  async page(table: PersonalTable, holder: Holder, after?: unknown): Promise<Page> {
    const { name, keys, columns } = table;
    const key = keys.length === 1 ? keys.find((each) => columns.includes(each)) : undefined;
    const query = SELECT.from(name).columns(columns).where(shownTo(table, holder));
    if (keys.length > 0) query.orderBy(...keys);
    if (key) query.limit(ROWS_A_PAGE);
    if (key && after !== undefined) query.where({ [key]: { '>': after } });
    const rows = await run<StoredRow[]>(query);
    return {
      rows: rows.map((row) => ({ ...row, ...plainValues(name, row, columns) })),
      next: key && rows.length === ROWS_A_PAGE ? rows.at(-1)?.[key] : undefined,
    };
  }

  async file({ name }: PersonalTable, column: string, keys: StoredRow): Promise<Buffer | undefined> {
    const row = await run<StoredRow | undefined>(SELECT.one.from(name).columns(column).where(keys));
    const content = row?.[column] as Readable | Buffer | null | undefined;
    return !content ? undefined : Buffer.isBuffer(content) ? content : buffer(content);
  }

  /** Also the drafts that the person has begun of others' rows, which nobody else can open. */
  async remove({ userId, draftIds }: Holder): Promise<void> {
    const begun = await run<{ DraftUUID: string }[]>(
      SELECT.from(DRAFT_ADMINISTRATION)
        .columns('DraftUUID')
        .where(anyOf([is('CreatedByUser', userId), is('InProcessByUser', userId), is('LastChangedByUser', userId)])),
    );
    const drafts = distinct([...draftIds, ...begun.map(({ DraftUUID }) => DraftUUID)]);
    // Parts first, since they are found through their whole.
    for (const table of personalTables().toReversed()) {
      if (table.isDraft) await deleteAll(table.name, DRAFT_KEY, drafts);
      else await run(DELETE.from(table.name).where(ownedBy(table, userId)));
    }
    await deleteAll(DRAFT_ADMINISTRATION, 'DraftUUID', drafts);
  }
}

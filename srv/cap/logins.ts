import cds from '@sap/cds';
import { distinct } from '../shared/collections';
import type { StoredElement } from './model';

export interface Column extends StoredElement {
  '@tagwerk.login'?: boolean;
  _target?: { name: string; keys?: Record<string, Column> };
}

export interface Table<Element extends Column = Column> {
  name: string;
  kind: string;
  query?: object;
  drafts?: Table<Element>;
  '@cds.persistence.skip'?: boolean;
  elements: Record<string, Element>;
}

const DRAFT_OWNERS = ['CreatedByUser', 'LastChangedByUser', 'InProcessByUser'];

/** The entities that have rows of their own, and the drafts of the others. */
export function storedTables<Element extends Column>(): Table<Element>[] {
  const entities = (Object.values(cds.db.model.definitions) as unknown as Table<Element>[]).filter(
    ({ kind }) => kind === 'entity',
  );
  return distinct(
    entities.flatMap((entity) =>
      entity.query ? (entity.drafts ?? []) : entity['@cds.persistence.skip'] ? [] : entity,
    ),
  );
}

export const loginsIn = <Element extends Column>(table: Table<Element>): Element[] =>
  Object.values(table.elements).filter(
    (column) => !column.isAssociation && !column.virtual && holdsLogin(table, column),
  );

/** Every stored column that holds a login, by the model: so one that a company adds is among them. Drafts count too. */
export function loginColumns(): [table: string, column: string][] {
  const found = storedTables().flatMap((table) =>
    loginsIn(table).map(({ name }): [string, string] => [table.name, name]),
  );
  return [...found, ...DRAFT_OWNERS.map((column): [string, string] => ['DRAFT.DraftAdministrativeData', column])];
}

function holdsLogin({ elements }: Table, column: Column): boolean {
  const keys = elements[column['@odata.foreignKey4'] ?? '']?._target?.keys;
  const isStamped = [column['@cds.on.insert'], column['@cds.on.update']].some((stamp) => stamp?.['='] === '$user');
  return Boolean(column['@tagwerk.login'] ?? keys?.ID?.['@tagwerk.login']) || isStamped;
}

/** In plain SQL, since CAP changes no key and would stamp each row as modified. */
export async function replaceValue(
  table: string,
  column: string,
  from: string,
  to: string | null,
  condition = '1 = 1',
): Promise<void> {
  const [first, second] = cds.db.kind === 'postgres' ? ['$1', '$2'] : ['?', '?'];
  await cds.db.run(
    `UPDATE ${table.replaceAll('.', '_')} SET ${column} = ${first} WHERE ${column} = ${second} AND ${condition}`,
    [to, from],
  );
}

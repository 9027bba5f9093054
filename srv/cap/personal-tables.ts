// What the model says of where a person is stored, with whatever a company has added to it.
import { loginsIn, storedTables, type Column, type Table } from './logins';

interface Element extends Column {
  '@PersonalData.FieldSemantics'?: string | { '#': string };
  '@tagwerk.about'?: boolean;
  '@tagwerk.names'?: boolean | string;
  '@tagwerk.secret'?: boolean;
}

type Entity = Table<Element>;

export interface PersonalTable {
  name: string;
  isDraft: boolean;
  /** The paths to the logins of those whose row it is. A part, such as a booking, has those of its whole. */
  owners: string[];
  /** The one of them which, where it is set, says that the row is about that person alone. */
  about?: string;
  keys: string[];
  /** The columns that may be shown, and those of them that hold files. */
  columns: string[];
  files: string[];
}

export interface Mention {
  table: string;
  column: string;
  /** An association, which must lead to somebody or be empty. */
  isReference: boolean;
}

export interface TextWithNames {
  table: string;
  keys: string[];
  column: string;
  /** The text is JSON, and the name is at this place in it. */
  path?: string[];
}

export const DRAFT_KEY = 'DraftAdministrativeData_DraftUUID';

/** An annotation of an association counts for its foreign key. */
const sourceOf = (table: Entity, column: Element): Element =>
  table.elements[column['@odata.foreignKey4'] ?? ''] ?? column;

function isOwner(table: Entity, column: Element): boolean {
  const { name, key, '@PersonalData.FieldSemantics': semantics } = sourceOf(table, column);
  const meaning = typeof semantics === 'object' ? semantics['#'] : semantics;
  return meaning === 'DataSubjectID' || name === 'user' || Boolean(key);
}

const ownersIn = (table: Entity): Element[] => loginsIn(table).filter((column) => isOwner(table, column));
const isDraft = (table: Entity): boolean => DRAFT_KEY in table.elements;
const storedIn = (table: Entity): Element[] =>
  Object.values(table.elements).filter((each) => !each.isAssociation && !each.virtual && !each.value);
const keysOf = (table: Entity): string[] => storedIn(table).flatMap(({ key, name }) => (key ? name : []));

function ownerPaths(table: Entity, tables: Entity[], seen: Entity[] = []): string[] {
  const own = ownersIn(table).map(({ name }) => name);
  if (own.length > 0 || seen.includes(table)) return own;
  return Object.values(table.elements).flatMap(({ name, _target, isComposition }) => {
    const whole = tables.find((each) => each.name === _target?.name);
    const isPart = Object.values(whole?.elements ?? {}).some(
      (each) => each.isComposition && each._target?.name === table.name,
    );
    if (!whole || !isPart || isComposition) return [];
    return ownerPaths(whole, tables, [...seen, table]).map((path) => `${name}.${path}`);
  });
}

/** The tables with rows that are a person's, each whole before its parts. Any draft can be: its author's. */
export function personalTables(): PersonalTable[] {
  const tables = storedTables<Element>();
  const depth = ({ owners }: PersonalTable): number => Math.max(0, ...owners.map((path) => path.split('.').length));
  return tables
    .map((table): PersonalTable => {
      const shown = storedIn(table).filter((each) => !sourceOf(table, each)['@tagwerk.secret']);
      const isFile = ({ _type, type }: Element): boolean => /Binary/.test(_type ?? type);
      return {
        name: table.name,
        isDraft: isDraft(table),
        owners: isDraft(table) ? ownersIn(table).map(({ name }) => name) : ownerPaths(table, tables),
        about: ownersIn(table).find((each) => sourceOf(table, each)['@tagwerk.about'])?.name,
        keys: keysOf(table),
        columns: shown.filter((each) => !isFile(each)).map(({ name }) => name),
        files: shown.filter(isFile).map(({ name }) => name),
      };
    })
    .filter((table) => table.isDraft || table.owners.length > 0)
    .sort((a, b) => Number(a.isDraft) - Number(b.isDraft) || (a.isDraft ? 0 : depth(a) - depth(b)));
}

/** The columns by which a row names somebody whose row it is not: its author, its decider, an approver. */
export const mentions = (): Mention[] =>
  storedTables<Element>().flatMap((table) =>
    loginsIn(table)
      .filter((column) => !isOwner(table, column))
      .map((column) => ({ table: table.name, column: column.name, isReference: sourceOf(table, column) !== column })),
  );

/** The texts into which Tagwerk writes people's names. */
export const textsWithNames = (): TextWithNames[] =>
  storedTables<Element>().flatMap((table) =>
    storedIn(table).flatMap(({ name: column, '@tagwerk.names': where }) => {
      const path = typeof where === 'string' ? where.split('.') : undefined;
      return where ? { table: table.name, keys: keysOf(table), column, path } : [];
    }),
  );

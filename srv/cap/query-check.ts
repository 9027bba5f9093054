import {
  entityNamed,
  isOperand,
  keyElementOf,
  nameOf,
  type Entity,
  type Operand,
  type Segment,
  type Select,
  type Token,
} from './cqn';
import { DRAFT_ELEMENTS, draftsWanted, isEditingState } from './drafts';
import { badQuery, checkCondition, elementAt, pathName, scopeOf, typeOf, type Scope, type Type } from './query-types';
import type { Uuids } from './uuids';

// Refuses a query that cannot be worked out, in the same way on every database. What fails later is a server fault.

type Options = Omit<Select, 'from'>;

/** CAP's grammar also allows quotes and dots. */
const ALIAS = /^([\p{L}_][\p{L}\d_]*|\$count)$/u;
const NUMBERS: Type[] = ['integer', 'number'];
const ORDERED: Type[] = [...NUMBERS, 'text', 'uuid', 'instant', 'time'];
const AGGREGATES = new Map<unknown, Type[]>([
  ['sum', NUMBERS],
  ['average', NUMBERS],
  ['avg', NUMBERS],
  ['min', ORDERED],
  ['max', ORDERED],
  ['count', [...ORDERED, 'boolean']],
  ['countdistinct', [...ORDERED, 'boolean']],
]);

/** Returns the scope of the path's last entity. */
export function checkPath(path: Segment[], uuids: Uuids): Scope {
  let scope: Scope | undefined;
  for (const segment of path) {
    const name = nameOf(segment);
    const entity = scope ? scope.entity.elements[name]?._target : entityNamed(name);
    if (!entity) throw badQuery(name);
    scope = scopeOf(entity, uuids);
    if (typeof segment === 'string' || !segment.where) continue;
    const other = segment.where.filter(isOperand).find(({ ref }) => ref && !entity.elements[pathName(ref)]?.key);
    if (other) throw badQuery(pathName(other.ref));
    checkCondition(segment.where, scope, isEditingState);
  }
  if (!scope || path.filter((segment) => nameOf(segment) === 'SiblingEntity').length > 1) {
    throw badQuery('SiblingEntity');
  }
  return scope;
}

/** Returns what the result has to offer to a query over it. */
export function checkSelect(select: Select, uuids: Uuids): Scope {
  const { SELECT: inner, ref = [] } = select.from;
  if (inner) checkInnerPage(inner);
  const scope = inner ? checkSelect(inner, uuids) : checkPath(ref, uuids);
  // CAP loses a path on its way out of an inner query.
  const lost = [...scope.named.keys()].filter((name) => name.includes('/'));
  for (const name of lost) scope.named.delete(name);
  if (lost.length > 0 && (select.columns ?? ['*']).includes('*')) throw badQuery('$apply');
  // For each `identity` in a `concat` it adds the groups once more, and then trips over them.
  if (select.groupBy && select.columns) select.columns = withoutRepeats(select.columns);
  if (select.one && (inner || select.limit?.offset)) throw badQuery(inner ? '$apply' : '$skip');
  const result = checkOptions(select, scope, Boolean(scope.entity.drafts));
  // CAP cannot hand whole rows on from an inner query if they have a foreign key or a field that is not stored.
  const isPlain = (): boolean => Object.values(scope.entity.elements).every((each) => !each?.virtual && !each?.keys);
  if (inner && !result.onlyNamed && !isPlain()) throw badQuery('$apply');
  checkDraftSupport(select, result);
  // CAP's drafts do not know this aggregate, and add the key to its row unless there is a grouping.
  if (scope.entity.drafts && select.columns?.some(isDistinctCount)) select.groupBy ??= [];
  return result;
}

/** What CAP's drafts cannot do. */
function checkDraftSupport(select: Select, { entity, onlyNamed }: Scope): void {
  const { SELECT: inner, ref: path = [] } = select.from;
  const drafts = draftsWanted(select);
  // It keeps drafts to their owner only in the outermost query.
  if (inner && drafts) throw badQuery('$apply');
  if (entity.name.endsWith('.DraftAdministrativeData') && onlyNamed) throw badQuery(entity.name);
  if (drafts) checkBelowDraft(select.columns ?? [], entity, true);
  if (drafts !== 'mixed') return;
  // It mixes a list of drafts with the saved rows, in memory.
  const isOwnList =
    path.length === 1 || entityNamed(nameOf(path[0] ?? ''))?.elements[nameOf(path[1] ?? '')]?.isComposition;
  if (select.one || !isOwnList || path.length > 2) throw badQuery('SiblingEntity');
  if (onlyNamed && !isCount(select)) throw badQuery('$apply');
  if (select.orderBy?.some(({ ref }) => !ref)) throw badQuery('$orderby');
}

/** A draft's association leads to a saved row, and there CAP looks in vain for a draft's own fields. */
function checkBelowDraft(columns: Token[], entity: Entity, isDraft: boolean): void {
  for (const { ref, expand } of columns.filter(isOperand)) {
    const element = entity.elements[pathName(ref)];
    if (!isDraft && element?.name === 'DraftAdministrativeData') throw badQuery(element.name);
    const staysDraft = isDraft && Boolean(entity.drafts?.elements[pathName(ref)]?._target?.isDraft);
    if (expand && element?._target) checkBelowDraft(expand, element._target, staysDraft);
  }
}

/** CAP fills in a page size only for the outermost query. */
function checkInnerPage({ limit }: Options): void {
  if (limit?.offset && !limit.rows) throw badQuery('$skip');
}

const withoutRepeats = (columns: Token[]): Token[] => [
  ...new Map(columns.map((column) => [JSON.stringify(column), column])).values(),
];
const isDistinctCount = (column: Token): boolean => isOperand(column) && column.func === 'countdistinct';
const isCount = ({ columns }: Options): boolean => columns?.length === 1 && (columns[0] as Operand).as === '$count';
/** CAP adds columns for a file's type and name, under names that no client can write. */
const isClients = ({ as = '' }: Operand): boolean => !/@|^\$media/.test(as);
const isOfDrafts = ({ ref: [first = ''] = [] }: Operand): boolean => DRAFT_ELEMENTS.has(nameOf(first));
const isTaken = (alias: string, { named, onlyNamed, entity }: Scope): boolean =>
  named.has(alias) || DRAFT_ELEMENTS.has(alias) || (!onlyNamed && Object.hasOwn(entity.elements, alias));
const isGrouped = ({ groupBy, columns }: Options): boolean =>
  Boolean(groupBy ?? columns?.some((column) => isOperand(column) && AGGREGATES.has(column.func)));

function checkOptions(options: Options, scope: Scope, knowsDrafts = false): Scope {
  const { where = [], groupBy = [], columns = ['*'], having = [], orderBy = [], search = [], limit } = options;
  const [top = 0, skip = 0] = [limit?.rows?.val, limit?.offset?.val];
  if (!Number.isSafeInteger(top)) throw badQuery('$top');
  if (!Number.isSafeInteger(skip)) throw badQuery('$skip');
  checkCondition(where, scope, knowsDrafts ? isEditingState : undefined);
  for (const term of search.filter(isOperand)) typeOf(term, scope);

  const onlyNamed = isGrouped(options) || scope.onlyNamed;
  const result: Scope = { ...scope, named: new Map(isGrouped(options) ? [] : scope.named), onlyNamed };
  for (const group of groupBy) result.named.set(pathName(group.ref), typeOf(group, scope));
  if (isGrouped(options) && options.columns?.includes('*')) throw badQuery('*');
  const groups = new Map(result.named);
  for (const column of columns.filter(isOperand).filter(isClients)) {
    // After a write, CAP reads a list that was sent empty as null.
    if (column.val === null && scope.entity.elements[column.as ?? '']?.isComposition) continue;
    if (column.ref) checkField(column, result, knowsDrafts);
    else if (column.as && ALIAS.test(column.as) && !isTaken(column.as, result))
      result.named.set(column.as, computedType(column, scope));
    else if (!column.expand) throw badQuery(column.as ?? column.func ?? '$compute');
  }
  if (!onlyNamed) keepOneStoredColumn(columns, scope.entity);
  checkCondition(having, { ...result, named: groups, aggregates: result.named });
  for (const by of orderBy) {
    if (by.ref && !by.ref.some((segment) => typeof segment !== 'string')) checkField(by, result, knowsDrafts, true);
    else typeOf(by, result);
  }
  return result;
}

/** OData adds the key to every `$select`. REST does not, and the database needs something to select. */
function keepOneStoredColumn(columns: Token[], entity: Entity): void {
  const isUnstored = (column: Token): boolean =>
    isOperand(column) && (isOfDrafts(column) || Boolean(entity.elements[pathName(column.ref)]?.virtual));
  if (!entity['@cds.persistence.skip'] && columns.every(isUnstored)) columns.push({ ref: [keyElementOf(entity).name] });
}

function checkField(column: Operand, scope: Scope, knowsDrafts: boolean, needsValue = false): void {
  const { ref = [], expand } = column;
  const name = pathName(ref);
  if (scope.named.has(name) && !expand) return;
  // `groupby((user/name))` returns the name within its user.
  if (scope.onlyNamed && expand) {
    for (const each of expand) {
      checkField(isOperand(each) ? { ...each, ref: [...ref, ...(each.ref ?? [])] } : { ref }, scope, false);
    }
    return;
  }
  const isSpecial = isOfDrafts(column) && !scope.onlyNamed;
  if (isSpecial && (ref.length > 1 || needsValue) && !knowsDrafts) throw badQuery(name);
  const element = isSpecial ? scope.entity.elements[name] : elementAt(ref, scope);
  // CAP would drop an order by a field that is not stored.
  if (needsValue && !isSpecial) typeOf({ ref }, scope);
  checkInnerPage(column);
  if (expand && element?._target) checkOptions({ ...column, columns: expand }, scopeOf(element._target, scope.uuids));
}

function computedType(column: Operand, scope: Scope): Type {
  const { func, args: [argument, ...others] = [], xpr } = column;
  const accepted = AGGREGATES.get(func);
  if (accepted && argument && others.length === 0) {
    const type = typeOf(argument, scope);
    if (!accepted.includes(type)) throw badQuery(func ?? '');
    return func === 'min' || func === 'max' ? type : 'number';
  }
  if (!xpr) return typeOf(column, scope);
  xpr.forEach((token, at) => checkArithmetic(token, xpr[at - 1], scope));
  return 'number';
}

function checkArithmetic(token: Token, before: Token | undefined, scope: Scope): void {
  if (!isOperand(token)) {
    if (!/^[-+*/]$/.test(token)) throw badQuery(token);
  } else if (before === '/' && !Number(token.val)) throw badQuery('div');
  else if (typeof token.val !== 'number' && !NUMBERS.includes(computedType(token, scope))) throw badQuery('$compute');
}

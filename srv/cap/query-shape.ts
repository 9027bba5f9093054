import { QUERY_LIMITS } from '../shared/limits';
import { entityNamed, nameOf, type Entity, type Operand, type Segment, type Select, type Token } from './cqn';
import { responseError } from './errors';

/** What a query and an expanded column have in common. */
interface Clauses extends Pick<Select, 'where' | 'orderBy' | 'groupBy' | 'limit'> {
  having?: Token[];
}

/** Where in the model a query has got to. Past a name that the model lacks there is no entity; CAP reports that. */
interface Place {
  entity?: Entity;
  path: string;
  steps: number;
  lists: number;
}

/** CAP writes a function's arguments into the SQL several times, and each `concat` doubles a text. */
const WEIGHT_IN_A_FUNCTION = 4;
const MOST_ARGUMENTS = 3;

const beyond = (key: string, limit?: number): Error => responseError(400, key, limit ? [limit] : undefined);
export const tooManySteps = (): Error => beyond('QUERY_TOO_MANY_STEPS', QUERY_LIMITS.steps);

/**
 * Refuses what would take long to turn into SQL, or long for a single row. What a query costs on the stored rows
 * shows only while it runs: see `budget.ts`.
 */
export function assertShape(selects: Select[], protocol?: string): void {
  const shape = new Shape(protocol === 'odata');
  for (const select of selects) shape.select(select);
}

class Shape {
  private terms = 0;
  private computed = 0;
  private subqueries = 0;
  /** The same path is one join, however often it is named. */
  private readonly steps = new Set<string>();
  private readonly joinedLists = new Map<string, string>();

  /** OData answers `$select=content` with the file's type; REST would load the file. */
  constructor(private readonly maySelectFiles: boolean) {}

  select(select: Select): Place {
    const { SELECT: inner, ref = [] } = select.from;
    const place = inner ? this.step(this.apart(this.select(inner)), '') : this.root(ref);
    this.clauses(select, select.columns, place);
    return place;
  }

  /** A path's lists do not multiply: each but the last has a key. */
  private root([first = '', ...rest]: Segment[]): Place {
    const start = this.apart({ entity: entityNamed(nameOf(first) ?? ''), path: '', steps: 0, lists: 0 });
    return rest.reduce((place, segment) => ({ ...this.step(place, nameOf(segment)), lists: 0 }), start);
  }

  private clauses({ where, having, orderBy, groupBy, limit }: Clauses, columns: Token[] = [], place: Place): void {
    // SQLite takes a negative limit for none.
    if ([limit?.rows, limit?.offset].some((bound) => bound && bound.val < 0)) throw beyond('NEGATIVE_PAGE');
    for (const tokens of [where, having, orderBy, groupBy]) this.expression(tokens, place);
    for (const column of columns) if (typeof column === 'object') this.column(column, place);
  }

  private column(column: Operand & Clauses, place: Place): void {
    if (column.as && ++this.computed > QUERY_LIMITS.computedFields) {
      throw beyond('QUERY_TOO_MANY_COMPUTED', QUERY_LIMITS.computedFields);
    }
    if (!column.expand) return this.operand(column, place, 0, this.maySelectFiles && !column.as);
    const all = Object.values(place.entity?.elements ?? {}).filter((element) => element?.isAssociation);
    for (const name of column.ref?.slice(0, 1).map(nameOf) ?? all.map((element) => element?.name ?? '')) {
      this.clauses(column, column.expand, this.step(this.apart(place), name));
    }
  }

  private expression(tokens: Token[] = [], place: Place, functions = 0): void {
    for (const [index, token] of tokens.entries()) {
      if (typeof token !== 'object' || token === null) continue;
      if (tokens[index - 1] === 'exists') this.follow(token.ref ?? [], this.apart(place));
      else this.operand(token, place, functions);
    }
  }

  private operand({ ref, xpr, list, args, func }: Operand, place: Place, functions: number, mayBeFile = false): void {
    if (xpr) return this.expression(xpr, place, functions);
    this.terms += WEIGHT_IN_A_FUNCTION ** Math.max(0, functions - 1);
    if (this.terms > QUERY_LIMITS.terms) throw beyond('QUERY_TOO_MANY_TERMS', QUERY_LIMITS.terms);
    if (Array.isArray(list)) this.expression(list, place, functions);
    if (Array.isArray(args)) {
      if (args.length > MOST_ARGUMENTS) throw responseError(400, 'QUERY_OPTION_NOT_SUPPORTED', [func ?? '']);
      this.expression(args, place, functions + 1);
    }
    if (ref) this.follow(ref, place, { isJoin: true, mayBeFile });
  }

  private follow(ref: Segment[], from: Place, { isJoin = false, mayBeFile = false } = {}): void {
    let place = from;
    for (const segment of ref) {
      const element = place.entity?.elements[nameOf(segment)];
      if (element?.type === 'cds.LargeBinary' && !mayBeFile) throw beyond('FILE_AT_OWN_ADDRESS');
      if (!element?.isAssociation) continue;
      place = this.step(place, element.name);
      if (isJoin && element.is2many) this.join(place.path);
      if (typeof segment === 'object') this.expression(segment.where, place);
    }
  }

  /** Two joined lists give every pair of their rows. */
  private join(path: string): void {
    const [subquery = ''] = path.split('/');
    if ((this.joinedLists.get(subquery) ?? path) !== path) throw beyond('QUERY_JOINS_LISTS');
    this.joinedLists.set(subquery, path);
  }

  /** The same place in a subquery, which shares no joins. */
  private apart(place: Place): Place {
    return { ...place, path: String(++this.subqueries) };
  }

  /** Along an association or, without a name, to the next step of `$apply`. */
  private step(from: Place, name: string): Place {
    const element = from.entity?.elements[name];
    const [steps, lists] = [from.steps + 1, from.lists + (element?.is2many ? 1 : 0)];
    const path = `${from.path}/${name}`;
    if (this.steps.add(path).size > QUERY_LIMITS.steps) throw tooManySteps();
    if (steps > QUERY_LIMITS.stepsInARow) throw beyond('QUERY_TOO_DEEP', QUERY_LIMITS.stepsInARow);
    if (lists > QUERY_LIMITS.listsInARow) throw beyond('QUERY_TOO_MANY_LISTS', QUERY_LIMITS.listsInARow);
    return { entity: name ? element?._target : from.entity, path, steps, lists };
  }
}

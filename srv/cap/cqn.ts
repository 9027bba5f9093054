import cds from '@sap/cds';
import type { Request } from './registry';

// The parts of CAP's query notation and reflected model that the handlers look at.

export type Segment = string | { id: string; where?: Token[] };
export type Token = string | Operand;

export interface Operand {
  ref?: Segment[];
  val?: unknown;
  xpr?: Token[];
  list?: Operand[];
  func?: string;
  args?: Operand[];
  as?: string;
  sort?: 'asc' | 'desc';
  implicit?: boolean;
  expand?: Token[];
  cast?: { type: string };
  /** Of an `$expand`. */
  where?: Token[];
}

export interface Select {
  from: { ref?: Segment[]; SELECT?: Select };
  columns?: Token[];
  where?: Token[];
  orderBy?: Operand[];
  groupBy?: Operand[];
  having?: Token[];
  search?: Token[];
  limit?: { rows?: { val: number }; offset?: { val: number } };
  one?: boolean;
  count?: boolean;
}

export interface Element {
  name: string;
  type?: string;
  _type?: string;
  /** Of a list. */
  items?: Element;
  /** Of a structured parameter. */
  elements?: Entity['elements'];
  key?: boolean;
  virtual?: boolean;
  default?: { val?: unknown };
  isAssociation?: boolean;
  isComposition?: boolean;
  is2many?: boolean;
  keys?: { ref: string[] }[];
  _target?: Entity;
  '@mandatory'?: boolean;
}

export interface Entity {
  name: string;
  elements: Record<string, Element | undefined>;
  isDraft?: boolean;
  drafts?: Entity;
  actives?: Entity;
  '@cds.persistence.skip'?: boolean;
  '@Common.DraftRoot.ActivationAction'?: string;
  actions?: Record<string, { params?: Entity['elements'] } | undefined>;
}

interface Query {
  SELECT?: Select;
  INSERT?: { into: Select['from'] };
  UPDATE?: { entity: Select['from']; with?: object };
  DELETE?: { from: Select['from'] };
}

const queryOf = (req: Request): Query | undefined => req.query as Query | undefined;

export const selectOf = (req: Request): Select | undefined => queryOf(req)?.SELECT;
export const targetOf = (req: Request): Entity | undefined => req.target as unknown as Entity | undefined;
export const entityNamed = (name: string): Entity | undefined =>
  cds.model?.definitions[name] as unknown as Entity | undefined;
export const nameOf = (segment: Segment): string => (typeof segment === 'string' ? segment : segment.id);
export const isOperand = (token: Token): token is Operand => typeof token === 'object';

/** Every entity that can be written has one key, beside the one that drafts add. */
export const keyElementOf = (entity: Entity): Element =>
  Object.values(entity.elements).find((element) => element?.key && element.name !== 'IsActiveEntity') as Element;

/** The value of that key in a path's segment. */
export function keyIn({ where = [] }: Exclude<Segment, string>): unknown {
  const at = where.findIndex((token) => isOperand(token) && token.ref && token.ref[0] !== 'IsActiveEntity');
  return (where[at + 2] as Operand | undefined)?.val;
}

/** The fields of an update whose values CAP has taken for expressions, such as `{"ref": ["ID"]}`. */
export const computedFieldsOf = (req: Request): string[] => Object.keys(queryOf(req)?.UPDATE?.with ?? {});

/** The segments of the URL's path, also under `$apply`. */
export function pathOf(req: Request): Segment[] {
  const query = queryOf(req);
  let from = query?.SELECT?.from ?? query?.INSERT?.into ?? query?.UPDATE?.entity ?? query?.DELETE?.from;
  while (from?.SELECT) from = from.SELECT.from;
  // Access checks read the path, so a query of an unknown shape must not pass for one without.
  if (query && !from?.ref?.length) throw new Error('The query names no entity.');
  return from?.ref ?? [];
}

/** Whether the service's own rules let the caller read the row that a path's segment names. */
export async function isReadable(service: cds.Service, segment: Segment): Promise<boolean> {
  const query = {
    SELECT: { one: true, from: { ref: [structuredClone(segment)] }, columns: [{ val: 1, as: 'found' }] },
  };
  return Boolean(await service.run(query as unknown as cds.Query));
}

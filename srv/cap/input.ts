import { ValidationError } from '../shared/errors';
import { computedFieldsOf, entityNamed, nameOf, pathOf, selectOf, targetOf, type Element, type Entity } from './cqn';
import { exchangeOf } from './entrance';
import { responseError } from './errors';
import { checkPath, checkSelect } from './query-check';
import { badQuery } from './query-types';
import type { HandlerRegistry, Request } from './registry';
import { dataOf, isFromClient, ownResponse, protocolOf, type Row } from './requests';
import { Uuids } from './uuids';
import { valueOfType } from './value-types';

type Elements = Entity['elements'];

interface Check {
  fillsDefaults: boolean;
  uuids: Uuids;
  /** The fields that REST has already decoded from Base64. */
  decoded: Set<string>;
}

const isRow = (value: unknown): value is Row => typeof value === 'object' && value !== null && !Array.isArray(value);

/** CAP's own bookkeeping, which a client could otherwise change on a draft. */
const DRAFT_FIELDS = [
  'DraftAdministrativeData',
  'DraftAdministrativeData_DraftUUID',
  'HasActiveEntity',
  'SiblingEntity',
];
const WRITES = ['CREATE', 'UPDATE', 'DELETE'];

export function inputChecks(registry: HandlerRegistry): void {
  registry.around(async (req, next, service) => {
    if (!isFromClient(req)) return next();
    const [target, select, path] = [targetOf(req), selectOf(req), pathOf(req)];
    const isWrite = target && WRITES.includes(req.event);
    const fillsDefaults = Boolean(isWrite) && service.name === 'AdminService';
    const check: Check = { fillsDefaults, uuids: new Uuids(), decoded: new Set() };
    if (isWrite) assertOwnPath(req);
    // REST hands on a `concat` as a request for nothing.
    if (!req.event) throw badQuery('$apply');
    if (select) checkSelect(select, check.uuids);
    else if (path.length > 0) checkPath(path, check.uuids);

    if (req.event !== 'READ' && req.event !== 'DELETE') {
      const operations = (target?.actions ?? service.actions) as NonNullable<Entity['actions']>;
      const elements = isWrite ? target.elements : (operations[req.event]?.params ?? {});
      checkBody(req, elements, isWrite ? target.name : req.event, check);
      if (isWrite && req.event === 'CREATE') assertKeys(dataOf(req), elements);
    }
    await check.uuids.toLowerCase(req.params as object[]);
    // REST clients have no use for drafts unless they ask for one.
    if (req.event === 'CREATE' && protocolOf(req) === 'rest' && target?.drafts) dataOf(req).IsActiveEntity ??= true;
    return next();
  });
}

/** A row is written at its own address or through its parent, so that the handlers know which one it is. */
function assertOwnPath(req: Request): void {
  const [root, ...navigations] = pathOf(req).map(nameOf);
  let entity = entityNamed(root ?? '');
  for (const navigation of navigations) {
    const element = entity?.elements[navigation];
    if (!element?.isComposition) throw responseError(405, 'WRITE_THROUGH_ASSOCIATION', [navigation]);
    entity = element._target;
  }
}

function checkBody(req: Request, elements: Elements, name: string, check: Check): void {
  const http = exchangeOf(req).req as { body?: unknown; _raw?: string } | undefined;
  // In a $batch, null stands for no body.
  const hasBody = http?.body === null ? Boolean(ownResponse(req)) : http?.body !== undefined;
  const [computed] = computedFieldsOf(req);
  if (hasBody && !Array.isArray(http?.body) && !isRow(http?.body)) throw new ValidationError('BAD_STRUCTURE', [name]);
  if (computed) throw new ValidationError('BAD_STRUCTURE', [computed], computed);
  checkRow((req.data ??= {}), elements, name, check);
  if (check.decoded.size === 0) return;
  JSON.parse(http?._raw ?? '{}', (field, value: unknown) =>
    value !== null && check.decoded.has(field) ? valueOfType('cds.LargeBinary', value, field) : value,
  );
}

/** CAP makes up a UUID, but no login or code. */
function assertKeys(row: Row, elements: Elements): void {
  for (const { key, name, _type } of Object.values(elements) as Element[]) {
    if (!key || name === 'IsActiveEntity' || _type === 'cds.UUID') continue;
    const value = row[name] ?? '';
    if (typeof value === 'string' && !value.trim()) throw new ValidationError('KEY_REQUIRED', [name], name);
  }
}

function checkRow(row: unknown, elements: Elements, name: string, check: Check): void {
  if (!isRow(row)) throw new ValidationError('BAD_STRUCTURE', [name]);
  for (const field of DRAFT_FIELDS) delete row[field];
  flattenAssociations(row, elements);
  for (const [field, value] of Object.entries(row)) {
    const element = Object.hasOwn(elements, field) ? elements[field] : undefined;
    if (!element) continue;
    if (element.isComposition) checkChildren(row, element, check);
    else if (value !== null && value !== undefined) checkValue(row, field, element, check);
    else if (element.key) delete row[field];
    else if (check.fillsDefaults && !element['@mandatory']) row[field] = element.default?.val ?? null;
  }
}

function checkChildren(row: Row, element: Element, check: Check): void {
  const children = (row[element.name] ??= []);
  if (!Array.isArray(children)) throw new ValidationError('BAD_STRUCTURE', [element.name], element.name);
  for (const child of children) checkRow(child, element._target?.elements ?? {}, element.name, check);
}

/** `project: {ID}` becomes `project_ID`, so that no check has to know two forms. */
function flattenAssociations(row: Row, elements: Elements): void {
  for (const [field, value] of Object.entries(row)) {
    const element = Object.hasOwn(elements, field) ? elements[field] : undefined;
    if (!element?.isAssociation || element.isComposition) continue;
    if (value !== null && !isRow(value) && !element.is2many) throw new ValidationError('BAD_STRUCTURE', [field], field);
    for (const [key = ''] of element.keys?.map(({ ref }) => ref) ?? []) {
      const foreignKey = value === null ? null : (value as Row)[key];
      if (foreignKey !== undefined) row[`${field}_${key}`] = foreignKey;
    }
    delete row[field];
  }
}

function checkValue(row: Row, field: string, element: Element, check: Check): void {
  const [{ items, name }, value] = [element, row[field]];
  if (items) {
    if (!Array.isArray(value)) throw new ValidationError('BAD_STRUCTURE', [name], name);
    const item = { name, type: items._type ?? items.type, key: true };
    for (const index of Object.keys(value)) checkValue(row[field] as Row, index, item, check);
    return;
  }
  if (element.elements) return checkRow(value, element.elements, name, check);
  const type = element._type ?? element.type ?? '';
  // An emptied field in a form arrives as empty text.
  const isEmptied = value === '' && (type === 'cds.UUID' || name.includes('_')) && !element.key;
  row[field] = isEmptied ? null : valueOfType(type, value, name);
  if (type === 'cds.UUID') check.uuids.note(row, field);
  if (Buffer.isBuffer(value)) check.decoded.add(name);
}

import { jsonOf, operationsOf, type Document, type Method, type Operation, type PathItem, type Schema } from './types';

// The generator describes OData 4.01 in general. These make it describe this server.

/** The part of the model that the generator loses. */
export interface Model {
  /** An operation's parameters that must be given. */
  required(operation: string): string[];
  isReadOnly(entity: string): boolean;
  canOrderBy(entity: string, field: string): boolean;
}

const DRAFT_FIELDS = /^(Has\w+Entity|DraftAdministrativeData|DraftMessages|SiblingEntity)/;
const VERBS: Record<Method, string> = { get: 'get', post: 'create', put: 'put', patch: 'update', delete: 'delete' };
const IF_MATCH = {
  name: 'If-Match',
  in: 'header',
  description: 'The ETag that was read, or 412',
  schema: { type: 'string' },
};

const capital = (word: string): string => word.charAt(0).toUpperCase() + word.slice(1);
const segmentsOf = (path: string): string[] =>
  path
    .replace(/\([^)]*\)/g, '')
    .split('/')
    .slice(1);
const isCall = ({ summary = '' }: Operation): boolean => summary.startsWith('Invokes');

export function corrected(generated: Document, model: Model): Document {
  const text = JSON.stringify(generated)
    .replaceAll("'{IsActiveEntity}'", '{IsActiveEntity}')
    .replace(/"@count":(\{[^}]*\})/g, '"@odata.count":$1,"@odata.nextLink":{"type":"string"}')
    .replace(/("example":"[^"]*?) +"/g, '$1"');
  const document = JSON.parse(text) as Document;
  document.paths = Object.fromEntries(
    Object.entries(document.paths).flatMap(([path, item]) => served(path, item, model)),
  );
  for (const { path, method, operation } of operationsOf(document)) {
    operation.operationId = idOf(path, method, operation);
    if (isCall(operation)) correctCall(operation, model.required(segmentsOf(path).join('/')));
    else correctAccess(operation, method, jsonOf(document.paths[path]?.get?.responses[200]));
    narrowOrder(operation, model);
  }
  for (const [name, schema] of Object.entries(document.components?.schemas ?? {})) {
    if (/-(create|update)$/.test(name)) correctInput(schema);
  }
  return document;
}

/** Names the operations of a document that has no model: `exportPayroll`, `importPeople`. */
export function named(written: Document): Document {
  const document = structuredClone(written);
  for (const { path, operation } of operationsOf(document)) {
    const [first = '', ...words] = path.replace(/\{\w+\}|\.\w+$/g, '').match(/\w+/g) ?? [];
    operation.operationId = first + words.map(capital).join('');
  }
  return document;
}

function served(path: string, item: PathItem, model: Model): [string, PathItem][] {
  const segments = segmentsOf(path);
  if (segments.some((segment) => DRAFT_FIELDS.test(segment) || segment === 'localized')) return [];
  const isRead = model.isReadOnly(segments[0] ?? '') && !(item.post && isCall(item.post));
  return [[path, isRead ? { parameters: item.parameters, get: item.get } : item]];
}

/** `listTimeEntries`, `getTimeEntries`, `createTimeEntriesBookings`, `clockIn`, `draftEditTimeEntries`. */
function idOf(path: string, method: Method, operation: Operation): string {
  const names = segmentsOf(path).map((segment) => segment.replace(/^\w+\.|\$/, ''));
  if (isCall(operation) || path === '/$batch') return [...names.slice(-1), ...names.slice(0, -1).map(capital)].join('');
  const isList = jsonOf(operation.responses[200])?.schema.properties?.value?.type === 'array';
  return (isList ? 'list' : VERBS[method]) + names.map(capital).join('');
}

function correctCall(operation: Operation, required: string[]): void {
  const body = jsonOf(operation.requestBody)?.schema;
  if (body && required.length > 0) body.required = required;
  // A text is taken with and without OData's quotes, and a typed client knows of none.
  for (const parameter of operation.parameters ?? []) {
    if (parameter.in !== 'query' || !parameter.schema?.pattern?.includes("'")) continue;
    delete parameter.description;
    delete parameter.schema.pattern;
    delete parameter.schema.default;
  }
}

function correctAccess(operation: Operation, method: Method, row: { schema: Schema } | undefined): void {
  if (method === 'patch' || method === 'delete') operation.parameters = [...(operation.parameters ?? []), IF_MATCH];
  if (method !== 'patch' || !row) return;
  delete operation.responses[204];
  operation.responses[200] = { description: 'The row as it is now', content: { 'application/json': row } };
}

function narrowOrder(operation: Operation, model: Model): void {
  const items = operation.parameters?.find(({ name }) => name === '$orderby')?.schema?.items;
  const entity = jsonOf(operation.responses[200])?.schema.properties?.value?.items?.$ref?.split('/').at(-1) ?? '';
  if (!items?.enum) return;
  items.enum = items.enum.filter((order) => {
    const [field = ''] = order.split(' ');
    return !DRAFT_FIELDS.test(field) && field !== 'IsActiveEntity' && model.canOrderBy(entity, field);
  });
}

/** Generators make a field with a default a required one, and a change would reset it. */
function correctInput(schema: Schema): void {
  const fields = Object.entries(schema.properties ?? {}).filter(([name]) => !DRAFT_FIELDS.test(name));
  schema.properties = Object.fromEntries(fields.map(([name, { default: _default, ...field }]) => [name, field]));
  if (schema.properties.IsActiveEntity) {
    Object.assign(schema.properties.IsActiveEntity, {
      description: 'True saves at once. Without it, OData makes a draft.',
    });
  }
  const required = schema.required?.filter(
    (name) => name !== 'IsActiveEntity' && !(name === 'ID' && isUuid(schema.properties?.ID)),
  );
  schema.required = required?.length ? required : undefined;
}

const isUuid = (field: Schema | undefined): boolean => (field as { format?: string } | undefined)?.format === 'uuid';

// As much of OpenAPI as is corrected here.

export interface Schema {
  $ref?: string;
  type?: string;
  title?: string;
  properties?: Record<string, Schema>;
  required?: string[];
  items?: Schema;
  enum?: string[];
  default?: unknown;
  pattern?: string;
}

export interface Parameter {
  $ref?: string;
  name?: string;
  in?: string;
  description?: string;
  schema?: Schema;
}

export interface Body {
  description?: string;
  content?: Record<string, { schema: Schema } | undefined>;
}

export interface Operation {
  operationId?: string;
  summary?: string;
  parameters?: Parameter[];
  requestBody?: Body;
  responses: Record<string, Body>;
}

export const METHODS = ['get', 'post', 'put', 'patch', 'delete'] as const;
export type Method = (typeof METHODS)[number];
export type PathItem = { parameters?: Parameter[] } & Partial<Record<Method, Operation>>;

export interface Document {
  info: { title: string; version?: string; description?: string };
  servers: { url: string }[];
  paths: Record<string, PathItem>;
  components?: { schemas?: Record<string, Schema> };
}

export const jsonOf = (body: Body | undefined): { schema: Schema } | undefined => body?.content?.['application/json'];

export const operationsOf = ({ paths }: Document): { path: string; method: Method; operation: Operation }[] =>
  Object.entries(paths).flatMap(([path, item]) =>
    METHODS.flatMap((method) => (item[method] ? { path, method, operation: item[method] } : [])),
  );

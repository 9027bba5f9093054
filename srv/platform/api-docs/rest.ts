import { jsonOf, operationsOf, type Document, type PathItem } from './types';

const ONLY_ODATA = /\$batch|\.draft[A-Z]|\/content$/;

/** The same service over REST: keys are segments of the path, and nothing wraps a list or a value. */
export function overRest(odata: Document, url: string): Document {
  const document = structuredClone(odata);
  const paths = Object.entries(document.paths).filter(([path]) => !ONLY_ODATA.test(path));
  document.paths = Object.fromEntries(paths.map(([path, item]) => [restPath(path), withoutDraftKey(item)]));
  for (const { operation } of operationsOf(document)) {
    const answer = jsonOf(operation.responses[200]);
    if (answer?.schema.properties?.value) answer.schema = answer.schema.properties.value;
    // It would wrap the list after all.
    operation.parameters = operation.parameters?.filter(
      ({ $ref, name }) => !$ref?.endsWith('/count') && name !== 'IsActiveEntity',
    );
  }
  return { ...document, servers: [{ url }], info: { ...document.info, title: `${document.info.title} over REST` } };
}

const restPath = (path: string): string =>
  path
    .replace(/\/\w+Service\./, '/')
    .replace(/\([^)]*\)/g, (keys) =>
      [...keys.matchAll(/\{(?!IsActiveEntity)\w+\}/g)].map(([key]) => `/${key}`).join(''),
    );

const withoutDraftKey = (item: PathItem): PathItem => ({
  ...item,
  parameters: item.parameters?.filter(({ name }) => name !== 'IsActiveEntity'),
});

import { readFile } from 'node:fs/promises';
import path from 'node:path';
import cds from '@sap/cds';
import { entityNamed, type Element } from '../../cap/cqn';
import { corrected, named, type Model } from './corrections';
import { FILE_ROUTES } from './file-routes';
import { overRest } from './rest';
import type { Document } from './types';

const SERVICES = { track: 'TrackService', admin: 'AdminService' } as const;

const DESCRIPTIONS = {
  track: 'Days, balances, absences and month closing, for employees, their approvers and admins.',
  admin: 'People, contracts, projects and settings, for admins.',
};

export const DOCUMENTS = {
  track: () => ofService('track'),
  rest: async () => overRest(await ofService('track'), '/rest/track'),
  admin: () => ofService('admin'),
  files: () => Promise.resolve(named(FILE_ROUTES)),
};

export async function openApiDocument(name: keyof typeof DOCUMENTS): Promise<object> {
  const document = await DOCUMENTS[name]();
  const { version } = JSON.parse(await readFile(path.join(cds.root, 'package.json'), 'utf8')) as { version: string };
  const securitySchemes = { bearer: { type: 'http', scheme: 'bearer' }, mocked: { type: 'http', scheme: 'basic' } };
  return {
    ...document,
    info: { ...document.info, version },
    components: { ...document.components, securitySchemes },
    security: [{ bearer: [] }, { mocked: [] }],
  };
}

async function ofService(name: keyof typeof SERVICES): Promise<Document> {
  // Loaded late, since few servers are ever asked.
  const { compile } = (await import('@cap-js/openapi')).default;
  const label = (placeholder: string, key: string): string =>
    JSON.stringify(cds.i18n.labels.at(key, 'en') ?? placeholder).slice(1, -1);
  // Before the generator, which rewrites the titles that it makes sentences of.
  const model = JSON.parse(JSON.stringify(await cds.load('*')).replace(/\{i18n>([\w.]+)\}/g, label)) as cds.csn.CSN;
  const service = model.definitions?.[SERVICES[name]] as object;
  // With two protocols the generator would write two documents.
  const about = { '@title': `Tagwerk ${SERVICES[name]}`, '@Core.LongDescription': DESCRIPTIONS[name] };
  Object.assign(service, { '@protocol': 'odata-v4', ...about });
  const generated = compile(model, { service: SERVICES[name], 'openapi:url': `/odata/v4/${name}` }) as Document;
  return corrected(generated, modelOf(SERVICES[name]));
}

function modelOf(service: string): Model {
  const definition = (
    name: string,
  ): { params?: Record<string, Element & { notNull?: boolean }>; '@readonly'?: boolean } =>
    (entityNamed(`${service}.${name}`) as object | undefined) ?? {};
  return {
    required: (operation) =>
      Object.values(definition(operation).params ?? {}).flatMap(({ name, notNull }) => (notNull ? name : [])),
    isReadOnly: (entity) => Boolean(definition(entity)['@readonly']),
    canOrderBy: (entity, field) => {
      const { virtual, _type } = entityNamed(entity)?.elements[field] ?? {};
      return _type !== 'cds.LargeBinary' && (!virtual || Boolean(entityNamed(entity)?.['@cds.persistence.skip']));
    },
  };
}

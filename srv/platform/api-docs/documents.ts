import cds from '@sap/cds';
import { FILE_ROUTES } from './file-routes';

export const SERVICES = { track: 'TrackService', admin: 'AdminService' } as const;

const DESCRIPTIONS = {
  track: 'Days, balances, absences and month closing, for employees, their approvers and admins.',
  admin: 'People, contracts, projects and settings, for admins.',
};

interface Document {
  info: object;
  components?: object;
}

const SIGN_IN = {
  components: {
    securitySchemes: { bearer: { type: 'http', scheme: 'bearer' }, mocked: { type: 'http', scheme: 'basic' } },
  },
  security: [{ bearer: [] }, { mocked: [] }],
};

const signedIn = (document: Document): object => ({
  ...document,
  components: { ...document.components, ...SIGN_IN.components },
  security: SIGN_IN.security,
});

export async function openApiDocument(name: keyof typeof SERVICES | 'files'): Promise<object> {
  if (name === 'files') return signedIn(FILE_ROUTES);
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
  return signedIn(compile(model, { service: SERVICES[name], 'openapi:url': `/odata/v4/${name}` }) as Document);
}

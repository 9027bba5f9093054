import cds from '@sap/cds';
import { FILE_ROUTES } from './file-routes';

export const SERVICES = { track: 'TrackService', admin: 'AdminService' } as const;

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
  const model = await cds.load('*');
  const service = model.definitions?.[SERVICES[name]] as object;
  // With two protocols the generator would write two documents.
  Object.assign(service, { '@protocol': 'odata-v4', '@title': `Tagwerk ${SERVICES[name]}` });
  const document = compile(model, { service: SERVICES[name], 'openapi:url': `/odata/v4/${name}` }) as Document;
  const label = (placeholder: string, key: string): string =>
    JSON.stringify(cds.i18n.labels.at(key, 'en') ?? placeholder).slice(1, -1);
  return signedIn(JSON.parse(JSON.stringify(document).replace(/\{i18n>([\w.]+)\}/g, label)) as Document);
}

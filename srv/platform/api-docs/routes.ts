import path from 'node:path';
import express, { Router } from 'express';
import { DOCUMENTS, openApiDocument } from './documents';

const NAMES = Object.keys(DOCUMENTS) as (keyof typeof DOCUMENTS)[];

const PAGE = `<!doctype html>
<html lang="en">
  <head>
    <meta charset="utf-8" />
    <meta name="viewport" content="width=device-width, initial-scale=1" />
    <title>Tagwerk API</title>
    <link rel="stylesheet" href="/api-docs/swagger-ui.css" />
  </head>
  <body>
    <div id="docs"></div>
    <script src="/api-docs/swagger-ui-bundle.js"></script>
    <script src="/api-docs/swagger-ui-standalone-preset.js"></script>
    <script src="/api-docs/start.js"></script>
  </body>
</html>`;

// Without `validatorUrl: null`, the page would send the document's address to an outside validator.
const START = `SwaggerUIBundle({
  dom_id: '#docs',
  urls: ${JSON.stringify(NAMES.map((name) => ({ name, url: `/api-docs/${name}.json` })))},
  presets: [SwaggerUIBundle.presets.apis, SwaggerUIStandalonePreset],
  layout: 'StandaloneLayout',
  docExpansion: 'none',
  validatorUrl: null,
  // The approuter takes a browser's write only with a CSRF token. Without an approuter, none comes.
  requestInterceptor: async (request) => {
    if (/^(GET|HEAD)$/i.test(request.method ?? 'GET')) return request;
    const answer = await fetch('/odata/v4/track/', { headers: { 'x-csrf-token': 'fetch' } }).catch(() => undefined);
    const token = answer?.headers.get('x-csrf-token');
    if (token) request.headers['x-csrf-token'] = token;
    return request;
  },
});`;

/** The OpenAPI documents and a page to browse them. They describe the interface and hold no data. */
export function apiDocsRoutes(): Router {
  const router = Router()
    .get('/api-docs', (_req, res) => void res.type('html').send(PAGE))
    .get('/api-docs/start.js', (_req, res) => void res.type('js').send(START));
  for (const name of NAMES) {
    let document: Promise<object> | undefined;
    router.get(`/api-docs/${name}.json`, (_req, res, next) => {
      (document ??= openApiDocument(name)).then((found) => res.json(found), next);
    });
  }
  return router.use(
    '/api-docs',
    express.static(path.dirname(require.resolve('swagger-ui-dist/package.json')), { index: false }),
  );
}

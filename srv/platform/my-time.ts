import path from 'node:path';
import cds from '@sap/cds';
import compression from 'compression';
import express, { Router } from 'express';

const NOT_BUILT = `My Time is not built yet. Run "npm run build" and load this page again.
The services under /odata/v4 work without it.
`;

/** Serves the built My Time app at the root. */
export function myTimeRoutes(): Router {
  const root = path.join(cds.root, 'app', 'my-time', 'dist');
  // Each asset's name holds a hash of its content; only the files that name them can change.
  const assets = express.static(path.join(root, 'assets'), { immutable: true, maxAge: '1y', index: false });
  return Router()
    .use('/assets', compression(), assets)
    .get(['/', '/index.html', '/worker.js', '/manifest.webmanifest', /^\/icon-\d+\.png$/], (req, res) => {
      const file = req.path.toLowerCase().replaceAll('/', '') || 'index.html';
      res.set('Cache-Control', 'no-cache').sendFile(file, { root }, (error) => {
        if (error && !res.headersSent) res.status(503).type('text').send(NOT_BUILT);
      });
    });
}

import type { Request, RequestHandler, Response } from 'express';
import type { ExportFile } from '../shared/export-file';

// Routes beside CAP's services. Requests arrive signed in and admitted, with `cds.context` set.

const works = new WeakMap<Response, Promise<void>>();

/** Settles when a route has stopped working on an answer, which can be long after its client has left. */
export const workFor = (res: Response): Promise<void> => works.get(res) ?? Promise.resolve();

export const route =
  (handle: (req: Request, res: Response) => Promise<void>): RequestHandler =>
  (req, res, next) => {
    if (res.destroyed) return;
    res.set('Cache-Control', 'no-store');
    works.set(res, handle(req, res).catch(next));
  };

/** A failure after the first byte breaks the connection, so that no part of a file passes for all of it. */
export const download = (prepare: (req: Request) => Promise<ExportFile>): RequestHandler =>
  route(async (req, res) => {
    const file = await prepare(req);
    if (res.destroyed) return;
    res.attachment(file.name);
    if (file.charset) res.type(`text/${file.name.endsWith('.csv') ? 'csv' : 'plain'}; charset=${file.charset}`);
    await file.writeTo(res).catch(unlessClientLeft);
  });

/** A client that stops reading is no fault of the server's. */
export function unlessClientLeft(error: NodeJS.ErrnoException): void {
  if (error.code !== 'ERR_STREAM_PREMATURE_CLOSE' && error.code !== 'ERR_STREAM_UNABLE_TO_PIPE') throw error;
}

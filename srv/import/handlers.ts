import { pipeline } from 'node:stream/promises';
import { Router, type Request, type Response } from 'express';
import { toResponseError, type ResponseError } from '../cap/errors';
import { route, unlessClientLeft } from '../cap/file-routes';
import { QueryParameters } from '../cap/query-parameters';
import type { ServiceContainer } from '../container/service-container';
import { sizesFor, type SizeLimits } from '../formats/file-limits';
import { fileTooLarge } from '../formats/tables';
import { batchesOf } from '../shared/batches';
import { ValidationError } from '../shared/errors';
import { FileRefused, type ImportResult } from './commands/import-entries';
import { remarkBody } from './remark-text';
import { refusalWithReport, reportBody } from './report-text';

export const importRoutes = (container: ServiceContainer): Router =>
  Router().post(
    '/import',
    route((req, res) => importFile(container, req, res)),
  );

async function importFile(container: ServiceContainer, req: Request, res: Response): Promise<void> {
  // A client that is still sending would see a broken connection instead of the answer.
  res.once('finish', () => req.resume());
  const parameters = new QueryParameters(req, [
    'dryRun',
    'dateOrder',
    'userId',
    'createProjects',
    'columns',
    'skipFaultyRows',
  ]);
  const options = {
    dryRun: parameters.flag('dryRun'),
    dateOrder: parameters.choice('dateOrder', ['dmy', 'mdy']),
    userId: parameters.text('userId'),
    createProjects: parameters.flag('createProjects'),
    columns: parameters.text('columns'),
    skipFaultyRows: parameters.flag('skipFaultyRows'),
  };
  const sizes = sizesFor(container.getService('session').actor());
  try {
    const result = await container.getCommand('importEntries').execute(await bodyOf(req, sizes), options);
    await sendResult(res, result);
  } catch (error) {
    if (!(error instanceof FileRefused)) throw error;
    res.status((toResponseError(error) as ResponseError).status).json({ error: refusalWithReport(error) });
  }
}

/** In pieces: the list of 200,000 days is some 40 MB long. */
async function sendResult(res: Response, { days, warnings, reading, ...counts }: ImportResult): Promise<void> {
  const head = JSON.stringify({
    ...counts,
    ...reportBody(reading),
    warnings: warnings.map((warning) => remarkBody(warning)),
  });
  function* pieces(): Generator<string> {
    yield `${head.slice(0, -1)},"days":[`;
    for (const [index, some] of batchesOf(days, 500).entries()) {
      yield (index > 0 ? ',' : '') + JSON.stringify(some).slice(1, -1);
    }
    yield ']}';
  }
  await pipeline(pieces, res.type('json')).catch(unlessClientLeft);
}

export async function bodyOf(req: Request, sizes: SizeLimits): Promise<Buffer> {
  if (Number(req.headers['content-length']) > sizes.bytes) throw fileTooLarge(sizes);
  const chunks: Buffer[] = [];
  let size = 0;
  try {
    for await (const chunk of req.iterator({ destroyOnReturn: false }) as AsyncIterable<Buffer>) {
      if ((size += chunk.length) > sizes.bytes) break;
      chunks.push(chunk);
    }
  } catch {
    throw new ValidationError('IMPORT_UPLOAD_BROKEN');
  }
  if (size > sizes.bytes) throw fileTooLarge(sizes);
  const body = Buffer.concat(chunks);
  if (/^--\S+\r\ncontent-disposition: form-data/i.test(body.toString('latin1', 0, 200))) {
    throw new ValidationError('IMPORT_FORM_UPLOAD');
  }
  return body;
}

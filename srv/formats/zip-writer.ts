import { PassThrough, Readable, type Writable } from 'node:stream';
import { finished, pipeline } from 'node:stream/promises';
import { ZipFile } from 'yazl';
import { FIXED_ZIP_DATE } from './xlsx-writer';

export interface ZipEntry {
  path: string;
  content: AsyncIterable<string | Buffer> | Iterable<string | Buffer>;
}

/** Streams an archive, asking for the next entry only when the last has been taken. */
export async function writeZip(entries: AsyncIterable<ZipEntry>, out: Writable): Promise<void> {
  const [zip, stop] = [new ZipFile(), new AbortController()];
  const fill = async (): Promise<void> => {
    for await (const { path, content } of entries) {
      const part = new PassThrough();
      zip.addReadStream(part, path, { ...FIXED_ZIP_DATE, compressionLevel: 4 });
      await pipeline(Readable.from(content, { objectMode: false }), part, { signal: stop.signal });
      await finished(part, { signal: stop.signal });
    }
    zip.end();
  };
  try {
    await Promise.all([pipeline(zip.outputStream, out, { signal: stop.signal }), fill()]);
  } finally {
    stop.abort();
  }
}

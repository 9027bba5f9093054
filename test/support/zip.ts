import { buffer } from 'node:stream/consumers';
import yauzl from 'yauzl';

export function unzipped(file: Buffer): Promise<Record<string, Buffer>> {
  return new Promise((resolve, reject) =>
    yauzl.fromBuffer(file, { lazyEntries: true }, (error, zip) => {
      if (error) return reject(error);
      const files: Record<string, Buffer> = {};
      zip.on('error', reject).on('end', () => resolve(files));
      zip.on('entry', (entry) =>
        zip.openReadStream(entry, (fault, stream) => {
          if (fault) return reject(fault);
          void buffer(stream).then((content) => {
            files[entry.fileName] = content;
            zip.readEntry();
          }, reject);
        }),
      );
      zip.readEntry();
    }),
  );
}

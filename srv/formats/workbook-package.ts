import type { Readable } from 'node:stream';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { SaxesParser } from 'saxes';
import { fromBufferPromise, type Entry, type ZipFile } from 'yauzl';
import { DomainError, TooLargeError, ValidationError } from '../shared/errors';
import { MEGABYTE } from '../shared/limits';
import type { SizeLimits } from './file-limits';

export type Attributes = Record<string, string | undefined>;

/** Names come without their namespace prefix. */
export interface XmlVisitor {
  open(name: string, attributes: Attributes): void;
  text?(text: string): void;
  close?(name: string): void;
}

const MOST_PARTS = 5000;
const DEEPEST = 100;
const CHUNK_BYTES = 65_536;
const TAG_END = '>'.charCodeAt(0);
/** No cell is that long, and the parser would keep all of it in memory. */
const LONGEST_WITHOUT_TAG = MEGABYTE;

export const damaged = (): ValidationError => new ValidationError('IMPORT_DAMAGED_WORKBOOK');

export const local = (name: string): string => name.slice(name.indexOf(':') + 1);

/** The parts of an XLSX or ODS file, each read as a stream. yauzl stops a part that outgrows its declared size. */
export class WorkbookPackage {
  private readonly parts = new Map<string, Entry>();

  private constructor(
    private readonly zip: ZipFile,
    private readonly sizes: SizeLimits,
  ) {}

  static async open(file: Buffer, sizes: SizeLimits): Promise<WorkbookPackage> {
    try {
      const opened = new WorkbookPackage(await fromBufferPromise(file, { validateEntrySizes: true }), sizes);
      if (opened.zip.entryCount > MOST_PARTS) throw damaged();
      let size = 0;
      for await (const entry of opened.zip.eachEntry()) {
        size += entry.uncompressedSize;
        if (size > sizes.unpackedBytes) throw opened.tooLarge();
        opened.parts.set(entry.fileName.toLowerCase(), entry);
      }
      return opened;
    } catch (error) {
      throw error instanceof DomainError ? error : damaged();
    }
  }

  tooLarge(): TooLargeError {
    return new TooLargeError('IMPORT_UNPACKS_TOO_LARGE', [this.sizes.unpackedBytes / MEGABYTE]);
  }

  has(path: string): boolean {
    return this.parts.has(path.toLowerCase());
  }

  /** A part can be read once, so that no workbook unpacks to more than the cap by naming one many times. */
  async read(path: string, visitor: XmlVisitor): Promise<void> {
    const entry = this.entryAt(path);
    this.parts.delete(path.toLowerCase());
    let [depth, sinceTag] = [0, 0];
    const parser = new SaxesParser({ position: false, xmlns: false });
    parser.on('opentag', ({ name, attributes }) => {
      if (++depth > DEEPEST) throw damaged();
      sinceTag = 0;
      visitor.open(local(name), attributes);
    });
    parser.on('closetag', ({ name }) => {
      depth--;
      visitor.close?.(local(name));
    });
    parser.on('text', (text) => visitor.text?.(text));
    parser.on('cdata', (text) => visitor.text?.(text));
    parser.on('error', () => {
      throw damaged();
    });
    const decoder = new TextDecoder();
    for await (const chunk of this.chunksOf(entry)) {
      sinceTag += chunk.length;
      if (sinceTag > LONGEST_WITHOUT_TAG) throw damaged();
      parser.write(decoder.decode(chunk, { stream: true }));
    }
    parser.close();
  }

  /** Hands over the stretches of a part that hold the word, unparsed and cut between tags. It is still to be read. */
  async search(path: string, word: string, take: (xml: string) => void): Promise<void> {
    let rest: Buffer = Buffer.alloc(0);
    for await (const chunk of this.chunksOf(this.entryAt(path))) {
      const [first, last] = [chunk.indexOf(TAG_END) + 1, chunk.lastIndexOf(TAG_END) + 1];
      // Only the tag that lies across two chunks is copied.
      const across = Buffer.concat([rest, last > 0 ? chunk.subarray(0, first) : chunk]);
      for (const bytes of last > 0 ? [across, chunk.subarray(first, last)] : []) {
        if (bytes.includes(word)) take(bytes.toString('latin1'));
      }
      rest = last > 0 ? chunk.subarray(last) : across;
      if (rest.length > LONGEST_WITHOUT_TAG) throw damaged();
    }
  }

  private entryAt(path: string): Entry {
    const entry = this.parts.get(path.toLowerCase());
    if (!entry) throw damaged();
    return entry;
  }

  private async *chunksOf(entry: Entry): AsyncGenerator<Buffer> {
    try {
      const stream: Readable = await this.zip.openReadStreamPromise(entry);
      for await (const chunk of stream as AsyncIterable<Buffer>) {
        for (let at = 0; at < chunk.length; at += CHUNK_BYTES) {
          yield chunk.subarray(at, at + CHUNK_BYTES);
          await nextTurn();
        }
      }
    } catch {
      throw damaged();
    }
  }
}

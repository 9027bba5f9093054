import { pipeline as connect, type Readable, type Writable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { createGunzip, createGzip } from 'node:zlib';

const LINE_END = 10;
const CHUNK_LENGTH = 65_536;

export const isGzip = (start: Buffer): boolean => start[0] === 0x1f && start[1] === 0x8b;

/** One value in JSON a line, packed with gzip. It asks for the next only when `out` has taken the last. */
export async function writeJsonLines(values: AsyncIterable<unknown>, out: Writable): Promise<void> {
  async function* chunks(): AsyncGenerator<string> {
    let chunk = '';
    for await (const value of values) {
      chunk += `${JSON.stringify(value)}\n`;
      if (chunk.length < CHUNK_LENGTH) continue;
      yield chunk;
      chunk = '';
    }
    yield chunk;
  }
  await pipeline(chunks, createGzip({ level: 4 }), out);
}

/** The checksum stands last, so the values can be trusted only once all have been read. */
export async function* readJsonLines(source: Readable): AsyncGenerator<unknown> {
  const unpacked = connect(source, createGunzip({ chunkSize: CHUNK_LENGTH }), () => undefined);
  let parts: Buffer[] = [];
  try {
    // Node's readline also ends a line at U+2028, which JSON leaves in a text.
    for await (let chunk of unpacked as AsyncIterable<Buffer>) {
      for (let end = chunk.indexOf(LINE_END); end >= 0; end = chunk.indexOf(LINE_END)) {
        const line = Buffer.concat([...parts, chunk.subarray(0, end)]).toString();
        [parts, chunk] = [[], chunk.subarray(end + 1)];
        yield JSON.parse(line);
      }
      parts.push(chunk);
    }
  } catch (error) {
    const isDamage = error instanceof SyntaxError || String((error as { code?: string }).code).startsWith('Z_');
    throw isDamage ? new Error('The file is damaged or incomplete.', { cause: error }) : error;
  }
}

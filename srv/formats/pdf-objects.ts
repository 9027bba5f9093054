import { createHash } from 'node:crypto';
import { deflateSync } from 'node:zlib';

/** A text in UTF-16 as hexadecimal digits, in which no sign can end it. */
export const hexOf = (text: string): string => Buffer.from(text, 'utf16le').swap16().toString('hex');
export const pdfText = (text: string): string => `<feff${hexOf(text)}>`;
export const pdfNumbers = (...values: number[]): string => values.map((each) => Math.round(each * 100) / 100).join(' ');

/** The numbered objects of a PDF file. Adding one returns the reference to it. */
export class PdfObjects {
  private readonly bodies: Buffer[] = [];

  /** For an object that its children refer to, and that `put` fills in afterwards. */
  reserve(): string {
    return this.add('');
  }

  put(reference: string, entries: string): void {
    this.bodies[parseInt(reference) - 1] = Buffer.from(`<<${entries}>>`);
  }

  add(entries: string): string {
    return this.append(Buffer.from(`<<${entries}>>`));
  }

  addStream(content: string | Uint8Array, entries = ''): string {
    const packed = deflateSync(content);
    const head = `<</Length ${packed.length}/Filter/FlateDecode${entries}>>\nstream\n`;
    return this.append(Buffer.concat([Buffer.from(head), packed, Buffer.from('\nendstream')]));
  }

  file(catalog: string, info: string): Buffer {
    // The second line tells programs that the file is binary.
    const header = Buffer.from('%PDF-1.4\n%\xe2\xe3\xcf\xd3\n', 'latin1');
    const objects = this.bodies.map((body, index) =>
      Buffer.concat([Buffer.from(`${index + 1} 0 obj\n`), body, Buffer.from('\nendobj\n')]),
    );
    let [offset, table] = [header.length, '0000000000 65535 f \n'];
    for (const { length } of objects) {
      table += `${String(offset).padStart(10, '0')} 00000 n \n`;
      offset += length;
    }
    const start = Buffer.concat([header, ...objects]);
    const [size, id] = [objects.length + 1, createHash('sha256').update(start).digest('hex').slice(0, 32)];
    const trailer = `<</Size ${size}/Root ${catalog}/Info ${info}/ID[<${id}><${id}>]>>`;
    return Buffer.concat([
      start,
      Buffer.from(`xref\n0 ${size}\n${table}trailer\n${trailer}\nstartxref\n${offset}\n%%EOF\n`),
    ]);
  }

  private append(body: Buffer): string {
    return `${this.bodies.push(body)} 0 R`;
  }
}

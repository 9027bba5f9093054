import { inflateSync } from 'node:zlib';

export interface PrintedText {
  text: string;
  page: number;
  x: number;
  /** Of the baseline, from the top. */
  y: number;
}

/** The texts of one of our PDFs as a reader finds them: by the table of offsets, and through each font's ToUnicode. */
export function printedTexts(bytes: Buffer): PrintedText[] {
  const file = bytes.toString('latin1');
  const table = file.slice(Number(/startxref\n(\d+)\n%%EOF\n$/.exec(file)![1]));
  const offsets = [...table.matchAll(/^(\d{10}) \d{5} [fn] $/gm)].map(([, offset]) => Number(offset));
  const object = (number: string) => {
    const body = file.slice(offsets[Number(number)]);
    if (!table.startsWith('xref') || !body.startsWith(`${number} 0 obj`))
      throw new Error(`Object ${number} is misplaced`);
    return body.slice(0, body.indexOf('\nendobj\n'));
  };
  const follow = (from: string, key: string) => object(new RegExp(`/${key} (\\d+) 0 R`).exec(from)![1]!);
  const unpacked = (stream: string) => {
    const start = stream.indexOf('stream\n') + 7;
    const end = start + Number(/\/Length (\d+)/.exec(stream)![1]);
    return inflateSync(Buffer.from(stream.slice(start, end), 'latin1')).toString('latin1');
  };
  const signsOf = (font: string) =>
    new Map(
      [...unpacked(follow(font, 'ToUnicode')).matchAll(/^<(\w{4})> <(\w+)>$/gm)].map(([, code, text]) => [
        code,
        Buffer.from(text!, 'hex').swap16().toString('utf16le'),
      ]),
    );
  const kids = /\/Kids\[(.*?)\]/.exec(follow(follow(table, 'Root'), 'Pages'))![1]!;
  return [...kids.matchAll(/(\d+) 0 R/g)].flatMap(([, number], index) => {
    const page = object(number!);
    const fonts = new Map(['R', 'B'].map((name) => [name, signsOf(follow(page, name))]));
    const shown = unpacked(follow(page, 'Contents')).matchAll(/BT\/(\w) .*? (\S+) (\S+) Td(.*) ET/g);
    return [...shown].map(([, font, x, y, operators]) => {
      const codes = [...operators!.matchAll(/<(\w+)>/g)].flatMap(([, digits]) => digits!.match(/.{4}/g)!);
      const text = codes.map((code) => fonts.get(font!)!.get(code)).join('');
      return { text, page: index + 1, x: Number(x), y: 841.89 - Number(y) };
    });
  });
}

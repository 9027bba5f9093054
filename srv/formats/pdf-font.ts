import { createHash } from 'node:crypto';
import { batchesOf } from '../shared/batches';
import { hexOf, pdfNumbers, type PdfObjects } from './pdf-objects';
import type { SetText, Typeface } from './pdf-typeface';

const codeOf = (number: number): string => number.toString(16).padStart(4, '0');

/** What one document uses of a typeface. Only those glyphs are embedded. */
export class PdfFont {
  /** By the glyph's ID, in the order of their codes. */
  private readonly used = new Map<number, { code: string; width: number }>();

  constructor(
    readonly name: string,
    readonly typeface: Typeface,
  ) {
    this.use(0);
  }

  /** The operators that show a text, with its baseline starting at `x` and `y`. */
  show({ glyphs }: SetText, size: number, x: number, y: number): string {
    let [shown, owed, rise] = ['', 0, 0];
    for (const { id, advance, xOffset, yOffset } of glyphs) {
      const { code, width } = this.use(id);
      // An accent that is a glyph of its own.
      if (yOffset !== rise) shown += `]TJ ${pdfNumbers((yOffset * size) / 1000)} Ts[`;
      shown += `${-(owed + xOffset) || ''}<${code}>`;
      [owed, rise] = [advance - xOffset - width, yOffset];
    }
    return `BT/${this.name} ${pdfNumbers(size)} Tf 0 Ts ${pdfNumbers(x, y)} Td[${shown.replaceAll('><', '')}]TJ ET`;
  }

  embed(objects: PdfObjects): string {
    const { typeface } = this;
    const { postscriptName, bbox, ascent, descent } = typeface.font;
    const ids = [...this.used.keys()];
    const file = typeface.subset(ids);
    // Six capitals tell this subset from others when files are merged.
    const tag = [...createHash('sha256').update(ids.join()).digest().subarray(0, 6)].map((byte) => 65 + (byte % 26));
    const name = `/${String.fromCharCode(...tag)}+${postscriptName}`;
    const scaled = (...values: number[]): string => values.map((value) => typeface.scaled(value)).join(' ');
    const descriptor = objects.add(
      `/Type/FontDescriptor/FontName${name}/Flags 4/ItalicAngle 0/StemV 0` +
        `/FontBBox[${scaled(bbox.minX, bbox.minY, bbox.maxX, bbox.maxY)}]` +
        `/Ascent ${scaled(ascent)}/Descent ${scaled(descent)}/CapHeight ${scaled(ascent)}` +
        `/FontFile2 ${objects.addStream(file, `/Length1 ${file.length}`)}`,
    );
    const glyphs = objects.add(
      `/Type/Font/Subtype/CIDFontType2/BaseFont${name}/FontDescriptor ${descriptor}/CIDToGIDMap/Identity` +
        '/CIDSystemInfo<</Registry(Adobe)/Ordering(Identity)/Supplement 0>>' +
        `/W[0[${[...this.used.values()].map(({ width }) => width).join(' ')}]]`,
    );
    return objects.add(
      `/Type/Font/Subtype/Type0/BaseFont${name}/Encoding/Identity-H/DescendantFonts[${glyphs}]` +
        `/ToUnicode ${objects.addStream(this.toUnicode())}`,
    );
  }

  private use(id: number): { code: string; width: number } {
    const glyph = this.used.get(id) ?? { code: codeOf(this.used.size), width: this.typeface.widthOf(id) };
    this.used.set(id, glyph);
    return glyph;
  }

  /** The table by which the text can be searched and copied. The format allows 100 lines a block. */
  private toUnicode(): string {
    const lines = [...this.used].map(([id, { code }]) => `<${code}> <${hexOf(this.typeface.textOf(id))}>`);
    return [
      '/CIDInit /ProcSet findresource begin 12 dict begin begincmap',
      '/CIDSystemInfo <</Registry (Adobe) /Ordering (UCS) /Supplement 0>> def',
      '/CMapName /Adobe-Identity-UCS def /CMapType 2 def',
      '1 begincodespacerange <0000> <ffff> endcodespacerange',
      ...batchesOf(lines, 100).flatMap((block) => [`${block.length} beginbfchar`, ...block, 'endbfchar']),
      'endcmap CMapName currentdict /CMap defineresource pop end end',
    ].join('\n');
  }
}

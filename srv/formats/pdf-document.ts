import { PdfFont } from './pdf-font';
import { pdfNumbers, PdfObjects, pdfText } from './pdf-objects';
import { Typeface, type SetText } from './pdf-typeface';

export interface TextStyle {
  size?: number;
  bold?: boolean;
  align?: 'left' | 'right';
  /** From 0, black, to 1, white. */
  grey?: number;
  /** Text that is too wide shrinks down to this size before it is cut. */
  smallest?: number;
}

export interface PdfInfo {
  title: string;
  language: string;
  createdAt: Date;
}

const A4 = { width: 595.28, height: 841.89 };
/** From the top of a line to its baseline, in sizes of the font. */
const ASCENT = 0.93;
/** No sign but an accent is narrower, in sizes of the font. */
const NARROWEST = 0.2;

const load = (name: string): Promise<Typeface> => Typeface.load(require.resolve(`dejavu-fonts-ttf/ttf/${name}.ttf`));
let typefaces: [regular: Typeface, bold: Typeface] | undefined;

/**
 * A4 pages of lines, shades and text that never wraps, measured in points from the top left.
 * The same calls give the same bytes.
 */
export class PdfDocument {
  private page: string[] = [];
  private readonly pages = [this.page];

  private constructor(
    private readonly regular: PdfFont,
    private readonly bold: PdfFont,
  ) {}

  static async open(): Promise<PdfDocument> {
    typefaces ??= await Promise.all([load('DejaVuSansCondensed'), load('DejaVuSansCondensed-Bold')]);
    return new PdfDocument(new PdfFont('R', typefaces[0]), new PdfFont('B', typefaces[1]));
  }

  addPage(): void {
    this.pages.push((this.page = []));
  }

  text(content: string, x: number, y: number, width: number, style: TextStyle = {}): void {
    const { size = 8, smallest = size, bold, align, grey = 0 } = style;
    const line = content
      .normalize()
      .replace(/[\s\p{Cc}]+/gu, ' ')
      .trim();
    if (!line) return;
    const font = bold ? this.bold : this.regular;
    const signs = [...line];
    const room = (width * 1000) / smallest;
    const set = fitted(font.typeface, signs, room, Math.ceil(width / smallest / NARROWEST));
    const fitting = Math.min(size, (width * 1000) / set.width);
    const left = align === 'right' ? x + width - (set.width * fitting) / 1000 : x;
    this.page.push(`${grey} g ${font.show(set, fitting, left, A4.height - y - size * ASCENT)}`);
  }

  rule(x: number, y: number, width: number, grey = 0, thickness = 0.6): void {
    const up = A4.height - y;
    this.page.push(`${grey} G ${thickness} w ${pdfNumbers(x, up)} m ${pdfNumbers(x + width, up)} l S`);
  }

  shade(x: number, y: number, width: number, height: number): void {
    this.page.push(`0.94 g ${pdfNumbers(x, A4.height - y - height, width, height)} re f`);
  }

  bytes({ title, language, createdAt }: PdfInfo): Buffer {
    const objects = new PdfObjects();
    const tree = objects.reserve();
    const fonts = [this.regular, this.bold].map((font) => `/${font.name} ${font.embed(objects)}`).join('');
    const pages = this.pages.map((operators) =>
      objects.add(
        `/Type /Page/Parent ${tree}/MediaBox[0 0 ${A4.width} ${A4.height}]/Resources<</Font<<${fonts}>>>>` +
          `/Contents ${objects.addStream(operators.join('\n'))}`,
      ),
    );
    objects.put(tree, `/Type/Pages/Count ${pages.length}/Kids[${pages.join(' ')}]`);
    const created = createdAt.toISOString().replace(/\D/g, '').slice(0, 14);
    return objects.file(
      objects.add(`/Type/Catalog/Pages ${tree}/Lang${pdfText(language)}`),
      objects.add(`/Title${pdfText(title)}/Creator(Tagwerk)/CreationDate(D:${created}Z)`),
    );
  }
}

/** The text, or as much of it as fits before an ellipsis. More than `most` signs never do. */
function fitted(typeface: Typeface, signs: string[], room: number, most: number): SetText {
  let length = Math.min(signs.length, most);
  let set = typeface.set(signs.slice(0, length).join(''));
  if (length === signs.length && set.width <= room) return set;
  do {
    length = Math.min(length - 1, Math.ceil((length * room) / set.width));
    set = typeface.set(`${signs.slice(0, length).join('').trimEnd()}…`);
  } while (length > 0 && set.width > room);
  return set;
}

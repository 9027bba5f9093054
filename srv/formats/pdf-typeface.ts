import { readFile } from 'node:fs/promises';
import type { Font } from 'fontkit';

/** Lengths are in thousandths of the font's size, as in a PDF. */
export interface PlacedGlyph {
  id: number;
  advance: number;
  xOffset: number;
  yOffset: number;
}

export interface SetText {
  glyphs: PlacedGlyph[];
  width: number;
}

interface Word extends SetText {
  rightToLeft: boolean;
}

const WORDS_KEPT = 5000;
const PRESENTATION_FORM = /[\ufb00-\ufefc]/;

/** A font that is parsed once and serves all documents: parsing it costs many times as much as a page. */
export class Typeface {
  private readonly words = new Map<string, Word>();
  private readonly signs = new Map<number, string>();

  /** fontkit keeps each glyph as it first met it. So that no document bears on the next, cutting has its own copy. */
  private constructor(
    readonly font: Font,
    private readonly toCut: Font,
  ) {
    font.getGlyph(0, [0xfffd]);
    for (const codePoint of font.characterSet) {
      const [{ id }, sign] = [font.glyphForCodePoint(codePoint), String.fromCodePoint(codePoint)];
      if (id > 0 && !this.signs.has(id))
        this.signs.set(id, PRESENTATION_FORM.test(sign) ? sign.normalize('NFKC') : sign);
    }
  }

  static async load(file: string): Promise<Typeface> {
    // Loaded on first use: it would add a noticeable part to the server's start.
    const [{ create }, bytes] = await Promise.all([import('fontkit'), readFile(file)]);
    return new Typeface(create(bytes) as Font, create(bytes) as Font);
  }

  scaled(units: number): number {
    return Math.round((units * 1000) / this.font.unitsPerEm);
  }

  widthOf(id: number): number {
    return this.scaled(this.toCut.getGlyph(id).advanceWidth);
  }

  /** What a reader gets who copies the glyph. */
  textOf(id: number): string {
    return this.signs.get(id) ?? '\ufffd';
  }

  /** A line from left to right, in which neighbouring words of Hebrew or Arabic run the other way. */
  set(line: string): SetText {
    const words: Word[] = [];
    let turned = 0;
    for (const text of line.split(' ')) {
      const word = this.word(text);
      words.splice(word.rightToLeft ? words.length - turned : words.length, 0, word);
      turned = word.rightToLeft ? turned + 1 : 0;
    }
    const parts = words.flatMap((word, index) => (index > 0 ? [this.word(' '), word] : word));
    return { glyphs: parts.flatMap(({ glyphs }) => glyphs), width: parts.reduce((all, { width }) => all + width, 0) };
  }

  /** A font file in which these glyphs are numbered from 0, in their order. The first must be the font's own glyph 0. */
  subset(ids: number[]): Uint8Array {
    const subset = this.toCut.createSubset();
    for (const id of ids) subset.includeGlyph(this.toCut.getGlyph(id));
    return subset.encode();
  }

  private word(text: string): Word {
    const known = this.words.get(text);
    if (known) return known;
    const run = this.font.layout(text);
    const glyphs = run.positions.map(({ xAdvance, xOffset, yOffset }, index) => ({
      id: run.glyphs[index]?.id ?? 0,
      advance: this.scaled(xAdvance),
      xOffset: this.scaled(xOffset),
      yOffset: this.scaled(yOffset),
    }));
    const width = glyphs.reduce((all, { advance }) => all + advance, 0);
    const word = { glyphs, width, rightToLeft: run.direction === 'rtl' };
    if (this.words.size === WORDS_KEPT) this.words.clear();
    this.words.set(text, word);
    return word;
  }
}

import { FILE_LIMITS } from './file-limits';
import { serialCell, type NumberStyle } from './serial-cell';
import type { Cell } from './table';
import { damaged, type Attributes } from './workbook-package';

const DURATION = /^(-?)P(?:0Y)?(?:0M)?(?:(\d+)D)?(?:T(?:(\d+)H)?(?:(\d+)M)?(?:(\d+(?:[.,]\d+)?)S)?)?$/;
const MOMENT = /^(\d{4}-\d\d-\d\d)(T\d\d:\d\d:\d\d(?:\.\d+)?)?$/;
const DAY_ZERO = Date.UTC(1899, 11, 30);
const FAILED = /^(#[A-Z/0]+[!?]?|(Err|Fehler):\d+)$/;
const SIGNS = new Map([
  ['tab', '\t'],
  ['line-break', '\n'],
]);

/** A count in an attribute, which is 1 where it is left out. */
export function countOf(value = '1'): number {
  if (!/^\d{1,10}$/.test(value)) throw damaged();
  return Math.max(1, Number(value));
}

/** Collects what stands inside a cell of an ODS file, and gives the value that the same cell has in XLSX. */
export class OdsCell {
  private shown = '';
  private paragraphs = 0;
  private depth = 0;
  /** The depth of a comment or a drawing, whose text is not the cell's. */
  private foreignFrom = 0;

  constructor(readonly attributes: Attributes) {}

  open(name: string, { c }: Attributes): void {
    this.depth++;
    if (this.foreignFrom) return;
    if (name === 'annotation' || (this.depth === 1 && name !== 'p' && name !== 'h')) this.foreignFrom = this.depth;
    else if (this.depth === 1) this.text(this.paragraphs++ > 0 ? '\n' : '');
    else if (name === 's') this.text(' '.repeat(Math.min(countOf(c), FILE_LIMITS.lineLength + 1)));
    else this.text(SIGNS.get(name) ?? '');
  }

  text(text: string): void {
    if (this.depth > 0 && !this.foreignFrom && (this.shown += text).length > FILE_LIMITS.lineLength) throw damaged();
  }

  /** Tells whether it is the cell itself that ends. */
  close(): boolean {
    if (this.depth === this.foreignFrom) this.foreignFrom = 0;
    return this.depth-- === 0;
  }

  value(style: NumberStyle, from1904: boolean): Cell {
    const { 'value-type': type, formula, 'string-value': text } = this.attributes;
    // A formula that failed is saved with a zero, and one that was never worked out with nothing.
    if (type === 'error' || (formula && FAILED.test(this.shown))) return own(this.shown) || '=?';
    if (formula && !type && this.paragraphs === 0) return '=?';
    return this.typed(style, from1904) ?? own(text || this.shown);
  }

  private typed(style: NumberStyle, from1904: boolean): Cell | undefined {
    const { attributes } = this;
    switch (attributes['value-type']) {
      case 'float':
      case 'percentage':
      case 'currency': {
        const number = Number(attributes.value || NaN);
        return Number.isFinite(number) ? serialCell(number, style, from1904) : undefined;
      }
      case 'boolean':
        return String(['true', '1'].includes(attributes['boolean-value'] ?? ''));
      case 'date':
        return dateCell(attributes['date-value'] ?? '');
      case 'time':
        return timeCell(attributes['time-value'] ?? '', from1904);
      default:
        return undefined;
    }
  }
}

/** A copy: the parser's text is a view that would keep its whole chunk of XML in memory. */
const own = (text: string): string => ` ${text}`.slice(1);

function dateCell(value: string): Cell | undefined {
  const [, date, time = 'T00:00:00'] = MOMENT.exec(value) ?? [];
  const moment = new Date(`${date}${time}Z`);
  // A date with a zone, or one that does not exist, is left to the reader of texts.
  if (!date || !moment.toJSON()?.startsWith(date)) return own(value) || undefined;
  return serialCell((moment.getTime() - DAY_ZERO) / 86_400_000, 'date', false);
}

function timeCell(value: string, from1904: boolean): Cell | undefined {
  const match = DURATION.exec(value);
  if (!match) return undefined;
  const [, sign, days = '0', hours = '0', minutes = '0', seconds = '0'] = match;
  const total = ((Number(days) * 24 + Number(hours)) * 60 + Number(minutes)) * 60 + Number(seconds.replace(',', '.'));
  return Number.isFinite(total) ? serialCell((sign && total ? -total : total) / 86_400, 'time', from1904) : undefined;
}

import { dayNumber } from '../shared/dates';
import { decimalHours, minuteOfDay, MINUTES_A_DAY } from '../shared/times';
import type { OutputColumn, OutputValue } from './table';
import { STYLE } from './xlsx-parts';
import { escapeText } from './xlsx-text';

/** The spreadsheet's number for 1970-01-01. */
const SERIAL_OF_1970 = 25_569;

export const lettersOf = (index: number): string =>
  (index >= 26 ? lettersOf(Math.floor(index / 26) - 1) : '') + String.fromCharCode(65 + (index % 26));

/** Text is stored as text, so nothing in it is ever taken for a formula. */
export function textXml(place: string, style: number, text: string): string {
  const spaces = /^\s|\s$|\n/.test(text) ? ' xml:space="preserve"' : '';
  return `<c r="${place}" s="${style}" t="inlineStr"><is><t${spaces}>${escapeText(text)}</t></is></c>`;
}

export function cellXml(place: string, { kind, narrow }: OutputColumn, value: OutputValue): string {
  if (value === null || value === '') return '';
  if (kind === 'text') return textXml(place, narrow ? STYLE.narrowText : STYLE.text, String(value));
  let number = value;
  if (kind === 'date') number = dayNumber(String(value)) + SERIAL_OF_1970;
  if (kind === 'time') number = minuteOfDay(String(value)) / MINUTES_A_DAY;
  return `<c r="${place}" s="${STYLE[kind]}"><v>${number}</v></c>`;
}

/** Adds up a column in whole units, so that no rounding piles up: three times 0.33 hours are 1.00. */
export class ColumnTotal {
  private units = 0;

  private constructor(private readonly kind: 'integer' | 'hours' | 'days') {}

  static of({ kind, total }: OutputColumn): ColumnTotal | undefined {
    const isFigure = kind === 'integer' || kind === 'hours' || kind === 'days';
    return isFigure && total !== false ? new ColumnTotal(kind) : undefined;
  }

  add(value: OutputValue): void {
    // Two decimal places are finer than a minute, so the minutes come back exactly.
    this.units += Math.round(Number(value) * (this.kind === 'hours' ? 60 : 100));
  }

  /** A formula, which follows later edits, with its value for readers that work nothing out. */
  xml(place: string, range: string): string {
    const [formula, value] =
      this.kind === 'hours'
        ? [`ROUND(SUMPRODUCT(ROUND(${range}*60,0))/60,2)`, decimalHours(this.units)]
        : [`SUM(${range})`, this.units / 100];
    return `<c r="${place}" s="${STYLE[`${this.kind}Total`]}"><f>${formula}</f><v>${value}</v></c>`;
  }
}

import { posix } from 'node:path';
import { ValidationError } from '../shared/errors';
import type { NumberStyle } from './serial-cell';
import { damaged, type WorkbookPackage } from './workbook-package';
import { unescapeText } from './xlsx-text';

/** What is needed to read a workbook's cells. */
export interface Workbook {
  sheets: { name: string; path: string }[];
  hidden: string[];
  from1904: boolean;
  strings: string[];
  styles: NumberStyle[];
}

/** Of texts, styles or sheets. Tiny ones would fill the memory long before they reach the cap on the size. */
const MOST_ITEMS = 2_000_000;
const MOST_TEXT = 64_000_000;

function keep<T>(parts: WorkbookPackage, list: T[], item: T): void {
  if (list.push(item) > MOST_ITEMS) throw parts.tooLarge();
}

export async function readWorkbook(parts: WorkbookPackage): Promise<Workbook> {
  const main = parts.has('_rels/.rels') && (await relations(parts, '')).find(({ type }) => type === 'officeDocument');
  if (!main || !/workbook[^/]*\.xml$/i.test(main.path)) throw new ValidationError('IMPORT_UNKNOWN_FORMAT');
  const related = await relations(parts, main.path);
  const byId = new Map(related.map((relation) => [relation.id, relation]));
  const workbook: Workbook = { sheets: [], hidden: [], from1904: false, strings: [], styles: [] };
  await parts.read(main.path, {
    open(name, attributes) {
      if (name === 'workbookPr') workbook.from1904 ||= ['1', 'true'].includes(attributes.date1904 ?? '');
      if (name !== 'sheet') return;
      if ((attributes.state ?? 'visible') !== 'visible') return keep(parts, workbook.hidden, attributes.name ?? '');
      const relation = byId.get(Object.entries(attributes).find(([key]) => key.endsWith(':id'))?.[1]);
      if (!relation) throw damaged();
      if (relation.type === 'worksheet')
        keep(parts, workbook.sheets, { name: attributes.name ?? '', path: relation.path });
    },
  });
  const pathOf = (wanted: string): string | undefined =>
    related.find(({ type, path }) => type === wanted && parts.has(path))?.path;
  const [strings, styles] = [pathOf('sharedStrings'), pathOf('styles')];
  if (strings) workbook.strings = await sharedStrings(parts, strings);
  if (styles) workbook.styles = await numberStyles(parts, styles);
  return workbook;
}

interface Relation {
  id?: string;
  type: string;
  path: string;
}

async function relations(parts: WorkbookPackage, owner: string): Promise<Relation[]> {
  const folder = posix.dirname(owner);
  const found: Relation[] = [];
  await parts.read(posix.join(folder, '_rels', `${posix.basename(owner)}.rels`), {
    open(name, { Id, Type = '', Target = '' }) {
      const path = Target.startsWith('/') ? Target.slice(1) : posix.join(folder, Target);
      if (name === 'Relationship') keep(parts, found, { id: Id, type: posix.basename(Type), path });
    },
  });
  return found;
}

async function sharedStrings(parts: WorkbookPackage, path: string): Promise<string[]> {
  const strings: string[] = [];
  let [current, inText, inPhonetics, length] = ['', false, false, 0];
  await parts.read(path, {
    open(name) {
      inPhonetics ||= name === 'rPh';
      inText = name === 't' && !inPhonetics;
    },
    text(text) {
      if (!inText) return;
      current += text;
      if ((length += text.length) > MOST_TEXT) throw parts.tooLarge();
    },
    close(name) {
      inText = false;
      if (name === 'rPh') inPhonetics = false;
      if (name !== 'si') return;
      keep(parts, strings, unescapeText(current));
      current = '';
    },
  });
  return strings;
}

async function numberStyles(parts: WorkbookPackage, path: string): Promise<NumberStyle[]> {
  const own: [number, NumberStyle][] = [];
  const formats: number[] = [];
  let inCellStyles = false;
  await parts.read(path, {
    open(name, { numFmtId, formatCode = '' }) {
      inCellStyles ||= name === 'cellXfs';
      // Conditional formats further down have numFmt elements too.
      if (name === 'numFmt' && formats.length === 0) keep(parts, own, [Number(numFmtId), styleOfCode(formatCode)]);
      if (name === 'xf' && inCellStyles) keep(parts, formats, Number(numFmtId));
    },
    close(name) {
      if (name === 'cellXfs') inCellStyles = false;
    },
  });
  const byId = new Map(own);
  return formats.map((id) => byId.get(id) ?? builtInStyle(id));
}

function builtInStyle(id: number): NumberStyle {
  if ((id >= 14 && id <= 17) || id === 22) return 'date';
  return (id >= 18 && id <= 21) || (id >= 45 && id <= 47) ? 'time' : 'plain';
}

function styleOfCode(code: string): NumberStyle {
  const letters = code.slice(0, 255).replace(/"[^"]*"|[\\_*].|\[(?![hms]+\])[^\]]*\]|general|standard/gi, '');
  if (/[dy]/i.test(letters)) return 'date';
  return /[hms]/i.test(letters) ? 'time' : 'plain';
}

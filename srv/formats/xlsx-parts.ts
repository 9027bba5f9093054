import type { Language } from '../shared/language';
import { escapeText } from './xlsx-text';

const SCHEMAS = 'http://schemas.openxmlformats.org';
const RELATIONS = `${SCHEMAS}/officeDocument/2006/relationships`;
const TYPE = 'application/vnd.openxmlformats-officedocument.spreadsheetml';

export const XML = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n';
export const MAIN = `xmlns="${SCHEMAS}/spreadsheetml/2006/main"`;

const [RULE_BELOW, RULE_ABOVE] = [1, 2];

const style = (format: number, font = 0, border = 0, alignment = ''): string =>
  `<xf numFmtId="${format}" fontId="${font}" fillId="0" borderId="${border}" xfId="0" applyNumberFormat="1" ` +
  `applyFont="1" applyBorder="1" applyAlignment="1">${alignment && `<alignment ${alignment}/>`}</xf>`;

/** The indent keeps a text off the figure to its left. */
const LEFT = 'horizontal="left" indent="1"';
/** At the top, since the filter's button covers the lower right corner. */
const TITLE = 'vertical="top" wrapText="1"';
const TURNED = `${TITLE} textRotation="90"`;
/** A figure that is too long for its column gets smaller, where it would turn into ###. */
const FIT = 'shrinkToFit="1"';

const CELL_STYLES = {
  days: style(0),
  // Format 49 is text: such a cell stays text even when it is edited.
  text: style(49, 0, 0, LEFT),
  narrowText: style(49, 0, 0, `${LEFT} ${FIT}`),
  date: style(164),
  time: style(165),
  integer: style(1, 0, 0, FIT),
  hours: style(2, 0, 0, FIT),
  textTitle: style(0, 1, RULE_BELOW, `${LEFT} ${TITLE}`),
  figureTitle: style(0, 1, RULE_BELOW, `horizontal="right" ${TITLE}`),
  turnedTextTitle: style(0, 1, RULE_BELOW, `horizontal="left" ${TURNED}`),
  turnedFigureTitle: style(0, 1, RULE_BELOW, `horizontal="right" ${TURNED}`),
  textTotal: style(0, 1, RULE_ABOVE, LEFT),
  daysTotal: style(0, 1, RULE_ABOVE, FIT),
  integerTotal: style(1, 1, RULE_ABOVE, FIT),
  hoursTotal: style(2, 1, RULE_ABOVE, FIT),
};

/** Places in the list of cell styles. */
export const STYLE = Object.fromEntries(Object.keys(CELL_STYLES).map((name, index) => [name, index])) as Record<
  keyof typeof CELL_STYLES,
  number
>;

function styles(language: Language): string {
  const font = (weight: string): string => `<font>${weight}<sz val="11"/><name val="Calibri"/></font>`;
  const date = language === 'de' ? 'dd\\.mm\\.yyyy' : 'yyyy\\-mm\\-dd';
  const border = (top: string, bottom: string): string =>
    `<border><left/><right/><top${top}/><bottom${bottom}/><diagonal/></border>`;
  const thin = ' style="thin"';
  const cellStyles = Object.values(CELL_STYLES);
  return [
    `<styleSheet ${MAIN}>`,
    `<numFmts count="2"><numFmt numFmtId="164" formatCode="${date}"/><numFmt numFmtId="165" formatCode="hh:mm"/></numFmts>`,
    `<fonts count="2">${font('')}${font('<b/>')}</fonts>`,
    '<fills count="2"><fill><patternFill patternType="none"/></fill><fill><patternFill patternType="gray125"/></fill></fills>',
    `<borders count="3">${border('', '')}${border('', thin)}${border(thin, '')}</borders>`,
    '<cellStyleXfs count="1"><xf numFmtId="0" fontId="0" fillId="0" borderId="0"/></cellStyleXfs>',
    `<cellXfs count="${cellStyles.length}">${cellStyles.join('')}</cellXfs>`,
    '<cellStyles count="1"><cellStyle name="Normal" xfId="0" builtinId="0"/></cellStyles>',
    '</styleSheet>',
  ].join('');
}

const relations = (targets: [type: string, path: string][]): string =>
  `<Relationships xmlns="${SCHEMAS}/package/2006/relationships">${targets
    .map(([type, path], index) => `<Relationship Id="rId${index + 1}" Type="${RELATIONS}/${type}" Target="${path}"/>`)
    .join('')}</Relationships>`;

export const sheetPath = (number: number): string => `worksheets/sheet${number}.xml`;

/** What the workbook says of a sheet. */
export interface SheetEntry {
  name: string;
  /** As in `$A$1:$K$20`. */
  printArea: string;
}

function printNames({ name, printArea }: SheetEntry, index: number): string {
  const sheet = escapeText(`'${name.replaceAll("'", "''")}'`);
  const defined = (what: string, range: string): string =>
    `<definedName name="_xlnm.${what}" localSheetId="${index}">${sheet}!${range}</definedName>`;
  return defined('Print_Area', printArea) + defined('Print_Titles', '$1:$1');
}

/** Everything in a workbook but its sheets, by path. */
export function fixedParts(entries: SheetEntry[], language: Language): Record<string, string> {
  const numbers = entries.map((_, index) => index + 1);
  const override = (path: string, type: string): string =>
    `<Override PartName="/xl/${path}" ContentType="${TYPE}.${type}+xml"/>`;
  const sheets = entries.map(
    ({ name }, at) => `<sheet name="${escapeText(name)}" sheetId="${at + 1}" r:id="rId${at + 1}"/>`,
  );
  return {
    '[Content_Types].xml': [
      `<Types xmlns="${SCHEMAS}/package/2006/content-types">`,
      '<Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>',
      '<Default Extension="xml" ContentType="application/xml"/>',
      override('workbook.xml', 'sheet.main'),
      override('styles.xml', 'styles'),
      ...numbers.map((n) => override(sheetPath(n), 'worksheet')),
      '</Types>',
    ].join(''),
    '_rels/.rels': relations([['officeDocument', 'xl/workbook.xml']]),
    'xl/workbook.xml': [
      `<workbook ${MAIN} xmlns:r="${RELATIONS}"><sheets>${sheets.join('')}</sheets>`,
      `<definedNames>${entries.map(printNames).join('')}</definedNames></workbook>`,
    ].join(''),
    'xl/_rels/workbook.xml.rels': relations([
      ...numbers.map((n): [string, string] => ['worksheet', sheetPath(n)]),
      ['styles', 'styles.xml'],
    ]),
    'xl/styles.xml': styles(language),
  };
}

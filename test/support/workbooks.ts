import { buffer } from 'node:stream/consumers';
import { ZipFile } from 'yazl';

export function zipOf(parts: Record<string, string | Buffer>): Promise<Buffer> {
  const zip = new ZipFile();
  for (const [path, content] of Object.entries(parts)) zip.addBuffer(Buffer.from(content), path);
  zip.end();
  return buffer(zip.outputStream);
}

export const text = (value: string) => `<c t="inlineStr"><is><t>${value}</t></is></c>`;
export const shared = (index: number) => `<c t="s"><v>${index}</v></c>`;
export const number = (value: number) => `<c><v>${value}</v></c>`;
export const date = (serial: number) => `<c s="1"><v>${serial}</v></c>`;
export const time = (hours: number) => `<c s="2"><v>${hours / 24}</v></c>`;

interface Options {
  strings?: string[];
  from1904?: boolean;
  hidden?: string;
  /** Ranges such as `A2:A3`, for each sheet by its name. */
  merged?: Record<string, string[]>;
}

/** A workbook that owes nothing to the product's writer. A row is a list of cells in XML. */
export function workbookOf(sheets: Record<string, string[][]>, options: Options = {}) {
  const { strings = [], from1904, hidden, merged } = options;
  const names = Object.keys(sheets);
  const relation = (id: string, type: string, target: string) =>
    `<Relationship Id="${id}" Type="http://schemas.openxmlformats.org/officeDocument/2006/relationships/${type}" Target="${target}"/>`;
  const listed = names.map(
    (name, n) => `<sheet name="${name}" r:id="s${n}"${name === hidden ? ' state="hidden"' : ''}/>`,
  );
  const rowsOf = (name: string) => sheets[name]!.map((cells) => `<row>${cells.join('')}</row>`).join('');
  const mergesOf = (name: string) =>
    merged?.[name] ? `<mergeCells>${merged[name].map((ref) => `<mergeCell ref="${ref}"/>`).join('')}</mergeCells>` : '';
  return zipOf({
    '_rels/.rels': `<Relationships>${relation('w', 'officeDocument', 'xl/workbook.xml')}</Relationships>`,
    'xl/workbook.xml': `<workbook><workbookPr date1904="${from1904 ? 1 : 0}"/><sheets>${listed.join('')}</sheets></workbook>`,
    'xl/_rels/workbook.xml.rels': `<Relationships>${[
      ...names.map((_, n) => relation(`s${n}`, 'worksheet', `/xl/s${n}.xml`)),
      relation('t', 'sharedStrings', 'strings.xml'),
      relation('y', 'styles', 'styles.xml'),
    ].join('')}</Relationships>`,
    'xl/strings.xml': `<sst>${strings.map((each) => `<si>${each}</si>`).join('')}</sst>`,
    'xl/styles.xml':
      '<styleSheet><numFmts><numFmt numFmtId="170" formatCode="[h]:mm &quot;Std.&quot;"/></numFmts>' +
      '<cellXfs><xf numFmtId="0"/><xf numFmtId="14"/><xf numFmtId="170"/></cellXfs></styleSheet>',
    ...Object.fromEntries(
      names.map((name, n) => [
        `xl/s${n}.xml`,
        `<worksheet><sheetData>${rowsOf(name)}</sheetData>${mergesOf(name)}</worksheet>`,
      ]),
    ),
  });
}

export const odsCell = (attributes: string, content = '') =>
  `<table:table-cell ${attributes}>${content}</table:table-cell>`;
export const odsText = (value: string, attributes = '') =>
  odsCell(`office:value-type="string" ${attributes}`, `<text:p>${value}</text:p>`);
export const odsRow = (cells: string[], repeats = 1) =>
  `<table:table-row table:number-rows-repeated="${repeats}">${cells.join('')}</table:table-row>`;

/** An ODS file. A sheet is a list of rows in XML. */
export function odsOf(sheets: Record<string, string[]>, { from1904, hidden }: Options = {}) {
  const tables = Object.entries(sheets).map(
    ([name, rows]) =>
      `<table:table table:name="${name}" table:style-name="${name === hidden ? 'ta2' : 'ta1'}">${rows.join('')}</table:table>`,
  );
  const style = (name: string, display: boolean) =>
    `<style:style style:name="${name}"><style:table-properties table:display="${display}"/></style:style>`;
  return zipOf({
    mimetype: 'application/vnd.oasis.opendocument.spreadsheet',
    'content.xml': [
      `<office:document-content><office:automatic-styles>${style('ta1', true)}${style('ta2', false)}`,
      '<number:time-style style:name="N1"/><style:style style:name="time" style:data-style-name="N1"/>',
      '</office:automatic-styles><office:body><office:spreadsheet><table:calculation-settings>',
      `<table:null-date table:date-value="${from1904 ? '1904-01-01' : '1899-12-30'}"/></table:calculation-settings>`,
      `${tables.join('')}</office:spreadsheet></office:body></office:document-content>`,
    ].join(''),
  });
}

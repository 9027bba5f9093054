// Writes the tables of docs/reference.md that come from the code: `npm run reference`.
const fs = require('node:fs');
const path = require('node:path');
const cds = require('@sap/cds');

const ROOT = path.join(__dirname, '..');
const PAGE = path.join(ROOT, 'docs', 'reference.md');

/** @type {Record<string, string>} */
const STATUSES = {
  Validation: '400',
  SignIn: '401',
  Forbidden: '403',
  NotFound: '404',
  Conflict: '409',
  TooLarge: '413',
  TooMany: '429',
};

/**
 * @typedef {{
 *   type?: string, doc?: string, default?: { val: unknown }, enum?: object, key?: boolean, target?: string,
 *   '@title'?: string, '@readonly'?: boolean, '@assert.range'?: true | number[], elements?: Record<string, Element>
 * }} Element
 */

/** @type {(folder: string, pattern: RegExp) => string[]} */
const filesIn = (folder, pattern) =>
  fs
    .readdirSync(path.join(ROOT, folder), { recursive: true, encoding: 'utf8' })
    .filter((file) => pattern.test(file))
    .map((file) => fs.readFileSync(path.join(ROOT, folder, file), 'utf8'));

/** @param {string} name */
const bundle = (name) =>
  new Map(
    filesIn('_i18n', new RegExp(`(^|[\\\\/])${name}\\.properties$`))
      .flatMap((text) => [...text.matchAll(/^([\w.]+)\s*=\s*(.+)$/gm)])
      .map(([, key = '', text = '']) => [key, text]),
  );

/** @param {string} text */
const cell = (text) => text.replace(/\s+/g, ' ').replace(/[|<*]/g, '\\$&');

/** The statuses with which the source throws each code. */
function statusesByCode() {
  const source = filesIn('srv', /\.ts$/).join('\n');
  /** @type {Map<string, Set<string>>} */
  const found = new Map();
  /** @type {(codes: string, status: string | undefined) => void} */
  const note = (codes, status) => {
    if (!status) return;
    for (const code of codes.match(/(?<=^|')[A-Z][A-Z\d_]+(?='|$)/g) ?? [])
      found.set(code, (found.get(code) ?? new Set()).add(status));
  };
  for (const [, kind = '', codes = ''] of source.matchAll(/new (\w+)Error\(([^,;]*)/g)) note(codes, STATUSES[kind]);
  for (const [, status, codes = ''] of source.matchAll(/responseError\(\s*(\d+),([^,;]*)/g)) note(codes, status);
  for (const [, code = '', status] of source.matchAll(/(\w+): \{\s*status: (\d+)/g)) note(code, status);
  return found;
}

function errorCodes() {
  const statuses = statusesByCode();
  return [...bundle('messages')]
    .filter(([key]) => /^[A-Z][A-Z\d_]+$/.test(key))
    .sort(([a], [b]) => (a < b ? -1 : 1))
    .map(([code, text]) => [`\`${code}\``, [...(statuses.get(code) ?? [])].sort().join(', '), cell(text)]);
}

async function companySettings() {
  const model = await cds.load(path.join(ROOT, 'db'), /** @type {{}} */ ({ docs: true }));
  const definitions = /** @type {Record<string, Element>} */ (model.definitions);
  const elements = definitions['tagwerk.Customizing']?.elements ?? {};
  const labels = bundle('i18n');
  return Object.entries(elements)
    .filter(([, element]) => !element.key && !element['@readonly'])
    .map(([name, element]) => {
      const [range, label] = [element['@assert.range'], labels.get(element['@title']?.slice(6, -1) ?? '') ?? name];
      const choices = element.enum ?? definitions[element.type ?? '']?.enum;
      return [
        `\`${name}${element.target ? '_code' : ''}\``,
        String(element.default?.val ?? ''),
        Array.isArray(range) ? range.join(' to ') : Object.keys(choices ?? {}).join(', '),
        cell(element.doc ? `${label}. ${element.doc}` : label),
      ];
    });
}

/** The rows of each table that is written, by the first of its titles. */
const writtenTables = async () => ({ Setting: await companySettings(), Code: errorCodes() });

/**
 * A table's titles and rule, and its rows.
 * @param {string} firstTitle
 */
const tablePattern = (firstTitle) => new RegExp(`^(\\| ${firstTitle} +\\|.*\\n.*\\n)((?:\\|.*\\n)*)`, 'm');

async function main() {
  let page = fs.readFileSync(PAGE, 'utf8');
  for (const [title, rows] of Object.entries(await writtenTables())) {
    const lines = rows.map((row) => `| ${row.join(' | ')} |\n`).join('');
    page = page.replace(tablePattern(title), (_, head) => head + lines);
  }
  fs.writeFileSync(PAGE, page);
}

if (require.main === module) void main();

module.exports = { PAGE, filesIn, tablePattern, writtenTables };

// The ESLint rule that keeps the imports within srv/ pointing one way. See docs/architecture.md.
import path from 'node:path';

/** From the top down. A folder imports only from the rows below its own. */
const ROWS = [
  ['platform'],
  ['container'],
  ['export', 'personnel', 'staff', 'privacy', 'installation'],
  ['import', 'payroll', 'reminders', 'team', 'administration'],
  ['closing', 'leave', 'punch-clock', 'generation'],
  ['balances', 'findings'],
  ['entries', 'accounts'],
  ['notifications', 'history'],
  ['people'],
  ['company'],
  ['cap', 'formats'],
  ['shared'],
];
const WITHOUT_LAYERS = ['platform', 'container', 'cap', 'formats', 'shared'];

/** The layers of a feature, from the top down, by a file's name. The first that fits counts; the rest are services. */
const LAYERS = ['module', 'handlers', 'commands', 'services', 'repositories', 'rules'];
const NAMES = {
  rules: /\/rules\//,
  commands: /\/commands\//,
  module: /\/module$/,
  handlers: /handlers$/,
  repositories: /repository$/,
};
/** These may name a type of `cap/`, but neither call it nor know CAP. */
const WITHOUT_CAP = /\/commands\/|\/rules\/|^(?!platform).*(validator|factory|strategy)$|^shared\/|^formats\//;

const SRV = path.join(import.meta.dirname, '..', 'srv');

/** @param {string} file */
function placeOf(file) {
  const name = path
    .relative(SRV, file)
    .replaceAll(path.sep, '/')
    .replace(/\.[jt]s$/, '');
  const [folder = ''] = name.split('/');
  const layer = Object.entries(NAMES).find(([, pattern]) => pattern.test(name))?.[0] ?? 'services';
  const row = ROWS.findIndex((each) => each.includes(folder));
  return { name, folder, row, layer: WITHOUT_LAYERS.includes(folder) ? undefined : layer };
}

/**
 * What is wrong with an import, if anything.
 * @param {string} file
 * @param {string} source
 * @param {boolean} onlyTypes
 */
function faultOf(file, source, onlyTypes) {
  const from = placeOf(file);
  if (!from.name.includes('/')) return undefined;
  if (from.row < 0) return `Give ${from.folder}/ a row in scripts/eslint-imports.mjs.`;
  const isPure = WITHOUT_CAP.test(from.name);
  if (/^@(sap|cap-js)\//.test(source)) return isPure ? 'This file must not know CAP.' : undefined;
  if (source === 'express') {
    return isPure || (from.layer && from.layer !== 'handlers') ? 'Only handlers know HTTP.' : undefined;
  }
  const to = placeOf(path.resolve(path.dirname(file), source));
  if (!source.startsWith('.') || to.name.startsWith('..')) return undefined;
  if (from.layer === 'handlers' && to.name === 'container/service-container' && onlyTypes) return undefined;
  if (to.folder !== from.folder && to.row <= from.row) return `${from.folder}/ is not above ${to.folder}/.`;
  if (to.folder === 'cap' && isPure && !onlyTypes) return 'This file must not know CAP.';
  const pointsUp = from.layer && to.layer && LAYERS.indexOf(to.layer) < LAYERS.indexOf(from.layer);
  return pointsUp ? `The ${from.layer} must not import ${to.layer}.` : undefined;
}

/** @type {import('eslint').Rule.RuleModule} */
export const importsPointDown = {
  meta: { type: 'problem' },
  create: (context) => ({
    /** @param {import('eslint').Rule.Node & { source: { value?: unknown }; importKind?: string }} node */
    'ImportDeclaration, ImportExpression, ExportNamedDeclaration[source], ExportAllDeclaration'(node) {
      const message = faultOf(context.filename, String(node.source.value), node.importKind === 'type');
      if (message) context.report({ node, message });
    },
  }),
};

import js from '@eslint/js';
import cds from '@sap/eslint-plugin-cds';
import globals from 'globals';
import typescript from 'typescript-eslint';

// From the top down. A layer imports from itself and from those below it.
const LAYERS = [
  ['platform'],
  ['handlers'],
  ['container'],
  ['commands'],
  ['validators', 'services', 'strategies', 'factories'],
  ['repositories', 'formats'],
  ['domain'],
];
const FRAMEWORK_FREE = ['commands', 'validators', 'strategies', 'factories', 'domain'];

const layerRules = LAYERS.flatMap((folders, index) =>
  folders.map((folder) => {
    const above = LAYERS.slice(0, index).flat();
    const patterns = [
      above.length > 0 && { regex: `^(\\.\\./)+(${above.join('|')})/`, message: 'Imports point down the layers.' },
      FRAMEWORK_FREE.includes(folder) && { regex: '^(@sap/|@cap-js/)', message: 'This layer does not know CAP.' },
      index > 1 && { regex: '^express$', message: 'This layer does not know HTTP.' },
    ].filter(Boolean);
    return { files: [`srv/${folder}/**/*.ts`], rules: { 'no-restricted-imports': ['error', { patterns }] } };
  }),
);

export default typescript.config(
  { ignores: ['**/node_modules/', '**/dist/', 'gen/', '@cds-models/', 'coverage/', 'data/', '.cache/'] },
  { files: ['**/*.{js,mjs,ts,tsx}'], extends: [js.configs.recommended], languageOptions: { globals: globals.node } },
  { files: ['app/**/*.{js,ts,tsx}'], languageOptions: { globals: { ...globals.browser, sap: 'readonly' } } },
  {
    files: ['**/*.{ts,tsx}'],
    extends: [typescript.configs.recommended],
    rules: { '@typescript-eslint/no-unused-vars': ['error', { ignoreRestSiblings: true, argsIgnorePattern: '^_' }] },
  },
  {
    files: ['srv/**/*.ts'],
    extends: [typescript.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true, tsconfigRootDir: import.meta.dirname } },
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/no-unused-vars': ['error', { ignoreRestSiblings: true, argsIgnorePattern: '^_' }],
      'no-restricted-syntax': [
        'error',
        { selector: "NewExpression[callee.name='Date'][arguments.length=0]", message: 'Ask the injected clock.' },
        { selector: "MemberExpression[object.name='Date'][property.name='now']", message: 'Ask the injected clock.' },
      ],
    },
  },
  { files: ['srv/services/clock.ts'], rules: { 'no-restricted-syntax': 'off' } },
  ...layerRules,
  { files: ['test/**/*.ts'], rules: { '@typescript-eslint/no-explicit-any': 'off' } },
  cds.configs.recommended,
);

import js from '@eslint/js';
import tseslint from 'typescript-eslint';

const ENGINE = ['core', 'linalg', 'sample'];

/** The folders of src/ that each folder may import. Those not listed (api, script, cli) sit on top. */
const MAY_IMPORT = {
  core: [],
  linalg: ['core'],
  sample: ['core'],
  'sample/node': ['core', 'sample'],
  grid: ENGINE,
  mesh: [...ENGINE, 'grid'],
  plane: [...ENGINE, 'grid'],
  delay: [...ENGINE, 'plane'],
  trace: ENGINE,
  manifold: ENGINE,
  expr: ['core'],
  figure: ['core'],
  formats: ['core'],
  io: ['core', 'figure', 'formats'],
  golden: ['core', 'figure', 'formats', 'io'],
};
const FOLDERS = [...Object.keys(MAY_IMPORT), 'api', 'script', 'cli', 'compat'];

/** The others run in a browser too. */
const MAY_USE_NODE = ['sample/node', 'formats', 'io', 'golden'];

const layers = Object.entries(MAY_IMPORT).map(([folder, allowed]) => {
  const barred = FOLDERS.filter((other) => other !== folder && !allowed.includes(other));
  const patterns = [
    { regex: `^(\\.\\./)+(${barred.join('|')})/`, message: 'Imports run one way: see docs/architecture.md.' },
  ];
  if (!MAY_USE_NODE.includes(folder)) patterns.push({ regex: '^node:', message: `${folder}/ does no I/O.` });
  return { files: [`src/${folder}/**`], rules: { 'no-restricted-imports': ['error', { patterns }] } };
});

export default [
  { ignores: ['dist', 'out'] },
  js.configs.recommended,
  ...tseslint.configs.recommended,
  { files: ['**/*.{js,mjs}'], languageOptions: { globals: { console: 'readonly', process: 'readonly' } } },
  {
    files: ['{src,compat,scripts}/**/*.{ts,cts}'],
    rules: { '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }] },
  },
  { files: ['**/*.cts'], rules: { '@typescript-eslint/no-require-imports': 'off' } },
  ...layers,
];

import { builtinModules } from 'node:module';
import { dirname, join, relative, sep } from 'node:path';
import { fileURLToPath } from 'node:url';
import js from '@eslint/js';
import globals from 'globals';
import tseslint from 'typescript-eslint';

/** The folders of src/. Each imports only from those before it; docs/architecture.md says why. */
const LAYERS = [
  'model/market',
  'model',
  'paper',
  'solve',
  'language',
  'formats',
  'import',
  'results',
  'ui',
  'app',
  ...['server', 'extension', 'browser', 'page', 'node', 'cli', 'library'].map((host) => `hosts/${host}`),
];

/** The rest runs in a browser too. */
const ON_NODE = ['hosts/node', 'hosts/cli'];

/** Packages that only some layers may know. */
const CONFINED = [
  { regex: '^langium', layers: ['language'] },
  { regex: '^vscode-languageserver', layers: ['app', 'hosts/server', 'hosts/browser', 'hosts/node'] },
  { regex: '^vscode(-languageclient.*)?$', layers: ['hosts/extension', 'hosts/browser', 'hosts/node'] },
  { regex: '^preact', layers: ['ui', 'hosts/page'] },
  { regex: `^node:|^vscode-.*/node$|^(${builtinModules.join('|')})$`, layers: ON_NODE },
];

const source = fileURLToPath(new URL('src', import.meta.url));

/** -1 outside src/. */
function layerOf(path) {
  const inside = `${relative(source, path).replaceAll(sep, '/')}/`;
  return LAYERS.findIndex((layer) => inside.startsWith(`${layer}/`));
}

/** Goes by the file that an import leads to, and sees import() too. */
const layers = {
  create(context) {
    const own = layerOf(context.filename);
    const check = (node) => {
      const name = node.source?.value;
      if (typeof name !== 'string') return;
      const confined = CONFINED.find(({ regex, layers }) => !layers.includes(LAYERS[own]) && name.match(regex));
      const isLater = name.startsWith('.') ? layerOf(join(dirname(context.filename), name)) > own : own === 0;
      if (confined) context.report({ node, message: `Only ${confined.layers.join(', ')} may import this.` });
      else if (isLater) context.report({ node, message: `${LAYERS[own]} may import only earlier layers.` });
    };
    return { 'ImportDeclaration, ImportExpression, ExportNamedDeclaration, ExportAllDeclaration': check };
  },
};

export default tseslint.config(
  { ignores: ['dist', '.vscode-test', 'src/language/generated'] },
  js.configs.recommended,
  { languageOptions: { globals: globals.node } },
  { files: ['test/**/*.{ts,mts}'], extends: [tseslint.configs.recommended] },
  {
    files: ['src/**/*.{ts,tsx}'],
    extends: [tseslint.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: { '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }] },
  },
  {
    files: ['src/**/*.{ts,tsx}'],
    plugins: { matchwright: { rules: { layers } } },
    rules: {
      'matchwright/layers': 'error',
      'no-restricted-properties': [
        'error',
        { object: 'AbortSignal', property: 'any', message: 'Firefox 115 lacks it. Use withAnySignal.' },
      ],
    },
  },
  {
    files: ['src/**/*.{ts,tsx}'],
    ignores: ON_NODE.map((layer) => `src/${layer}/**`),
    rules: {
      'no-restricted-globals': ['error', 'process', 'Buffer', 'require', '__dirname', '__filename', 'setImmediate'],
    },
  },
);

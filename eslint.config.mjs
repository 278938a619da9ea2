import { builtinModules } from 'node:module';
import js from '@eslint/js';
import globals from 'globals';
import tseslint from 'typescript-eslint';

/** The folders of src/. Each imports only from those before it; docs/architecture.md says why. */
const LAYERS = [
  'market',
  'algorithms',
  'cutoffs',
  'exact',
  'analysis',
  'wording',
  'input',
  'language',
  'formats',
  'protocol',
  'panel',
  'tasks',
  'operations',
  'server',
  'extension',
  'browser',
  'page',
  'node',
  'cli',
  'library',
];

/** The rest runs in a browser too. */
const ON_NODE = ['node', 'cli'];

/** Packages that only some layers may know. */
const CONFINED = [
  { regex: '^langium', layers: ['language'] },
  { regex: '^vscode-languageserver', layers: ['protocol', 'server', 'browser', 'node'] },
  { regex: '^vscode(-languageclient.*)?$', layers: ['extension', 'browser', 'node'] },
  { regex: '^preact', layers: ['panel', 'page'] },
  { regex: `^node:|^vscode-.*/node$|^(${builtinModules.join('|')})$`, layers: ON_NODE },
];

function importRules(layer, index) {
  const later = LAYERS.slice(index + 1);
  const patterns = CONFINED.filter(({ layers }) => !layers.includes(layer)).map(({ regex, layers }) => ({
    regex,
    message: `Only ${layers.join(', ')} may import this.`,
  }));
  if (layer === 'market') patterns.push({ regex: '^[^.]', message: 'market imports nothing.' });
  if (later.length > 0) {
    patterns.push({
      regex: `^(\\.\\./)+(${later.join('|')})(/|$)`,
      message: `${layer} may import only earlier layers.`,
    });
  }
  // The import rule does not see import().
  const dynamic = patterns.map(({ regex, message }) => ({
    selector: `ImportExpression[source.value=/${regex.replaceAll('/', '\\u002F')}/]`,
    message,
  }));
  return {
    files: [`src/${layer}/**`],
    rules: {
      'no-restricted-imports': ['error', { patterns }],
      'no-restricted-syntax': ['error', ...dynamic],
      'no-restricted-globals': ON_NODE.includes(layer)
        ? 'off'
        : ['error', 'process', 'Buffer', 'require', '__dirname', '__filename', 'setImmediate'],
    },
  };
}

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
  LAYERS.map(importRules).map((config) => ({ ...config, ignores: ['**/*.{langium,css,json}'] })),
);

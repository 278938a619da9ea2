// Generates the parser, bundles each entry point into dist/ and writes the library's types.
import { copyFileSync, rmSync, writeFileSync } from 'node:fs';
import { build } from 'esbuild';
import { licenceNotices } from './licences.mjs';
import { NOTICES, root, runNode } from './project.mjs';

process.chdir(root);
rmSync('dist', { recursive: true, force: true });
runNode('node_modules/langium-cli/bin/langium.js', ['generate'], { quiet: true });

/** Large code gets a file of its own, which all entry points share and Node reads only when it is needed. */
const PARTS = {
  parser: { entry: 'src/language/parser.ts', importedAs: /\/parser$/ },
  xlsx: { entry: './node_modules/@e965/xlsx/xlsx.mjs', importedAs: /^@e965\/xlsx$/ },
  iconv: { entry: 'iconv-lite', importedAs: /^iconv-lite$/ },
  chart: { entry: 'src/panel/chart.tsx', importedAs: /\/panel\/chart$/ },
  report: { entry: 'src/panel/report.tsx', importedAs: /\/panel\/report$/ },
  ajv: { entry: 'ajv', importedAs: /^ajv$/ },
};
const sharingParts = {
  name: 'parts',
  setup(bundler) {
    for (const [name, { importedAs }] of Object.entries(PARTS)) {
      bundler.onResolve({ filter: importedAs }, ({ importer }) =>
        importer.includes('node_modules') ? undefined : { path: `./${name}.js`, external: true },
      );
    }
  },
};

const shared = { bundle: true, minify: true, outdir: 'dist', metafile: true, logLevel: 'warning' };
const forNode = {
  ...shared,
  platform: 'node',
  target: 'node20',
  format: 'cjs',
  external: ['vscode'],
  supported: { 'dynamic-import': false },
  // Its main file hides its imports from bundlers.
  alias: { 'jsonc-parser': 'jsonc-parser/lib/esm/main.js' },
};
const forEntries = { ...forNode, plugins: [sharingParts] };
const results = await Promise.all([
  build({
    ...shared,
    target: 'es2022',
    entryPoints: [
      { in: 'src/panel/main.tsx', out: 'panel' },
      { in: 'src/panel/styles/index.css', out: 'panel' },
    ],
  }),
  build({ ...forNode, entryPoints: Object.entries(PARTS).map(([out, { entry }]) => ({ in: entry, out })) }),
  build({ ...forEntries, entryPoints: { cli: 'src/cli/main.ts' }, banner: { js: '#!/usr/bin/env node' } }),
  // The solver is an ES module that finds its WebAssembly file beside itself.
  build({
    ...forEntries,
    entryPoints: { worker: 'src/tasks/worker.ts' },
    define: { 'import.meta.url': 'bundleUrl' },
    banner: { js: "const bundleUrl = require('node:url').pathToFileURL(__filename).href;" },
  }),
  build({
    ...forEntries,
    entryPoints: { library: 'src/library/index.ts', server: 'src/server/main.ts', extension: 'src/extension/main.ts' },
  }),
]);

copyFileSync('node_modules/cadical-wasm/dist/cadical.wasm', 'dist/cadical.wasm');
runNode('node_modules/typescript/bin/tsc', ['--project', 'tsconfig.types.json']);
writeFileSync(NOTICES, licenceNotices(results.map((result) => result.metafile)));

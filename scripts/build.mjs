// Generates the parser, bundles each entry point into dist/ and writes the library's types.
import { copyFileSync, rmSync, writeFileSync } from 'node:fs';
import { build } from 'esbuild';
import { licenceNotices } from './licences.mjs';
import { NOTICES, root, runNode } from './project.mjs';

process.chdir(root);
rmSync('dist', { recursive: true, force: true });
runNode('node_modules/langium-cli/bin/langium.js', ['generate'], { quiet: true });

const shared = { bundle: true, minify: true, outdir: 'dist', metafile: true, logLevel: 'warning' };
const forNode = { ...shared, platform: 'node', target: 'node20', format: 'cjs', external: ['vscode'] };
const results = await Promise.all([
  build({ ...forNode, entryPoints: { cli: 'src/cli/main.ts' }, banner: { js: '#!/usr/bin/env node' } }),
  // The solver is an ES module that finds its WebAssembly file beside itself.
  build({
    ...forNode,
    entryPoints: { worker: 'src/tasks/worker.ts' },
    define: { 'import.meta.url': 'bundleUrl' },
    banner: { js: "const bundleUrl = require('node:url').pathToFileURL(__filename).href;" },
  }),
  build({
    ...forNode,
    entryPoints: { library: 'src/library/index.ts', server: 'src/server/main.ts', extension: 'src/extension/main.ts' },
  }),
]);

copyFileSync('node_modules/cadical-wasm/dist/cadical.wasm', 'dist/cadical.wasm');
runNode('node_modules/typescript/bin/tsc', ['--project', 'tsconfig.types.json']);
writeFileSync(NOTICES, licenceNotices(results.map((result) => result.metafile)));

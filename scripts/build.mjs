// Generates the parser, bundles each entry point into dist/ and writes the library's types.
import { rmSync, writeFileSync } from 'node:fs';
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
  build({
    ...forNode,
    entryPoints: { library: 'src/library/index.ts', server: 'src/server/main.ts', extension: 'src/extension/main.ts' },
  }),
]);

runNode('node_modules/typescript/bin/tsc', ['--project', 'tsconfig.types.json']);
writeFileSync(NOTICES, licenceNotices(results.map((result) => result.metafile)));

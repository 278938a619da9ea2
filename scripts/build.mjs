// Generates the parser, bundles each entry point into dist/ and writes the library's types.
// With --debug the bundles stay readable and have source maps, and with --watch they follow the source.
import { createHash } from 'node:crypto';
import { copyFileSync, readdirSync, readFileSync, rmSync, watch, writeFileSync } from 'node:fs';
import { build } from 'esbuild';
import { forBrowser } from './browser-bundle.mjs';
import { buildPage } from './build-page.mjs';
import { licenceNotices } from './licences.mjs';
import { NOTICES, root, runNode } from './project.mjs';
import { writeVocabulary } from './vocabulary.mjs';

const isDebug = process.argv.includes('--debug');

/** Large code gets a file of its own, which all entry points share and Node reads only when it is needed. */
const PARTS = {
  parser: { entry: 'src/language/parser.ts', importedAs: /\/parser$/ },
  xlsx: { entry: './node_modules/@e965/xlsx/xlsx.mjs', importedAs: /^@e965\/xlsx$/ },
  chart: { entry: 'src/ui/panel/chart.tsx', importedAs: /\/panel\/chart$/ },
  drawings: { entry: 'src/ui/figures/drawings.ts', importedAs: /\/figures\/drawings$/ },
  report: { entry: 'src/app/publish/report-page.ts', importedAs: /\/report-page$/ },
  ajv: { entry: 'ajv', importedAs: /^ajv$/ },
  highs: { entry: './node_modules/highs/build/highs.mjs', importedAs: /^highs$/ },
  prompts: { entry: 'src/hosts/cli/prompts.ts', importedAs: /^\.\/prompts$/ },
  chardet: { entry: 'chardet', importedAs: /^chardet$/ },
  glob: { entry: 'tinyglobby', importedAs: /^tinyglobby$/ },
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

const shared = { bundle: true, minify: !isDebug, outdir: 'dist', metafile: true, logLevel: 'warning' };
const forNode = {
  ...shared,
  platform: 'node',
  target: 'node20',
  format: 'cjs',
  sourcemap: isDebug,
  external: ['vscode'],
  supported: { 'dynamic-import': false },
  // Its main file hides its imports from bundlers.
  alias: { 'jsonc-parser': 'jsonc-parser/lib/esm/main.js' },
};
const forEntries = { ...forNode, plugins: [sharingParts] };
/** For packages that are ES modules and look for files beside themselves. */
const withOwnUrl = {
  define: { 'import.meta.url': 'bundleUrl' },
  banner: { js: "const bundleUrl = require('node:url').pathToFileURL(__filename).href;" },
};

/** With its hash, for a page's content security policy. */
function asset(path) {
  const text = readFileSync(path, 'utf8');
  return { text, hash: `sha256-${createHash('sha256').update(text).digest('base64')}` };
}

async function bundle() {
  const panel = await build({
    ...shared,
    target: 'es2022',
    sourcemap: isDebug && 'inline',
    entryPoints: [
      { in: 'src/ui/panel/main.tsx', out: 'panel' },
      { in: 'src/ui/styles/index.css', out: 'panel' },
    ],
  });
  const PANEL_ASSETS = JSON.stringify({ script: asset('dist/panel.js'), style: asset('dist/panel.css') });
  const examples = readdirSync('examples').map((name) => [name, readFileSync(`examples/${name}`, 'utf8')]);
  const EXAMPLE_TEXTS = JSON.stringify(Object.fromEntries(examples));
  const forWeb = { ...shared, ...forBrowser({ PANEL_ASSETS, EXAMPLE_TEXTS }), sourcemap: isDebug && 'inline' };
  const others = await Promise.all([
    buildPage(shared, { PANEL_ASSETS, EXAMPLE_TEXTS }, panel),
    build({ ...forWeb, entryPoints: { 'web-server': 'src/hosts/browser/server.ts' } }),
    build({
      ...forWeb,
      format: 'cjs',
      external: [...forWeb.external, 'vscode'],
      entryPoints: { 'web-extension': 'src/hosts/browser/extension.ts' },
    }),
    build({
      ...forNode,
      ...withOwnUrl,
      define: { ...withOwnUrl.define, PANEL_ASSETS },
      entryPoints: Object.entries(PARTS).map(([out, { entry }]) => ({ in: entry, out })),
    }),
    build({ ...forEntries, entryPoints: { cli: 'src/hosts/cli/main.ts' }, banner: { js: '#!/usr/bin/env node' } }),
    build({ ...forEntries, ...withOwnUrl, entryPoints: { worker: 'src/hosts/node/worker.ts' } }),
    build({
      ...forEntries,
      define: { EXAMPLE_TEXTS },
      entryPoints: {
        library: 'src/hosts/library/index.ts',
        status: 'src/hosts/cli/status-thread.ts',
        server: 'src/hosts/node/server.ts',
        extension: 'src/hosts/node/extension.ts',
      },
    }),
  ]);
  copyFileSync('node_modules/cadical-wasm/dist/cadical.wasm', 'dist/cadical.wasm');
  copyFileSync('node_modules/highs/build/highs.wasm', 'dist/highs.wasm');
  return [panel, ...others].map((result) => result.metafile);
}

function generateParser() {
  runNode('node_modules/langium-cli/bin/langium.js', ['generate'], { quiet: true });
  writeVocabulary();
}

/** The task in .vscode/tasks.json waits for these two lines. esbuild prints its own errors. */
async function rebundle() {
  console.log('Bundling…');
  await bundle().catch(() => undefined);
  console.log('Watching for changes.');
}

process.chdir(root);
rmSync('dist', { recursive: true, force: true });
generateParser();
if (process.argv.includes('--watch')) {
  let [queue, timer] = [rebundle()];
  watch('src', { recursive: true }, (_, file) => {
    if (file?.endsWith('.langium')) generateParser();
    clearTimeout(timer);
    timer = setTimeout(() => (queue = queue.then(rebundle)), 100);
  });
} else {
  const metafiles = await bundle();
  runNode('node_modules/typescript/bin/tsc', ['--project', 'tsconfig.types.json']);
  // Without the notices a build counts as out of date, so a debugging one is never packaged.
  if (!isDebug) writeFileSync(NOTICES, licenceNotices(metafiles));
}

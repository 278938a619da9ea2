// Builds dist/matchwright.html: the page for organisers, with its workers, solver, examples and licences inside.
import { createHash } from 'node:crypto';
import { readFileSync, writeFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';
import { forBrowser } from './browser-bundle.mjs';
import { licenceNotices } from './licences.mjs';

const read = (path) => readFileSync(path, 'utf8');
const hash = (text) => `'sha256-${createHash('sha256').update(text).digest('base64')}'`;
const packed = (bytes) => gzipSync(bytes, { level: 3 }).toString('base64');
const escaped = (text) => text.replaceAll('&', '&amp;').replaceAll('<', '&lt;');

/** `shared` and `constants` are the build's own, and `panel` is the result of bundling the script that reports embed. */
export async function buildPage(shared, constants, panel) {
  const icon = `data:image/svg+xml;base64,${readFileSync('media/icon.svg').toString('base64')}`;
  const result = await build({
    ...shared,
    ...forBrowser({ ...constants, ICON: JSON.stringify(icon) }),
    write: false,
    entryPoints: {
      page: 'src/hosts/page/main.tsx',
      worker: 'src/hosts/page/worker/main.ts',
      style: 'src/hosts/page/styles/index.css',
    },
  });
  const [script, worker, style] = ['page.js', 'worker.js', 'style.css'].map(
    (name) => result.outputFiles.find(({ path }) => path.endsWith(name)).text,
  );
  // esbuild escapes only `</script`, but this would keep the script from ending too.
  if (/<!--/.test(script)) throw new Error("The page's script cannot be put inline.");
  const policy = [
    "default-src 'none'",
    `script-src ${hash(script)} 'wasm-unsafe-eval'`,
    `style-src ${hash(style)}`,
    'worker-src blob:',
    'img-src data:',
    "base-uri 'none'",
    "form-action 'none'",
  ];
  const licences = `Matchwright\n\n${read('LICENSE')}\n${licenceNotices([result.metafile, panel.metafile])}`;
  writeFileSync(
    'dist/matchwright.html',
    `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${policy.join('; ')}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="color-scheme" content="light dark">
<title>Matchwright</title>
<link rel="icon" href="${icon}">
<style>${style}</style>
</head>
<body class="page">
<div id="app"><p class="unstarted">Matchwright needs JavaScript, and a browser from 2024 or later. If this is a preview, save the file and open it in one.</p></div>
<template id="licences">${escaped(licences)}</template>
<script id="worker" type="application/gzip">${packed(worker)}</script>
<script id="cadical" type="application/gzip">${packed(readFileSync('node_modules/cadical-wasm/dist/cadical.wasm'))}</script>
<script id="highs" type="application/gzip">${packed(readFileSync('node_modules/highs/build/highs.wasm'))}</script>
<script>${script}</script>
</body>
</html>
`,
  );
  return result;
}

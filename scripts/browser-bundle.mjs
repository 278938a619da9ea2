// esbuild's options for a bundle that runs in a browser, where code may be neither fetched nor made from strings.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Ajv } from 'ajv';
import standaloneCode from 'ajv/dist/standalone/index.js';
import { root } from './project.mjs';

const json = (...path) => JSON.parse(readFileSync(join(root, ...path), 'utf8'));

/** Ajv makes its validators with `new Function`, so they are made here, and found by their schemas' titles. */
function compiledAjv() {
  const ajv = new Ajv({ ...json('src', 'formats', 'json', 'ajv-options.json'), code: { source: true } });
  const validators = readdirSync(join(root, 'schemas')).map((file) => {
    const schema = json('schemas', file);
    const code = standaloneCode(ajv, ajv.compile(schema));
    return `${JSON.stringify(schema.title)}: ((module) => { ${code}; return module.exports; })({})`;
  });
  return `const validators = { ${validators.join()} };
    export class Ajv { compile({ title }) { return validators[title]; } }`;
}

const precompilingSchemas = {
  name: 'schemas',
  setup(bundler) {
    bundler.onResolve({ filter: /^ajv$/ }, ({ path }) => ({ path, namespace: 'compiled' }));
    bundler.onLoad({ filter: /./, namespace: 'compiled' }, () => ({ contents: compiledAjv(), resolveDir: root }));
  },
};

/** `define` adds to the constants that the bundle is given. */
export function forBrowser(define = {}) {
  return {
    platform: 'browser',
    target: 'es2022',
    format: 'iife',
    // The solvers' loaders ask for these only in Node, or to fetch the files that we give them as bytes.
    external: ['node:*'],
    define: { 'import.meta.url': '""', ...define },
    plugins: [precompilingSchemas],
  };
}

import { runInNewContext } from 'node:vm';
import { build } from 'esbuild';
import { expect, test } from 'vitest';
import { exampleText, root } from '../support/markets';

const CORE = `
  export { serve } from './src/hosts/server/serve';
  import { readMarket } from './src/import/read';
  import { writeMarket } from './src/formats/write';
  import { namedText } from './src/formats/named-bytes';
  import { run } from './src/app/operations/run';
  import { performTask } from './src/app/tasks/tasks';

  const threads = { count: () => 1, start: (order, { onMessage }) => (void performTask(order, onMessage), () => {}) };
  globalThis.verdictThrough = async (text, format) => {
    const options = { note() {} };
    const files = await writeMarket('m.' + format, await readMarket([namedText('m.match', text)], options), format);
    return run.json(await run.perform(await readMarket(files, options), { algorithm: 'pi' }, { threads })).verdict;
  };`;

test('the core bundles for a browser, and runs without Node', async () => {
  const { outputFiles } = await build({
    stdin: { contents: CORE, resolveDir: root },
    bundle: true,
    write: false,
    platform: 'browser',
    // The solver's loader asks for this only after it has found that it runs in Node.
    external: ['node:module', 'module'],
    logLevel: 'error',
  });
  const page = { TextEncoder, TextDecoder, AbortController, setTimeout, clearTimeout, console, performance };
  runInNewContext(`globalThis.self = globalThis; ${outputFiles[0].text}`, page);
  for (const format of ['match', 'json', 'smp', 'csv', 'xlsx'])
    expect(await page.verdictThrough(exampleText('no-stable'), format)).toBe('semi-stable');
});

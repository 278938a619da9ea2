// Times the language server as an editor sees it.
import { readFileSync } from 'node:fs';
import { startServer } from '../lsp-client.mjs';
import { number, time } from './figures.mjs';
import { market } from './markets.mjs';
import { measureBaseline, median } from './processes.mjs';

const EDITS = 30;

async function timed(work) {
  const started = performance.now();
  await work();
  return performance.now() - started;
}

const editorRow = (people, targets, ownLists) => ({
  name: ownLists ? `${people}-own-lists` : `${people}`,
  title: `${number(people)} people${ownLists ? `, whose couples have two lists of ${ownLists}` : ''}`,
  async measure() {
    const times = await measureEditor(readFileSync(market(people, 'match', { ownLists })[0], 'utf8'));
    const baselineMs = measureBaseline();
    return Object.entries(times).map(([of, ms]) => time({ ms, baselineMs }, { of, most: targets[of] }));
  },
});

export const editor = {
  title: 'The editor',
  rows: [
    editorRow(400, { keystroke: 100, hover: 50, completion: 50 }),
    editorRow(4200, { keystroke: 150, hover: 50, completion: 50 }),
    editorRow(4000, { keystroke: 150, hover: 50, completion: 50 }, 20),
    editorRow(42_000, { keystroke: 400 }),
  ],
};

/** Median milliseconds of the language server, seen from a client, with the PI-Algorithm's marks showing. */
async function measureEditor(text) {
  const server = await startServer();
  try {
    return await measureEdits(server, text);
  } finally {
    server.stop();
  }
}

async function measureEdits(server, text) {
  const [line, head, first] = [...text.matchAll(/^(single .*:\s+)((?:\w+|"[^"]*") [>~] )/gm)][100];
  const marked = text.replace(line, `${head}|${first}`);
  let file;
  const settled = () => Promise.all([file.diagnostics(), file.lenses()]);
  const open = await timed(async () => {
    file = await server.open(marked);
    await settled();
  });
  await file.execute('run');
  const start = file.position;
  const times = { keystroke: [], hover: [], completion: [] };
  // Each edit takes away or puts back someone's first choice, so the matching is computed anew.
  for (let edit = 0; edit < EDITS; edit++) {
    const [inserted, removed] = edit % 2 === 0 ? ['', first] : [first, ''];
    const range = { start, end: { ...start, character: start.character + removed.length } };
    times.keystroke.push(await timed(() => file.change(inserted, range).then(settled)));
    times.hover.push(await timed(() => file.hover()));
    times.completion.push(await timed(() => file.ask('completion')));
  }
  return { open, ...Object.fromEntries(Object.entries(times).map(([name, each]) => [name, median(each)])) };
}

// Times the language server as an editor sees it.
import { readFileSync } from 'node:fs';
import { startServer } from '../lsp-client.mjs';
import { market } from './markets.mjs';
import { median } from './processes.mjs';
import { figure, row, table, verdict } from './table.mjs';

const EDITS = 30;

async function timed(work) {
  const started = performance.now();
  await work();
  return performance.now() - started;
}

export async function benchEditor() {
  table('Editor', 'Open', 'Keystroke to verdict', 'Hover', 'Completion', 'Targets', 'Met');
  for (const [people, most, mostAsking] of [
    [400, 100, 50],
    [4200, 150, 50],
    [42_000, 500],
  ]) {
    const { open, keystroke, hover, completion } = await measureEditor(
      readFileSync(market(people, 'match')[0], 'utf8'),
    );
    row(
      `${figure(people)} people`,
      ...[open, keystroke, hover, completion].map((ms) => `${figure(ms)} ms`),
      `${most} ms${mostAsking ? `; ${mostAsking} ms` : ''}`,
      verdict(keystroke <= most && Math.max(hover, completion) <= (mostAsking ?? Infinity)),
    );
  }
}

/** Median milliseconds of the language server, seen from a client, with the PI-Algorithm's marks showing. */
async function measureEditor(text) {
  const server = await startServer();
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
  server.stop();
  return { open, ...Object.fromEntries(Object.entries(times).map(([name, each]) => [name, median(each)])) };
}

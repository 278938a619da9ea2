// What a program sees of the interfaces that release 38151aa added.
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { run } from './observe.mjs';

export const fixtures = fileURLToPath(new URL('../fixtures/released-38151aa/', import.meta.url));
export const readFixture = (name) => readFileSync(join(fixtures, name), 'utf8');
const bytesOf = (name) => ({ name, bytes: readFileSync(join(fixtures, name)) });

/** Sentences for people may be reworded, but stay sentences. */
const SENTENCES = new Set(['message', 'text', 'outcome', 'stopped', 'warnings', 'notes', 'account']);
const promised = (json) =>
  JSON.parse(json, (key, value) =>
    SENTENCES.has(key) || (key === 'version' && typeof value === 'string') ? typeof value : value,
  );

export function observeCommand(build, line) {
  const { status, stdout } = run(build, line, fixtures);
  if (/--json|--to json/.test(line) && stdout) return { status, json: promised(stdout) };
  return { status, titles: stdout.split(/\r?\n/)[0] };
}

export async function observeLibrary(build) {
  const library = createRequire(import.meta.url)(join(build, 'dist', 'library.js'));
  const market = library.parseMarket(readFixture('strict.match'));
  const tables = ['responses.csv', 'projects.csv'].map(bytesOf);
  const { reading, decisions } = await library.proposeReading(tables);
  const best = await library.solve(market, { optimize: ['placed', 'applicants'] });
  const repairable = library.parseMarket(readFixture('repair.match'));
  const letters = await library.writeLetters(market, { matching: bytesOf('best-result.xlsx') });
  const seen = {
    exports: Object.fromEntries(Object.keys(library).map((name) => [name, typeof library[name]])),
    proposal: { format: reading.format, hasIds: decisions.every(({ id, choices }) => id && choices) },
    proposed: (await library.applyReading(tables, reading)).people,
    stored: (await library.applyReading(tables, JSON.parse(readFixture('responses.reading.json')))).people,
    fingerprint: library.fingerprint(library.parseMarket(readFixture('words.match'))),
    best,
    closest: await library.solve(market, { closestTo: best }),
    repaired: await library.solve(repairable, { extraPositions: true, fixedPositions: ['h1'], stability: 'bis' }),
    explain: await library.explain(market, { matching: best, who: 'Ben', private: true, sayUnranked: true }),
    letters: { name: letters.name, titles: new TextDecoder().decode(letters.bytes).split(/\r?\n/)[0] },
  };
  return promised(JSON.stringify(seen));
}

// Uses a build as a program written against it would, and returns what that program would see.
import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const fixtures = fileURLToPath(new URL('../fixtures/released/', import.meta.url));
export const readFixture = (name) => readFileSync(join(fixtures, name), 'utf8');

/** Sentences for people may be reworded, and timings differ from run to run. */
const UNPROMISED = new Set(['message', 'seconds', 'milliseconds']);
const promised = (json) => JSON.parse(json, (key, value) => (UNPROMISED.has(key) ? undefined : value));

export function run(build, line, cwd = fixtures) {
  const words = [join(build, 'dist', 'cli.js'), ...line.split(' ')];
  return spawnSync(process.execPath, words, { cwd, encoding: 'utf8' });
}

export function observeCommand(build, line) {
  const { status, stdout } = run(build, line);
  if (/--json|--to json/.test(line) && stdout) return { status, json: promised(stdout) };
  return line.includes('--format') ? { status, stdout } : { status };
}

/** Each flag in a command's help, with the values that it offers. */
export function observeFlags(build, command) {
  const entries = run(build, `${command} --help`).stdout.split(/\n(?= {2}-)|\n\n/);
  return Object.fromEntries(
    entries.flatMap((entry) => {
      const flags = /^ {2}(?:(-\w), )?(--[\w-]+)/.exec(entry)?.slice(1).filter(Boolean) ?? [];
      const choices = /\(choices:([^)]*?)(?:default:|\))/.exec(entry)?.[1].match(/[\w-]+/g) ?? [];
      return flags.map((flag) => [flag, setOf(choices)]);
    }),
  );
}

export async function observeLibrary(build) {
  const library = createRequire(import.meta.url)(join(build, 'dist', 'library.js'));
  const market = library.parseMarket(readFixture('odd.match'));
  const tables = ['tied-applicants.csv', 'tied-jobs.csv'].map((name) => join(fixtures, name));
  const lottery = await library.readMarket(...tables, { breakTies: 7 });
  const none = await library.readMarket(join(fixtures, 'no-stable.match'));
  const error = await (async () => library.parseMarket('single a: h', 'mine.match'))().catch((thrown) => thrown);
  const seen = {
    exports: Object.fromEntries(Object.keys(library).map((name) => [name, typeof library[name]])),
    market: { jobs: market.jobs, people: market.people, matchings: market.matchings, notes: market.notes },
    runPi: library.runPi(market, { seed: 3 }),
    lottery: library.runPi(lottery),
    solve: await library.solve(market, { optimize: 'applicants', timeLimit: 100 }),
    solveNone: await library.solve(none),
    enumerate: await library.enumerate(none, { semiStable: true, limit: 50 }),
    checkMatching: library.checkMatching(market, { import: '*', '*': null }),
    formatMarket: library.formatMarket(readFixture('untidy.match')),
    error: { isMarketError: error instanceof library.MarketError, problems: error.problems },
  };
  return promised(JSON.stringify(seen));
}

export function observeManifest(build) {
  const { name, publisher, bin, exports, contributes } = JSON.parse(readFileSync(join(build, 'package.json'), 'utf8'));
  const settings = [contributes.configuration].flat().flatMap(({ properties }) => Object.entries(properties));
  return {
    name,
    publisher,
    bin,
    exports: setOf(Object.keys(exports)),
    languages: Object.fromEntries(contributes.languages.map(({ id, extensions }) => [id, setOf(extensions)])),
    commands: setOf(contributes.commands.map(({ command }) => command)),
    settings: Object.fromEntries(settings.map(([key, setting]) => [key, [setting.type, setting.default]])),
  };
}

/** As an object's keys, names may be added to and reordered. */
function setOf(names) {
  return Object.fromEntries(names.map((name) => [name, true]));
}

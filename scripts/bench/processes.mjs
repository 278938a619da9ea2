// Measures whole processes: their time and peak memory.
import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { root } from '../project.mjs';
import { market } from './markets.mjs';

export function median(numbers) {
  const sorted = numbers.toSorted((one, other) => one - other);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}

export function measure(args) {
  const preload = ['--require', join(root, 'scripts', 'bench', 'peak-memory.cjs')];
  const started = performance.now();
  const { status, output } = spawnSync(process.execPath, [...preload, ...args], {
    stdio: ['ignore', 'pipe', 'pipe', 'pipe'],
    maxBuffer: 2 ** 30,
  });
  const ms = performance.now() - started;
  // With 1, solve has proven that no stable matching exists, and with 3 it is undecided.
  if (![0, 1, 3].includes(status)) throw new Error(`${args.join(' ')} ended with ${status}: ${output[2]}`);
  return { ms, mb: Number(output[3]) / 1024, stdout: String(output[1]) };
}

export const resultOf = ({ stdout }) => JSON.parse(stdout);

const baseline = () => measure([join(root, 'scripts', 'bench', 'baseline.cjs'), ...market(42_000, 'smp')]).ms;
export const measureBaseline = () => median([baseline(), baseline(), baseline()]);

/**
 * Runs the Node processes and the baseline in turns, so that a slow spell of the machine hits them all. Gives each one's
 * median time and peak memory. `isEnough` sees each turn, and can spare the rest.
 */
export function measureAll(commands, repeats = 3, isEnough = () => false) {
  const [turns, baselines] = [[], []];
  do {
    baselines.push(baseline());
    turns.push(Object.fromEntries(Object.entries(commands).map(([name, args]) => [name, measure(args)])));
  } while (turns.length < repeats && !isEnough(turns.at(-1)));
  const summary = (runs) => ({
    ms: median(runs.map(({ ms }) => ms)),
    baselineMs: median(baselines),
    mb: Math.max(...runs.map(({ mb }) => mb)),
    stdout: runs[0].stdout,
  });
  return Object.fromEntries(Object.keys(commands).map((name) => [name, summary(turns.map((turn) => turn[name]))]));
}

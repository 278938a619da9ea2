// Measures whole processes: their time and peak memory.
import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { root } from '../project.mjs';

export function median(numbers) {
  const sorted = numbers.toSorted((one, other) => one - other);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}

function measure(args) {
  const preload = ['--require', join(root, 'scripts', 'bench', 'peak-memory.cjs')];
  const started = performance.now();
  const { status, output } = spawnSync(process.execPath, [...preload, ...args], {
    stdio: ['ignore', 'pipe', 'pipe', 'pipe'],
    maxBuffer: 2 ** 30,
  });
  const ms = performance.now() - started;
  // With 1, solve has proven that no stable matching exists, and with 3 it is undecided.
  if (![0, 1, 3].includes(status)) throw new Error(`${args.join(' ')} ended with ${status}: ${output[2]}`);
  return { ms, mb: Number(output[3]) / 1024, stdout: output[1] };
}

/** Runs the Node processes in turns, so that a slow spell of the machine hits them all. Gives median time and peak memory. */
export function measureAll(commands, repeats) {
  const turns = Array.from({ length: repeats }, () => Object.values(commands).map(measure));
  return Object.fromEntries(
    Object.keys(commands).map((name, index) => {
      const runs = turns.map((turn) => turn[index]);
      return [
        name,
        {
          ms: median(runs.map(({ ms }) => ms)),
          mb: Math.max(...runs.map(({ mb }) => mb)),
          stdout: String(runs[0].stdout),
        },
      ];
    }),
  );
}

// Measures the built product on generated markets, and prints the tables of docs/performance.md.
// Arguments name the parts to run; without any, all run.
import { availableParallelism, cpus, totalmem } from 'node:os';
import { benchEditor } from './editor.mjs';
import { benchGoals } from './goals.mjs';
import { benchPage } from './page.mjs';
import { benchFormats, benchGrowth } from './reading.mjs';
import { benchHard, benchNational } from './solving.mjs';
import { figure, missedCount } from './table.mjs';

const PARTS = {
  formats: benchFormats,
  national: benchNational,
  hard: benchHard,
  goals: benchGoals,
  growth: benchGrowth,
  editor: benchEditor,
  page: benchPage,
};

const wanted = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(PARTS);
if (!wanted.every((name) => Object.hasOwn(PARTS, name))) {
  console.error(`The benchmark's parts are ${Object.keys(PARTS).join(', ')}.`);
  process.exit(2);
}
console.log(
  `${cpus()[0].model}, ${availableParallelism()} cores, ${figure(totalmem() / 2 ** 30)} GB, Node ${process.version}`,
);
for (const name of wanted) await PARTS[name]();
process.exitCode = missedCount() === 0 ? 0 : 1;

// Measures the built product on generated markets, and prints the tables of docs/performance.md, which gives the method.
import { join } from 'node:path';
import { root } from '../project.mjs';
import { editor } from './editor.mjs';
import { goals } from './goals.mjs';
import { rules, scored } from './optima.mjs';
import { page } from './page.mjs';
import { formats, growth } from './reading.mjs';
import { runBenchmark } from './runner.mjs';
import { hard, national, repair } from './solving.mjs';

const GROUPS = { formats, national, hard, repair, goals, scored, rules, growth, editor, page };
const RECORD = join(root, 'scripts', 'bench', 'record.json');

process.exitCode = await runBenchmark(GROUPS, process.argv.slice(2), RECORD);

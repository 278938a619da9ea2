// Measures the built product on generated markets, and prints the tables of docs/performance.md.
import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { availableParallelism, cpus, tmpdir, totalmem } from 'node:os';
import { join } from 'node:path';
import { root, runNode } from '../project.mjs';
import { measureEditor } from './editor.mjs';
import { measureAll } from './processes.mjs';
import { studentsText } from './students.mjs';

const REPEATS = 5;
const SEEDS = [1, 2, 3];
/** `hrt.instance` of the IP-MATCH project's pyhrtc, which is not ours to ship. */
const GLASGOW = process.env.GLASGOW_MARKET ?? '';
const cli = join(root, 'dist', 'cli.js');
const folder = mkdtempSync(join(tmpdir(), 'matchwright-'));
process.on('exit', () => rmSync(folder, { recursive: true, force: true }));

function market(people, format, { seed = 1, couples = 0.055, long = false } = {}) {
  const stem = join(folder, [people, couples, seed, long].join('-'));
  const shape = ['--people', people, '--couples', couples, '--seed', seed, ...(long ? ['--long'] : [])].map(String);
  runNode(cli, ['generate', ...shape, '--output', `${stem}.${format}`, '--force'], { quiet: true });
  return format === 'csv' ? [`${stem}-applicants.csv`, `${stem}-jobs.csv`] : [`${stem}.${format}`];
}

const figure = (number) => Math.round(number).toLocaleString('en-US');
const row = (...cells) => console.log(`| ${cells.join(' | ')} |`);
const table = (...titles) => [console.log(), row(...titles), row(...titles.map(() => '---'))];
let missed = 0;
const verdict = (isMet) => (isMet ? 'yes' : (missed++, '**no**'));
const command = (name, files) => [cli, name, ...files, '--json'];
const baseline = (files) => [join(root, 'scripts', 'bench', 'baseline.cjs'), ...files];
const answer = ({ stdout }) => (JSON.parse(stdout).exists ? 'stable one found' : 'none exists');

console.log(
  `${cpus()[0].model}, ${availableParallelism()} cores, ${figure(totalmem() / 2 ** 30)} GB, Node ${process.version}`,
);

const national = market(42_000, 'smp');
const solves = SEEDS.flatMap((seed) => [
  [`42,000 people, seed ${seed}`, market(42_000, 'smp', { seed }), 6, 500],
  [`4,200 people, 20% in couples, seed ${seed}`, market(4200, 'smp', { seed, couples: 0.2 }), 15],
]).sort((one, other) => one[2] - other[2]);
const runs = [
  ['42,000 people from `.smp`', national, 4, 300],
  ['the same from wide tables', market(42_000, 'csv'), 8],
  ['the same from long tables', market(42_000, 'csv', { long: true }), 8],
  ['the same from `.match`', market(42_000, 'match'), 30, 800],
];
const measured = measureAll(
  {
    baseline: baseline(national),
    empty: ['--eval', ''],
    example: command('run', [join(root, 'examples', 'example-4-1.match')]),
    ...Object.fromEntries(runs.map(([name, files]) => [name, command('run', files)])),
    ...Object.fromEntries(solves.map(([name, files]) => [name, command('solve', files)])),
  },
  REPEATS,
);
if (new Set(runs.map(([name]) => measured[name].stdout)).size > 1)
  throw new Error('The formats give different results.');

function targetRow(title, { ms, mb }, unit, most, mostMb = Infinity) {
  const ratio = ms / measured[unit].ms;
  const target = `${most} ×${mostMb < Infinity ? `, ${mostMb} MB` : ''}`;
  row(
    title,
    `${figure(ms)} ms`,
    `${figure(mb)} MB`,
    `${ratio.toFixed(1)} × ${unit}`,
    target,
    verdict(ratio <= most && mb <= mostMb),
  );
}
table('Whole process', 'Median', 'Peak', 'Ratio', 'Target', 'Met');
for (const unit of ['baseline', 'empty'])
  row(unit, `${figure(measured[unit].ms)} ms`, `${figure(measured[unit].mb)} MB`, '', '', '');
for (const [name, , ...target] of runs) targetRow(`\`run\`, ${name}`, measured[name], 'baseline', ...target);
for (const [name, , ...target] of solves)
  targetRow(`\`solve\`, ${name}: ${answer(measured[name])}`, measured[name], 'baseline', ...target);
targetRow('`run`, Example 4.1', measured.example, 'empty', 8);

table('`solve --optimize`', 'Median', 'Peak', 'Result', 'Target', 'Met');
const optimizing = (file, goals, ...more) => command('solve', [file, '--optimize', goals, ...more]);
for (const [students, most, mostMb] of [
  [4000, 4],
  [42_000, 10, 500],
]) {
  for (const [kind, shape] of Object.entries({
    'even demand': { positions: 5, skew: 1 },
    'scarce and skewed': { positions: 4, skew: 3 },
  })) {
    const file = join(folder, 'students.match');
    writeFileSync(file, studentsText(students, shape));
    const { run, best } = measureAll({ run: command('run', [file]), best: optimizing(file, 'placed,applicants') }, 3);
    const [ratio, { optimal }] = [best.ms / run.ms, JSON.parse(best.stdout)];
    row(
      `\`placed,applicants\`, ${figure(students)} students, ${kind}`,
      `${figure(best.ms)} ms`,
      `${figure(best.mb)} MB`,
      `${optimal ? 'proven' : 'not proven'}, ${ratio.toFixed(1)} × \`run\``,
      `proven, ${most} ×${mostMb ? `, ${mostMb} MB` : ''}`,
      verdict(optimal && ratio <= most && best.mb <= (mostMb ?? Infinity)),
    );
  }
}
if (existsSync(GLASGOW)) {
  const { best } = measureAll({ best: optimizing(GLASGOW, 'placed', '--time-limit', '20') }, 3);
  const { value, bound } = JSON.parse(best.stdout).objective;
  row(
    '`placed`, the Glasgow market, at most 20 s',
    `${figure(best.ms)} ms`,
    `${figure(best.mb)} MB`,
    `${value} placed, bound ${bound}`,
    '757 placed, bound 758',
    verdict(value >= 757 && bound === 758),
  );
} else row('`placed`, the Glasgow market', '', '', 'skipped: set GLASGOW_MARKET to its file', '', '');

table('People', 'Baseline', '`run`', 'Growth', '`solve`', 'Growth', 'Within 13 × and 10 ×');
let last;
for (const people of [400, 4200, 42_000, 420_000]) {
  const files = market(people, 'smp');
  const now = measureAll({ baseline: baseline(files), run: command('run', files), solve: command('solve', files) }, 3);
  const growth = (name) => (last ? [now[name].ms / last[name].ms, now[name].mb / last[name].mb] : []);
  const cells = (name) => [
    `${figure(now[name].ms)} ms, ${figure(now[name].mb)} MB`,
    growth(name)
      .map((each) => `${each.toFixed(1)} ×`)
      .join(', '),
  ];
  const isMet = ['run', 'solve'].map(growth).every(([time, memory]) => time <= 13 && memory <= 10);
  row(figure(people), cells('baseline')[0], ...cells('run'), ...cells('solve'), last ? verdict(isMet) : '');
  last = now;
}

table('Editor', 'Open', 'Keystroke to verdict', 'Hover', 'Completion', 'Met');
for (const people of [400, 4200]) {
  const { open, keystroke, hover, completion } = await measureEditor(readFileSync(market(people, 'match')[0], 'utf8'));
  const isMet = keystroke < (people === 400 ? 100 : Math.max(150, open / 5)) && Math.max(hover, completion) < 50;
  row(
    `${figure(people)} people`,
    ...[open, keystroke, hover, completion].map((ms) => `${figure(ms)} ms`),
    verdict(isMet),
  );
}
process.exitCode = missed === 0 ? 0 : 1;

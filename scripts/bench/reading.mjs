// `run` on a national market from each format, and how time and memory grow with the people.
import { join } from 'node:path';
import { root } from '../project.mjs';
import { baseline, command, market } from './markets.mjs';
import { measureAll } from './processes.mjs';
import { figure, row, table, targetRow, targetTable, verdict } from './table.mjs';

export function benchFormats() {
  const runs = [
    ['42,000 people from `.smp`', market(42_000, 'smp'), 4, 300],
    ['the same from wide tables', market(42_000, 'csv'), 8],
    ['the same from long tables', market(42_000, 'csv', { long: true }), 8],
    ['the same from `.match`', market(42_000, 'match'), 8],
  ];
  const measured = measureAll(
    {
      baseline: baseline(market(42_000, 'smp')),
      empty: ['--eval', ''],
      example: command('run', [join(root, 'examples', 'example-4-1.match')]),
      ...Object.fromEntries(runs.map(([name, files]) => [name, command('run', files)])),
    },
    5,
  );
  if (new Set(runs.map(([name]) => measured[name].stdout)).size > 1)
    throw new Error('The formats give different results.');
  targetTable('`run`');
  for (const unit of ['baseline', 'empty'])
    row(unit, `${figure(measured[unit].ms)} ms`, `${figure(measured[unit].mb)} MB`, '', '', '');
  for (const [name, , ...target] of runs) targetRow(name, measured[name], ['baseline', measured.baseline], ...target);
  targetRow('Example 4.1', measured.example, ['empty', measured.empty], 8);
}

export function benchGrowth() {
  const titles = { run: '`run`', match: '`run` from `.match`', solve: '`solve`' };
  table('People', ...Object.values(titles).flatMap((title) => [title, 'Growth']), 'Within 13 × and 10 ×');
  let last;
  for (const people of [400, 4200, 42_000, 420_000]) {
    const [smp, text] = [market(people, 'smp'), market(people, 'match')];
    const now = measureAll({ run: command('run', smp), match: command('run', text), solve: command('solve', smp) }, 3);
    const growth = (name) => (last ? [now[name].ms / last[name].ms, now[name].mb / last[name].mb] : []);
    const cells = (name) => [
      `${figure(now[name].ms)} ms, ${figure(now[name].mb)} MB`,
      growth(name)
        .map((each) => `${each.toFixed(1)} ×`)
        .join(', '),
    ];
    const names = Object.keys(titles);
    const isMet = names.map(growth).every(([time, memory]) => time <= 13 && memory <= 10);
    row(figure(people), ...names.flatMap(cells), last ? verdict(isMet) : '');
    last = now;
  }
}

// `run` on a national market from each format, and how time and memory grow with the people.
import { join } from 'node:path';
import { root } from '../project.mjs';
import { number, peak, ratio, time } from './figures.mjs';
import { command, market } from './markets.mjs';
import { measure, measureAll } from './processes.mjs';

const formatRow = (name, title, { format, long, most, mostMb }) => ({
  name,
  title: `42,000 people from ${title}`,
  measure() {
    const { run } = measureAll({ run: command('run', market(42_000, format, { long })) }, 5);
    if (run.stdout !== measure(command('run', market(42_000, 'smp'))).stdout)
      throw new Error('The formats give different results.');
    return [time(run), ratio(run.ms / run.baselineMs, 'baseline', most), peak(run, mostMb)];
  },
});

export const formats = {
  title: '`run`',
  rows: [
    formatRow('smp', '`.smp`', { format: 'smp', most: 4, mostMb: 300 }),
    formatRow('wide', 'wide tables', { format: 'csv', most: 8 }),
    formatRow('long', 'long tables', { format: 'csv', long: true, most: 8 }),
    formatRow('match', '`.match`', { format: 'match', most: 8 }),
    {
      name: 'example',
      title: 'Example 4.1',
      measure() {
        const example = join(root, 'examples', 'example-4-1.match');
        const { empty, run } = measureAll({ empty: ['--eval', ''], run: command('run', [example]) }, 5);
        return [time(run), ratio(run.ms / empty.ms, 'empty', 8), peak(run)];
      },
    },
  ],
};

const growthRows = (name, verb, format) =>
  [4200, 42_000, 420_000].map((people) => ({
    name: `${name}-${people}`,
    title: `\`${verb}\` from \`.${format}\`, ${number(people)} people`,
    measure() {
      const [tenth, whole] = [people / 10, people].map((size) => command(verb, market(size, format)));
      const { small, large } = measureAll({ small: tenth, large: whole });
      return [
        time(large),
        ratio(large.ms / small.ms, 'the time', 13),
        peak(large),
        ratio(large.mb / small.mb, 'the memory', 10),
      ];
    },
  }));

export const growth = {
  title: 'Against a tenth of the people',
  rows: [
    ...growthRows('run', 'run', 'smp'),
    ...growthRows('match', 'run', 'match'),
    ...growthRows('solve', 'solve', 'smp'),
  ],
};

// Proofs of optima with ties, and markets with rules.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import {
  CAPS,
  CLOSING,
  MINIMUMS,
  projectsText,
  scoredText,
  withoutHopelessMinimums,
  withRegionalCaps,
} from './drawn-markets.mjs';
import { count, number, peak, proven, ratio, score, shown, time } from './figures.mjs';
import { command, folder, market } from './markets.mjs';
import { measure, measureAll, resultOf } from './processes.mjs';

const GOALS = ['--optimize', 'placed,applicants'];
const SEEDS = [1, 2, 3, 4, 5];

function saved(text) {
  const file = join(folder, 'drawn.match');
  writeFileSync(file, text);
  return [file];
}

/** How far the first goal that is not proven is from its bound, in per cent. */
function gap({ objectives }, most) {
  const { value = 1, bound = 1 } = objectives.find((goal) => goal.value !== goal.bound) ?? {};
  return count(Number(((100 * Math.abs(value - bound)) / bound).toFixed(2)), '% gap', { most });
}

/** Without a time limit and, if that leaves a gap, with `seconds`. Effort is counted, so the first gives the same on every machine. */
function proofRows(name, series, textOf, { seconds, mostGap }) {
  return SEEDS.map((seed) => ({
    name: `${name}-${seed}`,
    title: `${series}, seed ${seed}`,
    measure() {
      const files = saved(textOf(seed));
      const solved = (...limit) => measureAll({ best: command('solve', files, ...GOALS, ...limit) }, 1).best;
      const usual = solved();
      const first = resultOf(usual);
      const figures = [gap(first, mostGap), time(usual)];
      if (first.optimal || !seconds) return [proven(first.optimal), ...figures];
      const longer = solved('--time-limit', `${seconds}`);
      return [proven(resultOf(longer).optimal), ...figures, shown(time(longer, { of: `with ${seconds} s allowed` }))];
    },
  }));
}

const againstRun = (name, title, textOf, goals, most, mostMb) => ({
  name,
  title,
  measure() {
    const files = saved(textOf());
    const { run, best } = measureAll({
      run: command('run', files),
      best: command('solve', files, '--optimize', goals),
    });
    return [proven(resultOf(best).optimal), time(best), ratio(best.ms / run.ms, '`run`', most), peak(best, mostMb)];
  },
});

export const scored = {
  title: '`placed,applicants` where jobs score people on four levels',
  rows: [
    ...proofRows('200', '200 people', (seed) => scoredText(200, seed), {}),
    ...proofRows('400', '400 people', (seed) => scoredText(400, seed), { seconds: 30 }),
    ...proofRows('800', '800 people', (seed) => scoredText(800, seed), { seconds: 120, mostGap: 0.2 }),
    ...[200, 400].flatMap((people) =>
      proofRows(`couples-${people}`, `${people} people, 5% in couples`, (seed) => scoredText(people, seed, 0.05), {
        seconds: 60,
      }),
    ),
  ],
};

export const rules = {
  title: 'Rules, with `placed,applicants` unless a row says otherwise',
  rows: [
    ...[4000, 42_000].map((students) =>
      againstRun(
        `strict-${students}`,
        `\`applicants\`, supervisors rank strictly, ${number(students)} students`,
        () => projectsText(students, 1, { ...CAPS, grades: Infinity }),
        'applicants',
        4,
      ),
    ),
    ...[
      [1000, 4],
      [42_000, 10, 500],
    ].map(([students, most, mostMb]) =>
      againstRun(
        `minimums-${students}`,
        `Caps and hard minimums, no one ranks, ${number(students)} students`,
        () => withoutHopelessMinimums(projectsText(students, 1, MINIMUMS)),
        GOALS[1],
        most,
        mostMb,
      ),
    ),
    ...proofRows('closing-300', 'Projects may close, 300 students', (seed) => projectsText(300, seed, CLOSING), {}),
    ...proofRows('closing-1000', 'Projects may close, 1,000 students', (seed) => projectsText(1000, seed, CLOSING), {
      seconds: 60,
      mostGap: 1,
    }),
    ...proofRows(
      'grades-600',
      'Grades with ties and caps, 600 students',
      (seed) => projectsText(600, seed, { ...CAPS, grades: 30 }),
      { seconds: 30 },
    ),
    {
      name: 'grades-closing-300',
      title: 'Grades and closing, 300 students',
      measure() {
        const files = saved(projectsText(300, 1, { ...CLOSING, grades: 30 }));
        const { best } = measureAll({ best: command('solve', files, ...GOALS) }, 1);
        const [{ value, bound }] = resultOf(best).objectives;
        return [score(value, 'placed'), count(bound, 'as bound'), time(best)];
      },
    },
    {
      name: 'regions',
      title: '`--extra-positions` with no goal given, 42,000 people, 5.5% in couples, a cap on each region that binds',
      measure() {
        const [free] = market(42_000, 'match');
        const { assignment } = resultOf(measure(command('run', [free])));
        const files = saved(withRegionalCaps(readFileSync(free, 'utf8'), assignment, 100));
        const { run, best } = measureAll({
          run: command('run', files),
          best: command('solve', files, '--extra-positions'),
        });
        const { verdict, extraPositions = {} } = resultOf(best);
        if (verdict !== 'stable') throw new Error(`the result is ${verdict}`);
        const extra = Object.values(extraPositions).reduce((sum, each) => sum + each, 0);
        return [count(extra, 'extra'), time(best), ratio(best.ms / run.ms, '`run`', 8), peak(best, 500)];
      },
    },
  ],
};

// `solve` on national markets, on hard ones, and after a withdrawal.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { answer, count, number, peak, proven, ratio, shown, time } from './figures.mjs';
import { command, folder, market } from './markets.mjs';
import { measure, measureAll, resultOf } from './processes.mjs';

const LIMIT_SECONDS = 10;
/** A withdrawal needs a published result, and this is the first national market that has a stable matching. */
const WITHDRAWAL_SEED = 4;

const total = (extraPositions = {}) => Object.values(extraPositions).reduce((sum, each) => sum + each, 0);

/** A row for each seed from 1 on, so that none is chosen for its result. `figuresOf` gets the market's files. */
function seedRows(name, { people, couples, seeds, option }, figuresOf) {
  const series = `${option ? `\`${option}\`, ` : ''}${number(people)} people, ${100 * couples}% in couples`;
  return Array.from({ length: seeds }, (_, index) => index + 1).map((seed) => ({
    name: `${name}-${seed}`,
    title: `${series}, seed ${seed}`,
    series,
    measure: () => figuresOf(market(people, 'smp', { seed, couples })),
  }));
}

function solveNational(files) {
  const { solve } = measureAll({ solve: command('solve', files) });
  const { exists, repair } = resultOf(solve);
  return [
    answer(exists),
    ...(repair ? [count(total(repair.extraPositions), 'extra')] : []),
    time(solve),
    ratio(solve.ms / solve.baselineMs, 'baseline', exists ? 3.5 : 5),
    peak(solve, 500),
  ];
}

/** The first single who has a job withdraws. */
function solveAfterWithdrawal() {
  const [before] = market(42_000, 'match', { seed: WITHDRAWAL_SEED });
  const [published, after] = ['published.json', 'withdrawn.match'].map((name) => join(folder, name));
  const first = measure(command('solve', [before]));
  writeFileSync(published, first.stdout);
  const [text, { assignment }] = [readFileSync(before, 'utf8'), resultOf(first)];
  const [list, who] = [...text.matchAll(/^single (\w+):.*(?:\n .*)*\n/gm)].find(([, name]) => assignment[name]);
  writeFileSync(after, text.replace(list, '').replace(new RegExp(`\\b${who}\\s+>\\s+|\\s+>\\s+${who}\\b`, 'g'), ''));
  const { plain, closest } = measureAll({
    plain: command('solve', [after]),
    closest: command('solve', [after], '--closest-to', published),
  });
  const { objective, optimal } = resultOf(closest);
  return [
    count(objective.value, 'moved'),
    proven(optimal),
    time(closest),
    ratio(closest.ms / plain.ms, '`solve`', 2),
    peak(closest),
  ];
}

function solveHard(files) {
  const isLate = ({ ms }) => ms > (1000 * LIMIT_SECONDS) / 2;
  const { run, solve } = measureAll(
    { run: command('run', files), solve: command('solve', files, '--time-limit', `${LIMIT_SECONDS}`) },
    3,
    (turn) => isLate(turn.solve),
  );
  const { exists } = resultOf(solve);
  // The limit sets an undecided run's time, and its memory grows with the machine's speed.
  if (exists === null) return [answer(exists), shown(time(solve)), shown(peak(solve))];
  const againstRun = ratio(solve.ms / run.ms, '`run`', exists ? 6 : undefined);
  return [answer(exists, { isLate: isLate(solve) }), time(solve), againstRun, peak(solve)];
}

const addPositions = (most) => (files) => {
  const { run, solve } = measureAll({
    run: command('run', files),
    solve: command('solve', files, '--extra-positions'),
  });
  const { exists, extraPositions } = resultOf(solve);
  return [
    answer(exists, { isWanted: false }),
    count(total(extraPositions), 'extra', { most }),
    time(solve),
    ratio(solve.ms / run.ms, '`run`', 8),
    peak(solve, 500),
  ];
};

function solveToLimit(files) {
  const { solve } = measureAll({ solve: command('solve', files, '--time-limit', `${LIMIT_SECONDS}`) }, 1);
  const { exists, blocking } = resultOf(solve);
  return [
    answer(exists, { isWanted: false, isLate: true }),
    count(blocking.length, 'blocking', { most: 20, tolerance: 2 }),
    shown(time(solve)),
    peak(solve),
  ];
}

export const national = {
  title: '`solve`',
  rows: [
    ...seedRows('seed', { people: 42_000, couples: 0.055, seeds: 10 }, solveNational),
    { name: 'withdrawal', title: '`--closest-to` after a withdrawal', measure: solveAfterWithdrawal },
  ],
};

export const hard = {
  title: `\`solve --time-limit ${LIMIT_SECONDS}\``,
  rows: [
    ...seedRows('all-couples', { people: 1000, couples: 1, seeds: 10 }, solveHard),
    ...seedRows('half-couples', { people: 2000, couples: 0.5, seeds: 10 }, solveHard),
  ],
};

const LARGE = { people: 42_000, seeds: 3 };

export const repair = {
  title: 'The two ways out',
  rows: [
    ...seedRows('tenth', { ...LARGE, couples: 0.1, option: '--extra-positions' }, addPositions(2)),
    ...seedRows('fifth', { ...LARGE, couples: 0.2, option: '--extra-positions' }, addPositions(8)),
    ...seedRows('blocking', { ...LARGE, couples: 0.2, option: `--time-limit ${LIMIT_SECONDS}` }, solveToLimit),
  ],
};

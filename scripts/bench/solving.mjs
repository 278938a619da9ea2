// `solve` on national markets, on hard ones, and after a withdrawal.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { baseline, command, folder, market } from './markets.mjs';
import { measureAll } from './processes.mjs';
import { figure, row, targetRow, targetTable, verdict } from './table.mjs';

const SEEDS = [1, 2, 3];
/** Most generated markets of these sizes have no stable matching. These are the first in which the search finds one. */
const STABLE_SEEDS = { national: [4, 8, 19], allCouples: [10, 16, 24], halfCouples: [2, 3, 5] };

const resultOf = ({ stdout }) => JSON.parse(stdout);
const total = (extraPositions) => Object.values(extraPositions).reduce((sum, each) => sum + each, 0);
const percent = (share) => `${100 * share}%`;

export function benchNational() {
  targetTable('`solve`, 42,000 people, 5.5% in couples');
  for (const [seeds, exists, most] of [
    [STABLE_SEEDS.national, true, 3.5],
    [SEEDS, false, 5],
  ]) {
    for (const seed of seeds) {
      const files = market(42_000, 'smp', { seed });
      const { unit, solve } = measureAll({ unit: baseline(files), solve: command('solve', files) }, 5);
      const result = resultOf(solve);
      if (result.exists !== exists) throw new Error(`Seed ${seed} has another answer than expected.`);
      const answer = exists ? 'one exists' : `none exists; ${total(result.repair.extraPositions)} extra positions`;
      targetRow(`Seed ${seed}: ${answer}`, solve, ['baseline', unit], most, 500);
    }
  }
  benchWithdrawal();
}

/** The first single who has a job withdraws. */
function benchWithdrawal() {
  const [before] = market(42_000, 'match', { seed: STABLE_SEEDS.national[0] });
  const [published, after] = ['published.json', 'withdrawn.match'].map((name) => join(folder, name));
  const { first } = measureAll({ first: command('solve', [before]) }, 1);
  writeFileSync(published, first.stdout);
  const [text, { assignment }] = [readFileSync(before, 'utf8'), resultOf(first)];
  const [list, who] = [...text.matchAll(/^single (\w+):.*(?:\n .*)*\n/gm)].find(([, name]) => assignment[name]);
  writeFileSync(after, text.replace(list, '').replace(new RegExp(`\\b${who}\\s+>\\s+|\\s+>\\s+${who}\\b`, 'g'), ''));
  const { plain, closest } = measureAll(
    { plain: command('solve', [after]), closest: command('solve', [after], '--closest-to', published) },
    5,
  );
  const { objective, optimal } = resultOf(closest);
  const title = `\`--closest-to\` after a withdrawal: ${objective.value} moved`;
  targetRow(title, closest, ['`solve`', plain], 2, Infinity, ['proven', optimal]);
}

export function benchHard() {
  targetTable('Hard markets');
  const measured = (people, couples, seed, ...options) => {
    const files = market(people, 'smp', { seed, couples });
    const { run, solve } = measureAll({ run: command('run', files), solve: command('solve', files, ...options) }, 3);
    const title = `${figure(people)} people, ${percent(couples)} in couples, seed ${seed}`;
    return { title, solve, unit: ['`run`', run], result: resultOf(solve) };
  };
  for (const [people, couples, seeds] of [
    [1000, 1, STABLE_SEEDS.allCouples],
    [2000, 0.5, STABLE_SEEDS.halfCouples],
  ]) {
    for (const seed of seeds) {
      const { title, solve, unit, result } = measured(people, couples, seed);
      targetRow(`\`solve\`, ${title}`, solve, unit, 6, Infinity, ['stable', result.exists]);
    }
  }
  for (const [couples, most] of [
    [0.1, 2],
    [0.2, 8],
  ]) {
    for (const seed of SEEDS) {
      const { title, solve, unit, result } = measured(42_000, couples, seed, '--extra-positions');
      const extra = total(result.extraPositions);
      targetRow(`\`--extra-positions\`, ${title}: ${extra}`, solve, unit, 8, 500, [`${most} positions`, extra <= most]);
    }
  }
  for (const seed of SEEDS) {
    const files = market(42_000, 'smp', { seed, couples: 0.2 });
    const { solve } = measureAll({ solve: command('solve', files, '--time-limit', '10') }, 1);
    const { length } = resultOf(solve).blocking;
    const title = `\`--time-limit 10\`, 42,000 people, 20% in couples, seed ${seed}: ${length}`;
    row(title, `${figure(solve.ms)} ms`, `${figure(solve.mb)} MB`, '', '20 coalitions', verdict(length <= 20));
  }
}

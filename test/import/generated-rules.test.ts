// Generated tables with rules and tools' own columns, and tables that are no market. LAYOUT_RUNS=n prints the tally of n.
import { expect, test } from 'vitest';
import { readMarket } from '../../src/import/read';
import { range } from '../../src/model/market/market';
import { judge } from '../support/layouts/judge';
import { caseText, tallyOf } from '../support/layouts/report';
import { noMarketOf, ruledLayoutOf } from '../support/layouts/rules';

const RUNS = Number(process.env.LAYOUT_RUNS ?? 250);
const TIME = 60_000 + 300 * RUNS;

test(
  'no rule is misread or guessed wrong, and only what no one could tell is refused',
  async () => {
    const results = [];
    for (const seed of range(1, 1 + RUNS)) results.push(await judge(ruledLayoutOf(seed)));
    if (process.env.LAYOUT_RUNS) process.stdout.write(`${tallyOf(results)}\n`);
    const isFine = ({ verdict, layout }) =>
      verdict === 'asked and guessed right' || (verdict === 'refused' && layout.certainty === 'unknowable');
    const failing = results.filter((result) => !isFine(result));
    expect(failing.length, failing.slice(0, 12).map(caseText).join('\n\n')).toBe(0);
  },
  TIME,
);

test(
  'a table that is no market is refused, even with every guess accepted',
  async () => {
    const taken = [];
    for (const seed of range(1, 1 + RUNS / 3)) {
      const { files, kinds } = noMarketOf(seed);
      const outcome = await readMarket(files, { accept: true, note: () => {} }).catch((error) => error);
      if (!outcome.problems) taken.push(`${seed} ${kinds}: ${outcome.account ?? outcome.stack}`);
    }
    expect(taken).toEqual([]);
  },
  TIME,
);

import { expect, test } from 'vitest';
import { shrinkTask } from '../../src/app/tasks/shrink';
import { printMarket } from '../../src/language/print';
import { toDraft } from '../../src/model/input/to-draft';
import { range } from '../../src/model/market/market';
import { assignmentJson } from '../../src/model/words/assignment';
import { runPi } from '../../src/paper/algorithms/pi';
import { textbookMarket } from '../../src/paper/experiments/textbook-market';
import { shrinkMarket } from '../../src/paper/shrink/shrink';
import { hasStable } from '../../src/solve/sat/search';
import { caseOf, example, forSmallMarkets, marketOf } from '../support/markets';
import { bruteForce, naiveJudge } from '../support/naive';

const draftOf = (market) => ({ ...toDraft({ market, matchings: [] }), stability: market.stability });

function has(keep, draft) {
  const { market, naive } = caseOf(draft);
  const stable = bruteForce(naive).filter(({ verdict }) => verdict === 'stable').length;
  if (keep !== 'pi-misses') return keep === 'several' ? stable > 1 : stable === 0;
  return stable > 0 && naiveJudge(naive, assignmentJson(market, runPi(market).matching)).verdict !== 'stable';
}

/** Written apart from the removals that are tested. */
function* singleRemovals(draft) {
  const cut = (list, isGone) => ({
    ...list,
    ranks: list.ranks.filter((entry, at) => !isGone(entry, at)),
    tiers: list.tiers?.filter((_, at) => !isGone(list.ranks[at], at)),
  });
  for (const [side, other] of [
    ['jobs', 'applicants'],
    ['applicants', 'jobs'],
  ]) {
    for (const [index, owner] of draft[side].entries()) {
      const isNamed = (entry) => [entry].flat().some((name) => (owner.members ?? [owner.name]).includes(name));
      const changed = (to) => ({ ...draft, [side]: draft[side].with(index, to) });
      yield {
        ...draft,
        [side]: draft[side].toSpliced(index, 1),
        [other]: draft[other].map((list) => cut(list, isNamed)),
      };
      for (const gone of owner.ranks.keys()) yield changed(cut(owner, (_, at) => at === gone));
      if (owner.positions > 1) yield changed({ ...owner, positions: owner.positions - 1 });
    }
  }
}

async function checkShrinking(keep, market) {
  let small;
  const ending = await shrinkTask({ market, keep, deadline: Infinity }, (_, smaller) => (small = smaller ?? small));
  expect(ending).toBe(has(keep, draftOf(market)) ? 'minimal' : 'lacking');
  if (ending === 'lacking') return 0;
  expect(has(keep, draftOf(small))).toBe(true);
  expect([...singleRemovals(draftOf(small))].filter((draft) => has(keep, draft))).toEqual([]);
  return 1;
}

test.each(['no-stable', 'pi-misses', 'several'])(
  'a shrunk market keeps %s, and no single removal does',
  async (keep) => {
    let shrunk = 0;
    for (const seed of range(0, keep === 'no-stable' ? 1000 : 60)) {
      const market = textbookMarket({ jobs: 4, singles: 2, coupleCount: 1 }, seed);
      // Few markets lack a stable matching, so the solver picks them out.
      if (keep !== 'no-stable' || !(await hasStable(market, Infinity))) shrunk += await checkShrinking(keep, market);
    }
    for (const tied of [false, true])
      await forSmallMarkets(120, async ({ market }) => (shrunk += await checkShrinking(keep, market)), { tied });
    expect(shrunk).toBeGreaterThan(5);
  },
);

test('rules stay where the property needs them, and go where it does not', async () => {
  const market = marketOf(`
    job a positions 2: x > y > z
    job b: *
    job c: z
    group G (a, b) positions 2
    group H (b, c) positions 1
    single x = a: a > b
    single y: * except (c)
    single z = c: c`);
  let small;
  const needsRules = async ({ rules, personNames }) =>
    Boolean(rules?.groupNames.includes('G')) && rules.fixedJobs[personNames.indexOf('x')] >= 0;
  expect(await shrinkMarket(market, needsRules, (smaller) => (small = smaller))).toBe('minimal');
  const { jobs, groups, applicants } = draftOf(small);
  expect([jobs.length, groups.map(({ name }) => name), applicants]).toEqual([
    1,
    ['G'],
    [{ name: 'x', fixed: 'a', ranks: [] }],
  ]);
  expect(marketOf(printMarket(draftOf(small))).personNames).toEqual(['x']);
});

test('without time, nothing is claimed', async () => {
  expect(await shrinkTask({ market: example('no-stable'), keep: 'no-stable', deadline: 0 }, () => {})).toBe('unknown');
  let asked = 0;
  expect(
    await shrinkMarket(
      example('no-stable'),
      async () => (asked++ < 2 ? true : undefined),
      () => {},
    ),
  ).toBe('unfinished');
});

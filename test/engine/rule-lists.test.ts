import { expect, test } from 'vitest';
import { loadDraft } from '../../src/model/input/loaded-market';
import { toDraft } from '../../src/model/input/to-draft';
import { breakTies } from '../../src/model/lottery/lottery';
import { contractsOf, NONE, optionsOf } from '../../src/model/market/market';
import { contractRank, hasTies } from '../../src/model/market/ranks';
import { isSameMarket } from '../../src/model/market/same-market';
import { fingerprintOf } from '../../src/model/record/fingerprint';
import { listsKey } from '../../src/model/record/lists-key';
import { marketOfScene, sceneMarket } from '../../src/ui/panel/scene';
import { withDrawnRules } from '../support/drawn-rules';
import { forSmallMarkets, marketOf } from '../support/markets';

const load = (draft) => loadDraft(draft, () => ({ file: 'test' })).market;
const forRuledMarkets = (check) =>
  forSmallMarkets(
    400,
    ({ draft, random }) => {
      const ruled = withDrawnRules(draft, random);
      check(load(ruled), ruled, random);
    },
    { tied: 'kpr' },
  );

/** A job's tier for a person, read straight from the draft; `undefined` if it would not take them. */
function naiveTier({ groups = [], commonOrder }, job, person) {
  const tierIn = ({ ranks, tiers }) =>
    ranks.includes(person) ? (tiers?.[ranks.indexOf(person)] ?? ranks.indexOf(person)) : undefined;
  const list = groups.find((group) => group.list && group.jobs.includes(job.name))?.list ?? job;
  if (job.except?.includes(person) || list.except?.includes(person)) return undefined;
  return tierIn(list) ?? (list.open ? 100 + ((commonOrder && tierIn(commonOrder)) ?? 100) : undefined);
}

test('options, contracts and the ranks of groups are what the lists say', () =>
  forRuledMarkets((market, draft) => {
    draft.applicants.forEach(({ name, ranks, open, except = [] }, single) => {
      if (!open) return;
      const rest = draft.jobs.filter(
        (job) => ![...ranks, ...except].includes(job.name) && naiveTier(draft, job, name) !== undefined,
      );
      const options = optionsOf(market, single).map((option) => market.jobNames[market.optionJobs[2 * option]]);
      expect(options).toEqual([...ranks, ...rest.map((job) => job.name)]);
    });
    const tierOf = (contract) =>
      naiveTier(draft, draft.jobs[market.jobOfContract[contract]], market.personNames[market.contractPerson[contract]]);
    market.optionJobs.forEach((job, half) => {
      if (job === NONE) return;
      const person = market.personNames[market.memberStart[market.applicantOfOption[half >> 1]] + (half & 1)];
      expect(market.optionContracts[half] !== NONE).toBe(naiveTier(draft, draft.jobs[job], person) !== undefined);
    });
    expectRanks(market, tierOf);
  }));

/** Wherever one list ranks two contracts, it compares them as `tierOf` does. */
function expectRanks(market, tierOf) {
  const groupOf = (contract) => market.rules?.rankingGroup[market.jobOfContract[contract]] ?? NONE;
  const [found, wanted] = [[], []];
  market.jobOfContract.forEach((job, one) =>
    market.jobOfContract.forEach((otherJob, other) => {
      const differences = [
        ...(job === otherJob ? [contractRank(market, one) - contractRank(market, other)] : []),
        ...(groupOf(one) !== NONE && groupOf(one) === groupOf(other)
          ? [market.rules.groupRanks[one] - market.rules.groupRanks[other]]
          : []),
      ];
      found.push(...differences.map(Math.sign));
      wanted.push(...differences.map(() => Math.sign(tierOf(one) - tierOf(other))));
    }),
  );
  expect(found).toEqual(wanted);
}

test('a lottery breaks the ties of a group and of its jobs alike, and keeps the rules', () =>
  forRuledMarkets((market, draft) => {
    const order = { people: market.personNames.toReversed(), jobs: market.jobNames };
    const strict = breakTies(market, 1, order).market;
    expect(hasTies(strict)).toBe(false);
    expectRanks(strict, (contract) => {
      const person = strict.contractPerson[contract];
      return 100 * naiveTier(draft, draft.jobs[strict.jobOfContract[contract]], strict.personNames[person]) - person;
    });
    const again = load(toDraft({ market: strict, matchings: [] }));
    const listsOf = (each) =>
      each.jobNames.map((_, job) => contractsOf(each, job).map((contract) => each.contractPerson[contract]));
    expect([listsOf(again), fingerprintOf(again)]).toEqual([listsOf(strict), fingerprintOf(strict)]);
  }));

test('a draft and a scene carry the rules', () =>
  forRuledMarkets((market, draft) => {
    expect({ ...toDraft({ market, matchings: [] }), stability: 'kpr' }).toEqual(draft);
    const shown = marketOfScene(JSON.parse(JSON.stringify(sceneMarket(market))));
    expect([isSameMarket(shown, market), listsKey(shown)]).toEqual([true, listsKey(market)]);
  }));

test('the fingerprint does not depend on the order of declarations, jobs in a group or exceptions', () =>
  forRuledMarkets((market, draft, random) => {
    const mixed = (items) => items && random.shuffle([...items]);
    const [jobs, applicants] = [draft.jobs, draft.applicants].map((side) =>
      mixed(side).map((each) => ({ ...each, except: mixed(each.except) })),
    );
    const groups = mixed(draft.groups)?.map((group) => ({ ...group, jobs: mixed(group.jobs) }));
    expect(fingerprintOf(load({ ...draft, jobs, applicants, groups }))).toBe(fingerprintOf(market));
  }));

const BASE = 'job a positions 2: *\njob b: *\njob c:\nsingle x: a\nsingle y: b\nsingle z: a\n';

test.each([
  [BASE, `${BASE}group g (a, b)`],
  [BASE.replace('*', 'x'), BASE.replace('*', '* except (z)')],
  [BASE.replace('y: b', 'y: b > c'), BASE.replace('y: b', 'y: b > * except (a)')],
  [`${BASE}group g (a, b) positions 1: x > y ~ z`, `${BASE}group h (b, a) positions 1: x > *`],
])('%j has the fingerprint of %j', (one, other) => {
  expect(fingerprintOf(marketOf(one))).toBe(fingerprintOf(marketOf(other)));
});

test('each rule makes another market', () => {
  const groups = [
    '',
    ' positions 1',
    ' positions 2',
    ' positions 1..2',
    ' positions 0 or 2',
    ' positions 2..2',
    ' positions 1: *',
    ' positions 1: x ~ z > y',
    ' positions 1: y > x ~ z',
  ];
  const markets = [
    ...groups.map((rest) => `${BASE}group g (a, b)${rest}`),
    `${BASE}group g (a, c) positions 1`,
    ...['1..2', '2..2', '0 or 2'].map((size) => BASE.replace('2', size)),
    ...['a', 'b'].map((job) => BASE.replace('x:', `x = ${job}:`)),
    ...['*', '* except (c)'].map((rest) => BASE.replace('y: b', `y: b > ${rest}`)),
  ].map(marketOf);
  for (const key of [fingerprintOf, listsKey]) expect(new Set(markets.map(key)).size).toBe(markets.length);
  expect(markets.filter((market) => isSameMarket(market, markets[1]))).toHaveLength(1);
});

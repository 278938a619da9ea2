import { expect, test } from 'vitest';
import { parseDocument } from '../../src/language/document';
import { formatMatchText } from '../../src/language/format';
import { loadMatchText } from '../../src/language/load';
import { printMarket } from '../../src/language/print';
import { range } from '../../src/model/market/market';
import { judge } from '../../src/model/market/stability';
import { example, forSmallMarkets, marketOf } from '../support/markets';

test('reads tiers, open lists and the common order', () => {
  const { draft, errors } = parseDocument(`job h: a > b ~ s > * > none job k: * job *: b ~ a
    single s: h ~ k couple c (a, b): (h, k) ~ (k, h) > (h, none)`);
  expect(errors.list()).toEqual([]);
  expect(draft).toStrictEqual({
    jobs: [
      { name: 'h', positions: 1, ranks: ['a', 'b', 's'], tiers: [1, 2, 2], open: true },
      { name: 'k', positions: 1, ranks: [], open: true },
    ],
    commonOrder: { ranks: ['b', 'a'], tiers: [1, 1] },
    applicants: [
      { name: 's', ranks: ['h', 'k'], tiers: [1, 1] },
      {
        name: 'c',
        members: ['a', 'b'],
        ranks: [
          ['h', 'k'],
          ['k', 'h'],
          ['h', null],
        ],
        tiers: [1, 1, 2],
      },
    ],
    matchings: [],
  });
});

test('a printed draft is formatted, and reads back the same', () =>
  forSmallMarkets(
    300,
    ({ draft }) => {
      const text = printMarket(draft);
      expect(parseDocument(text).draft).toEqual({ ...draft, stability: undefined });
      expect(formatMatchText('m.match', text)).toBe(text);
    },
    { tied: true },
  ));

test('in quotes, * and ~ are names', () => {
  const text = 'job "*": "a ~ b" > "*"\njob *: "*"\n\nsingle "*": "*"\nsingle "a ~ b": "*" > *\n';
  const market = marketOf(text);
  expect([market.jobNames, market.personNames, market.effectiveCount]).toEqual([['*'], ['*', 'a ~ b'], 2]);
  expect(printMarket(parseDocument(text).draft)).toBe(text);
});

test('the example with ties has stable matchings of two sizes', () => {
  const market = example('ties');
  const outcomes = market.jobNames.length + 1;
  const matchings = range(0, outcomes ** market.personNames.length)
    .map((code) =>
      Int32Array.from(market.personNames, (_, person) => (Math.floor(code / outcomes ** person) % outcomes) - 1),
    )
    .filter((matching) =>
      market.positions.every((room, job) => matching.filter((held) => held === job).length <= room),
    );
  const stable = matchings.filter((matching) => judge(market, matching).verdict === 'stable');
  expect(new Set(stable.map((matching) => matching.filter((job) => job >= 0).length))).toEqual(new Set([4, 5]));
});

const BASE = '\njob h1: s1\njob h2:\nsingle s1: h1\ncouple c1 (a, b):';

test.each([
  ['job h: * > a', '1:8 syntax-error * stands for all the rest, so it can only end a list'],
  ['job h: a ~ *', '1:12 syntax-error * cannot be tied'],
  ['single s: * ~ h1', '1:11 syntax-error * cannot be tied'],
  ['job h: a > * > *', '1:16 duplicate-rank this list has * twice'],
  ['job h: none > *', '1:8 misplaced-none none can only end a list'],
  ['job h: a *', '1:10 syntax-error put > between choices'],
  ['job h: * none', '1:10 syntax-error put > between choices'],
  ['job A*: a', '1:6 syntax-error * can only be part of a name in double quotes'],
  ['job A~B: a', '1:6 syntax-error ~ can only be part of a name in double quotes'],
  ['couple c (x, y): (h1, h2) > *', "1:29 syntax-error a couple's list cannot have *"],
  ['couple c (x, y): (h1, *)', '1:23 syntax-error a pair cannot have *'],
  ['couple c (x, y): (h1 ~ h2, h1)', '1:22 syntax-error ~ ties whole pairs'],
  ['couple c (x, *):', '1:14 syntax-error only job * declares a common order'],
  ['single *: h1', '1:8 syntax-error only job * declares a common order'],
  ['matching m { s1 = * }', '1:19 syntax-error a matching cannot have *'],
  ['matching m { * = h1 }', '1:14 syntax-error a matching cannot have *'],
  ['job *: a > *', '1:12 syntax-error the common order needs no *'],
  ['job *: a job *: b', '1:14 duplicate-name job * is declared twice'],
  ['job * positions 2: a', '1:17 invalid-positions job * is the common order'],
  ['job * a > b', '1:7 syntax-error the common order is declared like this'],
  ['job *: a ~ b > a', '1:16 duplicate-rank the common order ranks a twice'],
  ['job *: a ~ z', '1:12 unknown-name there is no person named z'],
  ['job h: a ~', '1:10 syntax-error ~ needs a choice on each side'],
  ['job h: ~ a', '1:8 syntax-error ~ needs a choice on each side'],
  ['job h: a ~ > b', '1:12 syntax-error ~ needs a choice on each side'],
  ['job h: a ~ single', '1:12 syntax-error single is a keyword'],
  ['job h: single ~ a', '1:8 syntax-error single is a keyword'],
  ['job h: a ~ none', '1:12 misplaced-none none cannot be tied'],
  ['couple c (x, y): (none, none) ~ (h1, h2)', '1:18 misplaced-none (none, none) cannot be tied'],
  ['job h: a >= b', '1:11 syntax-error a tie is written with ~'],
  ['job h: a ∼ b', '1:10 syntax-error a tie is written with ~, like a ~ b, not with ∼'],
])('%j has one error', (text, error) => {
  let problems = [];
  try {
    loadMatchText('m.match', text + BASE);
  } catch (refusal) {
    ({ problems } = refusal);
  }
  const found = problems.map(({ line, column, code, message }) => `${line}:${column} ${code} ${message}`);
  expect(found).toEqual([expect.stringContaining(error)]);
});

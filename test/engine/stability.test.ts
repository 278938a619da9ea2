import { expect, test } from 'vitest';
import { loadMatchText } from '../../src/language/load';
import { contractsOf, optionsOf, STABILITIES, withStability } from '../../src/model/market/market';
import { contractRank, optionRank, unmatchedRank, vacancyRank } from '../../src/model/market/ranks';
import { judge } from '../../src/model/market/stability';
import { breachSentence, coalitionSentence } from '../../src/model/words/coalitions';
import { plain } from '../../src/model/words/marks';
import { optionJobNames } from '../../src/model/words/names';
import { judgementJson } from '../../src/results/json';
import { verdictLine } from '../../src/results/verdict';
import { forSmallMarkets, randomMatching } from '../support/markets';
import { naiveJudge, rankAt, standing } from '../support/naive';

test.each([
  ['strict', {}],
  ['tied', { tied: true }],
  ['tied and roomy', { tied: true, couples: [2, 4], jobs: [1, 2], positions: [2, 3, 4] }],
])('the stability check agrees with the definitions on any matching of a %s market', async (_, shape) => {
  const verdicts = new Set();
  const check = ({ market, naive, random }) => {
    const judged = judgementJson(judge(market, randomMatching(market, random)));
    expect(judged).toMatchObject(naiveJudge(naive, judged.assignment));
    verdicts.add(judged.verdict);
  };
  await forSmallMarkets(4000, check, shape);
  expect(verdicts.size).toBe(4);
});

test('ranks are the tiers of the lists with each * spelled out', () =>
  forSmallMarkets(
    2000,
    ({ market, naive }) => {
      [...naive.jobs.values()].forEach((job, id) => {
        const ranks = contractsOf(market, id).map((each) => [
          market.personNames[market.contractPerson[each]],
          contractRank(market, each),
        ]);
        expect([ranks, vacancyRank(market, id)]).toEqual([
          job.ranks.map((person) => [person, rankAt(job, person)]),
          rankAt(job),
        ]);
      });
      naive.applicants.forEach((applicant, id) => {
        for (const option of optionsOf(market, id))
          expect(optionRank(market, option)).toBe(standing(applicant, optionJobNames(market, option)) + 1);
        expect(unmatchedRank(market, id)).toBe(standing(applicant, [null, null]) + 1);
      });
    },
    { tied: true },
  ));

test.each([
  ['p > a > b > q', 'outer', ['kpr', 'mm']],
  ['p > a > q > b', 'inner', ['kpr']],
])('with the list %s, holding the %s couple is stable under %j', (list, couple, stableUnder) => {
  const text = `job h positions 2: ${list}  couple outer (p, q): (h, h)  couple inner (a, b): (h, h)`;
  const { market, matching } = judged(text, `${couple} = (h, h)`);
  expect(STABILITIES.filter((each) => judge(withStability(market, each), matching).verdict === 'stable')).toEqual(
    stableUnder,
  );
});

function judged(text, entries) {
  const { market, matchings } = loadMatchText('test.match', `${text} matching m { ${entries} }`);
  return judge(market, matchings[0].matching);
}

const TOGETHER = 'job h positions 2: a > b > x > y  couple c (a, b): (h, h) > (h, none)  single x: h  single y: h';

test.each([
  [TOGETHER, '', 'c would rather have (h, h): h has room for both'],
  [TOGETHER, 'x = h', 'c would rather have (h, h): h has one vacant position and prefers both to x'],
  [TOGETHER, 'x = h y = h', 'c would rather have (h, h): h prefers both to x and y'],
  [TOGETHER, 'c = (h, none) x = h', 'c would rather have (h, h): a stays at h, and h prefers b to x'],
  ['job h positions 2: s  single s: h', '', 's would rather have h: h has a vacant position'],
])('a coalition is put in plain words: %s / %s', (text, entries, sentence) => {
  const judgement = judged(text, entries);
  expect(plain(coalitionSentence(judgement, judgement.blocking[0]))).toBe(sentence);
});

test('a partner who would be pushed out keeps (h, h) from blocking', () => {
  const text = 'job h positions 2: x > b > a  couple c (a, b): (h, h) > (h, none)  single x: h';
  expect(judged(text, 'c = (h, none) x = h').verdict).toBe('stable');
});

test.each([
  ['job h: s  single s:', 's = h', 's is given h but does not rank it'],
  ['job h:  single s: h', 's = h', 's is given h, but h does not rank s'],
  [
    'job h: a  job k: b  couple c (a, b): (h, none) > (h, k)',
    'c = (h, k)',
    'c is given (h, k) but ranks (h, none) higher, so one partner would resign',
  ],
])('an irrational match says why: %s', (text, entries, sentence) => {
  const judgement = judged(text, entries);
  expect(plain(breachSentence(judgement, judgement.breaches[0]))).toBe(sentence);
  expect(verdictLine(judgement)).toMatch(/^Irrational · 1 irrational match/);
});

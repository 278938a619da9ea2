import { expect, test } from 'vitest';
import { withLottery } from '../../src/model/lottery/with-lottery';
import { halvesOf, optionsOf, range, withStability } from '../../src/model/market/market';
import { movesBetween } from '../../src/model/market/moves';
import { judge } from '../../src/model/market/stability';
import { afterLottery } from '../../src/model/market/standing';
import { assignmentJson } from '../../src/model/words/assignment';
import { coalitionSentence } from '../../src/model/words/coalitions';
import { plain } from '../../src/model/words/marks';
import { optionJobNames } from '../../src/model/words/names';
import { tracePi } from '../../src/paper/algorithms/pi';
import { reservationPairs } from '../../src/paper/theory/conditions';
import { explain, explanationJson, explanationLines } from '../../src/results/explain/explanations';
import { optionOutcome } from '../../src/results/explain/misses';
import { applicantChoice } from '../../src/results/explain/outcomes';
import { forSmallMarkets, marketOf, matchingFrom, randomMatching } from '../support/markets';
import { blocks, heldBy, holders, isEffective, rankAt, same, standing } from '../support/naive';

const CROWDED = { jobs: [1, 2], couples: [2, 4], positions: [2, 2, 3, 4] };
const NAMES = String.raw`[abs]\d(?:(?:, | and )[abs]\d)*`;
const namesIn = (text = '') => text.match(/[abs]\d/g) ?? [];
const jobsIn = (text) => text.match(/h\d|none/g).map((job) => (job === 'none' ? null : job));
const tierText = (tiers, tier) =>
  `${tiers.filter((each) => each === tier).length > 1 ? 'joint ' : ''}${tier}${['st', 'nd', 'rd'][tier - 1] ?? 'th'}`;

/** Reads each claim about a job out of the words, and checks it on the naive lists. `seen` gathers their kinds. */
function checkClaims(text, { naive, assignment, applicant, seen }) {
  const each = (kind, pattern, check) => {
    for (const [, name, ...parts] of text.matchAll(new RegExp(pattern, 'g'))) {
      seen.add(kind);
      expect(check(naive.jobs.get(name), holders(assignment, name), ...parts), `${kind}: ${text}`).toBe(true);
    }
  };
  const prefers = (job, one, other) => rankAt(job, one) < rankAt(job, other);
  each(
    'full',
    String.raw`(h\d) (is|would be) full with (?:(${NAMES}), whom it prefers)?(?:, and with )?(?:(${NAMES}), whom it ranks equally)? \((\w+) is (.+?) on its list( after the lottery)?\)`,
    (job, present, verb, better, equal, who, place, drawn) => {
      const all = [...namesIn(better), ...namesIn(equal)];
      return (
        new Set(all).size === job.positions &&
        !all.includes(who) &&
        all.every((one) => present.includes(one) || (verb === 'would be' && applicant.people.includes(one))) &&
        namesIn(better).every((one) => prefers(job, one, who)) &&
        namesIn(equal).every((one) => rankAt(job, one) === rankAt(job, who)) &&
        (drawn !== undefined || place === tierText(job.tiers, rankAt(job, who)))
      );
    },
  );
  each('unranked', String.raw`(h\d) does not rank (\w+)`, (job, _, who) => !job.ranks.includes(who));
  each(
    'vacancy',
    String.raw`(h\d) (?:is vacant|has (?:a|one) vacant)`,
    (job, present) => present.length < job.positions,
  );
  each('room', String.raw`(h\d) has room for both`, (job, present) => present.length <= job.positions - 2);
  const lead = String.raw`(h\d) (?:has one vacant position and )?prefers`;
  each(
    'one',
    String.raw`${lead} ([abs]\d) to (\w+)`,
    (job, present, who, other) => present.includes(other) && prefers(job, who, other),
  );
  each(
    'each',
    String.raw`${lead} \w+ to \w+, and ([abs]\d) to (\w+)`,
    (job, present, who, other) => present.includes(other) && prefers(job, who, other),
  );
  each('both', String.raw`${lead} both to (${NAMES})`, (job, present, others) =>
    namesIn(others).every(
      (other) => present.includes(other) && applicant.people.every((who) => prefers(job, who, other)),
    ),
  );
  each('partner', String.raw`${lead} both to (\w+), whose partner`, (_, present, other) =>
    naive.applicants.some(
      ({ people }) => people.length === 2 && people.includes(other) && people.every((one) => present.includes(one)),
    ),
  );
}

const subjectsOf = (market) => [
  ...range(0, market.applicantNames.length).map((index) => ({ side: 'applicant', index })),
  ...range(0, market.jobNames.length).map((index) => ({ side: 'job', index })),
];

/** Whether the option would block if its people won every tie at its jobs. */
function blocksWithTiesWon(naive, assignment, applicant, jobs) {
  const promoted = [...naive.jobs.values()].map((job) => ({
    ...job,
    tiers: job.tiers.map((tier, at) => tier - (applicant.people.includes(job.ranks[at]) ? 0.5 : 0)),
  }));
  const market = { ...naive, stability: 'kpr', jobs: new Map(promoted.map((job) => [job.name, job])) };
  return blocks(market, assignment, applicant, jobs);
}

test('with ties, * and each definition, every claim of an explanation is true', async () => {
  const seen = new Set();
  const check = ({ market, naive, random }) => {
    const { matching, trace } = random.below(3) ? { matching: randomMatching(market, random) } : tracePi(market);
    const judgement = judge(market, matching);
    const assignment = assignmentJson(market, matching);
    for (const subject of subjectsOf(market)) {
      const { reasons, name } = explanationJson(judgement, subject, { trace });
      for (const { text, reason, settledBy, choice, joint, person, jobs } of reasons) {
        const applicant = naive.applicants.find((each) => (person ? each.people.includes(person) : each.name === name));
        const held = standing(applicant, heldBy(assignment, applicant));
        seen.add(reason).add(settledBy);
        checkClaims(text, { naive, assignment, applicant, seen });
        expect(/(is|be) full with/.test(text) || reason !== 'full').toBe(true);
        if (person) {
          const here = applicant.options.find((option) => option[applicant.people.indexOf(person)] === name);
          expect(choice).toBe(rankAt(naive.jobs.get(name), person));
          expect(reason === 'not-applied').toBe(here === undefined);
          expect(reason === 'has-better').toBe(here !== undefined && standing(applicant, here) > held);
          expect(reason === 'has-equal').toBe(here !== undefined && standing(applicant, here) === held);
          const wish = /would rather have (.+?)\./.exec(text);
          if (wish) expect(standing(applicant, jobsIn(wish[1]))).toBeLessThan(held);
          continue;
        }
        expect(standing(applicant, jobs)).toBeLessThan(held);
        expect(`${joint ? 'joint ' : ''}${choice}`).toBe(
          tierText(applicant.tiers, standing(applicant, jobs) + 1).slice(0, -2),
        );
        expect(reason === 'blocking').toBe(blocks(naive, assignment, applicant, jobs));
        expect(reason === 'unacceptable').toBe(!isEffective(naive, applicant, jobs));
        // A partner who would leave a job is its holder too, and is not promoted over the other.
        const swaps =
          jobs[0] !== jobs[1] && jobs.some((job, half) => job && assignment[applicant.people[1 - half]] === job);
        if (reason === 'full' && !swaps)
          expect(settledBy !== undefined, text).toBe(blocksWithTiesWon(naive, assignment, applicant, jobs));
        if (trace && settledBy && jobs.length === 1) expect(settledBy).toBe('written-order');
      }
    }
    naive.applicants.forEach((applicant, index) => {
      const jobs = heldBy(assignment, applicant);
      const held = standing(applicant, jobs);
      const entry = applicant.options.findIndex((option) => same(option, jobs));
      if (entry >= 0)
        expect(applicantChoice(judgement, index)).toBe(
          entry < applicant.written ? tierText(applicant.tiers, held + 1) : 'under *',
        );
      for (const option of optionsOf(market, index)) {
        const text = plain(optionOutcome(judgement, option, trace));
        const rank = standing(applicant, optionJobNames(market, option));
        if (text.includes('has a better choice')) expect(held).toBeLessThan(rank);
        if (text.includes('equally good choice')) expect(held).toBe(rank);
      }
    });
  };
  await forSmallMarkets(800, check, { tied: true });
  await forSmallMarkets(800, check, { ...CROWDED, tied: true });
  for (const kind of [
    'full',
    'unranked',
    'vacancy',
    'room',
    'one',
    'each',
    'both',
    'partner',
    'has-equal',
    'written-order',
    'matching',
  ])
    expect(seen).toContain(kind);
});

test('after a lottery, a job prefers only those whom it preferred before', async () => {
  const seen = new Set();
  const check = ({ market: tied, naive, random }) => {
    const seed = random.below(100);
    const drawn = withLottery({ market: tied, matchings: [] }, seed);
    const [{ market }, { lottery }] = [afterLottery(drawn), drawn.market];
    const { matching, trace } = tracePi(market);
    const [judgement, assignment] = [judge(market, matching), assignmentJson(market, matching)];
    naive.applicants.forEach((applicant, index) => {
      const { reasons } = explanationJson(judgement, { side: 'applicant', index }, { trace, lottery });
      for (const { text, settledBy, jobs } of reasons.filter(({ reason }) => reason === 'full')) {
        seen.add(settledBy);
        checkClaims(text, { naive, assignment, applicant, seen });
        expect(text.includes(`lottery with seed ${seed} settled`)).toBe(settledBy === 'lottery');
        const isLevel = standing(applicant, jobs) === standing(applicant, heldBy(assignment, applicant));
        expect(text.includes('Before the lottery')).toBe(isLevel);
      }
    });
  };
  await forSmallMarkets(800, check, { tied: true });
  expect([...seen]).toEqual(expect.arrayContaining(['lottery', 'full']));
});

test('moves and reservation pairs count tiers', () =>
  forSmallMarkets(
    500,
    ({ market, naive, random }) => {
      const [before, after] = [0, 1].map(() => judge(market, randomMatching(market, random)));
      for (const { applicant: index, from, to, effect } of movesBetween(before, after)) {
        const applicant = naive.applicants[index];
        if (![from, to].every((jobs) => applicant.options.some((option) => same(option, jobs)))) continue;
        expect(effect).toBe(
          ['loses', 'moves', 'gains'][1 + Math.sign(standing(applicant, from) - standing(applicant, to))],
        );
      }
      for (const option of market.applicantNames.flatMap((_, index) => reservationPairs(market, index))) {
        for (const { person, job } of halvesOf(market, option).filter((half) => half.job >= 0)) {
          const list = naive.jobs.get(market.jobNames[job]);
          const rivals = list.tiers.filter((tier) => tier <= rankAt(list, market.personNames[person]));
          expect(rivals.length).toBeLessThanOrEqual(list.positions);
        }
      }
    },
    { tied: true },
  ));

function textOf(source, assignment, side, index) {
  const market = marketOf(source);
  return plain(explanationLines(explain(judge(market, matchingFrom(market, assignment)), { side, index })).join('\n'));
}

test('a single with * is told which jobs do not rank them', () => {
  const source = 'job g:  job h:  single s: *';
  expect(textOf(source, { s: 'h' }, 'applicant', 0)).toMatch(
    /not one of s's choices.*s is given h, but h does not rank s/s,
  );
  expect(textOf(source, {}, 'applicant', 0)).toContain('2 do not rank s.\nNo job ranks s.');
});

test('thousands of implied entries are summed up, and a coalition among them comes first', () => {
  const people = range(0, 3000).map((each) => `s${each}`);
  const source = `job h: *  job g positions 3000: *\n${people.map((name) => `single ${name}: g > h`).join('\n')}`;
  const assignment = Object.fromEntries(people.slice(0, -1).map((name) => [name, 'g']));
  const lines = textOf(source, assignment, 'job', 0).split('\n');
  expect(lines).toHaveLength(8);
  expect(lines[2]).toMatch(/Joint 1st choice, s2999: .*blocking/);
  expect(lines[7]).toBe('  … and 2,995 more under *: 2,995 with a better choice');
});

test.each([
  ['bis', 'p > a > b > q', { p: 'h', q: 'h' }, 'h prefers both to q, whose partner would leave too'],
  ['mm', 'p > a > q > b', { a: 'h', b: 'h' }, 'h prefers p to a, and q to b'],
])('a coalition that only %s has is explained by it', (stability, list, assignment, sentence) => {
  const source = `job h positions 2: ${list}  couple outer (p, q): (h, h)  couple inner (a, b): (h, h)`;
  const market = withStability(marketOf(source), stability);
  const judgement = judge(market, matchingFrom(market, assignment));
  expect(plain(coalitionSentence(judgement, judgement.blocking[0]))).toContain(sentence);
});

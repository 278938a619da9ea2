import { expect, test } from 'vitest';
import { breakTies } from '../../src/model/lottery/lottery';
import { withLottery } from '../../src/model/lottery/with-lottery';
import { withExtraPositions } from '../../src/model/market/positions';
import { judge } from '../../src/model/market/stability';
import { areAllEqual } from '../../src/model/market/standing';
import { recordOf } from '../../src/model/record/record';
import { assignmentJson } from '../../src/model/words/assignment';
import { runPi } from '../../src/paper/algorithms/pi';
import { letterJson } from '../../src/results/letters/letter';
import { mailingOf } from '../../src/results/letters/mailing';
import { caseOf, forSmallMarkets, marketOf, matchingFrom, randomMatching } from '../support/markets';
import { blocks, heldBy, holders, naiveMarket, rankAt, same, standing } from '../support/naive';

const TIED = { tied: true, positions: [1, 1, 1, 2, 2, 3, 0] };

/** Each person's letter as JSON, which has its whole text. */
function lettersOf(market, matching, { seed, extra = [], sayUnranked } = {}) {
  const given = seed === undefined ? { market } : withLottery({ market, matchings: [] }, seed);
  const judgement = judge(withExtraPositions(given.market, extra), matching);
  const record = recordOf({ given, label: '', judgement });
  const { letters, warnings } = mailingOf({ ...given, judgement, record, options: { private: true, sayUnranked } });
  return { letters: letters.map(letterJson), warnings, verdict: judgement.verdict };
}

/** Mostly a matching that could be published, and sometimes any at all; with or without a lottery and a position more. */
function drawResult(market, random) {
  const seed = random.below(3) === 0 ? random.below(100) : undefined;
  const extra = random.below(3) === 0 && market.jobNames.length > 0 ? [[0, 1]] : [];
  const solved = withExtraPositions(seed === undefined ? market : breakTies(market, seed).market, extra);
  return { seed, extra, matching: random.below(3) === 0 ? randomMatching(solved, random) : runPi(solved).matching };
}

test('a letter names no other person and no couple, and has no number but those of its own choices', () =>
  forSmallMarkets(
    1000,
    ({ market, naive, random }) => {
      const { matching, ...terms } = drawResult(market, random);
      const { letters, warnings } = lettersOf(market, matching, { ...terms, sayUnranked: random.below(2) === 0 });
      expect(letters.map(({ person }) => person)).toEqual(market.personNames);
      expect(warnings.join()).not.toMatch(/\b[abcs]\d\b/);
      for (const letter of letters) {
        const { people } = naive.applicants.find((each) => each.people.includes(letter.person));
        expect(people).toEqual(expect.arrayContaining(JSON.stringify(letter).match(/\b[abcs]\d\b/g)));
        expect(letter.text.replace(/\b[abhs]\d\b|\d+\w\w choice|repeated, was \d+|\d+ of these/g, '')).not.toMatch(
          /\d/,
        );
      }
    },
    TIED,
  ));

test('a letter is the same whether a job does not rank its reader or ranks them too low', async () => {
  const swaps = { all: 0, withVacancy: 0, underStar: 0 };
  await forSmallMarkets(
    2500,
    ({ draft, market, naive, random }) => {
      const { matching, seed } = drawResult(market, random);
      const assignment = assignmentJson(market, matching);
      if (market.jobNames.some((job, id) => holders(assignment, job).length > market.positions[id])) return;
      // Where all are equal no one is ranked too low, and the letters do not speak of rankings.
      if (areAllEqual(market)) return;
      const before = lettersOf(market, matching, { seed }).letters;
      for (const job of draft.jobs.filter(({ open }) => !open)) {
        for (const person of job.ranks.filter((each) => assignment[each] !== job.name)) {
          const applicant = naive.applicants.find(({ people }) => people.includes(person));
          if (applicant.options.some((option) => blocks(naive, assignment, applicant, option))) continue;
          const stays = (_, entry) => job.ranks[entry] !== person;
          const without = { ...job, ranks: job.ranks.filter(stays), tiers: job.tiers?.filter(stays) };
          const other = caseOf({ ...draft, jobs: draft.jobs.map((each) => (each === job ? without : each)) }).market;
          const isOwn = (letter) => applicant.people.includes(letter.person);
          const after = lettersOf(other, matchingFrom(other, assignment), { seed }).letters;
          // Where the matching goes against the lottery, the sentence on the lottery is left out.
          const told = (letters) =>
            letters
              .filter(isOwn)
              .map((each) => (seed === undefined ? each : { ...each, text: each.text.split('\n\nWherever')[0] }));
          expect(told(after)).toEqual(told(before));
          swaps.all++;
          swaps.withVacancy += Number(holders(assignment, job.name).length < job.positions);
          swaps.underStar += Number(before.find(isOwn).reasons.some(({ others }) => others));
        }
      }
    },
    TIED,
  );
  expect(Math.min(...Object.values(swaps))).toBeGreaterThan(20);
});

/** Whether a sentence is true, read as its reader would. */
function isTrue(text, { naive, assignment, applicant, option, reader }) {
  const halves = option.flatMap((job, half) =>
    job ? [{ job: naive.jobs.get(job), person: applicant.people[half] }] : [],
  );
  const isShared = option[0] === option[1];
  const isUnranked = ({ job, person }) => !job.ranks.includes(person);
  const isFull = ({ job, person }) =>
    holders(assignment, job.name).filter(
      (each) => !(isShared ? applicant.people : [person]).includes(each) && rankAt(job, each) <= rankAt(job, person),
    ).length >
    job.positions - (isShared ? 2 : 1);
  const refuses = (half) => isUnranked(half) || isFull(half);
  if (text.startsWith('The rankings give no reason')) return blocks(naive, assignment, applicant, option);
  if (blocks(naive, assignment, applicant, option)) return false;
  return text.split(/(?<=\.) /).every((sentence) => {
    const [name] = sentence.split(' ');
    const where = halves.filter(({ job }) => name === 'It' || name === job.name);
    const who = where.find(({ person }) => (person === reader) !== sentence.includes('your partner'));
    const claims = [
      [/^At least one of the two could not offer a place/, () => halves.length === 2 && halves.some(refuses)],
      [/could not offer places to both of you/, () => isShared && halves.some(refuses)],
      [/could not offer (you|your partner) a place/, () => refuses(who)],
      [/had no places to fill/, () => where.every(({ job }) => job.positions === 0)],
      [/had only one place to fill/, () => isShared && where[0].job.positions === 1],
      [/did not rank either of you/, () => halves.every(isUnranked)],
      [/did not rank (you|your partner)/, () => isUnranked(who)],
      [/did not have two places left/, () => isShared && !halves.some(isUnranked) && halves.some(isFull)],
      [/filled its places with/, () => !isUnranked(who) && isFull(who)],
    ];
    const [pattern, holds] = claims.find(([each]) => each.test(sentence));
    claimsMade.add(pattern.source);
    return where.length + Number(name === 'At') > 0 && holds();
  });
}

const claimsMade = new Set();

test('a letter gives a true reason for each better choice, and for no other', async () => {
  await forSmallMarkets(
    3000,
    ({ draft, market, random }) => {
      const { matching, seed, extra } = drawResult(market, random);
      const jobs = draft.jobs.map((job, id) => ({ ...job, positions: job.positions + Number(id === extra[0]?.[0]) }));
      const [naive, assignment] = [naiveMarket({ ...draft, jobs }), assignmentJson(market, matching)];
      const sayUnranked = random.below(2) === 0;
      const { letters, warnings, verdict } = lettersOf(market, matching, { seed, extra, sayUnranked });
      expect(warnings.length > 0).toBe(verdict !== 'stable');
      for (const { person: reader, job, choice, reasons, text } of letters) {
        const applicant = naive.applicants.find(({ people }) => people.includes(reader));
        const held = heldBy(assignment, applicant);
        const isListed = applicant.options.some((option) => same(option, held));
        expect([job, choice]).toEqual([
          assignment[reader],
          isListed ? standing(applicant, held) + 1 : held.some(Boolean) ? 'unlisted' : null,
        ]);
        if (verdict === 'stable') expect(text).not.toContain('ask the organiser');
        const better = applicant.options.filter((option) => standing(applicant, option) < standing(applicant, held));
        const [named, others] = [reasons.filter((each) => each.jobs), reasons.filter((each) => each.others)];
        for (const reason of named) {
          const option = better.find((each) => same(each, reason.jobs));
          expect(reason.choice).toBe(standing(applicant, option) + 1);
          expect(isTrue(reason.text, { naive, assignment, applicant, option, reader }), reason.text).toBe(true);
        }
        const rest = better.filter((option) => !named.some((reason) => same(option, reason.jobs)));
        expect(others.length > 0).toBe(rest.length > 0);
        for (const option of rest) {
          expect(blocks(naive, assignment, applicant, option)).toBe(false);
          expect(standing(applicant, option) + 1).toBe(others[0].choice);
        }
        const unranked = rest.filter(([name]) => !naive.jobs.get(name).ranks.includes(reader)).length;
        if (sayUnranked)
          expect(others.map((each) => [each.reason, parseInt(each.text)])).toEqual(
            Object.entries({ unranked, full: rest.length - unranked }).filter(([, count]) => count > 0),
          );
      }
    },
    TIED,
  );
  expect(claimsMade.size).toBe(9);
});

test('a job with room that did not rank someone reads as one that is full', () => {
  const letter = (text) => {
    const market = marketOf(`${text}\njob g: a\nsingle a: h > g\nsingle b: h`);
    return lettersOf(market, runPi(market).matching).letters[0].text;
  };
  expect(letter('job h positions 3: b')).toBe(letter('job h: b > a'));
  expect(letter('job h: b > a')).toContain(
    '2nd choice.\n\nThis is what happened with the choices that you ranked higher',
  );
});

test('after a lottery, choices count as their applicant wrote them', () => {
  const market = marketOf('job h: a ~ b\njob g: a ~ b\nsingle a: h ~ g\nsingle b: h ~ g');
  for (const letter of lettersOf(market, runPi(breakTies(market, 5).market).matching, { seed: 5 }).letters) {
    expect(letter).toMatchObject({ choice: 1, reasons: [] });
    expect(letter.text).toMatch(/joint 1st choice.*lottery.* 5\.$/s);
  }
});

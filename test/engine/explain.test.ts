import { expect, test } from 'vitest';
import { judge } from '../../src/model/market/stability';
import { assignmentJson } from '../../src/model/words/assignment';
import { plain } from '../../src/model/words/marks';
import { optionJobNames } from '../../src/model/words/names';
import { tracePi } from '../../src/paper/algorithms/pi';
import { explainAbsence, explainOption, preferredContracts, preferredOptions } from '../../src/results/explain/explain';
import { explain, explanationLines } from '../../src/results/explain/explanations';
import { example, forSmallMarkets, marketOf, randomMatching } from '../support/markets';
import { blocks, choose, heldBy, holders, isEffective, naivePi, same, standing } from '../support/naive';

function checkMiss({ market, naive, assignment }, { option, reason, answers }) {
  const applicant = naive.applicants[market.applicantOfOption[option]];
  const jobs = optionJobNames(market, option);
  const expected = blocks(naive, assignment, applicant, jobs)
    ? 'blocking'
    : isEffective(naive, applicant, jobs)
      ? 'full'
      : 'unacceptable';
  expect(reason).toBe(expected);
  expect(answers.every(({ answer }) => answer === 'takes')).toBe(reason === 'blocking');
  for (const { person, job, answer, ahead } of answers) {
    const [who, where] = [market.personNames[person], naive.jobs.get(market.jobNames[job])];
    const newcomers = applicant.people.filter((_, half) => jobs[half] === where.name);
    const kept = choose(where, [...holders(assignment, where.name), ...newcomers]);
    const truth = !where.ranks.includes(who)
      ? 'unranked'
      : where.positions < newcomers.length
        ? 'no-room'
        : kept.includes(who)
          ? 'takes'
          : 'full';
    expect(answer).toBe(truth);
    if (answer === 'full') expect(ahead.map((each) => market.personNames[each])).toEqual(kept);
  }
}

test('every explanation is true of the matching, and none is missing', () =>
  forSmallMarkets(3000, ({ market, naive, random }) => {
    const judgement = judge(market, random.below(2) ? randomMatching(market, random) : tracePi(market).matching);
    const assignment = assignmentJson(market, judgement.matching);
    const facts = { market, naive, assignment };
    const wishes = (applicant) => applicant.options.slice(0, standing(applicant, heldBy(assignment, applicant)));
    naive.applicants.forEach((applicant, index) => {
      const options = preferredOptions(judgement, index);
      expect(options.map((option) => optionJobNames(market, option))).toEqual(wishes(applicant));
      for (const option of options) checkMiss(facts, explainOption(judgement, option));
    });
    [...naive.jobs.values()].forEach((job, index) => {
      const present = holders(assignment, job.name);
      const preferred = job.ranks.filter(
        (who) => !present.includes(who) && choose(job, [...present, who]).includes(who),
      );
      const contracts = preferredContracts(judgement, index);
      expect(contracts.map((contract) => market.personNames[market.contractPerson[contract]])).toEqual(preferred);
      preferred.forEach((who, at) => {
        const applicant = naive.applicants.find(({ people }) => people.includes(who));
        const here = (options) => options.filter((option) => option[applicant.people.indexOf(who)] === job.name);
        const wanted = here(wishes(applicant));
        const absence = explainAbsence(judgement, contracts[at]);
        expect(absence.reason).toBe(
          wanted.length > 0 ? 'missed' : here(applicant.options).length > 0 ? 'has-better' : 'not-applied',
        );
        if (absence.reason === 'has-better')
          expect(optionJobNames(market, absence.option)).toEqual(here(applicant.options)[0]);
        if (absence.reason !== 'missed') return;
        checkMiss(facts, absence.miss);
        expect(absence.miss.reason === 'blocking').toBe(
          wanted.some((option) => blocks(naive, assignment, applicant, option)),
        );
      });
    });
  }));

test("each of the PI-Algorithm's coalitions has a history that the literal run confirms", async () => {
  const causes = new Set();
  await forSmallMarkets(3000, ({ market, naive }) => {
    const { matching, trace } = tracePi(market);
    const judgement = judge(market, matching);
    const { history: rounds, result } = naivePi(naive);
    for (const option of judgement.blocking) {
      const { cause, job, round, person } = explainOption(judgement, option, trace).history;
      const [name, jobs] = [market.applicantNames[market.applicantOfOption[option]], optionJobNames(market, option)];
      const isListed = rounds.map(({ lists }) => lists[name].some((each) => same(each, jobs)));
      causes.add(cause);
      expect(jobs).toContain(market.jobNames[job]);
      if (cause === 'released') {
        expect(result.released).toContain(market.jobNames[job]);
        expect(isListed.indexOf(false) + 1).toBe(round);
      } else {
        const isChosen = rounds.map(({ chosen }) =>
          chosen.some((each) => each.person === market.personNames[person] && each.job === market.jobNames[job]),
        );
        expect(isChosen).toEqual(rounds.map((_, index) => index + 1 >= round));
        expect(matching[person]).not.toBe(job);
      }
    }
  });
  expect(causes.size).toBe(2);
});

test.each([
  [
    example('example-4-1'),
    'applicant',
    2,
    '1st choice, h1: h1 is full with s1, whom it prefers (s5 is 3rd on its list).',
  ],
  [example('missed-stable'), 'applicant', 0, "h1 would take s1, but the partner's half fails: h2 is full with s3"],
  [example('missed-stable'), 'applicant', 0, 'h1 is vacant. From round 1 on, h1 kept a position for s1'],
  [example('no-stable'), 'job', 1, 'Before round 3, stage two released h1 for a single, which deleted this option.'],
  [example('no-stable'), 'job', 1, 's3 has h1, their 1st choice, and ranks h2 only 2nd.'],
  [
    marketOf('job h positions 2: s > a > b  couple c (a, b): (h, h)  single s: h'),
    'applicant',
    0,
    'h would be full with s and a, whom it prefers (b is 3rd',
  ],
  [marketOf('job h: s  single s:'), 'job', 0, 's did not apply to h.'],
])('explanation %# in words', (market, side, index, sentence) => {
  const { matching, trace } = tracePi(market);
  expect(plain(explanationLines(explain(judge(market, matching), { side, index }, trace)).join('\n'))).toContain(
    sentence,
  );
});

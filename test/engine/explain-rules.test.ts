import { expect, test } from 'vitest';
import { applicantsOf } from '../../src/model/market/market';
import { judge } from '../../src/model/market/stability';
import { recordOf } from '../../src/model/record/record';
import { assignmentJson } from '../../src/model/words/assignment';
import { explanationJson } from '../../src/results/explain/explanations';
import { judgementJson } from '../../src/results/json';
import { letterJson } from '../../src/results/letters/letter';
import { mailingOf } from '../../src/results/letters/mailing';
import { lossOf } from '../../src/solve/goals/criterion';
import { criteriaOf } from '../../src/solve/goals/goals';
import { caseOf, forSmallMarkets } from '../support/markets';
import {
  allMatchings,
  blocks,
  heldBy,
  holders,
  isEffective,
  keepsRules,
  naiveJudge,
  rankAt,
  standing,
} from '../support/naive';
import { RULE_KINDS } from '../support/some-rules';

const RULED = { rules: RULE_KINDS, tied: true, stability: true, positions: [1, 2, 2, 3, 3] };
const NAMES = String.raw`[abs]\d(?:(?:, | and )[abs]\d)*`;
const namesIn = (text = '') => text.match(/[abs]\d/g) ?? [];
const matchingOf = (market, assignment) =>
  Int32Array.from(market.personNames, (person) => market.jobNames.indexOf(assignment[person]));
const unitNamed = (naive, name) => naive.jobs.get(name) ?? naive.groups.find((group) => group.name === name);
const peopleAt = (assignment, unit) => (unit.jobs ?? [unit.name]).flatMap((job) => holders(assignment, job));
const isClosed = (assignment, unit) => Boolean(unit.mayClose) && peopleAt(assignment, unit).length === 0;

/** The market with no cap and no minimum but those of the named job or group. */
function withOnly(naive, name, rule) {
  const eased = (unit) => (unit.name === name && rule === 'minimum' ? unit : { ...unit, minimum: 0 });
  return {
    ...naive,
    jobs: new Map([...naive.jobs].map(([key, job]) => [key, eased(job)])),
    groups: naive.groups.map((group) => ({
      ...eased(group),
      ...(!(group.name === name && rule === 'cap') && { positions: Infinity }),
    })),
  };
}

/** Mostly one that keeps the rules. Otherwise it may break any, and one applicant is left out. */
function someMatching({ market, naive, random }) {
  const pick = (items) => items[random.below(Math.max(1, items.length))];
  const all = allMatchings(naive);
  const keeping = random.below(4) > 0 ? all.filter((each) => keepsRules(naive, each)) : [];
  const leftOut = Object.fromEntries(pick(naive.applicants)?.people.map((person) => [person, null]) ?? []);
  return matchingOf(market, pick(keeping) ?? { ...pick(all), ...leftOut });
}

function lettersOf(market, matching, options = {}, origin = {}) {
  const judgement = judge(market, matching);
  const record = recordOf({ given: { market }, label: '', judgement });
  return mailingOf({ judgement, record, options: { private: true, ...options }, origin }).letters.map(letterJson);
}

function checkRivals(text, naive, assignment, applicant) {
  for (const [, name, crowd] of text.matchAll(/(\w+) (?:is full|would be full|has no room for both) with ([^;.]*)/g)) {
    const unit = unitNamed(naive, name);
    const some = (words) => namesIn(new RegExp(`(${NAMES}), ${words}`).exec(crowd)?.[1]);
    const [fixed, better, equal] = ['whose place', 'whom it prefers', 'whom it ranks equally'].map(some);
    const ranks = applicant.people.map((person) => rankAt(unit, person));
    const present = [...peopleAt(assignment, unit), ...applicant.people];
    expect(present, text).toEqual(expect.arrayContaining([...fixed, ...better, ...equal]));
    expect(
      fixed.length + better.length + equal.length + Number(text.includes('room for both')),
      text,
    ).toBeGreaterThanOrEqual(unit.positions);
    for (const person of fixed)
      expect(naive.applicants.find(({ people }) => people.includes(person)).fixed, text).toBeDefined();
    for (const person of better) expect(rankAt(unit, person), text).toBeLessThan(Math.max(...ranks));
    for (const person of equal) expect(ranks, text).toContain(rankAt(unit, person));
  }
}

test('under rules, every reason is true, and the rule that it names forbids the move by itself', async () => {
  const seen = new Set();
  await forSmallMarkets(
    1500,
    (sample) => {
      const { market, naive } = sample;
      const matching = someMatching(sample);
      const [judgement, assignment] = [judge(market, matching), assignmentJson(market, matching)];
      const heldBack = [];
      naive.applicants.forEach((applicant, index) => {
        const { reasons, outcome } = explanationJson(judgement, { side: 'applicant', index }, {});
        const held = heldBy(assignment, applicant);
        const isAgreed = applicant.fixed?.join() === held.join();
        expect(outcome.includes('agreed beforehand'), outcome).toBe(isAgreed);
        if (isAgreed) expect(outcome).not.toMatch(/not on|not rank|choice/);
        if (applicant.fixed) expect(reasons).toEqual([]);
        for (const { reason, text, jobs } of reasons) {
          seen.add(reason);
          const blocksUnder = (rules) => blocks(rules, assignment, applicant, jobs);
          expect(standing(applicant, jobs)).toBeLessThan(standing(applicant, held));
          expect(reason === 'blocking').toBe(blocksUnder(naive));
          expect(reason === 'unacceptable').toBe(!isEffective(naive, applicant, jobs));
          expect(blocksUnder(withOnly(naive)), text).toBe(reason !== 'full' && reason !== 'unacceptable');
          checkRivals(text, naive, assignment, applicant);
          const name = /(\w+) (?:is full|has no|has only|does not run|needs)/.exec(text)?.[1];
          const unit = unitNamed(naive, name);
          if (reason === 'group-full' || reason === 'no-room') {
            expect(blocksUnder(withOnly(naive, name, 'cap')), text).toBe(false);
            expect(unit.list !== undefined).toBe(reason === 'group-full');
          }
          if (reason === 'no-room')
            expect(text).toContain(`${peopleAt(assignment, unit).length} of ${unit.positions} position`);
          if (reason === 'closed' || reason === 'held-back') {
            expect(blocksUnder(withOnly(naive, name, 'minimum')), text).toBe(false);
            expect(isClosed(assignment, unit), text).toBe(reason === 'closed');
            expect(text).toMatch(new RegExp(`(least|minimum of) ${unit.minimum}`));
          }
          if (reason === 'unmet-minimum') expect(keepsRules(naive, assignment)).toBe(false);
        }
        const first = reasons.find(({ reason }) => reason === 'held-back');
        if (first) heldBack.push({ applicant: applicant.name, jobs: first.jobs });
      });
      const closed = market.jobNames.filter((job) =>
        [naive.jobs.get(job), ...naive.groups.filter(({ jobs }) => jobs.includes(job))].some((unit) =>
          isClosed(assignment, unit),
        ),
      );
      const json = judgementJson(judgement);
      expect(json.closed ?? []).toEqual(closed);
      expect(json.heldBack ?? []).toMatchObject(heldBack);
      market.jobNames.forEach((job, index) => {
        const { outcome, reasons } = explanationJson(judgement, { side: 'job', index }, {});
        if (closed.includes(job)) expect(outcome).toMatch(/^(?!.*vacant).*does not run/);
        for (const { person, reason, text } of reasons) {
          const applicant = naive.applicants.find(({ people }) => people.includes(person));
          expect(reason === 'fixed').toBe(applicant.fixed !== undefined);
          checkRivals(text, naive, assignment, applicant);
        }
      });
    },
    RULED,
  );
  expect([...seen].sort().join()).toBe('blocking,closed,full,group-full,held-back,no-room,unacceptable,unmet-minimum');
}, 60_000);

test('under rules, a letter is true, names no one else, and does not tell not ranked from ranked too low', async () => {
  const [seen, unchanged] = [new Set(), new Set()];
  await forSmallMarkets(
    1500,
    (sample) => {
      const { draft, market, naive, random } = sample;
      const matching = someMatching(sample);
      const assignment = assignmentJson(market, matching);
      const sayUnranked = random.below(3) === 0;
      lettersOf(market, matching, { sayUnranked }).forEach((letter, person) => {
        const applicant = naive.applicants.find(({ people }) => people.includes(letter.person));
        expect(applicant.people).toEqual(expect.arrayContaining(JSON.stringify(letter).match(/\b[abcs]\d\b/g)));
        for (const { reason, text, jobs } of letter.reasons.filter(({ jobs }) => jobs)) {
          seen.add(reason);
          const asked = jobs.filter(Boolean);
          const around = naive.groups.filter((group) => asked.some((job) => group.jobs.includes(job)));
          expect(reason === 'blocking').toBe(blocks(naive, assignment, applicant, jobs));
          if (reason === 'closed')
            expect(
              [...asked.map((job) => naive.jobs.get(job)), ...around].some((unit) => isClosed(assignment, unit)),
            ).toBe(true);
          if (reason === 'group-full') {
            const group = around.find(({ name }) => text.startsWith(`${name} `));
            expect(peopleAt(assignment, group).length + asked.length).toBeGreaterThan(group.positions);
          }
          if (reason === 'held-back')
            expect(
              blocks(withOnly(naive), assignment, applicant, jobs) &&
                !blocks(withOnly(naive, text.split(' ')[0], 'minimum'), assignment, applicant, jobs),
            ).toBe(true);
          // A list that has the single too low for this job leaves them out instead.
          if (sayUnranked || jobs.length > 1 || !/^(not-offered|group-full|closed|agreed)$/.test(reason)) continue;
          const group = around.find(({ list }) => list);
          if (group?.jobs.includes(assignment[letter.person])) continue;
          const isRefused = (job) =>
            !blocks(
              { ...withOnly(naive), groups: naive.groups.map((each) => ({ ...each, minimum: 0 })) },
              assignment,
              applicant,
              [job],
            );
          if (!(group?.jobs ?? jobs).every(isRefused)) continue;
          const without = (list) => {
            const isKept = (_, at) => list.ranks[at] !== letter.person;
            const tiers = list.tiers?.filter(isKept);
            const except = list.open ? [...new Set([...(list.except ?? []), letter.person])] : undefined;
            return {
              ...list,
              ranks: list.ranks.filter(isKept),
              tiers: tiers?.map((_, at) => new Set(tiers.slice(0, at + 1)).size),
              except,
            };
          };
          const other = caseOf({
            ...draft,
            jobs: draft.jobs.map((job) => (!group && job.name === jobs[0] ? without(job) : job)),
            groups: draft.groups.map((each) =>
              each.name === group?.name ? { ...each, list: without(each.list) } : each,
            ),
          });
          const twin = lettersOf(other.market, matching)[person];
          expect({ ...twin, text: '' }).toEqual({ ...letter, text: '' });
          // Whether any job ranks anyone is no secret.
          if (twin.text.includes('confidential') && letter.text.includes('confidential'))
            expect(twin.text).toBe(letter.text);
          unchanged.add(reason);
        }
      });
    },
    RULED,
  );
  expect([...seen]).toEqual(expect.arrayContaining(['agreed', 'closed', 'group-full', 'held-back', 'full']));
  expect([...unchanged].sort().join()).toBe('agreed,closed,group-full,not-offered');
}, 60_000);

test.each([
  ['without rules', {}],
  ['under rules', { rules: RULE_KINDS }],
])(
  'the draw is said to decide just where a single and an equal could change places, %s',
  async (_, shape) => {
    const seen = new Set();
    await forSmallMarkets(
      700,
      ({ draft, random }) => {
        // Most jobs rank no one, so that there is much to draw.
        const level = (list) => (random.below(4) > 0 ? { ...list, ranks: [], tiers: undefined, open: true } : list);
        const { market, naive } = caseOf({
          ...draft,
          commonOrder: undefined,
          jobs: draft.jobs.map(level),
          groups: draft.groups?.map((group) => (group.list ? { ...group, list: level(group.list) } : group)),
        });
        const stable = allMatchings(naive).filter((each) => naiveJudge(naive, each).verdict === 'stable');
        if (stable.length === 0) return;
        const assignment = stable[random.below(stable.length)];
        const goals = [[], ['placed'], ['placed', 'choices'], ['worst', 'even'], ['jobs']][random.below(5)];
        const losses = (each) =>
          criteriaOf(market, goals)
            .map((criterion) => lossOf(criterion, judge(market, matchingOf(market, each))))
            .join();
        const [matching, origin] = [matchingOf(market, assignment), { draw: { seed: 'spring', goals } }];
        const letters = lettersOf(market, matching, {}, origin);
        for (const index of applicantsOf(market)) {
          const { people } = naive.applicants[index];
          const { reasons } = explanationJson(judge(market, matching), { side: 'applicant', index }, origin);
          for (const { jobs, settledBy, text, reason } of reasons) {
            seen.add(settledBy);
            expect(text.includes('seed spring')).toBe(settledBy !== undefined);
            const told = letters[market.memberStart[index]].reasons.find((each) => each.jobs?.join() === jobs.join());
            if (told) expect(told.text.includes('the draw decided')).toBe(settledBy === 'draw');
            if (people.length > 1) continue;
            const unit = reason === 'group-full' ? naive.groups.find(({ list }) => list) : naive.jobs.get(jobs[0]);
            const canChange = ({ people: [rival, partner], fixed }) => {
              if (
                partner ||
                fixed ||
                !peopleAt(assignment, unit).includes(rival) ||
                rankAt(unit, rival) !== rankAt(unit, people[0])
              )
                return false;
              const after = { ...assignment, [people[0]]: jobs[0], [rival]: assignment[people[0]] };
              return naiveJudge(naive, after).verdict === 'stable' && losses(after) === losses(assignment);
            };
            if (/full$/.test(reason)) expect(settledBy === 'draw', text).toBe(naive.applicants.some(canChange));
          }
        }
      },
      { tied: true, stability: true, positions: [1, 1, 2], ...shape },
    );
    expect(seen).toEqual(new Set([undefined, 'draw', 'goals']));
  },
  60_000,
);

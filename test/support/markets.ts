// Markets for tests: the examples, and small random ones that shrink when a property fails.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { loadMatchText } from '../../src/language/load';
import { printMarket } from '../../src/language/print';
import { loadDraft } from '../../src/model/input/loaded-market';
import { Random } from '../../src/model/lottery/random';
import { NONE, range, STABILITIES, withStability } from '../../src/model/market/market';
import { naiveMarket } from './naive';
import { smallerDrafts } from './smaller-drafts';
import { withSomeRules } from './some-rules';

export const root = join(import.meta.dirname, '..', '..');
export const examplePath = (name) => join(root, 'examples', `${name}.match`);
export const exampleText = (name) => readFileSync(examplePath(name), 'utf8');
export const marketOf = (text) => loadMatchText('test.match', text).market;
export const example = (name) => marketOf(exampleText(name));
export const paperExpected = JSON.parse(readFileSync(join(root, 'test/fixtures/paper-expected.json'), 'utf8'));

/** The Stable Matching Suite's test markets are not ours to ship. Tests that need them skip unless this names their folder. */
export const suiteFolder = process.env.STABLE_MATCHING_SUITE ?? '';
export const hasSuite = suiteFolder !== '';

/** The least and most of each, and the numbers of positions to draw from. */
const SMALL = { singles: [0, 3], couples: [0, 3], jobs: [2, 4], positions: [1, 1, 1, 1, 1, 1, 2, 2, 3, 0] };

/** A small, crowded market with several positions, closed jobs, `(h, h)` pairs, `none` halves and one-sided ranks. */
export function smallDraft(random, shape = {}) {
  const { singles, couples, jobs, positions } = { ...SMALL, ...shape };
  const between = ([least, most]) => least + random.below(most - least + 1);
  const jobNames = range(0, between(jobs)).map((job) => `h${job + 1}`);
  const pairs = [...jobNames, null].flatMap((one) => [...jobNames, null].map((other) => [one, other])).slice(0, -1);
  const some = (items, most) => random.shuffle([...items]).slice(0, random.below(12) === 0 ? 0 : between([1, most]));
  const applicants = random.shuffle([
    ...range(0, between(singles)).map((each) => ({ name: `s${each}`, ranks: some(jobNames, 5) })),
    ...range(0, between(couples)).map((each) => ({
      name: `c${each}`,
      members: [`a${each}`, `b${each}`],
      ranks: some(pairs, 6),
    })),
  ]);
  const people = applicants.flatMap((applicant) => applicant.members ?? applicant.name);
  const jobDrafts = jobNames.map((name) => ({
    name,
    positions: positions[random.below(positions.length)],
    ranks: random.shuffle(people.filter(() => random.below(12) > 0)),
  }));
  const draft = { jobs: jobDrafts, applicants, matchings: [] };
  const tied = shape.tied ? withTies(draft, people, random, shape.tied) : draft;
  return shape.rules ? withSomeRules(tied, random, shape.rules) : tied;
}

/** For the shape `{ tied: true }`: ties, `*`, a common order and a definition. `tied` may also name the definition. */
function withTies(draft, people, random, stability) {
  const oneIn = 2 + random.below(5);
  const tied = (list, mayBeOpen) => {
    const isOpen = mayBeOpen && random.below(2 * oneIn) === 0;
    const ranks = isOpen ? list.ranks.slice(0, random.below(3)) : list.ranks;
    let tier = 0;
    const tiers = ranks.map((_, entry) => (entry > 0 && random.below(oneIn) === 0 ? tier : ++tier));
    return { ...list, ranks, ...(tier < ranks.length && { tiers }), ...(isOpen && { open: true }) };
  };
  return {
    ...draft,
    jobs: draft.jobs.map((job) => tied(job, true)),
    applicants: draft.applicants.map((applicant) => tied(applicant, !applicant.members)),
    ...(random.below(3) === 0 && {
      commonOrder: tied({ ranks: random.shuffle(people.filter(() => random.below(4) > 0)) }),
    }),
    stability: stability === true ? STABILITIES[random.below(3)] : stability,
  };
}

export function caseOf(draft) {
  return {
    draft,
    market: withStability(loadDraft(draft, () => ({ file: 'test' })).market, draft.stability),
    naive: naiveMarket(draft),
  };
}

/** A market is drawn from its seed. Once it is shrunk, it has a `draft` of its own. */
class SmallMarkets extends fc.Arbitrary {
  seeds = fc.nat();

  constructor(shape) {
    super();
    this.shape = { ...SMALL, ...shape };
  }

  generate(source) {
    return new fc.Value({ seed: this.seeds.generate(source, undefined).value }, undefined);
  }

  canShrinkWithoutContext() {
    return false;
  }

  shrink(sample) {
    // A smaller market would need its rules mended.
    if (this.shape.rules) return fc.Stream.nil();
    const smaller = fc.stream(smallerDrafts(this.open(sample).draft, this.shape));
    return smaller.map((draft) => new fc.Value({ seed: sample.seed, draft }, undefined));
  }

  /** `random` goes on from the drawing, so a check gets the same numbers however far its market is shrunk. */
  open({ seed, draft }) {
    const random = new Random(seed);
    const drawn = smallDraft(random, this.shape);
    return { draft: draft ?? drawn, random };
  }
}

/** Checks a property on seeded markets. A failure gives, as `.match` text, a market from which nothing more can go. */
export async function forSmallMarkets(runs, check, shape = {}) {
  const markets = new SmallMarkets(shape);
  const property = fc.asyncProperty(markets, async (sample) => {
    const { draft, random } = markets.open(sample);
    await check({ ...caseOf(draft), random });
  });
  const { failed, counterexample, errorInstance } = await fc.check(property, { seed: 1, numRuns: runs });
  if (!failed) return;
  const [sample] = counterexample;
  const { draft } = markets.open(sample);
  const text = printMarket(draft, draft.stability && [`--stability ${draft.stability}`]);
  throw new Error(`The property fails on this market, shrunk from seed ${sample.seed}:\n\n${text}`, {
    cause: errorInstance,
  });
}

/** Any matching that overfills no job, mostly of listed options. */
export function randomMatching(market, random) {
  const room = [...market.positions];
  const matching = new Int32Array(market.personNames.length).fill(NONE);
  market.applicantNames.forEach((_, applicant) => {
    const options = market.optionStart[applicant + 1] - market.optionStart[applicant];
    const option = random.below(8) > 0 && options > 0 ? market.optionStart[applicant] + random.below(options) : NONE;
    range(market.memberStart[applicant], market.memberStart[applicant + 1]).forEach((person, half) => {
      const job = option === NONE ? random.below(room.length + 1) - 1 : market.optionJobs[2 * option + half];
      if (job !== NONE && room[job]-- > 0) matching[person] = job;
    });
  });
  return matching;
}

export const matchingFrom = (market, assignment) =>
  Int32Array.from(market.personNames, (person) => market.jobNames.indexOf(assignment[person]));

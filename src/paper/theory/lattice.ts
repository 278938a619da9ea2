// The lattice of the semi-stable matchings that place all couples alike.
import type { PersonId } from '../../model/market/ids';
import {
  couplesOf,
  isCouple,
  matchingOfOptions,
  membersOf,
  NONE,
  optionsOf,
  singlesOf,
  type Market,
  type Matching,
} from '../../model/market/market';
import { hasTies } from '../../model/market/ranks';
import { holdersOf, judge, vacanciesOf, type Judgement } from '../../model/market/stability';
import { deferredAcceptance, type Proposers } from '../algorithms/deferred-acceptance';

export function isSemiStable({ verdict }: Judgement): boolean {
  return verdict === 'stable' || verdict === 'semi-stable';
}

/** Equal for the matchings of a class, which place all couples alike. */
export function classKey(market: Market, matching: Matching): string {
  return couplesOf(market)
    .flatMap((couple) => membersOf(market, couple).map((person) => matching[person]))
    .join();
}

/** A diagram of more could not be read. */
export const MOST_IN_DIAGRAM = 48;

/** The matchings of a class, with an edge from each to those just below it in the people's eyes. */
export interface Hasse {
  /** The people-optimal one is the first. */
  readonly matchings: readonly Matching[];
  readonly edges: readonly (readonly [above: number, below: number])[];
  readonly complete: boolean;
}

/** The class of a semi-stable matching of a strict market: a distributive lattice (Theorem 3.2). */
export class Lattice {
  /** A market of singles whose stable matchings are, with the couples added, exactly the class. */
  private readonly rest: Market;

  constructor(private readonly member: Judgement) {
    const { market, matching, heldContract } = member;
    const positions = market.positions.slice();
    const lastPartner = new Int32Array(positions.length).fill(NONE);
    for (const person of couplesOf(market).flatMap((couple) => membersOf(market, couple))) {
      if (matching[person] === NONE) continue;
      positions[matching[person]]--;
      lastPartner[matching[person]] = Math.max(lastPartner[matching[person]], heldContract[person]);
    }
    const effective = new Uint8Array(market.effective.length);
    for (const single of singlesOf(market)) {
      for (const option of optionsOf(market, single).filter((each) => market.effective[each])) {
        const job = market.optionJobs[2 * option];
        effective[option] = Number(positions[job] > 0);
        // With anything worse, the single would block by displacing a couple's member.
        if (market.optionContracts[2 * option] < lastPartner[job]) break;
      }
    }
    this.rest = { ...market, positions, effective };
  }

  /** The best matching of the class for a side, in linear time. */
  optimalFor(side: Proposers): Matching {
    const { market, matching } = this.member;
    const ofSingles = deferredAcceptance(this.rest, side).matching;
    return ofSingles.map((job, person) =>
      isCouple(market, market.applicantOfPerson[person]) ? matching[person] : job,
    );
  }

  hasse(limit: number): Hasse {
    const matchings = [this.optimalFor('people')];
    const indexOf = new Map([[matchings[0].join(), 0]]);
    const edges: [number, number][] = [];
    let complete = true;
    for (let above = 0; above < matchings.length; above++) {
      for (const next of this.justBelow(matchings[above])) {
        const key = next.join();
        if (!indexOf.has(key) && matchings.length < limit) indexOf.set(key, matchings.push(next) - 1);
        const below = indexOf.get(key);
        if (below === undefined) complete = false;
        else edges.push([above, below]);
      }
    }
    return { matchings, edges, complete };
  }

  /** Each is one rotation away (Irving and Leather, 1986): a cycle of singles who each displace the next. */
  private justBelow(matching: Matching): Matching[] {
    const { rest } = this;
    const { market } = this.member;
    const judgement = judge(market, matching);
    const lastSingle = market.jobNames.map((_, job) =>
      holdersOf(judgement, job).findLast((person) => !isCouple(market, market.applicantOfPerson[person])),
    );
    // By job: where its last single would go next.
    const nextJob = lastSingle.map((person) => {
      if (person === undefined) return NONE;
      const single = market.applicantOfPerson[person];
      for (let option = judgement.heldOption[single] + 1; option < market.optionStart[single + 1]; option++) {
        if (!rest.effective[option]) continue;
        const job = market.optionJobs[2 * option];
        if (vacanciesOf(judgement, job) > 0) return NONE;
        if (market.optionContracts[2 * option] < judgement.heldContract[lastSingle[job] as PersonId]) return job;
      }
      return NONE;
    });
    return cyclesOf(nextJob).map((jobs) => {
      const rotated = matching.slice();
      for (const job of jobs) rotated[lastSingle[job] as PersonId] = nextJob[job];
      return rotated;
    });
  }
}

function cyclesOf(next: readonly number[]): number[][] {
  const isSeen = new Uint8Array(next.length);
  return next.flatMap((_, start) => {
    const path: number[] = [];
    let node = start;
    for (; node !== NONE && !isSeen[node]; node = next[node]) isSeen[path[path.push(node) - 1]] = 1;
    return path.includes(node) ? [path.slice(path.indexOf(node))] : [];
  });
}

/** For two matchings of one class: each applicant gets the better of its two options, and each the worse. */
export function joinAndMeet(one: Judgement, other: Judgement): { join: Matching; meet: Matching } {
  // Whoever is unmatched in one is so in both (Theorem 5.1), so NONE never meets an option.
  const by = (pick: (first: number, second: number) => number): Matching =>
    matchingOfOptions(
      one.market,
      one.heldOption.map((held, applicant) => pick(held, other.heldOption[applicant])),
    );
  return { join: by(Math.min), meet: by(Math.max) };
}

/** Only strict lists have classes: with ties, two stable matchings need have no join or meet. */
export function isSameClass(one: Judgement, other: Judgement): boolean {
  return (
    !hasTies(one.market) &&
    isSemiStable(one) &&
    isSemiStable(other) &&
    classKey(one.market, one.matching) === classKey(one.market, other.matching)
  );
}

// Tests a couple's list against the paper's conditions for a stable matching.
import type { ApplicantId, ContractId, JobId, OptionId } from '../../model/market/ids';
import { contractsOf, halvesOf, isCouple, type Market, NONE, optionsOf, range } from '../../model/market/market';
import { contractTiers, optionRank, unmatchedRank } from '../../model/market/ranks';

/** Definition 3.1: each person, with all equals, is among the job's first `positions`, so no one can take the pair away. */
function isReservation(market: Market, option: OptionId): boolean {
  return (
    market.effective[option] === 1 &&
    halvesOf(market, option).every(
      ({ job, contract }) =>
        job === NONE || contractTiers(market).end(contract) - market.contractStart[job] <= market.positions[job],
    )
  );
}

export function reservationPairs(market: Market, couple: ApplicantId): OptionId[] {
  return optionsOf(market, couple).filter((option) => isReservation(market, option));
}

/** Theorem 3.3 asks that a couple's first pair is a reservation pair. Returns that pair if it is not. */
export function breachOfFirstCondition(market: Market, couple: ApplicantId): OptionId | undefined {
  const first = optionsOf(market, couple).at(0);
  return first === undefined || isReservation(market, first) ? undefined : first;
}

/** Every position is the first choice and the reservation job of a single. */
function isClaimedBySingles(market: Market, job: JobId): boolean {
  const top = contractsOf(market, job).slice(0, market.positions[job]);
  const isClaim = (contract: ContractId): boolean => {
    const applicant = market.applicantOfPerson[market.contractPerson[contract]];
    return !isCouple(market, applicant) && market.optionContracts[2 * optionsOf(market, applicant)[0]] === contract;
  };
  return top.length === market.positions[job] && top.every(isClaim);
}

/**
 * Theorem 3.5 asks that each pair before a couple's first reservation pair has a job that singles claim. Returns the
 * first pair that has none, or NONE if the couple has no reservation pair.
 */
export function breachOfSecondCondition(market: Market, couple: ApplicantId): OptionId | undefined {
  const options = optionsOf(market, couple);
  const reserved = options.findIndex((option) => isReservation(market, option));
  if (reserved < 0) return options.length === 0 ? undefined : NONE;
  return options
    .slice(0, reserved)
    .find((option) => !halvesOf(market, option).some(({ job }) => job !== NONE && isClaimedBySingles(market, job)));
}

export type JobIdPair = readonly [JobId, JobId];

/** Why a couple's list does not follow from two personal lists. */
export type Witness =
  /** `pair` is listed, but one of its jobs is not acceptable to its partner `alone`. */
  | { readonly kind: 'not-alone'; readonly pair: JobIdPair; readonly alone: JobIdPair }
  /** One partner alone prefers `personal[0]` to `personal[1]`, yet the couple does not prefer `joint[0]` to `joint[1]`. */
  | {
      readonly kind: 'reversal';
      readonly personal: readonly [JobIdPair, JobIdPair];
      readonly joint: readonly [JobIdPair, JobIdPair];
    };

/**
 * Nothing if the list is weakly responsive (footnote 7): a better job for one partner is always better for the couple.
 * As in Klaus and Klijn (2005), `none` counts as a job, so a partner's own list is that of the pairs with `none`.
 */
export function unresponsiveness(market: Market, couple: ApplicantId): Witness | undefined {
  const options = optionsOf(market, couple);
  const pairs = options.map((option): JobIdPair => [market.optionJobs[2 * option], market.optionJobs[2 * option + 1]]);
  const ranks = new Map(pairs.map((pair, at) => [pair.join(), optionRank(market, options[at])]));
  ranks.set([NONE, NONE].join(), unmatchedRank(market, couple));
  const rankOf = (pair: JobIdPair): number => ranks.get(pair.join()) ?? Infinity;
  const pairOf = (half: number, own: JobId, partners: JobId): JobIdPair =>
    half === 0 ? [own, partners] : [partners, own];
  for (const pair of pairs) {
    const alone = range(0, 2)
      .map((half) => pairOf(half, pair[half], NONE))
      .find((each) => rankOf(each) === Infinity);
    if (alone) return { kind: 'not-alone', pair, alone };
  }
  const personal = range(0, 2).map((half) => [
    ...pairs.filter((pair) => pair[1 - half] === NONE).map((pair) => pair[half]),
    NONE,
  ]);
  for (const half of [0, 1]) {
    for (const partners of personal[1 - half]) {
      // Two people cannot share one position, so that pair says nothing.
      const own = personal[half].filter((job) => job === NONE || job !== partners || market.positions[job] > 1);
      for (let at = 1; at < own.length; at++) {
        const beside = (job: JobId): [JobIdPair, JobIdPair] => [
          pairOf(half, own[at - 1], job),
          pairOf(half, own[at], job),
        ];
        const joint = beside(partners);
        if (!(rankOf(joint[0]) < rankOf(joint[1]))) return { kind: 'reversal', personal: beside(NONE), joint };
      }
    }
  }
  return undefined;
}

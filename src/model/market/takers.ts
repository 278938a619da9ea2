// Whether a job would take a person, or both partners, under each definition of stability.
import type { Column, ContractId, OptionId, PersonId } from './ids';
import { sizesOf } from './limits';
import { couplesOf, membersOf, NONE, sharesJob, type Market, type Matching } from './market';
import { contractTiers, prefersContract } from './ranks';
import { hasFixed } from './rules';

/** What the jobs hold, counted down their lists. */
export interface Holdings {
  readonly market: Market;
  /** Each person's contract; NONE when unmatched, or not ranked by the job. */
  readonly heldContract: Column<PersonId, ContractId>;
  /** For each contract, how many of the job's other holders it ranks at least as well as that person, or are fixed there. */
  readonly rivalHolders: Column<ContractId>;
  /** Under `bis`, for each contract: the couples wholly at its job of which just one partner is at least as good. */
  readonly straddlers?: Column<ContractId>;
}

export function findHoldings(market: Market, matching: Matching): Holdings {
  const { contractStart, contractPerson } = market;
  const tiers = contractTiers(market);
  const heldContract = new Int32Array(matching.length).fill(NONE);
  const rivalHolders = new Int32Array(contractPerson.length);
  const fixedJobs = hasFixed(market) ? market.rules?.fixedJobs : undefined;
  const fixed =
    fixedJobs &&
    sizesOf(
      market,
      matching.filter((job, person) => job === fixedJobs[person]),
    );
  for (let job = 0; job < market.jobNames.length; job++) {
    let seen = fixed?.[job] ?? 0;
    for (let first = contractStart[job]; first < contractStart[job + 1];) {
      const end = tiers.end(first);
      for (let contract = first; contract < end; contract++) {
        if (matching[contractPerson[contract]] !== job) continue;
        heldContract[contractPerson[contract]] = contract;
        rivalHolders[contract] = -1;
        if (fixedJobs?.[contractPerson[contract]] !== job) seen++;
      }
      while (first < end) rivalHolders[first++] += seen;
    }
  }
  const straddlers = market.stability === 'bis' ? countStraddlers(market, matching, heldContract) : undefined;
  return { market, heldContract, rivalHolders, straddlers };
}

function countStraddlers(market: Market, matching: Matching, heldContract: Holdings['heldContract']): Int32Array {
  const tiers = contractTiers(market);
  const straddlers = new Int32Array(market.contractPerson.length + 1);
  for (const couple of couplesOf(market)) {
    const members = membersOf(market, couple);
    const job = matching[members[0]];
    if (job === NONE || matching[members[1]] !== job || market.rules?.fixedJobs[members[0]] === job) continue;
    const [one, other] = members.map((person) =>
      heldContract[person] === NONE ? market.contractStart[job + 1] : tiers.start(heldContract[person]),
    );
    straddlers[Math.min(one, other)]++;
    straddlers[Math.max(one, other)]--;
  }
  for (let contract = 1; contract < straddlers.length; contract++) straddlers[contract] += straddlers[contract - 1];
  return straddlers;
}

/** Whether the job of an option's half would take that person. Of `(h, h)`, the lower partner stands for both. */
export function jobWouldKeep(holdings: Holdings, option: OptionId, half: number): boolean {
  const { market } = holdings;
  const contract = market.optionContracts[2 * option + half];
  return (
    contract === NONE || neededAt(holdings, option, half, contract) <= market.positions[market.jobOfContract[contract]]
  );
}

/** The fewest positions with which the job of an effective option's half would take its person, or both partners. */
export function positionsNeeded(holdings: Holdings, option: OptionId, half: number): number {
  const { optionContracts } = holdings.market;
  const isHigher =
    sharesJob(holdings.market, option) && optionContracts[2 * option + half] < optionContracts[2 * option + 1 - half];
  const standing = isHigher ? 1 - half : half;
  return neededAt(holdings, option, standing, optionContracts[2 * option + standing]);
}

function neededAt(holdings: Holdings, option: OptionId, half: number, contract: ContractId): number {
  const { market, rivalHolders } = holdings;
  const partner = sharesJob(market, option) ? market.optionContracts[2 * option + 1 - half] : NONE;
  return partner !== NONE && partner < contract
    ? neededByPair(holdings, partner, contract)
    : rivalHolders[contract] + 1;
}

/** The job ranks `higher` at least as well as `lower`. */
function neededByPair(holdings: Holdings, higher: ContractId, lower: ContractId): number {
  const { market, heldContract, rivalHolders, straddlers } = holdings;
  const isHeld = (contract: ContractId): boolean => heldContract[market.contractPerson[contract]] === contract;
  return positionsForBoth(market.stability, {
    isHigherHeld: isHeld(higher),
    aboveHigher: rivalHolders[higher] - Number(isHeld(lower) && !prefersContract(market, higher, lower)),
    aboveLower: rivalHolders[lower] - Number(isHeld(higher)),
    straddlers: straddlers?.[lower] ?? 0,
  });
}

/** A job's holders, the couple aside, that it ranks at least as well as each partner. */
export interface PairStanding {
  readonly isHigherHeld: boolean;
  readonly aboveHigher: number;
  readonly aboveLower: number;
  /** The couples wholly at the job of which just one partner counts in `aboveLower`. */
  readonly straddlers: number;
}

/** The three definitions, as the manual's page on theory gives them. */
function positionsForBoth(stability: Market['stability'], standing: PairStanding): number {
  const { isHigherHeld, aboveHigher, aboveLower, straddlers } = standing;
  if (stability === 'mm' && !isHigherHeld) return Math.max(aboveHigher + 2, aboveLower + 1);
  return aboveLower - (stability === 'bis' ? straddlers : 0) + 2;
}

export function hasRoomForBoth(stability: Market['stability'], positions: number, standing: PairStanding): boolean {
  return positionsForBoth(stability, standing) <= positions;
}

// Whether a job would take a person, or both partners, under each definition of stability.
import type { Column, ContractId, OptionId, PersonId } from './ids';
import { couplesOf, type Market, type Matching, membersOf, NONE, sharesJob } from './market';
import { contractTiers, prefersContract } from './ranks';

/** What the jobs hold, counted down their lists. */
export interface Holdings {
  readonly market: Market;
  /** Each person's contract; NONE when unmatched, or not ranked by the job. */
  readonly heldContract: Column<PersonId, ContractId>;
  /** For each contract, how many of the job's other holders it ranks at least as well as that person. */
  readonly rivalHolders: Column<ContractId>;
  /** Under `bis`, for each contract: the couples wholly at its job of which just one partner is at least as good. */
  readonly straddlers?: Column<ContractId>;
}

export function findHoldings(market: Market, matching: Matching): Holdings {
  const { contractStart, contractPerson } = market;
  const tiers = contractTiers(market);
  const heldContract = new Int32Array(matching.length).fill(NONE);
  const rivalHolders = new Int32Array(contractPerson.length);
  for (let job = 0; job < market.jobNames.length; job++) {
    let seen = 0;
    for (let first = contractStart[job]; first < contractStart[job + 1];) {
      const end = tiers.end(first);
      for (let contract = first; contract < end; contract++) {
        if (matching[contractPerson[contract]] !== job) continue;
        heldContract[contractPerson[contract]] = contract;
        rivalHolders[contract] = -1;
        seen++;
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
    if (job === NONE || matching[members[1]] !== job) continue;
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
  const { market, rivalHolders } = holdings;
  const contract = market.optionContracts[2 * option + half];
  if (contract === NONE) return true;
  const partner = sharesJob(market, option) ? market.optionContracts[2 * option + 1 - half] : NONE;
  if (partner !== NONE && partner < contract) return jobWouldTakeBoth(holdings, partner, contract);
  return rivalHolders[contract] < market.positions[market.jobOfContract[contract]];
}

/** The job ranks `higher` at least as well as `lower`. */
function jobWouldTakeBoth(holdings: Holdings, higher: ContractId, lower: ContractId): boolean {
  const { market, heldContract, rivalHolders, straddlers } = holdings;
  const positions = market.positions[market.jobOfContract[lower]];
  const isHeld = (contract: ContractId): boolean => heldContract[market.contractPerson[contract]] === contract;
  return hasRoomForBoth(market.stability, positions, {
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
export function hasRoomForBoth(stability: Market['stability'], positions: number, standing: PairStanding): boolean {
  const { isHigherHeld, aboveHigher, aboveLower, straddlers } = standing;
  if (stability === 'mm' && !isHigherHeld) return aboveHigher <= positions - 2 && aboveLower <= positions - 1;
  return aboveLower - (stability === 'bis' ? straddlers : 0) <= positions - 2;
}

import type { ApplicantId, ContractId, JobId, OptionId } from '../../model/market/ids';
import { countSupport, halvesByContract } from '../../model/market/index-market';
import { capOf, isRanking, type Limits } from '../../model/market/limits';
import { contractsOf, range, singlesOf, type Market } from '../../model/market/market';
import { contractRank, optionTiers } from '../../model/market/ranks';
import { rationalOptions } from '../../model/market/rational';
import { jobsOfGroup } from '../../model/market/rules';
import { everyoneContent, type ContentApplicants, type Domain } from './domain';

// The reduction's two rules for singles under groups. A minimum could hold anyone back, so it knows none.

/** In options looked at. Each round drops what the one before has made certain, and any number of them is sound. */
const EFFORT = 2_000_000;
/** Under a bare cap few are safe, so in a larger market the rounds gain too little. */
const MOST_CAPPED_OPTIONS = 100_000;

/** A job, or a group that ranks, with the contracts in its order. */
interface Chooser {
  readonly contracts: readonly ContractId[];
  readonly rankOf: (contract: ContractId) => number;
  readonly positions: number;
  readonly isGroup?: true;
}

function hasBareCap({ rules, groupsOfJob }: Limits, job: JobId): boolean {
  return groupsOfJob[job].some((group) => !isRanking(rules, group));
}

export function reduceUnderGroups(market: Market, content: ContentApplicants, limits: Limits): Domain {
  const domain = { live: rationalOptions(market), mayBeUnmatched: everyoneContent(market) };
  if (limits.hasMinimums || (limits.hasBareCaps && market.effectiveCount > MOST_CAPPED_OPTIONS)) return domain;
  const { rules } = limits;
  const jobs = range(0, market.jobNames.length).map((job): Chooser => ({
    contracts: contractsOf(market, job),
    rankOf: (each) => contractRank(market, each),
    positions: market.positions[job],
  }));
  const groups = limits.groups
    .filter((group) => isRanking(rules, group))
    .map((group): Chooser => {
      const rankOf = (each: ContractId): number => rules.groupRanks[each];
      const contracts = jobsOfGroup(rules, group).flatMap((job) => jobs[job].contracts);
      return {
        contracts: contracts.sort((one, other) => rankOf(one) - rankOf(other)),
        rankOf,
        positions: capOf(rules, group),
        isGroup: true,
      };
    });
  const singles = singlesOf(market).filter((single) => content[single]);
  const choosers = [...jobs, ...groups];
  for (let round = 0; round < EFFORT / (1 + market.effective.length); round++) {
    const dropped =
      dropBelowProposers(market, domain, singles, choosers, limits) +
      dropBelowSafe(market, domain, singles, choosers, limits);
    if (dropped === 0) break;
  }
  return domain;
}

/** Visits each tier's contracts in turn. */
function forTiers({ contracts, rankOf }: Chooser, visit: (first: number, end: number) => void): void {
  for (let first = 0, end = 0; first < contracts.length; first = end) {
    while (end < contracts.length && rankOf(contracts[end]) === rankOf(contracts[first])) end++;
    visit(first, end);
  }
}

/** A job or group with `positions` proposers takes no one below them, or one of them would block. */
function dropBelowProposers(
  market: Market,
  { live }: Domain,
  singles: readonly ApplicantId[],
  choosers: readonly Chooser[],
  limits: Limits,
): number {
  const proposes = new Uint8Array(market.contractPerson.length);
  const tiers = optionTiers(market);
  for (const single of singles) {
    let best = market.optionStart[single];
    while (best < market.optionStart[single + 1] && !live[best]) best++;
    const isOnly = best < market.optionStart[single + 1] && !live.subarray(best + 1, tiers.end(best)).includes(1);
    if (isOnly) proposes[market.optionContracts[2 * best]] = 1;
  }
  const { start, items } = halvesByContract(market);
  const counted = new Int32Array(market.jobNames.length);
  let dropped = 0;
  for (const chooser of choosers) {
    const { contracts, positions } = chooser;
    let proposers = 0;
    forTiers(chooser, (first, end) => {
      const isFull = proposers >= positions;
      for (let at = first; at < end; at++) {
        const [contract, job] = [contracts[at], market.jobOfContract[contracts[at]]];
        // No job of a group takes more of them than it has positions, and a bare cap could keep them from a vacancy.
        if (
          proposes[contract] &&
          !(chooser.isGroup && hasBareCap(limits, job)) &&
          counted[job]++ < market.positions[job]
        )
          proposers++;
        for (let half = start[contract]; isFull && half < start[contract + 1]; half++) {
          dropped += live[items[half] >> 1];
          live[items[half] >> 1] = 0;
        }
      }
    });
    for (const contract of contracts) counted[market.jobOfContract[contract]] = 0;
  }
  return dropped;
}

/** A single whom a job and its group cannot refuse gets that option, or one as good. A bare cap can refuse anyone. */
function dropBelowSafe(
  market: Market,
  domain: Domain,
  singles: readonly ApplicantId[],
  choosers: readonly Chooser[],
  limits: Limits,
): number {
  const { live, mayBeUnmatched } = domain;
  const support = countSupport(market, live);
  const isRefusable = new Uint8Array(support.length);
  for (const chooser of choosers) {
    const { contracts, positions } = chooser;
    let candidates = 0;
    forTiers(chooser, (first, end) => {
      for (let at = first; at < end; at++) candidates += Number(support[contracts[at]] > 0);
      for (let at = first; at < end && candidates > positions; at++) isRefusable[contracts[at]] = 1;
    });
  }
  const tiers = optionTiers(market);
  const isSafe = (option: OptionId): boolean =>
    live[option] === 1 &&
    !isRefusable[market.optionContracts[2 * option]] &&
    !hasBareCap(limits, market.optionJobs[2 * option]);
  let dropped = 0;
  for (const single of singles) {
    const end = market.optionStart[single + 1];
    let safe = market.optionStart[single];
    while (safe < end && !isSafe(safe)) safe++;
    if (safe === end) continue;
    mayBeUnmatched[single] = 0;
    for (let worse = tiers.end(safe); worse < end; worse++) {
      dropped += live[worse];
      live[worse] = 0;
    }
  }
  return dropped;
}

// Breaks a loaded market's ties, notes the seed, and keeps its places.
import { breakTies } from '../algorithms/lottery';
import { hasTies } from '../market/ranks';
import { count, listed } from '../wording/english';
import { spell } from '../wording/names';
import type { Spot } from './draft';
import type { LoadedMarket } from './loaded-market';
import { contractSpot, optionSpot } from './spots';

export function withLottery(loaded: LoadedMarket, seed: number): LoadedMarket {
  const before = loaded.market;
  if (!hasTies(before) && !before.writtenOptions && !before.writtenContracts) return loaded;
  const { market, formerOption, formerContract, tiedApplicants, tiedJobs } = breakTies(before, seed);
  const formerSpot = (spot: Spot): Spot => {
    const { side, index, entry, half } = spot;
    if (entry === undefined || side === 'matching' || side === 'common') return spot;
    if (side === 'job') return contractSpot(before, formerContract[market.contractStart[index] + entry]);
    const former = optionSpot(before, formerOption[market.optionStart[index] + entry]);
    return former.star ? former : { ...former, half };
  };
  const tied = [
    ...tiedApplicants.map((each) => spell(market.applicantNames[each])),
    ...tiedJobs.map((each) => spell(market.jobNames[each])),
  ];
  const note = `Ties in ${count(tied.length, 'list')} (${listed(tied)}) were broken by one lottery over people and one over jobs, with seed ${seed}.`;
  return {
    ...loaded,
    market,
    beforeLottery: before,
    equalRanks: undefined,
    locate: (spot) => loaded.locate(formerSpot(spot)),
    notes: [...(loaded.notes ?? []), ...(tied.length > 0 ? [note] : [])],
  };
}

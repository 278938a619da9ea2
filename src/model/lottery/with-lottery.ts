// Breaks a loaded market's ties, notes the seed, and keeps its places.
import type { Spot } from '../input/draft';
import type { LoadedMarket } from '../input/loaded-market';
import { contractSpot, optionSpot } from '../input/spots';
import { hasTies } from '../market/ranks';
import { count, listed } from '../words/english';
import { spell } from '../words/names';
import { breakTies } from './lottery';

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

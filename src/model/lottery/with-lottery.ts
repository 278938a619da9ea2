// Breaks a loaded market's ties, notes the seed, and keeps its places.
import type { Spot } from '../input/draft';
import type { LoadedMarket } from '../input/loaded-market';
import { contractSpot, optionOfEntry, optionSpot } from '../input/spots';
import type { LotteryOrder } from '../market/earlier';
import { withStability } from '../market/market';
import { hasTies } from '../market/ranks';
import { count, listed } from '../words/english';
import { spell } from '../words/names';
import { breakTies, orderFor } from './lottery';

/** Each strict market's own, as it was before the lottery. */
const asHandedIn = new WeakMap<LotteryOrder, LoadedMarket>();

export function withoutLottery(loaded: LoadedMarket): LoadedMarket {
  const before = loaded.lotteryOrder && asHandedIn.get(loaded.lotteryOrder);
  if (!before) return loaded;
  return { ...before, matchings: loaded.matchings, market: withStability(before.market, loaded.market.stability) };
}

/** It takes the place of any lottery that the market has had. In an `earlier` one, everyone keeps their place. */
export function withLottery(given: LoadedMarket, seed: number, earlier?: LotteryOrder): LoadedMarket {
  const loaded = withoutLottery(given);
  const before = loaded.market;
  if (!hasTies(before) && !before.writtenOptions && !before.writtenContracts) return loaded;
  const lotteryOrder = orderFor(before, seed, earlier);
  asHandedIn.set(lotteryOrder, loaded);
  const { market, formerOption, formerContract, tiedApplicants, tiedJobs, tiedGroups } = breakTies(
    before,
    seed,
    lotteryOrder,
  );
  const { optionRanks, contractRanks, writtenOptions, writtenContracts } = before;
  const lottery = {
    seed,
    optionRanks,
    contractRanks,
    writtenOptions,
    writtenContracts,
    groupRanks: before.rules?.groupRanks,
  };
  const formerSpot = (spot: Spot): Spot => {
    const { side, index, entry, half } = spot;
    if (entry === undefined || side === 'matching' || side === 'common') return spot;
    if (side === 'group') return { side, index };
    if (side === 'job') return contractSpot(before, formerContract[market.contractStart[index] + entry]);
    const former = optionSpot(before, formerOption[optionOfEntry(market, index, entry)]);
    return former.entry === undefined ? former : { ...former, half };
  };
  const tied = [
    ...tiedApplicants.map((each) => spell(market.applicantNames[each])),
    ...tiedJobs.map((each) => spell(market.jobNames[each])),
    ...tiedGroups.map((each) => spell(market.rules?.groupNames[each] ?? '')),
  ];
  const note = `Ties in ${count(tied.length, 'list')} (${listed(tied)}) were broken by one lottery over people and one over jobs, with seed ${seed}.`;
  return {
    ...loaded,
    market: hasTies(before) ? { ...market, lottery } : market,
    beforeLottery: before,
    lotteryOrder,
    equalRanks: undefined,
    locate: (spot) => loaded.locate(formerSpot(spot)),
    notes: [...(loaded.notes ?? []), ...(tied.length > 0 ? [note] : [])],
  };
}

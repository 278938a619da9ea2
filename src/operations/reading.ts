// The options with which any market is read, and a market under them.
import type { Lottery } from '../analysis/ties';
import type { LoadedMarket } from '../input/loaded-market';
import { STABILITIES, type Stability, withStability } from '../market/market';
import { hasTies } from '../market/ranks';
import { choiceParameter, type ParametersFor, seedParameter } from './parameters';

export interface ReadingOptions {
  readonly breakTies?: number;
  readonly stability?: Stability;
}

export const READING: ParametersFor<ReadingOptions> = {
  breakTies: { ...seedParameter('make the lists strict by a lottery with this seed'), placeholder: 'seed' },
  stability: choiceParameter('definition', 'when a job would take both partners (default: kpr)', STABILITIES),
};

export interface MarketAsRead extends LoadedMarket {
  /** Only if it broke a tie. */
  readonly lottery?: Lottery;
}

/** `breakTies` is the seed with which the market was read. Without `stability`, it keeps its definition. */
export function asRead(loaded: LoadedMarket, { breakTies: seed, stability }: ReadingOptions): MarketAsRead {
  const { market, beforeLottery: before } = loaded;
  return {
    ...loaded,
    market: stability ? withStability(market, stability) : market,
    ...(before &&
      hasTies(before) &&
      seed !== undefined && {
        lottery: { seed, optionRanks: before.optionRanks, contractRanks: before.contractRanks },
      }),
  };
}

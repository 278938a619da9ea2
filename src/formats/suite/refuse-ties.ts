// Refuses to write a market with ties as a .smp file, which has none.
import type { Spot } from '../../model/input/draft';
import { type Place, refusal } from '../../model/input/problems';
import { contractSpot, optionSpot } from '../../model/input/spots';
import type { Market } from '../../model/market/market';
import { contractTiers, optionTiers } from '../../model/market/ranks';
import { spell } from '../../model/words/names';

export function refuseTies(market: Market, locate: (spot: Spot) => Place): void {
  const [options, contracts] = [optionTiers(market), contractTiers(market)];
  const option = market.optionRanks?.findIndex((_, each) => options.start(each) !== each) ?? -1;
  const contract = market.contractRanks?.findIndex((_, each) => contracts.start(each) !== each) ?? -1;
  const [first] = [
    ...(option < 0 ? [] : [optionSpot(market, option)]),
    ...(contract < 0 ? [] : [contractSpot(market, contract)]),
  ]
    .map((spot) => ({ spot, at: locate(spot) }))
    .sort(({ at: one }, { at: other }) =>
      one.file === other.file && one.sheet === other.sheet ? (one.line ?? 0) - (other.line ?? 0) : 0,
    );
  if (!first) return;
  const { side, index, star } = first.spot;
  const owner = spell(side === 'job' ? market.jobNames[index] : market.applicantNames[index]);
  const cause = `${owner} has a tie${star ? ' among those whom * stands for' : ''}, and a .smp file cannot hold ties`;
  throw refusal('unwritable-file', first.at, `${cause}; break them with --break-ties SEED, or write another format`);
}

// Where a market's entries stand in its draft.
import type { ContractId, OptionId } from '../market/ids';
import type { Market } from '../market/market';
import { isImpliedContract, isImpliedOption } from '../market/ranks';
import type { Spot } from './draft';

export function optionSpot(market: Market, option: OptionId): Spot {
  const index = market.applicantOfOption[option];
  if (isImpliedOption(market, option)) return { side: 'applicant', index, star: true };
  return { side: 'applicant', index, entry: option - market.optionStart[index] };
}

export function contractSpot(market: Market, contract: ContractId): Spot {
  const index = market.jobOfContract[contract];
  if (isImpliedContract(market, contract)) return { side: 'job', index, star: true };
  return { side: 'job', index, entry: contract - market.contractStart[index] };
}

// Where a market's entries stand in its draft.
import type { ContractId, OptionId } from '../market/ids';
import type { BrokenRule } from '../market/keeping';
import type { Market } from '../market/market';
import { entryOfPlace, placeOfEntry, wordAt, type WordRange } from '../market/own-lists';
import { isImpliedContract, isImpliedOption } from '../market/ranks';
import type { Spot } from './draft';

export function optionSpot(market: Market, option: OptionId): Spot {
  const index = market.applicantOfOption[option];
  if (isImpliedOption(market, option)) return { side: 'applicant', index, star: true };
  const [form, place] = [market.shortForms?.[index], option - market.optionStart[index]];
  const item = wordAt(form, place);
  if (item >= 0) return { side: 'applicant', index, part: 'words', item };
  return { side: 'applicant', index, entry: entryOfPlace(form, place) };
}

/** The option that is written as this entry of an applicant's list. */
export function optionOfEntry(market: Market, applicant: number, entry: number): OptionId {
  return market.optionStart[applicant] + placeOfEntry(market.shortForms?.[applicant], entry);
}

/** The word that stands for an option, if one does. */
export function wordOfOption(market: Market, option: OptionId): WordRange | undefined {
  const applicant = market.applicantOfOption[option];
  const form = market.shortForms?.[applicant];
  return form?.words[wordAt(form, option - market.optionStart[applicant])];
}

export function contractSpot(market: Market, contract: ContractId): Spot {
  const index = market.jobOfContract[contract];
  if (isImpliedContract(market, contract)) return { side: 'job', index, star: true };
  return { side: 'job', index, entry: contract - market.contractStart[index] };
}

export function ruleSpot({ side, index }: BrokenRule): Spot {
  return { side, index, part: side === 'applicant' ? 'fixed' : 'size' };
}

// Gives a generated market the form of a loaded one.
import type { LoadedMarket } from '../../model/input/loaded-market';
import { couplesOf } from '../../model/market/market';
import { count } from '../../model/words/english';
import { generateMarket, type Model } from './generate';
import type { MarketShape } from './residency-market';
import { example43 } from './slow-market';
import { textbookMarket, type TextbookSize } from './textbook-market';

export type Recipe = { readonly seed: number } & (
  | { readonly model: Model | 'example-4-3'; readonly shape: MarketShape }
  | { readonly model: 'textbook'; readonly shape: TextbookSize }
);

/** A made market, with a note that says how it was made. */
export function generated({ model, shape, seed }: Recipe): Omit<LoadedMarket, 'locate'> {
  if (model === 'example-4-3') {
    return {
      market: example43(shape.people),
      matchings: [],
      notes: [`Example 4.3 of Jiang and Tian (2014), with n = ${shape.people}.`],
    };
  }
  const market = model === 'textbook' ? textbookMarket(shape, seed) : generateMarket(shape, seed, model);
  const size = `${count(market.personNames.length, 'person', 'people')}, ${count(couplesOf(market).length, 'couple')} and ${count(market.jobNames.length, 'job')}`;
  return { market, matchings: [], notes: [`A generated ${model} market with ${size}, from seed ${seed}.`] };
}

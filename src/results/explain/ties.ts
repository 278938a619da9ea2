// Phrases on tiers, and on what settled a tie.
import { limitsOf } from '../../model/market/limits';
import type { Lottery, Market } from '../../model/market/market';
import { hasTies } from '../../model/market/ranks';
import type { Standing } from '../../model/market/standing';
import { ordinal } from '../../model/words/english';
import type { PiTrace } from '../../paper/algorithms/pi-trace';

/** "2nd" or "joint 2nd" */
export function standingText({ rank, isJoint }: Standing): string {
  return `${isJoint ? 'joint ' : ''}${ordinal(rank)}`;
}

/** What an algorithm's result says of the ties and rules that it does not know. */
export function writtenOrderLines(market: Market): string[] {
  const unknown = limitsOf(market)
    ? ['The algorithm knows no groups or minimums. The verdict is under the rules.']
    : [];
  if (!hasTies(market)) return unknown;
  const order = market.commonPeople ? 'the common order and then that' : 'the order';
  const star = market.writtenOptions || market.writtenContracts ? `, and within * in ${order} of declaration` : '';
  return [`Ties were settled in written order${star}. The verdict is on the lists with their ties.`, ...unknown];
}

/** Where a matching comes from, as far as that is known. */
export interface Origin {
  /** The run that gave it, if the PI-Algorithm did. */
  readonly trace?: PiTrace;
  readonly lottery?: Lottery;
  readonly maker?: 'search' | 'given matching';
}

/** What decided between equals. `matching` is no rule: the search, or whoever made the matching. */
export type Settler = 'written-order' | 'lottery' | 'matching';

/** With couples, the PI-Algorithm does not always end with the one who is written first. */
export function settlerOf({ trace, lottery }: Origin, isWinnerFirst: boolean): Settler {
  return lottery ? 'lottery' : trace && isWinnerFirst ? 'written-order' : 'matching';
}

export function settledSentence({ trace, lottery, maker }: Origin, settler: Settler): string {
  if (lottery) return `The lottery with seed ${lottery.seed} settled the tie.`;
  if (settler === 'written-order') return 'The written order settled the tie.';
  const what = trace ? 'course of the algorithm' : (maker ?? 'shown matching');
  return `The ${what} settled the tie: the lists favour neither, and being equal is not enough to block.`;
}

// Phrases on tiers, and on what settled a tie.
import { limitsOf } from '../../model/market/limits';
import type { Lottery, Market } from '../../model/market/market';
import { hasTies } from '../../model/market/ranks';
import type { Standing } from '../../model/market/standing';
import { ordinal } from '../../model/words/english';
import { shownName } from '../../model/words/names';
import type { PiTrace } from '../../paper/algorithms/pi-trace';
import type { Draw } from './drawn';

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
  readonly draw?: Draw;
  /** A search without a draw goes by the written order. */
  readonly maker?: 'search' | 'given matching';
}

/** What decided between equals. With `goals`, the draw decided only where they left a choice. `matching` is no rule. */
export type Settler = 'written-order' | 'lottery' | 'draw' | 'goals' | 'matching';

/** Where the draw is not known to have decided. With couples, the one who is written first does not always win. */
export function settlerOf({ trace, lottery, draw, maker }: Origin, isWinnerFirst: boolean): Settler {
  if (lottery) return 'lottery';
  if (draw) return 'goals';
  return (trace ?? maker === 'search') && isWinnerFirst ? 'written-order' : 'matching';
}

export function settledSentence({ trace, lottery, draw, maker }: Origin, settler: Settler): string {
  if (lottery) return `The lottery with seed ${lottery.seed} settled the tie.`;
  if (draw) {
    const drawn = `draw with seed ${shownName(draw.seed)}`;
    if (settler === 'draw') return `The ${drawn} settled the tie.`;
    const [what, they] = draw.goals.length > 0 ? ['The goals', 'they'] : ['The need for stability', 'that'];
    return `${what} settled the tie, and the ${drawn} only where ${they} left a choice.`;
  }
  if (settler === 'written-order') return 'The written order settled the tie.';
  const neither = 'the lists favour neither, and being equal is not enough to block';
  if (maker === 'search') return `With no goal and no draw, the tie fell by how the market is written: ${neither}.`;
  return `The ${trace ? 'course of the algorithm' : (maker ?? 'shown matching')} settled the tie: ${neither}.`;
}

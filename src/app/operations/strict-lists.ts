// Refuses a market with ties or rules where the theory needs strict lists and nothing else.
import { isRanking, limitsOf } from '../../model/market/limits';
import { NONE, type Market } from '../../model/market/market';
import { hasTies } from '../../model/market/ranks';
import { FREE } from '../../model/market/rules';
import { unitText } from '../../model/words/broken-rules';
import { jobText, personText } from '../../model/words/names';
import { Refusal } from './refusal';

/** An editor words the remedy in its own way, after the `reason`. */
export class LotteryNeeded extends Refusal {
  constructor(readonly reason: string) {
    super(`${reason}; add --break-ties SEED to make the lists strict by a lottery`);
  }
}

/** `what` is plural: "lattices". */
export function requireStrictLists(market: Market, what: string): void {
  const rule = firstRuleText(market);
  if (rule) throw new Refusal(`${what} know no groups, minimums or fixed places, and in this market ${rule}`);
  if (hasTies(market)) throw new LotteryNeeded(`${what} need strict lists, and this market has ties`);
}

/** What an `except` leaves is a list like any other. */
function firstRuleText(market: Market): string | undefined {
  const { rules } = market;
  if (!rules) return undefined;
  const group = limitsOf(market)?.groups[0] ?? rules.rankingGroup.find((each) => each !== NONE);
  if (group !== undefined)
    return `${unitText(market, 'group', group)} ${isRanking(rules, group) ? 'ranks for its jobs' : 'limits its jobs'}`;
  const job = rules.minimums.findIndex((minimum) => minimum > 0);
  if (job >= 0) return `${jobText(market, job)} has a minimum`;
  const person = rules.fixedJobs.findIndex((each) => each !== FREE);
  return person < 0 ? undefined : `${personText(market, person)} has a fixed place`;
}

// Refuses to write a market with rules as a .smp file, which has none.
import { firstRule, type Spot } from '../../model/input/draft';
import { refusal, type Place } from '../../model/input/problems';
import { toDraft } from '../../model/input/to-draft';
import type { Market } from '../../model/market/market';
import { hasRules } from '../../model/market/rules';
import { spell } from '../../model/words/names';

const RULES = { size: 'has a minimum', fixed: 'has a fixed place', except: 'has an except', jobs: 'is a group' };

export function refuseRules(market: Market, locate: (spot: Spot) => Place): void {
  // A group that is only a place has done its work once the couples' pairs are spelled out.
  const spot = hasRules(market) && firstRule(toDraft({ market, matchings: [] }));
  if (!market.rules || !spot) return;
  const names =
    spot.side === 'job' ? market.jobNames : spot.side === 'group' ? market.rules.groupNames : market.applicantNames;
  const cause = `${spell(names[spot.index])} ${RULES[spot.part ?? 'jobs']}, and a .smp file cannot hold rules or groups`;
  throw refusal('unwritable-file', locate(spot), `${cause}; write .match, JSON or tables`);
}

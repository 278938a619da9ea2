// Turns the least change that ends a clash of rules into corrections.
import type { Correction } from '../../../import/corrections/correction';
import { groupSize, jobSize } from '../../../model/market/limits';
import type { Market } from '../../../model/market/market';
import type { Rules } from '../../../model/market/rule-columns';
import type { Clash } from '../../../solve/search-result';

export function easingCorrections(market: Market, { change }: Clash): Correction[] {
  const rules = market.rules as Rules;
  return change.map(({ rule, side, index, by }): Correction => {
    if (side === 'applicant') return { kind: 'free', person: market.personNames[market.memberStart[index]] };
    const { minimum, mayClose, positions } = side === 'job' ? jobSize(market, index) : groupSize(rules, index);
    if (side === 'group') {
      const group = rules.groupNames[index];
      return rule === 'minimum'
        ? { kind: 'group-minimum', group, minimum: minimum - by }
        : { kind: 'cap', group, positions: positions + by };
    }
    const job = market.jobNames[index];
    return rule === 'minimum'
      ? { kind: 'minimum', job, minimum: minimum - by, mayClose: Boolean(mayClose) }
      : { kind: 'positions', job, positions: positions + by };
  });
}

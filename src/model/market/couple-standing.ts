// What a matching means for a couple: whether they are together, and which of their own choices each has.
import { nearnessOf } from './couple-words';
import type { ApplicantId, PersonId } from './ids';
import { NONE, type Market, type Matching } from './market';
import type { OwnList } from './own-lists';
import type { Standing } from './standing';

export const COUPLE_STATES = ['together', 'apart', 'half placed', 'unplaced'] as const;
export type CoupleState = (typeof COUPLE_STATES)[number];

export function coupleState(market: Market, matching: Matching, couple: ApplicantId): CoupleState {
  const [one, other] = [0, 1].map((half) => matching[market.memberStart[couple] + half]);
  if (one === NONE || other === NONE) return one === other ? 'unplaced' : 'half placed';
  return nearnessOf(market)(one, other) ? 'together' : 'apart';
}

export function ownListOf(market: Market, person: PersonId): OwnList | undefined {
  const couple = market.applicantOfPerson[person];
  return market.shortForms?.[couple]?.own[person - market.memberStart[couple]];
}

/** Where a partner's job stands in their own list. Nothing for whoever has no such list, or no job. */
export function ownStanding(market: Market, matching: Matching, person: PersonId): Standing | 'unlisted' | undefined {
  const list = ownListOf(market, person);
  if (!list || matching[person] === NONE) return undefined;
  const rank = list.ranks[list.jobs.indexOf(matching[person])] as number | undefined;
  return rank ? { rank, isJoint: list.ranks.indexOf(rank) !== list.ranks.lastIndexOf(rank) } : 'unlisted';
}

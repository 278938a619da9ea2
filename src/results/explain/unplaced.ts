// Why someone is unplaced, in a few words.
import { isFixedApplicant } from '../../model/market/fixed';
import type { ApplicantId } from '../../model/market/ids';
import { isCouple } from '../../model/market/market';
import { holdsFixedPlace, isClosed } from '../../model/market/rule-standing';
import type { Judgement } from '../../model/market/stability';
import { count, figure, listed } from '../../model/words/english';
import { explainOption, preferredOptions } from './explain';

const CAUSES = {
  tie: 'went to others who ranked equally',
  full: 'went to others who ranked higher',
  unranked: 'would not take them',
  closed: 'did not run',
  rule: 'had no room under the rules',
  blocking: 'would take them',
};
/** Of a longer list, these stand for the rest. */
const MOST_READ = 200;

export function unplacedReason(judgement: Judgement, applicant: ApplicantId): string {
  const { market, heldOption } = judgement;
  if (holdsFixedPlace(judgement, applicant)) return 'That was agreed beforehand.';
  if (isFixedApplicant(market, applicant)) return 'They lack the place that was agreed beforehand.';
  if (isCouple(market, applicant) && heldOption[applicant] >= 0)
    return 'The best pair that the couple could get leaves one partner without a place.';
  const all = preferredOptions(judgement, applicant);
  if (all.length === 0) return 'They have no choice that could take them.';
  const causes = all.slice(0, MOST_READ).map((option): keyof typeof CAUSES => {
    const { reason, answers } = explainOption(judgement, option, undefined, market.lottery);
    const refusals = answers.filter(({ answer }) => answer !== 'takes');
    if (reason === 'blocking') return 'blocking';
    if (refusals.some(({ answer }) => answer === 'unranked')) return 'unranked';
    if (answers.some(({ job }) => isClosed(judgement, job))) return 'closed';
    if (refusals.length === 0 || refusals.some(({ answer }) => answer !== 'full')) return 'rule';
    if (refusals.every(({ ahead }) => ahead.length === 0)) return 'rule';
    return refusals.every(({ isTie }) => isTie) ? 'tie' : 'full';
  });
  const shares = Object.entries(CAUSES)
    .map(([cause, words]) => ({ words, share: causes.filter((each) => each === cause).length }))
    .filter(({ share }) => share > 0);
  const choices = all.length > MOST_READ ? `first ${MOST_READ} choices` : count(all.length, 'choice');
  if (shares.length === 1) return `Their ${all.length === 1 ? 'only choice' : choices} ${shares[0].words}.`;
  return `Of their ${choices}, ${listed(shares.map(({ words, share }) => `${figure(share)} ${words}`))}.`;
}

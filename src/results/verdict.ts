// A matching's verdict and placements in one line each.
import { closedJobs, vacantCount } from '../model/market/rule-standing';
import { hasRules } from '../model/market/rules';
import { placedCount, type Judgement, type Verdict } from '../model/market/stability';
import { definitionName, definitionOf } from '../model/words/definition';
import { capitalized, count, figure } from '../model/words/english';

/** "Semi-stable · 2 blocking coalitions · θ 0.05", and the definition where that matters. */
export function verdictLine({ market, verdict, blocking, breaches, instability, keeping }: Judgement): string {
  const parts = [verdictName(verdict)];
  if (keeping?.broken.length) parts.push(`${count(keeping.broken.length, 'rule')} broken`);
  if (breaches.length > 0) parts.push(count(breaches.length, 'irrational match', 'irrational matches'));
  if (blocking.length > 0) parts.push(count(blocking.length, 'blocking coalition'), `θ ${degreeText(instability)}`);
  if (definitionOf(market)) parts.push(definitionName(market.stability));
  return parts.join(' · ');
}

export function verdictName(verdict: Verdict): string {
  return verdict === 'against-rules' ? 'Against the rules' : capitalized(verdict);
}

/** Two significant digits, so that a small instability degree never reads as 0. */
export function degreeText(instability: number): string {
  return String(Number(instability.toPrecision(2)));
}

const ONLY_COUPLES = 'Only couples block this matching.';

const VERDICT_MEANINGS: Readonly<Record<Verdict, string>> = {
  stable: 'No applicant and jobs would rather have each other.',
  'semi-stable': `${ONLY_COUPLES} That alone does not rule out a stable one.`,
  unstable: 'A single and a job would rather have each other.',
  irrational: 'Someone would rather walk away from what this matching gives them.',
  'against-rules': "It breaks one of the market's rules, so it cannot be the result.",
};

/** It holds out no hope of a stable matching once a search has proven that none `exists`. */
export function verdictMeaning({ verdict, market }: Judgement, exists?: boolean | null): string {
  if (verdict === 'stable' && hasRules(market))
    return 'The rules allow no move on which an applicant and jobs would agree.';
  return verdict === 'semi-stable' && exists === false ? ONLY_COUPLES : VERDICT_MEANINGS[verdict];
}

export function placementLine(judgement: Judgement): string {
  const [people, closed] = [judgement.market.personNames.length, closedJobs(judgement).length];
  return [
    `${figure(placedCount(judgement))} of ${count(people, 'person', 'people')} placed`,
    count(vacantCount(judgement), 'vacant position'),
    ...(closed > 0 ? [`${count(closed, 'job')} closed`] : []),
  ].join(' · ');
}

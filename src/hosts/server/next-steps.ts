// What an organiser can do next with the shown matching, for lenses, buttons and questions alike.
import type { NextStep } from '../../app/protocol/match-day';
import { isEmpty } from '../../model/market/market';
import { totalOf } from '../../model/market/positions';
import { hasRules } from '../../model/market/rules';
import { count } from '../../model/words/english';
import { plain } from '../../model/words/marks';
import { jobText } from '../../model/words/names';
import { keptAsShown, keptOf } from './kept';
import type { View } from './open-market';

export const SOLVE: NextStep = { title: 'Find a Stable Matching', command: 'solve' };
export const CLOSEST: NextStep = { title: 'Find the Closest Stable Matching', command: 'closest' };
export const KEEP: NextStep = { title: 'Keep This Result', command: 'keep' };
export const RULE_OUT: NextStep = { title: 'Rule Out Jobs…', command: 'ruleOut' };
export const EXPORTS: readonly NextStep[] = [
  { title: 'Export Matching', command: 'exportMatching' },
  { title: 'Export Letters', command: 'exportLetters' },
];

/** A longer name would push the other lenses out of sight. */
const LONGEST_NAME = 20;

function repairStep({ shown: { repair }, market }: View): NextStep | undefined {
  if (!repair) return undefined;
  const [[job], another] = repair.extra;
  const isNamed = !another && market.jobNames[job].length <= LONGEST_NAME;
  const where = isNamed ? ` at ${plain(jobText(market, job))}` : '';
  return { title: `Add ${count(totalOf(repair.extra), 'Position')}${where}`, command: 'acceptRepair' };
}

/** The way from the shown matching to a stable one, unless it is stable or the market has errors. */
export function wayOut(view: View): NextStep | undefined {
  const { shown, pi, clash } = view;
  if (clash) return { title: clash.isLeast ? 'Make the Least Change' : 'Ease the Rules', command: 'easeRules' };
  if (!pi || shown.judgement?.verdict === 'stable') return undefined;
  return repairStep(view) ?? (shown.isOutdated ? CLOSEST : shown.judgement && SOLVE);
}

export function nextSteps(view: View): readonly NextStep[] {
  const { shown } = view;
  const way = wayOut(view);
  const mayRuleOut = shown.found?.search?.repair || shown.found?.search?.fixedPositions.length;
  if (way) return mayRuleOut ? [way, RULE_OUT] : [way];
  // The algorithm's matching is at best stable by luck, and closing every job that may close is stable too.
  if (shown.kind === 'pi' && shown.judgement && hasRules(view.market)) return [SOLVE];
  if (!shown.judgement || isEmpty(view.market)) return [];
  const isKept = shown.block
    ? keptOf(shown.block)
    : shown.kind === 'found' && keptAsShown(view, shown.judgement.matching);
  return isKept ? EXPORTS : [KEEP];
}

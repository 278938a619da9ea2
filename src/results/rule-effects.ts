// What the rules did to a matching, in words and JSON: which jobs closed, and whom a minimum holds back.
import { closedJobs, heldBack, type HeldBack } from '../model/market/rule-standing';
import type { Judgement } from '../model/market/stability';
import { brokenName, unitText } from '../model/words/broken-rules';
import { count, listed } from '../model/words/english';
import { applicantText, jobText, optionJobNames, optionText } from '../model/words/names';

/** Each sentence names at most `most`. */
export function ruleEffectLines(judgement: Judgement, most = 20): string[] {
  const { market } = judgement;
  const [closed, held] = [closedJobs(judgement).map((job) => jobText(market, job)), heldBack(judgement)];
  const heldText = ({ option, side, index }: HeldBack): string =>
    `${applicantText(market, market.applicantOfOption[option])} from ${optionText(market, option)} (needed by ${unitText(market, side, index)})`;
  return [
    ...(closed.length > 0 ? [`${count(closed.length, 'job does', 'jobs do')} not run: ${listed(closed, most)}.`] : []),
    ...(held.length > 0 ? [`A minimum holds back ${listed(held.map(heldText), most)}.`] : []),
  ];
}

interface RuleEffectsJson {
  closed?: string[];
  heldBack?: { applicant: string; jobs: (string | null)[]; neededBy: { side: 'job' | 'group'; name: string } }[];
}

export function ruleEffectsJson(judgement: Judgement): RuleEffectsJson {
  const { market } = judgement;
  const closed = closedJobs(judgement).map((job) => market.jobNames[job]);
  const held = heldBack(judgement).map(({ option, side, index }) => ({
    applicant: market.applicantNames[market.applicantOfOption[option]],
    jobs: optionJobNames(market, option),
    neededBy: { side, name: brokenName(market, { rule: 'minimum', side, index }) },
  }));
  return { ...(closed.length > 0 && { closed }), ...(held.length > 0 && { heldBack: held }) };
}

// Extra positions in words and JSON: where they are, and who fills them.
import type { JobId, PersonId } from '../model/market/ids';
import { capOf, limitsOf, type Limits } from '../model/market/limits';
import type { Market } from '../model/market/market';
import { totalOf, withExtraPositions, type ExtraPositions } from '../model/market/positions';
import { holdersOf, judge, type Judgement } from '../model/market/stability';
import { assignmentJson } from '../model/words/assignment';
import { unitText } from '../model/words/broken-rules';
import { peopleText } from '../model/words/coalitions';
import { capped, count, figure, listed } from '../model/words/english';
import { applicantText, jobText, nameText } from '../model/words/names';
import type { OfferedRepair } from '../solve/search-result';
import type { SolvedMatching } from './json';

const [MOST_JOBS_NAMED, MOST_BLOCKERS_NAMED] = [10, 5];

/** "1 position at h1", or "3 positions (2 at h1 and 1 at h2)". */
export function additionText(market: Market, extra: ExtraPositions): string {
  const total = count(totalOf(extra), 'position');
  if (extra.length === 1) return `${total} at ${jobText(market, extra[0][0])}`;
  if (extra.every(([, each]) => each === 1))
    return `${total}, one each at ${listed(
      extra.map(([job]) => jobText(market, job)),
      MOST_JOBS_NAMED,
    )}`;
  return `${total}: ${listed(
    extra.map(([job, each]) => `${figure(each)} at ${jobText(market, job)}`),
    MOST_JOBS_NAMED,
  )}`;
}

/** How sure it is that no fewer positions would do. */
export function fewestSentence(isFewest: boolean, ruledOut: readonly string[] = []): string {
  if (!isFewest) return 'That is the fewest that the search found.';
  const names = listed(ruledOut.map(nameText), MOST_JOBS_NAMED);
  return ruledOut.length > 0 ? `With ${names} ruled out, no smaller addition works.` : 'No smaller addition works.';
}

/** One way to a result where none is stable. */
export function addSentence(
  market: Market,
  { extra, isFewest, ruledOut }: { extra: ExtraPositions; isFewest: boolean; ruledOut?: readonly string[] },
): string {
  const add = `Add ${additionText(market, extra)}, and there is a stable matching.`;
  return [add, ...groupsSentences(market, extra), fewestSentence(isFewest, ruledOut)].join(' ');
}

/** A position more at a job is one more for its groups too. */
export function groupsSentences(market: Market, extra: ExtraPositions): string[] {
  const limits = limitsOf(market);
  const groups = new Set(extra.flatMap(([job]) => limits?.groupsOfJob[job] ?? []));
  const capped = [...groups].filter((group) => capOf((limits as Limits).rules, group) < Infinity);
  if (capped.length === 0) return [];
  const names = listed(
    capped.map((group) => unitText(market, 'group', group)),
    MOST_JOBS_NAMED,
  );
  return [`That raises the ${capped.length === 1 ? 'cap' : 'caps'} of ${names} by as much.`];
}

/** The other way. */
export function acceptSentence({ market, blocking }: Judgement): string {
  const blockers = [...new Set(blocking.map((option) => market.applicantOfOption[option]))];
  const names = blockers.map((each, at) => (at < MOST_BLOCKERS_NAMED ? applicantText(market, each) : ''));
  const who = blockers.length > 1000 ? count(blockers.length, 'couple') : listed(names, MOST_BLOCKERS_NAMED);
  return `Accept this matching with its ${count(blocking.length, 'blocking coalition')}: ${who} could claim better places.`;
}

/** The holders whom the job ranks last. `judgement` is on the market with the extra positions. */
export function fillersOf(judgement: Judgement, job: JobId, extra: number): PersonId[] {
  // Under a cap, the position may be the group's alone, and the job need not be full.
  return holdersOf(judgement, job).slice(limitsOf(judgement.market) ? -extra : judgement.market.positions[job] - extra);
}

export function addedLines(judgement: Judgement, extra: ExtraPositions): string[] {
  const { market } = judgement;
  const line = ([job, added]: ExtraPositions[number]): string => {
    const positions = market.positions[job];
    const change = `${figure(positions - added)} → ${count(positions, 'position')}`;
    const fillers = fillersOf(judgement, job, added);
    return `${jobText(market, job)}: ${change}, ${fillers.length > 0 ? `filled by ${peopleText(market, fillers)}` : 'left vacant'}`;
  };
  return capped(extra, line, 5 * MOST_JOBS_NAMED);
}

type RepairJson = NonNullable<SolvedMatching['repair']>;

export function extraJson(
  judgement: Judgement,
  extra: ExtraPositions,
): Pick<RepairJson, 'extraPositions' | 'filledBy'> {
  const { jobNames, personNames } = judgement.market;
  const names = (job: JobId, added: number): string[] =>
    fillersOf(judgement, job, added).map((person) => personNames[person]);
  return {
    extraPositions: Object.fromEntries(extra.map(([job, added]) => [jobNames[job], added])),
    filledBy: Object.fromEntries(extra.map(([job, added]) => [jobNames[job], names(job, added)])),
  };
}

export function repairJson(market: Market, { extra, matching, isFewest }: OfferedRepair): RepairJson {
  const judgement = judge(withExtraPositions(market, extra), matching);
  return { ...extraJson(judgement, extra), optimal: isFewest, assignment: assignmentJson(market, matching) };
}

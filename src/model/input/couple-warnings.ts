// Warns of what own lists and words fail to do, once for each cause and not once for each pair.
import { nearnessOf } from '../market/couple-words';
import { NONE, sharesJob, type Market } from '../market/market';
import type { ShortForm } from '../market/own-lists';
import { FREE } from '../market/rules';
import { count } from '../words/english';
import { applicantText, jobText, personText } from '../words/names';
import { OWN_LISTS, type Spot } from './draft';
import type { Findings } from './findings';

/** `isUnsure` tells the lists that could not be read to their end. */
export function warnOfShortForms(
  market: Market,
  findings: Findings,
  isUnsure: Record<'job' | 'applicant', (index: number) => boolean>,
): void {
  for (const [key, form] of Object.entries(market.shortForms ?? {})) {
    const couple = Number(key);
    const isFixed = (market.rules?.fixedJobs[market.memberStart[couple]] ?? FREE) !== FREE;
    if (!form || isFixed) continue;
    warnOfRefusals(market, couple, form, findings, isUnsure.job);
    if (!isUnsure.applicant(couple) && form.own.every(({ jobs }) => !jobs.includes(NONE)))
      warnOfGaps(market, couple, form, findings);
  }
}

/** Each is reported on the job in the own list that causes it. */
function warnOfRefusals(
  market: Market,
  couple: number,
  { own, words }: ShortForm,
  findings: Findings,
  isUnsure: (job: number) => boolean,
): void {
  const { optionJobs, optionContracts, positions, effective } = market;
  const first = market.optionStart[couple];
  const lost = [new Map<number, number>(), new Map<number, number>()];
  const crowded: number[] = [];
  for (const { start, end } of words) {
    for (let option = first + start; option < first + end; option++) {
      if (effective[option]) continue;
      let isRefused = false;
      for (const half of [0, 1]) {
        const job = optionJobs[2 * option + half];
        if (job === NONE || (optionContracts[2 * option + half] !== NONE && positions[job] > 0)) continue;
        lost[half].set(job, (lost[half].get(job) ?? 0) + 1);
        isRefused = true;
      }
      if (!isRefused && sharesJob(market, option)) crowded.push(optionJobs[2 * option]);
    }
  }
  const spotOf = (half: number, job: number): Spot => {
    return { side: 'applicant', index: couple, part: OWN_LISTS[half], item: own[half].jobs.indexOf(job) };
  };
  lost.forEach((pairsOfJob, half) => {
    for (const [job, pairs] of pairsOfJob) {
      if (isUnsure(job)) continue;
      findings.add('unacceptable-pair', spotOf(half, job), () => {
        const who = personText(market, market.memberStart[couple] + half);
        const cause = positions[job] === 0 ? 'has no positions' : `does not rank ${who}`;
        const which = pairs === 1 ? 'the pair that puts' : `the ${count(pairs, 'pair')} that put`;
        return `${applicantText(market, couple)} cannot get ${which} ${who} at ${jobText(market, job)}, which ${cause}`;
      });
    }
  });
  for (const job of crowded) {
    if (isUnsure(job) || lost[1].has(job)) continue;
    const describe = (): string =>
      `${applicantText(market, couple)} cannot get the pair that puts both at ${jobText(market, job)}, which has only one position`;
    findings.add('unacceptable-pair', spotOf(1, job), describe);
  }
}

function warnOfGaps(market: Market, couple: number, { own, words }: ShortForm, findings: Findings): void {
  const at: Spot = { side: 'applicant', index: couple };
  const jobs = market.optionJobs.subarray(2 * market.optionStart[couple], 2 * market.optionStart[couple + 1]);
  const who = (): string => applicantText(market, couple);
  if (own.every((list) => list.jobs.length === 0)) return;
  if (words.length === 0 && jobs.length === 0) {
    const describe = (): string =>
      `own lists place no one until the couple's list uses them, and that of ${who()} is empty; write together > apart > alone, or some of these`;
    return findings.add('no-pairs', at, describe);
  }
  const item = words.findIndex(({ word }) => word === 'together');
  if (item >= 0 && words[item].start === words[item].end) {
    const isNear = nearnessOf(market);
    // Its pairs may all be written out.
    if (!own[0].jobs.some((one) => own[1].jobs.some((other) => isNear(one, other)))) {
      const cause = market.rules?.groupNames.length
        ? 'the two own lists have no job and no group in common'
        : 'the two own lists have no job in common, and no group says which jobs are near each other, like group Town (h1, h2)';
      findings.add('no-pairs', { ...at, part: 'words', item }, `together stands for no pair: ${cause}`);
    }
  }
  if (!jobs.includes(NONE) && words.length > 0) {
    const describe = (): string =>
      `if none of these pairs can be had, both partners of ${who()} stay unplaced; end the list with alone if one should then take a job`;
    findings.add('no-fallback', { ...at, part: 'words', item: words.length - 1 }, describe);
  }
}

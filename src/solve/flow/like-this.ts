import type { GroupId, JobId, OptionId } from '../../model/market/ids';
import { capOf, groupSize, isRanking, jobSize, limitsOf, loadsOf, sizesOf, type Size } from '../../model/market/limits';
import { isCouple, NONE } from '../../model/market/market';
import { contractRank, prefersOption } from '../../model/market/ranks';
import type { Rules } from '../../model/market/rule-columns';
import type { Judgement } from '../../model/market/stability';
import type { Domain } from '../reduction/domain';
import type { Sizes } from './placements';

// The stable matchings that have the cut-offs of a given one. Among them, a flow finds the best.

/**
 * Couples stay where they are. A single may have any job within its cut-off, but nothing worse than one that would
 * take them before a holder. Whatever is full stays full, and whatever is at its minimum or closed stays so.
 */
export function likeThis(stable: Judgement): { domain: Domain; sizes: Sizes } {
  const { market, heldOption, heldContract, matching } = stable;
  const limits = limitsOf(market);
  const rules = limits?.rules as Rules;
  const sizes = sizesOf(market, matching);
  const loads: Int32Array = limits ? loadsOf(rules, sizes) : new Int32Array();
  const [worstAtJob, worstInGroup] = [new Int32Array(sizes.length), new Int32Array(loads.length)];
  matching.forEach((job, person) => {
    if (job === NONE) return;
    worstAtJob[job] = Math.max(worstAtJob[job], contractRank(market, heldContract[person]));
    const group = limits ? rules.rankingGroup[job] : NONE;
    if (group !== NONE) worstInGroup[group] = Math.max(worstInGroup[group], rules.groupRanks[heldContract[person]]);
  });
  const isFull = (group: GroupId): boolean => loads[group] >= capOf(rules, group);
  const isShut = (job: JobId): boolean =>
    sizes[job] >= market.positions[job] ||
    (sizes[job] === 0 && jobSize(market, job).minimum > 1) ||
    (limits?.groupsOfJob[job].some(
      (group) => (isFull(group) && !isRanking(rules, group)) || (loads[group] === 0 && rules.groupMinimums[group] > 1),
    ) ??
      false);
  const shut = Uint8Array.from(sizes, (_, job) => Number(isShut(job)));
  /** How many tiers the option's person is above the cut-offs. */
  const margin = (option: OptionId): number => {
    const [job, contract] = [market.optionJobs[2 * option], market.optionContracts[2 * option]];
    const group = limits ? rules.rankingGroup[job] : NONE;
    const inGroup = group !== NONE && isFull(group) ? worstInGroup[group] - rules.groupRanks[contract] : Infinity;
    return Math.min(inGroup, shut[job] ? worstAtJob[job] - contractRank(market, contract) : Infinity);
  };
  const domain: Domain = {
    live: new Uint8Array(market.effective.length),
    mayBeUnmatched: new Uint8Array(heldOption.length),
  };
  heldOption.forEach((held, applicant) => {
    if (held === NONE) domain.mayBeUnmatched[applicant] = 1;
    else domain.live[held] = 1;
    if (isCouple(market, applicant)) return;
    let claim = NONE;
    for (let option = market.optionStart[applicant]; option < market.optionStart[applicant + 1]; option++) {
      if (claim !== NONE && prefersOption(market, claim, option)) break;
      const above = market.effective[option] ? margin(option) : -1;
      if (above >= 0) domain.live[option] = 1;
      if (above > 0 && claim === NONE) claim = option;
    }
    if (claim === NONE) domain.mayBeUnmatched[applicant] = 1;
  });
  const between = ({ minimum, positions }: Size, now: number, stays: boolean): [number, number] =>
    stays || (minimum > 0 && now <= minimum) ? [now, now] : [minimum, Math.min(positions, matching.length)];
  return {
    domain,
    sizes: {
      ofJob: (job) => between(jobSize(market, job), sizes[job], shut[job] === 1),
      ofGroup: (group) => between(groupSize(rules, group), loads[group], isFull(group)),
    },
  };
}

import { isFixedApplicant } from './fixed';
import { groupIndices } from './groups';
import type { Column, GroupId, Groups, JobId, OptionId } from './ids';
import {
  capOf,
  groupSize,
  isRanking,
  isTooFew,
  jobSize,
  limitsOf,
  loadsOf,
  sizesOf,
  type Limits,
  type Size,
} from './limits';
import { halvesOf, NONE, type Half, type Market, type Matching } from './market';
import type { Rules } from './rule-columns';
import { FREE } from './rules';
import { positionsNeeded, type Holdings } from './takers';

// Whether a matching keeps the rules, and whether they allow a move.

export interface BrokenRule {
  /** `positions` is a job's, and `cap` a group's. */
  readonly rule: 'positions' | 'cap' | 'minimum' | 'fixed';
  readonly side: 'job' | 'group' | 'applicant';
  readonly index: number;
}

/** Why the rules forbid a move that its jobs would agree to. */
export type Obstacle =
  /** The group that ranks is full of people who are at least as good, or a group that only caps has no room. */
  | { readonly kind: 'group-full' | 'no-room'; readonly side: 'group'; readonly index: GroupId }
  /** One that the applicant would leave falls short of its minimum, or one that it would come to does not reach it. */
  | { readonly kind: 'held-back' | 'closed'; readonly side: 'job' | 'group'; readonly index: number }
  /** The applicant's place is fixed, or the matching is short of a minimum elsewhere. */
  | { readonly kind: 'fixed' | 'short-elsewhere' };

/** A matching's numbers under the rules. Plain data. */
export interface Keeping {
  readonly sizes: Column<JobId>;
  readonly loads: Column<GroupId>;
  /** By group that ranks: its holders' tiers in rising order. A fixed person's is 0. */
  readonly heldRanks: Groups<GroupId>;
  readonly broken: readonly BrokenRule[];
  /** How many of those are minimums. */
  readonly shortfalls: number;
}

const UNRANKED = 2 ** 31 - 1;

export function keepingOf({ market, heldContract }: Holdings, matching: Matching, rules: Rules): Keeping {
  const sizes = sizesOf(market, matching);
  const loads = loadsOf(rules, sizes);
  const groupOfPerson = matching.map((job) => (job === NONE ? NONE : rules.rankingGroup[job]));
  const { start, items } = groupIndices(groupOfPerson, loads.length);
  const ranks = items.map((person) =>
    rules.fixedJobs[person] === matching[person]
      ? 0
      : heldContract[person] === NONE
        ? UNRANKED
        : rules.groupRanks[heldContract[person]],
  );
  for (let group = 0; group < loads.length; group++)
    if (start[group + 1] - start[group] > 1) ranks.subarray(start[group], start[group + 1]).sort();
  const broken = brokenRules(market, matching, rules, sizes, loads);
  const shortfalls = broken.filter(({ rule }) => rule === 'minimum').length;
  return { sizes, loads, heldRanks: { start, items: ranks }, broken, shortfalls };
}

function brokenRules(
  market: Market,
  matching: Matching,
  rules: Rules,
  sizes: Int32Array,
  loads: Int32Array,
): BrokenRule[] {
  const broken: BrokenRule[] = [];
  const check = (side: 'job' | 'group', index: number, size: Size, people: number): void => {
    if (people > size.positions) broken.push({ rule: side === 'job' ? 'positions' : 'cap', side, index });
    else if (isTooFew(size, people)) broken.push({ rule: 'minimum', side, index });
  };
  sizes.forEach((people, job) => check('job', job, jobSize(market, job), people));
  loads.forEach((people, group) => check('group', group, groupSize(rules, group), people));
  const strays = market.applicantOfPerson.filter(
    (_, person) => rules.fixedJobs[person] !== FREE && rules.fixedJobs[person] !== matching[person],
  );
  for (const index of new Set(strays)) broken.push({ rule: 'fixed', side: 'applicant', index });
  return broken;
}

/** What `obstacleTo` needs of a `Judgement`. */
export interface Kept extends Holdings {
  readonly matching: Matching;
  /** Absent from a market without rules. */
  readonly keeping?: Keeping;
}

/** The first rule that forbids the applicant of an effective option to move there. The jobs' own answers are not asked. */
export function obstacleTo(kept: Kept, option: OptionId): Obstacle | undefined {
  const { market, keeping } = kept;
  if (!keeping) return undefined;
  if (isFixedApplicant(market, market.applicantOfOption[option])) return { kind: 'fixed' };
  const limits = limitsOf(market);
  if (!limits) return undefined;
  return (
    (limits.hasRankingCaps ? refusingGroup(kept, keeping, limits, halvesOf(market, option)) : undefined) ??
    (limits.hasBareCaps ? groupWithoutRoom(kept, keeping, limits, option) : undefined) ??
    (limits.hasMinimums ? missedMinimum(kept, keeping, limits, halvesOf(market, option)) : undefined)
  );
}

/** What the minimums alone say to a move. It depends on no one's list. */
export function minimumAgainst(kept: Kept, option: OptionId): Obstacle | undefined {
  const limits = limitsOf(kept.market);
  if (!kept.keeping || !limits?.hasMinimums) return undefined;
  return missedMinimum(kept, kept.keeping, limits, halvesOf(kept.market, option));
}

/** It takes a newcomer as if it were one job, and both partners as `kpr` has it. */
function refusingGroup(
  kept: Kept,
  { heldRanks }: Keeping,
  { rules }: Limits,
  halves: readonly Half[],
): Obstacle | undefined {
  const groupAt = (job: JobId): GroupId => (job === NONE ? NONE : rules.rankingGroup[job]);
  for (const { job } of halves) {
    const group = groupAt(job);
    if (group === NONE) continue;
    const asking = halves.filter((half) => groupAt(half.job) === group);
    const lowest = Math.max(...asking.map(({ contract }) => rules.groupRanks[contract]));
    const isCounted = ({ person }: Half): boolean =>
      groupAt(kept.matching[person]) === group && kept.heldContract[person] !== NONE;
    const rivals = countThrough(heldRanks, group, lowest) - asking.filter(isCounted).length;
    if (rivals + asking.length > capOf(rules, group)) return { kind: 'group-full', side: 'group', index: group };
  }
  return undefined;
}

function countThrough({ start, items }: Groups<GroupId>, group: GroupId, rank: number): number {
  let [low, high] = [start[group], start[group + 1]];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (items[middle] <= rank) low = middle + 1;
    else high = middle;
  }
  return low - start[group];
}

/** A vacancy counts only while its groups have room. Someone who would leave still counts. */
function groupWithoutRoom(
  kept: Kept,
  { sizes, loads }: Keeping,
  { rules, groupsOfJob }: Limits,
  option: OptionId,
): Obstacle | undefined {
  const { optionJobs } = kept.market;
  for (let half = 0; half < 2; half++) {
    const job = optionJobs[2 * option + half];
    const used = job === NONE ? 0 : positionsNeeded(kept, option, half) - sizes[job];
    if (used <= 0) continue;
    for (const group of groupsOfJob[job]) {
      if (isRanking(rules, group)) continue;
      const other = optionJobs[2 * option + 1 - half];
      const isShared = other !== NONE && other !== job && groupsOfJob[other].includes(group);
      const alsoUsed = isShared ? Math.max(0, positionsNeeded(kept, option, 1 - half) - sizes[other]) : 0;
      if (used + alsoUsed > capOf(rules, group) - loads[group]) return { kind: 'no-room', side: 'group', index: group };
    }
  }
  return undefined;
}

/** Counts the applicant's own leaving and coming, with no job above its positions. */
function missedMinimum(
  { market, matching }: Kept,
  { sizes, loads, shortfalls }: Keeping,
  { rules, groupsOfJob }: Limits,
  halves: readonly Half[],
): Obstacle | undefined {
  const changes = sizeChanges(halves.map(({ person, job }) => [matching[person], job]));
  const units: { side: 'job' | 'group'; index: number; size: Size; before: number; after: number }[] = [];
  for (const [job, change] of changes) {
    const [before, after] = [sizes[job], Math.min(market.positions[job], sizes[job] + change)];
    units.push({ side: 'job', index: job, size: jobSize(market, job), before, after });
    for (const index of groupsOfJob[job]) {
      const known = units.find((unit) => unit.side === 'group' && unit.index === index);
      if (known) known.after += after - before;
      else
        units.push({
          side: 'group',
          index,
          size: groupSize(rules, index),
          before: loads[index],
          after: loads[index] + after - before,
        });
    }
  }
  const short = units.filter(({ size, after }) => isTooFew(size, after));
  // That a job does not run is the plainer reason.
  const { side, index, before, after } = short.find((unit) => unit.after > unit.before) ?? short[0] ?? {};
  if (side) return { kind: after > before ? 'closed' : 'held-back', side, index };
  const mended = units.filter(({ size, before }) => isTooFew(size, before)).length;
  return mended < shortfalls ? { kind: 'short-elsewhere' } : undefined;
}

/** By how many people each job grows, as each person goes from one job or NONE to another. None is 0. */
export function sizeChanges(moves: readonly (readonly [from: JobId, to: JobId])[]): [JobId, number][] {
  const changes = new Map<JobId, number>();
  for (const [from, to] of moves) {
    changes.set(from, (changes.get(from) ?? 0) - 1);
    changes.set(to, (changes.get(to) ?? 0) + 1);
  }
  return [...changes].filter(([job, change]) => job !== NONE && change !== 0);
}

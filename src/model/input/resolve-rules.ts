// Turns a draft's groups, minimums, fixed places and exceptions into a market's rules.
import { flattened } from '../market/groups';
import type { Column, GroupId, Groups, JobId, PersonId } from '../market/ids';
import { NONE, range } from '../market/market';
import type { GroupLists, Rules } from '../market/rule-columns';
import { FREE } from '../market/rules';
import { count, figure } from '../words/english';
import { spell } from '../words/names';
import type { Directory } from './directory';
import {
  firstRule,
  rankAt,
  rankCount,
  type GroupDraft,
  type ListDraft,
  type MarketDraft,
  type SizeDraft,
  type Spot,
} from './draft';
import type { Findings } from './findings';
import { ranksOf, writtenCounts } from './resolve-tiers';

export const EXCEPT_NEEDS_STAR =
  'except only follows the * that ends a list, like a > * except (b, c); a list without * already leaves out all the rest';

/** `groupPeople` are the written entries of the groups' lists. `groupRanks` stays empty until `*` is spelled out. */
export function resolveRules(
  draft: MarketDraft,
  groupPeople: Groups,
  directory: Directory,
  findings: Findings,
): Rules | undefined {
  if (!firstRule(draft)) return undefined;
  const { jobs, applicants, groups = [] } = draft;
  jobs.forEach((job, index) => checkSize(job, { side: 'job', index }, findings));
  groups.forEach((group, index) => checkSize(group, { side: 'group', index }, findings));
  const members = groups.map((group, index) => resolveMembers(group, index, directory, findings));
  const { start: groupStart, items: groupJobs } = flattened(members);
  const lists = groups.map(({ list }) => list ?? { ranks: [] });
  const minimumOf = ({ minimum }: SizeDraft): number => minimum ?? 0;
  const mayClose = (size: SizeDraft): number => Number(Boolean(size.minimum && size.mayClose));
  return {
    minimums: Int32Array.from(jobs, minimumOf),
    mayClose: Int32Array.from(jobs, mayClose),
    groupNames: groups.map(({ name }) => name),
    groupStart,
    groupJobs,
    groupPositions: Int32Array.from(groups, ({ positions }) => positions ?? NONE),
    groupMinimums: Int32Array.from(groups, minimumOf),
    groupMayClose: Int32Array.from(groups, mayClose),
    rankingGroup: resolveRanking(draft, members, findings),
    groupRanks: new Int32Array(),
    fixedJobs: resolveFixed(draft, directory, findings),
    groupLists: groupListsOf(groups, lists, groupPeople),
    jobExcept: resolveExceptions('job', jobs, directory, findings),
    groupExcept: resolveExceptions('group', lists, directory, findings),
    singleExcept: resolveExceptions('applicant', applicants, directory, findings),
  };
}

function checkSize({ name, minimum = 0, positions }: SizeDraft & { name: string }, at: Spot, findings: Findings): void {
  if (positions === undefined || minimum <= positions) return;
  const cause = `${spell(name)} has a minimum of ${figure(minimum)}, which is above its ${count(positions, 'position')}`;
  findings.add('invalid-positions', { ...at, part: 'size' }, cause);
}

/** A faulty name keeps its place as NONE. */
function resolveMembers({ name, jobs }: GroupDraft, index: GroupId, directory: Directory, findings: Findings): JobId[] {
  const firstItem = new Map<string, number>();
  return jobs.map((job, item) => {
    const at: Spot = { side: 'group', index, part: 'jobs', item };
    const first = firstItem.get(job);
    if (first === undefined) {
      firstItem.set(job, item);
      return directory.jobs.get(job) ?? directory.missingJob(job, at, findings);
    }
    findings.add('invalid-rule', at, () => ({
      message: `group ${spell(name)} has ${spell(job)} twice`,
      related: [{ at: { ...at, item: first }, message: `${spell(job)} is first named here` }],
    }));
    return NONE;
  });
}

function resolveRanking(
  { jobs, groups = [] }: MarketDraft,
  members: readonly JobId[][],
  findings: Findings,
): Column<JobId, GroupId> {
  const rankingGroup = new Int32Array(jobs.length).fill(NONE);
  const spotOf = (index: GroupId, job: JobId): Spot => ({
    side: 'group',
    index,
    part: 'jobs',
    item: members[index].indexOf(job),
  });
  groups.forEach(({ name, list }, group) => {
    for (const job of list ? members[group] : []) {
      if (job === NONE) continue;
      const [its, earlier] = [spell(jobs[job].name), rankingGroup[job]];
      if (earlier !== NONE) {
        findings.add('invalid-rule', spotOf(group, job), () => ({
          message: `groups ${spell(groups[earlier].name)} and ${spell(name)} both rank for ${its}, and only one can; a group without a list can still cap it`,
          related: [{ at: spotOf(earlier, job), message: `${its} is first in a group that ranks here` }],
        }));
      } else if (rankCount(jobs[job]) > 0 || !jobs[job].open) {
        findings.add('invalid-rule', { side: 'job', index: job }, () => ({
          message: `group ${spell(name)} ranks for ${its}, so the job's own list must be *; or take away the group's list, and it only caps its jobs`,
          related: [{ at: spotOf(group, job), message: `${its} is in the group here` }],
        }));
      } else rankingGroup[job] = group;
    }
  });
  return rankingGroup;
}

function groupListsOf(
  groups: readonly GroupDraft[],
  lists: readonly ListDraft<string>[],
  people: Groups,
): GroupLists | undefined {
  if (!groups.some(({ list }) => list)) return undefined;
  return {
    ...people,
    isRanking: Int32Array.from(groups, ({ list }) => Number(list !== undefined)),
    ranks: ranksOf(lists, people.start),
    written: writtenCounts(lists) ?? new Int32Array(lists.length).fill(NONE),
  };
}

function resolveFixed({ applicants }: MarketDraft, directory: Directory, findings: Findings): Column<PersonId, JobId> {
  const jobs = applicants.flatMap(({ fixed, members }, index) => {
    if (fixed === undefined) return members ? [FREE, FREE] : FREE;
    return [fixed].flat().map((job, item) => {
      const at: Spot = { side: 'applicant', index, part: 'fixed', item };
      return job === null ? NONE : (directory.jobs.get(job) ?? directory.missingJob(job, at, findings));
    });
  });
  return Int32Array.from(jobs);
}

/** Faulty names are left out. */
function resolveExceptions(
  side: 'job' | 'group' | 'applicant',
  lists: readonly ListDraft<unknown>[],
  directory: Directory,
  findings: Findings,
): Groups | undefined {
  if (!lists.some(({ except }) => except?.length)) return undefined;
  const idOf = (name: string, at: Spot): number =>
    side === 'applicant'
      ? (directory.jobs.get(name) ?? directory.missingJob(name, at, findings))
      : (directory.people.get(name) ?? directory.missingPerson(name, at, findings));
  const excepted = lists.map((list, index) => {
    if (!list.except?.length) return [];
    if (!list.open) {
      findings.add('invalid-rule', { side, index, part: 'except' }, EXCEPT_NEEDS_STAR);
      return [];
    }
    const ranked = new Set(range(0, rankCount(list)).map((entry) => rankAt(list, entry)));
    const seen = new Set<string>();
    const ids = list.except.map((name, item) => {
      const at: Spot = { side, index, part: 'except', item };
      if (ranked.has(name))
        findings.add('invalid-rule', at, `${spell(name)} is both ranked and excepted; take out one of the two`);
      else if (seen.has(name)) findings.add('invalid-rule', at, `${spell(name)} is excepted twice`);
      else return (seen.add(name), idOf(name, at));
      return NONE;
    });
    return ids.filter((id) => id !== NONE);
  });
  return flattened(excepted);
}

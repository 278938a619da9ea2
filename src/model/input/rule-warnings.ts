// Warns of rules that plainly cannot hold, or that seem to be a slip. Rules that clash only together are for a search.
import { groupIndices, groupOf } from '../market/groups';
import type { GroupId, Groups, JobId, PersonId } from '../market/ids';
import { NONE, range, type Market } from '../market/market';
import type { GroupLists, Rules } from '../market/rule-columns';
import { FREE, jobsOfGroup } from '../market/rules';
import { count, figure, listed } from '../words/english';
import { spell } from '../words/names';
import type { Spot } from './draft';
import type { Findings } from './findings';

/** A job or a group. */
interface Sized {
  readonly at: Spot;
  readonly name: string;
  readonly jobs: readonly JobId[];
  readonly positions: number;
  readonly minimum: number;
  readonly mayClose: boolean;
}

/** The market must have no errors. */
export function warnOfRules(market: Market, findings: Findings): void {
  const { rules } = market;
  if (!rules) return;
  const { asking, fixed, naming } = peopleByJob(market, rules);
  const jobs = market.jobNames.map((name, job): Sized => ({
    at: { side: 'job', index: job, part: 'size' },
    name,
    jobs: [job],
    positions: market.positions[job],
    minimum: rules.minimums[job],
    mayClose: rules.mayClose[job] === 1,
  }));
  const groups = rules.groupNames.map((name, group): Sized => ({
    at: { side: 'group', index: group, part: 'size' },
    name,
    jobs: jobsOfGroup(rules, group),
    positions: rules.groupPositions[group] === NONE ? Infinity : rules.groupPositions[group],
    minimum: rules.groupMinimums[group],
    mayClose: rules.groupMayClose[group] === 1,
  }));
  for (const sized of [...jobs, ...groups]) {
    const held = sized.jobs.flatMap(fixed);
    if (held.length > sized.positions) warnOfFixed(market, sized, held, findings);
    if (sized.minimum > 0)
      warnOfMinimum(market, sized, new Set([...held, ...sized.jobs.flatMap(asking)]).size, findings);
  }
  groups.forEach((group, index) => {
    const needed = group.jobs.reduce((sum, job) => sum + (jobs[job].mayClose ? 0 : jobs[job].minimum), 0);
    if (needed > group.positions) {
      const cause = `${spell(group.name)} has ${count(group.positions, 'position')}, and the minimums of its jobs need ${figure(needed)}`;
      findings.add('unmet-minimum', group.at, cause);
    }
    warnOfBareCap(market, rules, index, group, findings);
    if (rules.groupLists?.isRanking[index])
      warnOfGroupList(
        market,
        rules.groupLists,
        index,
        group.name,
        new Set([...group.jobs.flatMap(fixed), ...group.jobs.flatMap(naming)]),
        findings,
      );
  });
}

function personOfHalf({ memberStart, applicantOfOption }: Market, half: number): PersonId {
  return memberStart[applicantOfOption[half >> 1]] + (half & 1);
}

/** By job: who is fixed there, who else could get it, and whose list has it. */
function peopleByJob(
  market: Market,
  { fixedJobs }: Rules,
): Record<'asking' | 'fixed' | 'naming', (job: JobId) => PersonId[]> {
  const { optionJobs, effective, jobNames } = market;
  const possible = optionJobs.map((job, half) =>
    job !== NONE && effective[half >> 1] && fixedJobs[personOfHalf(market, half)] === FREE ? job : NONE,
  );
  const peopleOf = (jobs: Int32Array): ((job: JobId) => PersonId[]) => {
    let halves: Groups | undefined;
    return (job) =>
      groupOf((halves ??= groupIndices(jobs, jobNames.length)), job).map((half) => personOfHalf(market, half));
  };
  const people = groupIndices(
    fixedJobs.map((job) => Math.max(job, NONE)),
    jobNames.length,
  );
  return {
    asking: peopleOf(possible),
    naming: peopleOf(optionJobs),
    fixed: (job) => groupOf(people, job),
  };
}

function warnOfFixed(
  market: Market,
  { at, name, positions }: Sized,
  held: readonly PersonId[],
  findings: Findings,
): void {
  findings.add('too-many-fixed', at, () => {
    const names = listed(held.map((person) => spell(market.personNames[person])));
    return `${spell(name)} has ${count(positions, 'position')}, and ${count(held.length, 'person is', 'people are')} fixed there: ${names}`;
  });
}

function warnOfMinimum(
  market: Market,
  { at, name, jobs, minimum, mayClose }: Sized,
  people: number,
  findings: Findings,
): void {
  const room = jobs.reduce((sum, job) => sum + market.positions[job], 0);
  if (Math.min(people, room) >= minimum) return;
  const needs = `${spell(name)} needs ${count(minimum, 'person', 'people')}${mayClose ? ' to run' : ''}`;
  const cause =
    room < minimum
      ? `its jobs have ${count(room, 'position')}`
      : people === 0
        ? 'no one can get it'
        : `only ${figure(people)} can get it`;
  findings.add('unmet-minimum', at, `${needs}, and ${cause}`);
}

/** Where its jobs rank no one themselves, the group is sooner a supervisor than a region. */
function warnOfBareCap(
  market: Market,
  rules: Rules,
  group: GroupId,
  { name, jobs, positions }: Sized,
  findings: Findings,
): void {
  const rankNoOne = jobs.every((job) => market.writtenContracts?.[job] === 0 && rules.rankingGroup[job] === NONE);
  if (jobs.length < 2 || !rankNoOne || positions >= jobs.reduce((sum, job) => sum + market.positions[job], 0)) return;
  const effect = market.commonPeople
    ? 'may keep someone who is lower in the common order and turn away someone higher'
    : 'lets no one move between its jobs while it is full';
  findings.add(
    'bare-cap',
    { side: 'group', index: group },
    `${spell(name)} has no list, so it only caps its jobs, and ${effect}; for a supervisor, add the list *`,
  );
}

function warnOfGroupList(
  market: Market,
  { start, items, written }: GroupLists,
  group: GroupId,
  name: string,
  applicants: ReadonlySet<PersonId>,
  findings: Findings,
): void {
  for (const entry of range(0, written[group] === NONE ? start[group + 1] - start[group] : written[group])) {
    const person = items[start[group] + entry];
    if (applicants.has(person) || (market.writtenOptions?.[market.applicantOfPerson[person]] ?? NONE) !== NONE)
      continue;
    findings.add(
      'unreturned-rank',
      { side: 'group', index: group, entry },
      () => `${spell(market.personNames[person])} ranks no job of ${spell(name)}, so this rank has no effect`,
    );
  }
}

// Who comes to a job. A roster tells nothing of anyone's list.
import type { GroupId, JobId } from '../../model/market/ids';
import { capOf } from '../../model/market/limits';
import { range } from '../../model/market/market';
import type { Rules } from '../../model/market/rule-columns';
import { hasClosed, isClosed } from '../../model/market/rule-standing';
import { jobsOfGroup } from '../../model/market/rules';
import { holdersOf, type Judgement } from '../../model/market/stability';
import { count, figure, indented } from '../../model/words/english';
import { nameText } from '../../model/words/names';
import type { ExplanationJson } from '../json';

export interface Roster {
  /** Or the group. */
  readonly job: string;
  /** Only in a group's: those of its jobs. */
  readonly parts?: readonly Roster[];
  readonly isClosed: boolean;
  /** With the extra ones. Infinity for a group without a cap. */
  readonly positions: number;
  readonly extra: number;
  /** In alphabetical order, so that it may be passed around. */
  readonly people: readonly string[];
}

let collator: Intl.Collator | undefined;

function alphabetical(one: string, other: string): number {
  return (collator ??= new Intl.Collator('en', { numeric: true })).compare(one, other);
}

export function rostersOf(judgement: Judgement, jobs: readonly JobId[], extra: Record<string, number>): Roster[] {
  if (jobs.length === 0) return [];
  const { jobNames, personNames, positions } = judgement.market;

  return jobs.map((job) => ({
    job: jobNames[job],
    isClosed: isClosed(judgement, job),
    positions: positions[job],
    extra: Object.hasOwn(extra, jobNames[job]) ? extra[jobNames[job]] : 0,
    people: holdersOf(judgement, job)
      .map((person) => personNames[person])
      .sort(alphabetical),
  }));
}

/** Without `only`, of every group, and then of each job that is in none. */
export function groupRostersOf(
  judgement: Judgement,
  extra: Record<string, number>,
  only?: readonly GroupId[],
): Roster[] {
  const { rules, jobNames } = judgement.market;
  const ofGroup = (index: GroupId): Roster => {
    const parts = rostersOf(judgement, jobsOfGroup(rules as Rules, index), extra);
    return {
      job: (rules as Rules).groupNames[index],
      parts,
      isClosed: hasClosed(judgement, { side: 'group', index }),
      positions: capOf(rules as Rules, index),
      extra: parts.reduce((sum, part) => sum + part.extra, 0),
      people: parts.flatMap(({ people }) => people).sort(alphabetical),
    };
  };
  if (only) return only.map(ofGroup);
  const grouped = new Set(rules?.groupJobs);
  const others = range(0, jobNames.length).filter((job) => !grouped.has(job));
  return [...range(0, rules?.groupNames.length ?? 0).map(ofGroup), ...rostersOf(judgement, others, extra)];
}

/** Of one job within a group's roster. */
export function partHeading({ job, positions, people, isClosed }: Roster): string {
  return `${nameText(job)}: ${isClosed ? 'does not run' : `${figure(people.length)} of ${count(positions, 'place')} filled`}`;
}

export function rosterSentence({ positions, extra, isClosed, parts, people: { length } }: Roster): string {
  if (isClosed) return `No one has been matched with you, so ${parts ? 'none of these runs' : 'this does not run'}.`;
  const added = extra > 0 ? `, of which ${figure(extra)} ${extra === 1 ? 'was' : 'were'} added for this result` : '';
  const matched = length === 0 ? 'No one has' : count(length, 'person has', 'people have');
  const places =
    positions === Infinity ? '' : ` You have ${count(positions, 'place')}${parts ? ' in all' : ''}${added}.`;
  return `${matched} been matched with you.${places}`;
}

export function rosterLines(roster: Roster): string[] {
  const names = ({ people }: Roster): string[] => indented(people.map(nameText));
  const body = roster.parts
    ? indented(roster.parts.flatMap((part) => [partHeading(part), ...names(part)]))
    : names(roster);
  return [`Roster of ${nameText(roster.job)}`, rosterSentence(roster), ...body];
}

export function rosterJson(roster: Roster): ExplanationJson {
  const fields = ({ job, positions, people, isClosed }: Roster): NonNullable<ExplanationJson['jobs']>[number] => ({
    ...{ name: job, positions, people },
    ...(isClosed && { closed: true }),
  });
  const { positions, parts } = roster;
  if (!parts) return { side: 'job', ...fields(roster) };
  return {
    side: 'group',
    ...fields(roster),
    positions: positions === Infinity ? undefined : positions,
    jobs: parts.map(fields),
  };
}

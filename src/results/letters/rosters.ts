// Who comes to a job. A roster tells nothing of anyone's list.
import type { JobId } from '../../model/market/ids';
import { holdersOf, type Judgement } from '../../model/market/stability';
import { count, figure, indented } from '../../model/words/english';
import { nameText } from '../../model/words/names';
import type { ExplanationJson } from '../json';

export interface Roster {
  readonly job: string;
  /** With the extra ones. */
  readonly positions: number;
  readonly extra: number;
  /** In alphabetical order, so that it may be passed around. */
  readonly people: readonly string[];
}

export function rostersOf(judgement: Judgement, jobs: readonly JobId[], extra: Record<string, number>): Roster[] {
  if (jobs.length === 0) return [];
  const { jobNames, personNames, positions } = judgement.market;
  const collator = new Intl.Collator('en', { numeric: true });
  return jobs.map((job) => ({
    job: jobNames[job],
    positions: positions[job],
    extra: Object.hasOwn(extra, jobNames[job]) ? extra[jobNames[job]] : 0,
    people: holdersOf(judgement, job)
      .map((person) => personNames[person])
      .sort((one, other) => collator.compare(one, other)),
  }));
}

export function rosterSentence({ positions, extra, people: { length } }: Roster): string {
  const added = extra > 0 ? `, of which ${figure(extra)} ${extra === 1 ? 'was' : 'were'} added for this result` : '';
  const matched = length === 0 ? 'No one has' : count(length, 'person has', 'people have');
  return `${matched} been matched with you. You have ${count(positions, 'place')}${added}.`;
}

export function rosterLines(roster: Roster): string[] {
  return [`Roster of ${nameText(roster.job)}`, rosterSentence(roster), ...indented(roster.people.map(nameText))];
}

export function rosterJson({ job, positions, people }: Roster): ExplanationJson {
  return { side: 'job', name: job, positions, people };
}

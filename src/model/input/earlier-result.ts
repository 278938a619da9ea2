// Reads an earlier result by names, whoever and whatever has come or gone since.
import { type EarlierResult, NEWCOMER } from '../market/earlier';
import type { JobId } from '../market/ids';
import { type Market, membersOf, NONE } from '../market/market';
import { Directory } from './directory';
import type { MatchingDraft } from './draft';
import { refusal } from './problems';
import type { NamedMatching } from './resolve-matching';

export function earlierResult(market: Market, { name, entries }: MatchingDraft): EarlierResult {
  const directory = new Directory(market);
  const jobs = new Int32Array(market.personNames.length).fill(NEWCOMER);
  const goneJobs = new Map<string, JobId>();
  const gonePeople: string[] = [];
  const idOf = (job: string | null): JobId => {
    if (job === null) return NONE;
    if (!directory.jobs.has(job) && !goneJobs.has(job)) goneJobs.set(job, market.jobNames.length + goneJobs.size);
    return directory.jobs.get(job) ?? (goneJobs.get(job) as JobId);
  };
  for (const entry of entries) {
    peopleNamed(entry.who, entry.jobs.length, market, directory).forEach((who, half) => {
      const person = directory.people.get(who);
      if (person === undefined) gonePeople.push(who);
      else jobs[person] = idOf(entry.jobs[half] ?? null);
    });
  }
  if (jobs.length > 0 && jobs.every((job) => job === NEWCOMER))
    throw refusal('unknown-name', { file: name }, "this result names none of the market's people");
  return { name, jobs, goneJobs: [...goneJobs.keys()], gonePeople };
}

/** A couple that has parted is still known by its partners, if it was named after them. */
function peopleNamed(who: string, jobs: number, market: Market, { couples, people }: Directory): string[] {
  const couple = couples.get(who);
  if (couple !== undefined) return membersOf(market, couple).map((person) => market.personNames[person]);
  const partners = who.split('+');
  return jobs === 2 && partners.length === 2 && !people.has(who) ? partners : [who];
}

/** The same of a matching that still fits the market. */
export function asEarlier({ name, matching, entryOfPerson }: NamedMatching): EarlierResult {
  const jobs = matching.map((job, person) => (entryOfPerson[person] === NONE ? NEWCOMER : job));
  return { name, jobs, goneJobs: [], gonePeople: [] };
}

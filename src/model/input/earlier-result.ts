// Reads an earlier result by names, whoever and whatever has come or gone since.
import { NEWCOMER, type Carried, type EarlierResult } from '../market/earlier';
import type { JobId, PersonId } from '../market/ids';
import { membersOf, NONE, type Market } from '../market/market';
import { listed } from '../words/english';
import { nameText } from '../words/names';
import { Directory } from './directory';
import type { MatchingDraft } from './draft';
import type { LoadedMarket } from './loaded-market';
import { namesakesSince } from './namesakes-since';
import { refusal } from './problems';
import type { NamedMatching } from './resolve-matching';
import { retypedAmong } from './retyped';

export function earlierResult(
  present: Pick<LoadedMarket, 'market' | 'sources' | 'renames'>,
  { name, entries }: MatchingDraft,
  record?: Carried,
): EarlierResult {
  const { market } = present;
  const directory = new Directory(market);
  const renamed = (side: 'people' | 'jobs', former: string): string =>
    directory[side].has(former) ? former : (present.renames?.[side].get(former) ?? former);
  const written = entries.flatMap(({ who, jobs }) =>
    peopleNamed(who, jobs.length, market, directory).map((person, half) => ({
      name: renamed('people', person),
      job: jobs[half] ? renamed('jobs', jobs[half]) : null,
    })),
  );
  const remarks: string[] = [];
  const jobNames = retypedNames(
    written.flatMap(({ job }) => job ?? []),
    market.jobNames,
    remarks,
  );
  const personNames = retypedNames(
    written.map((each) => each.name),
    market.personNames,
    remarks,
  );
  const earlier = written.map(({ name: who, job }) => ({
    name: personNames.get(who) ?? who,
    job: job === null ? null : (jobNames.get(job) ?? job),
  }));
  const namesakes = namesakesSince(earlier, present);
  remarks.push(...namesakes.remarks);

  const jobs = new Int32Array(market.personNames.length).fill(NEWCOMER);
  const goneJobs = new Map<string, JobId>();
  const gonePeople: string[] = [];
  const goneFrom: JobId[] = [];
  const formerNames = new Map<PersonId, string>();
  const idOf = (job: string | null): JobId => {
    if (job === null) return NONE;
    if (!directory.jobs.has(job) && !goneJobs.has(job)) goneJobs.set(job, market.jobNames.length + goneJobs.size);
    return directory.jobs.get(job) ?? (goneJobs.get(job) as JobId);
  };
  for (const { name: who, job } of earlier) {
    const now = namesakes.names.get(who);
    const person = now === null ? undefined : directory.people.get(now ?? who);
    if (person !== undefined) jobs[person] = idOf(job);
    else goneFrom[gonePeople.push(who) - 1] = job === null ? NONE : (directory.jobs.get(job) ?? NONE);
    if (person !== undefined && market.personNames[person] !== who) formerNames.set(person, who);
  }
  if (jobs.length > 0 && jobs.every((job) => job === NEWCOMER))
    throw refusal('unknown-name', { file: name }, "this result names none of the market's people");
  return { name, jobs, goneJobs: [...goneJobs.keys()], gonePeople, goneFrom, formerNames, remarks, record };
}

const MOST_NAMED = 5;

/** For each written name that a spreadsheet has changed, the declared one. A name that is also written whole is taken. */
function retypedNames(all: readonly string[], declared: readonly string[], remarks: string[]): Map<string, string> {
  const [written, known] = [new Set(all), new Set(declared)];
  const originalsOf = retypedAmong(declared.filter((name) => !written.has(name)));
  const unknown = [...written].filter((name) => !known.has(name)).map((name) => [name, originalsOf(name)] as const);
  const claims = new Map<string, number>();
  for (const [, [only, other]] of unknown) if (!other) claims.set(only, (claims.get(only) ?? 0) + 1);
  const names = new Map(
    unknown.flatMap(([name, fits]) => (fits.length === 1 && claims.get(fits[0]) === 1 ? [[name, fits[0]]] : [])),
  );
  const read = [...names].map(([name, original]) => `${nameText(name)} as ${nameText(original)}`);
  if (read.length > 0)
    remarks.push(`A spreadsheet seems to have changed names, which are read so: ${listed(read, MOST_NAMED)}.`);
  for (const [name, fits] of unknown.filter(([, { length }]) => length > 1).slice(0, MOST_NAMED)) {
    const either = listed(fits.map(nameText), MOST_NAMED, 'or');
    remarks.push(
      `${nameText(name)} could be ${either}, and counts as gone. To say which, correct the name in the result.`,
    );
  }
  return names;
}

/** A couple that has parted is still known by its partners, if it was named after them. */
function peopleNamed(who: string, jobs: number, market: Market, { couples, people }: Directory): string[] {
  const couple = couples.get(who);
  if (couple !== undefined) return membersOf(market, couple).map((person) => market.personNames[person]);
  const partners = who.split('+');
  return jobs === 2 && partners.length === 2 && !people.has(who) ? partners : [who];
}

/** The same of a matching that still fits the market. */
export function asEarlier({ name, matching, entryOfPerson, record }: NamedMatching): EarlierResult {
  const jobs = matching.map((job, person) => (entryOfPerson[person] === NONE ? NEWCOMER : job));
  return { name, jobs, goneJobs: [], gonePeople: [], record };
}

// Turns a drafted matching's names into ids, and checks that it fits the market.
import type { Column, JobId, PersonId } from '../market/ids';
import { emptyMatching, type Matching, membersOf, NONE } from '../market/market';
import type { StoredRecord } from '../record/record';
import { count, figure } from '../words/english';
import { spell } from '../words/names';
import type { MatchingDraft, Spot } from './draft';
import type { Findings } from './findings';
import type { Place } from './problems';
import { namespace, type ResolvedMarket } from './resolve-market';

export interface NamedMatching {
  readonly name: string;
  /** Its place among the draft's matchings. */
  readonly index: number;
  readonly matching: Matching;
  /** By person: the entry that places them, or NONE. */
  readonly entryOfPerson: Column<PersonId>;
  /** For a matching from another file than its market's. */
  readonly locate?: (spot: Spot) => Place;
  /** What was stored with it. */
  readonly record?: StoredRecord;
}

/** Each matching, or `undefined` in the place of one that has errors. */
export function resolveMatchings(
  drafts: readonly MatchingDraft[],
  resolved: ResolvedMarket,
  findings: Findings,
): (NamedMatching | undefined)[] {
  const declare = namespace(findings);
  return drafts.map((draft, index) => {
    const errors = findings.errorCount;
    declare(draft.name, { side: 'matching', index });
    const matching = resolveMatching(draft, index, resolved, findings);
    return findings.errorCount === errors ? matching : undefined;
  });
}

function resolveMatching(
  { name, entries }: MatchingDraft,
  index: number,
  resolved: ResolvedMarket,
  findings: Findings,
): NamedMatching {
  const { market, directory } = resolved;
  const matching = emptyMatching(market);
  const entryOfPerson: Column<PersonId> = new Int32Array(matching.length).fill(NONE);
  const placements: { job: JobId; at: Spot }[] = [];
  entries.forEach(({ who, jobs }, entry) => {
    const at: Spot = { side: 'matching', index, entry };
    const jobIds = jobs.map((job, half) =>
      job === null ? NONE : (directory.jobs.get(job) ?? directory.missingJob(job, { ...at, half }, findings)),
    );
    peopleOfEntry(who, jobs, at, resolved, findings).forEach((person, half) => {
      if (entryOfPerson[person] !== NONE) {
        return findings.add('duplicate-assignment', at, () => ({
          message: `${spell(market.personNames[person])} is placed twice in this matching`,
          related: [{ at: { ...at, entry: entryOfPerson[person] }, message: 'first placed here' }],
        }));
      }
      entryOfPerson[person] = entry;
      matching[person] = jobIds[half] ?? NONE;
      if (matching[person] !== NONE) placements.push({ job: matching[person], at: { ...at, half } });
    });
  });
  reportOverfullJobs(placements, resolved, findings);
  return { name, index, matching, entryOfPerson };
}

function peopleOfEntry(
  who: string,
  jobs: readonly (string | null)[],
  at: Spot,
  { market, directory }: ResolvedMarket,
  findings: Findings,
): PersonId[] {
  const person = directory.people.get(who);
  const couple = directory.couples.get(who);
  if (person !== undefined) {
    if (jobs.length === 1) return [person];
    findings.add('wrong-kind', at, `${spell(who)} is one person and takes one job, not a pair`);
  } else if (couple !== undefined) {
    if (jobs.length === 2 || jobs[0] === null) return membersOf(market, couple);
    findings.add('wrong-kind', at, `${spell(who)} is a couple and takes a pair, like (${spell(jobs[0])}, none)`);
  } else {
    directory.missingPerson(who, { ...at, who: true }, findings);
  }
  return [];
}

function reportOverfullJobs(
  placements: readonly { job: JobId; at: Spot }[],
  { market }: ResolvedMarket,
  findings: Findings,
): void {
  const totals = new Int32Array(market.jobNames.length);
  const firstTooMany = placements.filter(({ job }) => totals[job]++ === market.positions[job]);
  for (const { job, at } of firstTooMany) {
    const room = count(market.positions[job], 'position');
    const given = totals[job] === 1 ? 'someone' : `${figure(totals[job])} people`;
    findings.add('overfull-job', at, `${spell(market.jobNames[job])} has ${room}, but this matching gives it ${given}`);
  }
}

// Turns a draft's names into a market's ids.
import { startsOf } from '../market/groups';
import type { Column, ContractId, HalfId, JobId, PersonId } from '../market/ids';
import { indexMarket } from '../market/index-market';
import { NONE, type Market } from '../market/market';
import { ordinal } from '../words/english';
import { spell, spellJobs } from '../words/names';
import { Directory } from './directory';
import {
  rankAt,
  rankCount,
  type ApplicantDraft,
  type JobDraft,
  type JobPair,
  type ListDraft,
  type MarketDraft,
  type Spot,
} from './draft';
import type { Findings } from './findings';
import { resolveRules } from './resolve-rules';
import { ranksOf, withTiers } from './resolve-tiers';
import { reusing, type ResolvedLists, type Reuse } from './unchanged-lists';

type Owner = Pick<JobDraft, 'name' | 'tiers'>;

export interface ResolvedMarket {
  readonly market: Market;
  readonly directory: Directory;
  /** For resolving the next version of the same text. */
  readonly written?: Readonly<Record<'jobs' | 'applicants', ResolvedLists>>;
}

/**
 * Turns names into ids and reports what is undeclared or repeated. A faulty entry keeps its place as NONE, so that
 * ids and ranks always mirror the draft. Such a market is good for finding warnings, but not for matching.
 */
export function resolveMarket(
  draft: MarketDraft,
  findings: Findings,
  last?: ResolvedMarket['written'],
): ResolvedMarket {
  const { jobs, applicants } = draft;
  const names = {
    jobNames: jobs.map((job) => job.name),
    applicantNames: applicants.map((applicant) => applicant.name),
    personNames: personNamesOf(applicants),
    memberStart: startsOf(applicants, (applicant) => (applicant.members ? 2 : 1)),
  };
  const directory = new Directory(names);
  if (directory.hasDuplicates) reportDuplicateNames(draft, findings);
  const declareGroup = namespace(findings);
  draft.groups?.forEach(({ name }, index) => declareGroup(name, { side: 'group', index }));
  const contractStart = startsOf(jobs, rankCount);
  const optionStart = startsOf(applicants, rankCount);
  const { commonOrder } = draft;
  const common = commonOrder && [{ ...commonOrder, name: '*' }];
  const commonStart = Int32Array.of(0, commonOrder?.ranks.length ?? 0);
  const groupLists = draft.groups?.map(({ name, list }) => ({ name, ranks: [], ...list })) ?? [];
  const groupStart = startsOf(groupLists, rankCount);
  const groupPeople = resolveJobLists('group', groupLists, groupStart, names.personNames.length, directory, findings);
  const rules = resolveRules(draft, { start: groupStart, items: groupPeople }, directory, findings);
  const reusedPeople = reusing(last?.jobs, jobs, names.personNames, directory.people, 1);
  const reusedJobs = reusing(last?.applicants, applicants, names.jobNames, directory.jobs, 2);
  const lists = {
    ...(rules && { rules }),
    ...names,
    positions: Int32Array.from(jobs, (job) => job.positions),
    contractStart,
    contractPerson: resolveJobLists(
      'job',
      jobs,
      contractStart,
      names.personNames.length,
      directory,
      findings,
      reusedPeople,
    ),
    optionStart,
    optionJobs: resolveOptions(applicants, optionStart, jobs.length, directory, findings, reusedJobs),
    commonPeople:
      common && resolveJobLists('common', common, commonStart, names.personNames.length, directory, findings),
    commonRanks: common && ranksOf(common, commonStart),
  };
  const written = {
    jobs: { drafts: jobs, start: contractStart, ids: lists.contractPerson, names: names.personNames },
    applicants: { drafts: applicants, start: optionStart, ids: lists.optionJobs, names: names.jobNames },
  };
  return { market: indexMarket(withTiers(lists, draft, directory, findings)), directory, written };
}

/** `flatMap` is several times slower, which is felt at each key. */
function personNamesOf(applicants: readonly ApplicantDraft[]): string[] {
  const names: string[] = [];
  for (const { name, members } of applicants) {
    if (members) names.push(members[0], members[1]);
    else names.push(name);
  }
  return names;
}

function reportDuplicateNames({ jobs, applicants }: MarketDraft, findings: Findings): void {
  const declareJob = namespace(findings);
  jobs.forEach(({ name }, index) => declareJob(name, { side: 'job', index }));
  const declareApplicant = namespace(findings);
  applicants.forEach(({ name, members }, index) => {
    declareApplicant(name, { side: 'applicant', index });
    members?.forEach((member, half) => declareApplicant(member, { side: 'applicant', index, half }));
  });
}

/** A function that declares names and reports those that it has seen before. */
export function namespace(findings: Findings): (name: string, at: Spot) => void {
  const declared = new Map<string, Spot>();
  return (name, at) => {
    const first = declared.get(name);
    if (!first) return void declared.set(name, at);
    findings.add('duplicate-name', at, () => ({
      message: `${at.side === 'applicant' ? '' : `${at.side} `}${spell(name)} is declared twice`,
      related: [{ at: first, message: `${spell(name)} is first declared here` }],
    }));
  };
}

function reportDuplicateRank(owner: Owner, ranked: string, at: Spot, first: number, findings: Findings): void {
  const rank = owner.tiers ? new Set(owner.tiers.slice(0, first + 1)).size : first + 1;
  findings.add('duplicate-rank', at, () => ({
    message: `${at.side === 'common' ? 'the common order' : spell(owner.name)} ranks ${ranked} twice; it is already the ${ordinal(rank)} choice`,
    related: [{ at: { ...at, entry: first }, message: `${ranked} is first ranked here` }],
  }));
}

/** Finds the id of a numbered entry. It gives NONE for an unknown name, and for a list that is not numbered. */
function numberedIds(ids: ReadonlyMap<string, number>): (list: ListDraft<unknown>, entry: number) => number {
  let idOfNumber: Int32Array | undefined;
  const idsOf = (names: readonly string[]): Int32Array => Int32Array.from(names, (name) => ids.get(name) ?? NONE);
  return ({ numbered }, entry) => (numbered ? (idOfNumber ??= idsOf(numbered.names))[numbered.numbers[entry]] : NONE);
}

function resolveJobLists(
  side: 'job' | 'group' | 'common',
  jobs: readonly Omit<JobDraft, 'positions'>[],
  start: Int32Array,
  peopleCount: number,
  directory: Directory,
  findings: Findings,
  reuse?: Reuse,
): Column<ContractId, PersonId> {
  const people = new Int32Array(start[jobs.length]).fill(NONE);
  const lastContract = new Int32Array(peopleCount).fill(NONE);
  const numberedPerson = numberedIds(directory.people);
  jobs.forEach((job, index) => {
    if (reuse?.(index, people, start[index])) return;
    for (let entry = 0; entry < rankCount(job); entry++) {
      const known = numberedPerson(job, entry);
      const person = known === NONE ? directory.people.get(rankAt(job, entry)) : known;
      if (person === undefined) {
        directory.missingPerson(rankAt(job, entry), { side, index, entry }, findings);
      } else if (lastContract[person] >= start[index]) {
        const first = lastContract[person] - start[index];
        reportDuplicateRank(job, spell(rankAt(job, entry)), { side, index, entry }, first, findings);
      } else {
        lastContract[person] = start[index] + entry;
        people[start[index] + entry] = person;
      }
    }
  });
  return people;
}

function resolveOptions(
  applicants: readonly ApplicantDraft[],
  start: Int32Array,
  jobCount: number,
  directory: Directory,
  findings: Findings,
  reuse?: Reuse,
): Column<HalfId, JobId> {
  const optionJobs = new Int32Array(2 * start[applicants.length]).fill(NONE);
  const lastOption = new Int32Array(jobCount).fill(NONE);
  const numberedJob = numberedIds(directory.jobs);
  applicants.forEach((applicant, index) => {
    if (reuse?.(index, optionJobs, start[index])) return;
    const { members } = applicant;
    const jobId = (job: string | null, entry: number, half: number): JobId =>
      job === null
        ? NONE
        : (directory.jobs.get(job) ?? directory.missingJob(job, { side: 'applicant', index, entry, half }, findings));
    const seenPairs = members && new Map<number, number>();
    for (let entry = 0; entry < rankCount(applicant); entry++) {
      const option = start[index] + entry;
      const known = numberedJob(applicant, entry);
      if (known !== NONE && lastOption[known] < start[index]) {
        lastOption[known] = option;
        optionJobs[2 * option] = known;
        continue;
      }
      const rank = rankAt<string | JobPair>(applicant, entry);
      const one = typeof rank === 'string' ? rank : rank[0];
      const other = typeof rank === 'string' ? null : rank[1];
      const first = jobId(one, entry, 0);
      const second = jobId(other, entry, 1);
      if ((first === NONE && one !== null) || (second === NONE && other !== null)) continue;
      const pairKey = (first + 1) * (jobCount + 1) + second + 1;
      const earlier = seenPairs ? (seenPairs.get(pairKey) ?? NONE) : lastOption[first];
      if (earlier >= start[index]) {
        const ranked = spellJobs(members ? [one, other] : [one]);
        reportDuplicateRank(applicant, ranked, { side: 'applicant', index, entry }, earlier - start[index], findings);
        continue;
      }
      if (seenPairs) seenPairs.set(pairKey, option);
      else lastOption[first] = option;
      optionJobs[2 * option] = first;
      optionJobs[2 * option + 1] = second;
    }
  });
  return optionJobs;
}

// A hash of what a market means. Stored results hold it, so what it hashes must never change.
import { sha256 } from '@noble/hashes/sha2';
import { bytesToHex, hexToBytes } from '@noble/hashes/utils';
import { effectiveGroupLists } from '../market/group-ranks';
import type { ApplicantId, JobId } from '../market/ids';
import { isCouple, NONE, optionsOf, range, type Market, type Matching } from '../market/market';
import { isImpliedOption, jobsUnderStar, optionRank } from '../market/ranks';
import type { Rules } from '../market/rule-columns';
import { FREE, jobsExcepted, jobsOfGroup } from '../market/rules';

/** Ids in the order of their names' UTF-16 code units, and each id's place in that order, from 1. */
function byName(names: readonly string[]): { order: number[]; place: Int32Array } {
  const order = range(0, names.length).sort((one, other) => (names[one] < names[other] ? -1 : 1));
  const place = new Int32Array(names.length);
  order.forEach((id, index) => (place[id] = index + 1));
  return { order, place };
}

/** Hashes whole numbers below 2⁵³, seven bits a byte and the lowest first. */
class NumberHash {
  private readonly hash = sha256.create();
  private readonly bytes = new Uint8Array(1 << 14);
  private length = 0;

  constructor(preamble: string) {
    this.hash.update(new TextEncoder().encode(preamble));
  }

  add(number: number): void {
    if (this.length + 8 > this.bytes.length) this.flush();
    for (; number >= 128; number = Math.floor(number / 128)) this.bytes[this.length++] = 128 + (number % 128);
    this.bytes[this.length++] = number;
  }

  /** Its length, and then each tier's keys in rising order: doubled, and one more if tied with the key before. */
  addList(start: number, end: number, ranks: Int32Array | undefined, keyOf: (entry: number) => number): void {
    this.add(end - start);
    for (let first = start, next = start + 1; first < end; first = next++) {
      while (ranks && next < end && ranks[next] === ranks[first]) next++;
      if (next === first + 1) this.add(2 * keyOf(first));
      else
        Float64Array.from(range(first, next).map(keyOf))
          .sort()
          .forEach((key, index) => this.add(2 * key + Math.min(index, 1)));
    }
  }

  digest(): Uint8Array {
    this.flush();
    return this.hash.digest();
  }

  private flush(): void {
    this.hash.update(this.bytes.subarray(0, this.length));
    this.length = 0;
  }
}

/** Where the last tier begins, if a single's list has every job, by `*` or by name. */
function startOfRest(market: Market, single: ApplicantId): number | undefined {
  const { optionStart, optionRanks, jobNames } = market;
  const [start, end, implied] = [optionStart[single], optionStart[single + 1], jobsUnderStar(market, single)];
  if (implied > 0) return start + jobNames.length - implied;
  if (end === start || end - start < jobNames.length) return undefined;
  let first = end - 1;
  while (optionRanks && first > start && optionRanks[first - 1] === optionRanks[first]) first--;
  return first;
}

const knownFingerprints = new WeakMap<Market, string>();

/**
 * The first 128 bits of a SHA-256 over names, positions, partners, lists with their tiers, and rules. It leaves out the
 * order of declarations, of partners and within a tie, couples' and groups' own names, groups that are only places, how
 * a list is written, and the definition.
 */
export function fingerprintOf(market: Market): string {
  const fingerprint = knownFingerprints.get(market) ?? hashOf(market);
  knownFingerprints.set(market, fingerprint);
  return fingerprint;
}

function hashOf(market: Market): string {
  const { jobNames, personNames, contractStart, contractPerson, optionStart, optionJobs, optionRanks } = market;
  const [jobs, people] = [byName(jobNames), byName(personNames)];
  const hash = new NumberHash(
    JSON.stringify([jobs.order.map((job) => jobNames[job]), people.order.map((person) => personNames[person])]),
  );
  const personKey = (contract: number): number => people.place[contractPerson[contract]];
  for (const job of jobs.order) {
    hash.add(market.positions[job]);
    hash.addList(contractStart[job], contractStart[job + 1], market.contractRanks, personKey);
  }
  const jobKey = (job: JobId): number => (job === NONE ? 0 : jobs.place[job]);
  for (const person of people.order) {
    const applicant = market.applicantOfPerson[person];
    const [start, end] = [optionStart[applicant], optionStart[applicant + 1]];
    const half = person - market.memberStart[applicant];
    const own = (option: number): number => jobKey(optionJobs[2 * option + half]);
    if (isCouple(market, applicant)) {
      const partner = people.place[market.memberStart[applicant] + 1 - half];
      const pair = (option: number): number =>
        own(option) * (jobNames.length + 1) + jobKey(optionJobs[2 * option + 1 - half]);
      hash.add(1 + partner);
      if (people.place[person] < partner) hash.addList(start, end, optionRanks, pair);
    } else if (jobsExcepted(market, applicant).length > 0) {
      const { keys, ranks } = listWithout(market, applicant, jobKey);
      hash.add(0);
      hash.addList(0, keys.length, ranks, (entry) => keys[entry]);
    } else {
      const rest = startOfRest(market, applicant);
      hash.add(rest === undefined ? 0 : 1);
      hash.addList(start, rest ?? end, optionRanks, own);
    }
  }
  if (market.rules) addRules(hash, market, market.rules, jobs, people);
  return shortHash(hash.digest());
}

function shortHash(digest: Uint8Array): string {
  return bytesToHex(digest.subarray(0, 16)).replace(/.{8}(?!$)/g, '$&-');
}

/** The same kind of hash over each placed person's name and job, in the order of their names. */
export function rowsHashOf({ personNames, jobNames }: Market, matching: Matching): string {
  const placed = byName(personNames).order.filter((person) => matching[person] !== NONE);
  const rows = placed.map((person) => [personNames[person], jobNames[matching[person]]]);
  return shortHash(sha256(new TextEncoder().encode(JSON.stringify(rows))));
}

/** A single's list with `* except`, as it would be written without: the other jobs are its last tier. */
function listWithout(
  market: Market,
  single: ApplicantId,
  jobKey: (job: JobId) => number,
): { keys: number[]; ranks: Int32Array } {
  const options = optionsOf(market, single).filter((option) => !isImpliedOption(market, option));
  const written = options.map((option) => market.optionJobs[2 * option]);
  const named = new Set([...written, ...jobsExcepted(market, single)]);
  const rest =
    jobsUnderStar(market, single) > 0 ? range(0, market.jobNames.length).filter((job) => !named.has(job)) : [];
  const ranks = Int32Array.from([...options.map((option) => optionRank(market, option)), ...rest.map(() => 0)]);
  return { keys: [...written, ...rest].map(jobKey), ranks };
}

type ByName = ReturnType<typeof byName>;

/** A minimum of 1 that may be 0 instead is none. */
function minimumKey(minimum: number, mayClose: number): number {
  return minimum > mayClose ? 2 * minimum + mayClose : 0;
}

/** Adds nothing for a market whose rules the lists already show. */
function addRules(hash: NumberHash, market: Market, rules: Rules, jobs: ByName, people: ByName): void {
  const lists = effectiveGroupLists(market, rules);
  const groups = rules.groupNames.flatMap((_, group) => {
    const terms = [
      rules.groupPositions[group] + 1,
      minimumKey(rules.groupMinimums[group], rules.groupMayClose[group]),
      lists.isRanking[group],
    ];
    if (!terms.some(Boolean)) return [];
    const members = Int32Array.from(jobsOfGroup(rules, group), (job) => jobs.place[job]).sort();
    const own = new NumberHash(JSON.stringify([terms, [...members]]));
    own.addList(lists.start[group], lists.start[group + 1], lists.ranks, (entry) => people.place[lists.items[entry]]);
    return bytesToHex(own.digest());
  });
  const minimums = jobs.order.map((job) => minimumKey(rules.minimums[job], rules.mayClose[job]));
  const fixed = people.order
    .map((person) => rules.fixedJobs[person])
    .map((job) => (job === FREE ? 0 : job === NONE ? 1 : 1 + jobs.place[job]));
  if (groups.length === 0 && !minimums.some(Boolean) && !fixed.some(Boolean)) return;
  for (const number of [...minimums, ...fixed]) hash.add(number);
  for (const digest of groups.sort()) for (const byte of hexToBytes(digest)) hash.add(byte);
}

// Spells out each `*`, with only the pairs that both sides accept, so that it costs what the real pairs cost.
import { groupIndices, ownersOf } from './groups';
import type { ApplicantId, JobId, PersonId } from './ids';
import { type MarketLists, NONE, range } from './market';
import { ranksIfTied } from './ranks';

/** The first single with whose `*` the spelled-out options pass `most`, or NONE. It allocates none of them. */
export function singlePastLimit(lists: MarketLists, most: number): ApplicantId {
  const { writtenOptions, memberStart } = lists;
  if (!writtenOptions) return NONE;
  const openJobs = openJobsOf(lists).length;
  let total = 0;
  return range(0, memberStart.length - 1).findIndex(
    (each) => writtenOptions[each] !== NONE && (total += openJobs) > most,
  );
}

/** Takes lists of the written entries alone, whose `written…` columns say which are open. */
export function spellOut(lists: MarketLists): MarketLists {
  const withOptions = lists.writtenOptions ? spellOutSingles(lists, lists.writtenOptions) : lists;
  return lists.writtenContracts ? spellOutJobs(withOptions, lists.writtenContracts) : withOptions;
}

function openJobsOf({ writtenContracts, jobNames }: MarketLists): JobId[] {
  return writtenContracts ? range(0, jobNames.length).filter((job) => writtenContracts[job] !== NONE) : [];
}

/** Visits the implied entries, each list's best first. Entries of one list tie when their `tier` is the same. */
type Implied = (add: (owner: number, item: number, tier: number) => void) => void;

/** Lists with the implied entries after the written ones. `width` is the number of items in an entry. */
function appended(
  start: Int32Array,
  items: Int32Array,
  ranks: Int32Array | undefined,
  width: number,
  implied: Implied,
): { start: Int32Array; items: Int32Array; ranks?: Int32Array } {
  const owners = start.length - 1;
  const added = new Int32Array(owners);
  implied((owner) => added[owner]++);
  const newStart = new Int32Array(start.length);
  for (let owner = 0; owner < owners; owner++)
    newStart[owner + 1] = newStart[owner] + start[owner + 1] - start[owner] + added[owner];
  const newItems = new Int32Array(width * newStart[owners]).fill(NONE);
  const newRanks = new Int32Array(newStart[owners]);
  const [next, lastRank, lastTier] = [newStart.slice(), new Int32Array(owners), new Int32Array(owners).fill(NONE)];
  for (let owner = 0; owner < owners; owner++) {
    newItems.set(items.subarray(width * start[owner], width * start[owner + 1]), width * next[owner]);
    for (let entry = start[owner]; entry < start[owner + 1]; entry++)
      newRanks[next[owner]++] = lastRank[owner] = ranks?.[entry] ?? entry - start[owner] + 1;
  }
  implied((owner, item, tier) => {
    if (tier !== lastTier[owner]) lastRank[owner]++;
    lastTier[owner] = tier;
    newItems[width * next[owner]] = item;
    newRanks[next[owner]++] = lastRank[owner];
  });
  return { start: newStart, items: newItems, ranks: ranksIfTied(newRanks, newStart) };
}

function spellOutSingles(lists: MarketLists, written: Int32Array): MarketLists {
  const { optionStart, optionJobs, memberStart } = lists;
  const openJobs = openJobsOf(lists);
  const jobOfContract = ownersOf(lists.contractStart);
  const contracts = groupIndices(lists.contractPerson, lists.personNames.length);
  const { start, items, ranks } = appended(optionStart, optionJobs, lists.optionRanks, 2, (add) => {
    const listedBy = new Int32Array(lists.jobNames.length).fill(NONE);
    for (let single = 0; single < written.length; single++) {
      if (written[single] === NONE) continue;
      for (let option = optionStart[single]; option < optionStart[single + 1]; option++)
        if (optionJobs[2 * option] !== NONE) listedBy[optionJobs[2 * option]] = single;
      const person = memberStart[single];
      // Merges the open jobs with those that name the person, in the order of declaration.
      let [open, named] = [0, contracts.start[person]];
      while (open < openJobs.length || named < contracts.start[person + 1]) {
        const naming = named < contracts.start[person + 1] ? jobOfContract[contracts.items[named]] : Infinity;
        const job = open < openJobs.length && openJobs[open] < naming ? openJobs[open++] : (named++, naming);
        if (listedBy[job] !== single) add(single, job, 0);
        listedBy[job] = single;
      }
    }
  });
  return { ...lists, optionStart: start, optionJobs: items, optionRanks: ranks };
}

/** Everyone, in the common order and then in that of declaration, with each person's tier. */
function inCommonOrder({ commonPeople, commonRanks, personNames }: MarketLists): {
  order: PersonId[];
  tier: Int32Array;
} {
  const omitted = (commonPeople?.length ?? 0) + 1;
  const tier = new Int32Array(personNames.length).fill(omitted);
  commonPeople?.forEach((person, entry) => person !== NONE && (tier[person] = commonRanks?.[entry] ?? entry + 1));
  const listed = [...(commonPeople ?? [])].filter((person) => person !== NONE);
  return { order: listed.concat(range(0, tier.length).filter((person) => tier[person] === omitted)), tier };
}

function spellOutJobs(lists: MarketLists, written: Int32Array): MarketLists {
  const { contractStart, contractPerson, optionStart, optionJobs, memberStart } = lists;
  const { order, tier } = inCommonOrder(lists);
  const [applicantOfPerson, jobOfContract] = [ownersOf(memberStart), ownersOf(contractStart)];
  const contracts = groupIndices(contractPerson, tier.length);
  const { start, items, ranks } = appended(contractStart, contractPerson, lists.contractRanks, 1, (add) => {
    const lastListed = new Int32Array(written.length).fill(NONE);
    for (const person of order) {
      for (let at = contracts.start[person]; at < contracts.start[person + 1]; at++)
        lastListed[jobOfContract[contracts.items[at]]] = person;
      const applicant = applicantOfPerson[person];
      const half = person - memberStart[applicant];
      for (let option = optionStart[applicant]; option < optionStart[applicant + 1]; option++) {
        const job = optionJobs[2 * option + half];
        if (job === NONE || written[job] === NONE || lastListed[job] === person) continue;
        lastListed[job] = person;
        add(job, person, tier[person]);
      }
    }
  });
  return { ...lists, contractStart: start, contractPerson: items, contractRanks: ranks };
}

// Spells out each `*`, with only the pairs that both sides accept, so that it costs what the real pairs cost.
import { groupRanksOf, jobsRankedBy, visitGroupLists } from './group-ranks';
import { groupIndices, inverted, ownersOf } from './groups';
import type { ApplicantId, Groups, JobId, PersonId } from './ids';
import { NONE, range, type MarketLists } from './market';
import { ranksIfTied } from './ranks';
import type { GroupLists, Rules } from './rule-columns';
import { jobsExcepted } from './rules';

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
  const withGroups = spellOutGroups(withOptions);
  const spelled = lists.writtenContracts ? spellOutJobs(withGroups, lists.writtenContracts) : withGroups;
  const { rules } = spelled;
  return rules ? { ...spelled, rules: { ...rules, groupRanks: groupRanksOf(spelled, rules) } } : spelled;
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

/** Tells whether an owner's list names a person. It is quick while the person stays the same. */
function naming(lists: Groups | undefined, peopleCount: number): (owner: number, person: PersonId) => boolean {
  if (!lists) return () => false;
  const { start, items } = inverted(lists, peopleCount);
  const lastNamed = new Int32Array(lists.start.length).fill(NONE);
  let current = NONE;
  return (owner, person) => {
    if (person !== current) for (let at = start[person]; at < start[person + 1]; at++) lastNamed[items[at]] = person;
    current = person;
    return lastNamed[owner] === person;
  };
}

/** Tells whether a job's `*` stands for a person, if they apply. */
export function starTaking({ rules, personNames: { length } }: MarketLists): (job: JobId, person: PersonId) => boolean {
  if (!rules) return () => true;
  const { groupLists, jobExcept, groupExcept, rankingGroup } = rules;
  const [jobRefuses, groupRefuses, groupNames] = [jobExcept, groupExcept, groupLists].map((each) =>
    naming(each, length),
  );
  return (job, person) => {
    const group = rankingGroup[job];
    if (jobRefuses(job, person)) return false;
    if (group === NONE) return true;
    return groupLists?.written[group] === NONE ? groupNames(group, person) : !groupRefuses(group, person);
  };
}

function spellOutSingles(lists: MarketLists, written: Int32Array): MarketLists {
  const { optionStart, optionJobs, memberStart } = lists;
  const [openJobs, takes] = [openJobsOf(lists), starTaking(lists)];
  const jobOfContract = ownersOf(lists.contractStart);
  const contracts = groupIndices(lists.contractPerson, lists.personNames.length);
  const { start, items, ranks } = appended(optionStart, optionJobs, lists.optionRanks, 2, (add) => {
    const listedBy = new Int32Array(lists.jobNames.length).fill(NONE);
    for (let single = 0; single < written.length; single++) {
      if (written[single] === NONE) continue;
      for (let option = optionStart[single]; option < optionStart[single + 1]; option++)
        if (optionJobs[2 * option] !== NONE) listedBy[optionJobs[2 * option]] = single;
      for (const job of jobsExcepted(lists, single)) listedBy[job] = single;
      const person = memberStart[single];
      // Merges the open jobs with those that name the person, in the order of declaration.
      let [open, named] = [0, contracts.start[person]];
      while (open < openJobs.length || named < contracts.start[person + 1]) {
        const next = named < contracts.start[person + 1] ? jobOfContract[contracts.items[named]] : Infinity;
        const job = open < openJobs.length && openJobs[open] < next ? openJobs[open++] : (named++, next);
        if (listedBy[job] !== single && takes(job, person)) add(single, job, 0);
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

/** Visits each job with each person who asks for it, once. People come in the common order, with their tier in it. */
function applicationsOf(lists: MarketLists): Implied {
  const { optionStart, optionJobs, memberStart } = lists;
  const { order, tier } = inCommonOrder(lists);
  const applicantOfPerson = ownersOf(memberStart);
  return (visit) => {
    const lastAsking = new Int32Array(lists.jobNames.length).fill(NONE);
    for (const person of order) {
      const applicant = applicantOfPerson[person];
      const half = person - memberStart[applicant];
      for (let option = optionStart[applicant]; option < optionStart[applicant + 1]; option++) {
        const job = optionJobs[2 * option + half];
        if (job === NONE || lastAsking[job] === person) continue;
        lastAsking[job] = person;
        visit(job, person, tier[person]);
      }
    }
  };
}

function spellOutGroups(lists: MarketLists): MarketLists {
  const { rules } = lists;
  if (!rules?.groupLists) return lists;
  const { groupLists, rankingGroup } = rules;
  const [applications, takes] = [applicationsOf(lists), starTaking(lists)];
  const names = naming(groupLists, lists.personNames.length);
  const spelled = appended(groupLists.start, groupLists.items, groupLists.ranks, 1, (add) => {
    const lastAdded = new Int32Array(rules.groupNames.length).fill(NONE);
    applications((job, person, tier) => {
      const group = rankingGroup[job];
      if (group === NONE || lastAdded[group] === person || names(group, person) || !takes(job, person)) return;
      lastAdded[group] = person;
      add(group, person, tier);
    });
  });
  return { ...lists, rules: { ...rules, groupLists: { ...groupLists, ...spelled } } };
}

function spellOutJobs(lists: MarketLists, written: Int32Array): MarketLists {
  const { contractStart, contractPerson, rules } = lists;
  const [applications, takes] = [applicationsOf(lists), starTaking(lists)];
  const names = naming({ start: contractStart, items: contractPerson }, lists.personNames.length);
  const accepted: Implied = (add) =>
    applications((job, person, tier) => {
      if (written[job] !== NONE && !names(job, person) && takes(job, person)) add(job, person, tier);
    });
  const implied = rules?.groupLists ? inGroupsOrder(accepted, lists, rules, rules.groupLists) : accepted;
  const { start, items, ranks } = appended(contractStart, contractPerson, lists.contractRanks, 1, implied);
  return { ...lists, contractStart: start, contractPerson: items, contractRanks: ranks };
}

/** The same entries, but in a group's order and tiers at the jobs for which it ranks. */
function inGroupsOrder(accepted: Implied, lists: MarketLists, rules: Rules, { items, ranks }: GroupLists): Implied {
  return (add) => {
    const waiting = lists.jobNames.map((): PersonId[] => []);
    accepted((job, person, tier) =>
      rules.rankingGroup[job] === NONE ? add(job, person, tier) : waiting[job].push(person),
    );
    visitGroupLists(rules, lists.personNames.length, (group, entryOf) => {
      for (const job of jobsRankedBy(rules, group))
        for (const entry of Int32Array.from(waiting[job], (person) => entryOf[person]).sort())
          add(job, items[entry], ranks?.[entry] ?? entry);
    });
  };
}

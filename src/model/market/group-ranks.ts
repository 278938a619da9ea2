// What the list of a group that ranks means for the contracts of its jobs.
import { flattened } from './groups';
import type { Column, ContractId, GroupId, JobId, PersonId } from './ids';
import { NONE, type MarketLists } from './market';
import type { GroupLists, Rules } from './rule-columns';
import { jobsOfGroup } from './rules';

/** The jobs for which the group ranks. */
export function jobsRankedBy(rules: Rules, group: GroupId): JobId[] {
  return jobsOfGroup(rules, group).filter((job) => job !== NONE && rules.rankingGroup[job] === group);
}

/** Visits each group that ranks, with each person's entry in `groupLists`, or NONE for one who is not on its list. */
export function visitGroupLists(
  rules: Rules,
  peopleCount: number,
  visit: (group: GroupId, entryOf: Int32Array) => void,
): void {
  if (!rules.groupLists) return;
  const { start, items, isRanking } = rules.groupLists;
  const entryOf = new Int32Array(peopleCount).fill(NONE);
  for (let group = 0; group < isRanking.length; group++) {
    if (!isRanking[group]) continue;
    for (let entry = start[group]; entry < start[group + 1]; entry++)
      if (items[entry] !== NONE) entryOf[items[entry]] = entry;
    visit(group, entryOf);
    for (let entry = start[group]; entry < start[group + 1]; entry++)
      if (items[entry] !== NONE) entryOf[items[entry]] = NONE;
  }
}

/** `Rules.groupRanks`, from the groups' lists. */
export function groupRanksOf(
  { contractStart, contractPerson, personNames }: MarketLists,
  rules: Rules,
): Column<ContractId> {
  const groupRanks = new Int32Array(contractPerson.length);
  const lists = rules.groupLists;
  if (!lists) return groupRanks;
  visitGroupLists(rules, personNames.length, (group, entryOf) => {
    for (const job of jobsRankedBy(rules, group)) {
      for (let contract = contractStart[job]; contract < contractStart[job + 1]; contract++) {
        const entry = entryOf[contractPerson[contract]];
        groupRanks[contract] = lists.ranks?.[entry] ?? entry - lists.start[group] + 1;
      }
    }
  });
  return groupRanks;
}

const knownLists = new WeakMap<object, GroupLists>();

/** What the groups' lists come to, however they were written: only the people who have a contract at their jobs. */
export function effectiveGroupLists({ contractStart, contractPerson }: MarketLists, rules: Rules): GroupLists {
  const known = knownLists.get(rules.groupRanks);
  if (known) return known;
  const lists = rules.groupNames.map((_, group) => {
    const rankOfPerson = new Map<PersonId, number>();
    for (const job of jobsRankedBy(rules, group))
      for (let contract = contractStart[job]; contract < contractStart[job + 1]; contract++)
        rankOfPerson.set(contractPerson[contract], rules.groupRanks[contract]);
    return [...rankOfPerson].sort(([, one], [, other]) => one - other);
  });
  const ranks = lists.flatMap((list) => {
    let tier = 0;
    return list.map(([, rank], entry) => (rank === list[entry - 1]?.[1] ? tier : ++tier));
  });
  const { start, items } = flattened(lists.map((list) => list.map(([person]) => person)));
  const isTied = lists.some((list, group) => list.length > 0 && ranks[start[group + 1] - 1] < list.length);
  const effective = {
    start,
    items,
    isRanking: Int32Array.from(lists, (_, group) => Number(jobsRankedBy(rules, group).length > 0)),
    ranks: isTied ? Int32Array.from(ranks) : undefined,
    written: new Int32Array(lists.length).fill(NONE),
  };
  knownLists.set(rules.groupRanks, effective);
  return effective;
}

/** Whether a group ranks two applicants equally, be they at one of its jobs or at two. */
export function hasGroupTies(market: MarketLists): boolean {
  return market.rules !== undefined && effectiveGroupLists(market, market.rules).ranks !== undefined;
}
